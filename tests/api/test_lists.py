"""Other operations on a list, and lists of several families."""

import io

import openpyxl
import pytest

import coilwright
from coilwright.families.helical.operations.examples import NEEDS, ORDER
from tests.samples import COMPRESSION, SAMPLES
from tests.support import FAMILIES, analyze, answer, app_client, assert_fits_schema, faults, post
from tests.tables.files import TABLE, answered, expected, send
from tests.tables.test_output import records

MIXED = """Part,Art,d,D,nt,F0,Load (N),Rate (N/mm),M1,Ends
A,Druckfeder,2,16,10,,60,4,,open
B,tension spring,1.2,9.8,24,6,30,,,
C,Torsion,1.5,12,6,,,,300,
D,Washer,1,8,1,,,,,
"""


def request_for(operation, family):
    return {
        "tolerances": SAMPLES[family] | {"standard": "en"},
        "quote": SAMPLES[family] | ORDER,
        "design": NEEDS[family],
    }[operation]


@pytest.mark.parametrize("operation", ["tolerances", "quote", "design"])
def test_each_item_is_what_the_operation_answers(operation):
    items = [{"family": family} | request_for(operation, family) for family in FAMILIES]
    response = app_client().post(f"/v1/batch?operation={operation}", json={"items": [*items, {"family": "torsion"}]})
    *good, bad = response.json["items"]
    assert [item[operation] for item in good] == [
        answer(each, operation, request_for(operation, each)) for each in FAMILIES
    ]
    assert bad["problem"] == post("torsion", operation, {}).json
    assert_fits_schema(response)


def test_a_table_is_quoted_at_its_own_quantities():
    table = 'Part,d,D,n,Qty\nA,2.5,16,8,"1,000"\nB,2,16,8,100; 200\nC,2,16,8,'
    query = {
        "operation": "quote",
        "material": "302",
        "quantities": "10,20",
        "prices_setup": 50,
        "prices_per_piece": 0.1,
    }
    totals = [
        [each["cost"]["total"] for each in item["quote"]["quantities"]] for item in answered(table, **query)["items"]
    ]
    assert totals == [[150], [60, 70], [51, 52]]
    rows = records(send(table, format="xlsx", **query))
    assert [(row["results.quantity_1"], row["results.cost.total_1"]) for row in rows] == [
        (1000, 150),
        (100, 60),
        (10, 51),
    ]
    assert coilwright.compression.batch(
        table, operation="quote", material="302", quantities=[10, 20], prices={"setup": 50, "per_piece": 0.1}
    ) == answered(table, **query)


@pytest.mark.parametrize(
    "table",
    [
        "d,D,segments_1_active_coils,segments_1_pitch,Impact mass (kg),impact_velocity\n2,16,8,5,2,0.5",
        'd|D|segments|impact\n2|16|[{"active_coils": 8, "pitch": 5}]|{"mass": "2 kg", "velocity": 0.5}',
    ],
)
def test_records_can_be_columns_or_json(table):
    spring = {"material": "302", "wire_diameter": 2, "mean_diameter": 16}
    spring |= {"segments": [{"active_coils": 8, "pitch": 5}], "impact": {"mass": "2 kg", "velocity": 0.5}}
    assert answered(table, material="302")["items"][0]["analysis"] == analyze("compression", spring)
    assert answered(send(table, material="302", format="xlsx").data)["items"][0]["analysis"] == analyze(
        "compression", spring
    )


def test_a_table_of_tolerances():
    study = answered(TABLE, operation="tolerances")["items"][0]["tolerances"]
    row = records(send(TABLE, operation="tolerances", format="xlsx"))[0]
    assert row["results.tolerances.free_length (mm)"] == study["tolerances"]["free_length"]
    assert row["results.tolerances.load_1 (N)"] == study["tolerances"]["loads"][0]
    assert row["results.spread.rate.nominal (N/mm)"] == study["spread"]["rate"]["nominal"]


def test_a_table_of_needs_gets_the_best_design_or_what_stands_in_its_way():
    table = "Part,Max outer diameter,F1,s1\nA,12,50,15\nB,6,500,15"
    found, lacking = records(send(table, operation="design", material="302", format="xlsx"))
    need = {"material": "302", "max_outer_diameter": 12, "points": [{"force": 50, "deflection": 15}]}
    assert (
        found["results.wire_diameter (mm)"]
        == answer("compression", "design", need)["designs"][0]["spring"]["wire_diameter"]
    )
    assert (lacking["status"], "No spring meets" in lacking["findings"]) == ("fail", True)


