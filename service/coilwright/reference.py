"""The built-in materials, stock wire sizes and warning codes."""

from typing import Any

from coilwright.library.profile import takes_profile
from coilwright.library.values import as_data, as_options
from coilwright.reference_data import operations as reference


@takes_profile
def materials(**options: Any) -> dict[str, Any]:
    """All the materials or, given an `environment` or a `temperature`, those that suit it, best first.

    `wire_diameter` adds each one's strength at that size. `units` and `output_units` are as in a request.

    >>> materials(environment="moisture")["materials"][0]["id"]
    'stainless-302'
    """
    return as_data(reference.materials(as_options(options)))


@takes_profile
def material(name: str, /, **options: Any) -> dict[str, Any]:
    """One material, by any of its names. It takes `wire_diameter`, `units` and `output_units`.

    >>> material("ASTM A228")["id"]
    'music-wire'
    """
    return as_data(reference.material(str(name), as_options(options)))


@takes_profile
def wire_sizes(**options: Any) -> dict[str, Any]:
    """The lists of stock diameters. `units` and `material` narrow them down."""
    return as_data(reference.wire_sizes(as_options(options)))


def warnings() -> dict[str, Any]:
    """Every warning code, with its severity and meaning."""
    return as_data(reference.warnings())
