"""What a check is, and its outcome on a spring."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar, Literal

from coilwright.core.checks.acceptance import Accepted, accepts
from coilwright.core.checks.codes import COMMON_CODES, Code, Severity
from coilwright.core.maths.reals import ROUNDING, Real, Truth, anywhere, magnitude, negated, ratio
from coilwright.core.units import NUMBER, Kind

Bound = Literal["at_most", "at_least", "below", "above"]
# Further words or quantities for a message's template.
Details = Mapping[str, str | tuple[Real, Kind]]

_UNDER, _OVER = 1 - ROUNDING, 1 + ROUNDING


@dataclass(frozen=True, eq=False)
class Check:
    """A rule, declared once. With no `bound` it is a remark, made whenever it applies.

    `message` is a template over `value`, `limit` and the outcome's details. The check keeps quiet
    when one of the codes in `unless` is raised on the same field, since that one says more; or one of those
    in `unless_anywhere` on any field. They are codes that fail, so that accepting a warning hides no other.
    """

    codes: ClassVar[Mapping[str, Code]] = COMMON_CODES

    name: str
    code: str
    message: str
    bound: Bound | None = None
    kind: Kind = NUMBER
    unless: tuple[str, ...] = ()
    unless_anywhere: tuple[str, ...] = ()

    @cached_property
    def severity(self) -> Severity:
        return self.codes[self.code].severity

    def of(self, value: Real, limit: Real, field: str, details: Details | None = None) -> "Outcome":
        """Compare a value with its limit."""
        bound = self.bound
        if bound == "at_most":
            passed = value <= limit + magnitude(limit) * ROUNDING
        elif bound == "at_least":
            passed = value >= limit - magnitude(limit) * ROUNDING
        else:
            passed = value < limit * _UNDER if bound == "below" else value > limit * _OVER
        return Outcome(self, passed, value, limit, field, details)

    def remark(self, field: str, value: Real | None = None, details: Details | None = None) -> "Outcome":
        return Outcome(self, False, value, None, field, details)


@dataclass(slots=True)
class Outcome:
    """A check made on one spring, or on an array of them."""

    check: Check
    passed: Truth
    value: Real | None
    limit: Real | None
    field: str
    details: Details | None

    def on_field(self, field: str) -> "Outcome":
        return replace(self, field=field)

    def counts(self, accepted: Accepted) -> bool:
        """Whether the status hangs on this check."""
        return self.check.severity != "info" and not (accepted and accepts(accepted, self.check.code, self.field))

    def only_if(self, applies: Truth) -> tuple["Outcome", ...]:
        """This outcome for the springs to which the check applies; or none, if that is none of them."""
        if applies is True:
            return (self,)
        return (replace(self, passed=self.passed | negated(applies)),) if anywhere(applies) else ()

    @property
    def utilisation(self) -> Real | None:
        """The share of the limit used: above 1, the check does not pass."""
        if self.value is None or self.limit is None or anywhere(self.limit < 0):
            return None
        return (
            ratio(self.value, self.limit) if self.check.bound in ("at_most", "below") else ratio(self.limit, self.value)
        )


def only_if(applies: Truth, outcomes: Iterable[Outcome]) -> list[Outcome]:
    """As `Outcome.only_if`, for several. A generator is not run if they apply to no spring."""
    if applies is True:
        return list(outcomes)
    return [kept for each in outcomes for kept in each.only_if(applies)] if anywhere(applies) else []
