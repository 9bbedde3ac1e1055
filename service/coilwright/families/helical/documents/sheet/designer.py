"""The designer's sheet. Its type shrinks, and then its longest parts are cut, until everything fits."""

import math
from dataclasses import dataclass, replace

from coilwright.documents.axes import ZONE_INKS
from coilwright.documents.column import TextColumn
from coilwright.documents.scene import GREY, moved
from coilwright.families.helical.documents.charts.load import load_chart
from coilwright.families.helical.documents.shapes import winding_table
from coilwright.families.helical.documents.sheet.form import DesignerForm
from coilwright.families.helical.documents.sheet.loads import load_notes, load_table, states_of
from coilwright.families.helical.documents.sheet.remarks import advice, remarks, worst_first
from coilwright.families.helical.documents.sheet.sheet import GUTTER, DataSheet
from coilwright.families.helical.documents.wording import BLANK, issue_of, signatures_of
from coilwright.families.helical.model.spec import Spec

_LEFT_SHARE = 0.55
# The special section stays in the left column if that then holds no more than this many lines.
_LONGEST_LEFT = 46


@dataclass(frozen=True)
class _Setting:
    """A size of type, the least heights of the two pictures, and the most lines of notes."""

    size: float
    drawing: float
    chart: float
    note_lines: int = 24


_SETTINGS = (
    _Setting(8.2, 200, 150),
    _Setting(7.5, 190, 140),
    _Setting(7, 180, 130),
    _Setting(6.5, 170, 120),
    _Setting(6, 150, 110),
)
_LEAST_REMARKS = 56.0
_FOR_LEGS = 1.2  # A torsion spring's drawing is this much taller.


class DesignerSheet(DataSheet):
    name = "data sheet"

    def __init__(self, spec: Spec, width: float) -> None:
        super().__init__(spec, width)
        self.form = DesignerForm(self.spring, self.study)
        self.warnings = worst_first(self.study.warnings)
        self.tips = " ".join(advice(self.spring, self.study))

    def set(self, height: float) -> TextColumn:
        page, footer = self._header(), self.footer()
        height -= page.depth + footer.depth
        setting = self._setting(height)
        left, right, below = self._sections(setting)
        spare = height - self._form_depth(setting) - setting.drawing
        foot = remarks(self.warnings, self.tips, self.width, setting.size, max(spare, _LEAST_REMARKS))
        spare = max(spare - foot.depth, 0)

        for_drawing = min(0.6 * spare, 30)
        for_chart = min(spare - for_drawing, 45)
        page.append(self.drawing(self.form.callouts, setting.drawing + for_drawing, setting.size))
        chart_height = min(max(left.depth - right.depth, setting.chart) + for_chart, 230)
        chart = load_chart(self.spring, right.width, chart_height - 6, headed=False)
        right.depth += chart_height
        right.items += moved(chart.items, -1j * right.depth)
        page.append(self._winding(setting))
        page.beside(left, right)
        page.append(below)
        page.append(foot)
        page.depth = max(page.depth, height + self._header().depth)
        page.append(footer)
        return page

    def _setting(self, height: float) -> _Setting:
        """The largest type at which nothing is cut. Failing that, the smallest, with room kept for warnings."""
        for usual in _SETTINGS:
            setting = replace(usual, drawing=usual.drawing * (_FOR_LEGS if self.spec.family == "torsion" else 1))
            spare = height - self._form_depth(setting) - setting.drawing
            if remarks(self.warnings, self.tips, self.width, setting.size, math.inf).depth <= spare:
                return setting
        while setting.note_lines > 12 and height - self._form_depth(setting) - setting.drawing < _LEAST_REMARKS:
            setting = replace(setting, note_lines=setting.note_lines - 4)
        return setting

    def _form_depth(self, setting: _Setting) -> float:
        left, right, below = self._sections(setting)
        return max(left.depth, right.depth + setting.chart) + below.depth + self._winding(setting).depth

    def _winding(self, setting: _Setting) -> TextColumn:
        return winding_table(self.spring, self.form.callouts.number, self.width, setting.size - 0.5)

    def _sections(self, setting: _Setting) -> tuple[TextColumn, TextColumn, TextColumn]:
        """The left column, the right one down to its chart, and what runs under both."""
        size, left_width = setting.size, (self.width - GUTTER) * _LEFT_SHARE
        left, right = TextColumn(left_width, size), TextColumn(self.width - GUTTER - left_width, size)
        left.heading("1  Mandatory", "what the spring must meet")
        left.rows(self.form.mandatory())
        if states := states_of(self.spring).values():
            left.table(*load_table(self.spring, self.study), [ZONE_INKS[each.zone] for each in states])
            for note in load_notes(self.spring):
                left.depth += 2
                left.paragraph(note, 2, colour=GREY)
        else:
            left.rows([("Loads", BLANK)])
        right.heading("2  Advisory", "the maker may adjust to meet section 1")
        right.rows(self.form.advisory())
        special = self._special(left_width, setting)
        if left.depth + special.depth > _LONGEST_LEFT * size:
            return left, right, self._special(self.width, setting)
        left.append(special)
        return left, right, TextColumn(self.width, size)

    def _special(self, width: float, setting: _Setting) -> TextColumn:
        column, service = TextColumn(width, setting.size), list(self.form.service())
        is_wide = width == self.width
        column.heading("3  Special", "material and service")
        column.rows([(label, self.written[label] or BLANK) for label in ("Material", "Finish")], 4 if is_wide else 99)
        if is_wide:
            halves = [TextColumn((width - GUTTER) * share, setting.size) for share in (_LEFT_SHARE, 1 - _LEFT_SHARE)]
            halves[0].rows(service[:3])
            halves[1].rows(service[3:])
            column.beside(*halves)
        else:
            column.rows(service)
        column.rows([("End use", self.written["End use"] or BLANK)], 7 if is_wide else 99)
        column.rows([("Notes", self.written["Notes"] or BLANK)], setting.note_lines if is_wide else 99)
        if self.lacking:
            column.rows([("To settle before ordering", ", ".join(self.lacking).capitalize())])
        return column

    def _header(self) -> TextColumn:
        title, reference = self.title(), self.written["Reference"] or BLANK
        title.size = 11 if len(reference) < 45 else 7
        title.paragraph(f"Reference: {reference}", 4, indent=0)
        if issue := [
            f"{label}: {self.written[label]}"
            for label in issue_of(self.spec) | signatures_of(self.spec)
            if self.written[label]
        ]:
            title.size = 7
            title.paragraph(" · ".join(issue), 4, indent=0, colour=GREY)
        return self.header(title)
