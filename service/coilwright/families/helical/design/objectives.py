"""What a search makes least."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial, reduce
from operator import attrgetter

import numpy as np

from coilwright.core.maths.reals import Array, Real
from coilwright.families.helical.design import practical
from coilwright.families.helical.design.requirements import ObjectiveName
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.spring import AnySpring
from coilwright.materials.material import Material

_MASS = attrgetter("ranking_mass")


@dataclass(frozen=True)
class Objective:
    """A figure to make least or, with `most`, greatest; or to bring nearest to `target`.

    On one wire the figure must run one way with the coil count, so that its values at the fewest and
    the most coils bound it. Where it need not, `bounded` is False and no wire is passed over. A figure that
    depends on the loads, and so is not `is_geometric`, bounds nothing where an end is no real spring.
    The figure is multiplied by its material's `weight`, and by a `penalty` of 1 or more.
    """

    figure: Callable[[AnySpring], Real]
    most: bool = False
    target: float | None = None
    weight: Callable[[Material], float] | None = None
    penalty: Callable[[AnySpring], Real] | None = None
    bounded: bool = True
    is_geometric: bool = True

    def weight_of(self, material: Material) -> float:
        return self.weight(material) if self.weight else 1.0

    def score(self, spring: AnySpring, weight: Real) -> Real:
        score = self._before_penalty(spring, weight)
        return score * self.penalty(spring) if self.penalty else score

    def _before_penalty(self, spring: AnySpring, weight: Real) -> Real:
        figure = self.figure(spring)
        if self.target is not None:
            return np.abs(figure - self.target)
        return -figure if self.most else figure * weight

    def of_set(self, scores: Sequence[Real]) -> Real:
        """From its members' scores. Masses and costs add up, and for any other figure the worst counts."""
        score: Real = reduce(np.add if self.figure is _MASS else np.maximum, scores)
        return score

    def floor(self, ends: AnySpring, weights: Array) -> Real:
        """For each wire, a score that no coil count can beat. `ends` has every wire twice, as `both_ends` reads it."""
        if not self.bounded:
            return -np.inf
        least = both_ends(self._before_penalty(ends, weights), len(weights)).min(0)
        if self.target is not None:
            first, last = both_ends(self.figure(ends) - self.target, len(weights))
            least = np.where(first * last <= 0, 0.0, least)
        return np.where(np.isnan(least), -np.inf, least)


def both_ends(values: Real, count: int) -> Array:
    """A row for the springs with the fewest coils, which come first, and one for those with the most."""
    return np.broadcast_to(values, count).reshape(2, -1)


def result(name: str) -> Callable[[AnySpring], Real]:
    """Reads one of a spring's results."""

    def read(spring: AnySpring) -> Real:
        value: Real = getattr(spring.results, name)
        return value

    return read


LIGHTEST = Objective(_MASS)


def objective_named(name: ObjectiveName, spec: Spec) -> Objective:
    family = spec.family
    if name == "practical":
        return Objective(_MASS, weight=partial(practical.grade_weight, spec), penalty=practical.penalty)
    if name == "length":
        # An extension spring's hooks shrink as its body grows, so its length has a minimum between the ends.
        return Objective(result("body_length" if family == "torsion" else "free_length"), bounded=family != "extension")
    if name == "cost":
        return Objective(_MASS, weight=lambda material: material.relative_cost or math.nan)
    if name == "safety_factor":
        return Objective(result(name), most=True, is_geometric=False)
    return LIGHTEST if name == "mass" else Objective(result(name))
