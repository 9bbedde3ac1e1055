"""A sheet as rows of cells, whichever kind of file it came from, and the limits on its size."""

from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from typing import Literal, NamedTuple

from coilwright.core.errors import InvalidInputError, refuse

MAX_SPRINGS = 20_000
MAX_COLUMNS = 500
MAX_SHEETS = 50
MAX_CELL_LENGTH = 32_767  # Excel's own.
HEADER_SEARCH_ROWS = 50
LONGEST_TEXT = 100  # No more of a header or a cell is searched for names, so that long text costs little.
# Those of a list that are not blank. Each spring may have a header and a total of its own.
MAX_ROWS = 3 * MAX_SPRINGS + 2 * HEADER_SEARCH_ROWS

Format = Literal["csv", "xlsx", "xls", "ods", "json"]


class Limits(NamedTuple):
    cells: int
    characters: int
    unpacked_bytes: int
    tags: int


LIMITS = Limits(2_000_000, 16 << 20, 64 << 20, 10_000_000)
# An answer that is sent back holds its results as well as its springs.
ANSWER_LIMITS = Limits(4_000_000, 48 << 20, 160 << 20, 20_000_000)


@dataclass(frozen=True)
class BrokenCell:
    """A workbook's error value, or a formula that was never calculated."""

    shown: str
    reason: str


Cell = str | float | bool | date | time | timedelta | BrokenCell


class Row(NamedTuple):
    """`number` is the one that a spreadsheet shows beside the row."""

    number: int
    cells: list[Cell]

    def at(self, position: int) -> Cell:
        return self.cells[position] if position < len(self.cells) else ""


class Formatted(NamedTuple):
    """A number with the format that a workbook gave it."""

    number: float
    code: str


class ShownUnit(NamedTuple):
    """The text that a number format puts around a number, which it may show in thousands."""

    before: str
    after: str
    divisor: int


@dataclass(frozen=True)
class Sheet:
    """The rows that are not blank. A workbook's sheet has a `name`; a text file has an `encoding` and a `delimiter`.

    The last four are by the row's number and the column's position. `padded` has numbers as they are shown with
    leading zeros, and `spans` the last position of each cell that is merged across columns.
    """

    rows: list[Row]
    format: Format
    limits: Limits = LIMITS
    name: str | None = None
    encoding: str | None = None
    delimiter: str | None = None
    notes: list[str] = field(default_factory=list)
    shown_units: dict[tuple[int, int], ShownUnit] = field(default_factory=dict)
    padded: dict[tuple[int, int], str] = field(default_factory=dict)
    formatted: dict[tuple[int, int], Formatted] = field(default_factory=dict)
    spans: dict[tuple[int, int], int] = field(default_factory=dict)


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and not cell.strip()


def used_width(cells: list[Cell]) -> int:
    """How many cells there are, less the blank ones at the end."""
    width = len(cells)
    while width and is_blank(cells[width - 1]):
        width -= 1
    return width


def text_of(cell: Cell) -> str:
    """A cell much as a spreadsheet shows it.

    >>> text_of(302.0), text_of(0.1 + 0.2), text_of(True), text_of(date(2024, 5, 1)), text_of(timedelta(1.1))
    ('302', '0.3', 'TRUE', '2024-05-01', '26:24:00')
    """
    if isinstance(cell, str):
        return cell
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, int | float):
        return f"{cell:.0f}" if abs(cell) < 1e21 and cell == round(cell) else f"{cell:.15g}"
    if isinstance(cell, datetime):
        return cell.isoformat(" ", "seconds")
    if isinstance(cell, timedelta):
        hours, rest = divmod(abs(cell), timedelta(hours=1))
        return f"{'-' * (cell.days < 0)}{hours}{str(rest)[1:]}"
    return cell.shown if isinstance(cell, BrokenCell) else str(cell)


def column_letter(position: int) -> str:
    """
    >>> column_letter(0), column_letter(26)
    ('A', 'AA')
    """
    before, last = divmod(position, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)


def check_extent(rows: int, columns: int, subject: str = "The table", limits: Limits = LIMITS) -> None:
    if columns > MAX_COLUMNS:
        raise refuse("limit_exceeded", f"{subject} has {columns} columns; the limit is {MAX_COLUMNS}.")
    if rows * columns > limits.cells:
        detail = f"{subject} spans {rows} rows and {columns} columns; the limit is {limits.cells} cells."
        raise refuse("limit_exceeded", detail)


def check_text(longest: int, total: int, limits: Limits = LIMITS) -> None:
    if longest > MAX_CELL_LENGTH:
        raise refuse("limit_exceeded", f"A cell is over the limit of {MAX_CELL_LENGTH} characters.")
    if total > limits.characters:
        raise refuse("limit_exceeded", f"The workbook's text is over the limit of {limits.characters} characters.")


def check_cells(count: int, limits: Limits = LIMITS) -> None:
    if count > limits.cells:
        detail = f"The workbook is over the limit of {limits.cells} cells. Set sheet to read only one of its sheets."
        raise refuse("limit_exceeded", detail)


def check_rows(count: int) -> None:
    if count > MAX_ROWS:
        limits = f"{MAX_SPRINGS} springs, or of {MAX_ROWS} rows with its headers and totals"
        raise refuse("limit_exceeded", f"The batch is over the limit of {limits}. Send it in parts.")


def too_many_springs() -> InvalidInputError:
    return refuse("limit_exceeded", f"The batch is over the limit of {MAX_SPRINGS} springs. Send it in parts.")
