"""What each family's `resolve` shares: reading the wire and the coil from a spec, with every fault on the way."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from coilwright.core import ranges
from coilwright.core.errors import Fault, FaultCode, InvalidInputError
from coilwright.core.maths.reals import ROUNDING, Real
from coilwright.core.units import LENGTH, show_number
from coilwright.families.helical.field_groups import DIAMETER_FIELDS
from coilwright.families.helical.model import shear
from coilwright.families.helical.model.fitting import FittedLine, Slope
from coilwright.families.helical.model.measured import stated_rate
from coilwright.families.helical.model.rated_wire import Wire, rate_wire
from coilwright.families.helical.model.spec import PointSpec, Spec
from coilwright.materials.sections import Section, WireShape, rectangular_section, round_section

FEWEST_COILS, MOST_COILS = ranges.COILS.low, ranges.COILS.high
LONGEST, HIGHEST_INDEX = ranges.SIZE.high, ranges.INDEX.high

_WIRE_FIELDS: dict[WireShape, tuple[str, ...]] = {
    "round": ("wire_diameter",),
    "square": ("wire_thickness",),
    "rectangular": ("wire_width", "wire_thickness", "wound_on"),
}
_ANY_WIRE_FIELD = ("wire_diameter", *_WIRE_FIELDS["rectangular"])
_WIRES_TO_MEAN = {"mean_diameter": 0, "outer_diameter": -1, "inner_diameter": 1}
_SOLVED_FROM = ("rate", "pitch", "body_length")
_MEASURED = {
    "compression": "The pitch and the free_length, or the loads at two lengths,",
    "extension": "The body_length, the free_length, or the loads at two lengths,",
    "torsion": "The body_length, or the torque at an angle,",
}
# How far two diameters may differ and still agree "to rounding"; an index is often given to one decimal.
_DIAMETER_ROUNDING, _INDEX_ROUNDING = 0.005, 0.05


class Resolver:
    """The part of a spec's geometry that all families share. What could not be read is None.

    The diameter and the coils are both needed, or one of them and the rate. A stated rate comes first, then a
    length from which the family can count the coils, then the points. `fit_points` fits a line to the points and to
    any other rates. The spring `is_measured` if its rate comes from that line.
    """

    def __init__(
        self,
        spec: Spec,
        coil_field: str,
        counted_coils: float | None,
        *,
        has_length: bool = False,
        fit_points: Callable[[Any, Sequence[Slope]], FittedLine | None] | None = None,
    ) -> None:
        self.spec = spec
        self.faults = [*limit_faults(spec)]
        self.has_coils = counted_coils is not None or spec.active_coils is not None
        self._diameters = spec.given(DIAMETER_FIELDS)
        self.has_diameter = bool(self._diameters)
        self.counts_from_length = has_length and not self.has_coils and (spec.rate is None or not self.has_diameter)
        self.has_coils |= self.counts_from_length
        self.rate, self.rate_pointer, self.is_measured = spec.rate, "/rate", False
        is_complete = self.has_coils and self.has_diameter
        if not is_complete and fit_points and (line := fit_points(spec, ())):
            self._take_rate(line if spec.rate is None else fit_points(spec, stated_rate(spec)) or line)
        section, stray = read_section(spec, self.faults), spec.wire_tolerance
        if section and stray and stray >= min(float(section.radial), float(section.axial)) / 2:
            self.add("/wire_tolerance", "conflict", "This is half the wire's size or more. Check its unit.")
        self.wire: Wire | None = rate_wire(spec, spec.material, section) if section else None
        self.mean_diameter = self._read_diameter(float(section.radial)) if section and self._diameters else None
        if not is_complete:
            self._require_enough(coil_field)

    def add(self, pointer: str, code: FaultCode, detail: str) -> None:
        self.faults.append(Fault(pointer, code, detail))

    def length(self, value: float) -> str:
        """A length for a fault's text, in the request's units."""
        return LENGTH.show(value, self.spec.units, 6)

    def error(self) -> InvalidInputError:
        return InvalidInputError(self.faults)

    def solved_diameter(self, diameter: float) -> float | None:
        """A diameter solved from the rate, if a coil can have it."""
        assert self.wire is not None
        index = diameter / float(self.wire.section.radial)
        if 1 + ROUNDING < index <= HIGHEST_INDEX:
            return diameter
        outcome = "leaves no hole in the coil. Lower" if index < 2 else "is no spring. Raise"
        self.add(
            self.rate_pointer,
            "impossible_geometry",
            f"This rate needs a spring index of {show_number(max(index, 0))}, which {outcome} the rate, "
            "or change the wire or the coils.",
        )
        return None

    def derived_coils(self, coils: float, name: str, pointer: str) -> float | None:
        """A coil count that follows from the field at `pointer`, if a spring can have it."""
        if FEWEST_COILS * (1 - ROUNDING) <= coils <= MOST_COILS:
            return coils
        self.add(
            pointer,
            "impossible_geometry",
            f"This leaves {show_number(coils)} {name}, and a spring needs {FEWEST_COILS:g} to {MOST_COILS:g}. "
            "Check this value against the wire, the diameter and the ends.",
        )
        return None

    def _take_rate(self, line: FittedLine) -> None:
        """A stated rate stands if no spring can meet both it and the points, which are then checked against it."""
        if self.rate is None:
            self.rate_pointer = "/points"
        elif not line.meets_all:
            return
        self.rate, self.is_measured = line.rate, True
        if line.rate <= 0:
            detail = "The load must grow as the spring is moved further from free. Check each against its position."
            raise InvalidInputError([*self.faults, Fault("/points", "conflict", detail)])

    def _require_enough(self, coil_field: str) -> None:
        if self.has_coils + self.has_diameter + (self.rate is not None) >= 2:
            return
        diameter, coils = DIAMETER_FIELDS, ("active_coils", coil_field)
        for given, wanted, other in ((self.has_diameter, diameter, coils), (self.has_coils, coils, diameter)):
            if not given:
                detail = f"Give one of {', '.join(wanted)}; or rate and one of {', '.join(other)}."
                if wanted is coils:
                    detail += f" {_MEASURED[self.spec.family]} will do too."
                depends_on = (*wanted, *_SOLVED_FROM) if self.rate is None else (*wanted, *other)
                self.faults.append(Fault(f"/{wanted[0]}", "missing", detail, depends_on))

    def _read_diameter(self, wire: float) -> float | None:
        (first, size), *others = self._diameters.items()
        mean = float(mean_diameter_from(first, size, wire))
        if mean <= wire * (1 + ROUNDING):
            detail = f"This leaves no hole in a coil of {self.length(wire)} wire. Widen the coil or thin the wire."
            self.add(f"/{first}", "impossible_geometry", detail)
            return None
        if mean > wire * HIGHEST_INDEX:
            detail = f"The coil is over {HIGHEST_INDEX:g} times as wide as its wire. Check the units of both."
            self.add(f"/{first}", "impossible_geometry", detail)
            return None
        for name, size in others:
            other = float(mean_diameter_from(name, size, wire))
            rounding = max(mean * _DIAMETER_ROUNDING, wire * _INDEX_ROUNDING if name == "spring_index" else 0)
            if abs(other - mean) > rounding * (1 + ROUNDING):
                detail = (
                    f"{name} makes the mean diameter {self.length(other)}, but {first} makes it "
                    f"{self.length(mean)}. Correct one, or give only one."
                )
                self.add(f"/{name}", "conflict", detail)
        return mean


def mean_diameter_from(field: str, value: float, wire: Real) -> Real:
    """The mean diameter that one of `DIAMETER_FIELDS` implies, for wire of this radial size."""
    if field == "spring_index":
        return value * wire
    return value + _WIRES_TO_MEAN[field] * wire


def read_section(spec: Spec, faults: list[Fault]) -> Section | None:
    """The wire's section, or None with the reasons added to `faults`."""
    shape, before = spec.wire_shape, len(faults)
    needed = _WIRE_FIELDS[shape]
    for name in _ANY_WIRE_FIELD:
        if getattr(spec, name) is None:
            if name in needed:
                detail = f"{shape.capitalize()} wire needs {name}."
                faults.append(Fault(f"/{name}", "missing", detail, ("wire_shape",)))
        elif name not in needed:
            detail = f"{name} does not apply to {shape} wire. Remove it, or set wire_shape."
            faults.append(Fault(f"/{name}", "conflict", detail, ("wire_shape",)))
    if len(faults) > before:
        return None
    if spec.wire_diameter is not None:
        return round_section(spec.wire_diameter)
    assert spec.wire_thickness is not None
    thickness, width = spec.wire_thickness, spec.wire_width or spec.wire_thickness
    if width < thickness * (1 - ROUNDING):
        faults.append(Fault("/wire_width", "conflict", "wire_width is the longer side. Swap it with wire_thickness."))
        return None
    return rectangular_section(width, thickness) if spec.wound_on == "edge" else rectangular_section(thickness, width)


