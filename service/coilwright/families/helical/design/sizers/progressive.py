"""Sizing a variable-pitch spring: one wire and one diameter, with a segment for each piece of the load curve."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from coilwright.core.errors import Fault, refuse
from coilwright.core.maths.formula import recording
from coilwright.core.maths.reals import ROUNDING, Real, Truth, maximum
from coilwright.core.narrowing import known, narrowed
from coilwright.families.helical.design.curve_fit import fitted_curve
from coilwright.families.helical.design.fields import Changes
from coilwright.families.helical.design.load_line import LoadLine, load_line
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.sizers.compression import CompressionSizer
from coilwright.families.helical.model import shear
from coilwright.families.helical.model.compression.cylinder import solid_length_of
from coilwright.families.helical.model.compression.elements import Elements, Stretch
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.compression.parts import gap_sum_of
from coilwright.families.helical.model.compression.shaped import ShapedSpring
from coilwright.families.helical.model.compression.spec import SegmentSpec
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.resolver import LONGEST
from coilwright.families.helical.model.spec import PointSpec
from coilwright.families.helical.model.spring import AnySpring

# A coil closes on the one a whole turn away, so a shorter segment would not act as it is calculated to.
FEWEST_COILS_IN_A_SEGMENT = 1.0
_ELEMENTS_FOR_SURGE, _EFFORT_PER_ELEMENT = 8, 0.6


class ProgressiveSizer(CompressionSizer):
    """The load line is that of the open spring, so the coils and the diameter are found as for any cylinder."""

    def __init__(self, requirements: DesignRequirements) -> None:
        super().__init__(requirements)
        # A segment is the same all along, and only the shape of a surge needs it cut finer.
        self._elements_each = _ELEMENTS_FOR_SURGE if self.spec.operating_frequency else 1
        self.effort = 1 + _EFFORT_PER_ELEMENT * (self._elements_each + 1) * len(self.curve.rates)
        # The checks ask the spec only whether it has segments.
        self._with_segments = self.spec.replace(segments=(SegmentSpec(active_coils=1.0, pitch=1.0),))

    def request_faults(self) -> Iterable[Fault]:
        yield from super().request_faults()
        unsuited = {
            "shape": self.spec.shape == "conical",
            "wire_shape": self.spec.wire_shape != "round",
            "pitch_law": self.spec.pitch_law is not None,
            "impact": self.spec.impact is not None,
        }
        detail = "A progressive design is a cylinder of round wire, found from its points alone. Remove this."
        yield from (Fault(f"/{name}", "conflict", detail) for name, is_given in unsuited.items() if is_given)

    def find_line(self, requirements: DesignRequirements) -> LoadLine:
        if requirements.stroke is not None:
            raise refuse("conflict", "Each load of a progressive design has its own position. Remove this.", "/stroke")
        curve = fitted_curve(self.spec, requirements.spare_segments)
        self.curve, loads = curve.scaled(requirements.load_share), []
        for number, point in enumerate(self.spec.points):
            if point.length is not None and curve.free_length is None:
                detail = "A length alone means nothing until the free length is fixed. Give free_length."
                raise refuse("missing", detail, f"/points/{number}/length")
            travel = point.deflection if point.length is None else known(curve.free_length) - point.length
            if point.force is None and known(travel) < -ROUNDING:
                raise refuse("conflict", "This is longer than the free spring. Change it.", f"/points/{number}")
            loads.append(known(point.force) if travel is None else max(curve.force_at(travel), 0.0))
        self._deflection = curve.deflection_under(max(loads))
        points = tuple(PointSpec(force=load) for load in loads)
        straight = self.spec.replace(points=points, rate=curve.rates[0], free_length=curve.free_length)
        return load_line(replace(requirements, spec=straight))

    def rounds(self) -> list[list[Changes]]:
        """Another segment follows the points more closely, which may suit where the fewest do not."""
        is_finer = len(fitted_curve(self.spec, 1).rates) > len(self.curve.rates)
        return [[{}], [{"spare_segments": 1}]] if is_finer else [[{}]]

    def coil_range(self, wire: Wire) -> tuple[Real, Real]:
        fewest, most = super().coil_range(wire)
        return maximum(fewest, FEWEST_COILS_IN_A_SEGMENT / (min(self.curve.compliances) * self.curve.rates[0])), most

    def build(self, wire: Wire, mean_diameter: Real, coils: Real | None) -> tuple[CompressionSpring, Truth]:
        spec, curve, active = self._with_segments, self.curve, self.active_coils(coils)
        total = self.total_coils(active)
        counts = [active * give * curve.rates[0] for give in curve.compliances]
        with recording(None):
            turn_rate, solid = (
                shear.rate_of(wire, mean_diameter, 1.0),
                solid_length_of(spec, wire, mean_diameter, total),
            )
            gap_sum = gap_sum_of(spec, wire.section.axial, mean_diameter, active)
        free_length = self.line.free_length or self.length_with_margins(solid, self._deflection, gap_sum)
        # Each segment but the last closes at a corner of the curve. The last takes the rest of the travel.
        gaps = [force / turn_rate for force in curve.corner_forces]
        left = free_length - solid - sum(count * gap for count, gap in zip(counts, gaps, strict=False))
        is_stiffening = left / counts[-1] > (gaps[-1] if gaps else 0.0) + wire.section.axial * ROUNDING
        gaps.append(maximum(left / counts[-1], ROUNDING))

        stretches = [Stretch(count, mean_diameter, mean_diameter, wire) for count in counts]
        elements = Elements.of(spec, stretches, 0, self._elements_each)
        each_gap = np.stack(np.broadcast_arrays(*gaps))
        pitch = elements.contact_height + np.take_along_axis(each_gap, elements.stretch.astype(int), 0)
        spring = ShapedSpring(spec, stretches, replace(elements, pitch=pitch), total, free_length)
        is_long_enough = np.array(counts).min(0) >= FEWEST_COILS_IN_A_SEGMENT * (1 - ROUNDING)
        return spring, is_stiffening & is_long_enough & (free_length <= LONGEST) & self.meets_rate(spring.rate)

    def further_geometry(self, spring: Any) -> Changes:
        return {}

    def geometry(self, spring: AnySpring) -> Changes:
        shaped = narrowed(spring, ShapedSpring)
        pitches = known(shaped.elements.pitch)[np.unique(shaped.elements.stretch, return_index=True)[1]]
        segments = tuple(
            SegmentSpec(active_coils=float(stretch.coils), pitch=float(pitch))
            for stretch, pitch in zip(shaped.stretches, pitches, strict=True)
        )
        sizes = super().geometry(spring)
        sizes.pop("active_coils", None)
        return sizes | {"segments": segments}
