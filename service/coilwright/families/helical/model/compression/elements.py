"""The active wire of a shaped spring, cut into elements that each have their own diameter, wire and pitch.

Elements run along the first axis of every array. A search adds a second axis, for its many springs.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from coilwright.core.maths.formula import recording
from coilwright.core.maths.reals import Array, Real, minimum, plain
from coilwright.families.helical.model import shear
from coilwright.families.helical.model.compression import formulas
from coilwright.families.helical.model.compression.spec import CompressionSpec, PitchLaw, Shape
from coilwright.families.helical.model.formulas.helix import PER_SECOND_SQUARED
from coilwright.families.helical.model.rated_wire import Wire

# Shared among the stretches by their turns. A point's rate is then within about 0.5 % with a tenth of the coils open.
ELEMENTS = 1024
_FEWEST_IN_A_STRETCH = 8
_MODE_ROUNDS = 3


class Stretch(NamedTuple):
    """Turns whose diameter runs evenly from `start` to `end`. With no `pitch`, a pitch law gives it."""

    coils: Real
    start: Real
    end: Real
    wire: Wire
    pitch: Real | None = None


def stretches_of(shape: Shape, coils: Real, large: Real, small: Real, wire: Wire) -> list[Stretch]:
    """From the spring's foot, which is a cone's large end."""
    if shape == "conical":
        return [Stretch(coils, large, small, wire)]
    ends, middle = (small, large) if shape == "barrel" else (large, small)
    return [Stretch(coils / 2, ends, middle, wire), Stretch(coils / 2, middle, ends, wire)]


@dataclass(frozen=True)
class Elements:
    """Each stretch is sampled at both its ends and evenly between, so the extremes are exact.

    `turns` is the wire that each sample stands for, `stretch` the one that it lies in, and `turn_rate` the rate of
    a whole turn of its size.
    """

    stretch: Array
    turns: Array
    diameter: Array
    wire_size: Array
    radial_step: Array
    contact_height: Array
    turn_rate: Array
    pitch: Array | None

    @classmethod
    def of(
        cls,
        spec: CompressionSpec,
        stretches: Sequence[Stretch],
        count: int = ELEMENTS,
        fewest: int = _FEWEST_IN_A_STRETCH,
    ) -> "Elements":
        whole = sum(float(np.max(each.coils)) for each in stretches)
        counts = [max(round(count * float(np.max(each.coils)) / whole), fewest) for each in stretches]
        with recording(None):
            parts = [_columns(spec, number, *pair) for number, pair in enumerate(zip(stretches, counts, strict=True))]
        *columns, pitch = parts[0] if len(parts) == 1 else np.concatenate(parts, axis=1)
        return cls(*columns, None if stretches[0].pitch is None else pitch)  # type: ignore[call-arg]

    def total(self, per_turn: Real) -> Real:
        return plain(_dot(self.turns, per_turn))

    def with_pitch(self, law: PitchLaw, room: Real) -> "Elements":
        """`room` is the free length less what the ends take."""
        if law == "constant_rate":
            give = 1 / self.turn_rate
            pitch = self.contact_height + (room - self.total(self.contact_height)) * give / self.total(give)
        else:
            share = self.diameter if law == "constant_angle" else np.ones_like(self.diameter)
            pitch = room * share / self.total(share)
        return replace(self, pitch=pitch)

    def lowest_frequency(self, mass_per_turn: Real, *, has_free_end: bool) -> Real:
        """Of the unloaded chain of compliances and masses, by inverse iteration, with the worse end free."""
        compliance, mass = self.turns / self.turn_rate, self.turns * mass_per_turn
        orders = (slice(None), slice(None, None, -1)) if has_free_end else (slice(None),)
        return reduce(minimum, [plain(_first_mode(compliance[each], mass[each], has_free_end)) for each in orders])


def _dot(first: Array, second: Real) -> Any:
    """The sum of their products over the elements. For one spring, `@` is three times as quick."""
    return first @ second if first.ndim == np.ndim(second) == 1 else (first * second).sum(0)


def _columns(spec: CompressionSpec, number: int, stretch: Stretch, count: int) -> Array:
    coils, start, end, wire, pitch = stretch
    along = (np.arange(count + 1) / count).reshape(-1, *[1] * max(np.ndim(start), np.ndim(end), np.ndim(coils)))
    weights = np.full(along.shape, 1 / count)
    weights[0] = weights[-1] = 0.5 / count
    diameter = start + (end - start) * along
    size, step = wire.section.radial, np.abs(end - start) / coils / 2
    height = formulas.contact_height(size + shear.tolerance_in_stack(spec), step)
    columns = (number, weights * coils, diameter, size, step, height, shear.rate_of(wire, diameter, 1.0), pitch or 0.0)
    table = np.empty((len(columns), *np.broadcast(diameter, coils).shape))
    for row, column in enumerate(columns):
        table[row] = column
    return table


def _first_mode(compliance: Array, mass: Array, has_free_end: bool) -> Array:
    place, whole = compliance.cumsum(0) - compliance / 2, compliance.sum(0)
    mode = np.sin(np.pi * place / whole / (2 if has_free_end else 1))
    for _ in range(_MODE_ROUNDS):
        # The deflection under these loads, with the far end free; and then with it pushed back to its seat.
        load = mass * mode
        moment, before = (load * place).cumsum(0), load.cumsum(0)
        moved = moment + place * (before[-1] - before)
        if not has_free_end:
            moved -= place * moment[-1] / whole
        squared = _dot(load, moved) / _dot(mass * moved, moved)
        mode = moved * squared
    frequency: Array = np.sqrt(squared * PER_SECOND_SQUARED) / (2 * np.pi)
    return frequency
