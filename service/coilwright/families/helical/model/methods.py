"""The three methods, each as a value that holds its factors, allowables and conventions."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Literal, get_args

from coilwright.core.maths.reals import Real
from coilwright.families.helical.model.formulas import curvature
from coilwright.families.helical.model.tolerances.allowances import Standard
from coilwright.materials.material import Group

MethodName = Literal["handbook", "shigley", "en13906"]
FamilyName = Literal["compression", "extension", "torsion"]
Duty = Literal["static", "dynamic", "shock"]
RateModel = Literal["friction", "frictionless", "shear_modulus"]
Criterion = Literal["life_table", "gerber", "goodman_chart", "goodman_lines"]
# A way in which wire is stressed, with an allowable of its own.
Mode = Literal["compression", "preset", "extension", "hook_torsion", "hook_bending", "torsion"]

STATIC_CYCLES = 1e4
HOT_COILED_INDEXES = (3.0, 12.0)


@dataclass(frozen=True, kw_only=True)
class Method:
    """Stresses here are fractions of the minimum tensile strength."""

    shear_factor: Callable[[Real], Real]
    bending_factor: Callable[[Real], Real]
    corrects_static_shear: bool
    corrects_static_bending: bool
    corrects_unwinding: bool = False
    static: Mapping[Mode, Mapping[Group, float]]
    solid: float = 0.0  # Where it is higher than the static figure.
    duty_caps: Mapping[Duty, Mapping[Mode, tuple[float, float]]]  # Plain, peened.
    criterion: Criterion
    cycles_make_dynamic: bool = False
    preferred_index: tuple[float, float]
    fewest_coils: Mapping[FamilyName, float]
    largest_wire: float | None = None  # mm
    rate_model: RateModel
    tolerances: Standard = "commercial"
    hooks_add_coils: bool = False
    # EN 13906's end allowances, gap sum, transverse rate and initial tension, in place of US practice.
    european_geometry: bool = False


def _by_group(*fractions: float) -> dict[Group, float]:
    """Cold-drawn carbon, tempered steel, hardened stainless, austenitic stainless, non-ferrous."""
    return dict(zip(get_args(Group), fractions, strict=True))


def _for_all(fraction: float) -> dict[Group, float]:
    return dict.fromkeys(get_args(Group), fraction)


def _caps(
    shear: tuple[float, float], torsion: tuple[float, float], hook_torsion: float, hook_bending: float
) -> dict[Mode, tuple[float, float]]:
    return {
        "compression": shear,
        "preset": shear,
        "extension": shear,
        "torsion": torsion,
        "hook_torsion": (hook_torsion, hook_torsion),
        "hook_bending": (hook_bending, hook_bending),
    }


_SHEAR = _by_group(0.45, 0.50, 0.45, 0.35, 0.35)
_HOOKS: dict[Mode, Mapping[Group, float]] = {
    "hook_torsion": _by_group(0.40, 0.40, 0.30, 0.30, 0.30),
    "hook_bending": _by_group(0.75, 0.75, 0.55, 0.55, 0.55),
}
_US_AXIAL: dict[Mode, Mapping[Group, float]] = {
    "compression": _SHEAR,
    "extension": _SHEAR,
    "preset": _by_group(0.60, 0.65, 0.55, 0.55, 0.55),
    **_HOOKS,
}
_DYNAMIC = _caps(shear=(0.30, 0.35), torsion=(0.53, 0.60), hook_torsion=0.28, hook_bending=0.45)
_SHOCK = _caps(shear=(0.25, 0.30), torsion=(0.44, 0.50), hook_torsion=0.23, hook_bending=0.37)

_HANDBOOK = Method(
    shear_factor=curvature.wahl_factor,
    bending_factor=curvature.round_bending_factor,
    corrects_static_shear=True,
    corrects_static_bending=False,
    static={**_US_AXIAL, "torsion": _for_all(0.75)},
    duty_caps={"static": {}, "dynamic": _DYNAMIC, "shock": _SHOCK},
    criterion="life_table",
    preferred_index=(4, 12),
    fewest_coils={"compression": 3, "extension": 3, "torsion": 3},
    rate_model="friction",
)

METHODS: dict[MethodName, Method] = {
    "handbook": _HANDBOOK,
    "shigley": replace(
        _HANDBOOK,
        shear_factor=curvature.bergstrasser_factor,
        corrects_static_bending=True,
        static={**_US_AXIAL, "torsion": _by_group(0.78, 0.87, 0.61, 0.61, 0.61)},
        criterion="gerber",
        hooks_add_coils=True,
    ),
    # The standard rates neither hooks nor shock, so those figures are the handbook's.
    "en13906": Method(
        shear_factor=curvature.bergstrasser_factor,
        bending_factor=curvature.european_bending_factor,
        corrects_static_shear=False,
        corrects_static_bending=False,
        corrects_unwinding=True,
        static={"compression": _for_all(0.5), "extension": _for_all(0.45), "torsion": _for_all(0.7), **_HOOKS},
        solid=0.56,
        duty_caps={"static": {}, "dynamic": {mode: _DYNAMIC[mode] for mode in _HOOKS}, "shock": _SHOCK},
        criterion="goodman_chart",
        cycles_make_dynamic=True,
        preferred_index=(4, 20),
        fewest_coils={"compression": 3, "extension": 3, "torsion": 2},
        largest_wire=20.0,
        rate_model="frictionless",
        tolerances="en",
        european_geometry=True,
    ),
}
