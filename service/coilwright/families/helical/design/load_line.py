"""The straight line of load against travel that best fits a request's requirements."""

import math
from dataclasses import dataclass
from itertools import combinations

from coilwright.core import ranges
from coilwright.core.errors import refuse
from coilwright.core.maths.reals import ROUNDING
from coilwright.core.units import ANGLE, FORCE, LENGTH, RATE, TORSION_RATE
from coilwright.families.helical.design.requirements import AGREEMENT, DesignRequirements
from coilwright.families.helical.model.compression import impact
from coilwright.families.helical.model.fitting import FittedLine, Reading, Slope, fit_line, slopes_between
from coilwright.families.helical.model.load_curve import StraightCurve
from coilwright.families.helical.model.measured import UNLOADED, reading_of, stated_rate
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.torsion.installation import with_leg_wind_ups
from coilwright.families.helical.model.torsion.spec import TorsionSpec

_TOO_FEW = {
    "compression": "two points with force and length, one with force and deflection, or two forces and stroke",
    "extension": "two points with force and length, one with force and deflection, or two forces and stroke",
    "torsion": "a point with torque and angle, two torques and stroke, two torques with leg_angle, or counterbalance",
}
_FREE_ANGLE_DECIMALS = 2


@dataclass(frozen=True)
class LoadLine:
    """Load = `preload` + `rate` × travel. Only an extension spring has a preload, its initial tension.

    None marks what the requirements leave to the search. Then `at_travel` or `at_length`, a load and
    its position, says what must still hold. `lightest` is the least load above zero. `free_angle` is
    the one that torques at leg angles imply.
    """

    rate: float | None
    preload: float | None
    free_length: float | None
    lightest: float
    heaviest: float
    at_travel: tuple[float, float] | None
    at_length: tuple[float, float] | None
    free_angle: float | None = None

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
            free_angle=self.free_angle,
        )


def load_line(requirements: DesignRequirements) -> LoadLine:
    """Raises `InvalidInputError` if the requirements are too few, or if no spring can meet them all."""
    spec = requirements.spec
    if isinstance(spec, TorsionSpec) and spec.free_angle is not None:
        spec = with_leg_wind_ups(spec, spec.free_angle)
    is_extension, direction = spec.family == "extension", _direction(spec)
    lid = spec.counterbalance if isinstance(spec, TorsionSpec) else None
    loads, by_travel, by_place = _readings(spec)
    free_length, stroke = spec.free_length, requirements.stroke
    preload = spec.initial_tension if is_extension else 0.0
    _refuse_slack_position(requirements, by_travel + by_place)
    if free_length is not None:
        by_travel += [each._replace(position=each.position - direction * free_length) for each in by_place]
        by_place = []
    if is_extension and stroke is not None and loads and min(loads).load == 0 < max(loads).load:
        # With no load an extension spring is free, but off its load line, which starts at the initial tension.
        by_travel.append(max(loads)._replace(position=stroke, pointer="/stroke"))
        stroke = None
    by_travel.sort(reverse=True)
    _refuse_wrong_side(requirements, by_travel, preload)

    slopes = [*_stroke_rate(loads, stroke), *([lid.wanted_rate] if lid else []), *stated_rate(spec)]
    if line := _fitted(spec, by_travel, by_place, slopes, preload):
        rate: float | None = line.rate
        by_travel, by_place = (
            [each._replace(load=intercept + line.rate * each.position) for each in series]
            for series, intercept in zip((by_travel, by_place), line.intercepts, strict=True)
        )
        if preload is None and by_travel:
            preload = max(line.intercepts[0], 0.0)
    elif requirements.value_of("shape") == "conical" and by_place:
        # A cone's rate is not constant anyway, so one load at a length will do. Its free length is then a choice.
        length = -by_place[0].position
        room = (requirements.value_of("max_free_length") or math.inf) * (1 - AGREEMENT) - length
        rate = by_place[0].load / (min(length, room if room > 0 else length) * requirements.trial_travel)
    elif is_extension and preload is None and by_travel and by_travel[0].position > 0:
        rate = None
    else:
        raise refuse("missing", f"The requirements do not fix a rate. Give {_TOO_FEW[spec.family]}.", "/points")

    free_angle = None
    if rate is not None and preload is not None and by_place:
        free_at = direction * (by_place[0].position - (by_place[0].load - preload) / rate)
        if isinstance(spec, TorsionSpec):
            free_angle = _free_angle(spec, by_place[0], free_at)
            spec = with_leg_wind_ups(spec, free_angle)
        else:
            free_length = _free_length(requirements, by_place[0], free_at)
    at_positions = _loads_at_positions(requirements, spec, rate, preload, free_length)
    given = [each.load for each in loads]
    # The search rules out wires by the heaviest load, so that must be one which the nominal spring carries.
    fitted = {each.pointer: each.load for each in by_travel + by_place}
    nominal = [fitted.get(each.pointer, each.load) for each in loads]
    if rate is not None and (struck := spec.impact):
        at_positions.append(float(impact.force_of(struck, StraightCurve(rate), None)))
    if lid:
        at_positions.append(lid.closed_torque / lid.spring_count)
    if not any(given + at_positions):
        raise refuse("missing", "A design needs a load to carry. Give at least one point with one.", "/points")
    return LoadLine(
        rate=rate,
        preload=preload,
        free_length=free_length,
        lightest=min(filter(None, given + at_positions)),
        heaviest=max(nominal + at_positions),
        at_travel=by_travel[0][:2] if by_travel else None,
        at_length=(by_place[0].load, direction * by_place[0].position) if by_place and free_angle is None else None,
        free_angle=free_angle,
    )


