"""What the two hand procedures share: their notebook, their wire, and going up a size until the stress is met."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from coilwright.core.errors import InvalidInputError, refuse
from coilwright.core.maths.reals import ROUNDING, Real
from coilwright.core.narrowing import known
from coilwright.core.result_fields import plain_field, tidy
from coilwright.core.units import LENGTH, NUMBER, STRESS, Kind
from coilwright.families.helical.design.fields import Changes, in_words, kind_of, out_of_range
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.design.sizers import sizer_for
from coilwright.families.helical.design.wires import choose_materials, sizes_for
from coilwright.families.helical.model.families import analyze, model_outcomes
from coilwright.families.helical.model.rated_wire import Wire, rate_wire
from coilwright.families.helical.model.spring import AnySpring
from coilwright.materials.material import Material
from coilwright.materials.sections import round_section

_DEFAULT_INDEX = 6.0
_STRENGTH_CODES = (
    "stress_above_allowable",
    "safety_factor_low",
    "solid_stress_above_allowable",
    "fatigue_life_short",
    "leg_stress_above_allowable",
)
_MOST_ROUNDS, _SETTLED = 12, 1e-3


@dataclass(frozen=True)
class StepValue:
    """A number in a sizing step, in the output units."""

    name: str = plain_field("What the number is.")
    value: float | None = plain_field("The number, in `unit`.")
    unit: str = plain_field("Empty for a pure number.")


@dataclass(frozen=True)
class SizingStep:
    """One step of a hand procedure."""

    title: str = plain_field("What the step finds.")
    description: str = plain_field("The step in words, with its numbers.")
    values: list[StepValue] = plain_field("The same numbers in full.")


@dataclass(frozen=True)
class Sizing:
    """`changes` are the fields that complete the request's spec, and drop the index that it started from.

    They are None if the procedure ends on no spring.
    """

    steps: list[SizingStep]
    changes: Changes | None
    passes: bool = False


class Procedure:
    """In these procedures `spring_index` is only where to start, so it is taken out of the spec."""

    def __init__(self, requirements: DesignRequirements) -> None:
        if requirements.spec.wire_shape != "round":
            raise refuse("conflict", "The hand procedures are for round wire. Use design instead.", "/wire_shape")
        if requirements.spec.is_shaped:
            raise refuse("conflict", "The hand procedure is for a plain cylinder. Use design for a cone.", "/shape")
        self.steps: list[SizingStep] = []
        self.stated_index = requirements.spec.spring_index
        self.first_index = self.index = max(self.stated_index or _DEFAULT_INDEX, 1.5)
        self.requirements = requirements.changed({"spring_index": None})
        self.ends_are_open_to_choice = requirements.ends_are_open_to_choice
        self.use(self._choose_material())

    def use(self, material: Material) -> None:
        self.material, self.requirements = material, self.requirements.changed({"material": material})
        self.sizes = sizes_for(self.requirements, material)
        self.choose_ends(None)

    def choose_ends(self, ends: str | None) -> None:
        """None goes back to the default ends."""
        self._chosen: Changes = {"ends": ends} if ends else {}
        self.sizer = sizer_for(self.requirements.changed(self._chosen))

    def note(self, title: str, template: str, **numbers: tuple[Real, Kind]) -> None:
        """Write a step down. `template` names its numbers in braces."""
        system = self.requirements.spec.system
        words = {name: kind.show(float(value), system) for name, (value, kind) in numbers.items()}
        values = [
            StepValue(name, tidy(kind.from_metric(float(value), system)), kind.unit(system))
            for name, (value, kind) in numbers.items()
        ]
        self.steps.append(SizingStep(title, template.format_map(words), values))

    def wire(self, diameter: float) -> Wire:
        return rate_wire(self.requirements.spec, self.material, round_section(diameter))

    def usable_stress(self, diameter: float) -> float:
        """The allowable at this size, over the safety factor wanted."""
        spec = self.requirements.spec
        return float(self.wire(diameter).allowables[spec.modes[0]].working) / spec.min_safety_factor

    def wire_from_stress(self, diameter_at: Callable[[float], float], formula: str) -> int:
        """Strength depends on size and size on strength, so go round until it settles. Returns a row of `sizes`."""
        stress, diameter = self.requirements.trial_stress or self.usable_stress(self.sizes[len(self.sizes) // 2]), 0.0
        for round_number in range(_MOST_ROUNDS):
            previous, diameter = diameter, diameter_at(stress)
            opening = "The allowable at that size, over the safety factor, is" if round_number else "Try a stress of"
            self.note(
                "Wire from the stress",
                f"{opening} {{stress}}. Then {formula} = {{wire_diameter}}.",
                stress=(stress, STRESS),
                wire_diameter=(diameter, LENGTH),
            )
            if abs(diameter - previous) < _SETTLED * diameter:
                break
            stress = self.usable_stress(diameter)
        row = min(bisect_left(self.sizes, diameter * (1 - ROUNDING)), len(self.sizes) - 1)
        which = "next size up" if self.sizes[row] >= diameter * (1 - ROUNDING) else "largest size on offer"
        self.note("Stock size", f"Take the {which}, {{wire_diameter}}.", wire_diameter=(self.sizes[row], LENGTH))
        return row

    def go_up_sizes(self, sizes: Sequence[float], attempt: Callable[[Wire, bool], AnySpring | None]) -> Sizing:
        """`attempt` notes its steps for a wire, told whether it is the first. None means that there is no room."""
        spring, chosen = None, {}
        for size in sizes:
            tried = attempt(self.wire(size), spring is None)
            if tried is None:
                break
            spring, chosen = tried, self._chosen
            if self._is_strong_enough(spring):
                break
        if spring is None:
            return self._no_spring(self.steps[-1].description)
        if not self.sizer.meets_rate(spring.results.rate):
            return self._no_spring(self._rate_missed(spring))
        changes = {"material": self.material, "spring_index": None} | self.sizer.geometry(spring) | chosen
        for field in out_of_range(changes, self.requirements.spec):
            return self._no_spring(
                f"It would need {field} of {in_words(field, changes[field], self.requirements.spec)}."
            )
        return self._conclude(changes)

    def give_up(self, sizing: Sizing, verdict: SizingStep, tried: str = "") -> Sizing:
        """End on a sizing that does not pass, with its verdict as the last step."""
        if self.steps[-1] is verdict:
            self.steps.pop()
        self.steps.append(SizingStep("Final check", f"{tried}{verdict.description} Try the design route.", []))
        return sizing

    def _choose_material(self) -> Material:
        if self.requirements.materials:
            return self.requirements.materials[0]
        suitable = choose_materials(replace(self.requirements, objective="mass"))[0]
        if not suitable:
            raise refuse(
                "missing", "No built-in material suits this environment and temperature. Give one.", "/material"
            )
        self.note("Material", f"No material is given, so take the first that suits: {suitable[0].id}.")
        return suitable[0]

    def _is_strong_enough(self, spring: AnySpring) -> bool:
        results = spring.results
        failed = [
            each
            for each in model_outcomes(spring)
            if each.check.code in _STRENGTH_CODES and not each.passed and each.counts(spring.spec.accept)
        ]
        verdict = "That is enough."
        if failed:
            verdict = f"The {failed[0].check.name.replace('_', ' ')} check fails, so go up a wire size."
        self.note(
            "Stress",
            "The stress is {uncorrected_stress} before the correction factor of {stress_correction_factor}. The method "
            f"judges {{stress}} against {{allowable_stress}} allowed, a safety factor of {{safety_factor}}. {verdict}",
            uncorrected_stress=(max(point.uncorrected_stress for point in spring.points), STRESS),
            stress_correction_factor=(results.stress_correction_factor, NUMBER),
            stress=(max(point.stress for point in spring.points), STRESS),
            allowable_stress=(results.allowable_stress, STRESS),
            safety_factor=(known(results.safety_factor), NUMBER),
        )
        return not failed

    def _rate_missed(self, spring: AnySpring) -> str:
        """An analysis knows nothing of a stroke, so it could not be left to report this."""
        spec = self.requirements.spec
        given, wanted = (
            kind_of("rate", spec).show(float(rate or 0.0), spec.units)
            for rate in (spring.results.rate, self.sizer.line.rate)
        )
        return f"The geometry that the request fixes gives a rate of {given}, where {wanted} is required."

    def _conclude(self, changes: Changes) -> Sizing:
        try:
            analysis = analyze(self.requirements.spec.replace(**changes, include=()))
        except InvalidInputError as error:
            return self._no_spring(error.faults[0].detail)
        faults = [
            warning.message for warning in analysis.warnings if warning.severity != "info" and not warning.accepted
        ]
        verdict = "The spring passes every check."
        if faults:
            wire = LENGTH.show(analysis.results.wire_diameter, self.requirements.spec.system)
            verdict = f"The spring of {wire} wire does not pass. {' '.join(faults)}"
        self.steps.append(SizingStep("Check" if faults else "Final check", verdict, []))
        return Sizing(self.steps, changes, passes=not faults)

    def _no_spring(self, reason: str) -> Sizing:
        self.steps.append(SizingStep("Check", f"This ends on no spring. {reason}", []))
        return Sizing(self.steps, None)
