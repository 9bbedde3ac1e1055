"""The analysis of a set: its own figures, and each member judged at its share of the load."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from coilwright.core.checks.check import Outcome
from coilwright.core.checks.report import (
    CheckRow,
    SpringWarning,
    Status,
    check_rows,
    status_of,
    warnings_of,
    with_acceptance,
    worst_first,
)
from coilwright.core.result_fields import optional_field, plain_field
from coilwright.core.units import UNIT_NAMES
from coilwright.families.helical.model import families
from coilwright.families.helical.model.analysis import Analysis, Remedy
from coilwright.families.helical.model.compression import FAMILY
from coilwright.families.helical.model.compression.results import CompressionPoint, CompressionResults
from coilwright.families.helical.model.curve_rows import travels_of_curve
from coilwright.families.helical.model.sets.checks import set_outcomes
from coilwright.families.helical.model.sets.model import SpringSet
from coilwright.families.helical.model.sets.results import SetPoint, SetResults
from coilwright.families.helical.model.sets.spec import Arrangement
from coilwright.version import __version__


@dataclass(kw_only=True)
class MemberAnalysis:
    """One member of a set."""

    reference: str | None = plain_field("Its own part number, or its spring's.")
    analysis: Analysis[CompressionResults, CompressionPoint] | None = plain_field(
        "One of its springs, with a point for each of the set's. Null if it is known only by its rate."
    )


@dataclass(kw_only=True)
class SetAnalysis:
    """What a set of springs does, and whether it is sound."""

    reference: str | None = plain_field("The caller's part number.")
    metadata: dict[str, Any] | None = optional_field("The request's `metadata`, if it has any.")
    arrangement: Arrangement = plain_field("How the members work together.")
    version: str = plain_field("The version of Coilwright that answered.")
    status: Status = plain_field("The severity of the worst warning, of the set or of any member.")
    units: dict[str, str] = plain_field("The answer's unit `system`, and the unit of each kind of quantity.")
    results: SetResults = plain_field("Figures for the set as a whole.")
    points: list[SetPoint] = plain_field("The working points, in the order given.")
    warnings: list[SpringWarning] = plain_field("Those of the set and of its members, worst first.")
    members: list[MemberAnalysis] = plain_field("The members, in the order given.")
    curve: list[SetPoint] | None = optional_field("Load against travel, up to solid, if included.")
    checks: list[CheckRow] | None = optional_field("Every check on the set itself, if included.")
    remedies: list[Remedy] | None = optional_field("Ways to clear each warning by changing one member, if included.")


def analyze(springs: SpringSet) -> SetAnalysis:
    spec, outcomes = springs.spec, list(set_outcomes(springs))
    members = [_member_analysis(springs, number) for number in range(len(spec.members))]
    warnings = worst_first(
        [
            *map(_named, warnings_of(outcomes, spec.system, spec.accept)),
            *(with_acceptance(each, spec.accept) for each in _warnings_of(members)),
        ]
    )
    return SetAnalysis(
        reference=spec.reference,
        metadata=spec.metadata,
        arrangement=spec.arrangement,
        version=__version__,
        status=status_of(warnings),
        units=UNIT_NAMES[spec.system],
        results=springs.results,
        points=springs.points,
        warnings=warnings,
        members=members,
        curve=_curve_of(springs) if "curve" in spec.include else None,
        checks=check_rows(outcomes, spec.system) if "checks" in spec.include else None,
        remedies=None,  # They take a search, which is for `design` to make.
    )


def _curve_of(springs: SpringSet) -> list[SetPoint]:
    travels = travels_of_curve(springs.travel, springs.spec.curve_steps, [], springs.deflections[1:-1].tolist())
    return [springs.at(travel) for travel in travels]


def objections_by_member(springs: SpringSet) -> Iterator[list[Outcome]]:
    """The failed checks that count in the status: the set's own, and then each member's under its `spring`."""
    accept = springs.spec.accept
    yield [each for each in set_outcomes(springs) if not each.passed and each.counts(accept)]
    for number in range(len(springs.members)):
        if spec := springs.member_spec(number):
            failed = families.objections(FAMILY.resolve(spec))
            placed = (each._replace(field=f"/members/{number}/spring{each.field}") for each in failed)
            yield [each for each in placed if each._replace(field=field_in_set(each.field)).counts(accept)]


def field_in_set(field: str) -> str:
    """A member's share of a point is nowhere in the request, so the pointer is to the member."""
    return field.partition("/spring/points")[0]


def _member_analysis(springs: SpringSet, number: int) -> MemberAnalysis:
    reference = springs.members[number].spec.reference
    if (spec := springs.member_spec(number)) is None:
        return MemberAnalysis(reference=reference, analysis=None)
    return MemberAnalysis(reference=reference or spec.reference, analysis=FAMILY.analyze(spec))


def _warnings_of(members: list[MemberAnalysis]) -> Iterator[SpringWarning]:
    for number, member in enumerate(members):
        for warning in member.analysis.warnings if member.analysis else ():
            _, name, *rest = (warning.field or "/").split("/")
            where = f" at point {int(rest[0]) + 1}" if name == "points" and rest else ""
            yield _named(replace(warning, field=field_in_set(f"/members/{number}/spring{warning.field}")), where)


def _named(warning: SpringWarning, where: str = "") -> SpringWarning:
    """With the member that it concerns in its words."""
    _, name, *rest = warning.field.split("/")
    return (
        replace(warning, message=f"Member {int(rest[0]) + 1}{where}: {warning.message}")
        if name == "members"
        else warning
    )
