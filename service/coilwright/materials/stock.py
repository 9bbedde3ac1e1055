"""The diameters in which wire is stocked."""

import tomllib
from bisect import bisect_left
from dataclasses import dataclass
from importlib.resources import files

from coilwright.core.quantities import convert
from coilwright.core.units import LENGTH, System
from coilwright.materials.material import Material

# A size converted between inches and millimetres and rounded to four figures still counts as stock.
_SAME_SIZE = 5e-4


@dataclass(frozen=True)
class SizeList:
    """`diameters` are in mm and ascend, whichever system the list is sold in.

    A trade's own sizes count as stock for the materials of the lists in `adds_to`, but designs do not search them.
    """

    id: str
    name: str
    system: System
    source: str
    diameters: tuple[float, ...]
    adds_to: tuple[str, ...]


SIZE_LISTS = {
    list_id: SizeList(
        id=list_id,
        name=data["name"],
        system="metric" if data["unit"] == "mm" else "us",
        source=data["source"],
        diameters=tuple(float(convert(size, data["unit"], LENGTH)) for size in data["diameters"]),
        adds_to=tuple(data.get("adds_to", ())),
    )
    for list_id, data in tomllib.loads(files(__package__).joinpath("data/stock-sizes.toml").read_text("utf-8")).items()
}

_METRIC = {size for each in SIZE_LISTS.values() if each.system == "metric" for size in each.diameters}
_WITH_TRADE_SIZES = {
    list_id: sorted(
        {size for each in SIZE_LISTS.values() if list_id in (each.id, *each.adds_to) for size in each.diameters}
    )
    for list_id in SIZE_LISTS
}
_WITH_METRIC = {list_id: sorted(_METRIC.union(sizes)) for list_id, sizes in _WITH_TRADE_SIZES.items()}


def stock_sizes(material: Material, system: System) -> SizeList:
    """The list from which a buyer in `system` would pick this material."""
    if material.own_sizes:
        return SizeList(
            id="own",
            name="The company's own stock",
            system=system,
            source="The company profile",
            diameters=material.own_sizes,
            adds_to=(),
        )
    return SIZE_LISTS["metric" if system == "metric" else material.us_size_list]


def is_stock(material: Material, diameter: float) -> bool:
    """Whether a diameter is stocked in either system, so that the answer does not depend on the units."""
    sizes = material.own_sizes or _WITH_METRIC[material.us_size_list]
    row = bisect_left(sizes, diameter * (1 - _SAME_SIZE))
    return row < len(sizes) and sizes[row] <= diameter * (1 + _SAME_SIZE)


def nearest_stock_size(material: Material, system: System, diameter: float) -> float:
    sizes = material.own_sizes or _WITH_TRADE_SIZES[stock_sizes(material, system).id]
    row = bisect_left(sizes, diameter)
    below, above = sizes[max(row - 1, 0)], sizes[min(row, len(sizes) - 1)]
    return below if diameter - below < above - diameter else above
