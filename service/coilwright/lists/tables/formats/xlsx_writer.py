"""Writing XLSX. The sheets' XML is put together here, since a library takes several times as long over each cell."""

import math
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from itertools import islice, repeat
from types import NoneType
from typing import IO, Any, Literal, NamedTuple
from xml.sax.saxutils import escape

import orjson

from coilwright.lists.tables.grid import MAX_CELL_LENGTH, column_letter, text_of

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN, _LINKS = f"{_SCHEMAS}/spreadsheetml/2006/main", f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPES = "application/vnd.openxmlformats-"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
# What XML cannot hold or would change, and text that looks like the escape for that.
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_DAY_ZERO = datetime(1899, 12, 30)
_ROWS_AT_ONCE = 100
_LINE_HEIGHT, _MOST_LINES = 15, 27  # points; Excel allows a row 409.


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


class _Style(NamedTuple):
    number_format: str = "General"
    fill: str = ""
    ink: str = ""  # Coloured text is bold.
    alignment: str = 'horizontal="center"'


_STYLES: dict[Any, _Style] = {
    "folded": _Style(),
    "plain": _Style(alignment='horizontal="left"'),
    "header": _Style(fill="1F3A5F", ink="FFFFFF", alignment='horizontal="center" wrapText="1"'),
    "wrapped": _Style(alignment='horizontal="left" indent="1" wrapText="1"'),
    "money": _Style("#,##0.00#"),
    "ok": _Style(fill="C6EFCE", ink="00561B"),
    "warning": _Style(fill="FFEB9C", ink="704000"),
    "fail": _Style(fill="FFC7CE", ink="9C0006"),
    "invalid": _Style(fill="D9D9D9", ink="333333"),
    datetime: _Style("yyyy-mm-dd hh:mm:ss"),
    date: _Style("yyyy-mm-dd"),
    time: _Style("hh:mm:ss"),
    **{decimals: _Style(f"0.{'0' * decimals}".rstrip(".")) for decimals in range(7)},
}
_STYLED = {key: f' s="{number}"' if number else "" for number, key in enumerate(_STYLES)}


def write_xlsx(sheets: Sequence[SheetPlan], output: IO[bytes]) -> None:
    labels = list(dict.fromkeys(column.label for sheet in sheets for column in sheet.columns if column.label))
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, xml in (_index(sheets) | {"xl/styles.xml": _styles(labels)}).items():
            with archive.open(name, "w") as part:
                part.write((_DECLARATION + xml).encode())
        for number, sheet in enumerate(sheets, 1):
            with archive.open(f"xl/worksheets/sheet{number}.xml", "w") as part:
                for piece in _sheet(sheet, labels):
                    part.write(piece.encode())


def _sheet(sheet: SheetPlan, labels: list[str]) -> Iterator[str]:
    columns = sheet.columns
    pane = (
        'xSplit="1" topLeftCell="B2" activePane="bottomRight"'
        if sheet.is_list
        else 'topLeftCell="A2" activePane="bottomLeft"'
    )
    yield (
        f'{_DECLARATION}<worksheet xmlns="{_MAIN}"><sheetPr><outlinePr summaryRight="0"/><pageSetUpPr fitToPage="1"/>'
        f'</sheetPr><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" {pane} state="frozen"/></sheetView>'
        f'</sheetViews><sheetFormatPr defaultRowHeight="15" outlineLevelCol="{sheet.is_list:d}"/><cols>'
    )
    for number, column in enumerate(columns, 1):
        is_before_group = number < len(columns) and columns[number].is_folded
        folding = ' hidden="1" outlineLevel="1"' if column.is_folded else ' collapsed="1"' * is_before_group
        yield f'<col min="{number}" max="{number}" width="{column.width}" customWidth="1"{folding}/>'
    yield '</cols><sheetData><row r="1" ht="48" customHeight="1">'
    for position, column in enumerate(columns):
        style = f' s="{len(_STYLES) + labels.index(column.label)}"' if column.label else _STYLED["header"]
        yield f'<c r="{column_letter(position)}1"{style}{_text(column.header)}'
    yield "</row>"
    remaining, last = iter(sheet.rows), 1
    while rows := list(islice(remaining, _ROWS_AT_ONCE)):
        yield _rows(rows, last + 1, columns)
        last += len(rows)
    filters = f'<autoFilter ref="A1:{column_letter(len(columns) - 1)}{last}"/>' * sheet.is_list
    yield f'</sheetData>{filters}<pageSetup orientation="landscape" fitToHeight="0"/></worksheet>'


