"""Headers by their parts, values as drawings print them, and the way out when a column is not found."""

import csv
import io

import openpyxl
import pytest

from tests.support import app_client
from tests.tables.files import analyses, answered, row_faults, send, workbook

SPRING = {"material": "music-wire", "wire_diameter": 2, "mean_diameter": 16, "active_coils": 8, "free_length": 48}
UNKNOWN = "Item,Stuff,Wire thick,Across,Wraps\nA,x,2,16,8"


def reading(header):
    column = answered([["Part", "Material", header], ["A", "302", 3]], units="metric")["summary"]["table"]["columns"][2]
    return column["field"], column["unit"]


def post(**changes):
    return app_client().post("/v1/compression/analyze", json=SPRING | changes)


def request_of(table, **query):
    return answered(table, material="302", show_requests="true", **query)["items"][0]["request"]


@pytest.mark.parametrize(
    ("field", "unit", "headers"),
    [
        ("wire_diameter", "mm", "d[mm] Drahtdurchmesser|线径d/mm|Nominal Wire Diameter|Diameter, wire|材料の直径"),
        ("wire_diameter", "in", "Wire dia (in) nominal|Drahtdurchmesser / Wire diameter (in)|d (in {mm})"),
        (
            "outer_diameter",
            "mm",
            "OD of Spring|OD_Free|外径D|Diámetro exterior del muelle|De[mm] Aeusserer Durchmesser",
        ),
        (
            "free_length",
            "mm",
            "L_Free|自由高度H0/mm|Free length mm (in.)|L0[mm] Laenge unbelastete Feder|L0 [mm] Volná délka",
        ),
        ("rate", "Н/мм", "Жесткость c, Н/мм"),
        ("active_coils", None, "N_active|有效圈数 n"),
        ("max_outer_diameter", "mm", "OD (mm) max|Max. OD mm"),
        (
            None,
            None,
            "OD (mm) at solid|L0 [mm] tolerans|De [mm] inner|D (mm) Vnější průměr|Solid length|OD/d|Spring ID",
        ),
        (None, None, "f1 (n)|Wire no|Index|Free travel|Rate per coil|Inner spring free length|Lk[mm] Freie Länge"),
    ],
)
def test_headers_are_read_by_their_parts(field, unit, headers):
    assert {header: reading(header) for header in headers.split("|")} == dict.fromkeys(
        headers.split("|"), (field, unit)
    )


def test_the_usual_symbol_wins_where_two_have_names_of_their_own():
    assert request_of("d,D,n,Lf[mm] Freie Laenge,L0[mm] Ungespannte Laenge\n2,16,8,41,48")["free_length"] == "48 mm"


@pytest.mark.parametrize(
    "point",
    [
        {"force": "50 ± 5 N"},
        {"force": "50 N +/- 10 %"},
        {"force": "45 – 55 N"},
        {"force": "45-55"},
        {"force": "45～55 Н"},
        {"force": "45 - 55 N (4.6 - 5.6 kgf, 10.1 - 12.4 lbf)"},
        {"force": 50, "tolerance": "±10 %"},
    ],
)
def test_a_load_may_be_written_with_its_tolerance(point):
    """The spring gives 29 N at this length, so the warning repeats the requirement."""
    plain = post(points=[{"length": 42, "force": 50, "tolerance": 5}]).json
    assert plain["status"] != "ok"
    assert post(points=[point | {"length": 42}]).json == plain


@pytest.mark.parametrize("length", ["57.0 mm (2.244 in.)", "57 {2.24}", "57 мм", "57 ± 2", "56–58 mm"])
def test_a_size_as_a_manual_prints_it(length):
    assert post(free_length=length).json["results"]["free_length"] == 57
    assert analyses([["d", "D", "n", "L0 (mm)"], [2, 16, 8, length]], material="302")[0]["results"]["free_length"] == 57


@pytest.mark.parametrize(
    "changes",
    [
        {"free_length": "57 mm (54 mm)"},
        {"free_length": "57 (54)"},
        {"free_length": "57 {2.24}", "units": "us"},
        {"free_length": "30 – 60 mm"},
        {"free_length": "57 +1/-0.5"},
        {"free_length": "57 ± 1", "free_length_tolerance": 2},
        {"temperature": "70 – 80 °C"},
        {"points": [{"force": "45 – 55 N"}]},
    ],
)
def test_a_notation_whose_meaning_is_not_plain_is_refused(changes):
    assert post(**changes).status_code == 422


