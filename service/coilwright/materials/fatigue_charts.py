"""The Goodman charts of EN 13906-1, as one reader took them off the graphs. Treat them as approximate.

Source: the database of https://github.com/melchiorrecaruso/springone. The lines for 1.4310 are not the
standard's: they are fitted to the dynamic loads in Gutekunst's catalogue, whose stainless seems to be unpeened.
Those for bar are from https://github.com/BrettMcS/SpringDesign.
"""

from dataclasses import dataclass
from functools import partial

from coilwright.core.maths.interpolation import interpolate
from coilwright.core.maths.reals import Real, Truth, anywhere, for_each, where
from coilwright.materials.material import CARBON_AND_ALLOY_STEELS, Material

BAR = "hot-coiled bar"

_USUAL_SIZES = (1, 2, 3, 5, 8, 10)  # mm

# By grade, peening and cycles. For each size, in MPa: the upper stress allowed from zero, the highest
# upper stress, and the lower stress at which the line reaches it.
_CHARTS: dict[tuple[str, bool, float], tuple[tuple[float, ...], ...]] = {
    ("SH/DH", False, 1e7): (
        (500, 455, 425, 395, 345, 325),
        (1120, 992, 920, 834, 750, 707),
        (842, 730, 672, 596, 550, 515),
    ),
    ("SH/DH", True, 1e7): (
        (595, 550, 510, 470, 427, 402),
        (1120, 995, 922, 835, 750, 710),
        (710, 605, 560, 505, 454, 430),
    ),
    ("SH/DH", True, 1e6): (
        (701, 655, 602, 563, 524, 501),
        (1120, 995, 920, 830, 748, 707),
        (580, 470, 440, 370, 310, 285),
    ),
    ("FDC", False, 1e7): (
        (368, 345, 325, 295, 260, 260),
        (892, 813, 760, 700, 640, 640),
        (675, 620, 570, 530, 500, 500),
    ),
    ("FDC", True, 1e7): (
        (500, 445, 415, 385, 365, 365),
        (880, 808, 770, 700, 647, 644),
        (512, 489, 450, 412, 375, 371),
    ),
    ("1.4310", False, 1e7): (
        (486, 428, 407, 344, 343, 286, 275),
        (950, 850, 800, 750, 725, 650, 623),
        (705, 630, 610, 614, 597, 530, 549),
    ),
    # For ground and peened bar alone.
    (BAR, True, 2e6): ((645, 555, 475, 405, 325), (890, 830, 780, 740, 690), (390, 410, 440, 460, 490)),
    (BAR, True, 1e5): ((760, 670, 590, 515, 430), (890, 830, 780, 740, 690), (225, 262, 305, 335, 393)),
}
_OWN_SIZES = {"1.4310": (1, 2, 3, 4, 5, 8, 10), BAR: (10, 15, 25, 35, 50)}


@dataclass(slots=True)
class ChartLine:
    """One chart's line at one wire size."""

    start: Real
    top: Real
    knee: Real


@dataclass(slots=True)
class Chart:
    """The lines for a wire. `short_life` repeats `long_life` where no chart for a shorter life exists.

    A wire that is not `listed` gets the lines of the best listed grade of its kind, as a ceiling.
    """

    listed: Truth
    long_life: ChartLine
    short_life: ChartLine


def charted_grade(material: Material, is_hot_coiled: bool) -> str:
    """The grade whose lines the material has, or is held to."""
    usual = "SH/DH" if material.group in CARBON_AND_ALLOY_STEELS else "1.4310"
    return BAR if is_hot_coiled else material.fatigue_chart or material.fatigue_ceiling or usual


def chart_sizes(is_hot_coiled: bool) -> tuple[float, float]:
    sizes = _OWN_SIZES[BAR] if is_hot_coiled else _USUAL_SIZES
    return sizes[0], sizes[-1]


def chart_cycles(is_hot_coiled: bool) -> tuple[float, float]:
    """The short life and the long one."""
    return (1e5, 2e6) if is_hot_coiled else (1e6, 1e7)


def chart_for(grade: str, size: Real, *, listed: Truth, peened: Truth) -> Chart:
    short, long = chart_cycles(grade == BAR)
    plain = _CHARTS.get((grade, False, long)) or _CHARTS[grade, True, long]
    long_life = _CHARTS.get((grade, True, long), plain)
    short_life = _CHARTS.get((grade, True, short), long_life)

    def at_size(row: tuple[float, ...]) -> Real:
        return for_each(partial(interpolate, _OWN_SIZES.get(grade, _USUAL_SIZES), row), size)

    def line(if_peened: tuple[tuple[float, ...], ...]) -> ChartLine:
        if not anywhere(peened):
            return ChartLine(*map(at_size, plain))
        return ChartLine(*(where(peened, at_size(a), at_size(b)) for a, b in zip(if_peened, plain, strict=True)))

    return Chart(listed, line(long_life), line(short_life))
