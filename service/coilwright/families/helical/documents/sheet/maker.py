"""The maker's sheet: what to make, how it is accepted, and what is still open."""

from collections.abc import Iterable, Iterator

from coilwright.core.checks.report import SpringWarning, Status
from coilwright.documents.scene import GREY
from coilwright.documents.table import Row
from coilwright.documents.typeset import blocks
from coilwright.documents.typeset.blocks import STATUS_INKS, Block
from coilwright.families.helical.documents.sheet.process import after_finish, findings, service, treatment
from coilwright.families.helical.documents.sheet.sheet import DataSheet
from coilwright.families.helical.documents.wording import BLANK, UNIT_WORDS, heat_of, signatures_of
from coilwright.families.helical.model.torsion.spec import TorsionSpec

_VERDICTS: dict[Status, str] = {
    "fail": "Do not make this {}: it fails its calculation.",
    "warning": "This {} is not cleared to order: the buyer must first settle or accept these warnings.",
    "ok": "The buyer has accepted these warnings.",
}
_INKS = {"FAIL": STATUS_INKS["fail"], "WARNING": STATUS_INKS["warning"], "ACCEPTED": GREY}


class MakerSheet(DataSheet):
    name = "specification"

    def blocks(self) -> Iterator[Block]:
        yield self.title()
        yield from verdict("spring", self.study.status, self.study.warnings)
        if self.lacking:
            yield blocks.text("Some details of this order are still open. They are listed above the title block.", GREY)
        yield from self.drawing(self.controlled.callouts)
        yield from self._body()
        yield blocks.together([*self._title_block(), self.footnote()], at_foot=True)

    def _body(self) -> Iterator[Block]:
        spring, controlled = self.spring, self.controlled
        left = blocks.section("Controlled", "springs are accepted on these", controlled.rows)
        if isinstance(self.spec, TorsionSpec) and spring.points:
            sign = "plus" if self.spec.load_direction == "winding" else "less"
            words = f"A leg angle is a fixed position: the nominal free angle {sign} the travel of leg 2."
            left.append(blocks.text(words, GREY))
        if heat := heat_of(spring):
            words = f"Loads and rates are for a test at room temperature. The spring works{heat}."
            left.append(blocks.text(words, bold=True))
        right = blocks.section("For reference", "the maker may adjust these", controlled.references)
        right += blocks.section("Service", "", [*service(spring, controlled.callouts)])
        yield blocks.columns([left, right], (0.58, 0.42))

        making = [*self._given("Material"), *treatment(spring), ("Finish", self.written["Finish"] or BLANK)]
        yield from blocks.section("Material and treatment", "", [*making, *after_finish(spring)])
        yield from blocks.section("Buyer's notes", "", self._given("End use", "Notes"))
        yield from blocks.section("To settle before ordering", "not given by the buyer", list(self.lacking.items()))

    def _given(self, *labels: str) -> list[Row]:
        return [(label, self.written[label]) for label in labels if self.written[label]]

    def _title_block(self) -> Iterator[Block]:
        """What the caller left out is left blank, to be filled in by hand."""
        written = self.written
        names = [("Company", written["Company"]), ("Part number", written["Reference"])]
        yield blocks.boxes([*names, ("Revision", written["Revision"])], (0.4, 0.44, 0.16))
        drawn = [("Author", written["Author"]), ("Date", written["Date"]), ("Dimensions", UNIT_WORDS[self.spec.system])]
        yield blocks.boxes([*drawn, ("Scale", "do not scale")], (0.4, 0.28, 0.16, 0.16))
        signed = [(label, written[label]) for label in signatures_of(self.spec)]
        if any(name for _, name in signed):
            yield blocks.boxes(signed, (0.4, 0.6))


def verdict(subject: str, status: Status, warnings: Iterable[SpringWarning]) -> Iterator[Block]:
    """Nothing, if there is nothing that a maker need know."""
    if found := list(findings(warnings)):
        yield blocks.text(_VERDICTS[status].format(subject), STATUS_INKS[status], bold=True)
        yield blocks.rows((blocks.text(severity, _INKS[severity], bold=True), words) for severity, words in found)
