"""The checks on the proportions of a free coil."""

from collections.abc import Iterator

from coilwright.core.checks.check import Outcome
from coilwright.core.maths.reals import Real
from coilwright.core.units import ANGLE, COILS, LENGTH, NUMBER
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.checks.requirements import limit_check
from coilwright.families.helical.model.spec import Spec

LOWEST_MADE_INDEX = 3.0  # In Gutekunst's catalogue.
_STEEPEST_HELIX = 15.0

_INDEX_LOW = HelicalCheck(
    "index_low",
    "spring_index_out_of_range",
    "The spring index is {value}; below {limit} the wire is hard to coil and may crack. "
    "Widen the coil or use thinner wire.",
    "at_least",
)
_INDEX_HIGH = HelicalCheck(
    "index_high",
    "spring_index_out_of_range",
    "The spring index is {value}; above {limit} springs tangle and hold their size poorly. "
    "Narrow the coil or use thicker wire.",
    "at_most",
)
_INDEX_UNMADE = HelicalCheck(
    "index_makeable",
    "hard_to_make",
    "The spring index is {value}; no stock spring is coiled tighter than {limit}. Widen the coil or use thinner wire.",
    "at_least",
)
_STEEP = HelicalCheck(
    "helix_angle",
    "helix_angle_steep",
    "The helix rises at {value}; above {limit} the formulas for rate and stress no longer hold. "
    "Use more coils, a wider coil or a shorter spring.",
    "at_most",
    ANGLE,
)
_FEW_COILS = HelicalCheck(
    "active_coils",
    "few_active_coils",
    "There are {value} active coils; below {limit} the ends make the rate unreliable. "
    "Use more coils, with thicker wire or a narrower coil.",
    "at_least",
    COILS,
)
_MAX_OUTER = limit_check("max_outer_diameter", "outer diameter", LENGTH, "Narrow the coil.")
_MIN_INNER = limit_check("min_inner_diameter", "inner diameter", LENGTH, "Widen the coil.")
_MIN_INDEX = limit_check("min_spring_index", "spring index", NUMBER, "Widen the coil or use thinner wire.")
_MAX_INDEX = limit_check("max_spring_index", "spring index", NUMBER, "Narrow the coil or use thicker wire.")


def coil_outcomes(
    spec: Spec, indexes: tuple[Real, Real], outer: Real, inner: Real, active_coils: Real
) -> Iterator[Outcome]:
    """The checks on one free coil's proportions. `indexes` are its least and greatest; `outer` takes in any hook."""
    (low, high), (least, greatest) = spec.index_range, indexes
    yield _INDEX_LOW.of(least, low, "/spring_index")
    yield _INDEX_HIGH.of(greatest, high, "/spring_index")
    yield _INDEX_UNMADE.of(least, LOWEST_MADE_INDEX, "/spring_index")
    yield _FEW_COILS.of(active_coils, spec.rules.fewest_coils[spec.family], "/active_coils")
    if spec.max_outer_diameter is not None:
        yield _MAX_OUTER.of(outer, spec.max_outer_diameter, "/max_outer_diameter")
    if spec.min_inner_diameter is not None:
        yield _MIN_INNER.of(inner, spec.min_inner_diameter, "/min_inner_diameter")
    if spec.min_spring_index is not None:
        yield _MIN_INDEX.of(least, spec.min_spring_index, "/min_spring_index")
    if spec.max_spring_index is not None:
        yield _MAX_INDEX.of(greatest, spec.max_spring_index, "/max_spring_index")


def helix_outcome(angle: Real, field: str) -> Outcome:
    return _STEEP.of(angle, _STEEPEST_HELIX, field)
