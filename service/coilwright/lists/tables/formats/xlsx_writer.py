"""Writing an XLSX workbook with XlsxWriter, one row at a time."""

import math
from collections.abc import Iterable, Sequence
from datetime import date, datetime, time, timedelta
from functools import cache
from tempfile import TemporaryDirectory
from typing import IO, Any, Literal, NamedTuple

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.worksheet import Worksheet

from coilwright.lists.tables.grid import Formatted, text_of

_HEADER_HEIGHT, _LINE_HEIGHT, _MOST_LINES = 48, 15, 27  # Heights are in points, and Excel allows a row 409.
# With a fixed date, the same answer is always the same file.
_CREATED = datetime(1980, 1, 1)
_TIME_FORMATS = {datetime: "yyyy-mm-dd hh:mm:ss", date: "yyyy-mm-dd", time: "hh:mm:ss", timedelta: "[h]:mm:ss"}
_STYLES: dict[str, dict[str, Any]] = {
    "centred": {},
    "left": {"align": "left"},
    "header": {"bg_color": "#1F3A5F", "font_color": "#FFFFFF", "bold": True, "text_wrap": True},
    "wrapped": {"align": "left", "indent": 1, "text_wrap": True},
    "ok": {"bg_color": "#C6EFCE", "font_color": "#00561B", "bold": True},
    "warning": {"bg_color": "#FFEB9C", "font_color": "#704000", "bold": True},
    "fail": {"bg_color": "#FFC7CE", "font_color": "#9C0006", "bold": True},
    "invalid": {"bg_color": "#D9D9D9", "font_color": "#333333", "bold": True},
}


class SheetColumn(NamedTuple):
    """A `rounded` number shows about four figures and keeps them all. A folded column is in a closed group.

    A `label` is shown in place of the header, which the cell still holds.
    """

    header: str
    width: int
    look: Literal["plain", "rounded", "money", "wrapped", "verdict"] = "plain"
    is_folded: bool = False
    label: str = ""


class SheetPlan(NamedTuple):
    """A list has filters, and its first column stays in view. Rows are as tall as their one `wrapped` cell needs."""

    name: str
    columns: Sequence[SheetColumn]
    rows: Iterable[list[Any]]
    is_list: bool = False


def write_xlsx(plans: Sequence[SheetPlan], output: IO[bytes]) -> None:
    # XlsxWriter leaves its temporary files behind after an error, so they get a folder of their own.
    with TemporaryDirectory() as folder:
        workbook = Workbook(output, {"constant_memory": True, "tmpdir": folder})
        workbook.set_properties({"created": _CREATED})
        for plan in plans:
            _SheetWriter(workbook, plan).write()
        try:
            workbook.close()
        except FileCreateError as error:
            raise error.args[0] from None  # The OSError says why, such as that the disk is full.


class _SheetWriter:
    def __init__(self, workbook: Workbook, plan: SheetPlan) -> None:
        @cache
        def cell_format(style: str, number_format: str = "General") -> Any:
            usual = {"align": "center", "valign": "top", "num_format": number_format}
            return workbook.add_format(usual | _STYLES[style])

        self._format, self._plan = cell_format, plan
        self._sheet: Worksheet = workbook.add_worksheet(plan.name)

    def write(self) -> None:
        sheet, columns = self._sheet, self._plan.columns
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.outline_settings(symbols_right=False)
        sheet.freeze_panes(1, int(self._plan.is_list))
        self._write_header()

        wrapped = next(position for position, column in enumerate(columns) if column.look == "wrapped")
        row = 0
        for row, cells in enumerate(self._plan.rows, 1):
            sheet.set_row(row, _row_height(str(cells[wrapped]), columns[wrapped].width))
            for position, cell in enumerate(cells):
                if cell is not None and cell != "":
                    self._write_cell(row, position, cell, columns[position])
        if self._plan.is_list:
            sheet.autofilter(0, 0, row, len(columns) - 1)

    def _write_header(self) -> None:
        columns = self._plan.columns
        self._sheet.set_row(0, _HEADER_HEIGHT)
        for position, column in enumerate(columns):
            is_before_group = position + 1 < len(columns) and columns[position + 1].is_folded
            folding = {"hidden": True, "level": 1} if column.is_folded else {"collapsed": is_before_group}
            self._sheet.set_column(position, position, column.width, None, folding)
            shown = f';;;"{column.label}"' if column.label else "General"
            self._sheet.write_string(0, position, _encodable(column.header), self._format("header", shown))

    def _write_cell(self, row: int, position: int, cell: Any, column: SheetColumn) -> None:
        """Text goes through `write_string`, which never makes it a formula or a link."""
        sheet, style = self._sheet, "left" if column.look == "plain" and not column.is_folded else "centred"
        if isinstance(cell, bool):
            sheet.write_boolean(row, position, cell, self._format(style))
        elif isinstance(cell, int | float) and math.isfinite(cell):
            sheet.write_number(row, position, cell, self._format(style, _number_format(cell, column.look)))
        elif isinstance(cell, Formatted):
            sheet.write_number(row, position, cell.number, self._format(style, cell.code))
        elif time_format := _TIME_FORMATS.get(type(cell)):
            sheet.write_datetime(row, position, cell, self._format("centred", time_format))
        else:
            text = _encodable(text_of(cell))
            if column.look == "verdict":
                style = text if text in ("ok", "warning", "fail", "invalid") else "left"
            sheet.write_string(row, position, text, self._format("wrapped" if column.look == "wrapped" else style))


def _number_format(number: float, look: str) -> str:
    """
    >>> _number_format(12.345, "rounded"), _number_format(12345.6, "rounded"), _number_format(12.345, "plain")
    ('0.00', '0', 'General')
    """
    if look != "rounded":
        return "#,##0.00#" if look == "money" else "General"
    decimals = min(3 - math.floor(math.log10(abs(number))), 6) if number and isinstance(number, float) else 0
    return f"0.{'0' * decimals}".rstrip(".")


def _row_height(text: str, width: int) -> int:
    """The height for a row's text, since LibreOffice does not fit rows when it opens a file."""
    lines = sum(int(len(line) / width / 1.1) + 1 for line in text.split("\n"))
    return _LINE_HEIGHT * min(lines, _MOST_LINES) + 2


def _encodable(text: str) -> str:
    """Half of a surrogate pair cannot be written as UTF-8."""
    return text if text.isascii() else text.encode(errors="replace").decode()
