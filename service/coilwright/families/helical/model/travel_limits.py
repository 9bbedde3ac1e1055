"""How far a spring can travel: the furthest point that does not fail, and the furthest that adds no warning.

Both are found by putting a point there and running the checks. The model's own figure is the start of that search.
"""

from collections.abc import Callable, Iterable

from coilwright.core.checks.check import Check, Outcome
from coilwright.core.maths.formula import recording
from coilwright.families.helical.model.spec import PointSpec, Spec
from coilwright.families.helical.model.spring import JUST_UNDER, AnySpring

Checks = Callable[[AnySpring], Iterable[Outcome]]
_Key = tuple[Check, str]

_PRECISION, _MOST_TRIALS = 1e-4, 60
# Next to no travel, as a share of the limit. At none at all, a check on a cycle has nothing to judge.
_AT_REST = 1e-6
# With only these fields, nothing but stress, travel and buckling limits a spring. The search would give
# the same figures, as a property test shows, but would treble the time of the commonest request.
_PLAIN_FIELDS = frozenset(
    (
        *("reference", "metadata", "units", "output_units", "method", "material", "points", "min_safety_factor"),
        *("wire_diameter", "mean_diameter", "outer_diameter", "inner_diameter", "spring_index", "max_outer_diameter"),
        *("active_coils", "total_coils", "rate", "free_length", "ends", "hand", "include", "curve_steps"),
        *("body_coils", "initial_tension", "leg_length_1", "leg_length_2"),
        *("shape", "segments", "small_mean_diameter", "large_mean_diameter"),
        *("revision", "company", "author", "date", "checked_by", "approved_by", "application", "notes", "finish"),
        *("standard", "grade", "quantities", "scrap_fraction", "prices", "profile"),
    )
)


def set_travel_limits(spring: AnySpring, checks: Checks) -> None:
    """Fill in the limits in one spring's results."""
    with recording(None):
        start = float(spring.safe_travel)
        if _is_plain(spring.spec):
            spring.set_limits(start, float(spring.travel_with_margins()))
        else:
            spring.set_limits(*searched_limits(spring, checks, start))


def _is_plain(spec: Spec) -> bool:
    """A default that is written out must give the same figures as one that is left out."""
    stated = vars(spec)
    return _PLAIN_FIELDS.issuperset(stated) or all(
        stated[name] == getattr(type(spec), name, None) for name in stated.keys() - _PLAIN_FIELDS
    )


def searched_limits(spring: AnySpring, checks: Checks, start: float) -> tuple[float, float]:
    trials = _Trials(spring, checks)
    safe = trials.furthest(start, ("fail",))
    return safe, trials.furthest(safe, ("fail", "warning"))


class _Trials:
    def __init__(self, spring: AnySpring, checks: Checks) -> None:
        self._spring, self._checks = spring, checks
        self._tried: dict[float, list[Outcome]] = {}

    def furthest(self, high: float, severities: tuple[str, ...]) -> float:
        """Most checks use up their limit in proportion to the travel, so interpolation needs few trials."""
        if not (high > 0 and (failed := self._failed(high, severities))):
            return high
        at_rest = self._failed(high * _AT_REST, severities)
        # A warning that the unloaded spring has, or a failure that travel does not change, is not the point's doing.
        ignored = {key for key, used in at_rest.items() if key[0].severity != "fail" or used == failed.get(key)}
        if at_rest.keys() - ignored:
            return 0.0
        if not (watched := failed.keys() - ignored):
            return high
        low = high * _AT_REST
        for trial in range(_MOST_TRIALS):
            used_low, used_high = self._used(low, watched), self._used(high, watched)
            if used_low > 1 - _PRECISION / 10 or high - low < _PRECISION * high:
                break
            share = (1 - used_low) / (used_high - used_low) if used_high > used_low and trial % 3 != 2 else 0.5
            travel = low + (high - low) * (share * JUST_UNDER if 0 < share <= 1 else 0.5)
            if found := self._failed(travel, severities).keys() - ignored:
                high, watched = travel, found
            else:
                low = travel
        return low

    def _outcomes(self, travel: float) -> list[Outcome]:
        if travel not in self._tried:
            spec = self._spring.spec
            point = PointSpec(**{"angle" if spec.family == "torsion" else "deflection": travel})
            outcomes = self._checks(self._spring.with_points((point,)))
            # A yield is asked of the points' own tolerances, which this point does not have.
            self._tried[travel] = [
                each for each in outcomes if each.counts(spec.accept) and each.field != "/min_lot_yield"
            ]
        return self._tried[travel]

    def _failed(self, travel: float, severities: tuple[str, ...]) -> dict[_Key, float]:
        return {
            (each.check, each.field): float(each.utilisation or 0.0)
            for each in self._outcomes(travel)
            if not each.passed and each.check.severity in severities
        }

    def _used(self, travel: float, keys: set[_Key]) -> float:
        shares = (each.utilisation for each in self._outcomes(travel) if (each.check, each.field) in keys)
        return max((float(share or 0.0) for share in shares), default=0.0)
