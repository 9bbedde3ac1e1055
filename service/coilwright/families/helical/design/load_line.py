"""The straight line of load against travel that a request's requirements fix."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from coilwright.core import ranges
from coilwright.core.errors import Fault, InvalidInputError, refuse
from coilwright.core.maths.reals import ROUNDING
from coilwright.core.units import FORCE, LENGTH, RATE, TORSION_RATE
from coilwright.families.helical.design.requirements import AGREEMENT, DesignRequirements
from coilwright.families.helical.model.compression import impact
from coilwright.families.helical.model.load_curve import StraightCurve
from coilwright.families.helical.model.torsion.spec import TorsionSpec

_TOO_FEW = {
    "compression": "two points with force and length, one with force and deflection, or two forces and stroke",
    "extension": "two points with force and length, one with force and deflection, or two forces and stroke",
    "torsion": "a point with torque and angle, or two torques and stroke",
}


class _Anchor(NamedTuple):
    load: float
    position: float
    pointer: str


@dataclass(frozen=True)
class LoadLine:
    """Load = `preload` + `rate` × travel. Only an extension spring has a preload, its initial tension.

    None marks what the requirements leave to the search. Then `at_travel` or `at_length`, a load and
    its position, says what must still hold. `lightest` is the least load above zero.
    """

    rate: float | None
    preload: float | None
    free_length: float | None
    lightest: float
    heaviest: float
    at_travel: tuple[float, float] | None
    at_length: tuple[float, float] | None

    def scaled(self, share: float) -> "LoadLine":
        """The line of a spring that gives this share of every load."""
        return LoadLine(
            rate=self.rate and self.rate * share,
            preload=self.preload and self.preload * share,
            free_length=self.free_length,
            lightest=self.lightest * share,
            heaviest=self.heaviest * share,
            at_travel=self.at_travel and (self.at_travel[0] * share, self.at_travel[1]),
            at_length=self.at_length and (self.at_length[0] * share, self.at_length[1]),
        )


def load_line(requirements: DesignRequirements) -> LoadLine:
    """Raises `InvalidInputError` if the requirements are too few or contradict each other."""
    spec = requirements.spec
    is_extension = spec.family == "extension"
    loads, by_travel, by_length = _anchors(requirements)
    free_length: float | None = spec.free_length
    preload: float | None = spec.initial_tension if is_extension else 0.0
    direction = 1 if is_extension else -1
    _refuse_slack_position(requirements, by_travel + by_length)
    if free_length is not None:
        by_travel += [each._replace(position=direction * (each.position - free_length)) for each in by_length]
        by_length = []
    if is_extension and requirements.stroke is not None and 0 in loads and max(loads) > 0:
        # With no load an extension spring is free, but off its load line, which starts at the initial tension.
        by_travel.append(_Anchor(max(loads), requirements.stroke, "/stroke"))
        requirements = requirements.changed({"stroke": None})
    by_travel.sort(reverse=True)
    _refuse_wrong_side(requirements, by_travel, preload)

    rate = _agreed_rate(requirements, _rates(requirements, loads, by_travel, by_length, preload))
    if rate is None and requirements.value_of("shape") == "conical" and by_length:
        # A cone's rate is not constant anyway, so one load at a length will do. Its free length is then a choice.
        load, length, _ = by_length[0]
        room = (requirements.value_of("max_free_length") or math.inf) * (1 - AGREEMENT) - length
        rate = load / (min(length, room if room > 0 else length) * requirements.trial_travel)
    if rate is None and not (is_extension and preload is None and by_travel and by_travel[0].position > 0):
        raise refuse("missing", f"The requirements do not fix a rate. Give {_TOO_FEW[spec.family]}.", "/points")
    if rate is not None and preload is None and by_travel:
        preload = _initial_tension(requirements, by_travel[0], rate)
    if rate is not None and preload is not None and by_length:
        free_length = _free_length(requirements, by_length[0], (by_length[0].load - preload) / rate * direction)
    known = loads + _loads_at_positions(requirements, rate, preload, free_length)
    if rate is not None and (struck := spec.impact):
        known.append(float(impact.force_of(struck, StraightCurve(rate), None)))
    if not any(known):
        raise refuse("missing", "A design needs a load to carry. Give at least one point with one.", "/points")
    return LoadLine(
        rate=rate,
        preload=preload,
        free_length=free_length,
        lightest=min(filter(None, known)),
        heaviest=max(known),
        at_travel=by_travel[0][:2] if by_travel else None,
        at_length=by_length[0][:2] if by_length else None,
    )


def _anchors(requirements: DesignRequirements) -> tuple[list[float], list[_Anchor], list[_Anchor]]:
    """All the loads, then those required at a travel, then those at a length, heaviest first."""
    spec, loads, by_travel, by_length = requirements.spec, [], [], []
    for number, point in enumerate(spec.points):
        load = spec.load_of(point) if isinstance(spec, TorsionSpec) else point.force
        travel = point.deflection if point.angle is None else point.angle
        if load is None:
            continue
        loads.append(load)
        if point.length is not None:
            by_length.append(_Anchor(load, point.length, f"/points/{number}"))
        elif travel is not None:
            by_travel.append(_Anchor(load, travel, f"/points/{number}"))
    return loads, by_travel, sorted(by_length, reverse=True)


def _refuse_slack_position(requirements: DesignRequirements, anchors: list[_Anchor]) -> None:
    """Only EN 13906 lets an extension spring be wound with no initial tension."""
    if requirements.spec.family != "extension" or requirements.spec.rules.european_geometry:
        return
    for anchor in anchors:
        if not anchor.load:
            detail = (
                "An extension spring pulls with its initial tension as soon as it moves, so no position has zero "
                "force. Remove this point, and give free_length if its length matters."
            )
            raise refuse("conflict", detail, anchor.pointer)


def _refuse_wrong_side(requirements: DesignRequirements, by_travel: list[_Anchor], preload: float | None) -> None:
    for load, travel, pointer in by_travel:
        if travel < -ROUNDING:
            side = "longer" if requirements.spec.family == "compression" else "shorter"
            raise refuse("conflict", f"This length is {side} than free_length. Change one of them.", pointer)
        if preload is not None and travel <= ROUNDING and load > preload * (1 + AGREEMENT):
            detail = "A spring gives no such load in its free position. Give the position that it is moved to."
            if requirements.spec.family == "torsion":
                detail += " Angles count from free; if you know only the angle between two torques, give stroke."
            raise refuse("conflict", detail, pointer)


def _rates(
    requirements: DesignRequirements,
    loads: list[float],
    by_travel: list[_Anchor],
    by_length: list[_Anchor],
    preload: float | None,
) -> list[tuple[float, str]]:
    """The rate that each requirement implies, with its pointer."""
    spec = requirements.spec
    direction = 1 if spec.family == "extension" else -1
    rates = _slopes([each._replace(position=direction * each.position) for each in by_length[::-1]])
    if preload is None:
        rates += _slopes(by_travel[::-1])
    else:
        rates += [((load - preload) / travel, at) for load, travel, at in by_travel if travel > ROUNDING]
    if requirements.stroke is not None:
        if len(set(loads)) < 2:
            raise refuse("missing", "A stroke runs between two different loads. Give both in points.", "/stroke")
        rates.append(((max(loads) - min(loads)) / requirements.stroke, "/stroke"))
    if spec.rate is not None:
        rates.append((spec.rate, "/rate"))
    return rates


def _slopes(anchors: list[_Anchor]) -> list[tuple[float, str]]:
    """From the lightest anchor to each other one, heaviest first."""
    slopes = []
    for load, position, pointer in anchors[:0:-1]:
        rise, run = load - anchors[0].load, position - anchors[0].position
        if run:
            slopes.append((rise / run, pointer))
        elif rise:
            raise refuse("conflict", "Two different loads are required at one position. Move one.", pointer)
    return slopes


def _agreed_rate(requirements: DesignRequirements, rates: list[tuple[float, str]]) -> float | None:
    if not rates:
        return None
    spec, (first, source) = requirements.spec, rates[0]
    kind = TORSION_RATE if spec.family == "torsion" else RATE
    faults = []
    for rate, pointer in rates:
        if not ranges.RATE.low <= rate <= ranges.RATE.high:
            detail = (
                f"This needs a rate of {kind.show(rate, spec.units)}, which no spring has: the load must grow as "
                "the spring is moved further from free. Check the loads against their positions."
            )
            faults.append(Fault(pointer, "conflict", detail))
        elif first > 0 and not math.isclose(rate, first, rel_tol=AGREEMENT):
            detail = (
                f"This needs a rate of {kind.show(rate, spec.units)}, but {source} needs "
                f"{kind.show(first, spec.units)}. Change one, or give only its load."
            )
            faults.append(Fault(pointer, "conflict", detail))
    if faults:
        raise InvalidInputError(faults)
    return first


def _initial_tension(requirements: DesignRequirements, anchor: _Anchor, rate: float) -> float:
    tension = anchor.load - rate * anchor.position
    if tension < -AGREEMENT * anchor.load:
        detail = (
            f"This needs an initial tension of {FORCE.show(tension, requirements.spec.units)}, "
            "and it cannot be negative. "
            "Raise the lighter load, or shorten the deflections."
        )
        raise refuse("conflict", detail, anchor.pointer)
    return max(tension, 0.0)


def _free_length(requirements: DesignRequirements, anchor: _Anchor, signed_travel: float) -> float:
    free_length = anchor.position - signed_travel
    if free_length <= 0:
        detail = (
            f"This needs a free length of {LENGTH.show(free_length, requirements.spec.units)}. "
            "Raise the initial tension or the lengths."
        )
        raise refuse("conflict", detail, anchor.pointer)
    return free_length


def _loads_at_positions(
    requirements: DesignRequirements, rate: float | None, preload: float | None, free_length: float | None
) -> list[float]:
    """The loads at the points that give only a position, where the line already says what they are."""
    spec, loads = requirements.spec, []
    for number, point in enumerate(spec.points):
        if point.load is not None:
            continue
        travel = point.deflection if point.angle is None else point.angle
        if point.length is not None and free_length is not None:
            travel = (point.length - free_length) * (1 if spec.family == "extension" else -1)
            _refuse_wrong_side(requirements, [_Anchor(0.0, travel, f"/points/{number}")], None)
        elif point.length is not None and spec.family == "compression":
            detail = "A length alone means nothing until the free length is fixed. Give its force, or free_length."
            raise refuse("missing", detail, f"/points/{number}/force")
        if travel is not None and rate is not None and preload is not None:
            loads.append(preload + rate * travel)
    return loads