def _direction(spec: Spec) -> int:
    """Whether the load raises or lowers the length, or the angle between the legs."""
    if isinstance(spec, TorsionSpec):
        return spec.winding_sign
    return 1 if spec.family == "extension" else -1


def _readings(spec: Spec) -> tuple[list[Reading], list[Reading], list[Reading]]:
    """All the loads, then those required at a travel, then those at a length or a leg angle, heaviest first."""
    loads, by_travel, by_place = [], [], []
    for number, point in enumerate(spec.points):
        if spec.load_of(point) is None:
            continue
        loads.append(reading := reading_of(spec, point, 0.0)._replace(pointer=f"/points/{number}"))
        travel = point.deflection if point.angle is None else point.angle
        place = point.length if point.leg_angle is None else point.leg_angle
        if travel is not None:
            by_travel.append(reading._replace(position=travel))
        elif place is not None:
            by_place.append(reading._replace(position=_direction(spec) * place))
    return loads, by_travel, sorted(by_place, reverse=True)


def _refuse_slack_position(requirements: DesignRequirements, readings: list[Reading]) -> None:
    """Only EN 13906 lets an extension spring be wound with no initial tension."""
    if requirements.spec.family != "extension" or requirements.spec.rules.european_geometry:
        return
    for reading in readings:
        if not reading.load:
            detail = (
                "An extension spring pulls with its initial tension as soon as it moves, so no position has zero "
                "force. Remove this point, and give free_length if its length matters."
            )
            raise refuse("conflict", detail, reading.pointer)


def _refuse_wrong_side(requirements: DesignRequirements, by_travel: list[Reading], preload: float | None) -> None:
    for load, travel, tolerance, pointer in by_travel:
        if travel < -ROUNDING:
            side = "longer" if requirements.spec.family == "compression" else "shorter"
            raise refuse("conflict", f"This length is {side} than free_length. Change one of them.", pointer)
        if preload is not None and travel <= ROUNDING and load - tolerance > preload * (1 + ROUNDING):
            detail = "A spring gives no such load in its free position. Give the position that it is moved to."
            if requirements.spec.family == "torsion":
                detail += " Angles count from free; if you know only the angle between two torques, give stroke."
            raise refuse("conflict", detail, pointer)


def _stroke_rate(loads: list[Reading], stroke: float | None) -> list[Slope]:
    if stroke is None:
        return []
    if len({each.load for each in loads}) < 2:
        raise refuse("missing", "A stroke runs between two different loads. Give both in points.", "/stroke")
    light, heavy = min(loads), max(loads)
    return [Slope((heavy.load - light.load) / stroke, (heavy.tolerance + light.tolerance) / stroke, "/stroke")]


