"""The calculation of an extension spring."""

from coilwright.core.maths.formula import begin_section, recording
from coilwright.core.maths.reals import ROUNDING, Array, Real, Truth, anywhere, maximum, minimum, where
from coilwright.core.narrowing import narrowed
from coilwright.families.helical.model import shear
from coilwright.families.helical.model.extension import formulas
from coilwright.families.helical.model.extension.results import ExtensionPoint, ExtensionResults
from coilwright.families.helical.model.extension.spec import Coiling, ExtensionSpec
from coilwright.families.helical.model.fatigue.loading import Loading
from coilwright.families.helical.model.formulas import curvature, helix, stresses
from coilwright.families.helical.model.formulas.stresses import corrected_stress
from coilwright.families.helical.model.methods import Mode
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.results import Point, zone_of
from coilwright.families.helical.model.service_life import fatigue_of, set_load_losses
from coilwright.families.helical.model.spec import PointSpec
from coilwright.families.helical.model.spring import NOT_YET_FOUND

# Initial stress over tensile strength is intercept − slope × index.
_ATTAINABLE: dict[Coiling, tuple[float, float]] = {"bench": (0.135, 0.00625), "automatic": (0.075, 0.00375)}


def hook_coils_of(spec: ExtensionSpec, wire: Wire) -> Real:
    """Active coils less body coils."""
    counted = spec.rules.hooks_add_coils and spec.hook
    return formulas.hook_coils(wire.shear_modulus, wire.elastic_modulus) if counted else 0.0


def body_length_of(spec: ExtensionSpec, wire: Wire, mean_diameter: Real, body_coils: Real) -> Real:
    height = shear.stacked_height(spec, wire.section, mean_diameter / wire.section.radial)
    return formulas.body_length(height, body_coils)


def hook_width(spec: ExtensionSpec, mean_diameter: Real) -> Real:
    """The book takes a hook to be as wide as the coil. A wider one stands higher, and gives the load a longer arm."""
    return mean_diameter if spec.hook_radius is None else maximum(mean_diameter, 2 * spec.hook_radius)


def usual_free_length(spec: ExtensionSpec, wire: Wire, mean_diameter: Real, body_length: Real) -> Real:
    height = spec.hook.height if spec.hook else 0.0
    return formulas.free_length(body_length, height, hook_width(spec, mean_diameter) - wire.section.radial)


def tension_range_of(spec: ExtensionSpec, wire: Wire, mean_diameter: Real) -> tuple[Real, Real]:
    """The initial tension that can be wound: Shigley's preferred band, or up to what EN 13906-2 can attain."""
    index = mean_diameter / wire.section.radial
    low: Real
    if spec.rules.european_geometry:
        low, high = 0.0, formulas.attainable_initial_stress(*_ATTAINABLE[spec.coiling], index, wire.tensile_strength)
    else:
        middle, spread = formulas.preferred_initial_stress(index), formulas.initial_stress_spread(index)
        low, high = maximum(middle - spread, 0.0), middle + spread
    return (
        shear.force_for_stress(wire.section, mean_diameter, low, 1.0),
        shear.force_for_stress(wire.section, mean_diameter, high, 1.0),
    )


