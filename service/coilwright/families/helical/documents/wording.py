"""The words and numbers that drawings, charts and sheets share."""

import math
import re
from collections.abc import Callable
from typing import Any

from coilwright.core.maths.reals import ROUNDING, Real
from coilwright.core.narrowing import known
from coilwright.core.units import ANGLE, COILS, FORCE, LENGTH, MASS, TEMPERATURE, VELOCITY, Kind, System, show_number
from coilwright.documents.headings import titled
from coilwright.documents.lettering import one_line
from coilwright.families.helical.model.methods import MethodName
from coilwright.families.helical.model.sets.spec import SetSpec
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.spring import AnySpring
from coilwright.materials.material import Material
from coilwright.materials.sections import Section

METHOD_NAMES: dict[MethodName, str] = {"handbook": "handbook", "shigley": "Shigley", "en13906": "EN 13906"}
UNIT_WORDS: dict[System, str] = {"metric": "mm", "us": "inches"}
BLANK = "not specified"

# Writes a metric value for people.
Figure = Callable[[Real, Kind], str]

_ENDS = {
    "open": "open, not ground",
    "open_ground": "open and ground",
    "closed": "closed, not ground",
    "closed_ground": "closed and ground",
    "closed_ground_squared": "closed, ground and squared",
    "none": "plain cut",
}


def quantity(value: Real, kind: Kind, system: System, digits: int | None = None) -> str:
    digits = digits or _digits(kind.from_metric(float(value), system), kind)
    return kind.show(float(value), system, digits).replace(" deg", "°")


def number(value: Real, kind: Kind, system: System) -> str:
    """The quantity without its unit."""
    shown = kind.from_metric(float(value), system)
    return show_number(shown, _digits(shown, kind))


def measurable(value: Real, kind: Kind, system: System) -> float:
    """A round figure as it stands, and any other no finer than a workshop measures: 0.01 mm, 0.001 in, three figures.

    >>> [number(measurable(size, LENGTH, "metric"), LENGTH, "metric") for size in (104.25, 104.2512, 37.2345, 0.12345)]
    ['104.25', '104.3', '37.23', '0.123']
    """
    shown = kind.from_metric(float(value), system)
    if not shown or math.isclose(shown, float(number(value, kind, system)), rel_tol=ROUNDING):
        return float(value)
    decimals = 2 - math.floor(math.log10(abs(shown)))
    if kind in (LENGTH, COILS):
        decimals = max(decimals, min(decimals + 1, 3 if kind.unit(system) == "in" else 2))
    return kind.to_metric(round(shown, decimals), system)


def title_of(spec: Spec, document: str) -> str:
    """As in "VS-12: compression spring drawing"."""
    subject = f"{'double ' if spec.sections > 1 else ''}{spec.family} spring {document}".strip()
    return titled(spec.reference, subject)


def point_names(spec: Spec) -> list[str]:
    """P1, P2 and so on. The extremes of a duty cycle, which follow them, are named for where they come from."""
    names = [f"P{number}" for number in range(1, spec.asked_points + 1)]
    for count, pointer in enumerate(spec.extreme_pointers):
        block = re.fullmatch(r"/load_spectrum/(\d+)/(low|high)", pointer)
        names.append(f"Block {int(block[1]) + 1} {block[2]}" if block else f"History {'max' if count else 'min'}")
    return names


def ends_of(spec: Any) -> str:
    ends: str = spec.ends
    return _ENDS.get(ends, ends.replace("_", " "))


def issue_of(spec: Spec | SetSpec) -> dict[str, str | None]:
    """Who issued the document, and when, by label."""
    return {
        "Revision": spec.revision,
        "Date": spec.date,
        "Company": spec.company or (spec.profile.name if spec.profile else None),
        "Author": spec.author,
    }


