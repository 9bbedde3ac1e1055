"""Reading the sheets of an XLSX workbook."""

import io
import zipfile
from typing import Any

from coilwright.faults import excerpt, refuse
from coilwright.tables.archive import Archive, damaged, elements
from coilwright.tables.grid import MAX_CELLS, Cell, Row, Sheet, text_of, used_width
from coilwright.tables.number_formats import telling_styles
from coilwright.tables.survey import SheetSurvey, Workbook, string_lengths

MAX_SHEETS = 50

_TRUE = ("1", "true")
_LINK_TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def read_workbook(data: bytes, chosen: str | None) -> list[Sheet]:
    """The sheet of that name, or else every visible one."""
    archive = Archive(data)
    main = next((name for kind, name in archive.links("").values() if kind == "officeDocument"), "")
    index, links = elements(archive.read(main)), archive.links(main)
    settings = {key: value for each in index if each.parent == "workbook" for key, value in each.attributes.items()}
    parts = _choose([each.attributes for each in index if each.name == "sheet"], links, chosen)

    shared = {kind: archive.read(name) for kind, name in links.values() if kind in ("sharedStrings", "styles")}
    workbook = Workbook(
        string_lengths(shared.get("sharedStrings", b"<sst/>")),
        telling_styles(shared.get("styles", b"<styleSheet/>")),
        awaits_calculation=settings.get("fullCalcOnLoad") in _TRUE,
    )
    surveys = [SheetSurvey(workbook, name) for name in parts]
    # Calamine gets a new archive of the surveyed parts alone, so it cannot be led to any other.
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as vetted:
        for number, survey in enumerate(surveys):
            survey.run(xml := archive.read(parts[survey.name]))
            vetted.writestr(f"xl/worksheets/{number}.xml", xml)
        for kind, xml in shared.items():
            vetted.writestr(f"xl/{kind}.xml", xml)
        _write_index(vetted, len(surveys), from_1904=settings.get("date1904") in _TRUE)
    return [_sheet(cells, survey) for cells, survey in zip(_cells(packed, len(surveys)), surveys, strict=True)]


def _choose(sheets: list[dict[str, str]], links: dict[str, tuple[str, str]], chosen: str | None) -> dict[str, str]:
    """The part that holds each sheet to read, by the sheet's name."""
    parts, visible = {}, {}
    for sheet in sheets:
        link = next((value for key, value in sheet.items() if key.endswith(":id")), "")
        kind, part = links.get(link, ("", ""))
        if kind == "worksheet":
            parts[name := sheet.get("name", "")] = part
            if sheet.get("state", "visible") == "visible":
                visible[name] = part
    if not parts:
        raise damaged("it has no worksheet")
    if chosen is None:
        if len(visible) > MAX_SHEETS:
            raise refuse("limit_exceeded", f"The workbook has over {MAX_SHEETS} sheets. Set sheet to one.", "/sheet")
        return visible
    for name, part in parts.items():
        if name.strip().casefold() == chosen.strip().casefold():
            return {name: part}
    names = ", ".join(f"'{excerpt(name)}'" for name in list(parts)[:10])
    raise refuse("unknown_value", f"There is no sheet '{excerpt(chosen)}'. The workbook has {names}.", "/sheet")


def _write_index(vetted: zipfile.ZipFile, sheets: int, from_1904: bool) -> None:
    def link(name: object, kind: str, target: str) -> str:
        return f'<Relationship Id="r{name}" Type="{_LINK_TYPES}/{kind}" Target="{target}"/>'

    listed = "".join(f'<sheet name="{number}" r:id="r{number}"/>' for number in range(sheets))
    linked = "".join(link(number, "worksheet", f"worksheets/{number}.xml") for number in range(sheets))
    vetted.writestr("_rels/.rels", f"<Relationships>{link(0, 'officeDocument', 'xl/workbook.xml')}</Relationships>")
    vetted.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{linked}</Relationships>")
    vetted.writestr(
        "xl/workbook.xml",
        f'<workbook xmlns:r="{_LINK_TYPES}"><workbookPr date1904="{from_1904:d}"/><sheets>{listed}</sheets></workbook>',
    )


def _cells(packed: io.BytesIO, sheets: int) -> list[list[list[Any]]]:
    from python_calamine import CalamineWorkbook

    packed.seek(0)
    try:
        with CalamineWorkbook.from_filelike(packed) as workbook:
            return [workbook.get_sheet_by_index(number).to_python(skip_empty_area=False) for number in range(sheets)]
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # A panic in Rust is no Exception.
        raise damaged("its cells are not valid") from None


def _sheet(grid: list[list[Cell]], survey: SheetSurvey) -> Sheet:
    for (row, column), cell in survey.broken.items():
        grid += ([] for _ in range(len(grid), row + 1))
        grid[row] += [""] * (column + 1 - len(grid[row]))
        grid[row][column] = cell
    units = {(row + 1, column): shown.unit for (row, column), shown in survey.formats.items() if shown.unit}
    for (row, column), shown in survey.formats.items():
        if shown.is_percentage and isinstance(share := _cell_at(grid, row, column), float):
            grid[row][column] = f"{text_of(100 * share)}%" if round(100 * share, 9) % 1 == 0 else f"{100 * share:.4f}%"
    is_used = [used_width(cells) > 0 for cells in grid]
    # A cell that is merged down a column stands for each of its rows.
    room = MAX_CELLS
    for (top, column), (bottom, _) in survey.merged:
        value, below = _cell_at(grid, top, column), range(top + 1, min(bottom + 1, len(grid)))
        if (room := room - len(below)) < 0:
            raise damaged("its merged cells overlap")
        for row in below:
            if _cell_at(grid, row, column) == "":
                grid[row][column] = value or ""
                if unit := units.get((top + 1, column)):
                    units[row + 1, column] = unit
    rows = [Row(row + 1, cells) for row, cells in enumerate(grid) if is_used[row]]
    return Sheet(rows, name=survey.name, shown_units=units)


def _cell_at(grid: list[list[Cell]], row: int, column: int) -> Cell | None:
    return grid[row][column] if row < len(grid) and column < len(grid[row]) else None
