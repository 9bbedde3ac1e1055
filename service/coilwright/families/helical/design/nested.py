"""The search for nested springs: two or three of one material and one free length, which share a load line.

Springs that deflect together are equally stressed, and close together, if they have the same index and the same height
of active wire. Each then carries a share of the load in proportion to the square of its wire. So a choice of wires and
the outer spring's coils fix a set, and the search tries those.
"""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from coilwright.core.maths.reals import ROUNDING, Array, Real
from coilwright.core.narrowing import known
from coilwright.families.helical.design.budget import ANALYSIS_OVERHEAD, BATCH_OVERHEAD, Budget
from coilwright.families.helical.design.fields import Changes, out_of_range
from coilwright.families.helical.design.found import Found
from coilwright.families.helical.design.grid import SEARCHED_COILS
from coilwright.families.helical.design.nested_set import member_sizer, sound_set
from coilwright.families.helical.design.objectives import Objective
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.sizers.compression import CompressionSizer
from coilwright.families.helical.design.wires import WireTable, choose_materials, wire_table
from coilwright.families.helical.model.compression.checks import FINEST_GROUND_WIRE
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.families import model_outcomes, resolve
from coilwright.families.helical.model.sets.analysis import member_spec
from coilwright.families.helical.model.sets.checks import nesting_outcomes
from coilwright.families.helical.model.stacking import rows_of

# The most stressed member over the least.
STRESS_RATIO = 1.1
# A member's wire over that of the one around it. With less, it would carry too little to be worth its place.
THINNEST_SHARE = 0.45
# Counts tried for one choice of wires: every step at first, and then further and further apart.
_MOST_COUNTS = 32
_FINEST_STEP = 0.05
_FIRST_BATCH, _LARGEST_BATCH, _FLOORS_BATCH = 100, 1_000, 5_000


class Proportions(NamedTuple):
    """How a member's load and its height of active wire depart from the rule, against the member around it."""

    load: float
    height: float


# An inner spring has room for more active wire, since its ends are lower. In tight spaces, these few came within 2 %
# of the narrowest set that 42 such proportions gave. The last has a wider inner coil, to pass a rod or stand straight.
ROUNDS = (
    [Proportions(1.0, 1.0), Proportions(1.12, 1.12)],
    [Proportions(1.0, 1.12), Proportions(1.12, 1.25), Proportions(0.9, 1.0), Proportions(0.9, 0.8)],
)


class _Candidate(NamedTuple):
    score: float
    mass: float
    choice: int
    coils: float


@dataclass(frozen=True)
class _Ranking:
    """The best set so far for each outer wire."""

    wanted: int
    best: dict[Hashable, tuple[_Candidate, Found]]

    def leaders(self) -> list[tuple[_Candidate, Found]]:
        return sorted(self.best.values(), key=itemgetter(0))[: self.wanted]

    @property
    def score_to_beat(self) -> float:
        return self.leaders()[-1][0].score if len(self.best) >= self.wanted else np.inf


@dataclass(frozen=True)
class _Built:
    springs: list[CompressionSpring]
    possible: Array


def search_nested(requirements: DesignRequirements, objective: Objective, wanted: int, budget: Budget) -> list[Found]:
    """The best sets, each with a different outer wire, best first."""
    with np.errstate(all="ignore"):
        sizer = member_sizer(requirements)
        if (table := wire_table(requirements, choose_materials(requirements)[0], None)) is None:
            return []
        choices = _choices(table, sizer, requirements.member_count)
        budget.spend(BATCH_OVERHEAD + choices.size)
        is_fine = np.asarray(table.wire.section.axial)[choices[-1]] < FINEST_GROUND_WIRE * (1 - ROUNDING)
        is_fine &= requirements.ends_are_open_to_choice
        passes: list[tuple[Array, Changes]] = [(choices[:, ~is_fine], {}), (choices[:, is_fine], {"ends": "closed"})]
        ranking = _Ranking(wanted, {})
        for proportions in ROUNDS:
            for each in proportions:
                for rows, chosen in passes:
                    if rows.size:
                        _Search(requirements, chosen, table, rows, each, objective, budget).add_to(ranking)
            # Three members have ten times the choices, so they stop at the first round that gives a set.
            if ranking.best and requirements.member_count > 2:
                break
    return [found for _, found in ranking.leaders()]