@pytest.mark.parametrize(
    ("operation", "item", "count", "limit"),
    [
        ("design", {}, 101, 100),
        ("design", {"coil_step": 0.01}, 5, 100),
        ("tolerances", {}, 10_001, 10_000),
        ("quote", {"quantities": [1] * 19}, 1001, 20_000),
    ],
)
def test_too_much_work_is_refused_before_it_starts(operation, item, count, limit):
    response = post("compression", f"batch?operation={operation}", {"items": [item] * count})
    assert faults(response) == {("/operation", "limit_exceeded")}
    assert f"the limit is {limit}" in response.json["detail"]


def test_an_unknown_operation_and_another_operations_option_are_refused():
    assert faults(send(TABLE, operation="chart")) == {("/operation", "unknown_value")}
    assert faults(send(TABLE, quantities=5)) == {("/quantities", "unknown_field")}


def test_each_row_of_a_mixed_table_is_read_as_its_family():
    response = app_client().post("/v1/batch?material=302&preset=yes", data=MIXED)
    first, second, third, washer = response.json["items"]
    wire = {"material": "302", "reference": "A", "wire_diameter": 2, "mean_diameter": 16}
    assert first["analysis"] == analyze(
        "compression", wire, total_coils=10, rate=4, ends="open", preset=True, points=[{"force": 60}]
    )
    assert [each["analysis"]["results"]["body_coils"] for each in (second, third)] == [24, 6]
    assert third["analysis"]["points"][0]["torque"] == 300
    assert (washer["reference"], washer["problem"]["errors"][0]["cell"]) == ("D", "B5")
    assert_fits_schema(response)


def test_a_familys_own_route_refuses_the_rows_of_another():
    items = answered(MIXED, material="302")["items"]
    assert [("analysis" in item, "/v1/batch" in str(item)) for item in items[:3]] == [
        (True, False),
        (False, True),
        (False, True),
    ]
    found = answer("compression", "batch", {"items": [COMPRESSION | {"family": each} for each in FAMILIES[:2]]})[
        "items"
    ]
    assert ("analysis" in found[0], found[1]["problem"]["errors"][0]["pointer"]) == (True, "/family")


def test_a_mixed_list_must_say_each_family():
    assert faults(app_client().post("/v1/batch", data="d,D,n\n2,16,8")) == {("/family", "missing")}
    assert coilwright.batch([COMPRESSION])["items"][0]["problem"]["errors"][0]["code"] == "missing"
    assert coilwright.batch([COMPRESSION], family="compression")["summary"]["invalid"] == 0
    coded = coilwright.batch(
        "K,d,D,n\nZ,2,16,8\n", material="302", map_column="K:family", map_value="family:Z:extension"
    )
    assert coded["items"][0]["analysis"]["family"] == "extension"


@pytest.mark.parametrize("query", ["colour=red", "ends=wavy", "map_column=Art:nothing"])
def test_an_option_that_no_family_takes_is_refused(query):
    assert {pointer for pointer, _ in faults(app_client().post(f"/v1/batch?{query}", data=MIXED))} == {
        "/" + query.split("=")[0]
    }


def test_the_request_that_was_read_from_a_row_gives_its_analysis():
    response = send(TABLE, show_requests="true", method="shigley")
    assert [analyze(item["family"], item["request"]) for item in response.json["items"]] == expected(method="shigley")
    assert_fits_schema(response)


def test_the_workbook_shows_a_buyer_the_verdict_and_folds_the_rest():
    table = [*TABLE, ["C-3", "302", 1, 12, 12, 41, 500]]
    sheet = openpyxl.load_workbook(io.BytesIO(send(table, format="xlsx").data)).active
    columns = {column[0].value: column for column in sheet.columns}
    hidden = {at for each in sheet.column_dimensions.values() if each.hidden for at in range(each.min, each.max + 1)}
    shown = [name for name, column in columns.items() if column[0].column not in hidden]
    assert (shown[:8], shown[-1], len(shown)) == ([*table[0], "status"], "findings", 14)
    assert columns.keys() >= records(send(table, format="csv"))[0].keys()
    assert (
        len({cell.fill.fgColor.rgb for cell in columns["status"][1:]})
        == len({cell.value for cell in columns["status"][1:]})
        > 1
    )
    assert columns["findings"][3].value.startswith("Fail at point 1: The load is 500 N")
    assert columns["results.rate (N/mm)"][1].number_format == "0.000"
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("B2", sheet.dimensions)