def issue_line(spec: Spec | SetSpec) -> str:
    """All that the request and the profile say of a drawing's issue."""
    profile = spec.profile and f"{spec.profile.revision or ''} ({spec.profile.digest[:8]})"
    labels = issue_of(spec) | {"Profile": profile} | signatures_of(spec)
    return " · ".join(f"{label}: {one_line(words)}" for label, words in labels.items() if words)


def signatures_of(spec: Spec | SetSpec) -> dict[str, str | None]:
    return {"Checked by": spec.checked_by, "Approved by": spec.approved_by}


def material_of(material: Material) -> str:
    standard = f", {material.standard}" if material.standard and material.standard not in material.name else ""
    name = material.name + (f" (custom figures, based on {material.base})" if material.base else standard)
    return f"{material.equivalent.name}, calculated as {name}" if material.equivalent else name


def hand_matters(spec: Any) -> bool:
    """Legs and screwed-in plugs fit one hand only. A double spring of like sections is its own mirror image."""
    if spec.family == "torsion":
        return spec.sections == 1 or spec.second_section is not None
    return bool(spec.ends == "threaded_insert")


def hand_of(spec: Spec) -> str:
    if spec.hand is None and hand_matters(spec):
        return BLANK
    if spec.hand in ("left", "right"):
        return f"first section {spec.hand}, second opposite" if spec.sections > 1 else spec.hand
    if spec.sections > 1:
        return "one left and one right"
    return "either, as the buyer states" if hand_matters(spec) else "optional"


def wire_of(section: Section, system: System, show: Figure | None = None) -> str:
    radial, axial = (
        show(size, LENGTH) if show else quantity(size, LENGTH, system) for size in (section.radial, section.axial)
    )
    if section.shape == "rectangular":
        return f"{radial} radial × {axial} axial"
    return f"Ø{radial}" if section.shape == "round" else f"{radial} square"


def heat_of(spring: AnySpring) -> str:
    """As in " at 250 °C", if heat has lowered the loads."""
    is_hot = spring.wire.modulus_share < 1
    return f" at {quantity(known(spring.spec.temperature), TEMPERATURE, spring.spec.system)}" if is_hot else ""


def hook_angle_of(spring: AnySpring) -> str:
    """Between the openings of an extension spring's hooks, going the way of the wire."""
    return quantity(round(float(known(spring.results.body_coils)) * 360, 1) % 360, ANGLE, spring.spec.system)


def mass_of(grams: Real, system: System, digits: int = 4) -> str:
    is_heavy = system == "metric" and grams >= 1000
    return f"{show_number(float(grams) / 1000, digits)} kg" if is_heavy else quantity(grams, MASS, system, digits)


def impact_of(spec: Spec) -> str:
    """As in "2 kg at 1.5 m/s, horizontal". Empty if nothing strikes the spring."""
    if (impact := spec.impact) is None:
        return ""
    words = mass_of(impact.mass, spec.system)
    if impact.drop_height is None:
        words += f" at {quantity(impact.velocity or 0.0, VELOCITY, spec.system)}"
    else:
        words += f" dropped {quantity(impact.drop_height, LENGTH, spec.system)}"
    preload = f", on a preload of {quantity(impact.preload, FORCE, spec.system)}" if impact.preload else ""
    return f"{words}, {'vertical' if impact.is_vertical else 'horizontal'}{preload}"


def time_of(spec: Spec) -> str:
    """As in "480 h, losing at most 5 % of the load"."""
    most = (
        "" if spec.max_load_loss is None else f", losing at most {show_number(100 * spec.max_load_loss)} % of the load"
    )
    return f"{show_number(known(spec.service_hours), 6)} h{most}"


def cycles_of(count: float) -> str:
    return f"{count:,.0f}".replace(",", " ")


def _digits(shown: float, kind: Kind) -> int:
    """What is ordered gets a fifth figure, so that 1 3/16 in or 104.25 mm stands as it was given."""
    return 5 if kind in (LENGTH, COILS) and shown >= 1 else 4
