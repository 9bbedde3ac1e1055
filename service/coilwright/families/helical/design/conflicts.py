"""With no design, the single changes after which there is one. Each is proved by a search of its own."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import partial
from itertools import islice
from typing import Any

from coilwright.core.advice import Conflict
from coilwright.core.errors import InvalidInputError
from coilwright.core.units import show_number
from coilwright.families.helical.design import loosen_limits
from coilwright.families.helical.design.budget import Budget, BudgetSpentError
from coilwright.families.helical.design.fields import Changes, as_written, in_words, kind_of, out_of_range
from coilwright.families.helical.design.found import Found
from coilwright.families.helical.design.loosen_limits import Limit, Option
from coilwright.families.helical.design.objectives import LIGHTEST, Objective
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.scaled_loads import points_as_written, scaled_loads
from coilwright.families.helical.design.search import search
from coilwright.families.helical.design.wires import choose_materials
from coilwright.families.helical.model.checks.as_made import TOO_TIGHT
from coilwright.materials.advice import can_replace, suitable_materials
from coilwright.materials.material import Material

_SUGGESTED_FIGURES = 4
_MOST_HALVINGS = 16
_MOST_PAIRS = 3
_WIRE_FIELDS = ("materials", "wire_diameters", "wire_diameter")
# Further work, as a share of the budget, to try lighter loads if the budget ran out before anything was found.
_RESERVE = 0.3
# Numbers that have no values in between to try.
_DISCRETE = ("wire_diameter", "coil_step")


class Diagnosis:
    """The conflicts of a request that has no design, and notes on what they leave unsaid."""

    def __init__(
        self, requirements: DesignRequirements, material_field: str, budget: Budget, *, has_near_miss: bool
    ) -> None:
        self._requirements, self._spec, self._budget, self._material_field = (
            requirements,
            requirements.spec,
            budget,
            material_field,
        )
        self.conflicts: list[Conflict] = []
        self.notes: list[str] = []
        reserve = Budget(int(budget.candidates * _RESERVE))
        try:
            self._record(self._limits_and_options())
            if not self.conflicts:
                self._last_resorts()
            if not (self.conflicts or self.notes or has_near_miss):
                self.notes.append(
                    "No change to one limit, load or position gives a design, nor do lighter loads. Several "
                    "requirements are in the way together, or some figure is in the wrong unit."
                )
        except BudgetSpentError:
            if not (self.conflicts or self.notes):
                self._budget = reserve
                with suppress(BudgetSpentError):
                    self._scale_loads({})
            self.notes.append(
                "The search for conflicts reached its work limit, so there may be more. Fewer materials take less."
            )

    def _last_resorts(self) -> None:
        """One load changed alone makes it another need, so that is offered only if they cannot change together."""
        self.notes += self._joint_change()
        is_scaled = self._scale_loads({})
        has_points = bool(self.conflicts)
        self.notes += islice(self._limits_with_options(), _MOST_PAIRS)
        for option in loosen_limits.requirements(self._requirements):
            if not (has_points and option.field.endswith(("force", "torque"))):
                self._record(self._first_that_works(option))
        if not (self.conflicts or is_scaled):
            self._give_way_further()

    def _give_way_further(self) -> None:
        """In any wire, or to any tolerance, and if need be with other loads too."""
        any_wire: Changes = {field: None for field in _WIRE_FIELDS if self._requirements.value_of(field)}
        has_tolerance = any(point.tolerance is not None for point in self._spec.points)
        any_tolerance: Changes = {"accept": (*self._spec.accept, TOO_TIGHT)} if has_tolerance else {}
        for also in filter(None, (any_tolerance, any_wire, any_tolerance and any_wire and any_tolerance | any_wire)):
            if self._best(also):
                self.notes.append(f"A design exists {self._with_all(also)}.")
                return
            if self._scale_loads(also):
                return

    def _scale_loads(self, also: Changes) -> bool:
        """Records the share of all the loads that is nearest to them and has a design. It has two figures."""

        def works(share: float) -> bool:
            return bool(self._best(scaled_loads(self._requirements, share) | also))

        if (good := next(filter(works, loosen_limits.SHARES), None)) is None:
            return False
        bad = 1.0
        while (trial := float(f"{math.sqrt(good * bad):.2g}")) not in (good, bad):
            good, bad = (trial, bad) if works(trial) else (good, trial)
        changes = scaled_loads(self._requirements, good)
        why = "too great for the space" if good < 1 else "too light for these sizes"
        message = f"The loads are {why}. A design exists for {show_number(100 * good)} % of every load"
        if also:
            message += f", {self._with_all(also)}"
        # A conflict names one field, so loads that lie in several can only be told in words.
        if others := [field for field in changes if not field.startswith("points/")]:
            named = " and ".join(changes[each].pointer[1:] if each == "spectrum" else each for each in others)
            self.notes.append(f"{message}, with {named} in proportion.")
        elif also:
            self.notes.append(f"{message}.")
        else:
            points = (points_as_written(each) for each in (self._requirements, self._requirements.changed(changes)))
            self.conflicts.append(Conflict("/points", next(points), next(points), f"{message}, at the same positions."))
        return True

    def _limits_with_options(self) -> Iterator[str]:
        """A limit moved and an option changed, where neither is enough alone. Each option is named once."""
        requirements = self._requirements
        limits = (*loosen_limits.stated_limits(requirements), *loosen_limits.fixed_geometry(requirements))
        for field, value in loosen_limits.easements(requirements):
            for limit in (*limits, *loosen_limits.margins(requirements)):
                if limit.field == field or not (found := self._lifted(limit, {field: value})):
                    continue
                needs = ({limit.field: each, field: value} for each in self._roundings(limit, found))
                if both := next(filter(self._best, needs), None):
                    yield f"A design exists {self._with_all(both)}."
                    break

    def _record(self, changes: Iterable[tuple[str, Any]]) -> None:
        for field, value in changes:
            self.conflicts.append(self._conflict(field, value))

    def _limits_and_options(self) -> Iterator[tuple[str, Any]]:
        requirements = self._requirements
        for limit in loosen_limits.stated_limits(requirements):
            yield from self._nearest(limit)
        yield from self._other_wire()
        for limit in (*loosen_limits.fixed_geometry(requirements), *loosen_limits.margins(requirements)):
            yield from self._nearest(limit)
        for option in loosen_limits.options(requirements):
            yield from self._first_that_works(option)

    def _best(self, changes: Changes, objective: Objective = LIGHTEST) -> Found | None:
        if out_of_range(changes, self._spec):
            return None
        try:
            return next(iter(search(self._requirements.changed(changes), objective, 1, self._budget)), None)
        except InvalidInputError:  # The change took away a requirement, or made two contradict.
            return None

    def _nearest(self, limit: Limit) -> Iterator[tuple[str, Any]]:
        if found := self._lifted(limit, {}):
            yield from self._first_that_works(Option(limit.field, self._roundings(limit, found)))

    def _lifted(self, limit: Limit, also: Changes) -> Found | None:
        any_coils = {"coil_step": 0.0} if limit.frees_coils else {}
        return self._best(limit.lifting(self._spec) | any_coils | also, limit.need)

    def _roundings(self, limit: Limit, found: Found) -> tuple[float, ...]:
        """What a spring needs of a limit: in short forms, on its safe side first, and then exactly."""
        kind, system = kind_of(limit.field, self._spec), self._spec.units
        exact = float(limit.need.figure(found.spring))
        shown = kind.from_metric(exact, system)
        if not 0 < shown < math.inf:
            return (exact,)
        grain = _grain(shown)
        down, up = math.floor(shown / grain * (1 + 1e-12)), math.ceil(shown / grain * (1 - 1e-12))
        if limit.need.target is not None:
            steps = (up, down) if exact > limit.need.target else (down, up)
        else:
            steps = (down, down - 1) if limit.need.most else (up, up + 1)
        return (*(kind.to_metric(step * grain, system) for step in dict.fromkeys(steps)), exact)

    def _first_that_works(self, option: Option) -> Iterator[tuple[str, Any]]:
        present = self._requirements.value_of(option.field)
        for value in option.values:
            if value != present and self._best({option.field: value}):
                is_graded = isinstance(value, float) and isinstance(present, float) and option.field not in _DISCRETE
                yield option.field, self._closed_in(option.field, value, present) if is_graded else value
                return

    def _closed_in(self, field: str, works: float, fails: float) -> float:
        """The edge between two values. The first trial is one figure away, since `works` is often the edge already."""
        kind, system = kind_of(field, self._spec), self._spec.units
        good, bad = kind.from_metric(works, system), kind.from_metric(fails, system)
        trial = good + math.copysign(_grain(good), bad - good) if good else bad / 2
        with suppress(BudgetSpentError):  # The value found so far still works.
            for _ in range(_MOST_HALVINGS):
                trial = float(f"{trial:.{_SUGGESTED_FIGURES}g}")
                if not min(good, bad) < trial < max(good, bad):
                    break
                if self._best({field: kind.to_metric(trial, system)}):
                    good, works = trial, kind.to_metric(trial, system)
                else:
                    bad = trial
                trial = math.sqrt(good * bad) if min(good, bad) > 0 else (good + bad) / 2
        return works

    def _other_wire(self) -> Iterator[tuple[str, Any]]:
        requirements, spec = self._requirements, self._spec
        # Materials that are searched only when named come last, as their data are the less certain.
        usual = choose_materials(requirements.changed({"materials": None}))[0] if requirements.materials else []
        suitable = partial(suitable_materials, spec.environment, spec.temperature, profile=spec.profile)
        trials: list[tuple[list[Material], Changes]] = [(usual, {}), (suitable(bar=spec.is_hot_coiled), {})]
        if requirements.materials and spec.family == "compression" and requirements.value_of("coiling") is None:
            trials.append((suitable(bar=True), {"coiling": "hot"}))  # As a request that names only bar implies.
        for materials, implied in trials:
            alike = tuple(
                each
                for each in materials
                if any(can_replace(each, named, spec.environment) for named in requirements.materials or [each])
            )
            if alike and (found := self._best({"materials": alike} | implied)):
                yield "materials", (found.changes["material"],)
                break
        if requirements.wire_diameters and (found := self._best({"wire_diameters": None})):
            yield "wire_diameters", (found.spring.results.wire_diameter,)

    def _joint_change(self) -> Iterator[str]:
        """What it takes when several limits are in the way together: lift them all, then put back all that can be."""
        requirements = self._requirements
        limits = (*loosen_limits.stated_limits(requirements), *loosen_limits.fixed_geometry(requirements))

        def best_without(lifted: list[Limit]) -> Found | None:
            return self._best({name: value for each in lifted for name, value in each.lifting(self._spec).items()})

        lifted = list(limits)
        if len(limits) < 2 or not (found := best_without(lifted)):
            return
        for limit in limits:
            fewer = [each for each in lifted if each is not limit]
            if still := best_without(fewer):
                lifted, found = fewer, still
        needs = {
            limit.field: self._roundings(limit, found)[0] if limit.need.target is None else None for limit in lifted
        }
        if self._best(needs):
            yield f"No one limit is in the way. A design exists {self._with_all(needs)}."

    def _with_all(self, changes: Changes) -> str:
        return " and ".join(map(self._with, changes, changes.values()))

    def _with(self, field: str, value: Any) -> str:
        field = self._material_field if field == "materials" else field
        return f"without {field}" if value is None else f"with {field} set to {in_words(field, value, self._spec)}"

    def _conflict(self, field: str, value: Any) -> Conflict:
        spec, present = self._spec, self._requirements.value_of(field)
        if field == "materials" and self._material_field == "material":
            field, present, value = "material", present and present[0], value[0]
        if present is None and field in ("min_spring_index", "max_spring_index"):
            present = float(spec.index_range[field.startswith("max")])
        change = "Remove it" if value is None else f"Set it to {in_words(field, value, spec)}"
        if field.startswith("material") and not spec.is_hot_coiled and _is_bar(value):
            change += ", a bar that is coiled hot"
        message = f"No spring meets the requirements {self._with(field, present)}. {change}, and one does."
        if present is None and isinstance(value, str):  # A choice that is not stated is still made.
            message = f"No spring meets the requirements as they stand. Set {field} to {value}, and one does."
        return Conflict(f"/{field}", as_written(field, present, spec), as_written(field, value, spec), message)


def _is_bar(materials: Material | tuple[Material, ...]) -> bool:
    return (materials[0] if isinstance(materials, tuple) else materials).is_bar


def _grain(value: float) -> float:
    """One unit in the last figure of a suggestion."""
    return 10.0 ** (math.floor(math.log10(abs(value))) + 1 - _SUGGESTED_FIGURES)
