"""Writing a design's sizes as a drawing would, while it still meets its rate and passes its checks."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from coilwright.core.errors import InvalidInputError
from coilwright.families.helical.design.fields import Changes, kind_of
from coilwright.families.helical.design.grid import DECIMALS
from coilwright.families.helical.design.load_line import load_line
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.search import Found
from coilwright.families.helical.model.families import objections, resolve

RATE_MISSED = 1e-3

# A spring that rests against a limit can be rounded only away from it, and then perhaps only a little.
_REACHES = (1.0, 0.1, 0.01, 1e-4)
_SIDES = ((-1, 1), (-1, 0), (0, 1))
_CHOSEN_LENGTH_ADDED = 0.01


def as_drawn(requirements: DesignRequirements, found: Found) -> Found:
    """The same spring in the fewest figures with which it is still sound, or else as it is."""
    for changes in _roundings(requirements, found):
        with suppress(InvalidInputError):
            spring = resolve(found.spring.spec.replace(**changes))
            if abs(float(spring.results.rate / found.spring.results.rate) - 1) < RATE_MISSED and not objections(spring):
                return replace(found, changes=found.changes | changes, spring=spring)
    return found


def _roundings(requirements: DesignRequirements, found: Found) -> Iterator[Changes]:
    spec, exact, slacks = requirements.spec, found.changes, dict(_slacks(requirements, found))
    is_length_chosen = spec.family == "compression" and load_line(requirements).free_length is None
    # The length of a progressive spring decides when its coils close, and so its loads.
    if is_length_chosen and requirements.objective != "length" and exact.get("pitch_law") in (None, "constant_rate"):
        slacks["free_length"] = _CHOSEN_LENGTH_ADDED
    tried = []
    for reach in _REACHES:
        for sides in _SIDES:
            changes = {}
            for field, slack in slacks.items():
                # A length that was chosen is the shortest that will do.
                down, up = (0, 1) if field == "free_length" and is_length_chosen else sides
                kind = kind_of(field, spec)
                value = kind.from_metric(exact[field], spec.units)
                short = shortest_near(value, value * (1 + down * slack * reach), value * (1 + up * slack * reach))
                changes[field] = kind.to_metric(short, spec.units)
            if changes not in tried:
                tried.append(changes)
                yield changes


def _slacks(requirements: DesignRequirements, found: Found) -> Iterator[tuple[str, float]]:
    """The share by which each size that was calculated may move."""
    exact, most = found.changes, 0.95 * RATE_MISSED
    if "mean_diameter" in exact:
        yield "mean_diameter", most if requirements.spec.family == "torsion" else most / 3
    for field in ("large_mean_diameter", "small_mean_diameter"):
        if field in exact:
            yield field, most / 3
    for field in ("active_coils", "body_coils"):
        if field in exact and not math.isclose(exact[field], round(exact[field], DECIMALS), rel_tol=1e-12):
            yield field, most / 10 if "mean_diameter" in exact else most
    if "initial_tension" in exact:
        yield "initial_tension", most
    if "free_length" in exact:
        yield "free_length", most * min(max(found.spring.travels, default=0.0) / exact["free_length"], 1.0)


def shortest_near(value: float, low: float, high: float) -> float:
    """The number from `low` to `high` that has the fewest figures, and of those the nearest to `value`.

    >>> shortest_near(10.43712, 10.434, 10.441), shortest_near(41.672, 41.672, 42.09)
    (10.44, 42.0)
    """
    first = -math.floor(math.log10(value)) if value > 0 else 0
    for decimals in range(first, first + 12):
        scaled = value * 10.0**decimals
        below, above = math.floor(scaled), math.ceil(scaled)
        for whole in (below, above) if scaled - below <= above - scaled else (above, below):
            if low * (1 - 1e-12) <= whole / 10.0**decimals <= high * (1 + 1e-12):
                return round(whole / 10.0**decimals, decimals)
    return value
