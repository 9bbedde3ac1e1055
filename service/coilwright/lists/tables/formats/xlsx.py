"""Reading the sheets of an XLSX workbook."""

import io
import zipfile
from typing import Any

from coilwright.lists.tables.formats.archive import Archive, damaged, elements
from coilwright.lists.tables.formats.number_formats import telling_styles
from coilwright.lists.tables.formats.workbook import as_sheet, choose_sheets
from coilwright.lists.tables.formats.xlsx_survey import SheetSurvey, Workbook, string_lengths
from coilwright.lists.tables.grid import ANSWER_LIMITS, LIMITS, Sheet, check_cells
from coilwright.lists.tables.saved import SHEET_NAMES

_TRUE = ("1", "true")
_LINK_TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def read_xlsx(archive: Archive, chosen: str | None) -> list[Sheet]:
    """The sheet of that name, or else every visible one."""
    main = next((name for kind, name in archive.links("").values() if kind == "officeDocument"), "")
    index, links = elements(archive.read(main)), archive.links(main)
    settings = {key: value for each in index if each.parent == "workbook" for key, value in each.attributes.items()}
    parts, hidden = _worksheets([each.attributes for each in index if each.name == "sheet"], links)
    limits = ANSWER_LIMITS if parts.keys() >= set(SHEET_NAMES) else LIMITS
    archive.hold_to(limits)

    names = choose_sheets(list(parts), hidden, chosen)
    shared = {kind: archive.read(name) for kind, name in links.values() if kind in ("sharedStrings", "styles")}
    sheets = {name: archive.read(parts[name]) for name in names}
    check_cells(sum(xml.count(b"</v>") + xml.count(b"</is>") for xml in sheets.values()), limits)
    workbook = Workbook(
        string_lengths(shared.get("sharedStrings", b"<sst/>"), limits.cells),
        telling_styles(shared.get("styles", b"<styleSheet/>")),
        awaits_calculation=settings.get("fullCalcOnLoad") in _TRUE,
        limits=limits,
    )
    surveys = [SheetSurvey(workbook, name) for name in sheets]
    # Calamine gets a new archive of the surveyed parts alone, so it cannot be led to any other.
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as vetted:
        for number, survey in enumerate(surveys):
            survey.run(xml := sheets.pop(survey.name))
            vetted.writestr(f"xl/worksheets/{number}.xml", xml)
        for kind, xml in shared.items():
            vetted.writestr(f"xl/{kind}.xml", xml)
        _write_index(vetted, len(surveys), from_1904=settings.get("date1904") in _TRUE)
    grids = _cells(packed, len(surveys))
    return [as_sheet(grid, each, each.name, "xlsx", limits) for grid, each in zip(grids, surveys, strict=True)]


def _worksheets(sheets: list[dict[str, str]], links: dict[str, tuple[str, str]]) -> tuple[dict[str, str], set[str]]:
    """The part that holds each sheet, by the sheet's name, and the names of the hidden ones."""
    parts, hidden = {}, set()
    for sheet in sheets:
        link = next((value for key, value in sheet.items() if key.endswith(":id")), "")
        kind, part = links.get(link, ("", ""))
        if kind == "worksheet":
            parts[name := sheet.get("name", "")] = part
            if sheet.get("state", "visible") != "visible":
                hidden.add(name)
    return parts, hidden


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
