"""What dimensions within tolerance do to the rate, the loads and the fit, by the analysis's own formulas."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from coilwright.manufacturing.records import Contribution, Contributor, Fit, Spread, Spreads
from coilwright.springs import axial
from coilwright.springs.compression.formulas import diameter_growth
from coilwright.springs.rating import Wire
from coilwright.springs.spring import Spring
from coilwright.springs.torsion.coil import Coil
from coilwright.springs.torsion.model import TorsionSpring
from coilwright.units import FORCE, RATE, TORQUE, TORSION_RATE, Kind
from coilwright.wire.sections import rectangular_section, round_section

# How far each dimension is from nominal, counted in the direction that raises the load.
Offsets = Mapping[Contributor, float]


def load_kinds(spring: Spring[Any, Any, Any]) -> tuple[Kind, Kind]:
    """The kinds of the spring's load and of its rate."""
    return (TORQUE, TORSION_RATE) if isinstance(spring, TorsionSpring) else (FORCE, RATE)


def spreads(spring: Spring[Any, Any, Any], tolerances: Offsets) -> Spreads:
    load_kind, rate_kind = load_kinds(spring)
    diameters = {name: size for name, size in tolerances.items() if name.endswith("diameter")}

    def load_at(number: int) -> Callable[[Offsets], float]:
        def load(offsets: Offsets) -> float:
            travel = spring.travels[number] + offsets.get("free_length", 0.0) + offsets.get("free_angle", 0.0)
            return float(getattr(spring, "initial_tension", 0.0) + _rate(spring, offsets) * max(travel, 0.0))

        return load

    return Spreads(
        rate=_spread(spring, lambda offsets: _rate(spring, offsets), diameters, rate_kind),
        loads=[_spread(spring, load_at(number), tolerances, load_kind) for number in range(len(spring.points))],
    )


def fit(spring: Spring[Any, Any, Any], wire: float, coil: float, travel: float) -> Fit:
    """`travel` is the tolerance on the free length or angle, which adds to the deflection."""
    if isinstance(spring, TorsionSpring):
        furthest = max([*map(float, spring.travels), spring.spec.max_angle or 0.0])
        angles = (0.0, furthest + travel if furthest else 0.0)
        largest, smallest = (_varied_coils(spring, wire, offset) for offset in (coil, -coil))
        return Fit(
            smallest_bore=max(float(each.at(angle).outer_diameter) for each in largest for angle in angles),
            largest_shaft=min(float(each.at(angle).inner_diameter) for each in smallest for angle in angles),
        )
    results = spring.results
    bore: float | None = results.outer_diameter + coil + wire
    if spring.spec.family == "compression":
        bore = results.pitch and results.outer_diameter + coil + wire + _growth(spring, coil, travel)
    return Fit(smallest_bore=bore, largest_shaft=max(results.inner_diameter - coil - wire, 0.0))


def _growth(spring: Spring[Any, Any, Any], coil: float, on_length: float) -> float:
    results = spring.results
    pitch = results.pitch + on_length / results.active_coils
    return float(diameter_growth(pitch, spring.wire.section.axial, results.mean_diameter + coil))


def _spread(
    spring: Spring[Any, Any, Any], figure: Callable[[Offsets], float], tolerances: Offsets, kind: Kind
) -> Spread:
    system = spring.spec.system

    def shown(offsets: Offsets) -> float:
        return kind.from_metric(figure(offsets), system)

    nominal = shown({})
    effects = {
        name: max(abs(shown({name: sign * size}) - nominal) for sign in (1, -1)) for name, size in tolerances.items()
    }
    ranked = sorted(effects, key=lambda name: -effects[name])
    minimum, maximum = shown({name: -size for name, size in tolerances.items()}), shown(tolerances)
    return Spread(
        unit=kind.unit(system),
        nominal=nominal,
        minimum=minimum,
        maximum=maximum,
        worst_case=max(maximum - nominal, nominal - minimum),
        root_sum_square=math.hypot(*effects.values()),
        largest_contributor=ranked[0],
        contributions=[Contribution(source=name, effect=effects[name]) for name in ranked],
    )


def _rate(spring: Spring[Any, Any, Any], offsets: Offsets) -> float:
    # A smaller coil is the stiffer one.
    wire, coil = offsets.get("wire_diameter", 0.0), -offsets.get("coil_diameter", 0.0)
    if isinstance(spring, TorsionSpring):
        return float(spring.total(each.rate for each in _varied_coils(spring, wire, coil)))
    results = spring.results
    return float(axial.rate_of(_grown(spring.wire, wire), results.mean_diameter + coil, results.active_coils))


def _varied_coils(spring: TorsionSpring, wire: float, coil: float) -> list[Coil]:
    varied = []
    for each in spring.coils:
        grown = _grown(each.wire, wire)
        mean = max(float(each.mean_diameter + coil), 1.001 * float(grown.section.radial))
        # The legs' share of the active coils goes inversely with the diameter.
        from_legs = (each.active_coils - each.body_coils) * each.mean_diameter / mean
        active = each.body_coils + from_legs if from_legs > 0 else each.active_coils
        varied.append(Coil(each.spec, grown, mean, each.body_coils, active))
    return varied


def _grown(wire: Wire, offset: float) -> Wire:
    radial, axial_size = (
        max(float(side) + offset, float(side) / 2) for side in (wire.section.radial, wire.section.axial)
    )
    section = round_section(radial) if wire.section.shape == "round" else rectangular_section(radial, axial_size)
    return replace(wire, section=section)
