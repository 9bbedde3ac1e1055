"""The few figures by which a maker's springs are accepted, and the rest, which are for reference."""

from coilwright.core.maths.reals import Real
from coilwright.core.narrowing import known, narrowed
from coilwright.core.units import ANGLE, COILS, FORCE, LENGTH, Kind
from coilwright.documents.table import Row
from coilwright.families.helical.documents.callouts import callouts_of, is_required, tested_points
from coilwright.families.helical.documents.shapes import diameter_names, mean_diameters, rate_name, shape_of, wires_of
from coilwright.families.helical.documents.sheet.loads import (
    allowed_on_load,
    allowed_on_rate,
    cold_load,
    governing_load,
)
from coilwright.families.helical.documents.wording import ends_of, hand_of, hook_angle_of, mass_of, point_names, wire_of
from coilwright.families.helical.manufacturing.records import Tolerances
from coilwright.families.helical.model.compression.model import CompressionSpring
from coilwright.families.helical.model.extension.model import ExtensionSpring
from coilwright.families.helical.model.results import AxialPoint
from coilwright.families.helical.model.spring import AnySpring
from coilwright.families.helical.model.torsion.model import TorsionSpring


class Controlled:
    """`rows` bind the maker and `references` do not. `unsettled` names the rows that still need a tolerance.

    Loads and rates are those at room temperature, where they are tested.
    """

    def __init__(self, spring: AnySpring, held: Tolerances) -> None:
        self.spring, self.spec, self.results, self.held = spring, spring.spec, spring.results, held
        self.callouts = callouts_of(spring, held, is_for_maker=True)
        self.rows: list[Row] = []
        self.references: list[Row] = []
        self.unsettled: list[str] = []
        self._show, self._tested = self.callouts.quantity, tested_points(spring)
        self._add_coil()
        if isinstance(spring, CompressionSpring):
            self._add_compression(spring)
        elif isinstance(spring, ExtensionSpring):
            self._add_extension(spring)
        else:
            self._add_torsion(narrowed(spring, TorsionSpring))
        self._add_loads()
        self._add_rate()
        self.rows += [("Hand", hand_of(self.spec)), ("Ends", ends_of(self.spec))]
        self.references.append(("Mass of one", mass_of(self.results.mass, self.spec.system, 3)))

    def _add_coil(self) -> None:
        spec, results = self.spec, self.results
        if shape := shape_of(self.spring):
            self.rows.append(("Form", shape))
        name, wire = "Bar" if spec.is_hot_coiled else "Wire", wires_of(self.spring, self._show)
        # A material's standard gives the tolerance on drawn wire, even where our tables lack it.
        is_standard = spec.material.standard and spec.wire_shape == "round" and not spec.material.is_bar
        if is_standard and spec.wire_tolerance is None and self.held.wire_diameter is None:
            self.rows.append((name, f"{wire}, within its material's standard"))
        else:
            self._hold(name, wire, spec.wire_tolerance, self.held.wire_diameter)
        outer, inner = diameter_names(self.spring)
        self._size(outer, "outer_diameter", results.outer_diameter, limit=spec.max_outer_diameter)
        self._size(inner, "inner_diameter", results.inner_diameter, limit=spec.min_inner_diameter)
        self.references.append(("Mean diameter", " to ".join(map(self._show, mean_diameters(self.spring)))))

    def _add_compression(self, spring: CompressionSpring) -> None:
        spec, results, held = spring.spec, spring.results, self.held
        if results.free_length is not None:
            self._size("Free length", "free_length", results.free_length, limit=spec.max_free_length)
        if spec.max_solid_length is not None:
            self.rows.append(("Solid length", f"at most {self._show(spec.max_solid_length)}"))
        self.references.append(("Solid length", self._show(results.solid_length)))
        self.references.append(("Total coils", self._show(results.total_coils, COILS)))
        self.references.append(("Active coils", self._show(results.active_coils, COILS)))
        for name, size, kind in (("Squareness", held.squareness, ANGLE), ("Parallelism", held.parallelism, LENGTH)):
            if size:
                self.rows.append((name, f"within {self._show(self.callouts.usual_size(size, kind), kind)} *"))

    def _add_extension(self, spring: ExtensionSpring) -> None:
        spec, results = spring.spec, spring.results
        name = "Length inside hooks" if spec.hook else "Free length"
        self._size(name, "free_length", results.free_length, limit=spec.max_free_length)
        if spec.hook:
            self._hold("Angle between hooks", hook_angle_of(self.spring), None, self.held.loop_angle, ANGLE)
            # The hooks' stresses were judged at this radius, and a sharper bend raises them.
            self.rows.append(("Bend into the hooks", f"mean radius at least {self._show(known(results.bend_radius))}"))
        tension = self._show(results.initial_tension, FORCE)
        if spec.initial_tension and len(self._tested) < 2:
            self._hold("Initial tension", tension, None, None)
        else:
            self.references.append(("Initial tension", tension))
        self.references.append(("Body length", self._show(results.body_length)))
        self.references.append(("Body coils", self._show(results.body_coils, COILS)))

    def _add_torsion(self, spring: TorsionSpring) -> None:
        spec, results = spring.spec, spring.results
        self._size("Free angle", "free_angle", results.free_angle, ANGLE)
        self._size("Body length", "body_length", results.body_length)
        for count, leg in enumerate(spec.legs, 1):
            if leg:
                self._size(f"Leg {count}", f"leg_length_{count}", leg)
        if spec.leg_bend_radius is not None:
            self.rows.append(("Bends in the legs", f"inside radius at least {self._show(spec.leg_bend_radius)}"))
        each = " a section" if spec.sections > 1 and not spec.second_section else ""
        self.references.append(("Body coils", self._show(results.body_coils, COILS) + each))
        if second := results.second_section:
            wire = wire_of(self.spring.wires()[-1].section, spec.system, self._show)
            sizes = f"mean diameter {self._show(second.mean_diameter)}, {self._show(second.body_coils, COILS)} coils"
            self.rows.append(("Second section", f"wire {wire}, {sizes}; tolerances as for the first"))

    def _add_loads(self) -> None:
        spring, kind, names = self.spring, self.spring.load_kind, point_names(self.spec)
        for number, (asked, usual) in enumerate(zip(self.spec.points, self.held.loads, strict=True)):
            point = names[number] if number < self.spec.asked_points else f"({names[number].lower()})"
            name = f"{'Load' if kind is FORCE else 'Torque'} {point} at {self._position(number)}"
            load = self._show(cold_load(spring, governing_load(spring, number)), kind)
            if number not in self._tested:
                self.references.append((name, load))
            elif is_required(asked):
                self._hold(name, load, allowed_on_load(spring, number), None, kind)
            else:
                usual = None if self._is_nearly_free(number) else usual
                self._hold(name, load, None, usual and kind.to_metric(usual, self.spec.system), kind)

    def _is_nearly_free(self, number: int) -> bool:
        """Within the tolerance on the free angle a spring may give no torque at all, so the tables do not apply."""
        strays = self.callouts.asked.get("free_angle") or self.held.free_angle or 0.0
        return bool(self.spring.travels[number] < strays)

    def _position(self, number: int) -> str:
        """Where the caller asked for the load, even if the spring cannot get there."""
        if isinstance(spring := self.spring, TorsionSpring):
            # A torque counted from free would pass a spring that gives none where its legs are installed.
            leg_angle = spring.spec.points[number].leg_angle
            if leg_angle is None:
                leg_angle = float(spring.results.free_angle + spring.points[number].angle * spring.spec.winding_sign)
            return f"leg angle {self._show(round(leg_angle, 1), ANGLE)}"
        asked, point = self.spec.points[number], narrowed(spring.points[number], AxialPoint)
        if point.length is None:
            return f"{self._show(point.deflection)} from free"
        if asked.deflection and asked.deflection > point.deflection:
            return f"{self._show(asked.deflection)} from free"
        return f"length {self._show(asked.length or point.length)}"

    def _add_rate(self) -> None:
        spec, kind, share = self.spec, self.spring.rate_kind, self.spring.wire.modulus_share
        name = rate_name(self.spring)
        if spec.rate is None:
            self.references.append((name, self._show(self.results.rate / share, kind)))
        else:
            self._hold(name, self._show(spec.rate / share, kind), allowed_on_rate(spec), None, kind)

    def _size(self, label: str, name: str, value: Real, kind: Kind = LENGTH, limit: float | None = None) -> None:
        """A dimension, held or for reference as the drawing has it, and the caller's limit on it."""
        if name in self.callouts.references:
            self.references.append((label, self._show(value, kind)))
        else:
            self._hold(
                label, self._show(value, kind), self.callouts.asked.get(name), self.callouts.usual.get(name), kind
            )
        if limit is not None:
            side = "least" if name == "inner_diameter" else "most"
            self.rows.append((label, f"at {side} {self._show(limit)}, on the nominal size"))

    def _hold(self, label: str, nominal: str, asked: float | None, usual: float | None, kind: Kind = LENGTH) -> None:
        if asked is not None:
            tolerance = f" ± {self._show(asked, kind)}"
        elif usual:
            tolerance = f" ± {self._show(self.callouts.usual_size(usual, kind), kind)} *"
        else:
            tolerance = ", tolerance to be agreed"
            self.unsettled.append(label.partition(" at ")[0])
        self.rows.append((label, nominal + tolerance))
