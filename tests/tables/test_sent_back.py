"""An answer table that is sent back gives the same results."""

import csv
import io

import openpyxl
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from coilwright.lists import upload
from tests.properties.strategies import extreme_requests
from tests.support import METHODS, app_client, fuzz_examples
from tests.tables.files import TABLE, analyses, answered, expected, send, text, workbook

FORMATS = st.sampled_from(["csv", "xlsx"])
DEFAULTS = {
    "method": st.sampled_from(METHODS),
    "units": st.sampled_from(["us", "metric"]),
    "output_units": st.sampled_from(["us", "metric"]),
    "cycles": st.sampled_from(["50000", "1e7"]),
    "temperature": st.sampled_from(["80", "150 F"]),
    "force_2": st.sampled_from(["30", "5 lbf"]),
    "shot_peened": st.just("yes"),
    "ends": st.just("open"),
    "map_column": st.just("Xyz:free_length"),
    "map_value": st.just("material:Inox 1:316"),
}
HEADERS = {
    "Part": ["A-1", "007", "+A1", "-x", "Total"],
    "Material": ["302", "music wire", "Inox 1", "", "〃"],
    "d": [1.125, 2, 0.08, "1/16 in", "2 N", "1.500"],
    "OD": [18, 12.5, 0.75, ""],
    "n": [8, 7.5],
    "Load": [10, "", "2 kg", "50/400", "1,250"],
    "Xyz": [50, 2.5, ""],
}
OTHER_COLUMNS = {
    "Unit": ["mm", "in", ""],
    "status": ["new", ""],
    "Family": ["compression", "Zugfeder"],
    "Box (in)": [6],
}
TITLES = [[], [["Sizes in inches"]], [["", "", "mm", "mm", "", "kgf"]], [["Imperial series"]]]


def assert_same(again, first):
    assert again.status_code == 200, again.text
    for item, before in zip(again.json["items"], first.json["items"], strict=True):
        answers = [each.get("analysis") or each.get("quote") for each in (item, before)]
        assert answers[0] == answers[1], (item.get("problem"), before.get("problem"))


@st.composite
def lists(draw):
    columns = HEADERS | {
        name: OTHER_COLUMNS[name] for name in sorted(draw(st.sets(st.sampled_from(list(OTHER_COLUMNS)))))
    }
    first = [each[0] for each in columns.values()]
    rows = draw(st.lists(st.tuples(*map(st.sampled_from, columns.values())), max_size=3))
    table = [*draw(st.sampled_from(TITLES)), list(columns), first, *map(list, rows)]
    commas = [[str(cell).replace(".", ",") for cell in row] for row in table]
    return draw(st.sampled_from([text(table), text(table, ";"), text(commas, ";"), workbook(table)]))


@settings(max_examples=fuzz_examples(20))
@given(
    lists(),
    st.fixed_dictionaries({"material": st.just("302")}, optional=DEFAULTS),
    FORMATS,
    st.sampled_from(["/v1/batch", "/v1/compression/batch"]),
)
def test_any_answer_to_a_file(data, query, form, route):
    def post(body, **options):
        return app_client().post(route, data=body, content_type="application/octet-stream", query_string=options)

    query = query | {"family": "compression"} if route == "/v1/batch" else query
    first = post(data, **query)
    assume(first.status_code != 422)
    assert_same(post(post(data, format=form, **query).data), first)


@settings(max_examples=fuzz_examples(12))
@given(st.lists(extreme_requests(), min_size=1, max_size=3), FORMATS, st.sampled_from(["analyze", "quote"]))
def test_any_answer_to_json(drawn, form, operation):
    items = [request | {"family": family, "include": None} for family, request in drawn]
    body, route = {"defaults": {"notes": "From the defaults"}, "items": items}, f"/v1/batch?operation={operation}"
    table = app_client().post(f"{route}&format={form}", json=body).data
    assert_same(app_client().post(route, data=table), app_client().post(route, json=body))


def test_an_option_given_anew_replaces_the_saved_one():
    saved = send(TABLE, format="csv", method="shigley", cycles=1e6).data
    assert analyses(saved, method="en13906") == expected(method="en13906", cycles=1e6)


def test_rows_of_two_answers_keep_their_own_options():
    first, second = (send(TABLE, format="csv", method=method).data for method in ("shigley", "en13906"))
    assert [each["method"] for each in analyses(first + second.split(b"\r\n", 1)[1])] == ["shigley"] * 2 + [
        "en13906"
    ] * 2


def test_a_workbook_that_is_saved_as_it_is_shown_and_edited():
    sheet = openpyxl.load_workbook(io.BytesIO(send(TABLE, format="xlsx").data)).active
    header = [cell.number_format.strip(';"') if cell.number_format != "General" else cell.value for cell in sheet[1]]
    sheet["C2"] = 1.8
    assert "Force 1 (N)" in header
    assert analyses([header, *list(sheet.values)[1:]]) == [expected(wire_diameter=1.8)[0], expected()[1]]


def test_a_shifted_row_is_not_passed_the_second_time():
    saved = send("d,D,n,F1\n2,16,8,5\n2,16,8,5\n2,16,5,8,5", material="302", format="csv").data
    assert "clear its errors cell" in analyses(saved)[2]["detail"]


@pytest.mark.parametrize("method", METHODS)
def test_an_answer_with_no_saved_options_is_read_by_its_results(method):
    query = {"material": "302", "units": "us", "method": method, "force_1": 10}
    table = "Part,d,OD,n,L0\nA,0.08,0.75,8,2.5\nB,0.092,0.85,7,2.75"
    rows = csv.reader(io.StringIO(send(table, format="csv", **query).data.decode("utf-8-sig")))
    answer = answered([row[:-1] for row in rows])
    for item, first in zip(answer["items"], analyses(table, **query), strict=True):
        assert item["analysis"]["results"] == pytest.approx(first["results"])
    assert "saved without its options" in answer["summary"]["table"]["notes"][0]


def test_an_answer_may_be_larger_than_any_other_list(monkeypatch):
    saved = send(TABLE, format="csv").data
    monkeypatch.setattr(upload, "MAX_LIST_BYTES", 100)
    assert (send(saved).status_code, send(TABLE).status_code) == (200, 413)
