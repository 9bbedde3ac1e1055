"""Remedies for a set: a change to one member, judged on the whole set, since it moves the others' shares too."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from coilwright.core.advice import Remedy
from coilwright.core.checks.check import Outcome
from coilwright.core.checks.report import reported
from coilwright.core.errors import InvalidInputError
from coilwright.core.narrowing import known
from coilwright.families.helical.design.fields import Changes, as_request_fields, in_words, out_of_range
from coilwright.families.helical.design.levers import Lever, levers
from coilwright.families.helical.design.remedies import MOST_TRIALS, Judgement, RemedySearch, Subject
from coilwright.families.helical.model.sets.analysis import field_in_set, objections_by_member
from coilwright.families.helical.model.sets.model import SpringSet
from coilwright.families.helical.model.sets.spec import SetSpec
from coilwright.families.helical.model.spec import Spec

# The key under which a lever's changes name their member.
_MEMBER = "member"


def remedies_for_set(springs: SpringSet, members: list[dict[str, Any]]) -> list[Remedy]:
    """`members` is the request's own list, which each remedy gives back with its change made."""
    subject = Subject(
        system=springs.spec.system,
        before=_judged(springs),
        levers=list(_levers(springs)),
        judge=partial(_judge, springs.spec),
        describe=partial(_describe, springs.spec, members),
        most_trials=MOST_TRIALS * 2 // max(len(members), 2),
        part_of=lambda field: "/".join(field.split("/")[:3]),
    )
    return [replace(each, field=field_in_set(each.field)) for each in RemedySearch(subject).remedies()]


def _levers(springs: SpringSet) -> Iterator[Lever]:
    for number, member in enumerate(springs.members):
        if member.spring is None:
            continue
        # Levers move only the sizes that the request gives, and not those that test loads solve.
        spring = member.spring.with_points(())
        spring.spec = known(member.spec.spring)
        own = list(levers(spring))
        if springs.spec.arrangement == "nested" and spring.spec.hand in {"left", "right"}:
            other = {"hand": "left" if spring.spec.hand == "right" else "right"}
            own.append(Lever("hand", 1, partial(lambda changes, _: changes, other), graded=False))
        yield from (replace(lever, step=partial(_step, number, lever)) for lever in own)


def _step(number: int, lever: Lever, step: int) -> Changes:
    return lever.step(step) | {_MEMBER: number}


def _parts(spec: SetSpec, changes: Changes) -> tuple[int, Spec, Changes]:
    own = {name: value for name, value in changes.items() if name != _MEMBER}
    return changes[_MEMBER], known(spec.members[changes[_MEMBER]].spring), own


def _judge(spec: SetSpec, changes: Changes) -> Judgement | None:
    number, spring, own = _parts(spec, changes)
    if out_of_range(own, spring):
        return None
    members: list[Any] = list(spec.members)
    members[number] = replace(members[number], spring=spring.replace(**own))
    try:
        return _judged(SpringSet(replace(spec, members=tuple(members))))
    except InvalidInputError:
        return None


def _judged(springs: SpringSet) -> Judgement:
    failed: list[Outcome] = []
    shown: list[Outcome] = []
    for outcomes in objections_by_member(springs):
        failed += outcomes
        shown += reported(outcomes)
    return Judgement(springs.results.rate, failed, shown)


def _describe(spec: SetSpec, members: list[dict[str, Any]], field: str, changes: Changes) -> tuple[Changes, str]:
    number, spring, own = _parts(spec, changes)
    changed = members[number]["spring"] | as_request_fields(own, spring)
    member = members[number] | {"spring": {name: value for name, value in changed.items() if value is not None}}
    words = f"Set {field} of member {number + 1} to {in_words(field, own[field], spring)}."
    return {"members": [*members[:number], member, *members[number + 1 :]]}, words
