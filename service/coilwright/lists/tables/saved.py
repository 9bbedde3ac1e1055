"""An answer table that is sent back: which columns we added, and the options with which it was made."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any

import orjson

from coilwright.core.errors import refuse
from coilwright.lists.tables.grid import HEADER_SEARCH_ROWS, Row, Sheet, text_of

PREFIX = "results."
OPTIONS_HEADER = f"{PREFIX}options"
VERDICT = ("status", "warnings", "errors", "reading_notes")
FINDINGS = "findings"
SHEET_NAMES = ("Springs", "Summary")
ROWS_WITH_RESULTS = 200
VERDICT_LABEL, FINDINGS_LABEL = "Verdict", "Findings"

_FORMULA_START = re.compile(r"[\t\r\n]|\s*[=+@＝＋＠－-]")
_NEGATIVE_NUMBER = re.compile(r"-[0-9]*[.,]?[0-9]+(?:[eE][+-]?[0-9]+)?")


def label_of(heading: str) -> str:
    """
    >>> label_of("results.fatigue.safety_factor")
    'Fatigue safety factor'
    """
    words = re.sub("[._]", " ", heading.removeprefix(PREFIX))
    return words[0].upper() + words[1:]


def is_key_figure(label: str, key_figures: str) -> bool:
    """`key_figures` is a pattern for the labels of the figures that stay in view in a workbook."""
    return bool(re.fullmatch(rf"({key_figures})( \(.*\))?", label, re.IGNORECASE))


def without_labels(headers: list[str], key_figures: str) -> list[str]:
    """Restore our result headers in a workbook that was saved as CSV, so that "Force 1" is not read as an input."""
    start = max((position for position, header in enumerate(headers) if header == VERDICT_LABEL), default=None)
    if start is None or OPTIONS_HEADER not in headers or {"status", f"{PREFIX}status"} & {*headers[start:]}:
        return headers
    names = {VERDICT_LABEL: f"{PREFIX}status", FINDINGS_LABEL: PREFIX + FINDINGS}
    ours = (
        names.get(each) or (PREFIX + each if is_key_figure(each, key_figures) else each) for each in headers[start:]
    )
    return [*headers[:start], *ours]


def earlier_results(headers: list[str]) -> set[int]:
    """The positions of the columns that an earlier run added."""
    headers = [header.strip() for header in headers]
    ours = {position for position, header in enumerate(headers) if header.startswith(PREFIX)}
    plain = {name for name in (*VERDICT, FINDINGS) if PREFIX + name not in headers}
    # Only a workbook has our findings, and there they follow the status.
    start = headers.index("status") if "status" in plain and "status" in headers else min(ours, default=0)
    added = (at for at, header in enumerate(headers) if header in plain and (header != FINDINGS or at > start))
    return ours and ours | set(added)


def without_later_results(rows: Iterable[Row]) -> Iterator[Row]:
    """Blank the old results after the first rows. They take most of the memory, and are never read."""
    needless: list[int] | None = None
    for count, row in enumerate(rows):
        if needless is None:
            kept = (OPTIONS_HEADER, f"{PREFIX}errors")
            needless = [at for at, cell in enumerate(row.cells) if str(cell).startswith(PREFIX) and cell not in kept]
        if count > ROWS_WITH_RESULTS and needless and len(row.cells) > needless[-1]:
            for position in needless:
                row.cells[position] = ""
        yield row


def first_options(sheet: Sheet) -> str:
    """The text of the first row's saved options, if the sheet is an answer that has them."""
    for start, header in enumerate(sheet.rows[:HEADER_SEARCH_ROWS], 1):
        if OPTIONS_HEADER in header.cells:
            position = header.cells.index(OPTIONS_HEADER)
            return next(filter(None, (text_of(row.at(position)).strip() for row in sheet.rows[start:])), "")
    return ""


def options_as_text(options: Mapping[str, Any]) -> str:
    return orjson.dumps(options, option=orjson.OPT_SORT_KEYS).decode()


def options_in(text: str) -> dict[str, list[Any]]:
    """Each name with its values, as a query string would give them."""
    with suppress(orjson.JSONDecodeError):
        if text.count("[") + text.count("{") < 250 and isinstance(saved := orjson.loads(text), dict):
            return {name: value if isinstance(value, list) and value else [value] for name, value in saved.items()}
    detail = f"A cell under {OPTIONS_HEADER} is damaged. Delete that column, and send the list's options again."
    raise refuse("wrong_type", detail)


def as_inert_text(text: str) -> str:
    """
    >>> as_inert_text("=1+1"), as_inert_text("-2+3"), as_inert_text("-40")
    ("'=1+1", "'-2+3", '-40')
    """
    return f"'{text}" if _FORMULA_START.match(text) and not _NEGATIVE_NUMBER.fullmatch(text) else text


def as_first_written(text: str) -> str:
    """The reverse of `as_inert_text`."""
    return text[1:] if text.startswith("'") and as_inert_text(text[1:]) == text else text