def material_faults(spec: Spec) -> Iterator[Fault]:
    """A modulus that a custom material leaves out can be assumed, unless the rate depends on it."""
    governing = "elastic_modulus" if spec.family == "torsion" else "shear_modulus"
    if governing in spec.material.assumed:
        yield Fault(f"/{governing}", "missing", f"This spring's rate depends on {governing}. Give it, or a base.")


def limit_faults(spec: Spec) -> Iterator[Fault]:
    """Faults in a spec that no geometry could fix."""
    low, high = spec.min_spring_index, spec.max_spring_index
    if low is not None and high is not None and low > high:
        yield Fault("/min_spring_index", "conflict", "min_spring_index is above max_spring_index. Swap them.")
    if spec.material.assumed:
        yield from (fault.under("/material") for fault in material_faults(spec))
    for number, point in enumerate(spec.points):
        if point.tolerance is not None and point.load is None:
            detail = "A tolerance is on a load. Give the load that is required at this position."
            yield Fault(f"/points/{number}/tolerance", "conflict", detail)


def solve_from_axial_rate(resolver: Resolver, active_coils: float | None) -> tuple[float | None, float | None]:
    """The mean diameter and the active coils, with the one that was left out solved from the rate."""
    wire, mean, rate = resolver.wire, resolver.mean_diameter, resolver.rate
    if wire is None or rate is None:
        return mean, active_coils
    if mean is not None and not resolver.has_coils:
        solved = shear.coils_for_rate(shear.rate_of(wire, mean, 1.0), rate)
        return mean, resolver.derived_coils(float(solved), "active coils", resolver.rate_pointer)
    if active_coils is not None and not resolver.has_diameter:
        return resolver.solved_diameter(float(shear.diameter_for_rate(wire, active_coils, rate))), active_coils
    return mean, active_coils


def axial_point_faults(points: Iterable[PointSpec]) -> Iterator[Fault]:
    for number, point in enumerate(points):
        if point.length is not None and point.deflection is not None:
            yield Fault(f"/points/{number}/deflection", "conflict", "Give length or deflection, not both.")
        elif point.force is None and not point.has_position:
            yield Fault(f"/points/{number}", "missing", "Give force, length or deflection.")
