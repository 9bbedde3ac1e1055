"""What a search makes least."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from coilwright.design.brief import ObjectiveName
from coilwright.maths.reals import Real
from coilwright.springs.spring import AnySpring


@dataclass(frozen=True)
class Objective:
    """A figure to make least or, with `most`, greatest; or to bring nearest to `target`.

    On one wire the figure must run one way with the coil count, so that its values at the fewest and
    the most coils bound it. Where it need not, `bounded` is False and no wire is passed over. A figure that
    depends on the loads, and so is not `is_geometric`, bounds nothing where an end is no real spring.
    """

    figure: Callable[[AnySpring], Real]
    most: bool = False
    target: float | None = None
    by_cost: bool = False
    bounded: bool = True
    is_geometric: bool = True

    def score(self, spring: AnySpring, relative_cost: Real) -> Real:
        figure = self.figure(spring)
        if self.target is not None:
            return np.abs(figure - self.target)
        return -figure if self.most else figure * relative_cost if self.by_cost else figure

    def floor(self, ends: tuple[AnySpring, AnySpring], relative_cost: Real) -> Real:
        """A score that no coil count between two springs of the same wire can beat."""
        if not self.bounded:
            return -np.inf
        least = np.minimum(self.score(ends[0], relative_cost), self.score(ends[1], relative_cost))
        if self.target is not None:
            first, last = (self.figure(end) - self.target for end in ends)
            least = np.where(first * last <= 0, 0.0, least)
        return np.where(np.isnan(least), -np.inf, least)


def result(name: str) -> Callable[[AnySpring], Real]:
    """Reads one of a spring's results."""

    def read(spring: AnySpring) -> Real:
        value: Real = getattr(spring.results, name)
        return value

    return read


def objective_named(name: ObjectiveName, family: str) -> Objective:
    if name == "length":
        # An extension spring's hooks shrink as its body grows, so its length has a minimum between the ends.
        return Objective(result("body_length" if family == "torsion" else "free_length"), bounded=family != "extension")
    if name == "cost":
        return Objective(result("mass"), by_cost=True)
    if name == "safety_factor":
        return Objective(result(name), most=True, is_geometric=False)
    return Objective(result(name))
