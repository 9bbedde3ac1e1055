"""Saying where the fatigue data do not reach the request."""

import math
from collections.abc import Iterator

from coilwright.core.checks.check import Outcome
from coilwright.core.maths.reals import anywhere, negated
from coilwright.core.units import CYCLES, LENGTH
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.checks.making import size_field
from coilwright.families.helical.model.fatigue import life_table
from coilwright.families.helical.model.fatigue.gerber import ZIMMERLI_LARGEST_WIRE
from coilwright.families.helical.model.fatigue.verdict import has_ceiling, is_covered
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.spring import AnySpring
from coilwright.materials.fatigue_charts import chart_cycles, chart_sizes, charted_grade

_NO_LOAD = "Fatigue over {value} cycles was not checked, because there is no load. Give the working points."
_NO_POINTS = HelicalCheck("fatigue_points", "unverified", _NO_LOAD, kind=CYCLES)
_NO_POINTS_NOR_LIFE = HelicalCheck("fatigue_points", "check_skipped", _NO_LOAD, kind=CYCLES)
_LIFE_ASSUMED = HelicalCheck(
    "cycles",
    "value_assumed",
    "The spring moves, so fatigue was judged at {value} cycles. Give cycles if it need not last so long.",
    kind=CYCLES,
)
_PEENING_IGNORED = HelicalCheck(
    "peening_credit",
    "value_assumed",
    "Shot does not reach between close-wound coils, and the data for hooks are unpeened, so the peening was given "
    "no credit.",
)
_PEENING_NEEDS_GAP = HelicalCheck(
    "peening_credit",
    "value_assumed",
    "The peening is credited in full, but shot reaches all round the wire only between open coils. Give a coil_gap.",
)
_GROUND_BAR = HelicalCheck(
    "fatigue_bar", "value_assumed", "The fatigue lines are for bar that is ground before coiling. Order it so."
)
_UNPEENED_BAR = HelicalCheck(
    "fatigue_bar",
    "unverified",
    "The only fatigue data for hot-coiled springs are for ground and peened bar, and bar as rolled endures less. "
    "The figure is no more than an upper bound. Peen the spring, or test its life.",
)
_NO_DATA = HelicalCheck(
    "fatigue_data_material",
    "unverified",
    "There are no fatigue data for non-ferrous wire, so its life is not known. Test it, or use steel.",
)
_NO_ENDURANCE_LIMIT = HelicalCheck(
    "fatigue_data_life",
    "unverified",
    "{value} cycles are required, and no endurance limit is on record for {what}, so nothing vouches for more than "
    "{limit}. Test the life.",
    "at_most",
    CYCLES,
)
_NOT_STEEL = HelicalCheck(
    "fatigue_material",
    "material_data_indicative",
    "The fatigue data are for steel and do not cover non-ferrous wire; they were scaled by its tensile "
    "strength. Treat the result as a rough guide, and test the life.",
)
_STAND_IN = HelicalCheck(
    "fatigue_criterion",
    "material_data_indicative",
    "{reason}, so fatigue was judged by the handbook's life table{ceiling}. Test the life if the margin is small.",
)
_REASONS = {
    "gerber": "Zimmerli's fatigue data do not cover wire as weak as this",
    "goodman_chart": "The fatigue charts at hand cover only compression springs of round SH, DH, FDC or 1.4310 wire",
}
_ENDURANCE_CYCLES = 1e7
_BEYOND_LINES = HelicalCheck(
    "fatigue_lines_life",
    "unverified",
    "{value} cycles are required, and the material's own Goodman lines end at {limit}. Give a line for that life.",
    "at_most",
    CYCLES,
)
_SHORT_LIFE = HelicalCheck(
    "fatigue_short_life",
    "value_assumed",
    "The Goodman chart starts at {value} cycles. The stress for this shorter life is derived: it is interpolated from "
    "the static limit at 10⁴ cycles, and never passes the life table.",
    kind=CYCLES,
)
_ESTIMATED = HelicalCheck(
    "fatigue_damage",
    "value_assumed",
    "The damage is an estimate, since a few percent of stress can halve a life. The safety factor is the better guide.",
)
_SPECTRUM_BY_TABLE = HelicalCheck(
    "fatigue_damage",
    "value_assumed",
    "This method gives no finite lives, so the damage was summed on the handbook's life table. It is an estimate.",
)
_BEYOND_CYCLES = HelicalCheck(
    "fatigue_data_cycles",
    "cycles_outside_data",
    "{value} cycles are required, and the fatigue data end at {limit}; the spring was judged there. "
    "Even peened oil-tempered springs go on losing strength up to 1.5 × 10⁹ cycles, so keep a wider margin or test.",
    "at_most",
    CYCLES,
)
_ABOVE_SIZES = HelicalCheck(
    "fatigue_data_high",
    "wire_size_outside_data",
    "The wire is {value}, and the fatigue data end at {limit}; thicker wire endures less. Test the life.",
    "at_most",
    LENGTH,
)
_BELOW_CHART = HelicalCheck(
    "fatigue_data_low",
    "value_assumed",
    "The wire is {value}, and the fatigue chart starts at {limit}; that line was used, which errs on the "
    "safe side. Test the life if the margin matters.",
    "at_least",
    LENGTH,
)


