"""Sizing a compression spring."""

import math
from collections.abc import Iterable
from copy import copy
from functools import reduce
from typing import Any, Self

from coilwright.core.checks.acceptance import accepts
from coilwright.core.errors import Fault
from coilwright.core.maths.reals import ROUNDING, Real, Truth, maximum, minimum
from coilwright.core.units import INCH
from coilwright.families.helical.design.fields import Changes
from coilwright.families.helical.design.sizers.sizer import Sizer
from coilwright.families.helical.model import shear
from coilwright.families.helical.model.compression import impact
from coilwright.families.helical.model.compression.cylinder import CylindricalSpring, solid_length_of
from coilwright.families.helical.model.compression.faults import shape_faults
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.compression.parts import factors_at, gap_sum_of
from coilwright.families.helical.model.compression.spec import CompressionSpec
from coilwright.families.helical.model.load_curve import StraightCurve
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.resolver import FEWEST_COILS, LONGEST, axial_point_faults

# A free length that we choose is rounded up to this, so that its margins survive being written down.
_LENGTH_GRAIN = {"metric": 0.001, "us": 0.0001 * INCH}
# The curvature factors have a pole at an index of 1.
_NARROWINGS, _LOWEST_INDEX = 3, 2.0


class CompressionSizer(Sizer[CompressionSpec]):
    stepped_field, other_count_field = "active_coils", "total_coils"

    def request_faults(self) -> Iterable[Fault]:
        spec = self.spec
        yield from axial_point_faults(spec.points)
        yield from shape_faults(spec)
        if spec.segments or spec.shape not in ("cylindrical", "conical"):
            detail = "Design searches cylinders and cones only. Analyse a spring of this shape, and ask for remedies."
            yield Fault("/segments" if spec.segments else "/shape", "conflict", detail)
        if spec.total_coils is not None:
            fewest = spec.active_coils or spec.end_rule.inactive_coils + FEWEST_COILS
            if spec.total_coils < fewest:
                yield Fault("/total_coils", "conflict", "total_coils must hold the active coils and the end coils.")

    def coils_for(self, wire: Wire, mean_diameter: Real) -> Real:
        return shear.coils_for_rate(shear.rate_of(wire, mean_diameter, 1.0), self._rate)

    def diameter_for(self, wire: Wire, coils: Real | None) -> Real:
        return shear.diameter_for_rate(wire, self.active_coils(coils), self._rate)

    def build(self, wire: Wire, mean_diameter: Real, coils: Real | None) -> tuple[CompressionSpring, Truth]:
        active = self.active_coils(coils)
        spring, exists = self.build_to_length(
            wire, mean_diameter, active, self.free_length_for(wire, mean_diameter, active)
        )
        return spring, exists & self.meets_rate(spring.rate)

    def build_to_length(
        self, wire: Wire, mean_diameter: Real, active: Real, free_length: Real
    ) -> tuple[CompressionSpring, Truth]:
        spring = CylindricalSpring(self.spec, wire, mean_diameter, active, self.total_coils(active), free_length)
        return spring, (free_length > spring.solid_length * (1 + ROUNDING)) & (free_length <= LONGEST)

    def free_length_for(self, wire: Wire, mean_diameter: Real, active: Real) -> Real:
        if self.line.free_length:
            return self.line.free_length
        solid = solid_length_of(self.spec, wire, mean_diameter, self.total_coils(active))
        return self._shortest_free_length(wire, mean_diameter, active, solid)

    def total_coils(self, active: Real) -> Real:
        return self.spec.total_coils or active + self.spec.end_rule.inactive_coils

    def for_share(self, share: Any) -> Self:
        """The sizer of a spring that carries this share of every load, or of one for each of an array of shares."""
        sizer = copy(self)
        sizer.line = self.line.scaled(share)
        return sizer

    def widest_for_load(self, wire: Wire) -> Real:
        """A narrower coil has a higher curvature factor, so the factor at one bound gives a closer one."""
        spec, load = self.spec, self.line.heaviest * (1 - 2 * self.rate_slack)
        widest = at_work = shear.widest_coil(spec, wire, load)
        at_solid: Real = math.inf
        if spec.travel_limit and not any(
            accepts(spec.accept, code) for code in ("travel_above_limit", "solid_stress_above_allowable")
        ):
            least_solid_force = load / spec.travel_limit / wire.modulus_share
            allowed = wire.allowables[spec.modes[0]].solid
            at_solid = allowed / shear.uncorrected_stress(wire.section, 1.0, least_solid_force)
        for _ in range(_NARROWINGS):
            factors = factors_at(spec, wire.section, maximum(widest / wire.section.radial, _LOWEST_INDEX))
            widest = minimum(at_work / factors.judged, at_solid / factors.static)
        return widest

    def further_geometry(self, spring: CompressionSpring) -> Changes:
        return {"free_length": spring.free_length}

    @property
    def _rate(self) -> float:
        assert self.line.rate is not None
        return self.line.rate

    def active_coils(self, coils: Real | None) -> Real:
        spec = self.spec
        if coils is not None:
            return coils
        return spec.active_coils or (spec.total_coils or 0.0) - spec.end_rule.inactive_coils

    def _shortest_free_length(self, wire: Wire, mean_diameter: Real, active: Real, solid: Real) -> Real:
        """Any longer would only raise the stress at solid and the risk of buckling."""
        spec = self.spec
        rate = shear.rate_of(wire, mean_diameter, active)
        # Read from the points, not the load line, from which they may differ by their rounding.
        force = max((point.force or 0.0 for point in spec.points if point.deflection is None), default=0.0)
        deflection = maximum(force / rate, max((point.deflection or 0.0 for point in spec.points), default=0.0))
        if spec.impact:
            deflection = maximum(deflection, impact.force_of(spec.impact, StraightCurve(rate), None) / rate)
        return self.length_with_margins(solid, deflection, gap_sum_of(spec, wire.section.axial, mean_diameter, active))

    def length_with_margins(self, solid: Real, deflection: Real, gap_sum: Real | None) -> Real:
        spec = self.spec
        wanted = {
            "travel_above_limit": solid + deflection / (spec.travel_limit or 1.0),
            "clash_allowance_low": maximum(
                (solid + deflection) / (1 - (spec.clash_limit or 0.0)),
                solid + deflection + (0.0 if gap_sum is None else gap_sum),
            ),
        }
        # A margin whose warning is accepted is still kept, as far as there is room for it.
        room = max((spec.max_free_length or math.inf) - _LENGTH_GRAIN[spec.units], 0.0)
        kept = (minimum(length, room) if accepts(spec.accept, code) else length for code, length in wanted.items())
        length = reduce(maximum, kept, solid + deflection)
        grain = _LENGTH_GRAIN[spec.units]
        return -(-length * (1 + ROUNDING) // grain) * grain
