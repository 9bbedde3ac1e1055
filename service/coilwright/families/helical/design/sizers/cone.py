"""Sizing a conical spring. The search steps the coils, and the large end is solved to give the load."""

import math
from collections.abc import Callable, Iterable

import numpy as np

from coilwright.core.errors import Fault
from coilwright.core.maths.formula import recording
from coilwright.core.maths.reals import ROUNDING, Real, Truth, maximum, minimum, plain, sqrt, where
from coilwright.core.narrowing import known
from coilwright.families.helical.design.fields import Changes
from coilwright.families.helical.design.load_line import load_line
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.sizers.compression import CompressionSizer
from coilwright.families.helical.model import shear
from coilwright.families.helical.model.compression.elements import Elements, stretches_of
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.compression.parts import gap_sum_of
from coilwright.families.helical.model.compression.resolve_shaped import taper_diameters
from coilwright.families.helical.model.compression.shaped import ShapedSpring, height_of_ends
from coilwright.families.helical.model.compression.spec import TAPER_FIELDS, PitchLaw
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.spring import AnySpring

# The small end is tried at these indexes, unless the request fixes it or needs it wider.
_SMALL_INDEXES = (4.0, 5.5, 7.0, 9.0)
# Where nothing fixes the rate, the travel to the load is first the length under it, and then these multiples of that.
_OTHER_TRAVELS = (0.5, 0.25, 2.0)

_MOST_COILS = 16.0
# So few elements put the load out by about 0.1 %. Each design is then analysed with the full number.
_SEARCH_ELEMENTS = 20
_HALVINGS, _CHORDS = 3, 3
_LENGTH_TO_SPARE, _LOAD_MISSED = 1.005, 0.005
# A cone that is barely one would have been found as a cylinder.
_LEAST_TAPER = 1.1