def _choices(table: WireTable, sizer: CompressionSizer, count: int) -> Array:
    """Rows of the table for wires that could nest: a line for each member, outermost first."""
    size = np.asarray(table.wire.section.radial)
    # The outer spring has the thickest wire, so it carries between an equal share and the whole.
    narrowest, widest = sizer.diameter_range(table.wire)
    widest = np.minimum(widest, sizer.for_share(1 / count).widest_for_load(table.wire))
    has_coils = sizer.for_share(1 / count).coils_for(table.wire, narrowest) >= SEARCHED_COILS[0]
    choices = np.flatnonzero((narrowest <= widest) & has_coils)[None]
    for _ in range(count - 1):
        around = choices[-1]
        # Each material's rows are together, in order of size, so the thinner wires are those just before.
        first = np.searchsorted(table.material_row, table.material_row[around])
        inside = around[:, None] - np.arange(1, max(int(np.max(around - first, initial=0)), 1) + 1)
        share = size[inside.clip(0)] / size[around][:, None]
        index = (widest[choices[0]] / size[choices[0]])[:, None]
        fits = (inside >= first[:, None]) & (share >= THINNEST_SHARE) & (share < index / (index + 1.5))
        choices = np.vstack([choices[:, np.nonzero(fits)[0]], inside[fits]])
    return choices


