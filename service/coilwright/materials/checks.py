"""The checks on a material's data that do not depend on the kind of spring."""

from collections.abc import Iterator

from coilwright.core.checks.check import Check, Outcome
from coilwright.core.maths.reals import for_each
from coilwright.core.units import LENGTH, STRESS
from coilwright.materials.material import Material

_BELOW_DATA = Check(
    "strength_data_low",
    "wire_size_outside_data",
    "The wire is {value}, and the strength data start at {limit}; the strength at that size was used. "
    "Get the strength from the supplier and give it in material.",
    "at_least",
    LENGTH,
)
_ABOVE_DATA = Check(
    "strength_data_high",
    "wire_size_outside_data",
    "The wire is {value}, and the strength data end at {limit}; the strength at that size was used, and "
    "thicker wire is weaker. Get the strength from the supplier and give it in material.",
    "at_most",
    LENGTH,
)
_INDICATIVE = Check(
    "material_data",
    "material_data_indicative",
    "The strength used, {value}, is only indicative for this material. Confirm it with the supplier.",
    kind=STRESS,
)
_EQUIVALENT = Check(
    "material_name",
    "material_equivalent",
    "'{name}' was read as {grade}, the nearest grade in our data. {caution} "
    "For the wire's own figures, send material as an object with a base.",
)


_NOT_APPROVED = Check(
    "approval",
    "material_not_approved",
    "The company's profile does not list {name} among its approved materials. Use one that it does, or "
    "have this approved.",
)


def approval_outcomes(material: Material) -> Iterator[Outcome]:
    if not material.is_approved:
        yield _NOT_APPROVED.remark("/material", details={"name": material.name})


def name_outcomes(material: Material) -> Iterator[Outcome]:
    """A remark when the material stands in for the grade that was named."""
    if named := material.equivalent:
        details = {"name": named.name, "grade": material.base or material.id, "caution": named.caution}
        yield _EQUIVALENT.remark("/material/base" if material.base else "/material", details=details)


def strength_outcomes(material: Material, size: float, field: str) -> Iterator[Outcome]:
    """Whether the strength data reach this size, and can be trusted."""
    smallest, largest = material.tensile_strength.size_range
    if smallest:
        yield _BELOW_DATA.of(size, smallest, field)
        yield _ABOVE_DATA.of(size, largest, field)
    if material.data_quality == "indicative":
        yield _INDICATIVE.remark("/material", for_each(material.strength.at, size))