def _rows(rows: list[list[Any]], first: int, columns: Sequence[SheetColumn]) -> str:
    """Made column by column, since most columns hold one kind of thing, which can be written all at once."""
    numbers, by_column = [str(number) for number in range(first, first + len(rows))], list(zip(*rows, strict=True))
    wrapped = next(position for position, column in enumerate(columns) if column.look == "wrapped")
    starts = [
        f'<row r="{number}" ht="{_height(str(cell), columns[wrapped].width)}" customHeight="1">'
        for number, cell in zip(numbers, by_column[wrapped], strict=True)
    ]
    pieces: list[Iterable[str]] = [starts]
    for position, (column, cells) in enumerate(zip(columns, by_column, strict=True)):
        pieces += _column(column, f'<c r="{column_letter(position)}', numbers, cells)
    return "</row>".join(map("".join, zip(*pieces, strict=False))) + "</row>"


def _height(text: str, width: int) -> int:
    """LibreOffice does not fit a row to its text when it opens a file."""
    lines = sum([int(len(line) / width / 1.1) + 1 for line in text.split("\n")])
    return _LINE_HEIGHT * min(lines, _MOST_LINES) + 2


def _column(column: SheetColumn, start: str, numbers: list[str], cells: Sequence[Any]) -> list[Iterable[str]]:
    """Each row's element is made of its own piece from each of these. An empty cell has none."""
    look, style, types = column.look, _STYLED["folded" if column.is_folded else "plain"], set(map(type, cells))
    if types == {NoneType}:
        return []
    if look == "plain" and types <= {float, NoneType}:
        listed = f"{orjson.dumps(cells).decode()[1:-1]},".replace(".0,", ",")  # Quicker than repr.
        middle = f'"{style}><v>'
        if "n" not in listed:
            return [repeat(start), numbers, (middle + listed.replace(",", f"</v></c>,{middle}")).split(",")]
        if listed.count("null") == cells.count(None):  # NaN is null too.
            pairs = zip(numbers, listed.split(","), strict=False)
            return [
                ["" if figure == "null" else f"{start}{number}{middle}{figure}</v></c>" for number, figure in pairs]
            ]
    return [
        [
            "" if cell is None or cell == "" else f'{start}{number}"{_cell(cell, look, style)}'
            for number, cell in zip(numbers, cells, strict=True)
        ]
    ]


def _cell(cell: Any, look: str, plain: str) -> str:
    """The rest of a cell's element, after its address. `plain` is the style of its column's text and floats."""
    if cell.__class__ is str:
        return (
            plain if look == "plain" else _STYLED.get(cell if look == "verdict" else look, _STYLED["plain"])
        ) + _text(cell)
    if isinstance(cell, float) and math.isfinite(cell):
        figure = orjson.dumps(float(cell)).decode().removesuffix(".0")
        if look == "plain":
            return f"{plain}><v>{figure}</v></c>"
        style = (min(max(3 - math.floor(math.log10(abs(cell))), 0), 6) if cell else 0) if look == "rounded" else look
        return f"{_STYLED.get(style, '')}><v>{figure}</v></c>"
    if isinstance(cell, bool):
        return f'{_STYLED["plain"]} t="b"><v>{cell:d}</v></c>'
    if isinstance(cell, int):
        return f"{_STYLED.get(0 if look == 'rounded' else look, '')}><v>{cell}</v></c>"
    if isinstance(cell, date | time):
        day = _DAY_ZERO if isinstance(cell, time) else cell
        clock = cell.time() if isinstance(cell, datetime) else cell if isinstance(cell, time) else time()
        days = (datetime.combine(day, clock) - _DAY_ZERO) / timedelta(1)
        return f"{_STYLED[type(cell)]}><v>{repr(days).removesuffix('.0')}</v></c>"
    return _cell(text_of(cell), look, _STYLED["plain"])