class _Search:
    def __init__(
        self,
        requirements: DesignRequirements,
        chosen: Changes,
        table: WireTable,
        choices: Array,
        proportions: Proportions,
        objective: Objective,
        budget: Budget,
    ) -> None:
        self.requirements, self.chosen = requirements.changed(chosen), chosen
        self.table, self.choices, self.objective, self.budget = table, choices, objective, budget
        self.sizer, self.step = member_sizer(self.requirements), requirements.coil_step or _FINEST_STEP
        self.sizes = sizes = np.asarray(table.wire.section.radial)[choices]
        depth = np.arange(len(choices))[:, None]
        loads = sizes**2 * proportions.load**depth
        self.shares, self.coil_ratios = loads / loads.sum(0), sizes[0] / sizes * proportions.height**depth
        self.weights = np.array([objective.weight_of(each) for each in table.materials])[table.material_row[choices[0]]]

    def add_to(self, ranking: _Ranking) -> None:
        waiting: list[_Candidate] = []
        for candidates, floor in self._batches():
            waiting = sorted(waiting + candidates, reverse=True)
            while waiting and waiting[-1].score <= min(floor, ranking.score_to_beat):
                candidate = waiting.pop()
                wire = self.table.identity(int(self.choices[0, candidate.choice]))
                is_better = wire not in ranking.best or candidate[:2] < ranking.best[wire][0][:2]
                if is_better and (confirmed := self._confirmed(candidate, wire)):
                    ranking.best[wire] = (candidate, confirmed)
            if floor > ranking.score_to_beat:
                return

    def _batches(self) -> Iterator[tuple[list[_Candidate], float]]:
        """The best candidate of each choice in a batch, and the best score that later ones could reach."""
        everyone = np.arange(self.choices.shape[1])
        parts = [self._bounds(some) for some in np.array_split(everyone, 1 + len(everyone) // _FLOORS_BATCH)]
        picks, low, high, floors = (np.concatenate(column) for column in zip(*parts, strict=True))
        order, start, batch = np.argsort(floors, kind="stable"), 0, _FIRST_BATCH
        yield [], floors.min(initial=np.inf)
        while start < len(order):
            some, start, batch = order[start : start + batch], start + batch, min(2 * batch, _LARGEST_BATCH)
            steps = _spread(low[some], high[some])
            is_new = np.diff(steps, prepend=0) > 0
            candidates = self._best_of_each(picks[some][np.nonzero(is_new)[0]], steps[is_new] * self.step)
            yield candidates, floors[order[start]] if start < len(order) else np.inf

    def _bounds(self, picks: Array) -> tuple[Array, Array, Array, Array]:
        """The choices worth trying, the outer spring's fewest and most steps of coils, and a score none can beat."""
        self.budget.spend(BATCH_OVERHEAD + len(picks))
        low, high = np.full(len(picks), SEARCHED_COILS[0]), np.full(len(picks), SEARCHED_COILS[1])
        for member, rows in enumerate(self.choices[:, picks]):
            sizer, ratio = self.sizer.for_share(self.shares[member, picks]), self.coil_ratios[member, picks]
            fewest, most = sizer.coil_range(rows_of(self.table.wire, rows))
            rounding = self.step / 2 if member else 0.0
            low, high = np.maximum(low, (fewest - rounding) / ratio), np.minimum(high, (most + rounding) / ratio)
        low, high = np.ceil(low / self.step - 1e-6), np.floor(high / self.step + 1e-6)
        picks, low, high = (each[low <= high] for each in (picks, low, high))
        # Fewer coils are wider, so springs that do not nest with the fewest never will.
        means = self._diameters(picks, low * self.step)
        has_room = (np.diff(-means, axis=0) > self.sizes[1:, picks] + self.sizes[:-1, picks]).all(0)
        picks, low, high = (each[has_room] for each in (picks, low, high))
        if not (len(picks) and self.objective.bounded and self.objective.target is None):
            return picks, low, high, np.full(len(picks), -np.inf)
        twice = np.tile(picks, 2)
        self.budget.spend(len(self.choices) * (BATCH_OVERHEAD + len(twice)))
        ends = self._build(twice, np.concatenate([low, high]) * self.step)
        floors = self.objective.of_set([self.objective.floor(each, self.weights[twice]) for each in ends.springs])
        if not self.objective.is_geometric:
            floors = np.where(ends.possible.reshape(2, -1).all(0), floors, -np.inf)
        return picks, low, high, np.asarray(floors)

    def _counts(self, picks: Array, coils: Array) -> Array:
        counts: Array = np.maximum(np.round(coils * self.coil_ratios[:, picks] / self.step), 1) * self.step
        return counts

    def _diameters(self, picks: Array, coils: Array) -> Array:
        members = zip(self.choices[:, picks], self.shares[:, picks], self._counts(picks, coils), strict=True)
        return np.array(
            [
                self.sizer.for_share(share).diameter_for(rows_of(self.table.wire, rows), count)
                for rows, share, count in members
            ]
        )

    def _build(self, picks: Array, coils: Array) -> _Built:
        wires = [rows_of(self.table.wire, rows) for rows in self.choices[:, picks]]
        counts = self._counts(picks, coils)
        means = [
            self.sizer.for_share(share).diameter_for(wire, count)
            for share, wire, count in zip(self.shares[:, picks], wires, counts, strict=True)
        ]
        members = list(zip(wires, means, counts, strict=True))
        length = reduce(np.maximum, [self.sizer.free_length_for(*member) for member in members])
        built = [self.sizer.build_to_length(*member, length) for member in members]
        has_holes = [mean > wire.section.radial for wire, mean, _ in members]
        return _Built(
            [spring for spring, _ in built],
            np.asarray(np.array([*(is_real for _, is_real in built), *has_holes]).all(0)),
        )

    def _best_of_each(self, picks: Array, coils: Array) -> list[_Candidate]:
        self.budget.spend(len(self.choices) * (BATCH_OVERHEAD + len(picks)))
        built = self._build(picks, coils)
        springs, passing = built.springs, built.possible
        outcomes = [outcome for spring in springs for outcome in model_outcomes(spring)]
        for outer, inner in pairwise(springs):
            outcomes += nesting_outcomes(inner, outer, 1, "", {})
        for outcome in outcomes:
            if outcome.counts(self.requirements.spec.accept):
                passing &= outcome.passed
        stresses = np.array([reduce(np.maximum, [point.stress for point in each.points]) for each in springs])
        kept = np.flatnonzero(passing & (stresses.max(0) <= STRESS_RATIO * stresses.min(0)))
        scores = self.objective.of_set([self.objective.score(each, self.weights[picks]) for each in springs])
        scores, masses = (
            np.broadcast_to(scores, len(picks))[kept],
            np.array([each.ranking_mass for each in springs]).sum(0),
        )
        order = np.lexsort((masses[kept], scores))
        firsts = order[np.unique(picks[kept][order], return_index=True)[1]]
        columns = (scores[firsts], *(each[kept][firsts] for each in (masses, picks, coils)))
        return [_Candidate(*values) for values in zip(*(column.tolist() for column in columns), strict=True)]

    def _confirmed(self, candidate: _Candidate, wire: Hashable) -> Found | None:
        """The candidate, if it passes as a set of its own. Its `spring` is the member that scores worst."""
        self.budget.spend(ANALYSIS_OVERHEAD * len(self.choices))
        built = self._build(np.array([candidate.choice]), np.array([candidate.coils]))
        members = tuple(
            {
                "wire_diameter": _single(each.wire.section.radial),
                "mean_diameter": _single(each.mean_diameter),
                "active_coils": round(_single(each.active_coils), 9),
                "free_length": _single(known(each.free_length)),
            }
            for each in built.springs
        )
        if any(out_of_range(member, self.requirements.spec) for member in members):
            return None
        material = self.table.materials[self.table.material_row[self.choices[0, candidate.choice]]]
        changes = {"material": material, "members": members} | self.chosen
        if (springs := sound_set(self.requirements, changes)) is None:
            return None
        each_spring = [resolve(known(member_spec(springs, number))) for number in range(len(members))]
        return Found(changes, max(each_spring, key=lambda each: float(self.objective.score(each, 1.0))), wire)


def _spread(low: Array, high: Array) -> Array:
    """A line of whole numbers for each range, which repeats `high` if the range is short."""
    along = np.arange(_MOST_COUNTS)
    geometric = low[:, None] * (high / low)[:, None] ** (along / along[-1]) ** 2
    spread: Array = np.minimum(np.maximum(low[:, None] + along, np.round(geometric)), high[:, None])
    return spread


def _single(value: Real) -> float:
    return float(np.ravel(value)[0])
