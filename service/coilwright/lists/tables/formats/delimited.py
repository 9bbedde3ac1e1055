"""Reading CSV, with whichever delimiter it has."""

import csv
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice

from coilwright.core.errors import InvalidInputError, refuse
from coilwright.lists.tables.formats.encodings import Decoded
from coilwright.lists.tables.grid import (
    ANSWER_LIMITS,
    HEADER_SEARCH_ROWS,
    LIMITS,
    MAX_CELL_LENGTH,
    MAX_COLUMNS,
    MAX_ROWS,
    Cell,
    Row,
    Sheet,
    check_extent,
    check_rows,
    used_width,
)
from coilwright.lists.tables.saved import PREFIX, without_later_results

DELIMITERS = {"comma": ",", "semicolon": ";", "tab": "\t", "pipe": "|"}

# Excel takes this first line as an instruction, and does not count it as a row.
_SEPARATOR_LINE = re.compile(r'"?sep=([^\r\n"])"?[,;\t ]*(?:\r\n|\r|\n)', re.IGNORECASE)
_NO_CONTENT = ("", "```")  # The second ends a table that was copied out of Markdown.
_SAMPLE_LENGTH, _LONG_GAP = 64 * 1024, 16
_LINE = re.compile(r"[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n")
_FIGURE = re.compile(r' *(?:[0-9.,]*[0-9]|"\s*$)')


def read_delimited(decoded: Decoded, delimiter: str | None, header_score: Callable[[list[Row]], int]) -> Sheet:
    """Unless it is given or declared, the delimiter is the one that gives the best header."""
    text = decoded.text.rstrip("\0\x1a")
    if declared := _SEPARATOR_LINE.match(text):
        text, delimiter = text[declared.end() :], delimiter or declared[1]
    if delimiter is None:
        sample = text[:_SAMPLE_LENGTH]
        delimiter = max(
            DELIMITERS.values(), key=lambda each: (header_score(_first_rows(sample, each)), sample.count(each))
        )
    text = _without_blank_end(text, delimiter)
    limits = ANSWER_LIMITS if PREFIX in text[:_SAMPLE_LENGTH] else LIMITS
    if text.count(delimiter) + max(text.count("\n"), text.count("\r")) > limits.cells:
        raise refuse("limit_exceeded", f"The table is over the limit of {limits.cells} cells.")
    rows = list(islice(without_later_results(_rows(text, delimiter)), MAX_ROWS + 1))
    check_rows(len(rows))
    notes = [decoded.note] if decoded.note else []
    return Sheet(rows, "csv", limits, encoding=decoded.encoding, delimiter=delimiter, notes=notes)


def _first_rows(sample: str, delimiter: str) -> list[Row]:
    rows: list[Row] = []
    with suppress(InvalidInputError):  # The wrong delimiter, or the sample's end, can break a quoted cell.
        for row in islice(_rows(sample, delimiter), HEADER_SEARCH_ROWS):
            rows.append(row)
    return rows


def _without_blank_end(text: str, delimiter: str) -> str:
    """Drop the lines of bare delimiters that Excel writes for every row that was ever formatted."""
    end = text.find("\n", len(text.rstrip(f"{delimiter} \r\n")))
    return text if end < 0 else text[: end + 1]


def _rows(text: str, delimiter: str) -> Iterator[Row]:
    for number, record in _records(text, delimiter):
        joined = "".join(record)
        if joined.strip() in _NO_CONTENT:
            continue
        cells: list[Cell] = [*record]
        if len(cells) > MAX_COLUMNS:
            del cells[max(used_width(cells), MAX_COLUMNS) :]
            check_extent(1, len(cells), f"Row {number}")
        if len(joined) > MAX_CELL_LENGTH and max(map(len, record)) > MAX_CELL_LENGTH:
            raise _overlong(number)
        yield Row(number, cells)


def _records(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Parse the CSV strictly, because a quote that is left open would otherwise swallow the rows after it."""
    position = number = width = 0
    taken: list[str] = []

    def lines() -> Iterator[str]:
        nonlocal position
        for line in _LINE.finditer(text, position):
            position = line.end()
            taken.append(line[0])
            yield line[0]

    # A run of blank lines is passed over at once.
    reader, blank_lines = None, re.compile(rf"[{re.escape(delimiter)} \t\r\n]{{{_LONG_GAP},}}(?<=[\r\n])")
    while (start := position) < len(text):
        reader = reader or csv.reader(lines(), delimiter=delimiter, skipinitialspace=True, strict=True)
        number += 1
        taken.clear()
        try:
            record = next(reader)
        except csv.Error:
            record = None
        if record is None or ('"' in taken[0] and _is_misquoted(record, taken, delimiter, width)):
            record = _loosely(_with_dittos_quoted(taken[0], delimiter), delimiter, number)
            position, reader = start + len(taken[0]), None
        width = len(record) or width
        yield number, record
        if not any(map(str.strip, record)) and (gap := blank_lines.match(text, position)):
            number += gap[0].count("\n") + gap[0].count("\r") - gap[0].count("\r\n")
            position, reader = gap.end(), None
            if skipped := gap[0].rstrip("\r\n"):
                width = skipped.count(delimiter, max(skipped.rfind("\n"), skipped.rfind("\r"), 0)) + 1


def _is_misquoted(record: list[str], lines: list[str], delimiter: str, width: int) -> bool:
    """Whether what passed for a quoted cell has swallowed cells or rows. `width` is that of the row before."""
    if len(lines) == 1:
        if len(record) >= width or (quoted := _with_dittos_quoted(lines[0], delimiter)) == lines[0]:
            return False
        return len(next(csv.reader([quoted], delimiter=delimiter, skipinitialspace=True))) == width
    first, *rest = (line.split(delimiter) for line in lines)
    rows = (cells for cells in rest if len(cells) >= width and sum(bool(_FIGURE.match(each)) for each in cells) > 1)
    return len(first) >= width > 2 and any(rows)


def _with_dittos_quoted(line: str, delimiter: str) -> str:
    """Escape a quotation mark that is a whole cell, since it is a ditto mark or stands for inches."""
    edge = re.escape(delimiter)
    cell = rf'(?<![^{edge}]) *(?:(") *(?![^{edge}\r\n])|"(?:[^"]|"")*+")'
    return re.sub(cell, lambda found: '""""' if found[1] else found[0], line)


def _loosely(line: str, delimiter: str, number: int) -> list[str]:
    """A line with text after a closing quote, as a spreadsheet reads it."""
    try:
        record = next(csv.reader([line.rstrip("\r\n") + "\n"], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        raise _overlong(number) from None
    if record[-1].endswith("\n"):
        detail = f"Row {number} opens a quote that is not closed. Close it, and double any quote inside a cell."
        raise refuse("wrong_type", detail)
    return record


def _overlong(number: int) -> InvalidInputError:
    return refuse("limit_exceeded", f"Row {number} has a cell over the limit of {MAX_CELL_LENGTH} characters.")
