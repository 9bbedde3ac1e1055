"""Files with a second header lower down."""

import pytest

from tests.tables.files import analyses, answered, row_faults, workbook

FIRST = "Part,d,D,n\nA,2,16,8\n"
OTHER_TABLE = [(None, "conflict")]


@pytest.mark.parametrize(
    "second",
    [
        "Part,d,OD,n",
        "Part,D,d,n",
        "Part,d (in),D (in),n",
        "Part,d,D,n,F1",
        "Part,d,OD,n,L0,F1",
        "Part,d,Dx,n",
        ",in,in,-",
        "\nPièce,Fil,Diamètre,Spires",
    ],
)
def test_rows_under_another_header_get_a_problem(second):
    table = f"{FIRST}{second}\nB,2,16,8"
    assert row_faults(table, material="302") == [[], OTHER_TABLE, OTHER_TABLE]
    *_, header, row = answered(table, material="302")["items"]
    assert f"Row {header['row']} starts another table" in row["problem"]["detail"]


def test_another_header_is_found_far_down_a_workbook():
    rows = [["d", "D", "n"], *[[2, 16, 8]] * 60, [], ["d", "OD", "n"], [2, 16, 8]]
    assert row_faults(workbook(rows), material="302") == [[]] * 60 + [OTHER_TABLE] * 2


def test_the_first_header_resumes_its_table():
    table = f"{FIRST}Part,d,OD,n\nB,2,16,8\n{FIRST}"
    assert row_faults(table, material="302") == [[], OTHER_TABLE, OTHER_TABLE, []]


def test_the_same_header_with_another_row_of_units_is_another_table():
    table = "d,D,n\nmm,mm,-\n2,16,8\nd,D,n\ncm,cm,-\n2,16,8"
    assert row_faults(table, material="302") == [[], OTHER_TABLE, OTHER_TABLE]


@pytest.mark.parametrize(
    "table",
    [
        f"{FIRST}\nPart no.,Wire dia.,Mean diameter,Active coils\nA,2,16,8",
        "Part,d,D,n\n,mm,mm,1\nA,2,16,8\n" * 2,
        "Part,Wire (mm),Mean diameter (mm),Active coils\n,d,D,n\nA,2,16,8\nA,2,16,8",
        f"Temperature,Cycles\n80,1000\n{FIRST}A,2,16,8",
    ],
    ids=["other words", "with its units", "symbols under the names", "a title block"],
)
def test_a_header_that_says_nothing_new_is_harmless(table):
    assert analyses(table, material="302") == analyses(FIRST, material="302") * 2


@pytest.mark.parametrize("row", ["\nSpares,,,", "\nB,tbd,tbd,tbd", "B,see,the,drawing"])
def test_a_row_of_words_spoils_no_other(row):
    first, words, last = row_faults(f"{FIRST}{row}\nC,2,16,8", material="302")
    assert (first, bool(words), last) == ([], True, [])


def test_rows_with_no_figures_do_not_use_up_the_search_for_headers(monkeypatch):
    monkeypatch.setattr("coilwright.lists.tables.headers._MOST_CELLS_SEARCHED", 200)
    table = FIRST + "".join(f"Washer {number},n/a,n/a,\n" for number in range(300))
    assert answered(table, material="302")["summary"]["invalid"] == 300
