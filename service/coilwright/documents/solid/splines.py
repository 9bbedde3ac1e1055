"""B-splines whose control points lie along the first axis of an array of any shape."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from coilwright.core.maths.reals import Array


@dataclass(frozen=True)
class Spline:
    """It runs from its first control point at 0 to its last at 1."""

    knots: Array
    control: Array

    @classmethod
    def bezier(cls, control: Array) -> Self:
        return cls(np.repeat([0.0, 1.0], len(control)), control)

    @classmethod
    def through(cls, shares: Array, values: Array) -> Self:
        """The line through two values, or the cubic through four or more.

        >>> shares = np.linspace(0, 1, 6)
        >>> Spline.through(shares, shares**3).at(np.array([0.5])).round(12).tolist()
        [0.125]
        """
        if len(shares) == 2:
            return cls.bezier(values)
        knots = np.concatenate([np.zeros(4), shares[2:-2], np.ones(4)])
        basis = cls(knots, np.eye(len(shares))).at(shares)
        control = np.linalg.solve(basis, values.reshape(len(shares), -1)).reshape(values.shape)
        control[[0, -1]] = values[[0, -1]]
        return cls(knots, control)

    @property
    def degree(self) -> int:
        return len(self.knots) - len(self.control) - 1

    @property
    def spans(self) -> int:
        return len(self.control) - self.degree

    def at(self, shares: Array) -> Array:
        """By de Boor's rule, which gives the same bits for an edge from both of the faces that share it."""
        knots, degree = self.knots, self.degree
        first = np.clip(np.searchsorted(knots, shares, side="right") - 1 - degree, 0, self.spans - 1)
        points = [self.control[first + each] for each in range(degree + 1)]
        for level in range(1, degree + 1):
            for each in range(degree, level - 1, -1):
                low, high = knots[first + each], knots[first + each + degree + 1 - level]
                weight = ((shares - low) / (high - low)).reshape(-1, *[1] * (self.control.ndim - 1))
                points[each] = (1 - weight) * points[each - 1] + weight * points[each]
        values: Array = points[-1]
        return values


def even_basis(shares: Array, spans: int) -> tuple[Array, Array]:
    """For a cubic of equal spans and `spans` + 3 control values: the four that bear on each share, and their weights.

    Such a curve rounds the corners of its control values, and never overshoots them.
    """
    first = np.clip(np.floor(shares * spans), 0, spans - 1).astype(int)
    past = shares * spans - first
    short = 1 - past
    weights = [short**3, 4 - 6 * past**2 + 3 * past**3, 4 - 6 * short**2 + 3 * short**3, past**3]
    return first[:, np.newaxis] + np.arange(4), np.stack(weights, axis=1) / 6


def stations(spans: int) -> Array:
    """Even shares, and one more just inside each end. Those fix the direction there, so that curves join smoothly."""
    inside = 0.01 / spans
    return np.concatenate([[0, inside], np.arange(1, spans) / spans, [1 - inside, 1]])
