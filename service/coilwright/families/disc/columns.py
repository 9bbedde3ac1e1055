"""What people write at the head of a column of disc springs."""

from collections.abc import Mapping
from typing import Any

from coilwright.core.column_names import ColumnNames

SIZE_FIELDS = ("outer_diameter", "inner_diameter", "thickness", "reduced_thickness", "free_height", "cone_height")


def _displaced_defaults(own: Mapping[str, Any]) -> tuple[str, ...]:
    """A disc's own designation or sizes rule out the defaults that describe another."""
    if "designation" in own:
        return SIZE_FIELDS
    return ("designation",) if own.keys() & SIZE_FIELDS else ()


COLUMNS = ColumnNames(
    family_words="dis[ck]s?|(?:dis[ck]|dis[ck] spring|belleville) stacks?|belleville washers?|bell?e?ville|teller"
    "|rondelles? (?:belleville|ressorts?)|tazza|platillo|schotel|tallriks|talerzowa|тарельчатая|碟形|皿",
    names={
        "designation": "disc designation, disc size, standard size, normbezeichnung",
        "thickness": "disc thickness, material thickness, dicke, tellerdicke",
        "reduced_thickness": "t reduced, reduzierte dicke",
        "free_height": "overall height, unloaded height, bauhöhe",
        "cone_height": "dish height, dish, lichte höhe",
        "parallel": "in parallel, discs in parallel, number in parallel",
        "series": "in series, discs in series, packs in series, number in series",
    },
    symbols={
        "thickness": "t",
        "reduced_thickness": "t' t′ t’",
        "free_height": "l0 lo L0 Lo",
        "cone_height": "h0 ho",
        "parallel": "n",
        "series": "i",
        "surface_friction": "wM",
        "edge_friction": "wR",
    },
    loose_names={
        "thickness": "thk, épaisseur, espesor, spessore, dikte, толщина, 厚度, 板厚",
        "free_height": "hauteur libre, altura libre, altezza libera, 自由高度, 自由高さ",
    },
    alternatives=(("free_height", "cone_height"),),
    displaced_defaults=_displaced_defaults,
    known_by_cells=("designation",),
    thickness=("thickness",),
)
