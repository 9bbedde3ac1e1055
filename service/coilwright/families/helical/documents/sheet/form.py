"""The specification form's three sections, filled in for each family."""

from collections.abc import Iterator, Sequence

from coilwright.core.maths.reals import Real
from coilwright.core.narrowing import known, narrowed
from coilwright.core.units import (
    ANGLE,
    COILS,
    FORCE,
    FREQUENCY,
    LENGTH,
    NUMBER,
    RATE_PER_TURN,
    STRESS,
    TEMPERATURE,
    Kind,
)
from coilwright.documents.table import Row
from coilwright.families.helical.documents.callouts import callouts_of
from coilwright.families.helical.documents.shapes import (
    diameter_names,
    mean_diameters,
    pitch_range,
    rate_name,
    shape_of,
    wires_of,
)
from coilwright.families.helical.documents.sheet.loads import allowed_on_rate
from coilwright.families.helical.documents.wording import (
    BLANK,
    cycles_of,
    ends_of,
    hand_of,
    heat_of,
    hook_angle_of,
    impact_of,
    mass_of,
    quantity,
    time_of,
    wire_of,
)
from coilwright.families.helical.manufacturing.operations import is_preset
from coilwright.families.helical.manufacturing.records import ToleranceStudy
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.extension.model import ExtensionSpring
from coilwright.families.helical.model.extension.spec import ExtensionSpec
from coilwright.families.helical.model.methods import Mode
from coilwright.families.helical.model.spring import AnySpring
from coilwright.families.helical.model.torsion.model import TorsionSpring
from coilwright.families.helical.model.torsion.spec import TorsionSpec

_REFERENCE = ", for reference"


