"""The search over materials, wire sizes and coil counts, through the same model and checks as an analysis.

Wires are taken in order of the best score that each could reach, and the search stops when none that is
left could enter the ranking. So it finds what trying every candidate would find.
"""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

import numpy as np

from coilwright.core.errors import InvalidInputError
from coilwright.core.maths.reals import ROUNDING, Array, Real
from coilwright.families.helical.design.budget import ANALYSIS_OVERHEAD, BATCH_OVERHEAD, WIRE_OVERHEAD, Budget
from coilwright.families.helical.design.fields import out_of_range
from coilwright.families.helical.design.found import Found
from coilwright.families.helical.design.grid import DECIMALS, SEARCHED_COILS, Grid
from coilwright.families.helical.design.nested import search_nested
from coilwright.families.helical.design.objectives import Objective, both_ends
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.sizers import sizer_for
from coilwright.families.helical.design.wires import WireTable, choose_materials, wire_table
from coilwright.families.helical.model.compression.checks import FINEST_GROUND_WIRE
from coilwright.families.helical.model.families import model_outcomes, objections, resolve
from coilwright.families.helical.model.stacking import rows_of

_FIRST_BATCH, _LARGEST_BATCH = 2_000, 30_000
# Among springs that score and weigh the same, as all torsion springs of one wire do, this index wins.
_EASIEST_INDEX = 8.0
# Below this index the curvature factors climb so fast that stress no longer falls with the diameter.
_LOWEST_STEADY_INDEX = 2.5
_ZOOMS = (0.25, 0.01, 0.0005)
_ZOOM_POINTS = np.linspace(-1, 1, 51)
_EFFORT_PER_POINT = 0.15


class _Candidate(NamedTuple):
    score: float
    mass: float
    row: int
    mean_diameter: float
    coils: float


def search(requirements: DesignRequirements, objective: Objective, wanted: int, budget: Budget) -> list[Found]:
    """The best springs, each on a different wire, best first."""
    if requirements.member_count > 1:
        return search_nested(requirements, objective, wanted, budget)
    # Candidates that are no spring at all give NaN or infinity, and so fail their checks.
    with np.errstate(all="ignore"):
        sizer = sizer_for(requirements)
        table = wire_table(requirements, choose_materials(requirements)[0], sizer.section)
        if table is None:
            return []
        budget.spend(BATCH_OVERHEAD + WIRE_OVERHEAD * len(table.material_row))
        family = requirements.spec.family if requirements.ends_are_open_to_choice else None
        is_fine = (np.asarray(table.wire.section.axial) < FINEST_GROUND_WIRE * (1 - ROUNDING)) & (
            family == "compression"
        )
        found: list[Found] = []
        for passes in sizer.rounds():
            for changes in passes:
                each = requirements.changed(changes) if changes else requirements
                found += _Search(each, objective, budget).best(table, ~is_fine, wanted)
                if is_fine.any():
                    found += _Search(each, objective, budget, ends="closed").best(table, is_fine, wanted)
            if found:
                break
        needs_reach = any(point.length is not None for point in requirements.spec.points) or requirements.value_of(
            "free_length"
        )
        if family == "extension" and needs_reach and not found:
            found = _Search(requirements, objective, budget, ends="extended_hook").best(table, ~is_fine, wanted)
        best_of_each: dict[Hashable, Found] = {}
        for candidate in ranked(found, objective):
            best_of_each.setdefault(candidate.wire, candidate)
        return list(best_of_each.values())[:wanted]


def ranked(found: list[Found], objective: Objective) -> list[Found]:
    if len(found) < 2:
        return found
    springs = [each.spring for each in found]
    scores = np.array([objective.score(each, objective.weight_of(each.spec.material)) for each in springs])
    masses = np.array([each.ranking_mass for each in springs])
    return [found[place] for place in np.lexsort((_coarse(masses, len(found)), _coarse(scores, len(found))))]


