"""The wire of a compression spring of any shape."""

import math

import numpy as np

from coilwright.documents.solid.runs import ClashError, Run, standing
from coilwright.families.helical.documents.solid.centreline.coil import SPANS_PER_TURN, CoilPath, closed_pitch
from coilwright.families.helical.documents.solid.centreline.contact import MOST_THINNING, pushed_apart, thinned
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.materials.sections import round_section


def compression_wire(spring: CompressionSpring, deflection: float) -> list[Run]:
    """The wire at a deflection. A spring with no free length is modelled pressed solid."""
    length = float(spring.solid_length if spring.free_length is None else spring.free_length - deflection)
    if length <= 0:
        raise ClashError(in_coils=True)
    coil = _coil(spring, deflection, length)
    is_ground = "ground" in spring.spec.ends
    if spring.spec.is_shaped:
        coil = pushed_apart(coil)
        if _passes_seats(coil, length, ground_turns=1.0 if is_ground else 0.0):
            raise ClashError(in_coils=True)
    coil = thinned(coil)
    return coil.ground_runs(length) if is_ground else standing(coil.runs(0, coil.turns), coil.is_round)


def _passes_seats(coil: CoilPath, length: float, ground_turns: float) -> bool:
    """Whether turns that had no room between the seats have been pushed out through them."""
    turn = np.arange(ground_turns, coil.turns - ground_turns, 1 / SPANS_PER_TURN)
    centre, half = coil.value(coil.height, turn), coil.value(coil.half_axial, turn)
    return bool((np.minimum(centre, length - centre) < half * (1 - 2 * MOST_THINNING)).any())


def _coil(spring: CompressionSpring, deflection: float, length: float) -> CoilPath:
    """The dead coils lie closed, and the active ones share what is left of the length."""
    spec, section, total = spring.spec, spring.wire.section, float(spring.total_coils)
    active = spring.active_wire(deflection)
    pitched = 0.0 if spec.is_shaped else spec.end_rule.pitched_ends
    dead = max(total - float(spring.active_coils) - pitched, 0) / 2
    turn = np.concatenate([[0], dead + active.turn * (total - 2 * dead) / active.turn[-1], [total]])
    radius, axial = (np.pad(each, 1, "edge") for each in (active.mean_diameter / 2, active.wire_height))
    radial = axial if spec.is_shaped else np.full_like(axial, section.radial)

    sizes = axial[[0, -1]]
    # Grinding goes down to the centre of the tip, or past it in bar, whose solid length is shorter still.
    is_ground = "ground" in spec.ends
    tips = sizes * (min(spec.end_rule.solid_extra, 0) if is_ground else 1) / 2
    if spec.is_shaped:
        pitches = np.array([closed_pitch(round_section(axial[end]), radius[end]) for end in (0, -1)])
    else:
        pitches = np.full(2, min(closed_pitch(section, radius[0]), (length - tips.sum()) / total))

    def with_tips(foot: float, head: float) -> CoilPath:
        start, end = foot + dead * pitches[0], length - head - dead * pitches[1]
        rise = active.rise + (end - start - active.rise[-1]) * active.turn / active.turn[-1]
        height = np.concatenate([[foot], start + rise, [length - head]])
        return CoilPath.through(turn, radius, height, radial, axial, section.shape == "round")

    coil = with_tips(*tips)
    if is_ground:
        return coil
    # A tip that slopes stands less than its own height.
    slopes = coil.heading(np.array([0, total]))[:, 2]
    return with_tips(*(tip * math.sqrt(1 - slope**2) for tip, slope in zip(tips, slopes, strict=True)))
