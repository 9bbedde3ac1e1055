"""With no design, the closest springs that do not fail, and what holds them back."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from coilwright.core.checks.acceptance import Accepted
from coilwright.core.maths.reals import Real
from coilwright.families.helical.codes import CODES
from coilwright.families.helical.design.budget import Budget
from coilwright.families.helical.design.found import Found
from coilwright.families.helical.design.objectives import Objective
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.rounding import as_drawn
from coilwright.families.helical.design.search import ranked, search
from coilwright.families.helical.model.families import all_outcomes, model_outcomes
from coilwright.families.helical.model.spec import DEFAULT_LOAD_TOLERANCE
from coilwright.families.helical.model.spring import AnySpring

_WARNINGS = tuple(code for code, each in CODES.items() if each.severity == "warning")
_FINEST_STEP = 0.25
_LOAD_SHARES = (0.95, 0.905)
# What a warning counts for beside how far its limit is passed, so that one is nearer than two.
_EACH_WARNING = 0.25
# The request field that sets each check's limit.
_MARGINS = {
    "travel": "max_travel_fraction",
    "clash": "min_clash_fraction",
    "index_low": "min_spring_index",
    "index_high": "max_spring_index",
    "shaft_clearance": "min_shaft_clearance_fraction",
    **dict.fromkeys(("safety_factor", "cold_safety_factor", "fatigue_margin", "buckling_margin"), "min_safety_factor"),
}


def near_misses(requirements: DesignRequirements, budget: Budget) -> list[Found]:
    objective = Objective(partial(_shortfall, accepted=requirements.spec.accept), bounded=False)
    for lenient in _lenient_briefs(requirements):
        if found := search(lenient, objective, requirements.max_results, budget):
            return ranked(as_drawn(lenient, found), objective)
    return []


def what_holds_back(requirements: DesignRequirements, nearest: AnySpring) -> str:
    held = [each.check for each in all_outcomes(nearest) if not each.passed and each.counts(requirements.spec.accept)]
    if not held:
        return "No spring meets the loads exactly. The first of near_misses is sound, and meets them within tolerance."
    codes = ", ".join(dict.fromkeys(check.code for check in held))
    margins = " and ".join(dict.fromkeys(_MARGINS[check.name] for check in held if check.name in _MARGINS))
    limits = f" The limits of {margins} apply whether or not the request states them." if margins else ""
    return f"The first of near_misses is held back by {codes}.{limits} List in accept what does not matter here."


def _lenient_briefs(requirements: DesignRequirements) -> Iterator[DesignRequirements]:
    """Each gives way further: on warnings, then on the strength data and the rate, then on the loads."""
    within_data = tuple(code for code in _WARNINGS if code != "wire_size_outside_data")
    step = requirements.coil_step if requirements.coil_step >= _FINEST_STEP else _FINEST_STEP
    requirements = requirements.changed(
        {"accept": requirements.spec.accept + within_data, "coil_step": step, "objective": "mass"}
    )
    yield requirements
    yield requirements.changed({"accept": _WARNINGS, "rate_slack": DEFAULT_LOAD_TOLERANCE})
    if any(point.load is not None and point.has_position for point in requirements.spec.points):
        yield from (requirements.changed({"load_share": share}) for share in _LOAD_SHARES)


def _shortfall(spring: AnySpring, accepted: Accepted) -> Real:
    total: Real = 0.0
    for outcome in model_outcomes(spring):
        if outcome.counts(accepted) and not np.all(outcome.passed):
            share = 1.0 if outcome.utilisation is None else outcome.utilisation
            excess = np.nan_to_num(np.clip(np.abs(share - 1), 0, 10), nan=10.0)
            total = total + np.where(outcome.passed, 0.0, _EACH_WARNING + excess)
    return total