class ExtensionSpring(shear.AxialSpring[ExtensionSpec, ExtensionResults, ExtensionPoint]):
    def __init__(
        self,
        spec: ExtensionSpec,
        wire: Wire,
        mean_diameter: Real,
        active_coils: Real,
        body_coils: Real,
        free_length: Real | None,
        initial_tension: Real | None,
    ) -> None:
        self.spec, self.wire, self.mean_diameter = spec, wire, mean_diameter
        self._coils = active_coils, body_coils
        self.index = helix.spring_index(mean_diameter, wire.section.radial)
        self.rate = shear.rate_of(wire, mean_diameter, active_coils)
        self._factor = shear.curvature_factor(spec, wire.section, self.index)
        self._static_factor = self._factor if spec.rules.corrects_static_shear else 1.0
        self._judged_factor = self._static_factor if spec.is_static else self._factor
        self.body_length = body_length_of(spec, wire, mean_diameter, body_coils)
        self.free_length = (
            usual_free_length(spec, wire, mean_diameter, self.body_length) if free_length is None else free_length
        )
        self.free_length_is_usual, self.tension_is_usual = free_length is None, initial_tension is None
        begin_section("initial tension")
        self.tension_range = low, high = tension_range_of(spec, wire, mean_diameter)
        self.initial_tension = (low + high) / 2 if initial_tension is None else initial_tension
        self.preload = self.initial_tension
        self.hook_radius = spec.hook_radius or mean_diameter / 2
        self.bend_radius = spec.bend_radius or 2 * wire.section.axial
        self._hook_factors = self._find_hook_factors() if spec.hook else None
        # EN 13906-2 rates a static spring with plain loops on its body alone, and so do its makers.
        is_plain = spec.rules.european_geometry and spec.life is None and spec.bend_radius is None
        self.hooks_decide: Truth = not is_plain or 2 * self.hook_radius > mean_diameter * (1 + ROUNDING)
        self.calculate()

    def calculate(self) -> None:
        self.points, self.travels = [], []
        for number, point in enumerate(self.spec.points, 1):
            begin_section(f"point {number}")
            self.points.append(self._working_point(point))
            self.travels.append(self.points[-1].deflection)
        self.find_loadings()
        if self.spec.service_hours:
            set_load_losses(self)
        self.results = self._results(*self._coils)

    @property
    def safe_travel(self) -> Real:
        return self.results.max_safe_deflection

    def set_limits(self, safe: float, ok: float) -> None:
        if safe < self.safe_travel:
            self.results.max_safe_force = formulas.force_at(self.initial_tension, self.rate, safe)
        self.results.max_safe_deflection, self.results.max_ok_deflection = safe, ok

    def travel_under(self, load: Real) -> Real:
        return formulas.deflection_under(load, self.initial_tension, self.rate)

    def at(self, travel: Real) -> ExtensionPoint:
        return self._state(formulas.force_at(self.initial_tension, self.rate, travel), travel)

    def travel_at(self, safety_factor: float) -> Real:
        return formulas.deflection_under(self._safe_force() / safety_factor, self.initial_tension, self.rate)

    @property
    def widest_free(self) -> Real:
        mean = hook_width(self.spec, self.mean_diameter) if self.spec.hook else self.mean_diameter
        return mean + self.wire.section.radial

    def _find_hook_factors(self) -> tuple[Real, Real]:
        section = self.wire.section
        begin_section("hook bending")
        bending = curvature.round_bending_factor if section.shape == "round" else curvature.rectangular_bending_factor
        in_bending = bending(formulas.bend_index(self.hook_radius, section.radial))
        begin_section("hook torsion")
        return in_bending, formulas.hook_torsion_factor(formulas.bend_index(self.bend_radius, section.axial))

    def _hook_stresses(self, force: Real, hook_factors: tuple[Real, Real]) -> tuple[Real, Real]:
        section, mean = self.wire.section, self.mean_diameter
        width = hook_width(self.spec, mean)
        if section.shape == "round":
            bending = formulas.round_hook_stress(force, hook_factors[0], width, section.radial)
        else:
            bending = formulas.rectangular_hook_stress(force, hook_factors[0], width, section.axial, section.radial)
        return bending, corrected_stress(hook_factors[1], shear.uncorrected_stress(section, mean, force))

    def _working_point(self, point: PointSpec) -> ExtensionPoint:
        if point.length is not None:
            stretch = point.length - self.free_length
            return self.at(where(stretch > self.free_length * ROUNDING, stretch, 0.0))
        if point.deflection is not None:
            return self.at(point.deflection)
        force = point.force or 0.0
        return self._state(force, formulas.deflection_under(force, self.initial_tension, self.rate))

    def _state(self, force: Real, deflection: Real) -> ExtensionPoint:
        allowables = self.wire.allowables
        body_force = maximum(force, self.initial_tension)
        uncorrected = shear.uncorrected_stress(self.wire.section, self.mean_diameter, body_force)
        corrected = corrected_stress(self._factor, uncorrected)
        stress = self._judged_factor * uncorrected
        least = body_factor = stresses.safety_factor(allowables["extension"].working, stress)
        bending = torsion = bending_factor = torsion_factor = None
        if self._hook_factors:
            bending, torsion = self._hook_stresses(force, self._hook_factors)
            bending_factor = stresses.safety_factor(allowables["hook_bending"].working, bending)
            torsion_factor = stresses.safety_factor(allowables["hook_torsion"].working, torsion)
            least = where(self.hooks_decide, minimum(least, minimum(bending_factor, torsion_factor)), least)
        return ExtensionPoint(
            force=force,
            deflection=deflection,
            length=formulas.length_at(self.free_length, deflection),
            stress=stress,
            uncorrected_stress=uncorrected,
            corrected_stress=corrected,
            hook_bending_stress=bending,
            hook_torsion_stress=torsion,
            ordered_stress=None,
            load_loss=None,
            energy=formulas.energy(self.initial_tension, self.rate, deflection),
            safety_factor=least,
            body_safety_factor=body_factor,
            hook_bending_safety_factor=bending_factor,
            hook_torsion_safety_factor=torsion_factor,
            zone=zone_of(least, self.spec.min_safety_factor),
        )

    def _safe_force(self) -> Real:
        allowables = self.wire.allowables
        section, mean = self.wire.section, self.mean_diameter
        force = shear.force_for_stress(section, mean, allowables["extension"].working, self._judged_factor)
        if self._hook_factors and anywhere(self.hooks_decide):
            with recording(None):
                bending, torsion = self._hook_stresses(1.0, self._hook_factors)
            in_bending = shear.scaled_force(allowables["hook_bending"].working, 1.0, bending)
            in_torsion = shear.scaled_force(allowables["hook_torsion"].working, 1.0, torsion)
            force = where(self.hooks_decide, minimum(force, minimum(in_bending, in_torsion)), force)
        return force

    def stresses_at(self, point: Point) -> list[tuple[Mode, str, Real, Truth]]:
        found, own = super().stresses_at(point), narrowed(point, ExtensionPoint)
        if own.hook_bending_stress is not None and own.hook_torsion_stress is not None:
            found.append(("hook_bending", " in the hook", own.hook_bending_stress, self.hooks_decide))
            found.append(("hook_torsion", " in the bend into the hook", own.hook_torsion_stress, self.hooks_decide))
        return found

    def loads_for(self, quantity: str, values: Array) -> Real:
        if quantity == "force":
            return values
        stretches = values if quantity == "deflection" else maximum(values - self.free_length, 0.0)
        return formulas.force_at(self.initial_tension, self.rate, stretches)

    def loadings_between(self, low: Real, high: Real, share: Real) -> list[Loading]:
        wire, forces = self.wire, (low, high)
        with recording(None):
            low, high = (
                shear.uncorrected_stress(wire.section, self.mean_diameter, maximum(force, self.initial_tension))
                for force in forces
            )
            judged = (high * self._judged_factor, high * self._static_factor)
            loadings = [Loading("body", "extension", wire, low * self._factor, high * self._factor, *judged)]
            if self._hook_factors:
                (low, twist_low), (high, twist) = (self._hook_stresses(force, self._hook_factors) for force in forces)
                loadings.append(Loading("hook_bending", "hook_bending", wire, low, high, high, high))
                loadings.append(Loading("hook_torsion", "hook_torsion", wire, twist_low, twist, twist, twist))
        return loadings

    def _results(self, active_coils: Real, body_coils: Real) -> ExtensionResults:
        spec, wire, section, mean, hook = self.spec, self.wire, self.wire.section, self.mean_diameter, self.spec.hook
        begin_section("safe limit")
        safe_force = self._safe_force()
        safe_deflection = formulas.deflection_under(safe_force, self.initial_tension, self.rate)
        begin_section("initial tension")
        initial_stress = shear.uncorrected_stress(section, mean, self.initial_tension)
        begin_section("spring")
        inner, hook_height = mean - section.radial, (self.free_length - self.body_length) / 2
        opening = hook_width(spec, mean) - section.radial
        hook_wire = (
            formulas.hook_wire(hook.turns, self.hook_radius, hook_height, hook.height * opening) if hook else 0.0
        )
        wire_length = helix.wire_length(mean, section.axial, body_coils, hook_wire)
        return ExtensionResults(
            wire_diameter=section.diameter,
            mean_diameter=mean,
            outer_diameter=mean + section.radial,
            inner_diameter=inner,
            spring_index=self.index,
            active_coils=active_coils,
            body_coils=body_coils,
            rate=self.rate,
            body_length=self.body_length,
            free_length=self.free_length,
            hook_height=hook_height,
            hook_radius=self.hook_radius if hook else None,
            bend_radius=self.bend_radius if hook else None,
            initial_tension=self.initial_tension,
            initial_tension_range=self.tension_range,
            initial_stress=initial_stress,
            stress_correction_factor=self._factor,
            allowable_stress=wire.allowables["extension"].working,
            allowable_hook_bending_stress=wire.allowables["hook_bending"].working if hook else None,
            allowable_hook_torsion_stress=wire.allowables["hook_torsion"].working if hook else None,
            hot_allowable_stress=self.hot_allowable(spec.modes[0]),
            safety_factor=self.least_safety_factor(),
            max_safe_force=safe_force,
            max_safe_deflection=safe_deflection,
            max_ok_deflection=NOT_YET_FOUND,
            wire_length=wire_length,
            mass=helix.mass(wire.density, section.area, wire_length),
            natural_frequency=shear.natural_frequency(wire, mean, active_coils, self.rate),
            fatigue=fatigue_of(self, self.rate),
        )