@lru_cache(4096)
def _text(text: str) -> str:
    written = escape(text[:MAX_CELL_LENGTH])
    if "_x" in written or not written.replace("\n", "").isprintable():  # Far quicker than the search.
        written = _UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", written)
    space = ' xml:space="preserve"' * (text != text.strip() or "\n" in text)
    return f' t="inlineStr"><is><t{space}>{written}</t></is></c>'


def _index(sheets: Sequence[SheetPlan]) -> dict[str, str]:
    """The parts that tie the sheets together."""

    def links(*targets: tuple[str, str]) -> str:
        listed = (
            f'<Relationship Id="rId{n}" Type="{_LINKS}/{kind}" Target="{to}"/>'
            for n, (kind, to) in enumerate(targets, 1)
        )
        return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(listed)}</Relationships>'

    parts = [("worksheet", f"worksheets/sheet{number}.xml") for number in range(1, len(sheets) + 1)]
    parts.append(("styles", "styles.xml"))
    types = "".join(
        f'<Override PartName="/xl/{name}" ContentType="{_TYPES}officedocument.spreadsheetml.{kind}+xml"/>'
        for kind, name in (("sheet.main", "workbook.xml"), *parts)
    )
    names = "".join(f'<sheet name="{each.name}" sheetId="{n}" r:id="rId{n}"/>' for n, each in enumerate(sheets, 1))
    return {
        "[Content_Types].xml": (
            f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
            '<Default Extension="xml" ContentType="application/xml"/>'
            f'<Default Extension="rels" ContentType="{_TYPES}package.relationships+xml"/>{types}</Types>'
        ),
        "_rels/.rels": links(("officeDocument", "xl/workbook.xml")),
        "xl/_rels/workbook.xml.rels": links(*parts),
        "xl/workbook.xml": (
            f'<workbook xmlns="{_MAIN}" xmlns:r="{_LINKS}"><bookViews><workbookView/></bookViews>'
            f"<sheets>{names}</sheets></workbook>"
        ),
    }


def _styles(labels: list[str]) -> str:
    """Each style has a font, a fill and a number format of its own. The first two fills are prescribed."""
    lists: dict[str, list[str]] = {
        name: [] for name in ("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs")
    }
    lists["fills"] += (f'<fill><patternFill patternType="{kind}"/></fill>' for kind in ("none", "gray125"))
    labelled = (_STYLES["header"]._replace(number_format=f";;;&quot;{escape(label)}&quot;") for label in labels)
    lists["borders"].append("<border><left/><right/><top/><bottom/><diagonal/></border>")
    lists["cellStyleXfs"].append('<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>')
    for number, (code, fill, ink, alignment) in enumerate((*_STYLES.values(), *labelled)):
        format_id, fill_id = 0 if code == "General" else 164 + number, len(lists["fills"]) if fill else 0
        if format_id:
            lists["numFmts"].append(f'<numFmt numFmtId="{format_id}" formatCode="{code}"/>')
        if fill:
            lists["fills"].append(
                f'<fill><patternFill patternType="solid"><fgColor rgb="FF{fill}"/></patternFill></fill>'
            )
        lists["fonts"].append(
            f'<font>{"<b/>" * bool(ink)}<sz val="11"/><color rgb="FF{ink or "000000"}"/><name val="Calibri"/></font>'
        )
        lists["cellXfs"].append(
            f'<xf numFmtId="{format_id}" fontId="{number}" fillId="{fill_id}" borderId="0" xfId="0" '
            'applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">'
            f'<alignment vertical="top" {alignment}/></xf>'
        )
    lists["cellStyles"] = ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']
    listed = "".join(f'<{name} count="{len(items)}">{"".join(items)}</{name}>' for name, items in lists.items())
    return f'<styleSheet xmlns="{_MAIN}">{listed}</styleSheet>'
