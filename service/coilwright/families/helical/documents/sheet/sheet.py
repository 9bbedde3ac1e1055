"""What the designer's sheet and the maker's have in common."""

from abc import ABC, abstractmethod
from dataclasses import replace
from typing import ClassVar

from coilwright.core.checks.report import Status, Zone
from coilwright.documents.axes import ZONE_FILLS, ZONE_INKS
from coilwright.documents.column import TextColumn
from coilwright.documents.lettering import printable
from coilwright.documents.scene import GREY, SceneText, Style, moved, rectangle
from coilwright.families.helical.documents.callouts import Callouts
from coilwright.families.helical.documents.drawing.views import views
from coilwright.families.helical.documents.sheet.controlled import Controlled
from coilwright.families.helical.documents.sheet.lacking import lacking
from coilwright.families.helical.documents.sheet.remarks import tolerance_note
from coilwright.families.helical.documents.wording import METHOD_NAMES, issue_of, material_of, signatures_of, title_of
from coilwright.families.helical.manufacturing.operations import finish_of
from coilwright.families.helical.manufacturing.tolerances import study_of
from coilwright.families.helical.model.families import resolve_with_limits
from coilwright.families.helical.model.spec import Spec
from coilwright.version import __version__

GUTTER = 10.0
STATUS_ZONES: dict[Status, Zone] = {"ok": "safe", "warning": "marginal", "fail": "overstressed"}

_BADGE_WIDTH = 118.0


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
        shown = {label: printable(words or "") for label, words in written.items()}
        self.written = {label: words for label, (words, _) in shown.items()}
        self._unprintable = {label: scripts for label, (_, scripts) in shown.items() if scripts}

    @abstractmethod
    def set(self, height: float) -> TextColumn:
        """The whole sheet, at least this tall."""

    def title(self) -> TextColumn:
        title = TextColumn(self.width - _BADGE_WIDTH - GUTTER, 15)
        title.paragraph(title_of(replace(self.spec, reference=None), self.name), 1, indent=0, bold=True)
        return title

    def header(self, title: TextColumn) -> TextColumn:
        """The title beside the status, over a notice of any text that cannot be printed."""
        status, zone, badge = self.study.status, STATUS_ZONES[self.study.status], TextColumn(_BADGE_WIDTH, 10)
        badge.items.append(rectangle(0j, _BADGE_WIDTH - 18j, Style(ZONE_INKS[zone], ZONE_FILLS[zone], 1)))
        text = SceneText(_BADGE_WIDTH / 2 - 9j, f"Status: {status.upper()}", 10, bold=True, colour=ZONE_INKS[zone])
        badge.items.append(text.centred())
        badge.depth = 21
        header = TextColumn(self.width, 7)
        header.beside(title, badge)
        if self._unprintable:
            scripts = ", ".join(sorted(set().union(*self._unprintable.values()))[:6])
            notice = (
                f"Some characters cannot be printed here ({scripts}) and are marked “not shown” in: "
                f"{', '.join(self._unprintable).lower()}. Send that text with this sheet."
            )
            header.paragraph(notice, 2, indent=0, bold=True, colour=ZONE_INKS["overstressed"])
        return header

    def drawing(self, callouts: Callouts, height: float, size: float) -> TextColumn:
        notes = (4.5 if self.spec.family == "torsion" else 3) * size
        # It is drawn larger and reduced, which brings its lettering down to the sheet's.
        larger = 8 / min(size, 7)
        picture = views(self.spring, complex(self.width, height - notes - 4) * larger, callouts, 7.5)
        factor = min(self.width / picture.width, (height - 4) / picture.height)
        column = TextColumn(self.width, size)
        column.items = moved(picture.items, complex((self.width - picture.width * factor) / 2, -height), factor)
        column.depth = height
        return column

    def footer(self) -> TextColumn:
        footer = TextColumn(self.width, 6.5)
        footer.depth = 5
        words = (
            f"{tolerance_note(self.spring, self.study)} Method: {METHOD_NAMES[self.spec.method]}. "
            f"Calculated by Coilwright {__version__}; not a certificate of conformity."
        )
        footer.paragraph(words, 3, indent=0, colour=GREY)
        return footer
