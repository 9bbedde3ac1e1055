"""XLS, ODS and tables written as JSON."""

import io
import json
import zipfile

import pytest
import xlrd
import xlwt
from hypothesis import given, settings

from tests.fuzz.mutations import mutated
from tests.support import fuzz_examples
from tests.tables.files import HEADER, ROWS, TABLE, analyses, answered, expected, refusal, row_faults, send


def xls(rows=TABLE, edit=None):
    book = xlwt.Workbook()
    sheet = book.add_sheet("List", cell_overwrite_ok=True)
    for number, row in enumerate(rows):
        for position, cell in enumerate(row):
            sheet.write(number, position, cell)
    if edit:
        edit(sheet)
    book.save(output := io.BytesIO())
    return output.getvalue()


def cell(value, shown=None, more=""):
    typed = (
        'office:value-type="string"' if isinstance(value, str) else f'office:value-type="float" office:value="{value}"'
    )
    return f"<table:table-cell {typed} {more}><text:p>{shown or value}</text:p></table:table-cell>"


def row(*cells, repeated=1):
    listed = "".join(each if str(each).startswith("<") else cell(each) for each in cells)
    return f'<table:table-row table:number-rows-repeated="{repeated}">{listed}</table:table-row>'


def ods(*rows):
    table = f'<table:table table:name="List">{"".join(rows)}</table:table>'
    with zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(
            zipfile.ZipInfo("content.xml"), f"<office:spreadsheet>{table}</office:spreadsheet>", zipfile.ZIP_DEFLATED
        )
    return output.getvalue()


ODS_ROWS = [row(*each) for each in TABLE]
EMPTY_RUN = row('<table:table-cell table:number-columns-repeated="16384"/>', repeated=1_000_000)
FORMS = {
    "xls": xls(),
    "ods": ods(*ODS_ROWS, EMPTY_RUN),
    "json": json.dumps(TABLE),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_answers_of_analyze(form):
    assert analyses(FORMS[form], content_type="application/octet-stream") == expected()
    assert answered(FORMS[form])["summary"]["table"]["format"] == form


def test_a_bare_list_of_requests_or_of_rows_as_objects():
    objects = [dict(zip(HEADER, each, strict=True)) for each in ROWS]
    requests = [
        {name: each[name] for name in HEADER[:-1]} | {"points": [{"force": each["force_1"]}]} for each in objects
    ]
    assert analyses(json.dumps(objects)) == analyses(json.dumps(requests)) == expected()
    assert answered("[]")["items"] == []


@pytest.mark.parametrize("line", ["```json", "// Valve springs"])
def test_json_under_a_stray_line_is_not_taken_for_csv(line):
    assert "not JSON: expecting value (line 1" in send(f"{line}\n{json.dumps(TABLE)}").json["detail"]
    assert analyses([[line], *TABLE]) == expected()


def test_xls_cells_are_read_as_shown():
    def edit(sheet):
        sheet.write(1, 0, 417, xlwt.easyxf(num_format_str="000000"))
        sheet.write(1, 6, 0.05, xlwt.easyxf(num_format_str='0.00" kN"'))
        sheet.row(2).set_cell_error(6, "#REF!")
        sheet.write(60_000, 255, None, xlwt.easyxf(num_format_str="0.0"))

    assert analyses(xls(edit=edit))[0] == expected(reference="000417")[0]
    assert row_faults(xls(edit=edit), force_1=5) == [[], [("G3", "wrong_type")]]


def test_an_ods_formula_that_gives_no_text_is_blank_unless_it_was_never_calculated():
    formula = '<table:table-cell table:formula="of:=IF([.A1];&quot;&quot;)">{}</table:table-cell>'.format
    blank = formula("<text:p/>")
    data = ods(ODS_ROWS[0], row(*ROWS[0][:-1], blank), row(*ROWS[1][:-1], formula("")), row(blank, blank, repeated=9))
    assert row_faults(data, force_1=5) == [[], [("G3", "wrong_type")]]


def test_ods_cells_are_read_as_shown():
    comment = cell(12).replace("<text:p>", "<office:annotation><text:p>9</text:p></office:annotation><text:p>")
    error = cell("#DIV/0!", more='table:formula="of:=1/0"')
    data = ods(
        ODS_ROWS[0],
        row(cell(417, "000417"), "302", 1.6, comment, 12, 41, cell(0.05, "0,05 kN")),
        row("B", "music<text:s/>wire", 1.6, cell(12, more='table:number-columns-repeated="2"'), 41, error, repeated=2),
    )
    assert analyses(data)[0] == expected(reference="000417")[0]
    assert row_faults(data, force_1=5) == [[], [("G3", "wrong_type")], [("G4", "wrong_type")]]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: xls(edit=lambda sheet: sheet.write(65_000, 255, 1)), "2000000 cells"),
        (lambda: xls()[:1200], "damaged"),
        (lambda: ods(row(cell(1, more='table:number-columns-repeated="999999999"'))), "the limit is 500"),
        (lambda: ods(row(1, 2, 3, repeated=999_999_999)), "2000000 cells"),
        (lambda: ods(row("x" * 30_000, repeated=600)), "16777216 characters"),
        (lambda: ods(row('x<text:s text:c="999999999"/>')), "32767 characters"),
        (lambda: ods(" " * 2**26), "limit of 64 MiB"),
    ],
)
def test_a_workbook_past_the_limits_is_refused_before_it_is_laid_out(make, cause, monkeypatch):
    monkeypatch.delattr(xlrd, "open_workbook")
    assert cause in refusal(make())["detail"]


@settings(max_examples=fuzz_examples(100))
@given(mutated(FORMS["xls"], [b"\xff\xff\xff\xff", b"\x00\x00\x00\x00", b"\x01\x00\x00\x00"]))
def test_a_damaged_xls_gets_an_answer_or_a_problem(data):
    assert send(data, content_type="application/vnd.ms-excel").status_code in (200, 415, 422)
