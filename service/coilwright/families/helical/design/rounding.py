"""Writing a design's sizes as a drawing would, while it still meets its rate and passes its checks."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import product

from coilwright.core.errors import InvalidInputError
from coilwright.families.helical.design.fields import Changes, kind_of
from coilwright.families.helical.design.found import Found
from coilwright.families.helical.design.grid import DECIMALS
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.sizers import sizer_for
from coilwright.families.helical.model.compression.spec import SegmentSpec
from coilwright.families.helical.model.families import objections, resolve
from coilwright.families.helical.model.spring import AnySpring

RATE_MISSED = 1e-3
_LOAD_MISSED = 5e-3

# A spring that rests against a limit can be rounded only away from it, and then perhaps only a little.
REACHES = (1.0, 0.1, 0.01, 1e-4)
_SIDES = ((-1, 1), (-1, 0), (0, 1))
CHOSEN_LENGTH_ADDED = 0.01


def as_drawn(requirements: DesignRequirements, springs: list[Found]) -> list[Found]:
    is_length_chosen = sizer_for(requirements).line.free_length is None
    return [_rounded(requirements, each, is_length_chosen) for each in springs]


def _rounded(requirements: DesignRequirements, found: Found, is_length_chosen: bool) -> Found:
    """The same spring in the fewest figures with which it is still sound, or else as it is."""
    roundings = _segment_roundings if "segments" in found.changes else _roundings
    for changes in roundings(requirements, found, is_length_chosen):
        with suppress(InvalidInputError):
            spring = resolve(found.spring.spec.replace(**changes))
            if _gives_the_same(spring, found.spring) and not objections(spring):
                return replace(found, changes=found.changes | changes, spring=spring)
    return found


def _gives_the_same(spring: AnySpring, exact: AnySpring) -> bool:
    """The loads of a spring of segments hang on their pitches as well as on its rate."""
    loads = [
        (float(spring.load_at(at)), float(exact.load_at(at))) for at in range(len(exact.points)) if exact.spec.segments
    ]
    return abs(float(spring.results.rate / exact.results.rate) - 1) < RATE_MISSED and all(
        abs(load - wanted) <= _LOAD_MISSED * wanted for load, wanted in loads
    )


def _segment_roundings(requirements: DesignRequirements, found: Found, is_length_chosen: bool) -> Iterator[Changes]:
    """The last segment takes up what the others lose: it keeps the total of coils, and the free length."""
    spec, exact = requirements.spec, found.changes
    kind, (*closing, last) = kind_of("pitch", spec), exact["segments"]

    def short(length: float, down: float, up: float) -> float:
        shown = kind.from_metric(length, spec.units)
        return kind.to_metric(shortest_near(shown, shown * (1 + down), shown * (1 + up)), spec.units)

    for reach, (down, up) in product(REACHES, _SIDES):
        slack = reach * RATE_MISSED
        rounded = [
            SegmentSpec(
                active_coils=shortest_near(coils, max(coils * (1 - 4 * slack), min(coils, 1)), coils * (1 + 4 * slack)),
                pitch=short(pitch, -slack, slack),
            )
            for coils, pitch in ((each.active_coils, each.pitch) for each in closing)
        ]
        coils = last.active_coils + sum(
            old.active_coils - new.active_coils for old, new in zip(closing, rounded, strict=True)
        )
        coils = shortest_near(coils, coils * (1 - slack / 10), coils * (1 + slack / 10))
        pitch = (_height_of(exact["segments"]) - _height_of(rounded)) / coils
        on_pitch = (0.0, 4 * slack) if is_length_chosen else (-slack / 5, slack / 5)
        changes: Changes = {"segments": (*rounded, SegmentSpec(active_coils=coils, pitch=short(pitch, *on_pitch)))}
        if "mean_diameter" in exact:
            changes["mean_diameter"] = short(exact["mean_diameter"], down * slack / 4, up * slack / 4)
        yield changes


def _height_of(segments: Iterable[SegmentSpec]) -> float:
    return sum(each.active_coils * each.pitch for each in segments)


def _roundings(requirements: DesignRequirements, found: Found, is_length_chosen: bool) -> Iterator[Changes]:
    spec, exact, slacks = requirements.spec, found.changes, dict(_slacks(requirements, found))
    is_length_chosen = is_length_chosen and spec.family == "compression"
    # The length of a progressive spring decides when its coils close, and so its loads.
    if is_length_chosen and requirements.objective != "length" and exact.get("pitch_law") in (None, "constant_rate"):
        slacks["free_length"] = CHOSEN_LENGTH_ADDED
    tried = []
    for reach in REACHES:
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
