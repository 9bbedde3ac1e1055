"""The checks on whether a maker can coil this wire at all. Those on ends and bends are each family's."""

from collections.abc import Iterator

from coilwright.core.checks.check import Outcome
from coilwright.core.maths.reals import Real
from coilwright.core.units import LENGTH
from coilwright.families.helical.codes import HelicalCheck
from coilwright.families.helical.model.rated_wire import FINEST_PEENED_WIRE, Wire
from coilwright.families.helical.model.spec import Spec

# The scope of EN 15800, in mm. Makers usually stop at 16.
THICKEST_COLD_WIRE = 20.0

_TOO_THICK = HelicalCheck(
    "cold_coiling",
    "hard_to_make",
    "The wire is {value}, and cold coiling ends at {limit}. Use thinner wire or, for a compression spring, "
    "hot-coiled bar: set coiling to hot, with 51crv4-bar or 5160-bar.",
    "at_most",
    LENGTH,
)
_EDGE_WOUND = HelicalCheck(
    "edge_wound",
    "hard_to_make",
    "Strip wound on edge thickens on its inside unless it is rolled to a taper first. Ask the maker, or wind it flat.",
)
_TOO_FINE_TO_PEEN = HelicalCheck(
    "peening",
    "hard_to_make",
    "The wire is {value}; below {limit} shot would bend it, so the peening was given no credit. "
    "Leave it out, or use thicker wire.",
    "at_least",
    LENGTH,
)
_TIGHT_BEND = HelicalCheck(
    "bend",
    "hard_to_make",
    "The inside radius of this bend is {value}; below {limit}, the wire's own size, it may crack. "
    "Makers advise half as much again.",
    "at_least",
    LENGTH,
)


def size_field(wire: Wire) -> str:
    return "/wire_diameter" if wire.section.shape == "round" else "/wire_thickness"


def making_outcomes(spec: Spec, wire: Wire) -> Iterator[Outcome]:
    section = wire.section
    if not spec.is_hot_coiled:
        yield _TOO_THICK.of(section.size, THICKEST_COLD_WIRE, size_field(wire))
    if spec.wound_on == "edge" and section.shape == "rectangular":
        yield _EDGE_WOUND.remark("/wound_on")
    if spec.shot_peened:
        yield _TOO_FINE_TO_PEEN.of(section.size, FINEST_PEENED_WIRE, "/shot_peened")


def bend_outcome(inside_radius: Real, wire_size: Real, field: str) -> Outcome:
    return _TIGHT_BEND.of(inside_radius, wire_size, field)
