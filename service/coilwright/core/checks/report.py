"""How the outcomes of checks become warnings, a status and the rows of `checks`."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import ClassVar, Literal

from coilwright.core.checks.acceptance import Accepted, acceptance_of, accepts
from coilwright.core.checks.check import Bound, Outcome
from coilwright.core.checks.codes import Severity
from coilwright.core.maths.reals import Real
from coilwright.core.result_fields import optional_field, plain_field, tidy
from coilwright.core.units import Kind, System

Status = Literal["ok", "warning", "fail"]
Zone = Literal["safe", "marginal", "overstressed"]
_RANK: dict[Severity, int] = {"fail": 0, "warning": 1, "info": 2}


@dataclass
class SpringWarning:
    """A warning about the spring, in the output units."""

    openapi_name: ClassVar[str] = "Notice"  # Generated clients name a type after it, so it stays as released.

    code: str = plain_field("One of the codes at `/v1/warnings`.")
    severity: Severity = plain_field("The code's severity.")
    field: str = plain_field("JSON pointer to the part of the request that it concerns.")
    value: float | None = plain_field("The value found, in `unit`. Null where no number applies.")
    limit: float | None = plain_field("The limit that the value passed, in `unit`. Null where none applies.")
    unit: str = plain_field("Unit of `value` and `limit`. Empty for a pure number.")
    message: str = plain_field("What is wrong, and what to do about it.")
    accepted: bool = plain_field("Whether the request's `accept` lists it, so that it does not count in the status.")
    reason: str | None = optional_field("Why it was accepted, if `accept` says.")
    by: str | None = optional_field("Who accepted it, if `accept` says.")


@dataclass(frozen=True)
class CheckRow:
    """A check that was made, in the output units."""

    name: str = plain_field("Which check this is.")
    code: str = plain_field("The warning that it raises when it does not pass.")
    severity: Severity = plain_field("That warning's severity.")
    field: str = plain_field("JSON pointer to the part of the request that it concerns.")
    passed: bool = plain_field("Whether the value is within the limit, whatever `accept` says.")
    value: float | None = plain_field("The value found, in `unit`. Null if unbounded or not a number.")
    bound: Bound | None = plain_field("How the value must stand to the limit.")
    limit: float | None = plain_field("The limit, in `unit`. Null if unbounded or not a number.")
    unit: str = plain_field("Unit of `value` and `limit`. Empty for a pure number.")
    utilisation: float | None = plain_field("Share of the limit used: above 1, the check does not pass.")


def reported(outcomes: Iterable[Outcome], accepted: Accepted = ()) -> list[Outcome]:
    """The outcomes that become warnings, worst first. The accepted follow those that count."""
    failed = [outcome for outcome in outcomes if not outcome.passed]
    if len(failed) < 2:
        return failed
    shown = [each for each in failed if not _is_superseded(each, failed)]
    if accepted:
        shown.sort(key=lambda each: accepts(accepted, each.check.code, each.field))
    return sorted(shown, key=lambda each: _RANK[each.check.severity])


def worst_first(warnings: Iterable[SpringWarning]) -> list[SpringWarning]:
    """Warnings from several springs, in the order that those of one have."""
    return sorted(warnings, key=lambda warning: (_RANK[warning.severity], warning.accepted))


def warnings_of(outcomes: Iterable[Outcome], system: System, accepted: Accepted = ()) -> list[SpringWarning]:
    warnings = [_as_warning(each, system) for each in reported(outcomes, accepted)]
    return [with_acceptance(each, accepted) for each in warnings] if accepted else warnings


def with_acceptance(warning: SpringWarning, accepted: Accepted) -> SpringWarning:
    found = accepted and warning.severity == "warning" and acceptance_of(accepted, warning.code, warning.field)
    return replace(warning, accepted=True, reason=found.reason, by=found.by) if found else warning


def worst_status(severities: Iterable[str]) -> Status:
    """The status that follows from some severities, or from the statuses of several springs."""
    found = set(severities)
    return "fail" if "fail" in found else "warning" if "warning" in found else "ok"


def status_of(warnings: Iterable[SpringWarning]) -> Status:
    return worst_status([each.severity for each in warnings if not each.accepted])


def check_rows(outcomes: Iterable[Outcome], system: System) -> list[CheckRow]:
    """Every comparison, and every remark that affects the status."""
    return [
        CheckRow(
            name=check.name,
            code=check.code,
            severity=check.severity,
            field=outcome.field,
            passed=bool(outcome.passed),
            value=_converted(outcome.value, check.kind, system),
            bound=check.bound,
            limit=_converted(outcome.limit, check.kind, system),
            unit=check.kind.unit(system),
            utilisation=_utilisation(outcome),
        )
        for outcome in outcomes
        if (check := outcome.check).bound or check.severity != "info"
    ]


def _is_superseded(outcome: Outcome, failed: list[Outcome]) -> bool:
    here, anywhere = outcome.check.unless, outcome.check.unless_anywhere
    return bool(here or anywhere) and any(
        other.check.code in anywhere or (other.check.code in here and other.field == outcome.field) for other in failed
    )


def _as_warning(outcome: Outcome, system: System) -> SpringWarning:
    check, value, limit, details = outcome.check, outcome.value, outcome.limit, outcome.details
    kind = check.kind
    words = {} if value is None else _shown_apart(kind, float(value), limit, system)
    for name, detail in details.items() if details else ():
        words[name] = detail if isinstance(detail, str) else detail[1].show(float(detail[0]), system)
    return SpringWarning(
        check.code,
        check.severity,
        outcome.field,
        _converted(value, kind, system),
        _converted(limit, kind, system),
        kind.unit(system),
        check.message.format_map(words),
        False,
        None,
        None,
    )


def _shown_apart(kind: Kind, value: float, limit: Real | None, system: System) -> dict[str, str]:
    """The value and the limit as text, with as many digits as it takes to tell them apart."""
    if limit is None:
        return {"value": kind.show(value, system)}
    for digits in (4, 6, 9):
        words = {"value": kind.show(value, system, digits), "limit": kind.show(float(limit), system, digits)}
        if words["value"] != words["limit"]:
            break
    return words


def _converted(number: Real | None, kind: Kind, system: System) -> float | None:
    return None if number is None else tidy(kind.from_metric(float(number), system))


def _utilisation(outcome: Outcome) -> float | None:
    if outcome.utilisation is None:
        return None
    share = 1.0 if outcome.value == outcome.limit else float(outcome.utilisation)
    return tidy(share) if 0 <= share < math.inf else None