def _fitted(
    spec: Spec, by_travel: list[Reading], by_place: list[Reading], slopes: list[Slope], preload: float | None
) -> FittedLine | None:
    """The line that meets every requirement within its tolerance, or None if they do not fix a rate."""
    # Lightest first, so that the rate between two points has the heavier one's pointer.
    series = [Reading(preload, 0.0)] if preload is not None else []
    series += by_travel[::-1]
    for readings in (series, by_place[::-1]):
        for first, second in combinations(readings, 2):
            apart = abs(first.load - second.load) - first.tolerance - second.tolerance
            if first.position == second.position and apart > ROUNDING * second.load:
                raise refuse("conflict", "Two different loads are required at one position. Move one.", second.pointer)
    if (line := fit_line(series, by_place, slopes=slopes)) is None:
        return None
    implied = [*reversed([*slopes_between(series), *slopes_between(by_place[::-1])]), *slopes]
    kind = TORSION_RATE if spec.family == "torsion" else RATE
    if not ranges.RATE.low <= line.rate <= ranges.RATE.high:
        detail = (
            f"This needs a rate of {kind.show(line.rate, spec.units)}, which no spring has: the load must grow as "
            "the spring is moved further from free. Check the loads against their positions."
        )
        raise refuse("conflict", detail, min(implied, key=lambda each: abs(each.rate - line.rate)).pointer)
    if not line.meets_all:
        one, other = _furthest_apart([each for each in implied if each.pointer])
        detail = (
            f"This needs a rate of {kind.show(other.rate, spec.units)}, but {one.pointer} needs "
            f"{kind.show(one.rate, spec.units)}, and no spring meets both within their tolerances. Change one, "
            "or widen a tolerance."
        )
        if spec.family == "compression" and len(by_travel + by_place) > 2:
            detail += " If the rate is meant to rise, set characteristic to progressive."
        raise refuse("conflict", detail, other.pointer)
    if preload is None and by_travel and line.intercepts[0] < 0:
        untensioned = fit_line([UNLOADED, *series], by_place, slopes=slopes)
        if untensioned and untensioned.meets_all:
            return untensioned
        detail = (
            f"This needs an initial tension of {FORCE.show(line.intercepts[0], spec.units)}, and it cannot be "
            "negative. Raise the lighter load, or shorten the deflections."
        )
        raise refuse("conflict", detail, by_travel[0].pointer)
    return line


def _furthest_apart(rates: list[Slope]) -> tuple[Slope, Slope]:
    """Two rates whose tolerances do not overlap, under different pointers if there are such."""

    def gap(pair: tuple[Slope, Slope]) -> tuple[bool, bool, float]:
        first, second = pair
        apart = abs(first.rate - second.rate) - first.tolerance - second.tolerance
        return apart > 0, first.pointer != second.pointer, apart

    return max(combinations(rates, 2), key=gap, default=(rates[0], rates[0]))


def _free_angle(spec: TorsionSpec, reading: Reading, free_at: float) -> float:
    free_angle = round(free_at, _FREE_ANGLE_DECIMALS) + 0.0
    if not 0 <= free_angle <= ranges.ANGLE.high:
        detail = (
            f"This needs a free angle of {ANGLE.show(free_angle, spec.units)}. Check the torques, or change every "
            "leg_angle by whole turns of 360 to bring that between 0 and 360."
        )
        raise refuse("conflict", detail, f"{reading.pointer}/leg_angle")
    return free_angle


def _free_length(requirements: DesignRequirements, reading: Reading, free_length: float) -> float:
    if free_length <= 0:
        detail = (
            f"This needs a free length of {LENGTH.show(free_length, requirements.spec.units)}. "
            "Raise the initial tension or the lengths."
        )
        raise refuse("conflict", detail, reading.pointer)
    return free_length


def _loads_at_positions(
    requirements: DesignRequirements, spec: Spec, rate: float | None, preload: float | None, free_length: float | None
) -> list[float]:
    """The loads at the points that give only a position, where the line already says what they are."""
    loads = []
    for number, point in enumerate(spec.points):
        if point.load is not None:
            continue
        travel = point.deflection if point.angle is None else point.angle
        if point.length is not None and free_length is not None:
            travel = (point.length - free_length) * _direction(spec)
            _refuse_wrong_side(requirements, [Reading(0.0, travel, pointer=f"/points/{number}")], None)
        elif point.length is not None and spec.family == "compression":
            detail = "A length alone means nothing until the free length is fixed. Give its force, or free_length."
            raise refuse("missing", detail, f"/points/{number}/force")
        elif point.leg_angle is not None and travel is None:
            detail = "A leg angle alone means nothing until the free angle is fixed. Give its torque, or free_angle."
            raise refuse("missing", detail, f"/points/{number}/torque")
        if travel is not None and rate is not None and preload is not None:
            loads.append(preload + rate * travel)
    return loads