class _Search:
    def __init__(self, requirements: DesignRequirements, objective: Objective, budget: Budget, **chosen: str) -> None:
        self.requirements, self.chosen = requirements.changed(chosen) if chosen else requirements, chosen
        self.objective, self.budget, self.sizer = objective, budget, sizer_for(self.requirements)
        self._effort = self.sizer.effort * (1 + max(len(requirements.spec.points) - 2, 0) * _EFFORT_PER_POINT)

    def best(self, table: WireTable, is_searched: Array, wanted: int) -> list[Found]:
        self._weights = np.array([self.objective.weight_of(each) for each in table.materials])[table.material_row]
        waiting: list[_Candidate] = []
        found: dict[Hashable, Found] = {}
        for candidates, floor in self._batches(table, is_searched):
            waiting = sorted(waiting + candidates, reverse=True)
            while waiting and (waiting[-1].score, waiting[-1].mass) <= floor:
                candidate = waiting.pop()
                wire = table.identity(candidate.row)
                if wire not in found and (confirmed := self._confirmed(table, candidate)):
                    found[wire] = confirmed
                    if len(found) == wanted:
                        return list(found.values())
        return list(found.values())

    def _batches(self, table: WireTable, is_searched: Array) -> Iterator[tuple[list[_Candidate], tuple[float, float]]]:
        """The best candidate of each wire in a batch, and the best score and mass that later ones could reach."""
        sizer, wire, never = self.sizer, table.wire, (np.inf, np.inf)
        if sizer.diameter_field or sizer.has_coils:
            if is_searched.any():
                yield self._best_of_each(table, np.flatnonzero(is_searched), None), never
            return
        fewest, most = map(np.asarray, sizer.coil_range(wire))
        grid = Grid.between(self.requirements, fewest, most, sizer.spec.free_angle)
        sizes = grid.sizes()
        rows = np.flatnonzero((sizes > 0) & is_searched)
        if not len(rows):
            return
        # Floors cost as much as a small batch, and can spare only the later ones.
        is_one_batch = sizes[rows].sum() <= _FIRST_BATCH
        scores, masses = np.zeros((2, len(rows))) if is_one_batch else self._floors(table, grid, rows)
        order = np.lexsort((masses, scores))
        rows, scores, masses = rows[order], scores[order], masses[order]
        reached, start, batch = np.cumsum(sizes[rows]), 0, _FIRST_BATCH
        while start < len(rows):
            end = max(int(np.searchsorted(reached, reached[start] + batch)), start + 1)
            candidates = self._best_of_each(table, *grid.counts(rows[start:end]))
            if grid.is_continuous:
                candidates = self._refined(table, candidates)
            yield candidates, (scores[end], masses[end]) if end < len(rows) else never
            start, batch = end, min(2 * batch, int(_LARGEST_BATCH / self._effort))

    def _floors(self, table: WireTable, grid: Grid, rows: Array) -> tuple[Array, Array]:
        twice, coils = np.tile(rows, 2), np.concatenate([grid.low[rows], grid.high[rows]])
        wire, count = rows_of(table.wire, twice), len(twice)
        ends, is_real = self.sizer.build(wire, self.sizer.diameter_for(wire, coils), coils)
        scores = self.objective.floor(ends, self._weights[twice])
        if not self.objective.is_geometric:
            is_steady = both_ends(ends.results.spring_index, count)[1] >= _LOWEST_STEADY_INDEX
            scores = np.where(both_ends(is_real, count).all(0) & is_steady, scores, -np.inf)
        masses = np.nan_to_num(both_ends(ends.ranking_mass, count).min(0))
        return _coarse(scores, len(rows)), _coarse(masses, len(rows))

    def _best_of_each(self, table: WireTable, rows: Array, coils: Array | None) -> list[_Candidate]:
        """Judge a candidate for each row, and keep each wire's best. With no `coils`, the spec fixes the rest."""
        self.budget.spend((BATCH_OVERHEAD / self.sizer.effort**0.5 + len(rows)) * self._effort)
        sizer, wire, count = self.sizer, rows_of(table.wire, rows), len(rows)
        mean = sizer.fixed_diameter(wire)
        if mean is None:
            mean = sizer.diameter_for(wire, coils)
        elif not sizer.has_coils:
            coils = np.asarray(sizer.coils_for(wire, mean))
        mean = np.broadcast_to(mean, count)
        spring, possible = sizer.build(wire, mean, coils)
        passing = (mean > wire.section.radial) & possible
        for outcome in model_outcomes(spring):
            if outcome.counts(self.requirements.spec.accept):
                passing &= outcome.passed
        kept = np.flatnonzero(passing)
        scores = _coarse(self.objective.score(spring, self._weights[rows]), count, kept)
        masses = _coarse(spring.ranking_mass, count, kept)
        awkwardness = np.abs(np.asarray(spring.results.spring_index)[kept] - _EASIEST_INDEX)
        order = np.lexsort((awkwardness, masses, scores))
        firsts = order[np.unique(rows[kept][order], return_index=True)[1]]
        chosen = kept[firsts]
        counts = np.zeros(len(chosen)) if coils is None else coils[chosen]
        columns = (scores[firsts], masses[firsts], rows[chosen], mean[chosen], counts)
        return [_Candidate(*values) for values in zip(*(column.tolist() for column in columns), strict=True)]

    def _refined(self, table: WireTable, candidates: list[_Candidate]) -> list[_Candidate]:
        """Zoom in on each candidate until it rests against the limit that binds."""
        for reach in _ZOOMS if candidates else ():
            rows = np.repeat([candidate.row for candidate in candidates], len(_ZOOM_POINTS))
            around = np.add.outer([candidate.coils for candidate in candidates], reach * _ZOOM_POINTS)
            candidates = self._best_of_each(table, rows, around.clip(*SEARCHED_COILS).round(DECIMALS).ravel())
        return candidates

    def _confirmed(self, table: WireTable, candidate: _Candidate) -> Found | None:
        """The candidate, if it passes as a request of its own, with the checks on its wire as well."""
        self.budget.spend(ANALYSIS_OVERHEAD * self._effort / self.sizer.effort**0.5)
        wire, material = rows_of(table.wire, candidate.row), table.materials[table.material_row[candidate.row]]
        built, _ = self.sizer.build(wire, candidate.mean_diameter, candidate.coils or None)
        changes = {"material": material} | self.sizer.geometry(built)
        if out_of_range(changes, self.requirements.spec):
            return None
        try:
            spring = resolve(self.requirements.spec.replace(**changes))
        except InvalidInputError:
            return None
        return None if objections(spring) else Found(changes | self.chosen, spring, table.identity(candidate.row))


def _coarse(values: Real, count: int, kept: Array | None = None) -> Array:
    """Values to about ten figures, so that those which differ only by rounding count as ties."""
    whole = np.broadcast_to(values, count)
    fraction, exponent = np.frexp(whole if kept is None else whole[kept])
    coarse: Array = np.ldexp(np.round(fraction * 2.0**34), exponent - 34)
    return coarse
