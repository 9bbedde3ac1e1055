"""What the three families' drawings share: the scale, the coil, its dimensions and the notes."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from coilwright.core.maths.reals import Real
from coilwright.documents.dimensions import CENTRE, PHANTOM, TIER, Chooser, centre_cross, linear, settled
from coilwright.documents.labels import Labeller
from coilwright.documents.scene import Arc, Dimension, Item, Line
from coilwright.families.helical.documents.callouts import Callouts
from coilwright.families.helical.documents.drawing.helix import Helix
from coilwright.families.helical.model.spec import Spec
from coilwright.materials.sections import Section

# A coil that would be drawn narrower than the first, in points, is drawn at the second and shortened.
_NARROWEST_COIL, _SHORTENED_COIL = 38.0, 66.0
_LEAST_GAIN = 1.4  # In scale, for which a break is worth making.
# A shaft or a bore is drawn up to this many times the coil's diameter.
_WIDEST_GUIDE = 1.6


@dataclass
class Draft:
    """A drawing in the making. `room` is what its two views may fill, without their dimensions.

    With `full_size` no length is shortened, however far it overruns the room.
    """

    spec: Spec
    room: complex
    callouts: Callouts
    full_size: bool
    scale: float = 1.0
    side: list[Item] = field(default_factory=list)
    end: list[Item] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def fit(self, body: float, rest: float, height: float, diameter: float) -> float:
        """Set the scale for a body and the rest of the views' width, and return how much of the body is shown."""
        tallest = self.room.imag / height
        whole = min(tallest, self.room.real / (body + rest))
        shortened = min(tallest, _SHORTENED_COIL / diameter, self.room.real / rest / 2)
        if whole * diameter >= _NARROWEST_COIL or shortened < _LEAST_GAIN * whole:
            self.scale = whole
            return body
        self.scale = shortened
        return body if self.full_size else min(body, self.room.real / self.scale - rest)

    def helix(self, section: Section, mean: Real, heights: Mapping[float, float], phase: float = 0.0) -> Helix:
        """A coil from millimetres. `heights` holds the wire's place along the axis, by turn."""
        return Helix(
            radius=float(mean) / 2 * self.scale,
            radial=float(section.radial) * self.scale,
            axial=float(section.axial) * self.scale,
            is_round=section.shape == "round",
            turns=tuple(heights),
            heights=tuple(height * self.scale for height in heights.values()),
            sense=-1 if self.spec.hand == "left" else 1,
            phase=phase,
        )

    def label(self, name: str, words: str) -> str:
        return self.callouts.label(name, words)

    def measure(
        self,
        ends: tuple[complex, complex],
        through: complex,
        value: Real,
        label: str,
        direction: complex = 1,
        choose: Chooser | None = None,
    ) -> Dimension:
        return linear(*ends, through, direction, label, self.callouts.number(value), choose)

    def wire_label(self, helix: Helix) -> str:
        """For a dimension across the wire's radial size, at the coil's last turn."""
        if not helix.is_round:
            return f"<> × {self.callouts.number(helix.axial / self.scale)} wire"
        return "Ø<> end wire" if helix.profile and np.ptp(helix.profile.sizes) else "Ø<> wire"

    def guides(self, outer_diameter: Real) -> dict[str, float]:
        """The diameters of the shaft and the bore, where they are near enough to the coil's to draw."""
        given = {"shaft": self.spec.shaft_diameter, "bore": self.spec.bore_diameter}
        return {name: size for name, size in given.items() if size and size <= _WIDEST_GUIDE * outer_diameter}

    def add_axis(self, left: float, right: float, guides: Mapping[str, float], outer: float) -> None:
        """Centre lines, and the shaft and the bore in both views."""
        self.side.append(Line((left - 7, right + 7), CENTRE))
        self.end += centre_cross(outer)
        for size in guides.values():
            radius = size / 2 * self.scale
            self.side += (Line((complex(left - 4, y), complex(right + 4, y)), PHANTOM) for y in (radius, -radius))
            self.end.append(Arc(0, radius, PHANTOM))
        for name, given in (("shaft", self.spec.shaft_diameter), ("bore", self.spec.bore_diameter)):
            if given and name not in guides:
                self.notes.append(f"The {name}, Ø{self.callouts.quantity(given)}, is not drawn.")

    def note_omissions(self, *helices: Helix) -> None:
        if any(helix.is_shortened for helix in helices):
            self.notes.append("The view is broken and shortened: middle coils are left out, and dimensions are true.")
        elif any(helix.omitted for helix in helices):
            self.notes.append("Middle coils are left out; the length is to scale.")

    def add_end_diameters(
        self, helix: Helix, outer: Real, inner: Real, reach: float, names: tuple[str, str] = ("", "")
    ) -> None:
        """The dimensions of an axial spring's end view, clear of all within `reach` of its centre."""
        guides = self.guides(outer)
        above = [(outer, self.label("outer_diameter", f"Ø<> {names[0]}OD")), (guides.get("bore"), "Ø<> bore")]
        below = [(inner, self.label("inner_diameter", f"Ø<> {names[1]}ID")), (guides.get("shaft"), "Ø<> shaft")]
        measures = []
        for first, step, sizes in ((reach + TIER - 3, TIER, above), (-reach - TIER, -TIER, below)):
            for tier, (size, label) in enumerate(sizes):
                if size:
                    radius = float(size) / 2 * self.scale
                    # Right to left, so that a long text runs out on the side away from the wire's.
                    measures.append(
                        partial(self.measure, (radius, -radius), (first + tier * step) * 1j, size, label, 1)
                    )
        low, high = helix.wall(helix.coils)
        label, size = self.wire_label(helix), (high - low) / self.scale
        measures.append(partial(self.measure, (high * -1j, low * -1j), reach + TIER, size, label, 1j))
        self.end += settled(measures, Labeller(self.end))
