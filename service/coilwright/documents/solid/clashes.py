"""The last look at a wire before it becomes a solid: it must not fold in a bend, nor run into itself."""

import math
from collections.abc import Sequence

import numpy as np

from coilwright.core.maths.reals import Array
from coilwright.documents.solid.runs import ClashError, Run, unit
from coilwright.documents.solid.splines import Spline

_ANGLES = np.linspace(0, math.tau, 16, endpoint=False)
_CIRCLE = np.stack([np.cos(_ANGLES), np.sin(_ANGLES)], axis=1)
_SQUARE = _CIRCLE / np.abs(_CIRCLE).max(1, keepdims=True)
# A section stands for a short straight piece of a curved wire, so one can seem to lie this little inside another.
_DOUBT = 0.01
_SECTIONS_PER_SPAN, _SECTIONS_IN_A_LINE = 4, 64


def refuse_clashes(runs: Sequence[Run], is_round: bool) -> None:
    """The turns of a coil are kept apart as it is made, so only the ends are tried against the rest."""
    outline = _CIRCLE if is_round else _SQUARE
    for run in runs:
        steps = np.diff(run.centre, axis=0)
        advance = np.einsum("spx,sx->sp", np.diff(outline @ _sides(run), axis=0), steps) / (steps**2).sum(1)[:, None]
        if not advance.min() > _DOUBT - 1:
            raise ClashError(in_coils=run.is_coil)
    if all(run.is_coil for run in runs):
        return

    sampled = [_sections(run) for run in runs]
    centre, sides, reach = map(np.concatenate, zip(*sampled, strict=True))
    along, girth = np.cumsum(2 * reach), np.sqrt((sides**2).sum((1, 2)))
    owners = np.repeat(np.arange(len(runs)), [len(each[0]) for each in sampled])
    bound = girth + reach
    for number in (number for number, run in enumerate(runs) if not run.is_coil):
        own = np.flatnonzero(owners == number)
        margin = (bound + bound[own].max())[:, np.newaxis]
        near = np.flatnonzero(((centre > centre[own].min(0) - margin) & (centre < centre[own].max(0) + margin)).all(1))
        is_close = np.linalg.norm(centre[own, np.newaxis] - centre[near], axis=2) < bound[own, np.newaxis] + bound[near]
        is_close &= np.abs(along[own, np.newaxis] - along[near]) > 2 * (bound[own, np.newaxis] + bound[near])
        rows, columns = np.nonzero(is_close)
        one, other = np.append(own[rows], near[columns]), np.append(near[columns], own[rows])
        points = outline @ sides[one] + (centre[one] - centre[other])[:, np.newaxis]
        depth = np.einsum("spx,sx->sp", points, unit(np.cross(sides[other, 0], sides[other, 1])))
        within = np.einsum("spx,skx->spk", points, sides[other] / (sides[other] ** 2).sum(2, keepdims=True))
        is_inside = np.linalg.norm(within, 2 if is_round else np.inf, axis=2) < 1 - _DOUBT
        if (is_inside & (np.abs(depth) <= reach[other, np.newaxis])).any():
            raise ClashError(in_coils=False)


def _sides(run: Run) -> Array:
    return np.stack([run.across, run.up], axis=1)


def _sections(run: Run) -> tuple[Array, Array, Array]:
    """The middles of short pieces of the run, their sides, and half their lengths."""
    spline = Spline.through(run.shares, np.stack([run.centre, run.across, run.up], axis=1))
    count = _SECTIONS_IN_A_LINE if spline.degree == 1 else _SECTIONS_PER_SPAN * spline.spans
    values = spline.at(np.linspace(0, 1, 2 * count + 1))
    return values[1::2, 0], values[1::2, 1:], np.linalg.norm(np.diff(values[::2, 0], axis=0), axis=1) / 2
