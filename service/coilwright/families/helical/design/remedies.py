"""For each warning, the smallest single changes that clear it and raise no new one."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from coilwright.core.advice import Remedy
from coilwright.core.checks.check import Outcome
from coilwright.core.checks.report import Status, reported, worst_status
from coilwright.core.errors import InvalidInputError
from coilwright.core.units import RATE, Kind, System, show_number
from coilwright.families.helical.design.fields import Changes, as_request_fields, in_words, kind_of, out_of_range
from coilwright.families.helical.design.levers import Lever, levers
from coilwright.families.helical.model.families import objections, resolve
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.spring import AnySpring

MOST_TRIALS = 1500

# A warning's code and field, or a check's name and field.
_Key = tuple[str, str]


class Judgement(NamedTuple):
    """The checks that fail and count, and those of them that become warnings."""

    rate: float
    failed: list[Outcome]
    shown: list[Outcome]


@dataclass(frozen=True)
class Subject:
    """A spring or a set that has warnings.

    `judge` gives None for changes that make no spring. `describe` writes a lever's changes as request fields and in
    words. Warnings of one code are cleared together if `part_of` their fields is the same.
    """

    system: System
    before: Judgement
    levers: list[Lever]
    judge: Callable[[Changes], Judgement | None]
    describe: Callable[[str, Changes], tuple[Changes, str]]
    rate_kind: Kind = RATE
    most_trials: int = MOST_TRIALS
    part_of: Callable[[str], str] = lambda _: ""


@dataclass(frozen=True)
class _Trial:
    """One analysis, reduced to what a remedy is judged by."""

    rate: float
    failed_checks: frozenset[_Key]
    warnings: frozenset[_Key]
    status: Status


def remedies_for(spec: Spec) -> list[Remedy]:
    def judge(changes: Changes) -> Judgement | None:
        with suppress(InvalidInputError):
            return None if out_of_range(changes, spec) else _judged(resolve(spec.replace(**changes)))
        return None

    def describe(field: str, changes: Changes) -> tuple[Changes, str]:
        return as_request_fields(changes, spec), f"Set {field} to {in_words(field, changes[field], spec)}."

    spring = resolve(spec)
    subject = Subject(spec.system, _judged(spring), list(levers(spring)), judge, describe, kind_of("rate", spec))
    return list(RemedySearch(subject).remedies())


def _judged(spring: AnySpring) -> Judgement:
    failed = objections(spring)
    return Judgement(float(spring.results.rate), failed, reported(failed))


class RemedySearch:
    def __init__(self, subject: Subject) -> None:
        self._subject, self._failed, self._levers = subject, subject.before.failed, subject.levers
        self._before = _trial_of(subject.before)
        self._trials: dict[tuple[int, int], _Trial | None] = {}

    def remedies(self) -> Iterator[Remedy]:
        groups: dict[_Key, dict[str, None]] = {}
        for outcome in self._subject.before.shown:
            groups.setdefault((outcome.check.code, self._subject.part_of(outcome.field)), {})[outcome.field] = None
        for (code, _), fields in groups.items():
            found = list(self._clearing(code, list(fields)))
            # No one change may clear two unrelated requirements, although each has a remedy of its own.
            if not found and code == "requirement_not_met" and len(fields) > 1:
                found = [remedy for field in fields for remedy in self._clearing(code, [field])]
            yield from sorted(found, key=lambda remedy: (remedy.status != "ok", abs(remedy.rate_change)))

    def _clearing(self, code: str, fields: list[str]) -> Iterator[Remedy]:
        warnings = {(code, field) for field in fields}
        # A check that these warnings keep quiet would be a new warning, so it must pass too.
        checks = {
            _check_key(outcome)
            for outcome in self._failed
            if code in outcome.check.unless_anywhere
            or (outcome.field in fields and code in (outcome.check.code, *outcome.check.unless))
        }
        allowed = self._before.warnings - warnings
        for number, lever in enumerate(self._levers):
            if found := self._first_clean(number, checks, allowed):
                yield self._remedy(code, fields[0], lever, *found)

    def _first_clean(self, number: int, checks: set[_Key], allowed: frozenset[_Key]) -> tuple[int, _Trial] | None:
        """The lever's first step that clears the checks and leaves only allowed warnings."""
        surfaced: set[_Key] = set()
        for step in self._steps_to_try(number, checks):
            if trial := self._trial(number, step):
                if trial.warnings <= allowed:
                    return step, trial
                new = trial.warnings - allowed
                surfaced |= {_check_key(each) for each in self._failed if (each.check.code, each.field) in new}
        # Easing some other fault on the way can uncover the milder one behind it. Going further may clear that too.
        return self._first_clean(number, checks | surfaced, allowed) if surfaced - checks else None

    def _steps_to_try(self, number: int, checks: set[_Key]) -> range:
        """On a graded lever, from the first step that clears the checks; an impossible spring is a step too far."""
        lever = self._levers[number]
        if not lever.graded:
            return range(lever.steps)

        def is_far_enough(step: int) -> bool:
            trial = self._trial(number, step)
            return trial is None or not checks & trial.failed_checks

        low, high = 0, 1
        while high < lever.steps and not is_far_enough(high - 1):
            low, high = high, 4 * high
        high = min(high, lever.steps)
        if not high or not is_far_enough(high - 1):
            return range(0)
        first = bisect_left(range(high), True, low, key=is_far_enough)
        return range(first, min(first + 3, lever.steps))

    def _trial(self, number: int, step: int) -> _Trial | None:
        if (number, step) not in self._trials and len(self._trials) < self._subject.most_trials:
            judged = self._subject.judge(self._levers[number].step(step))
            self._trials[number, step] = None if judged is None else _trial_of(judged)
        return self._trials.get((number, step))

    def _remedy(self, code: str, field: str, lever: Lever, step: int, trial: _Trial) -> Remedy:
        system, (changes, words) = self._subject.system, self._subject.describe(lever.field, lever.step(step))
        kind, rate_change = self._subject.rate_kind, trial.rate / self._before.rate - 1
        if abs(rate_change) < 5e-5:
            rate_change, effect = 0.0, "The rate stays the same."
        else:
            way = "rises" if rate_change > 0 else "falls"
            effect = f"The rate {way} by {show_number(100 * abs(rate_change), 3)} % to {kind.show(trial.rate, system)}."
        return Remedy(
            code=code,
            field=field,
            changes=changes,
            message=f"{words} {effect}",
            rate=kind.from_metric(trial.rate, system),
            rate_change=rate_change,
            status=trial.status,
        )


def _check_key(outcome: Outcome) -> _Key:
    """A check at room temperature is made only once its hot twin passes, so the two count as one."""
    return outcome.check.name.removeprefix("cold_"), outcome.field


def _trial_of(judged: Judgement) -> _Trial:
    rate, failed, shown = judged
    return _Trial(
        rate=rate,
        failed_checks=frozenset(_check_key(outcome) for outcome in failed),
        warnings=frozenset((outcome.check.code, outcome.field) for outcome in shown),
        status=worst_status(outcome.check.severity for outcome in shown),
    )
