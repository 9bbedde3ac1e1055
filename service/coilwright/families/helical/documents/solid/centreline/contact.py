"""Keeping the turns of a coil out of one another.

The analysis closes each bit of wire on a neighbour just like itself. Where a taper begins or the wire steps, the real
neighbour is different, and the turns must give way a little.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from coilwright.core.maths.reals import Array
from coilwright.documents.solid.runs import ClashError
from coilwright.families.helical.documents.solid.centreline.coil import CoilPath, least_spacing

# The most by which the wire may be thinned, as a share of its size.
MOST_THINNING = 0.1
_SAMPLES_PER_TURN = 36
# The wire's resistance to bending and to a change of pitch, and the hold of the seats, against that of a contact.
_BENDING, _SHEARING, _SEATING = 3e-3, 1e-3, 1e4
_MOST_ROUNDS = 40


def pushed_apart(coil: CoilPath) -> CoilPath:
    """The coil of the same length that is least bent from this one, with each overlap pushing like a stiff spring."""
    every = np.linspace(0, coil.turns, len(coil.height))
    # No turn may pass either end.
    contacts = [(0 * every, every, 0 * every), (every, coil.turns + 0 * every, 0 * every)]
    for lower, upper in _neighbours(coil, reach=3):
        apart = coil.value(coil.radius, upper) - coil.value(coil.radius, lower)
        distance, slope = _touching(coil, lower, upper)
        touching = distance / np.sqrt(1 - slope**2)
        meet = np.abs(apart) < touching
        contacts.append((lower[meet], upper[meet], np.sqrt(touching[meet] ** 2 - apart[meet] ** 2)))
    lower, upper, needed = map(np.concatenate, zip(*contacts, strict=True))
    (low_nodes, low_weights), (high_nodes, high_weights) = coil.basis(lower), coil.basis(upper)
    nodes, weights = np.hstack([low_nodes, high_nodes]), np.hstack([-low_weights, high_weights])
    overlap = needed - (coil.height[nodes] * weights).sum(1)

    count = len(coil.height)
    stiffness = _stiffness(count, *coil.basis(np.array([0, coil.turns]))) * _SEATING
    for weight, stencil in ((_BENDING, (1, -2, 1)), (_SHEARING, (1, -1))):
        rows = np.lib.stride_tricks.sliding_window_view(np.arange(count), len(stencil))
        stiffness += weight * _stiffness(count, rows, np.broadcast_to(stencil, rows.shape))
    shift: Array = np.zeros(count)
    pressing = np.zeros(len(overlap), dtype=bool)
    for _ in range(_MOST_ROUNDS):
        before, pressing = pressing, overlap - (shift[nodes] * weights).sum(1) > 1e-6 * coil.half_axial[0]
        if np.array_equal(before, pressing):
            break
        load = np.bincount(nodes[pressing].ravel(), (weights * overlap[:, np.newaxis])[pressing].ravel(), count)
        shift = np.linalg.solve(stiffness + _stiffness(count, nodes[pressing], weights[pressing]), load)
    return replace(coil, height=coil.height + shift)


def thinned(coil: CoilPath) -> CoilPath:
    """The coil with its wire thinned just enough to leave a small gap, where the turns would otherwise touch."""
    scale = np.ones_like(coil.height)
    for lower, upper in _neighbours(coil, reach=1.5):
        between = coil.centre(upper) - coil.centre(lower)
        along = np.maximum(*(np.abs((between * coil.heading(turn)).sum(1)) for turn in (lower, upper)))
        distance = np.sqrt(np.maximum((between**2).sum(1) - along**2, 0))
        room = distance / _touching(coil, lower, upper)[0]
        for turn in (lower, upper):
            np.minimum.at(scale, coil.basis(turn)[0], room[:, np.newaxis])
    if scale.min() < 1 - MOST_THINNING:
        raise ClashError(in_coils=True)
    return replace(coil, half_radial=coil.half_radial * scale**coil.is_round, half_axial=coil.half_axial * scale)


def _neighbours(coil: CoilPath, reach: float) -> Iterator[tuple[Array, Array]]:
    """Places that are one turn apart, then two and so on, while any lie within `reach` wires' heights."""
    for apart in range(1, math.floor(coil.turns) + 1):
        lower = np.linspace(0, coil.turns - apart, math.ceil((coil.turns - apart) * _SAMPLES_PER_TURN) + 1)
        rise = coil.value(coil.height, lower + apart) - coil.value(coil.height, lower)
        if apart > 1 and rise.min() > reach * 2 * coil.half_axial.max():
            return
        yield lower, lower + apart


def _touching(coil: CoilPath, lower: Array, upper: Array) -> tuple[Array, Array]:
    """The distance square to the wire at which these places are a hairline apart, and the steeper one's slope."""
    slope = np.maximum(np.abs(coil.heading(lower)[:, 2]), np.abs(coil.heading(upper)[:, 2]))
    index = coil.value(coil.radius, lower) / coil.value(coil.half_radial, lower)
    height = coil.value(coil.half_axial, lower) + coil.value(coil.half_axial, upper)
    return height * least_spacing(coil.is_round, index, slope), slope


def _stiffness(count: int, nodes: Array, weights: Array) -> Array:
    """The matrix of unit springs, each of which stretches by a weighted sum of the nodes in its row."""
    cells = nodes[:, :, np.newaxis] * count + nodes[:, np.newaxis]
    products = weights[:, :, np.newaxis] * weights[:, np.newaxis]
    return np.bincount(cells.ravel(), products.ravel(), count**2).reshape(count, count)
