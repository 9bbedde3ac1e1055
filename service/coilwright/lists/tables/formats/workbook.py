"""What every kind of workbook shares: choosing its sheets, and reading cells as they are shown."""

from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta

from coilwright.core.errors import excerpt, refuse
from coilwright.lists.tables.formats.archive import damaged
from coilwright.lists.tables.formats.number_formats import NumberFormat
from coilwright.lists.tables.grid import (
    LIMITS,
    MAX_SHEETS,
    BrokenCell,
    Cell,
    Format,
    Formatted,
    Limits,
    Row,
    Sheet,
    text_of,
    used_width,
)

Place = tuple[int, int]  # Row and column, from 0.

UNCALCULATED = "This formula has no saved result. Open the workbook in a spreadsheet program and save it."


@dataclass
class Markings:
    """What a sheet holds beyond the values of its cells."""

    broken: dict[Place, BrokenCell] = field(default_factory=dict)
    formats: dict[Place, NumberFormat] = field(default_factory=dict)
    merged: list[tuple[Place, Place]] = field(default_factory=list)


def error_cell(shown: str) -> BrokenCell:
    return BrokenCell(shown, f"This cell holds the error {excerpt(shown)}.")


def time_cell(since_midnight: timedelta) -> time | timedelta:
    """A time of day, or a duration if it is a day or longer."""
    return (datetime.min + since_midnight).time() if since_midnight.days == 0 else since_midnight


def is_named(name: str, chosen: str) -> bool:
    return name.strip().casefold() == chosen.strip().casefold()


def choose_sheets(names: list[str], hidden: Collection[str], chosen: str | None) -> list[str]:
    """The sheet of that name, or else every visible one."""
    if not names:
        raise damaged("it has no worksheet")
    if chosen is None:
        visible = [name for name in names if name not in hidden]
        if len(visible) > MAX_SHEETS:
            raise refuse("limit_exceeded", f"The workbook has over {MAX_SHEETS} sheets. Set sheet to one.", "/sheet")
        return visible
    if found := [name for name in names if is_named(name, chosen)]:
        return found[:1]
    listed = ", ".join(f"'{excerpt(name)}'" for name in names[:10])
    raise refuse("unknown_value", f"There is no sheet '{excerpt(chosen)}'. The workbook has {listed}.", "/sheet")


def as_sheet(grid: list[list[Cell]], markings: Markings, name: str, form: Format, limits: Limits = LIMITS) -> Sheet:
    sheet = Sheet([], form, limits, name)
    for (row, column), cell in markings.broken.items():
        grid += ([] for _ in range(len(grid), row + 1))
        grid[row] += [""] * (column + 1 - len(grid[row]))
        grid[row][column] = cell
    for (row, column), shown in markings.formats.items():
        if isinstance(number := _cell_at(grid, row, column), float):
            if code := shown.written():
                sheet.formatted[row + 1, column] = Formatted(number, code)
            if shown.unit:
                sheet.shown_units[row + 1, column] = shown.unit
            if padded := shown.padded(number):
                sheet.padded[row + 1, column] = padded
            if shown.is_percentage:
                share = 100 * number
                grid[row][column] = f"{text_of(share)}%" if round(share, 9) % 1 == 0 else f"{share:.4f}%"
    sheet.rows.extend(Row(row + 1, cells) for row, cells in enumerate(grid) if used_width(cells))
    # A cell that is merged down a column stands for each of its rows.
    room = limits.cells
    for (top, column), (bottom, last) in markings.merged:
        if last > column:
            sheet.spans[top + 1, column] = last
        value, below = _cell_at(grid, top, column), range(top + 1, min(bottom + 1, len(grid)))
        if (room := room - len(below)) < 0:
            raise damaged("its merged cells overlap")
        for row in below:
            if value not in (None, "") and grid[row] and _cell_at(grid, row, column) in ("", None):
                grid[row] += [""] * (column + 1 - len(grid[row]))
                grid[row][column] = grid[top][column]
                if unit := sheet.shown_units.get((top + 1, column)):
                    sheet.shown_units[row + 1, column] = unit
    return sheet


def _cell_at(grid: list[list[Cell]], row: int, column: int) -> Cell | None:
    return grid[row][column] if row < len(grid) and column < len(grid[row]) else None
