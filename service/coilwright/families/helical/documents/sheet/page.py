"""The data sheet as a PDF, for either of its readers."""

from coilwright.documents.paper import Audience, Paper
from coilwright.documents.typeset.document import PageStyle, TitleBlock, typeset
from coilwright.families.helical.documents.sheet.designer import DesignerSheet
from coilwright.families.helical.documents.sheet.maker import MakerSheet
from coilwright.families.helical.documents.sheet.sheet import DataSheet
from coilwright.families.helical.documents.wording import METHOD_NAMES, title_of
from coilwright.families.helical.model.spec import Spec

SHEETS: dict[Audience, type[DataSheet]] = {"designer": DesignerSheet, "maker": MakerSheet}


def data_sheet(spec: Spec, paper: Paper | None = None, audience: Audience = "designer") -> bytes:
    """Raises `InvalidInputError` if there is no spring."""
    style = PageStyle.of(paper, spec.system, compact=True)
    sheet = SHEETS[audience](spec, style.width)
    subject = f"Status {sheet.study.status}, by the {METHOD_NAMES[spec.method]} method."
    return typeset(title_of(spec, sheet.name), subject, TitleBlock.of(spec), style, sheet.blocks())
