"""One disc's sizes, and the factors that follow from them. Each may be an array, for a design's candidates."""

from dataclasses import dataclass, fields
from typing import Any

from coilwright.core.maths.reals import Real, Truth, anywhere, maximum, sqrt, where
from coilwright.families.disc import formulas


@dataclass(frozen=True, kw_only=True)
class Disc:
    """`plate_thickness` is the real one, which contact flats reduce. `published_force` is 0 unless it is standard."""

    outer_diameter: Real
    inner_diameter: Real
    thickness: Real
    plate_thickness: Real
    free_height: Real
    published_force: Real
    cone_height: Real
    plate_height: Real
    diameter_ratio: Real
    k1: Real
    k2: Real
    k3: Real
    k4: Real

    @property
    def is_standard(self) -> Truth:
        return self.published_force > 0

    @property
    def has_flats(self) -> Truth:
        return self.plate_thickness < self.thickness

    @property
    def curve_ratio(self) -> Real:
        """h₀/t, or its like with contact flats. It alone sets the shape of the load curve."""
        return self.k4 * self.plate_height / self.plate_thickness

    def taken(self, index: Any) -> "Disc":
        """Some of the discs in an array."""
        return Disc(**{each.name: getattr(self, each.name)[index] for each in fields(self)})

    def diameters_in_travel(self) -> tuple[Real, Real]:
        """The least inner and the greatest outer diameter between free and flat.

        The section turns as a rigid rectangle about its middle, so it is widest when its diagonal is level.
        """
        width, thickness = (self.outer_diameter - self.inner_diameter) / 2, self.plate_thickness
        slope = self.plate_height / width
        tilt = (slope - thickness / width) / (1 + slope * thickness / width)
        growth = width * (sqrt(1 + maximum(tilt, 0.0) ** 2) - 1)
        return self.inner_diameter - growth, self.outer_diameter + growth


def disc_of(outer: Real, inner: Real, thickness: Real, reduced: Real, height: Real, published: Real = 0.0) -> Disc:
    ratio = formulas.diameter_ratio(outer, inner)
    k4: Real = 1.0
    if anywhere(reduced < thickness):
        c1 = formulas.c1(thickness, reduced, height)
        k4 = where(reduced < thickness, formulas.k4(c1, formulas.c2(c1, thickness, reduced, height)), 1.0)
    return Disc(
        outer_diameter=outer,
        inner_diameter=inner,
        thickness=thickness,
        plate_thickness=reduced,
        free_height=height,
        published_force=published,
        cone_height=height - thickness,
        plate_height=height - reduced,
        diameter_ratio=ratio,
        k1=formulas.k1(ratio),
        k2=formulas.k2(ratio),
        k3=formulas.k3(ratio),
        k4=k4,
    )
