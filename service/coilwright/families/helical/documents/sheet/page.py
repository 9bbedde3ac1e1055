"""The data sheet's one page, for either of its readers."""

from coilwright.documents.paper import PAPER_SIZES, USUAL_PAPER, Audience, Paper
from coilwright.documents.scene import Picture, moved
from coilwright.families.helical.documents.sheet.designer import DesignerSheet
from coilwright.families.helical.documents.sheet.maker import MakerSheet
from coilwright.families.helical.documents.sheet.sheet import DataSheet
from coilwright.families.helical.documents.wording import METHOD_NAMES, title_of
from coilwright.families.helical.model.spec import Spec

_SHEETS: dict[Audience, type[DataSheet]] = {"designer": DesignerSheet, "maker": MakerSheet}
_MARGIN = 30.0


def data_sheet(spec: Spec, paper: Paper | None = None, audience: Audience = "designer") -> Picture:
    """What is still too long in the smallest type is reduced. Raises `InvalidInputError` if there is no spring."""
    page = PAPER_SIZES[paper or USUAL_PAPER[spec.system]]
    room = page - 2 * _MARGIN * (1 + 1j)
    sheet = _SHEETS[audience](spec, room.real)
    column = sheet.set(room.imag)
    factor = min(1.0, room.imag / column.depth)
    items = moved(column.items, complex((page.real - room.real * factor) / 2, page.imag - _MARGIN), factor)
    description = f"Status {sheet.study.status}, by the {METHOD_NAMES[spec.method]} method."
    return Picture(page.real, page.imag, title_of(spec, sheet.name), description, items)
