"""A set's solid model, with a body for each spring."""

from coilwright.core.errors import InvalidInputError, refuse
from coilwright.core.narrowing import known
from coilwright.core.units import show_number
from coilwright.documents.lettering import one_line
from coilwright.documents.options import ModelFormat
from coilwright.documents.solid.files import solid_file
from coilwright.families.helical.documents.sets.drawing import reference_of, subject_of
from coilwright.families.helical.documents.sets.layout import MOST_SPRINGS, is_whole, layout
from coilwright.families.helical.documents.solid.limits import MOST_COILS, MOST_SHAPED_COILS
from coilwright.families.helical.documents.solid.model import check_point, solid_at
from coilwright.families.helical.model.sets.model import SpringSet


def assembly_file(springs: SpringSet, form: ModelFormat, point: int | None = None) -> bytes:
    """`point` is counted from 1. Seats and spacers are left as gaps."""
    _refuse_what_has_no_model(springs)
    check_point(point, len(springs.points), "set")
    placed, bodies = layout(springs, springs.points[point - 1] if point else None), []
    for number, member in enumerate(springs.members):
        copies = [each for each in placed if each.number == number]
        try:
            solid = solid_at(known(member.spring), copies[0].deflection, point)
        except InvalidInputError as error:
            under = f"/members/{number}/spring"
            raise InvalidInputError([f if f.pointer == "/point" else f.under(under) for f in error.faults]) from None
        name = reference_of(member) or f"Member {number + 1}"
        bodies += [(name, solid.shifted((each.axis.real, each.axis.imag, each.foot))) for each in copies]
    spec, state = springs.spec, f"At point {point}" if point else "Free"
    return solid_file(
        bodies, form, one_line(spec.reference or "") or subject_of(springs), state, spec.system, spec.date
    )


def _refuse_what_has_no_model(springs: SpringSet) -> None:
    coils, most = 0.0, MOST_COILS
    for number, member in enumerate(springs.members):
        if member.spring is None:
            detail = "A member that is known only by its rate has no shape to model. Give its spring."
            raise refuse("missing", detail, f"/members/{number}/spring")
        coils += member.spec.count * float(member.spring.total_coils)
        most = MOST_SHAPED_COILS if member.spring.spec.is_shaped else most
    if not is_whole(springs) or coils > most:
        count = sum(each.spec.count for each in springs.members)
        detail = (
            f"The model of this set may have {MOST_SPRINGS} springs and {most} coils in all, and it has {count} and "
            f"{show_number(coils)}. Model each member by itself."
        )
        raise refuse("limit_exceeded", detail, "/members")