class DesignerForm:
    def __init__(self, spring: AnySpring, study: ToleranceStudy) -> None:
        self.spring, self.spec, self.results, self.held = spring, spring.spec, spring.results, study.tolerances
        self.callouts = callouts_of(spring, study.tolerances)

    def mandatory(self) -> Iterator[Row]:
        spec, results, is_hooked = self.spec, self.results, isinstance(self.spec, ExtensionSpec) and self.spec.hook
        yield "Works over shaft", self._show(spec.shaft_diameter)
        if spec.family != "torsion" or spec.bore_diameter:
            yield "Works in bore", self._show(spec.bore_diameter)
        yield (
            "Wire",
            wires_of(self.spring, self.callouts.quantity)
            + self._tolerance(spec.wire_tolerance, self.held.wire_diameter),
        )
        if shape := shape_of(self.spring):
            yield "Form", shape
        outer, inner = diameter_names(self.spring)
        at_most = self._limit("at most", spec.max_outer_diameter)
        at_least = self._limit("at least", spec.min_inner_diameter)
        yield outer, self._held("outer_diameter", results.outer_diameter) + at_most
        yield inner, self._held("inner_diameter", results.inner_diameter) + at_least
        if spec.family == "torsion":
            yield from self._torsion_mandatory()
        else:
            name = "Length inside hooks" if is_hooked else "Free length"
            length = BLANK if results.free_length is None else self._held("free_length", results.free_length)
            yield name, length + self._limit("at most", spec.max_free_length)
        if spec.family == "compression":
            limit = self._limit("at most", spec.max_solid_length)
            yield "Solid length", self._show(results.solid_length) + (limit or _REFERENCE)
            yield from self._squareness()
        if spec.family == "extension":
            assumed = f" (assumed){_REFERENCE}" if spec.initial_tension is None else ""
            yield "Initial tension", self._show(results.initial_tension, FORCE) + assumed
        if spec.rate is not None:
            allowed, kind = allowed_on_rate(spec), self.spring.rate_kind
            yield "Required rate", f"{self._show(spec.rate, kind)} ± {self._show(allowed, kind)}{heat_of(self.spring)}"
        yield "Hand", hand_of(spec)
        angle = (
            f"; open {hook_angle_of(self.spring)}{self._star(self.held.loop_angle, ANGLE)} apart" if is_hooked else ""
        )
        yield "Ends", ends_of(spec) + angle

    def advisory(self) -> Iterator[Row]:
        spec, results, kind = self.spec, self.results, self.spring.rate_kind
        indexes = self.spring.index_range if isinstance(self.spring, CompressionSpring) else (results.spring_index,)
        yield "Mean diameter", f"{self._span(mean_diameters(self.spring))}; index {self._span(indexes, NUMBER)}"
        name, count = ("total", results.total_coils) if spec.family == "compression" else ("body", results.body_coils)
        yield "Coils", f"{self._show(count, COILS)} {name}, {self._show(results.active_coils, COILS)} active"
        on_rate = self.held.rate and kind.to_metric(self.held.rate, spec.system)
        yield rate_name(self.spring), self._show(results.rate, kind) + self._star(on_rate, kind) + heat_of(self.spring)
        yield from {"compression": self._compression, "extension": self._extension, "torsion": self._torsion}[
            spec.family
        ]()
        strengths = sorted(float(wire.tensile_strength) for wire in self.spring.wires())
        yield "Tensile strength", f"at least {self._span(strengths, STRESS)}"
        yield "Allowable stress", self._show(results.allowable_stress, STRESS)
        if isinstance(self.spring, ExtensionSpring):
            yield from self._hook_stresses(self.spring)
        if results.safety_factor is not None:
            yield "Safety factor", f"{self._show(results.safety_factor, NUMBER)}; {spec.min_safety_factor:g} wanted"
        if fatigue := results.fatigue:
            life = (
                fatigue.life_cycles
                and f"; life {fatigue.life_bound or 'about'} {cycles_of(fatigue.life_cycles)} cycles"
            )
            yield "Fatigue safety factor", self._show(fatigue.safety_factor, NUMBER) + (life or "")
        yield "Natural frequency", self._show(results.natural_frequency, FREQUENCY)
        yield (
            "Mass; wire length",
            f"{mass_of(results.mass, spec.system)}; {LENGTH.show(float(results.wire_length), spec.system)}",
        )

    def service(self) -> Iterator[Row]:
        """The rows of the form's third section, apart from those in the caller's own words."""
        spec = self.spec
        treatments = ["shot-peened"] * spec.shot_peened + ["preset"] * is_preset(spec)
        yield "Treatment", ", ".join(treatments) or BLANK
        duty = "cyclic" if spec.duty == "static" and spec.life else spec.duty
        yield "Duty", duty + (f", {cycles_of(spec.cycles)} cycles" if spec.cycles else "")
        yield "Cycling frequency", self._show(spec.operating_frequency, FREQUENCY)
        if impact := impact_of(spec):
            yield "Impact", impact
        travels, kind = self.spring.travels, ANGLE if spec.family == "torsion" else LENGTH
        ends = (min(travels) if len(travels) > 1 else 0.0, max(travels)) if travels else ()
        yield (
            "Working range",
            " to ".join(quantity(end, kind, spec.system, 4) for end in ends) + " from free" if ends else BLANK,
        )
        yield "Temperature", self._show(spec.temperature, TEMPERATURE)
        if spec.service_hours:
            yield "Service time", time_of(spec)
        yield "Environment", (spec.environment or BLANK).replace("_", " ")

    def _torsion_mandatory(self) -> Iterator[Row]:
        spec = narrowed(self.spec, TorsionSpec)
        without_bridge = " for both bodies; add the bridge" if spec.sections > 1 and spec.max_body_length else ""
        yield "Axial space", self._show(spec.max_body_length) + without_bridge
        yield "Greatest wind-up", self._show(spec.max_angle, ANGLE) + ("" if spec.max_angle is None else " from free")
        arms = dict.fromkeys(arm for arm in (spec.moment_arm, *map(spec.arm_of, spec.points)) if arm)
        yield "Moment arm", ", ".join(map(self._show, arms)) or BLANK
        legs = (
            self._show(length) + self._star(self.callouts.usual.get(f"leg_length_{count}")) if length else BLANK
            for count, length in enumerate(spec.legs, 1)
        )
        yield "Legs 1 and 2", "; ".join(legs) if spec.leg_lengths else BLANK
        if spec.leg_contact_1 or spec.leg_contact_2:
            yield "Legs bear at", "; ".join(map(self._show, (spec.leg_contact_1, spec.leg_contact_2)))
        yield "Direction of load", spec.load_direction

    def _squareness(self) -> Iterator[Row]:
        held = self.held
        if held.squareness:
            yield "Squareness", f"within {quantity(held.squareness, ANGLE, self.spec.system, 3)} *"
        if held.parallelism:
            yield "Parallelism", f"within {LENGTH.show(held.parallelism, self.spec.system, 3)} *"

    def _compression(self) -> Iterator[Row]:
        spring = narrowed(self.spring, CompressionSpring)
        results = spring.results
        if results.free_length is not None:
            if self.spring.corners():
                force = self._show(results.transition_force, FORCE)
                yield (
                    "Rate rises from",
                    f"{force}, at {LENGTH.show(float(known(results.transition_deflection)), self.spec.system)}",
                )
            yield "Pitch", self._span(pitch_range(self.spring) or (known(results.pitch),))
            yield (
                "At solid",
                f"{self._show(results.solid_force, FORCE)}; {self._show(results.solid_stress, STRESS)}"
                + (" corrected" if spring.solid_place.factors.static > 1 else " uncorrected"),
            )
            buckles = known(results.buckling_deflection) < results.free_length - results.solid_length
            where = f"at {self._show(results.buckling_deflection)} if unguided" if buckles else "none before solid"
            yield "Buckling", f"{where} ({spring.spec.end_support.replace('_', '–')})"
        yield "Safe deflection", f"up to {self._show(results.max_safe_deflection)}"
        yield "With every margin", f"up to {self._show(results.max_ok_deflection)}"
        if results.impact:
            yield "Stress wave of impact", self._show(results.impact.wave_stress, STRESS)

    def _extension(self) -> Iterator[Row]:
        results = narrowed(self.spring, ExtensionSpring).results
        yield "Body length", self._show(results.body_length)
        if results.hook_radius is not None:
            yield "Hook; bend radius", f"{self._show(results.hook_radius)}; {self._show(results.bend_radius)} (mean)"
        limit = f"{self._show(results.max_safe_deflection)}, at {self._show(results.max_safe_force, FORCE)}"
        yield "Safe extension", f"up to {limit}"
        yield "With every margin", f"up to {self._show(results.max_ok_deflection)}"

    def _hook_stresses(self, spring: ExtensionSpring) -> Iterator[Row]:
        """The hooks often set the safety factor, which the body's stress alone would not explain."""
        limit = "allowed" if spring.hooks_decide else "in US practice, not judged"
        stresses: dict[Mode, list[Real | None]] = {
            "hook_bending": [point.hook_bending_stress for point in spring.points],
            "hook_torsion": [point.hook_torsion_stress for point in spring.points],
        }
        for mode, found in stresses.items():
            if highest := max((float(each or 0) for each in found), default=0):
                allowed = self._show(spring.wire.allowables[mode].working, STRESS)
                yield mode.replace("_", " ").capitalize(), f"{self._show(highest, STRESS)}; {allowed} {limit}"

    def _torsion(self) -> Iterator[Row]:
        spring = narrowed(self.spring, TorsionSpring)
        spec, results, kind = spring.spec, spring.results, spring.load_kind
        yield "Rate per turn", self._show(results.rate_per_turn, RATE_PER_TURN)
        asked = "" if spec.free_angle is None else f"; {self._show(spec.free_angle, ANGLE)} asked"
        yield "Free angle", self._held("free_angle", results.free_angle, ANGLE) + asked
        each = " a section" if spec.sections > 1 else ""
        yield "Body length", self._show(results.body_length) + self._star(self.held.body_length) + each
        if second := results.second_section:
            wire = wire_of(self.spring.wires()[-1].section, spec.system)
            sizes = f"mean diameter {self._show(second.mean_diameter)}, body {self._show(second.body_length)}"
            yield "Second section", f"{self._show(second.body_coils, COILS)} coils, wire {wire}, {sizes}"
        limit = f"{self._show(results.max_safe_angle, ANGLE)}, at {self._show(results.max_safe_torque, kind)}"
        yield "Safe wind-up", f"up to {limit}"
        yield "With every margin", f"up to {self._show(results.max_ok_angle, ANGLE)}"

    def _held(self, name: str, value: Real, kind: Kind = LENGTH) -> str:
        size, usual = self._show(value, kind), self.callouts.usual.get(name)
        if name in self.callouts.references:
            # The other diameter's row already has the coil's tolerance.
            return size + _REFERENCE + (f" (usual{self._star(usual)})" if usual and name == "free_length" else "")
        return size + (self._tolerance(self.callouts.asked.get(name), usual, kind) or ", tolerance to be agreed")

    def _tolerance(self, asked: float | None, usual: float | None, kind: Kind = LENGTH) -> str:
        if asked is None:
            return self._star(usual, kind)
        return f" ± {self._show(asked, kind)}" + (f" (usual{self._star(usual, kind)})" if usual else "")

    def _star(self, usual: float | None, kind: Kind = LENGTH) -> str:
        """A tolerance from the tables."""
        return f" ± {quantity(usual, kind, self.spec.system, 3)} *" if usual else ""

    def _span(self, values: Sequence[Real], kind: Kind = LENGTH) -> str:
        """From the first to the last, if they differ."""
        return " to ".join(dict.fromkeys(self._show(values[end], kind) for end in (0, -1)))

    def _limit(self, words: str, size: float | None) -> str:
        return "" if size is None else f"; {words} {self._show(size)}"

    def _show(self, value: Real | None, kind: Kind = LENGTH) -> str:
        return BLANK if value is None else quantity(value, kind, self.spec.system)
