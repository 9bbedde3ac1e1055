"""The material that a title, or a heading among the rows, names for the springs under it."""

import re
from collections.abc import Iterator

from coilwright.core.errors import Fault, excerpt
from coilwright.lists.tables.contents import meaning_of
from coilwright.lists.tables.grid import LONGEST_TEXT
from coilwright.lists.tables.layout import Layout
from coilwright.lists.tables.vocabulary import Field
from coilwright.materials.material import MATERIALS, Material

_MOST_HEADINGS = 200
_AROUND_A_NAME = re.compile(r"[,;:()]|\b(?:compression|extension|torsion|springs|material|in)\b", re.IGNORECASE)


def rows_of_other_material(layout: Layout, field: Field, default: str) -> Iterator[tuple[int, Fault]]:
    """Rows headed as a material of another group than the default, which would be judged by the wrong strength."""
    if (usual := MATERIALS.get(meaning_of(default, field))) is None:
        return
    fault, headings = None, 0
    for row in (*layout.above, *layout.rows):
        text = layout.heading_in(row)[:LONGEST_TEXT]
        headings += bool(text)
        if not text or headings > _MOST_HEADINGS:
            if fault:
                yield row.number, fault
        elif named := _material_in(text, field):
            detail = (
                f"Row {row.number} heads these springs '{excerpt(text)}', but the default material is {usual.id}. "
                "Send them with their own, or add a column for the material."
            )
            fault = None if named.group == usual.group else Fault("/material", "conflict", detail)


def _material_in(heading: str, field: Field) -> Material | None:
    parts = (part for part in map(str.strip, _AROUND_A_NAME.split(heading)) if len(part) > 3)
    return next(filter(None, (MATERIALS.get(meaning_of(part, field)) for part in parts)), None)
