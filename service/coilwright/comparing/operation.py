"""The `compare` operation, which every family gets."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from coilwright.comparing.figures import differing_figures
from coilwright.comparing.inputs import differing_inputs
from coilwright.comparing.records import Comparison
from coilwright.comparing.sides import AnyObject, Side, calculated, faults_under, is_answer, stored, with_all_defaults
from coilwright.core.answers import Data
from coilwright.core.checks.report import SpringWarning, status_of, worst_status
from coilwright.core.errors import Fault, InvalidInputError
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.profile import current_profile, version_of
from coilwright.core.result_fields import export
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Choice
from coilwright.core.schemas.options import UNIT_OPTIONS, Options, read_request
from coilwright.core.units import SYSTEMS, UNIT_NAMES, System
from coilwright.version import __version__

# Where a list's warnings about its own unread columns point.
_OF_A_TABLE = "/columns/"


class CompareRequestSchema(RequestSchema):
    before = AnyObject("An analyze request, or a stored answer that holds its `request`.", required=True)
    after = AnyObject("The same for the later spring. Without it, the request of `before` is calculated afresh.")
    units = Choice(SYSTEMS, "The unit system of a request in `before` or `after` that states none.")
    output_units = Choice(SYSTEMS, "The units of the answer. By default, those of the analysis of `before`.")


SCHEMA = CompareRequestSchema()


def compare(family: Family, request: Any, options: Options) -> Data:
    sent, _ = read_request(SCHEMA, request, options)
    options = {**options, **{name: [sent[name]] for name in UNIT_OPTIONS.fields if name in sent}}
    system: System | None = sent.get("output_units")
    sides: list[Side] = []
    faults: list[Fault] = []
    for name in filter(sent.__contains__, ("before", "after")):
        try:
            with faults_under(f"/{name}"):
                if not is_answer(sent[name]):
                    sides.append(calculated(family, sent[name], options, system))
                elif "after" in sent:
                    side = stored(family, sent[name])
                    sides.append(replace(side, request=with_all_defaults(family, side.request, options)))
                else:
                    sides += _stored_and_afresh(family, sent[name], options, system)
            system = system or sides[0].system
        except InvalidInputError as error:
            faults += error.faults
    if faults:
        raise InvalidInputError(faults)
    return _comparison(family, sides[0], sides[-1], system or sides[0].system)


def _stored_and_afresh(family: Family, answer: Data, options: Options, system: System | None) -> tuple[Side, Side]:
    old = stored(family, answer)
    with faults_under("/request"):
        new = calculated(family, old.request, options, system or old.system)
    # A column that was not read then has not been read now either.
    kept = tuple(each for each in old.warnings if each.field.startswith(_OF_A_TABLE))
    status = worst_status([new.status, status_of(kept)])
    return replace(old, request=new.request), replace(new, warnings=new.warnings + kept, status=status)


def _comparison(family: Family, before: Side, after: Side, system: System) -> Data:
    figures = differing_figures(before.figures, after.figures, system)
    comparison = Comparison(
        same=before.status == after.status and not figures,
        status=after.status,
        previous_status=before.status,
        version=__version__,
        profile=version_of(current_profile()),
        units=UNIT_NAMES[system],
        inputs=differing_inputs(family.schema, before.request, after.request, system),
        figures=figures,
        warnings_added=_only_in(after.warnings, before.warnings),
        warnings_removed=_only_in(before.warnings, after.warnings),
    )
    return export(comparison, system)


def _only_in(warnings: Sequence[SpringWarning], others: Sequence[SpringWarning]) -> list[SpringWarning]:
    unmatched = Counter((each.code, each.field) for each in others)
    found = []
    for each in warnings:
        unmatched[each.code, each.field] -= 1
        if unmatched[each.code, each.field] < 0:
            found.append(each)
    return found


def declare_compare(family: Family) -> Operation:
    return Operation(
        run=partial(compare, family),
        summary="Compare two analyses, or check a stored one",
        description=(
            "The inputs, figures and warnings that differ between `before` and `after`. Each is a request, or a stored "
            "answer that holds its `request`. With no `after`, it tells whether a stored answer still holds."
        ),
        schema=SCHEMA,
        example=_example(family.example),
        answers={"json": Comparison},
        workload=Workload.SHORT_JOB,
    )


def _example(spring: Data) -> Data:
    """The family's own example, and the same with its first load or position raised by a tenth."""
    points = [dict(point) for point in spring.get("points", ())]
    for point in points[:1]:
        name, value = next(iter(point.items()))
        point[name] = round(1.1 * value, 3) if isinstance(value, int | float) else value
    return {"before": spring, "after": spring | ({"points": points} if points else {})}
