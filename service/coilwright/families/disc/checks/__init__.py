"""Every check on a stack. A design makes the same ones on arrays of candidates."""

from coilwright.core.checks.check import Outcome
from coilwright.families.disc.checks.fit import guide_outcomes, limit_outcomes, proportion_outcomes
from coilwright.families.disc.checks.life import fatigue_outcomes
from coilwright.families.disc.checks.loads import load_outcomes
from coilwright.families.disc.checks.service import material_outcomes
from coilwright.families.disc.stack import Stack


def outcomes_of(stack: Stack) -> list[Outcome]:
    return [
        *load_outcomes(stack),
        *fatigue_outcomes(stack),
        *proportion_outcomes(stack),
        *guide_outcomes(stack),
        *limit_outcomes(stack),
        *material_outcomes(stack.spec),
    ]