def data_outcomes(spring: AnySpring) -> Iterator[Outcome]:
    spec = spring.spec
    if spec.shot_peened and spec.family == "extension":
        yield _PEENING_IGNORED.remark("/shot_peened")
    if spec.shot_peened and spec.family == "torsion" and not spec.coil_gap:
        yield _PEENING_NEEDS_GAP.remark("/shot_peened")
    if spec.life is None:
        return
    if not spring.loadings:
        is_asked = spec.cycles is not None and spec.needs_fatigue_data
        yield (_NO_POINTS if is_asked else _NO_POINTS_NOR_LIFE).remark("/cycles", spec.life)
        return
    if spec.cycles is None:
        yield _LIFE_ASSUMED.remark("/cycles", min(spec.life, last_cycles(spec)))
    has_lines = spring.wire.own_data.has_lines
    by_method = [*_grade_outcomes(spec, spring.wire), *_estimate_outcomes(spec, spring.wire)]
    for wire in spring.wires():
        by_method += _size_outcomes(spec, wire)
    if spec.cycles is not None:
        by_method += _life_outcomes(spec, spring.wire, spec.cycles)
    for outcome in by_method:  # Hooks are judged by the method's data, whatever lines the material has.
        yield from outcome.only_if(negated(has_lines) | ("hook_bending" in spec.modes))
    if anywhere(has_lines):
        yield from _own_lines_outcomes(spec.life, spring.wire)


def _own_lines_outcomes(cycles: float, wire: Wire) -> Iterator[Outcome]:
    """As with the built-in data, only spring steel is taken to have an endurance limit at 10⁷ cycles."""
    last = wire.own_data.each(lambda data: data.goodman_lines[-1].cycles if data.goodman_lines else math.inf)
    has_limit = wire.is_steel & negated(wire.is_stainless) & (last >= _ENDURANCE_CYCLES)
    yield from _BEYOND_CYCLES.of(cycles, last, "/cycles").only_if(has_limit)
    yield from _BEYOND_LINES.of(cycles, last, "/cycles").only_if(negated(has_limit))


def _estimate_outcomes(spec: Spec, wire: Wire) -> Iterator[Outcome]:
    if spec.spectrum:
        yield _SPECTRUM_BY_TABLE.remark("/cycles") if spec.criterion == "gerber" else _ESTIMATED.remark("/cycles")
    elif (
        has_ceiling(spec)
        and spec.needs_fatigue_data
        and (spec.life or 0) < (short := chart_cycles(spec.is_hot_coiled)[0])
    ):
        yield _SHORT_LIFE.remark("/cycles", short)


def _grade_outcomes(spec: Spec, wire: Wire) -> Iterator[Outcome]:
    is_nonferrous = negated(wire.is_steel)
    yield from _NOT_STEEL.remark("/material").only_if(is_nonferrous)
    yield from _NO_DATA.remark("/material").only_if(is_nonferrous & spec.needs_fatigue_data)
    if spec.is_hot_coiled:
        if spec.needs_fatigue_data:
            yield (_GROUND_BAR if spec.shot_peened else _UNPEENED_BAR).remark("/shot_peened")
    elif anywhere(stands_in := wire.is_steel & negated(is_covered(spec, wire))):
        grade = charted_grade(spec.material, is_hot_coiled=False).replace("/", " and ")
        ceiling = f", and by the chart for {grade} where that is stricter"
        words = {"reason": _REASONS[spec.criterion], "ceiling": ceiling if has_ceiling(spec) else ""}
        yield from _STAND_IN.remark("/material", details=words).only_if(stands_in)


def _size_outcomes(spec: Spec, wire: Wire) -> Iterator[Outcome]:
    size, field, covered = wire.section.size, size_field(wire), is_covered(spec, wire)
    if _is_by_zimmerli(spec):
        yield from _ABOVE_SIZES.of(size, ZIMMERLI_LARGEST_WIRE, field).only_if(covered)
    elif spec.criterion == "goodman_chart":
        yield from _BELOW_CHART.of(size, chart_sizes(spec.is_hot_coiled)[0], field).only_if(covered)
        yield from _ABOVE_SIZES.of(size, chart_sizes(spec.is_hot_coiled)[1], field).only_if(covered)


def _life_outcomes(spec: Spec, wire: Wire, cycles: float) -> Iterator[Outcome]:
    """Spring steel has an endurance limit in shear, so there no number of cycles is beyond the data."""
    last, by_zimmerli = last_cycles(spec), _is_by_zimmerli(spec) and is_covered(spec, wire)
    yield from _BEYOND_CYCLES.of(cycles, last, "/cycles").only_if(negated(by_zimmerli))
    in_bending = negated(by_zimmerli) & (spec.family == "torsion" or "hook_bending" in spec.modes)
    words = {"what": "wire in bending" if anywhere(in_bending) else "this grade"}
    yield from _NO_ENDURANCE_LIMIT.of(cycles, last, "/cycles", words).only_if(
        wire.is_steel & (in_bending | wire.is_stainless | (wire.is_static_quality & negated(by_zimmerli)))
    )


def last_cycles(spec: Spec) -> float:
    return chart_cycles(is_hot_coiled=True)[1] if spec.is_hot_coiled else life_table.last_cycles(spec.modes[0])


def _is_by_zimmerli(spec: Spec) -> bool:
    return spec.criterion == "gerber" and spec.family != "torsion" and not spec.spectrum
