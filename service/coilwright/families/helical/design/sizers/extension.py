"""Sizing an extension spring, whose initial tension and hook height give the load line two more freedoms."""

from collections.abc import Iterable

from coilwright.core.checks.acceptance import accepts
from coilwright.core.errors import Fault
from coilwright.core.maths.reals import ROUNDING, Real, Truth, maximum, minimum, ratio, sqrt, where
from coilwright.families.helical.design.fields import Changes
from coilwright.families.helical.design.sizers.sizer import Sizer
from coilwright.families.helical.model import shear
from coilwright.families.helical.model.extension.model import (
    ExtensionSpring,
    body_length_of,
    hook_coils_of,
    tension_range_of,
    usual_free_length,
)
from coilwright.families.helical.model.extension.resolve import TIGHTEST_BEND
from coilwright.families.helical.model.extension.spec import ENDS_OF_ANY_HEIGHT, ExtensionSpec
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.resolver import LONGEST, axial_point_faults

# A loop can be drawn up this much above its usual height (EN 13906-2 lets a full loop stand 1.1 ID).
_TALLEST_LOOP = 1.1
# The tension is kept this share of its range away from either end of it.
_TENSION_MARGIN = 0.01
_BISECTIONS = 24


class ExtensionSizer(Sizer[ExtensionSpec]):
    stepped_field, other_count_field = "body_coils", "active_coils"

    def request_faults(self) -> Iterable[Fault]:
        return axial_point_faults(self.spec.points)

    def coils_for(self, wire: Wire, mean_diameter: Real) -> Real:
        if length := self._length_to_fill:
            room = length - usual_free_length(self.spec, wire, mean_diameter, 0.0)
            return room / body_length_of(self.spec, wire, mean_diameter, 0.0) - 1
        active = ratio(shear.rate_of(wire, mean_diameter, 1.0), self._rate_needed(wire, mean_diameter))
        return active - hook_coils_of(self.spec, wire)

    def diameter_for(self, wire: Wire, coils: Real | None) -> Real:
        active, body = self._counts(wire, coils)
        if self.line.rate is not None:
            return shear.diameter_for_rate(wire, active, self.line.rate)
        # The tension and the hooks both depend on the diameter. `build` takes up the last error.
        low, high = wire.section.radial, wire.section.radial * 100
        for _ in range(_BISECTIONS):
            middle = sqrt(low * high)
            too_narrow = self.coils_for(wire, middle) > body
            low, high = where(too_narrow, middle, low), where(too_narrow, high, middle)
        return low if self._length_to_fill else high

    def build(self, wire: Wire, mean_diameter: Real, coils: Real | None) -> tuple[ExtensionSpring, Truth]:
        spec, line = self.spec, self.line
        active, body = self._counts(wire, coils)
        rate = shear.rate_of(wire, mean_diameter, active)
        body_length = body_length_of(spec, wire, mean_diameter, body)
        usual = usual_free_length(spec, wire, mean_diameter, body_length)
        tension = self._tension(wire, mean_diameter, rate, usual)
        free_length = line.free_length or usual
        if line.free_length is None and line.at_length is not None:
            load, length = line.at_length
            free_length = length - (load - tension) / rate

        possible = self.meets_rate(rate) & (tension >= 0) & (free_length >= usual * (1 - ROUNDING))
        possible &= free_length <= LONGEST
        if spec.ends not in ENDS_OF_ANY_HEIGHT:
            possible &= free_length <= (body_length + (usual - body_length) * _TALLEST_LOOP) * (1 + ROUNDING)
        for radius, size in ((spec.hook_radius, wire.section.radial), (spec.bend_radius, wire.section.axial)):
            if radius is not None:
                possible &= radius >= size * TIGHTEST_BEND
        for point in spec.points:
            if point.length is not None:
                possible &= point.length >= free_length * (1 - ROUNDING)
        possible &= tension <= line.lightest * (1 + ROUNDING)
        return ExtensionSpring(spec, wire, mean_diameter, active, body, free_length, tension), possible

    def widest_for_load(self, wire: Wire) -> Real:
        """The least tension that can be wound falls as the coil widens. If it is too much even then, none will do."""
        widest = minimum(shear.widest_coil(self.spec, wire, self.line.heaviest), self.diameter_range(wire)[1])
        if accepts(self.spec.accept, "initial_tension_out_of_range"):
            return widest
        most_tension = self.line.lightest if self.line.preload is None else self.line.preload
        return where(tension_range_of(self.spec, wire, widest)[0] <= most_tension * (1 + ROUNDING), widest, 0.0)

    def further_geometry(self, spring: ExtensionSpring) -> Changes:
        return {"free_length": spring.free_length, "initial_tension": spring.initial_tension}

    @property
    def _length_to_fill(self) -> float | None:
        """With the rate left open, a free length and the usual hooks fix the coils, and the tension gives the load."""
        is_fixed = self.line.rate is None and self.spec.hook and self.spec.ends not in ENDS_OF_ANY_HEIGHT
        return self.line.free_length if is_fixed else None

    def _counts(self, wire: Wire, coils: Real | None) -> tuple[Real, Real]:
        """Active coils, then body coils."""
        from_hooks = hook_coils_of(self.spec, wire)
        if coils is not None:
            return coils + from_hooks, coils
        active, body = self.spec.active_coils, self.spec.body_coils
        return active or (body or 0.0) + from_hooks, body or (active or 0.0) - from_hooks

    def _rate_needed(self, wire: Wire, mean_diameter: Real) -> Real:
        if self.line.rate is not None:
            return self.line.rate
        assert self.line.at_travel is not None
        load, travel = self.line.at_travel
        return maximum(load - self._middle_tension(wire, mean_diameter), 0.0) / travel

    def _middle_tension(self, wire: Wire, mean_diameter: Real) -> Real:
        low, high = tension_range_of(self.spec, wire, mean_diameter)
        return minimum((low + high) / 2, self.line.lightest * (1 - _TENSION_MARGIN))

    def _tension(self, wire: Wire, mean_diameter: Real, rate: Real, usual_length: Real) -> Real:
        """What the load line dictates; else what gives the usual hooks; else the middle of the range."""
        line = self.line
        if line.preload is not None:
            return line.preload
        if line.at_travel is not None:
            return line.at_travel[0] - rate * line.at_travel[1]
        if line.at_length is None:
            return self._middle_tension(wire, mean_diameter)
        low, high = tension_range_of(self.spec, wire, mean_diameter)
        with_usual_hooks = line.at_length[0] - rate * (line.at_length[1] - usual_length)
        return maximum(with_usual_hooks, low + (high - low) * _TENSION_MARGIN)
