"""What makes a spring expensive."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from coilwright.core.checks.report import SpringWarning
from coilwright.core.maths.interpolation import covers
from coilwright.core.result_fields import plain_field
from coilwright.core.units import show_number
from coilwright.families.helical.model.checks.as_made import TOO_TIGHT
from coilwright.families.helical.model.spring import AnySpring
from coilwright.families.helical.model.torsion.model import TorsionSpring
from coilwright.materials.stock import is_stock

DriverCode = Literal[
    "special_ends",
    "long_legs",
    "extreme_index",
    "tight_tolerances",
    "wire_not_stock",
    "shaped_wire",
    "double_torsion",
    "shaped_coil",
]

_EASY_INDEXES = (4, 12)
# In mean diameters. An unconfirmed rule of thumb.
_LONG_LEG = 3
# Where each section's fields are in the request.
_PLACES = ("", "/second_section")
_PLAIN_ENDS = (
    *("open", "open_ground", "closed", "closed_ground"),
    *("full_loop", "half_loop", "machine_hook", "crossover_loop", "none"),
    "straight",
)


@dataclass(frozen=True)
class CostDriver:
    """Something about the spring that raises its price."""

    code: DriverCode = plain_field("The kind of driver.")
    field: str = plain_field("JSON pointer to the request field behind it.")
    message: str = plain_field("Why it costs more, and what would cost less.")


def wire_is_stock(spring: AnySpring) -> bool:
    sections = [wire.section for wire in spring.wires()]
    return all(each.shape == "round" and is_stock(spring.spec.material, float(each.size)) for each in sections)


def cost_drivers(spring: AnySpring, warnings: Iterable[SpringWarning]) -> Iterator[CostDriver]:
    spec = spring.spec
    if spec.ends not in _PLAIN_ENDS:
        message = (
            f"This form of end ({spec.ends.replace('_', ' ')}) needs tooling or an extra pass. Plain ends cost least."
        )
        yield CostDriver("special_ends", "/ends", message)
    if isinstance(spring, TorsionSpring):
        yield from _section_drivers(spring)
    else:
        yield from _index_drivers(float(spring.results.spring_index), "/spring_index")
    for warning in warnings:
        if warning.code == TOO_TIGHT:
            yield CostDriver("tight_tolerances", warning.field, warning.message)
    if spec.tolerance_grade == 1:
        yield CostDriver("tight_tolerances", "/grade", "Grade 1 is the finest. Grade 2 is what stock springs have.")
    if spec.is_shaped:
        message = "A diameter, pitch or wire that varies takes longer to set up, and is harder to grind and to test."
        yield CostDriver("shaped_coil", "/segments" if spec.segments else "/shape", message)
    if spec.wire_shape != "round":
        message = "Wire that is not round is seldom stocked, and is harder to coil."
        yield CostDriver("shaped_wire", "/wire_shape", message)
    places = _PLACES if spec.family == "torsion" else [""] * len(spring.wires())
    for place, wire in zip(places, spring.wires(), strict=False):
        if wire.section.shape == "round" and not is_stock(spec.material, float(wire.section.size)):
            message = "This size may have to be drawn to order. Use a stock one."
            yield CostDriver("wire_not_stock", f"{place}/wire_diameter", message)


def _section_drivers(spring: TorsionSpring) -> Iterator[CostDriver]:
    for place, coil in zip(_PLACES, spring.coils, strict=False):
        for count, length in enumerate(coil.spec.legs, 1):
            diameters = length / float(coil.mean_diameter)
            if not covers([0, _LONG_LEG], diameters):
                shown = show_number(diameters, 3)
                message = f"This leg is {shown} coil diameters long. Short legs coil faster and tangle less."
                yield CostDriver("long_legs", f"{place}/leg_length_{count}", message)
        yield from _index_drivers(float(coil.index), f"{place}/spring_index")
    if spring.spec.sections > 1:
        message = "A double spring is coiled both ways. Two singles may cost less."
        yield CostDriver("double_torsion", "/sections", message)


def _index_drivers(index: float, field: str) -> Iterator[CostDriver]:
    if not covers(_EASY_INDEXES, index):
        low, high = _EASY_INDEXES
        message = f"The index is {show_number(index)}. From {low} to {high}, a spring coils most easily."
        yield CostDriver("extreme_index", field, message)
