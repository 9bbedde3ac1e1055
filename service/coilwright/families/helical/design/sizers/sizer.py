"""What the search and the hand procedures need from a family. Every method takes floats or arrays."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Any, ClassVar, Generic, cast

from coilwright.core.checks.acceptance import accepts
from coilwright.core.errors import Fault, InvalidInputError
from coilwright.core.maths.reals import ROUNDING, Real, Truth, maximum, minimum, where
from coilwright.core.units import LENGTH
from coilwright.families.helical.design.fields import Changes
from coilwright.families.helical.design.load_line import LoadLine, load_line
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.field_groups import DIAMETER_FIELDS
from coilwright.families.helical.model.checks.proportions import LOWEST_MADE_INDEX
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.resolver import limit_faults, mean_diameter_from, read_section
from coilwright.families.helical.model.spring import AnySpring, SpecT

# How far beyond the preferred range a coil is still worth trying.
HIGHEST_SEARCHED_INDEX = 25.0


class Sizer(ABC, Generic[SpecT]):
    # The coil count that the search steps, and the other one that a request may give.
    stepped_field: ClassVar[str]
    other_count_field: ClassVar[str]
    # What a candidate costs to judge, against a plain one.
    effort: float = 1.0

    def __init__(self, requirements: DesignRequirements) -> None:
        self.spec = spec = cast(SpecT, requirements.spec)
        faults = [*limit_faults(spec), *self.request_faults(), *self._contradictions()]
        searches_wire = spec.wire_shape == "round" and spec.wire_diameter is None
        section = read_section(spec.replace(wire_diameter=1.0) if searches_wire else spec, faults)
        if requirements.wire_diameters and not searches_wire:
            detail = "The request fixes the wire, so there are no sizes to search. Remove one or the other."
            faults.append(Fault("/wire_diameters", "conflict", detail))
        if faults:
            raise InvalidInputError(faults)
        self.section = None if searches_wire else section
        self.line = self.find_line(requirements).scaled(requirements.load_share)
        self.rate_slack = requirements.rate_slack
        self.diameter_field = next(iter(spec.given(DIAMETER_FIELDS)), None)
        self.has_coils = bool(spec.given((self.stepped_field, self.other_count_field)))

    @abstractmethod
    def request_faults(self) -> Iterable[Fault]:
        """The family's own faults that no geometry could fix."""

    @abstractmethod
    def coils_for(self, wire: Wire, mean_diameter: Real) -> Real:
        """The stepped count that meets the load line. It falls as the diameter grows."""

    @abstractmethod
    def diameter_for(self, wire: Wire, coils: Real | None) -> Real:
        """The mean diameter that meets the load line. With None for `coils`, at the spec's own count."""

    @abstractmethod
    def build(self, wire: Wire, mean_diameter: Real, coils: Real | None) -> tuple[AnySpring, Truth]:
        """The spring, and whether it is one that can exist. With None for `coils`, at the spec's own count."""

    @abstractmethod
    def widest_for_load(self, wire: Wire) -> Real:
        """A mean diameter above which the wire is sure not to suit the loads."""

    def find_line(self, requirements: DesignRequirements) -> LoadLine:
        return load_line(requirements)

    def rounds(self) -> list[list[Changes]]:
        """The changes to the request for each pass of the search, where there is more to choose than it steps.

        They come in rounds, and the first round that gives a spring is the last.
        """
        return [[{}]]

    def coil_range(self, wire: Wire) -> tuple[Real, Real]:
        """The least and the most of the stepped count that are worth trying."""
        narrowest, widest = self.diameter_range(wire)
        widest = minimum(widest, self.widest_for_load(wire))
        fewest = where(narrowest <= widest * (1 + ROUNDING), self.coils_for(wire, widest), math.inf)
        return fewest, minimum(self.coils_for(wire, narrowest), self.most_stacked_coils(wire))

    def most_stacked_coils(self, wire: Wire) -> Real:
        """A count above which the wire alone, stacked, is longer than some length that it must fit in."""
        limits = (self.spec.max_solid_length, self.spec.max_free_length, self.spec.max_body_length)
        lengths = [self.line.free_length, *limits, *(point.length for point in self.spec.points)]
        return min(filter(None, lengths), default=math.inf) / wire.section.axial

    def further_geometry(self, spring: Any) -> Changes:
        """What `build` chose, beyond the diameter and the coils."""
        return {}

    def fixed_diameter(self, wire: Wire) -> Real | None:
        if self.diameter_field is None:
            return None
        return mean_diameter_from(self.diameter_field, getattr(self.spec, self.diameter_field), wire.section.radial)

    def diameter_range(self, wire: Wire) -> tuple[Real, Real]:
        """The mean diameters that the index and the limits on the free coil allow."""
        spec, size = self.spec, wire.section.radial
        lowest, highest = spec.index_range
        if accepts(spec.accept, "spring_index_out_of_range"):
            lowest, highest = min(lowest, LOWEST_MADE_INDEX), max(highest, HIGHEST_SEARCHED_INDEX)
        low, high = (spec.min_spring_index or lowest) * size, (spec.max_spring_index or highest) * size
        play = 0.0 if accepts(spec.accept, "shaft_clearance_low") else spec.min_shaft_clearance_fraction or 0.0
        shaft = spec.shaft_diameter and spec.shaft_diameter * (1 + play)
        for inside in filter(None, (spec.min_inner_diameter, shaft)):
            low = maximum(low, inside + size)
        for outside in filter(None, (spec.max_outer_diameter, spec.bore_diameter)):
            high = minimum(high, outside - size)
        return low, high

    def meets_rate(self, rate: Real) -> Truth:
        """Fails only where both the diameter and the coils are fixed, so that neither could be solved."""
        wanted, slack = self.line.rate, self.rate_slack
        return wanted is None or (rate >= wanted * (1 - slack)) & (rate <= wanted * (1 + slack))

    def geometry(self, spring: AnySpring) -> Changes:
        """The fields that turn the request's spec into this one spring."""
        results = spring.results
        chosen = {
            "wire_diameter": None if self.section else results.wire_diameter,
            "mean_diameter": None if self.diameter_field else results.mean_diameter,
            self.stepped_field: None if self.has_coils else getattr(results, self.stepped_field),
        } | self.further_geometry(spring)
        unset = {name: value for name, value in chosen.items() if getattr(self.spec, name) is None}
        return {name: float(value) for name, value in unset.items() if value is not None}

    def _contradictions(self) -> Iterable[Fault]:
        """An inside limit that is not below an outside one leaves no room for any wire."""
        spec = self.spec
        for measured in spec.given(("pitch", "body_length")):
            yield Fault(f"/{measured}", "conflict", "A design finds this. Fix the coils, or limit a length, instead.")
        for inside, small in spec.given(("min_inner_diameter", "shaft_diameter", "inner_diameter")).items():
            for outside, large in spec.given(("max_outer_diameter", "bore_diameter", "outer_diameter")).items():
                if small >= large:
                    detail = (
                        f"{inside} is {LENGTH.show(small, spec.units)} and {outside} is "
                        f"{LENGTH.show(large, spec.units)}, which leaves no room for wire. Change one."
                    )
                    yield Fault(f"/{inside}", "conflict", detail)
