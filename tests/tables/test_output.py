"""Answers as CSV and XLSX."""

import csv
import datetime
import io
import zipfile

import openpyxl
import pytest
import xlwt

from tests.samples import AXIAL_RATE, COMPRESSION, SAMPLES
from tests.support import FAMILIES, analyze, post
from tests.tables.files import HEADER, ROWS, TABLE, analyses, expected, send, text, with_column, workbook
from tests.tables.test_other_formats import ods
from tests.tables.test_other_formats import row as ods_row

FORMULAS = ["=1+1", "+SUM(A1)", "-2+3", "@A1", "\t=1", " =1", "{=A1}", "<r><t>x</t></r>", "http://example.com"]


def cells_of(response, delimiter=","):
    assert response.status_code == 200, response.text
    if response.mimetype == "text/csv":
        return list(csv.reader(io.StringIO(response.data.decode("utf-8-sig"), newline=""), delimiter=delimiter))
    return [list(row) for row in openpyxl.load_workbook(io.BytesIO(response.data)).active.values]


def records(response, delimiter=","):
    header, *rows = cells_of(response, delimiter)
    return [dict(zip(header, row, strict=True)) for row in rows]


@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_every_row_keeps_its_columns_and_gains_its_results(form):
    table = with_column("Bin", "007", "008", "009", rows=[HEADER, ROWS[0], ["C-3", "302", "2 N", 9, 9, 40, 1], ROWS[1]])
    response = send(table, format=form)
    first, bad, last = records(response)
    assert cells_of(response)[0][:12] == [*HEADER, "Bin", "status", "warnings", "errors", "reading_notes"]
    assert response.headers["Content-Disposition"] == f'attachment; filename="compression-springs.{form}"'
    assert [row["Bin"] for row in (first, bad, last)] == ["007", "008", "009"]
    for row, analysis in zip((first, last), expected(), strict=True):
        assert row["status"] == analysis["status"]
        assert float(row["results.rate (N/mm)"]) == analysis["results"]["rate"]
        assert float(row["results.stress_1 (MPa)"]) == analysis["points"][0]["stress"]
        assert all(each["message"] in row["warnings"] for each in analysis["warnings"])
    assert bad["status"] == "invalid"
    assert bad["errors"].startswith("wire_diameter (C3): 'N' is a unit of force")
    assert not bad["results.rate (N/mm)"]


@pytest.mark.parametrize("family", FAMILIES)
def test_every_figure_of_an_analysis_has_a_column(family):
    spring = SAMPLES[family] | {"cycles": 1e6}
    (row,) = records(post(family, "batch", {"items": [spring]}, query_string={"format": "xlsx"}))
    shown = {header.removeprefix("results.").split(" (")[0]: cell for header, cell in row.items() if "." in header}
    analysis = analyze(family, spring)
    wanted = analysis["results"] | {f"{name}_1": value for name, value in analysis["points"][0].items()}
    wanted |= {f"fatigue.{name}": value for name, value in wanted.pop("fatigue").items() if name != "places"}
    if band := wanted.pop("initial_tension_range", None):
        wanted |= {"initial_tension_range_min": band[0], "initial_tension_range_max": band[1]}
    assert {name: shown.get(name) for name in wanted} == wanted


def test_no_column_mixes_units():
    items = [COMPRESSION, COMPRESSION | {"output_units": "us"}]
    metric, us = records(post("compression", "batch", {"items": items}, headers={"Accept": "text/csv"}))
    assert (float(metric["results.rate (N/mm)"]), metric["results.rate (lbf/in)"]) == (AXIAL_RATE, "")
    assert (us["results.rate (N/mm)"], float(us["results.rate (lbf/in)"])) == ("", pytest.approx(AXIAL_RATE * 5.710147))
    assert metric["results.spring_index"] == us["results.spring_index"] == "8"
    assert metric["force_1"] == "50"


def test_points_keep_their_numbers():
    (row,) = records(send("d,D,n,F1,F3\n2,16,8,,900", material="302", format="csv"))
    assert (row["results.force_3 (N)"], "results.force_1 (N)" in row) == ("900", False)
    assert "stress_above_allowable at point 3 (fail)" in row["warnings"]


def test_csv_is_written_as_it_came():
    row = records(send(text(delimiter=";").replace(".", ","), format="csv"), ";")[0]
    assert (row["wire_diameter"], row["results.mean_diameter (mm)"]) == ("1,6", "10,4")


def test_xlsx_keeps_the_types_of_cells():
    day = datetime.datetime(2024, 5, 1)
    assert [row["Due"] for row in records(send(workbook(with_column("Due", day, 7)), format="xlsx"))] == [day, 7]
    row = records(send(text(delimiter=";").replace(".", ","), format="xlsx"))[0]
    assert (row["wire_diameter"], row["material"]) == (1.6, "302")


def formula_table():
    return [[*HEADER, "=header"], *([*ROWS[0], cell] for cell in [*FORMULAS, "-40", "-1.5e3"])]


