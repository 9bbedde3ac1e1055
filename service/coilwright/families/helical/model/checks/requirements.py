"""The checks on what a request demands: a limit, or a target with a tolerance."""

from coilwright.core.checks.check import Check, Details, Outcome
from coilwright.core.maths.reals import Real
from coilwright.core.units import FORCE, Kind
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.spec import tolerance_on


def limit_check(name: str, subject: str, kind: Kind, remedy: str) -> Check:
    """The check for the request field `name`, which starts with `max_` or `min_`."""
    is_most = name.startswith("max_")
    message = f"The {subject} is {{value}}; at {'most' if is_most else 'least'} {{limit}} is required. {remedy}"
    return HelicalCheck(name, "requirement_not_met", message, "at_most" if is_most else "at_least", kind)


class Requirement:
    """A value that must lie within a tolerance of its target: one check for each side."""

    def __init__(self, name: str, kind: Kind, raise_it: str, lower_it: str) -> None:
        message = f"The {name.replace('_', ' ')} is {{value}}; {{target}} ± {{tolerance}} is required, so "
        code = "requirement_not_met"
        self._low = HelicalCheck(f"{name}_low", code, f"{message}at least {{limit}}. {raise_it}", "at_least", kind)
        self._high = HelicalCheck(f"{name}_high", code, f"{message}at most {{limit}}. {lower_it}", "at_most", kind)

    def of(self, value: Real, target: float, tolerance: float | None, field: str) -> tuple[Outcome, Outcome]:
        allowed = tolerance_on(target, tolerance)
        details: Details = {"target": (target, self._low.kind), "tolerance": (allowed, self._low.kind)}
        return (
            self._low.of(value, max(target - allowed, 0.0), field, details),
            self._high.of(value, target + allowed, field, details),
        )


def rate_requirement(kind: Kind) -> Requirement:
    return Requirement(
        "rate",
        kind,
        "Use fewer coils, or leave the coils out to have them solved.",
        "Use more coils, or leave the coils out to have them solved.",
    )


FORCE_REQUIREMENT = Requirement(
    "force", FORCE, "Stiffen the spring or deflect it further.", "Soften the spring or deflect it less."
)