def test_a_cell_with_a_tolerance_takes_the_unit_of_its_header():
    (found,) = analyses("d (mm),D (mm),n,L0 (in)\n2,16,8,2 ± 5 %", material="302")
    assert found["results"]["free_length"] == pytest.approx(50.8)


def test_twins_agree_within_their_printed_rounding_and_the_finer_is_used():
    table = "d (mm),D (mm),n,F1 (lbs),F1 (N)\n2,16,8,.4,2\n2,16,8,2,7\n2,16,8,2.0,7"
    first, second, _ = analyses(table, material="302")
    assert [each["points"][0]["force"] for each in (first, second)] == pytest.approx([0.4 * 4.448222, 7])
    assert row_faults(table, material="302")[2] == [("E4", "conflict")]


def test_a_missing_column_is_named_once_with_its_candidates():
    table = "Part,Bin,Across,Wire thick,D,n\nA,x,5,2,16,8\nB,y,5,2,16,8"
    (missing,) = answered(table, material="302")["summary"]["table"]["missing"]
    assert (missing["field"], [each["letter"] for each in missing["candidates"]]) == ("wire_diameter", ["D", "C"])


def test_with_no_header_each_needed_field_has_candidates():
    errors = send(UNKNOWN, material="302").json["errors"]
    assert [each["pointer"] for each in errors] == ["/wire_diameter", "/mean_diameter", "/active_coils"]
    assert errors[0]["candidates"][0] == {"letter": "C", "header": "Wire thick"}


@pytest.mark.parametrize("table", [UNKNOWN, "x,x,x,x,x\nA,x,2,16,8", "Part,,,,\nA,x,2,16,8", "A,x,2,16,8"])
def test_columns_are_mapped_by_letter_and_the_answer_can_be_sent_back(table):
    query = {"material": "302", "map_column": ["@C:wire_diameter", "@D:mean_diameter", "@e:active_coils"]}
    (found,) = analyses(table, **query)
    assert (found["results"]["outer_diameter"], found["results"]["active_coils"]) == (18, 8)
    assert analyses(send(table, format="csv", **query).data) == [found]


def test_a_header_spelt_as_a_letter_wins():
    assert request_of("@C,D,n\n2,16,8", map_column="@C:wire_diameter")["wire_diameter"] == 2


@pytest.mark.parametrize(
    ("typed", "read"),
    [("1,500; 2,500", [1500, 2500]), ("50,100", [50, 100]), ("100,500,1000", [100, 500, 1000]), ("1,500", None)],
)
def test_typed_quantities_are_read_or_questioned_and_a_qty_column_that_overrides_them_is_noted(typed, read):
    query = {
        "material": "302",
        "operation": "quote",
        "quantities": typed,
        "prices_per_piece": "0,05",
        "prices_setup": 0,
    }
    answer = send("d,D,n,L0,Qty\n2,16,8,48,\n2,16,8,48,7", **query).json
    if read is None:
        assert answer["errors"][0]["code"] == "ambiguous_number"
    else:
        assert [each["quantity"] for each in answer["items"][0]["quote"]["quantities"]] == read
        assert "Column E: A row is priced at its own quantity" in answer["summary"]["table"]["notes"][0]


def test_a_workbook_keeps_its_percent_and_currency_formats():
    def edit(sheet):
        sheet["D2"].number_format, sheet["E2"].number_format = "0.0%", '#,##0.00\\ "€"'

    data = workbook([["d", "D", "n", "Discount", "Price"], [2, 16, 8, 0.125, 1.5]], edit)
    sheet = openpyxl.load_workbook(io.BytesIO(send(data, material="302", format="xlsx").data)).active
    assert [(each.value, each.number_format) for each in sheet[2][3:5]] == [(0.125, "0.0%"), (1.5, '#,##0.00\\ "€"')]


def test_a_stock_search_can_be_downloaded():
    stock = "Part,Material,d,D,n,L0\nA,MW,1.6,16,8,42\nB,MW,2,16,8.5,42\nC,MW,2,16,8,42\nD,MW,x,16,8,42"
    path = "/v1/compression/match?force_1=58&length_1=30&format="
    as_text = list(csv.reader(io.StringIO(app_client().post(f"{path}csv", data=stock).text)))
    sheet = openpyxl.load_workbook(io.BytesIO(app_client().post(f"{path}xlsx", data=stock).data)).active
    for rows in (as_text, list(sheet.values)):
        assert [(row[0], row[6]) for row in rows[1:]] == [("C", "ok"), ("B", "warning"), ("D", "invalid")]
