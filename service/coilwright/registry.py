"""The families of springs and their operations. To add a family, add its line to `FAMILIES`."""

from collections.abc import Iterator
from functools import cache

from coilwright.core.checks.codes import Code, merged_codes
from coilwright.core.family import Family
from coilwright.core.operation import Operation
from coilwright.families import disc, helical

FAMILIES: dict[str, Family] = {
    family.name: family
    for family in (
        helical.COMPRESSION,
        helical.EXTENSION,
        helical.TORSION,
        disc.DISC,
        helical.SETS,
    )
}


def families_in_lists() -> tuple[Family, ...]:
    return tuple(family for family in FAMILIES.values() if family.row_operations)


def operation_names(family: Family) -> list[str]:
    return [
        *family.operations,
        "compare",
        *(["batch", "sweep"] if family.row_operations else []),
        *family.list_operations,
    ]


@cache
def operation(family_name: str | None, name: str) -> Operation:
    """With no family, the only operation is `batch`, for a list in which each spring gives its own."""
    family = None if family_name is None else FAMILIES[family_name]
    if family is None or name == "batch":
        from coilwright.lists.batch import declare_batch  # A single spring needs no table reader.

        return declare_batch(family, families_in_lists())
    if name == "sweep":
        from coilwright.sweeps.operation import declare_sweep

        return declare_sweep(family, families_in_lists())
    if name in family.list_operations:
        return family.list_operations[name](family, families_in_lists())
    if name == "compare":
        from coilwright.comparing.operation import declare_compare

        return declare_compare(family)
    return family.operation(name)


def all_operations() -> Iterator[tuple[str | None, str, Operation]]:
    """Each with its family's name and its own."""
    for family in FAMILIES.values():
        yield from ((family.name, name, operation(family.name, name)) for name in operation_names(family))
    yield None, "batch", operation(None, "batch")


def all_codes() -> dict[str, Code]:
    return merged_codes(*(family.codes for family in FAMILIES.values()))
