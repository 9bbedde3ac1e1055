"""What the designer's sheet and the maker's have in common."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from typing import ClassVar

from coilwright.documents.scene import GREY
from coilwright.documents.typeset import blocks
from coilwright.documents.typeset.blocks import Block
from coilwright.documents.typeset.fonts import tidied
from coilwright.families.helical.documents.callouts import Callouts
from coilwright.families.helical.documents.drawing.views import views_within
from coilwright.families.helical.documents.shapes import winding_blocks
from coilwright.families.helical.documents.sheet.controlled import Controlled
from coilwright.families.helical.documents.sheet.lacking import lacking
from coilwright.families.helical.documents.sheet.remarks import tolerance_note
from coilwright.families.helical.documents.wording import METHOD_NAMES, issue_of, material_of, signatures_of, title_of
from coilwright.families.helical.manufacturing.operations import finish_of
from coilwright.families.helical.manufacturing.tolerances import study_of
from coilwright.families.helical.model.families import resolve_with_limits
from coilwright.families.helical.model.spec import Spec

_DRAWING_HEIGHTS = {"compression": 150, "extension": 150, "torsion": 190}


class DataSheet(ABC):
    """`written` holds, by label, whatever may be in the caller's own words, and is empty where there are none."""

    name: ClassVar[str]

    def __init__(self, spec: Spec, width: float) -> None:
        self.spec, self.width, self.spring = spec, width, resolve_with_limits(spec)
        self.study = study_of(self.spring)
        self.controlled = Controlled(self.spring, self.study.tolerances)
        self.lacking = dict(lacking(spec, self.controlled))
        written = {
            "Reference": spec.reference,
            **issue_of(spec),
            **signatures_of(spec),
            "Material": material_of(spec.material),
        }
        written |= {"Finish": finish_of(spec) or None, "End use": spec.application, "Notes": spec.notes}
        self.written = {label: tidied(words or "") for label, words in written.items()}

    @abstractmethod
    def blocks(self) -> Iterator[Block]:
        """The whole sheet, starting with its title."""

    def title(self, lines: Iterable[str] = ()) -> Block:
        return blocks.title(title_of(self.spec.replace(reference=None), self.name), lines, self.study.status)

    def drawing(self, callouts: Callouts) -> Iterator[Block]:
        size = complex(self.width, _DRAWING_HEIGHTS[self.spec.family])
        yield blocks.picture(views_within(self.spring, size, callouts), self.width)
        yield from winding_blocks(self.spring, callouts.number)

    def footnote(self) -> Block:
        return blocks.text(f"{tolerance_note(self.spring, self.study)} Method: {METHOD_NAMES[self.spec.method]}.", GREY)
