"""A spring's solid model, free or at one of its working points."""

from collections.abc import Callable
from typing import Any

from coilwright.core.errors import InvalidInputError, refuse
from coilwright.core.maths.reals import ROUNDING
from coilwright.core.narrowing import known, narrowed
from coilwright.core.units import show_number
from coilwright.documents.lettering import one_line
from coilwright.documents.options import ModelFormat
from coilwright.documents.solid.clashes import refuse_clashes
from coilwright.documents.solid.faces import Solid, solid_of
from coilwright.documents.solid.files import solid_file
from coilwright.documents.solid.runs import ClashError, Run
from coilwright.families.helical.documents.solid.centreline.compression import compression_wire
from coilwright.families.helical.documents.solid.centreline.extension import extension_wire
from coilwright.families.helical.documents.solid.centreline.torsion import torsion_wire
from coilwright.families.helical.documents.solid.limits import MOST_COILS, MOST_SHAPED_COILS
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.model.spring import AnySpring
from coilwright.families.helical.model.torsion.model import TorsionSpring
from coilwright.families.helical.model.torsion.spec import TorsionSpec

_WIRES: dict[FamilyName, Callable[[Any, float], list[Run]]] = {
    "compression": compression_wire,
    "extension": extension_wire,
    "torsion": torsion_wire,
}
_COIL_FIELDS = ("segments", "total_coils", "body_coils", "active_coils", "body_length", "pitch", "rate", "free_length")


def model_file(spring: AnySpring, form: ModelFormat, point: int | None = None) -> bytes:
    """`point` is counted from 1."""
    spec, solid = spring.spec, solid_at(spring, _travel(spring, point), point)
    name = one_line(spec.reference or "") or f"{spec.family.capitalize()} spring"
    state = (
        f"At point {point}" if point else "Pressed solid: no free length was given" if _lacks_length(spring) else "Free"
    )
    return solid_file([(name, solid)], form, name, state, spec.system, spec.date)


def solid_at(spring: AnySpring, travel: float, point: int | None) -> Solid:
    """`point` is the one that an error names."""
    spec, is_round = spring.spec, spring.wire.section.shape == "round"
    _refuse_too_many_coils(spring, travel)
    try:
        runs = _WIRES[spec.family](spring, travel)
        refuse_clashes(runs, is_round)
    except ClashError as clash:
        raise _clash_error(spring, point, clash) from None
    if spec.hand == "left":
        runs = [run.moved((1, -1, 1)) for run in runs]
    return solid_of(runs, is_round, _is_nested(spring, travel))


def check_point(point: int | None, count: int, subject: str) -> None:
    if point and point > count:
        choice = f"Give a number from 1 to {count}" if count else "Add working points to the request"
        detail = f"The {subject} has no point {point}. {choice}, or leave this out for the free {subject}."
        raise refuse("out_of_range", detail, "/point")


def _lacks_length(spring: AnySpring) -> bool:
    return isinstance(spring, CompressionSpring) and spring.free_length is None


def _is_nested(spring: AnySpring, travel: float) -> bool:
    if not isinstance(spring, CompressionSpring) or spring.index_range[0] == spring.index_range[1]:
        return False
    return bool(travel >= (spring.results.transition_deflection or 0) * (1 - ROUNDING))


def _travel(spring: AnySpring, point: int | None) -> float:
    if point is None:
        return 0.0
    check_point(point, len(spring.points), "spring")
    if _lacks_length(spring):
        raise refuse("missing", "Give free_length: without it, the length at a point is not known.", "/free_length")
    return float(spring.travels[point - 1])


def _refuse_too_many_coils(spring: AnySpring, travel: float) -> None:
    spec, most, kind = spring.spec, MOST_COILS, "spring"
    if isinstance(spring, TorsionSpring):
        wound = travel / 360 * (narrowed(spec, TorsionSpec).load_direction == "winding")
        coils = spring.total(coil.body_coils + wound for coil in spring.coils)
    else:
        coils = spring.total_coils if isinstance(spring, CompressionSpring) else known(spring.results.body_coils)
    if spec.is_shaped:
        most, kind = MOST_SHAPED_COILS, "shaped spring"
    if coils > most:
        field = next((name for name in _COIL_FIELDS if getattr(spec, name, None)), "points")
        detail = f"The model of a {kind} may have {most} coils, and this has {show_number(float(coils), 6)}."
        raise refuse("limit_exceeded", f"{detail} Model a shorter piece of it.", f"/{field}")


def _clash_error(spring: AnySpring, point: int | None, clash: ClashError) -> InvalidInputError:
    if not clash.in_coils:
        pointer = "/ends"
        detail = (
            "There is no room to form these ends: the wire would pass through itself. Give them more length, "
            "a larger radius or a wider coil, or choose other ends."
        )
    elif point:
        pointer = "/point"
        detail = f"At point {point} the coils would pass through one another, or be no coil. Choose a lighter point."
    elif _lacks_length(spring):
        pointer = "/free_length"
        detail = "Give free_length: pressed solid, these coils would pass through one another."
    else:
        pointer = "/segments" if spring.spec.segments else ""
        detail = "These coils would pass through themselves. Widen the coil, open its pitch or ease its steps."
    return refuse("impossible_geometry", detail, pointer)
