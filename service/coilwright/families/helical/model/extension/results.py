"""The figures that an extension spring reports."""

from dataclasses import dataclass

from coilwright.core.maths.reals import Real
from coilwright.core.result_fields import quantity_field
from coilwright.core.units import COILS, FORCE, LENGTH, NUMBER, STRESS
from coilwright.families.helical.model.results import AxialPoint, AxialResults


@dataclass(kw_only=True)
class ExtensionResults(AxialResults):
    """Figures for an extension spring. Those for hooks are null if it has none."""

    body_coils: Real = quantity_field(COILS, "Coils in the close-wound body.")
    body_length: Real = quantity_field(LENGTH, "Length of the body with no load.")
    free_length: Real = quantity_field(LENGTH, "Length inside the hooks with no load.")
    hook_height: Real = quantity_field(LENGTH, "Length that each end adds to the body.")
    hook_radius: Real | None = quantity_field(LENGTH, "Mean radius of the hook.")
    bend_radius: Real | None = quantity_field(LENGTH, "Mean radius of the bend from the body into the hook.")
    initial_tension: Real = quantity_field(FORCE, "Force at which the coils begin to part.")
    initial_tension_range: tuple[Real, Real] = quantity_field(FORCE, "Least and most that can be wound reliably.")
    initial_stress: Real = quantity_field(STRESS, "Uncorrected stress that the initial tension causes.")
    allowable_hook_bending_stress: Real | None = quantity_field(STRESS, "Bending stress allowed in the hook.")
    allowable_hook_torsion_stress: Real | None = quantity_field(STRESS, "Shear stress allowed in the bend.")
    max_safe_force: Real = quantity_field(FORCE, "Force at `max_safe_deflection`.")
    max_safe_deflection: Real = quantity_field(
        LENGTH,
        "The furthest point that does not fail, with no margin. It allows for the body, the hooks, cold and "
        "fatigue from rest.",
    )
    max_ok_deflection: Real = quantity_field(
        LENGTH,
        "The furthest point that adds no warning to those of the unloaded spring. A life is counted from rest to it.",
    )


@dataclass(kw_only=True)
class ExtensionPoint(AxialPoint):
    """An extension spring at one position. The body's stress is never below that of the initial tension."""

    hook_bending_stress: Real | None = quantity_field(STRESS, "Bending and tension at the side of the hook.")
    hook_torsion_stress: Real | None = quantity_field(STRESS, "Shear in the bend from the body into the hook.")
    body_safety_factor: Real = quantity_field(NUMBER, "Safety factor of the body. Null with no stress.")
    hook_bending_safety_factor: Real | None = quantity_field(NUMBER, "Safety factor of the hook in bending.")
    hook_torsion_safety_factor: Real | None = quantity_field(NUMBER, "Safety factor of the bend in torsion.")
