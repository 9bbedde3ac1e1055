"""What callers may see of the company profile: everything but its prices."""

from dataclasses import asdict, dataclass
from typing import Any

from coilwright.core.answers import Data
from coilwright.core.profile import ProfileVersion, current_profile
from coilwright.core.result_fields import plain_field


@dataclass(frozen=True)
class CompanyProfile(ProfileVersion):
    """The company profile that this server applies to every request, without its prices."""

    defaults: dict[str, dict[str, Any]] = plain_field("By family, the fields that a request gets unless it gives them.")
    materials: list[str] = plain_field("The company's own materials, which `/v1/materials` describes.")
    stock: dict[str, list[float]] = plain_field("By material, the wire diameters in stock, in mm.")
    approved_materials: list[str] | None = plain_field("The approved materials. Null if any may be used.")
    never_accept: list[str] = plain_field("The warning codes that `accept` is refused for.")
    columns: dict[str, str] = plain_field("Standing `map_column` entries.")
    values: dict[str, dict[str, str]] = plain_field("Standing `map_value` entries, by field.")


def profile() -> Data | None:
    if (found := current_profile()) is None:
        return None
    return asdict(
        CompanyProfile(
            name=found.name,
            revision=found.revision,
            digest=found.digest,
            defaults={family: dict(fields) for family, fields in found.defaults.items()},
            materials=list(dict.fromkeys(found.own_names.values())),
            stock={
                id: [round(size, 6) for size in each.own_sizes]
                for id, each in found.materials.items()
                if each.own_sizes
            },
            approved_materials=None if found.approved_materials is None else list(found.approved_materials),
            never_accept=list(found.never_accept),
            columns=dict(found.columns),
            values={field: dict(cells) for field, cells in found.values.items()},
        )
    )
