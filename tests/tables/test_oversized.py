"""A table past a limit gets a refusal that names the limit, and one that only looks too large is read."""

import json
import random

import pytest

from coilwright.lists.tables import layout
from coilwright.lists.tables.files import ReadingOptions, find_sheet
from coilwright.lists.tables.formats.xlsx_survey import string_lengths
from coilwright.lists.tables.grid import text_of
from tests.support import app_client
from tests.tables.files import HEADER, ROWS, TABLE, analyses, answered, expected, refusal, repacked, text, workbook
from tests.tables.test_other_formats import ods, row, xls
from tests.tables.test_workbooks import SHEET, STRINGS, with_rows, with_shared_strings

FIGURE = b"<c><v>1</v></c>"
FIGURES = b"<row>%b</row>" % (FIGURE * 5)
FILLING = FIGURES * 3000
FORMS = {
    "openpyxl": workbook,
    "shared strings": with_shared_strings,
    "xls": xls,
    "ods": lambda rows: ods(
        *(row(*(each if each != "" else "<table:table-cell/>" for each in cells)) for cells in rows)
    ),
    "csv": lambda rows: text(rows).encode(),
    "json": lambda rows: json.dumps(rows).encode(),
}


def inline(letters):
    return b'<c t="inlineStr"><is><t>%b</t></is></c>' % letters


def xlsx(rows, table=TABLE):
    return repacked(with_shared_strings(table), with_rows(rows))


def opened(data):
    return find_sheet(json.loads(data) if data.startswith(b"[") else data, ReadingOptions(), lambda _: 7)


@pytest.fixture
def small_scale(monkeypatch):
    monkeypatch.setattr(layout, "MAX_SPRINGS", 100)


OVERSIZED = {
    "one spring too many": (lambda: xlsx(FIGURES * 19_999), "20000 springs"),
    "rows of text": (lambda: xlsx(b"".join(b"<row>%b</row>" % inline(b"P%d" % n) for n in range(21_000))), "springs"),
    "far column": (lambda: xlsx(FILLING + b'<row><c r="SG9"><v>1</v></c></row>' + FIGURES), "501 columns"),
    "far row": (lambda: xlsx(FILLING + b'<row><c r="G900000"><v>1</v></c></row>'), "900000 rows"),
    "long text": (lambda: xlsx(FILLING + b"<row>%b</row>" % inline(b"x" * 32_768)), "32767 characters"),
    "much text": (lambda: xlsx(b"<row>%b</row>" % inline(b"x" * 30_000) * 600), "16777216 characters"),
    "shared text": (
        lambda: xlsx(FILLING + b'<row><c t="s"><v>0</v></c></row>' * 600, [["x" * 30_000]]),
        "16777216 characters",
    ),
    "a stray ampersand": (lambda: xlsx(FILLING + b"<row>%b</row>" % inline(b"A & B")), "not valid"),
    "ods, repeated": (lambda: ods(row(*HEADER), row(*ROWS[0], repeated=200_000)), "20000 springs"),
    "ods, long text": (lambda: ods(row(*HEADER), row(*ROWS[0]) * 200, row("x" * 32_768)), "32767 characters"),
}


@pytest.mark.parametrize("name", OVERSIZED)
def test_the_refusal_names_the_limit(name):
    make, cause = OVERSIZED[name]
    assert cause in refusal(make())["detail"]


def uneven(count):
    """Springs with figures, with n/a for them, and with none."""
    tails = ([1.6, 12, 12, 41, 50], ["1.6", "12 mm"], ["n/a"] * 5, [])
    return [[f"P-{number}", "302", *tails[number % 4]] for number in range(count)]


NO_SPRINGS = [
    ["Subtotal", "", "", "", "", "", 50 * 20],
    HEADER,
    ["", "", "mm", "mm", "1", "mm", "N"],
    ["Sizes in mm"],
    [" "],
    ["Total"],
]


@pytest.mark.parametrize("form", FORMS)
def test_springs_are_counted_among_rows_that_are_none(form, small_scale):
    top = [["List"], HEADER, NO_SPRINGS[2]]
    full = [*top, *uneven(80), *NO_SPRINGS, *uneven(20)]
    assert answered(FORMS[form](full))["summary"]["total"] == 100
    assert "springs. Send it in parts" in refusal(FORMS[form]([*full, ROWS[0]]))["detail"]


def test_a_totals_label_that_is_merged_down_makes_no_spring(small_scale):
    rows = [HEADER, *[ROWS[0]] * 100, ["Total", *[None] * 5, 5000], [*[None] * 6, 5000]]
    assert answered(workbook(rows, lambda sheet: sheet.merge_cells("A102:A103")))["summary"]["total"] == 100


@pytest.mark.parametrize(
    ("header", "query", "cause"),
    [
        (["what"] * 7, {}, "is a header"),
        ([*HEADER[:-1], "force_1 (mm)"], {}, "column G"),
        (HEADER, {"map_column": "Load:force_2"}, "No column is headed"),
        (HEADER, {"operation": "tolerances"}, "tolerances on 10001 springs"),
        (HEADER, {"include": "remedies"}, "remedies on 20002"),
    ],
)
def test_a_long_list_is_refused_for_other_causes_too(header, query, cause):
    assert cause in refusal(ods(row(*header), row(*ROWS[0], repeated=10_001)), **query)["detail"]


def test_a_match_may_ask_for_too_much_work():
    need = {"force_1": 20, "deflection_1": 5, "include": "working"}
    data = ods(row(*HEADER), row(*ROWS[0], repeated=6000))
    response = app_client().post("/v1/compression/match", data=data, query_string=need)
    assert "working on 12000 springs and working points" in response.json["detail"]


