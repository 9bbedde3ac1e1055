"""Reading XLSX, and refusing a workbook before it can cost too much."""

import datetime
import io
import struct
import zipfile

import pytest
import python_calamine
import xlsxwriter

from tests.tables.files import (
    HEADER,
    ROWS,
    TABLE,
    analyses,
    answered,
    expected,
    refusal,
    repacked,
    row_faults,
    send,
    with_column,
    workbook,
)

SHEET, STRINGS = "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"


def with_shared_strings(rows=TABLE, edit=None):
    """As Excel stores text, which openpyxl may not."""
    with xlsxwriter.Workbook(output := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
        if edit:
            edit(sheet)
    return output.getvalue()


def with_rows(xml):
    return {SHEET: lambda sheet: sheet.replace(b"</sheetData>", xml + b"</sheetData>")}


def add_sheet(sheet, name, rows, state="visible"):
    added = sheet.parent.create_sheet(name, 0)
    added.sheet_state = state
    for row in rows:
        added.append(row)


FORMS = {
    "openpyxl": workbook(),
    "shared strings": with_shared_strings(),
    "numbers as text": workbook([[str(cell) for cell in row] for row in TABLE]),
    "302 as a number": workbook([HEADER, ["A-1", 302, *ROWS[0][2:]], ROWS[1]]),
    "title and offset": workbook([["Springs"], [], *([None, None, *row] for row in TABLE)]),
    "cover sheet": workbook(edit=lambda sheet: add_sheet(sheet, "Cover", [["Material", "see list"]])),
    "hidden sheet": workbook(edit=lambda sheet: add_sheet(sheet, "Old", TABLE[:2], "hidden")),
    "a far cell with only a format": workbook(edit=lambda sheet: setattr(sheet["XFD99999"], "number_format", "0.0")),
    "calculated formula": with_shared_strings(edit=lambda sheet: sheet.write_formula("G2", "=25*2", None, 50)),
    "error in an unknown column": workbook(with_column("Price", "#N/A", "=1/0")),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_answers_of_analyze(form):
    assert analyses(FORMS[form]) == expected()


def test_numeric_part_numbers_stay_whole():
    rows = [[number, *ROWS[0][1:]] for number in (4711, 123456789012345, 12.5)]
    assert [each["reference"] for each in analyses(workbook([HEADER, *rows]))] == ["4711", "123456789012345", "12.5"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (workbook(with_column("temperature", datetime.date(2024, 5, 1), 20)), "date"),
        (workbook(with_column("temperature", "#REF!", 20)), "#REF!"),
        (workbook(with_column("temperature", "=10*2", 20)), "no saved result"),
        (with_shared_strings(with_column("temperature", "=10*2", 20)), "no saved result"),
        (workbook(with_column("temperature", True, 20)), "true or false"),
    ],
    ids=["date", "error", "formula with no result", "formula with a stand-in of 0", "flag"],
)
def test_a_cell_with_no_number_is_not_taken_for_an_empty_one(data, cause):
    first, second = analyses(data, temperature=30)
    (error,) = first["errors"]
    assert (error["cell"], error["pointer"], cause in error["detail"]) == ("H2", "/temperature", True)
    assert second == expected(temperature=20)[1]


def test_a_cell_merged_down_a_column_counts_in_each_row():
    data = workbook(edit=lambda sheet: sheet.merge_cells("B2:B3"))
    assert analyses(data, material="music-wire") == expected(material="302")


def test_a_percentage_is_read_as_shown():
    table = with_column("tolerance_1", 0.125, 0.125, rows=with_column("deflection_1", 12, 2))
    data = workbook(table, edit=lambda sheet: setattr(sheet["I2"], "number_format", "0.0%"))
    points = [
        [{"force": 50, "deflection": 12, "tolerance": 6.25}],
        [{"force": 12.5, "deflection": 2, "tolerance": 0.125}],
    ]
    shown = [expected([row], points=each, include=["checks"])[0] for row, each in zip(ROWS, points, strict=True)]
    assert analyses(data, include="checks") == shown


def formatted(number, code, cell="G2"):
    def edit(sheet):
        sheet["G1"], sheet[cell], sheet[cell].number_format = "Force 1 [N]", number, code

    return workbook(TABLE[:2], edit)


@pytest.mark.parametrize(
    ("number", "code"),
    [
        (0.05, '0.00" kN"'),
        (0.05, r"General\ \k\N"),
        (0.05, '"kN "0.00'),
        (0.05, "0.00 [$kN]"),
        (0.05, '_-* #,##0.00" kN"_-;[Red]-#,##0.00" kN";"-";@'),
        (5, '0"daN"'),
        (50, '0.00," kN"'),
        (50, '0" N"'),
        (50, "#,##0.00_);(#,##0.00)"),
        (50, "0.00E+00"),
        (50, "# ?/?"),
        (50, '"≈ "0'),
    ],
)
def test_a_unit_in_a_number_format_is_read_as_shown(number, code):
    assert analyses(formatted(number, code)) == expected(ROWS[:1])


@pytest.mark.parametrize("code", ['0" mm"', '0" tonnes"', '[>=1000]0.0," kN";0" N"'])
def test_a_format_with_no_one_unit_of_the_field_is_a_problem(code):
    assert row_faults(formatted(50, code)) == [[("G2", "wrong_unit")]]


def test_a_format_on_a_count_or_a_part_number_changes_nothing():
    assert analyses(formatted(12, '0" Wdg."', "E2")) == expected(ROWS[:1])
    assert analyses(formatted(7, '0" mm"', "A2"))[0]["reference"] == "7"


@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_a_formats_unit_survives_being_sent_back(form):
    answer = send(formatted(1.125, '0.000" daN"'), format=form)
    assert analyses(answer.data)[0]["points"][0]["force"] == 11.25


def test_a_number_in_a_cell_is_never_ambiguous_but_text_can_be():
    rows = [["d", "D", "n"], [1.125, 12, 8], ["1.125", 12, 8]]
    assert row_faults(workbook(rows), material="302") == [[], [("A3", "ambiguous_number")]]


def test_one_of_several_lists_must_be_chosen():
    data = workbook(edit=lambda sheet: add_sheet(sheet, "Spares", TABLE[:2]))
    assert "'Spares', 'Sheet'" in refusal(data)["detail"]
    assert analyses(data, sheet="spares") == expected()[:1]
    assert refusal(data, sheet="Other")["code"] == "unknown_value"


def test_the_summary_names_the_sheets():
    table = answered(FORMS["cover sheet"])["summary"]["table"]
    assert (table["format"], table["sheet"], table["notes"]) == ("xlsx", "Sheet", ["Sheet 'Cover' was not read."])


def understated():
    """A sheet of 5 MB whose entry in the zip directory says 1,000 bytes."""
    data = bytearray(repacked(workbook(), with_rows(b" " * 5_000_000)))
    entry = data.rindex(b"PK\x01\x02", 0, data.rindex(SHEET.encode()))
    struct.pack_into("<I", data, entry + 24, 1000)
    return bytes(data)


def long_string_in_many_cells():
    data = with_shared_strings([["x" * 30_000]])
    return repacked(data, with_rows(b'<row><c t="s"><v>0</v></c></row>' * 600))


def edited(edits, **options):
    return lambda: repacked(with_shared_strings(), edits, **options)


HOSTILE = {
    "zip bomb": (edited(with_rows(b" " * 2**26)), "limit of 64 MiB"),
    "understated size": (understated, "size and checksum"),
    "bzip2": (edited({}, method=zipfile.ZIP_BZIP2), "packed by a method"),
    "far corner": (edited(with_rows(b'<row><c r="XFD1048576"><v>1</v></c></row>')), "the limit is 500"),
    "far row": (edited(with_rows(b'<row r="1048576"><c><v>1</v></c></row>')), "2000000 cells"),
    "shared string": (long_string_in_many_cells, "16777216 characters"),
    "claimed strings": (edited({STRINGS: lambda xml: xml.replace(b'uniqueCount="', b'uniqueCount="9999999')}), "limit"),
    "missing string": (edited(with_rows(b'<row><c t="s"><v>999</v></c></row>')), "not valid"),
    "entities": (edited({SHEET: lambda _: b'<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "document type"),
    "nesting": (edited(with_rows(b"<a>" * 100)), "nested deeper"),
    "cut short": (lambda: workbook()[:2000], "cut short"),
    "another zip": (edited({"_rels/.rels": lambda _: b"<Relationships/>"}), "missing"),
}


@pytest.mark.parametrize("name", HOSTILE)
def test_a_workbook_past_the_limits_is_refused_before_it_is_read(name, monkeypatch):
    make, cause = HOSTILE[name]
    monkeypatch.delattr(python_calamine, "CalamineWorkbook")
    assert cause in refusal(make())["detail"]


def test_a_stated_dimension_is_not_believed():
    data = edited({SHEET: lambda xml: xml.replace(b'ref="A1:G3"', b'ref="A1:XFD1048576"')})()
    assert analyses(data) == expected()