def test_text_that_starts_like_a_formula_gets_an_apostrophe_in_csv():
    response = send(text(formula_table(), quoting=csv.QUOTE_ALL), format="csv")
    marked = [f"'{cell}" for cell in ["=header", *FORMULAS[:6]]]
    assert [row[len(HEADER)] for row in cells_of(response)] == [*marked, *FORMULAS[6:], "-40", "-1.5e3"]


def test_text_is_a_string_in_xlsx():
    response = send(text(formula_table(), quoting=csv.QUOTE_ALL), format="xlsx")
    book = openpyxl.load_workbook(io.BytesIO(response.data))
    assert [cell.value for cell in book.active["H"]] == [row[-1] for row in formula_table()]
    assert {cell.data_type for cell in book.active["H"]} == {"s"}
    assert not any(cell.data_type == "f" or cell.hyperlink for sheet in book for row in sheet for cell in row)


@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_an_answer_can_be_sent_back(form):
    first = send(with_column("status", "released", "draft"), format=form)
    assert [row["status"] for row in records(first)] == ["released", "draft"]
    assert analyses(first.data) == expected()
    sheet = {"sheet": "Springs"} if form == "xlsx" else {}
    assert cells_of(send(first.data, format=form, **sheet)) == cells_of(first)


def notes(data, **query):
    return [row["reading_notes"] or "" for row in records(send(data, **{"format": "csv", "material": "302"} | query))]


@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_a_row_with_no_point_names_the_loads_that_were_not_read(form):
    table = "d,D,n,F1,Fn (N),Weight (lb),Dd (mm)\n2,16,8,,90,1,9\n2,16,8,50,90,1,9\n2,16,8,,,1,9"
    unread, *others = notes(table, format=form)
    assert "No load was checked. Not read: column E ('Fn (N)')." in unread
    assert others == ["", ""]


def test_a_column_ignored_on_purpose_and_earlier_results_get_no_note():
    table = "d,D,n,Fn (N),results.solid_force (N)\n2,16,8,90,200"
    assert notes(table, map_column="Fn:ignore") == [""]


@pytest.mark.parametrize(
    ("header", "cause"), [("Fmax", "gives force_2"), ("F1 ±10%", "tolerance"), ("Max deflection (%)", "no unit of")]
)
def test_what_is_passed_over_is_noted_beside_a_working_point(header, cause):
    assert cause in notes(f"d,D,n,F2,{header}\n2,16,8,50,20")[0]


def test_the_first_row_has_the_notes_on_the_file():
    first, second = notes(text().replace("B-2", "Pièce").encode("cp1252"))
    assert ("cp1250" in first, second) == (True, "")


@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_any_json_item_has_a_row(client, form):
    body = '{"items": [7, {"notes": "\\ud800\\u0000", "rate": NaN, "rate": 1, "cycles": 1e999, "points": [[]]}]}'
    response = client.post(f"/v1/torsion/batch?format={form}", data=body, content_type="application/json")
    assert [row["status"] for row in records(response)] == ["invalid", "invalid"]


def test_a_table_has_no_room_for_extras():
    response = send(TABLE, format="csv", include="curve")
    assert (response.status_code, "ask for JSON" in response.json["detail"]) == (422, True)


def test_the_filter_has_the_defined_name_that_excel_expects():
    with zipfile.ZipFile(io.BytesIO(send(TABLE, format="xlsx").data)) as archive:
        assert b'name="_xlnm._FilterDatabase"' in archive.read("xl/workbook.xml")


def test_a_cell_is_cut_to_excels_limit_in_utf_16_units():
    remark = records(send(with_column("Remark", "🔧" * 20_000, ""), format="xlsx"))[0]["Remark"]
    assert remark == "🔧" * 16_383


def test_the_same_list_gives_the_same_workbook():
    assert send(TABLE, format="xlsx").data == send(TABLE, format="xlsx").data


def xls_with_times():
    book = xlwt.Workbook()
    sheet = book.add_sheet("List")
    for number, cells in enumerate([[*HEADER, "Time"], *ROWS]):
        for position, value in enumerate(cells):
            sheet.write(number, position, value)
    sheet.write(1, len(HEADER), 13.5 / 24, xlwt.easyxf(num_format_str="hh:mm"))
    sheet.write(2, len(HEADER), 26.25 / 24, xlwt.easyxf(num_format_str="[h]:mm:ss"))
    book.save(output := io.BytesIO())
    return output.getvalue()


def ods_with_times():
    timed = '<table:table-cell office:value-type="time" office:time-value="{}"><text:p>x</text:p></table:table-cell>'
    rows = with_column("Time", timed.format("PT13H30M00S"), timed.format("PT26H15M00S"))
    return ods(*(ods_row(*cells) for cells in rows))


TIMES = [datetime.time(13, 30), datetime.timedelta(hours=26, minutes=15)]


@pytest.mark.parametrize("make", [lambda: workbook(with_column("Time", *TIMES)), xls_with_times, ods_with_times])
def test_times_of_day_and_durations_come_back_unchanged(make):
    assert [row["Time"] for row in records(send(make(), format="xlsx"))] == TIMES
    assert [row["Time"] for row in records(send(make(), format="csv"))] == ["13:30:00", "26:15:00"]
