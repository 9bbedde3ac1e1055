"""The three families side by side, for code that treats them alike."""

from collections.abc import Iterator, Mapping
from importlib import import_module
from typing import Any, get_args

from coilwright.core.checks.check import Outcome
from coilwright.core.checks.report import Status, worst_status
from coilwright.core.family import MadeOnUse
from coilwright.families.helical.model.analysis import Analysis, FamilyModel
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.spring import AnySpring
from coilwright.families.helical.model.travel_limits import set_travel_limits

FAMILIES: Mapping[FamilyName, FamilyModel[Any, Any, Any]] = MadeOnUse(
    get_args(FamilyName), lambda name: import_module(f"{__package__}.{name}").FAMILY
)


def resolve(spec: Spec) -> AnySpring:
    return FAMILIES[spec.family].spring_of(spec)


def analyze(spec: Spec) -> Analysis[Any, Any]:
    return FAMILIES[spec.family].analyze(spec)


def model_outcomes(spring: AnySpring) -> Iterator[Outcome]:
    """The checks that can be made on an array of springs."""
    return FAMILIES[spring.spec.family].model_outcomes(spring)


def all_outcomes(spring: AnySpring) -> list[Outcome]:
    return FAMILIES[spring.spec.family].outcomes(spring)


def objections(spring: AnySpring) -> list[Outcome]:
    """The checks that it does not pass, and that count in its status."""
    outcomes = FAMILIES[spring.spec.family].deciding_outcomes(spring)
    return [each for each in outcomes if not each.passed and each.counts(spring.spec.accept)]


def status(spring: AnySpring) -> Status:
    return worst_status(each.check.severity for each in objections(spring))


def resolve_with_limits(spec: Spec) -> AnySpring:
    """For documents that show how far the spring can travel."""
    spring = resolve(spec)
    set_travel_limits(spring, model_outcomes)
    return spring
