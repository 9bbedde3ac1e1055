"""Sizing a torsion spring."""

import math
from collections.abc import Iterable

from coilwright.core.errors import Fault
from coilwright.core.maths.reals import ROUNDING, Real, Truth, where
from coilwright.families.helical.design.fields import Changes
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.sizers.sizer import Sizer
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.resolver import FEWEST_COILS
from coilwright.families.helical.model.spring import AnySpring
from coilwright.families.helical.model.torsion import formulas
from coilwright.families.helical.model.torsion.coil import Coil, bending_rate, bending_stress, diameter_for_rate
from coilwright.families.helical.model.torsion.installation import with_leg_wind_ups, with_lid_points
from coilwright.families.helical.model.torsion.model import TorsionSpring
from coilwright.families.helical.model.torsion.resolve import request_faults
from coilwright.families.helical.model.torsion.spec import TorsionSpec


class TorsionSizer(Sizer[TorsionSpec]):
    stepped_field, other_count_field = "body_coils", "active_coils"

    def __init__(self, requirements: DesignRequirements) -> None:
        super().__init__(requirements)
        spec = self.spec if self.line.free_angle is None else self.spec.replace(free_angle=self.line.free_angle)
        if spec.free_angle is not None:
            spec = with_leg_wind_ups(spec, spec.free_angle)
        self.spec = with_lid_points(spec, self._section_rate * spec.sections)

    def geometry(self, spring: AnySpring) -> Changes:
        return super().geometry(spring) | ({} if self.line.free_angle is None else {"free_angle": self.line.free_angle})

    def request_faults(self) -> Iterable[Fault]:
        yield from request_faults(self.spec)
        if self.spec.second_section is not None:
            yield Fault("/second_section", "conflict", "A designed double spring has equal sections. Remove this.")

    def coils_for(self, wire: Wire, mean_diameter: Real) -> Real:
        active = formulas.coils_for_rate(bending_rate(self.spec.model, wire, mean_diameter, 1.0), self._section_rate)
        return active - formulas.leg_coils(self.spec.leg_lengths, mean_diameter)

    def diameter_for(self, wire: Wire, coils: Real | None) -> Real:
        spec = self.spec
        if coils is None and spec.active_coils is not None:
            return diameter_for_rate(spec.model, wire, spec.active_coils, 0.0, self._section_rate)
        body = spec.body_coils if coils is None else coils
        assert body is not None
        return diameter_for_rate(spec.model, wire, body, spec.leg_lengths, self._section_rate)

    def build(self, wire: Wire, mean_diameter: Real, coils: Real | None) -> tuple[TorsionSpring, Truth]:
        spec = self.spec
        from_legs = formulas.leg_coils(spec.leg_lengths, mean_diameter)
        if coils is None:
            coils = spec.body_coils or (spec.active_coils or 0.0) - from_legs
        spring = TorsionSpring(spec, [Coil(spec, wire, mean_diameter, coils, spec.active_coils or coils + from_legs)])
        return spring, (coils >= FEWEST_COILS) & self.meets_rate(spring.rate)

    def widest_for_load(self, wire: Wire) -> Real:
        """The uncorrected bending stress does not depend on the coil, so the wire is either out or in."""
        stress = bending_stress(wire.section, self.line.heaviest / self.spec.sections)
        allowed = wire.allowables["torsion"].working / self.spec.needed_safety_factor
        return where(stress <= allowed * (1 + ROUNDING), math.inf, 0.0)

    @property
    def _section_rate(self) -> float:
        assert self.line.rate is not None
        return self.line.rate / self.spec.sections