class ConeSizer(CompressionSizer):
    effort = 10.0

    def __init__(self, requirements: DesignRequirements) -> None:
        super().__init__(requirements)
        spec, self._small_index = self.spec, requirements.small_index
        self.diameter_field = next(iter(taper_diameters(spec, "large", 1.0)), None)
        self.pitch_law: PitchLaw = spec.pitch_law or requirements.trial_pitch_law
        self._requirements = requirements

    def rounds(self) -> list[list[Changes]]:
        """An even pitch is the easiest to coil, but its small end is stressed the most at solid, and it is not
        linear, as two loads or a rate ask."""
        spec, laws = self.spec, ["constant_rate"]
        if not (spec.pitch_law or spec.rate or spec.impact or self.line.lightest < self.line.heaviest):
            laws.insert(0, "constant_pitch")
        indexes = _SMALL_INDEXES[: 1 if taper_diameters(spec, "small", 1.0) else None]
        first: list[Changes] = [{"trial_pitch_law": law, "small_index": index} for law in laws for index in indexes]
        if load_line(self._requirements) == load_line(self._requirements.changed({"trial_travel": _OTHER_TRAVELS[0]})):
            return [first]
        return [
            first,
            *([{"trial_travel": each, "small_index": index} for index in indexes[::2]] for each in _OTHER_TRAVELS),
        ]

    def request_faults(self) -> Iterable[Fault]:
        yield from super().request_faults()
        for large, small in zip(TAPER_FIELDS["large"], TAPER_FIELDS["small"], strict=True):
            if (getattr(self.spec, small) or 0) > (getattr(self.spec, large) or math.inf):
                yield Fault(f"/{small}", "conflict", "The small end is wider than the large. Swap them.")
        if self.spec.pitch_law not in (None, "constant_rate") and (self.spec.rate or self.spec.impact):
            yield Fault("/pitch_law", "conflict", "A cone is designed to a rate under constant_rate only. Remove this.")

    def coil_range(self, wire: Wire) -> tuple[Real, Real]:
        """From those that give the widest cone its rate, to those that fill the least length when it is solid."""
        spec, small, widest = self.spec, self._small(wire), self.diameter_range(wire)[1]
        strong = shear.widest_coil(spec, wire, self.line.heaviest)
        if is_linear := self.pitch_law == "constant_rate":  # No coil closes, so the large end takes the whole load.
            widest = minimum(widest, strong)
        as_soft = ((small + widest) * (small**2 + widest**2) / 4) ** (1 / 3)
        fewest = maximum(super().coils_for(wire, as_soft), spec.rules.fewest_coils["compression"])
        stacked = self.most_stacked_coils(wire) - spec.end_rule.inactive_coils - spec.end_rule.solid_extra
        nested = np.hypot(stacked, (widest - small) / 2 / wire.section.radial)
        most = minimum(minimum(super().coils_for(wire, small) * (1 if is_linear else 2), nested), _MOST_COILS)
        return where((widest > small * _LEAST_TAPER) & (small <= strong) & (stacked >= 0), fewest, math.inf), most

    def fixed_diameter(self, wire: Wire) -> Real | None:
        return next(iter(taper_diameters(self.spec, "large", wire.section.radial).values()), None)

    def coils_for(self, wire: Wire, mean_diameter: Real) -> Real:
        ones = np.ones_like(wire.section.radial * mean_diameter)
        return _solved(lambda coils: self._give(wire, mean_diameter, coils), ones, 4 * _MOST_COILS * ones)

    def diameter_for(self, wire: Wire, coils: Real | None) -> Real:
        active, small = self.active_coils(coils), self._small(wire)
        widest = maximum(1.1 * self.diameter_range(wire)[1], small)
        return _solved(lambda large: self._give(wire, large, active), small, widest)

    def build(self, wire: Wire, mean_diameter: Real, coils: Real | None) -> tuple[CompressionSpring, Truth]:
        spec, active, small = self.spec, self.active_coils(coils), self._small(wire)
        elements, free_length = self._elements(wire, mean_diameter, active)
        stretches = stretches_of("conical", active, mean_diameter, small, wire)
        spring = ShapedSpring(spec, stretches, elements, self.total_coils(active), free_length)
        assert elements.pitch is not None
        is_open = (elements.pitch > elements.contact_height * (1 + ROUNDING)).all(0)
        possible: Truth = np.asarray(is_open) & (mean_diameter >= small * (1 if self.diameter_field else _LEAST_TAPER))
        for load, missed in ((self.line.heaviest, self.rate_slack + _LOAD_MISSED), (self.line.lightest, 0.05)):
            possible &= np.abs(spring.curve.deflection_under(load) * self._rate / load - 1) < missed
        return spring, possible

    def geometry(self, spring: AnySpring) -> Changes:
        spec, results = self.spec, spring.results
        chosen = super().geometry(spring)
        if chosen.pop("mean_diameter", None):
            chosen["large_mean_diameter"] = float(known(results.large_mean_diameter))
        if not taper_diameters(spec, "small", 1.0):
            chosen["small_mean_diameter"] = float(known(results.small_mean_diameter))
        return chosen | {"pitch_law": self.pitch_law}

    def _small(self, wire: Wire) -> Real:
        size = wire.section.radial
        if fixed := taper_diameters(self.spec, "small", size):
            return next(iter(fixed.values()))
        # A rod must be cleared as made, and the tolerance is that of the large end.
        rod = 0.0 if self.spec.shaft_diameter is None else 1.1 * self.spec.shaft_diameter + size
        return maximum(maximum(self._small_index * size, self.diameter_range(wire)[0] * 1.002), rod)

    def _elements(self, wire: Wire, large: Real, active: Real) -> tuple[Elements, Real]:
        spec, stretches = self.spec, stretches_of("conical", active, large, self._small(wire), wire)
        elements = Elements.of(spec, stretches, _SEARCH_ELEMENTS)
        ends = height_of_ends(spec, stretches, self.total_coils(active) - active)
        free_length: Real | None = self.line.free_length
        if free_length is None:
            with recording(None):
                gaps = gap_sum_of(spec, elements.wire_size, elements.diameter, 1.0)
            solid, deflection = ends + elements.total(elements.contact_height), self.line.heaviest / self._rate
            free_length = self.length_with_margins(
                solid, deflection * _LENGTH_TO_SPARE, None if gaps is None else elements.total(gaps)
            )
        return elements.with_pitch(self.pitch_law, free_length - ends), free_length

    def _give(self, wire: Wire, large: Real, active: Real) -> Real:
        """The deflection under the heaviest load, over the one that is wanted."""
        elements, load = self._elements(wire, large, active)[0], self.line.heaviest
        assert elements.pitch is not None
        closed = np.maximum(elements.pitch - elements.contact_height, 0.0)
        return elements.total(np.minimum(load / elements.turn_rate, closed)) * self._rate / load


def _solved(give: Callable[[Real], Real], low: Real, high: Real) -> Real:
    """Where `give`, which rises, is 1. It is near a power law, so after a few halvings chords close in fast."""
    under, over = give(low), give(high)

    def chord() -> Real:
        share = np.nan_to_num(np.log(under) / np.log(under / over), nan=0.5).clip(0, 1)
        return plain(low * (high / low) ** share)

    for step in range(_HALVINGS + _CHORDS):
        trial = sqrt(low * high) if step < _HALVINGS else chord()
        is_stiff = (found := give(trial)) < 1
        low, under = where(is_stiff, trial, low), where(is_stiff, found, under)
        high, over = where(is_stiff, high, trial), where(is_stiff, over, found)
    return chord()
