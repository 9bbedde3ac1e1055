"""A bare number in a list that is otherwise in US units."""

import pytest

from tests.tables.files import analyses, answered, row_faults

US_LIST = "Part,Wire Diameter (in),OD (in),Active Coils,Free Length (in),Load\nA,0.08,0.7,8,2,10"


def force(table, **query):
    (analysis,) = analyses(table, material="302", output_units="metric", **query)
    return analysis["points"][0]["force"]


def test_the_problem_names_the_column_and_the_option():
    answer = answered(US_LIST, material="302")
    (error,) = answer["items"][0]["problem"]["errors"]
    assert (error["code"], error["column"]) == ("ambiguous_number", "Load")
    assert "Set units" in error["detail"]
    assert answer["summary"]["table"]["columns"][-1]["unit"] is None


@pytest.mark.parametrize(
    "table",
    [
        "d,OD,n,Load\nin,inch,-,\n0.08,0.7,8,10",
        'd,OD,n,Load\n1/16",0.7 in,8,10',
        "d (in),OD (in),n,Load,T (°C)\n0.08,0.7,8,1/2,20",
        "d (in),OD (in),n,Load,units\n0.08,0.7,8,10,",
        "F1 (lbf),d (thou),n,OD\n10,80,8,0.7",
    ],
)
def test_wherever_the_us_units_are_stated(table):
    (faults,) = row_faults(table, material="302")
    assert [(cell[0], code) for cell, code in faults] == [("D", "ambiguous_number")]


def test_a_bare_default_is_as_doubtful():
    table = "d (in),OD (in),n\n0.08,0.7,8"
    (error,) = analyses(table, material="302", force_1=10)[0]["errors"]
    assert (error["pointer"], "force_1" in error["detail"]) == ("/units", True)
    assert force(table, force_1="10 N") == 10


@pytest.mark.parametrize(
    ("table", "query", "newtons"),
    [
        (US_LIST, {"units": "us"}, 44.482216),
        (US_LIST, {"units": "metric"}, 10),
        (f"{US_LIST} lbf", {}, 44.482216),
        ("d (in),OD (in),n,Load,units\n0.08,0.7,8,10,us", {}, 44.482216),
        ("d (in),OD (in),n,Load\n0.08,0.7,8,0", {}, 0),
        ("d (in),OD (mm),n,Load\n0.08,18,8,10", {}, 10),
        ("d,OD,n,Load,T (kelvin)\n2,18,8,10,300", {}, 10),
    ],
)
def test_what_settles_it(table, query, newtons):
    assert force(table, **query) == pytest.approx(newtons)
