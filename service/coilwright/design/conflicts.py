"""With no design, the single changes after which there is one. Each is proved by a search of its own."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from coilwright.design.brief import Brief, Changes, as_written, in_words, kind_of
from coilwright.design.objectives import Objective, result
from coilwright.design.relaxations import Limit, Option, options, other_limits, stated_limits
from coilwright.design.search import Budget, BudgetSpentError, Found, search
from coilwright.faults import InvalidInputError
from coilwright.figures import described
from coilwright.units import System

FieldValue = float | str | bool | list[float] | list[str] | None

_LIGHTEST = Objective(result("mass"))
_SUGGESTED_FIGURES = 4
_LIGHTER = (0.95, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.05, 0.02, 0.01, 0.001)
_HEAVIER = (1.1, 1.25, 1.5, 2, 3, 5, 10, 20, 50, 100)


@dataclass(frozen=True)
class Conflict:
    """A part of the request that stands in the way of every design. Values are in the request's units."""

    field: str = described("JSON pointer to the request field.")
    limit: FieldValue = described("Its present value.")
    suggested: FieldValue = described("The nearest value found with which a design exists.")
    message: str = described("The same, in words.")


class Diagnosis:
    """The conflicts of a brief that has no design, and notes on what they leave unsaid."""

    def __init__(self, brief: Brief, material_field: str, budget: Budget) -> None:
        self._brief, self._budget, self._material_field = brief, budget, material_field
        self.conflicts: list[Conflict] = []
        self.notes: list[str] = []
        try:
            for field, value in self._single_changes():
                self.conflicts.append(self._conflict(field, value))
            if not self.conflicts and (joint := self._joint_change()):
                self.notes.append(joint)
            if not self.conflicts:
                self.conflicts += self._other_loads()
            if not (self.conflicts or self.notes):
                self.notes.append(
                    "No single change gives a design. Look again at the positions and the fixed geometry."
                )
        except BudgetSpentError:
            self.notes.append("The search for conflicts reached its work limit, so there may be more.")

    def _single_changes(self) -> Iterator[tuple[str, Any]]:
        brief = self._brief
        for limit in stated_limits(brief):
            yield from self._nearest(limit)
        yield from self._other_wire()
        for limit in other_limits(brief):
            yield from self._nearest(limit)
        for option in options(brief):
            yield from self._first_that_works(option)

    def _best(self, changes: Changes, objective: Objective = _LIGHTEST) -> Found | None:
        try:
            return next(iter(search(self._brief.changed(changes), objective, 1, self._budget)), None)
        except InvalidInputError:  # The change took away a requirement, or made two contradict.
            return None

    def _nearest(self, limit: Limit) -> Iterator[tuple[str, Any]]:
        if found := self._best({limit.field: limit.lifted}, limit.need):
            exact = float(limit.need.figure(found.spring))
            yield from self._first_that_works(Option(limit.field, self._roundings(limit, exact)))

    def _roundings(self, limit: Limit, exact: float) -> tuple[float, ...]:
        """Short forms of a value in the request's units, on its safe side first, then the value itself."""
        kind, system = kind_of(limit.field), self._brief.spec.units
        shown = kind.from_metric(exact, system)
        if not 0 < shown < math.inf:
            return (exact,) if shown == 0 else ()
        grain = 10.0 ** (math.floor(math.log10(shown)) + 1 - _SUGGESTED_FIGURES)
        down, up = math.floor(shown / grain * (1 + 1e-12)), math.ceil(shown / grain * (1 - 1e-12))
        if limit.need.target is not None:
            steps = (up, down) if exact > limit.need.target else (down, up)
        else:
            steps = (down, down - 1) if limit.need.most else (up, up + 1)
        return (*(kind.to_metric(step * grain, system) for step in dict.fromkeys(steps)), exact)

    def _first_that_works(self, option: Option) -> Iterator[tuple[str, Any]]:
        for value in option.values:
            if value != self._brief.value_of(option.field) and self._best({option.field: value}):
                yield option.field, value
                return

    def _other_wire(self) -> Iterator[tuple[str, Any]]:
        brief = self._brief
        if brief.materials and (found := self._best({"materials": None})):
            yield "materials", (found.changes["material"],)
        if brief.wire_diameters and (found := self._best({"wire_diameters": None})):
            yield "wire_diameters", (found.spring.results.wire_diameter,)

    def _conflict(self, field: str, value: Any) -> Conflict:
        system, present = self._brief.spec.units, self._brief.value_of(field)
        if field == "materials" and self._material_field == "material":
            field, present, value = "material", present[0], value[0]
        if present is None and field.endswith("spring_index"):
            present = float(self._brief.spec.index_range[field.startswith("max")])
        return _conflict(f"/{field}", present, value, system)

    def _other_loads(self) -> Iterator[Conflict]:
        """The last resort: the heaviest load made lighter or, failing that, the lightest made heavier."""
        spec = self._brief.spec
        loads = sorted((point.load, number) for number, point in enumerate(spec.points) if point.load)
        for (load, number), factors in zip(loads[-1:] + loads[:1], (_LIGHTER, _HEAVIER), strict=False):
            name = "force" if spec.points[number].torque is None else "torque"
            for factor in factors:
                kind = kind_of(name)
                other = kind.to_metric(float(f"{kind.from_metric(load * factor, spec.units):.3g}"), spec.units)
                change: Changes = {name: other}
                points = (*spec.points[:number], replace(spec.points[number], **change), *spec.points[number + 1 :])
                if self._best({"points": points}):
                    yield _conflict(f"/points/{number}/{name}", load, other, spec.units)
                    return

    def _joint_change(self) -> str | None:
        """What it takes when no one limit is in the way, but several together are."""
        brief, limits = self._brief, list(stated_limits(self._brief))
        lifted: Changes = {limit.field: limit.lifted for limit in limits}
        if len(limits) < 2 or not (found := self._best(lifted)):
            return None
        needs = []
        for limit in limits:
            need, present = float(limit.need.figure(found.spring)), brief.value_of(limit.field)
            if need < present if limit.need.most else need > present:
                needs.append(
                    f"{limit.field} at {in_words(limit.field, self._roundings(limit, need)[0], brief.spec.units)}"
                )
        return f"No one limit is in the way. A design exists with {' and '.join(needs)}."


def _conflict(pointer: str, present: Any, suggested: Any, system: System) -> Conflict:
    field = pointer.rpartition("/")[2]
    now = f"without {field}" if present is None else f"with {field} set to {in_words(field, present, system)}"
    message = f"No spring meets the requirements {now}. Set it to {in_words(field, suggested, system)}, and one does."
    return Conflict(pointer, as_written(field, present, system), as_written(field, suggested, system), message)
