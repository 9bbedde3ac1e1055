"""The designer's sheet: the specification form, the load chart, and every warning with its advice."""

from collections.abc import Iterator

from coilwright.documents.axes import ZONE_INKS
from coilwright.documents.scene import GREY
from coilwright.documents.typeset import blocks
from coilwright.documents.typeset.blocks import Block
from coilwright.families.helical.documents.charts.damage import damage_chart
from coilwright.families.helical.documents.charts.load import load_chart
from coilwright.families.helical.documents.charts.load_loss import load_loss_chart
from coilwright.families.helical.documents.duty import damage_table
from coilwright.families.helical.documents.sheet.form import DesignerForm
from coilwright.families.helical.documents.sheet.loads import load_notes, load_table, states_of
from coilwright.families.helical.documents.sheet.remarks import advice, remarks
from coilwright.families.helical.documents.sheet.sheet import DataSheet
from coilwright.families.helical.documents.wording import BLANK, issue_of, signatures_of

_LABEL_WIDTH, _CHART_HEIGHT = 98, 135
_MOST_BLOCKS = 8
# Longer words of the caller's get the whole width of the page.
_LONGEST_IN_A_COLUMN = 160


class DesignerSheet(DataSheet):
    name = "data sheet"

    def blocks(self) -> Iterator[Block]:
        form, written = DesignerForm(self.spring, self.study), self.written
        labels = issue_of(self.spec) | signatures_of(self.spec)
        issue = " · ".join(f"{label}: {written[label]}" for label in labels if written[label])
        yield self.title([f"Reference: {written['Reference'] or BLANK}", issue])
        yield from self.drawing(form.callouts)

        special = [(label, written[label] or BLANK) for label in ("Material", "Finish")]
        special += [*form.service(), *((label, written[label] or BLANK) for label in ("End use", "Notes"))]
        if self.lacking:
            special.append(("To settle before ordering", ", ".join(self.lacking).capitalize()))
        long = [row for row in special if len(row[1]) > _LONGEST_IN_A_COLUMN]
        left = [
            blocks.heading("1  Mandatory", "what the spring must meet"),
            blocks.rows(form.mandatory(), _LABEL_WIDTH),
            blocks.heading("3  Special", "material and service"),
            blocks.rows([row for row in special if row not in long], _LABEL_WIDTH),
        ]
        half = self.width / 2 - 5
        right = [
            blocks.heading("2  Advisory", "the maker may adjust to meet section 1"),
            blocks.rows(form.advisory(), _LABEL_WIDTH),
            blocks.picture(load_chart(self.spring, half, _CHART_HEIGHT, headed=False), half),
        ]
        yield blocks.columns([left, right], (1, 1))
        yield blocks.rows(long, _LABEL_WIDTH)
        yield from self._loads()
        yield from remarks(self.study.warnings, " ".join(advice(self.spring, self.study)))
        yield self.footnote()
        yield from self._service_life()

    def _service_life(self) -> Iterator[Block]:
        if (fatigue := self.spring.results.fatigue) and fatigue.blocks:
            chart = blocks.picture(damage_chart(self.spring, self.width), self.width)
            yield blocks.together([blocks.heading("Duty cycle"), chart, damage_table(self.spec, fatigue, _MOST_BLOCKS)])
        if any(each.load_loss is not None for each in self.spring.points):
            chart = blocks.picture(load_loss_chart(self.spec, self.width, 240), self.width)
            yield blocks.together([blocks.heading("Load loss"), chart])

    def _loads(self) -> Iterator[Block]:
        yield blocks.heading("Loads", "mandatory")
        if not (states := states_of(self.spring).values()):
            yield blocks.rows([("Loads", BLANK)], _LABEL_WIDTH)
            return
        head, rows = load_table(self.spring, self.study)
        zones = (blocks.text(row[-1], ZONE_INKS[each.zone]) for row, each in zip(rows, states, strict=True))
        yield blocks.table(head, ([*row[:-1], zone] for row, zone in zip(rows, zones, strict=True)), "l")
        if notes := " ".join(load_notes(self.spring)):
            yield blocks.text(notes, GREY)