TOO_MANY_ROWS = {
    "json": lambda: json.dumps([{"what": 1}] * 60_101).encode(),
    "csv": lambda: "d\n1\n" + "Total\n" * 60_099,
    "ods": lambda: ods(row("d"), row(1), row("Total", repeated=60_099)),
}


@pytest.mark.parametrize("form", TOO_MANY_ROWS)
def test_rows_that_are_no_springs_have_a_limit_too(form):
    assert "20000 springs, or of 60100 rows" in refusal(TOO_MANY_ROWS[form]())["detail"]


@pytest.mark.parametrize("form", ["csv", "json"])
def test_a_full_list_has_room_for_many_totals_and_blank_rows(form):
    rows = [["d"], *[[1]] * 20_000, *[["Total"]] * 200, *[[" "]] * 41_000]
    assert len(opened(FORMS[form](rows)).rows) == 20_201


def test_nulls_beside_a_remark_make_no_spring(small_scale):
    rows = [HEADER, *[ROWS[0]] * 100, ["Series 2: sizes in mm", None, None]]
    assert answered(json.dumps(rows))["summary"]["total"] == 100


def test_a_column_that_is_headed_above_and_filled_only_further_down_can_be_mapped(small_scale):
    rows = [[*[""] * 7, "Late"], HEADER, *[ROWS[0]] * 70, [*ROWS[0], 60]]
    last = analyses(workbook(rows), map_column="Late:force_2")[-1]
    assert [each["force"] for each in last["points"]] == [50, 60]


def test_work_is_counted_only_for_the_springs_of_the_routes_family():
    data = ods(row(*HEADER, "Sort"), *(row(*ROWS[0], name, repeated=150) for name in ("Druckfeder", "Zugfeder")))
    assert "design on 150 searches" in refusal(data, operation="design")["detail"]


def test_a_family_that_is_named_only_further_down_is_found(small_scale):
    def sent(last):
        rows = [[*HEADER, "Sort"], *[[*ROWS[0], ""]] * 70, [*ROWS[0], last]]
        return app_client().post("/v1/batch", data=text(rows)).json

    assert "analysis" in sent("Druckfeder")["items"][-1]
    assert sent("Bin 4")["errors"][0]["pointer"] == "/family"


def with_prefix(xml):
    declaration, _, rest = xml.partition(b"?>")
    return declaration + b"?>" + rest.replace(b"<", b"<x:").replace(b"<x:/", b"</x:").replace(b"xmlns=", b"xmlns:x=")


def in_runs(xml):
    runs = b'<r><t xml:space="preserve">Grand </t></r>\n <r><t>total</t></r><rPh sb="0" eb="1"><t>so</t></rPh>'
    return xml.replace(b"<t>Grand total</t>", runs)


VARIED = FORMS | {
    "prefixed": lambda rows: repacked(with_shared_strings(rows), dict.fromkeys((SHEET, STRINGS), with_prefix)),
    "rich text": lambda rows: repacked(with_shared_strings(rows), {STRINGS: in_runs}),
}


@pytest.mark.parametrize("form", VARIED)
def test_every_format_gives_the_same_cells(form):
    rng, cells = random.Random(2), ("", "", 1.5, 0, 12, "12 mm", "1", "Grand total", "Öse é", "-")
    rows = [HEADER, *(["P", *rng.choices(cells, k=rng.randint(1, 30))] for _ in range(90))]
    for written, read in zip(rows, opened(VARIED[form](rows)).rows, strict=True):
        assert [text_of(read.at(position)) for position in range(len(written))] == list(map(str, written))


@pytest.mark.parametrize(
    ("rows", "count"),
    [
        (b'<row><c t="str"><v></v></c></row><row>%b</row>' % inline(b" ") * 11_000, 3),
        (b'<row><c r="XFD9" s="0"/></row>' + b"<row>%b</row>" % inline("é&amp;".encode() * 16_383), 4),
        (b'<!-- <row><c r="XFD9"><v>1</v></c></row> -->', 3),
    ],
    ids=["blank rows", "an empty far cell and a text that is long only in bytes", "a comment"],
)
def test_what_only_looks_too_large_is_read(rows, count):
    assert len(opened(xlsx(rows)).rows) == count


def test_a_long_sheet_that_is_not_the_list_does_no_harm():
    log = '</table:table><table:table table:name="Log">' + row(1, 2, repeated=21_000)
    assert analyses(ods(*(row(*each) for each in TABLE), log)) == expected()


def test_ditto_marks_are_read_under_many_blank_lines():
    data = text(TABLE[:2]) + " \n" + ",,,,,,\n" * 50 + 'A-2,",",12,12,41,50\n'
    assert analyses(data)[1] == expected(reference="A-2")[0]


def test_rows_keep_their_numbers_under_many_blank_lines():
    data = text(TABLE[:2]) + ",,\r\n" * 150 + "\n" * 50 + text(ROWS[1:])
    assert [item["row"] for item in answered(data)["items"]] == [2, 203]


@pytest.mark.parametrize(("last", "length"), [(b"<t>xyz</t>", 3), (b"<r><t>x</t></r><r><t>y</t></r>", 2)])
def test_shared_strings_are_measured_in_characters(last, length):
    xml = "<sst><si><t>é&lt;&#65;</t></si><si>%b</si></sst>".encode() % last
    assert string_lengths(xml, 10) == [3, length]
