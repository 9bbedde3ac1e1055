"""A spring as a maker will deliver it: how far its sizes may stray, and what that does to its loads and its fit."""

import math
from collections.abc import Callable
from functools import cached_property, reduce

from coilwright.core.checks.acceptance import accepts
from coilwright.core.maths.formula import recording
from coilwright.core.maths.reals import Real, is_known, known_or, magnitude, maximum, minimum, sqrt, where
from coilwright.families.helical.model.spring import AnySpring, Offsets
from coilwright.families.helical.model.tolerances import commercial, european
from coilwright.families.helical.model.tolerances.allowances import Allowances, side_by_side, wider
from coilwright.families.helical.model.tolerances.wire import stand_in_wire_tolerance

Figure = Callable[[Offsets], Real]


class AsMade:
    """`known` holds the tolerances that a table or the request gives, and NaN for the others.

    `strays` has a stand-in for each of those: the nearest table's for the wire and the coil, and none for the rest.
    """

    def __init__(self, spring: AnySpring) -> None:
        self.spring, spec, wires = spring, spring.spec, spring.wires()
        self.allowances = _allowances(spring)
        listed = self.allowances.values
        listed["wire_diameter"] = reduce(wider, [wire.tolerance for wire in wires])
        free = spring.free_dimension
        self.known = Offsets(
            # Wire is bought to its tolerance, so the caller's figure stands even if it is tighter.
            wire=listed["wire_diameter"] if spec.wire_tolerance is None else spec.wire_tolerance,
            coil=self._held(listed["coil_diameter"], spec.outer_diameter_tolerance, spec.inner_diameter_tolerance),
            free=self._held(listed.get(free, math.nan), getattr(spec, f"{free}_tolerance")),
        )
        size = reduce(maximum, [minimum(wire.section.radial, wire.section.axial) for wire in wires])
        self.strays = Offsets(
            wire=known_or(self.known.wire, stand_in_wire_tolerance(size)),
            coil=known_or(self.known.coil, self.allowances.nearest_coil_diameter),
            free=known_or(self.known.free, 0.0),
        )

    @cached_property
    def envelope(self) -> tuple[Real, Real]:
        """The largest shaft and the smallest bore that the worst spring just clears."""
        with recording(None):
            return self.spring.envelope(self.strays)

    def effects(self, figure: Figure) -> Offsets:
        """How far ± each tolerance alone moves a figure."""
        nominal = figure(Offsets())

        def effect(name: str, size: Real) -> Real:
            up, down = (magnitude(figure(Offsets(**{name: sign * size})) - nominal) for sign in (1, -1))
            return maximum(up, down)

        return Offsets(*(effect(name, size) for name, size in self.strays._asdict().items()))

    def likely_spread(self, figure: Figure) -> Real:
        """± to expect if the dimensions stray independently. NaN if the coil's tolerance is not known."""
        spread = sqrt(sum(effect**2 for effect in self.effects(figure)))
        return where(is_known(self.known.coil), spread, math.nan)

    def _held(self, listed: Real, *asked: float | None) -> Real:
        """The wider of what the order allows and what a maker holds, unless the caller will pay for the tighter."""
        stated = [each for each in asked if each is not None]
        if not stated:
            return listed
        if accepts(self.spring.spec.accept, "tolerance_too_tight"):
            return max(stated)
        return maximum(known_or(listed, 0.0), max(stated))


def _allowances(spring: AnySpring) -> Allowances:
    grade = spring.spec.tolerance_grade
    found = side_by_side(
        [european.allowances(sizes, grade) if grade else commercial.allowances(sizes) for sizes in spring.sizes()]
    )
    spec = spring.spec
    scope = {
        "round wire only": spring.wire.section.shape == "round",
        "cold-coiled springs only": not spec.is_hot_coiled,
        "cylindrical springs of one pitch only": not spec.is_shaped,
    }
    reach = next((words for words, is_inside in scope.items() if not is_inside), "")
    return found.limited_to(not reach, reach, ("coil_diameter", spring.free_dimension))
