"""The materials as a company profile has them: its own grades, and the built-in ones with its stock and approval."""

from collections.abc import Iterable
from dataclasses import replace

from coilwright.core.profile import Profile
from coilwright.materials.material import MATERIALS, Material, find_material


def known_materials(profile: Profile | None) -> Iterable[Material]:
    return (profile.materials if profile else MATERIALS).values()


def material_named(name: str, profile: Profile | None) -> Material:
    """A company's own name comes before any alias of a built-in grade."""
    if profile is None:
        return MATERIALS.get(name) or find_material(name)
    own: Material | None = profile.materials.get(profile.own_names.get(" ".join(name.casefold().split()), name))
    if own:
        return own
    found = find_material(name)
    held: Material = profile.materials[found.id]
    return (
        held
        if found is MATERIALS[found.id]
        else replace(held, equivalent=found.equivalent, coated_name=found.coated_name)
    )
