"""US commercial tolerances."""

import math

from coilwright.core.maths.reals import Real, clamped, maximum, tan, where, within
from coilwright.core.units import INCH
from coilwright.families.helical.model.tolerances.allowances import Allowances, Sizes
from coilwright.families.helical.model.tolerances.lookup import Tables

_TABLES = Tables("commercial")
# Torque (Machinery's Handbook), and the load and rate of stock extension springs (Associated Spring).
_LOAD_SHARE = 0.1
_SHORTEST_LISTED_LENGTH = 0.5  # in
_LENGTH_FACTOR = {"closed_ground": 1.0, "closed_ground_squared": 1.0, "closed": 1.7}
_FEWEST_LOOP_COILS = 3
_FINEST_WIRE, _INDEXES = 0.015, (4, 16)  # in


def allowances(sizes: Sizes) -> Allowances:
    found = _with_coil_diameter(sizes)
    if sizes.family == "compression":
        _add_compression(found, sizes)
        return found
    found.loads, found.loads_are = [_LOAD_SHARE * load for load in sizes.loads], "flat"
    if sizes.family == "extension":
        _add_extension(found, sizes)
    else:
        angle = _TABLES.grids["torsion_free_angle"].between(sizes.coils, sizes.index)
        found.add("free_angle", angle, "1 to 50 coils and indexes of 4 to 20")
    return found


def _with_coil_diameter(sizes: Sizes) -> Allowances:
    is_torsion, inches = sizes.family == "torsion", sizes.wire_diameter / INCH
    thickest = 0.25 if is_torsion else 0.5
    wire, index = clamped(inches, _FINEST_WIRE, thickest), clamped(sizes.index, *_INDEXES)
    if is_torsion:
        nearest = INCH * _TABLES.grids["torsion_coil_diameter"].between(index, wire)
    else:
        nearest = INCH * _TABLES.grids["axial_coil_diameter"].between(wire, index)
    found = Allowances(nearest * maximum(sizes.mean_diameter / (wire * INCH * index), 1.0))
    is_listed = within(inches, _FINEST_WIRE, thickest) & within(sizes.index, *_INDEXES)
    reach = f"wire of 0.015 to {thickest} in (0.381 to {thickest * INCH:g} mm) and indexes of 4 to 16"
    found.add("coil_diameter", where(is_listed, nearest, math.nan), reach)
    return found


def _add_compression(found: Allowances, sizes: Sizes) -> None:
    if sizes.free_length is not None:
        _add_compression_length(found, sizes, sizes.free_length)
    on_length, table = found.values.get("free_length", math.nan) / INCH, _TABLES.grids["compression_load"]
    found.loads = [
        table.between(on_length, travel / INCH) / 100 * load
        for load, travel in zip(sizes.loads, sizes.travels, strict=True)
    ]
    found.reach["loads"] = "deflections of roughly 5 to 30 times a listed free length tolerance, up to 6 in (152 mm)"


def _add_compression_length(found: Allowances, sizes: Sizes, free_length: Real) -> None:
    if sizes.ends not in _LENGTH_FACTOR:
        found.add("free_length", math.nan, "closed ends only")
        return
    inches = free_length / INCH
    per_inch = _TABLES.grids["compression_free_length"].between(sizes.index, sizes.active_coils / inches)
    on_length = per_inch * (_LENGTH_FACTOR[sizes.ends] * maximum(inches, _SHORTEST_LISTED_LENGTH) * INCH)
    found.add(
        "free_length", on_length, "indexes of 4 to 16, and 0.5 to 20 active coils in each inch (25.4 mm) of length"
    )
    if "ground" in sizes.ends:
        lean = _TABLES.grids["squareness"].between(sizes.index, free_length / sizes.mean_diameter)
        found.add("squareness", lean, "indexes of 4 to 16 and free lengths of 0.5 to 12 mean diameters")
        found.values["squareness_offset"] = free_length * tan(lean * math.pi / 180)


def _add_extension(found: Allowances, sizes: Sizes) -> None:
    assert sizes.free_length is not None
    on_length = _TABLES.steps["extension_free_length"].up_to(sizes.free_length / INCH)
    found.add("free_length", on_length * INCH, "free lengths up to 24 in (609.6 mm)")
    if sizes.has_hooks:
        enough = within(sizes.coils, _FEWEST_LOOP_COILS, math.inf)
        angle = where(enough, _TABLES.steps["loop_angle"].up_to(sizes.coils), math.nan)
        found.add("loop_angle", angle, "3 to 16 coils; with more, makers do not control the angle")
    found.values["rate"] = _LOAD_SHARE * sizes.rate
