"""Writing a result table: whole as CSV, and laid out for a buyer as a workbook. No text can run as a formula."""

import codecs
import csv
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, islice
from operator import itemgetter
from typing import IO, Any

from coilwright.lists.tables.cells import reads_two_ways
from coilwright.lists.tables.formats.xlsx_writer import SheetColumn, SheetPlan, write_xlsx
from coilwright.lists.tables.grid import Formatted, text_of
from coilwright.lists.tables.results import Finding, ResultTable, RowOutcome
from coilwright.lists.tables.saved import (
    FINDINGS,
    FINDINGS_LABEL,
    OPTIONS_HEADER,
    PREFIX,
    SHEET_NAMES,
    VERDICT,
    VERDICT_LABEL,
    as_inert_text,
    earlier_results,
    is_key_figure,
    label_of,
)

_CELLS_REMEMBERED, _ROWS_MEASURED, _LONGEST_REPEATED_OPTIONS = 1024, 200, 500
_NARROWEST, _WIDEST, _FINDINGS_WIDTH = 8, 32, 80  # characters


def write_csv(
    table: ResultTable,
    headers: list[str],
    outcomes: Iterable[RowOutcome],
    output: IO[bytes],
    delimiter: str,
    decimal_mark: str,
) -> None:
    """In UTF-8, with the byte order mark without which Excel would take it for a code page."""

    # Most of a table's texts and many of its numbers come again and again. True and 1.0 must not share an entry.
    @lru_cache(_CELLS_REMEMBERED, typed=True)
    def shown(cell: Any) -> str:
        if cell.__class__ is float:
            return repr(cell).removesuffix(".0").replace(".", decimal_mark)
        return "" if cell is None else as_inert_text(text_of(cell))

    def shown_beyond_doubt(cell: Any) -> str:
        """A fourth decimal keeps 1.125 from being taken for a thousand and more when it is sent back."""
        return f"{shown(cell)}0" if cell.__class__ is float and reads_two_ways(shown(cell)) else shown(cell)

    show_own = shown if (delimiter, decimal_mark) == (",", ".") else shown_beyond_doubt
    kept, own_headers, verdict = _own_columns(headers)
    writer = csv.writer(codecs.getwriter("utf-8-sig")(output), delimiter=delimiter)
    writer.writerow(map(shown, (*own_headers, *verdict[:-1], *table.headings(), OPTIONS_HEADER)))
    for outcome, cells, options in _with_own_cells(outcomes, kept):
        added = (*_verdict(outcome, table.findings(outcome)), *table.figures(outcome), options)
        writer.writerow((*map(show_own, cells), *map(shown, added)))


def write_workbook(
    table: ResultTable,
    headers: list[str],
    outcomes: Iterable[RowOutcome],
    summary: Iterable[list[Any]],
    output: IO[bytes],
) -> None:
    """The caller's columns, the verdict, the key figures and the findings. The rest follow in a closed group."""
    kept, own_headers, (status, *coded, findings) = _own_columns(headers)
    headings = table.headings()
    key = [position for position, heading in enumerate(headings) if is_key_figure(label_of(heading), table.key_figures)]
    rest = [position for position in range(len(headings)) if position not in key]
    arranged = itemgetter(*[*key, -2, *rest, -1])

    def rows() -> Iterator[list[Any]]:
        for outcome, cells, options in _with_own_cells(outcomes, kept):
            found, figures = table.findings(outcome), table.figures(outcome)
            words = "\n".join((*outcome.errors, *map(_in_words, found), *outcome.own.notes))
            yield [*cells, *_verdict(outcome, found), *arranged([*figures, words, options])]

    remaining = rows()
    first = list(islice(remaining, _ROWS_MEASURED))
    columns = [SheetColumn(header, _width(header, [row[at] for row in first])) for at, header in enumerate(own_headers)]
    columns += [
        SheetColumn(status, 11, "verdict", label=VERDICT_LABEL),
        *(SheetColumn(name, 40, is_folded=True) for name in coded),
    ]
    for position, heading in enumerate((headings[at] for at in key), len(columns)):
        texts = [row[position] for row in first if isinstance(row[position], str)]
        label, is_money = label_of(heading), "cost.total" in heading
        columns.append(
            SheetColumn(heading, _width(label, [*texts, "0.00000"]), "money" if is_money else "rounded", label=label)
        )
    columns.append(SheetColumn(findings, _FINDINGS_WIDTH, "wrapped", label=FINDINGS_LABEL))
    columns += (
        SheetColumn(name, _width(name, []), is_folded=True) for name in (*(headings[at] for at in rest), OPTIONS_HEADER)
    )
    springs = SheetPlan(SHEET_NAMES[0], columns, chain(first, remaining), is_list=True)
    counts = SheetPlan(
        SHEET_NAMES[1], [SheetColumn("Summary", 40, "verdict"), SheetColumn("", 100, "wrapped")], summary
    )
    write_xlsx([springs, counts], output)


def _own_columns(headers: list[str]) -> tuple[list[int], list[str], list[str]]:
    """The positions and headers of the caller's columns, and names for our verdict's that are not among them."""
    earlier = earlier_results(headers)
    kept = [position for position in range(len(headers)) if position not in earlier]
    taken = {headers[position].strip().lower() for position in kept}
    return (
        kept,
        [headers[at] for at in kept],
        [PREFIX + name if name in taken else name for name in (*VERDICT, FINDINGS)],
    )


def _with_own_cells(outcomes: Iterable[RowOutcome], kept: list[int]) -> Iterator[tuple[RowOutcome, list[Any], str]]:
    """Each outcome with the caller's cells and its options. Long options are written in the first row only."""
    first = None
    for outcome in outcomes:
        cells, _, options = outcome.own
        is_left_out = options == first and len(options) > _LONGEST_REPEATED_OPTIONS
        yield outcome, [cells[at] if at < len(cells) else None for at in kept], "" if is_left_out else options
        first = first or options


def _verdict(outcome: RowOutcome, findings: list[Finding]) -> tuple[str, str, str, str]:
    warnings = (f"{code}{place and f' at {place}'} ({severity}): {text}" for code, place, severity, text in findings)
    return outcome.status, " | ".join(warnings), " | ".join(outcome.errors), " | ".join(outcome.own.notes)


def _in_words(finding: Finding) -> str:
    label = "Note" if finding.severity == "info" else finding.severity.capitalize()
    return f"{label}{finding.place and f' at {finding.place}'}: {finding.message}"


def _width(header: str, cells: Sequence[Any]) -> int:
    """A column's width in characters. Its header wraps at spaces, and needs room for the filter's button."""
    cells = [f"{cell.number:,.2f} ..." if isinstance(cell, Formatted) else cell for cell in cells]
    longest = max((len(text_of(cell)) + 1 for cell in cells if cell is not None), default=0)
    return min(max(longest, max(map(len, header.split()), default=0) + 3, _NARROWEST), _WIDEST)
