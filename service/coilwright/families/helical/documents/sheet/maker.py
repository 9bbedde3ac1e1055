"""The maker's sheet: what to make, how it is accepted, and what is still open."""

from collections.abc import Iterable, Sequence

from coilwright.core.checks.report import Status
from coilwright.documents.axes import ZONE_INKS
from coilwright.documents.column import Row, TextColumn
from coilwright.documents.scene import GREY, INK, Style, moved, rectangle
from coilwright.families.helical.documents.shapes import winding_table
from coilwright.families.helical.documents.sheet.process import after_finish, findings, service, treatment
from coilwright.families.helical.documents.sheet.sheet import GUTTER, STATUS_ZONES, DataSheet
from coilwright.families.helical.documents.wording import BLANK, UNIT_WORDS, heat_of, signatures_of
from coilwright.families.helical.model.torsion.spec import TorsionSpec

_SIZES = (8.5, 8, 7.5, 7, 6.5, 6)
_LEAST_DRAWING, _MOST_DRAWING = 23.0, 30.0  # In sizes of type.
_FOR_LEGS = 1.2
_LEFT_SHARE = 0.58
_MOST_LINES = 40
_BOX = Style(INK, width=0.6)
_VERDICTS: dict[Status, str] = {
    "fail": "Do not make this spring: it fails its calculation.",
    "warning": "This spring is not cleared to order: the buyer must first settle or accept these warnings.",
    "ok": "The buyer has accepted these warnings.",
}
_INKS = {"FAIL": ZONE_INKS["overstressed"], "WARNING": ZONE_INKS["marginal"], "ACCEPTED": GREY}


class MakerSheet(DataSheet):
    name = "specification"

    def set(self, height: float) -> TextColumn:
        page, foot = self.header(self.title()), self._title_block()
        foot.append(self.footer())
        taller = _FOR_LEGS if self.spec.family == "torsion" else 1
        for size in _SIZES:
            verdict, body = self._verdict(size), self._body(size)
            spare = height - page.depth - verdict.depth - body.depth - foot.depth
            least, most = (each * size * taller for each in (_LEAST_DRAWING, _MOST_DRAWING))
            if spare >= least:
                break
        page.append(verdict)
        page.append(self.drawing(self.controlled.callouts, min(max(spare, least), most), size))
        page.append(body)
        page.depth = max(page.depth, height - foot.depth)
        page.append(foot)
        return page

    def _verdict(self, size: float) -> TextColumn:
        column, status = TextColumn(self.width, size), self.study.status
        if found := list(findings(self.study.warnings)):
            column.paragraph(_VERDICTS[status], 2, indent=0, bold=True, colour=ZONE_INKS[STATUS_ZONES[status]])
            for severity, words in found:
                column.row(severity, words, 6.5 * size, 3, _INKS[severity])
            column.depth += 3
        if self.lacking:
            words = "Some details of this order are still open. They are listed above the title block."
            column.paragraph(words, 2, indent=0, colour=GREY)
        return column

    def _body(self, size: float) -> TextColumn:
        spring, controlled, callouts = self.spring, self.controlled, self.controlled.callouts
        body = winding_table(spring, callouts.number, self.width, size - 0.5)
        left, right = (TextColumn((self.width - GUTTER) * share, size) for share in (_LEFT_SHARE, 1 - _LEFT_SHARE))
        left.section("Controlled", "springs are accepted on these", controlled.rows)
        if isinstance(self.spec, TorsionSpec) and spring.points:
            sign = "plus" if self.spec.load_direction == "winding" else "less"
            words = f"A leg angle is a fixed position: the nominal free angle {sign} the travel of leg 2."
            left.paragraph(words, 2, colour=GREY)
        if heat := heat_of(spring):
            left.paragraph(f"Loads and rates are for a test at room temperature. The spring works{heat}.", 3, bold=True)
        right.section("For reference", "the maker may adjust these", controlled.references)
        right.section("Service", "", [*service(spring, callouts)])
        body.beside(left, right)
        making = [*self._given("Material"), *treatment(spring), ("Finish", self.written["Finish"] or BLANK)]
        body.section("Material and treatment", "", [*making, *after_finish(spring)])
        body.section("Buyer's notes", "", self._given("End use", "Notes"), _MOST_LINES)
        body.section("To settle before ordering", "not given by the buyer", list(self.lacking.items()))
        return body

    def _given(self, *labels: str) -> list[Row]:
        return [(label, self.written[label]) for label in labels if self.written[label]]

    def _title_block(self) -> TextColumn:
        """What the caller left out is left blank, to be filled in by hand."""
        block, written = TextColumn(self.width, 9), self.written
        block.depth = 8
        names = [("Company", written["Company"]), ("Part number", written["Reference"])]
        _add_boxes(block, [*names, ("Revision", written["Revision"])], (0.4, 0.44, 0.16), bold=True)
        drawn = [("Author", written["Author"]), ("Date", written["Date"]), ("Dimensions", UNIT_WORDS[self.spec.system])]
        _add_boxes(block, [*drawn, ("Scale", "do not scale"), ("Sheet", "1 of 1")], (0.4, 0.18, 0.11, 0.15, 0.16))
        signed = [(label, written[label]) for label in signatures_of(self.spec)]
        if any(name for _, name in signed):
            _add_boxes(block, signed, (0.5, 0.5))
        return block


def _add_boxes(block: TextColumn, cells: Iterable[Row], shares: Sequence[float], bold: bool = False) -> None:
    """A row of boxes, each with its label over its words, and all as deep as the deepest."""
    boxes = []
    for (label, words), share in zip(cells, shares, strict=True):
        box = TextColumn(0.95 * share * block.width, 6)
        box.depth = 2
        box.paragraph(label, 1, colour=GREY)
        box.size = block.size if len(words) < 45 else 6
        box.paragraph(words, _MOST_LINES, bold=bold)
        boxes.append(box)
    corner, depth = -1j * block.depth, max(box.depth for box in boxes) + 3
    for box, share in zip(boxes, shares, strict=True):
        block.items += [*moved(box.items, corner), rectangle(corner, corner + share * block.width - 1j * depth, _BOX)]
        corner += share * block.width
    block.depth += depth
