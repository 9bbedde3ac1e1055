"""What a family tells the page about its forms and tables. It is published as `x-families` in OpenAPI."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True, kw_only=True)
class PageLayout:
    """The page takes each field's unit, choices and meaning from its schema, and leaves out those that it lacks."""

    # The family's own fields in the groups "geometry", "search" and "fixed_geometry".
    fields: Mapping[str, tuple[str, ...]]
    # What the "calculator" and "design" tabs open on. An example fills no field that is folded away, where it would
    # pass unseen into the spring that is typed over it.
    examples: Mapping[str, Mapping[str, Any]]
    key_figures: tuple[str, ...]
    point_figures: tuple[str, ...]
    design_figures: tuple[str, ...]
    geometry_hint: str
    # Sets of fields that say the same thing, so that typing in one clears the others. None for those of a coil.
    rivals: tuple[tuple[str, ...], ...] | None = None
    # Values to offer for a field of free text.
    suggestions: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # Materials that only this family has, each with `id`, `name`, `standard` and `group`. The first is its default.
    # They are offered in place of the built-in materials of `replaced_groups`.
    own_materials: tuple[Mapping[str, Any], ...] = ()
    replaced_groups: tuple[str, ...] = ()


def either(metric: float, us: float) -> dict[str, float]:
    """A value of an example, as a round number in each system."""
    return {"metric": metric, "us": us}
