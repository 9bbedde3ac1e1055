"""What a torsion spring's end view says of its load: where the legs go, and where they and the shaft bear."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from coilwright.core.units import ANGLE
from coilwright.documents.dimensions import PHANTOM, THIN, TIER, Measure, angular, arrowhead, settled
from coilwright.documents.labels import Labeller
from coilwright.documents.scene import BLUE, WHITE, Arc, Item, Line, SceneText, Style, bearing, heading
from coilwright.families.helical.documents.drawing.draft import Draft
from coilwright.families.helical.documents.drawing.helix import Helix, from_end, place_of
from coilwright.families.helical.documents.drawing.legs import Leg
from coilwright.families.helical.documents.wording import point_names
from coilwright.families.helical.model.torsion.model import TorsionSpring

_RED = "#b01e17"
_FORCE, _CONTACT = Style(_RED, width=0.9), Style(_RED, WHITE, 0.9)
_LOADED = Style(BLUE, width=0.9, dash=PHANTOM.dash, layer="PHANTOM")
_ARROW = 17.0
# An angle nearer than this to none or to a whole turn has no arc to dimension.
_LEAST_ANGLE = 0.05


@dataclass(frozen=True)
class Position:
    name: str
    angle: float
    arm: float | None


def positions_of(spring: TorsionSpring) -> list[Position]:
    """The lightest point and the heaviest. Without any, the greatest wind-up or else the safe limit."""
    spec = spring.spec
    points = [
        Position(name, float(angle), spec.arm_of(point))
        for name, point, angle in zip(point_names(spec), spec.points, spring.travels, strict=True)
    ]
    if not points:
        name = "safe limit" if spec.max_angle is None else "greatest wind-up"
        angle = float(spring.results.max_safe_angle) if spec.max_angle is None else spec.max_angle
        return [Position(name, angle, spec.moment_arm)]
    lightest, heaviest = min(points, key=lambda each: each.angle), max(points, key=lambda each: each.angle)
    return [lightest, heaviest] if 0 < lightest.angle < heaviest.angle else [heaviest]


def draw_loading(
    draft: Draft, spring: TorsionSpring, helix: Helix, legs: tuple[Leg, Leg], positions: list[Position]
) -> None:
    view = _EndView(draft, spring, helix, legs)
    for position in positions:
        view.add_loaded_leg(position)
    loose = view.add_contacts(positions[-1])
    view.add_free_leg()
    angles = list(view.angles(positions))
    labeller = Labeller(draft.end)
    draft.end += settled([*view.lengths(), *(angle for angle in angles if not isinstance(angle, SceneText))], labeller)
    loose += ((angle, bearing(angle.place)) for angle in angles if isinstance(angle, SceneText))
    for text, towards in loose:
        draft.end += labeller.label(text, towards)
    verb = "winds the coils up" if view.winding > 0 else "unwinds the coils"
    shaft = "the shaft" if spring.spec.shaft_diameter else "a shaft"
    given = spring.spec.shaft_contact_angle
    where = "" if given is None else f", {draft.callouts.quantity(given, ANGLE)} along the wire from leg 1"
    draft.notes.append(
        f"The load {verb}; leg 2 is shown loaded in phantom. The legs bear at A and B, and the coil on {shaft} at "
        f"S{where}. The free angle is between the points where the legs leave the coil."
    )


class _EndView:
    """Each leg is a tangent, known by the outward direction where it leaves the coil."""

    def __init__(self, draft: Draft, spring: TorsionSpring, helix: Helix, legs: tuple[Leg, Leg]) -> None:
        self.draft, self.spring, self.helix, self.legs = draft, spring, helix, legs
        self.winding = 1 if spring.spec.load_direction == "winding" else -1
        self.held, self.free = (place_of(from_end(helix.outward(turn))) for turn in (0.0, helix.coils))
        # Without a length, a stub shows where the second leg would point.
        self.reach = max(legs[1].shown(legs[1].reach) * draft.scale, 0.0 if legs[1].reach else helix.outer + 20)

    def add_loaded_leg(self, position: Position) -> None:
        outward = self._turned(position.angle)
        self.draft.end.append(Line((self._on_leg(outward, 0), self._on_leg(outward, self.reach)), _LOADED))

    def add_contacts(self, position: Position) -> list[tuple[SceneText, float]]:
        """A load presses each leg square to its length, and the end coil under that leg on to the shaft."""
        labels, scale = [], self.draft.scale
        for name, leg, outward, way in (
            ("A", self.legs[0], self.held, -1),
            ("B", self.legs[1], self._turned(position.angle), 1),
        ):
            place = self._on_leg(outward, way * leg.shown(leg.bears_at) * scale)
            push = -self.winding * outward
            near, far = place - 2 * outward, place - _ARROW * outward
            marks: list[Item] = [Arc(place, 1.8, _CONTACT)]
            if leg.bears_at:
                marks += [Line((near, far), _FORCE), arrowhead(far + push if self.winding > 0 else near, push, _RED)]
            self.draft.end += marks
            labels.append((SceneText(place, name, bold=True, colour=_RED), bearing(place)))
        for place in (self.helix.inner * each for each in self._shaft_contacts(position)):
            self.draft.end.append(Arc(place, 1.8, _CONTACT))
            labels.append((SceneText(place, "S", bold=True, colour=_RED), bearing(-place)))
        return labels

    def _shaft_contacts(self, position: Position) -> list[complex]:
        """The directions from the axis: the caller's, or else those in which the legs' loads press the coil."""
        if (given := self.spring.spec.shaft_contact_angle) is not None:
            return [self.held * heading(self.helix.sense * given)]
        return [self.winding * self.held, self.winding * self._turned(position.angle)]

    def add_free_leg(self) -> None:
        """The line of leg 2, where the wire itself is too short to measure from."""
        if self.legs[1].reach > self.legs[1].length or not self.legs[1].length:
            self.draft.end.append(Line((self._on_leg(self.free, 0), self._on_leg(self.free, self.reach)), THIN))

    def lengths(self) -> Iterator[Measure]:
        draft = self.draft
        bearings = ("<> to A", "<> to B" if self.spring.spec.leg_contact_2 else "<> arm")
        for count, (leg, outward, way) in enumerate(zip(self.legs, (self.held, self.free), (-1, 1), strict=True)):
            whole = draft.label(f"leg_length_{count + 1}", f"<> leg {count + 1}")
            labels = {leg.bears_at: bearings[count], leg.length: whole}
            for tier, length in enumerate(sorted(filter(None, labels)), 1):
                ends = (self._on_leg(outward, 0), self._on_leg(outward, way * leg.shown(length) * draft.scale))
                through = outward * (self.helix.outer + 4 + tier * TIER)
                yield partial(draft.measure, ends, through, length, labels[length], 1j * outward)

    def angles(self, positions: list[Position]) -> Iterator[Measure | SceneText]:
        helix, label = self.helix, self.draft.label("free_angle", "<>° free")
        free_angle = float(self.spring.results.free_angle)
        yield self._angle(self.held * (helix.outer + 8), helix.sense * free_angle, helix.outer, label)
        for count, position in enumerate(reversed(positions)):
            start = self._on_leg(self.free, self.reach * (0.92 - 0.22 * count))
            yield self._angle(start, helix.sense * self.winding * position.angle, abs(start), f"<>° {position.name}")

    def _turned(self, angle: float) -> complex:
        return self.free * heading(self.helix.sense * self.winding * angle)

    def _on_leg(self, outward: complex, onward: float) -> complex:
        return outward * complex(self.helix.radius, self.helix.sense * onward)

    def _angle(self, start: complex, sweep: float, feet: float, label: str) -> Measure | SceneText:
        """Its dimension or, where it has no arc, its text at the leg."""
        figure = self.draft.callouts.number(abs(sweep), ANGLE)
        if _LEAST_ANGLE < abs(sweep) < 360 - _LEAST_ANGLE:
            arc = Arc(0, abs(start), THIN, bearing(start) + min(sweep, 0), abs(sweep))
            return partial(angular, arc, feet, label, figure)
        return SceneText(start * heading(sweep), label.replace("<>", figure))
