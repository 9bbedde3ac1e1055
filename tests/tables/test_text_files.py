"""CSV as people save it gives the same answers as the clean file, or a message that names the cause."""

import csv

import pytest

from tests.tables.files import (
    HEADER,
    ROWS,
    TABLE,
    analyses,
    answered,
    expected,
    refusal,
    row_faults,
    send,
    text,
    with_column,
)

CLEAN = text()
SEMICOLONS = text(delimiter=";")
FORMS = {
    "clean": CLEAN,
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")},
    "unicode text": text(delimiter="\t", lineterminator="\r\n").encode("utf-16"),
    "crlf": text(lineterminator="\r\n"),
    "cr": text(lineterminator="\r"),
    "no last newline": CLEAN.rstrip(),
    "end-of-file mark": CLEAN + "\x1a",
    "semicolons": SEMICOLONS,
    "pipes": text(delimiter="|"),
    "decimal commas": SEMICOLONS.replace(".", ","),
    "quoted decimal commas": text([[str(cell).replace(".", ",") for cell in row] for row in TABLE]),
    "sep line": "sep=;\r\n" + SEMICOLONS,
    "all quoted": text(quoting=csv.QUOTE_ALL),
    "spaces": text(quoting=csv.QUOTE_ALL).replace(",", " , "),
    "trailing delimiters": CLEAN.replace("\n", ",\n"),
    "trailing delimiters below the header": text([HEADER, *([*row, ""] for row in ROWS)]),
    "blank rows": "\n" + CLEAN.replace("\n", "\n\n,,,\n  \n"),
    "title": "Springs, for the valve; issue 2\nMaterial,see below\n\n" + CLEAN,
    "title with more commas than the table": "a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w\n" + SEMICOLONS,
    "repeated header": text([HEADER, ROWS[0], HEADER, ROWS[1]]),
    "empty first column": text([["", *row] for row in TABLE]),
    "line break in a cell": text(with_column("Remark", 'Two\nlines, "quoted"', "")),
    "short row": text([[*HEADER, "Remark"], [*ROWS[0], "x"], ROWS[1]]),
    "markdown": f"```csv\n{CLEAN}```\n",
    "exponents": CLEAN.replace("1.6", "1.600E+00"),
    "full-width digits": CLEAN.replace("1.6", "１．６"),
    "script's floats": CLEAN.replace("302", "302.0"),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_answers_of_analyze(form):
    assert analyses(FORMS[form]) == expected()


@pytest.mark.parametrize(
    ("encoding", "reference"),
    [
        ("cp1252", "Größe Ø12 – 20 °C"),
        ("cp1252", "ÄÖÜäöüß"),
        ("cp1250", "Příruba"),
        ("cp1252", "Pièce à côté"),
        ("cp1252", "Señor Müller, Fédérale"),
        ("cp1250", "Sprężyna naciskowa mała"),
        ("cp1250", "Pružina tlačná, příruba"),
        ("cp1254", "Baskı yayı, çelik"),
        ("cp1251", "Пружина сжатия для клапана высокого давления из нержавеющей стали"),
        ("cp850", "Größe für Tür"),
        ("mac-roman", "Größe für Tür"),
    ],
)
def test_a_code_page_is_told_from_the_words(encoding, reference):
    answer = answered(text([HEADER, [reference, *ROWS[0][1:]]]).encode(encoding))
    assert (answer["items"][0]["analysis"]["reference"], answer["summary"]["table"]["encoding"]) == (
        reference,
        encoding,
    )


@pytest.mark.parametrize(
    ("encoding", "reference"), [("cp1251", "Пружина"), ("cp1251", "П-12"), ("cp932", "圧縮ばね"), ("gbk", "压缩弹簧")]
)
def test_a_code_page_that_too_little_shows_must_be_named(encoding, reference):
    data = text([HEADER, [reference, *ROWS[0][1:]]]).encode(encoding)
    error = refusal(data)
    assert error["pointer"] == "/encoding"
    assert "line 2" in error["detail"]
    assert analyses(data, encoding=encoding)[0]["reference"] == reference
    assert analyses(data, content_type=f"text/csv; charset={encoding}")[0]["reference"] == reference


def test_a_second_code_page_that_would_fit_is_noted():
    (note,) = answered(CLEAN.replace("A-1", "Pièce").encode("cp1252"))["summary"]["table"]["notes"]
    assert "cp1250" in note


def test_a_wrong_charset_in_the_content_type_gives_way_to_the_file():
    data = CLEAN.replace("A-1", "Größe")
    for sent, declared in (("utf-8", "iso-8859-1"), ("cp1252", "utf-8")):
        assert analyses(data.encode(sent), content_type=f"text/csv; charset={declared}")[0]["reference"] == "Größe"


@pytest.mark.parametrize(
    ("data", "query", "cause"),
    [
        (b"", {}, "empty"),
        (text([HEADER]), {}, "no springs"),
        (CLEAN.replace("\n", ""), {}, "--data-binary"),
        ("a,b\n1,2\n", {}, "map_column"),
        (bytes(range(256)), {}, "neither text"),
        (CLEAN.replace("A-1", '"A-1'), {}, "Row 2 opens a quote"),
        (CLEAN.replace("A-1", "Größe").encode() + b"caf\xe9", {}, "mixes UTF-8"),
        (CLEAN.encode() + b"\xff", {"encoding": "utf-8"}, "Line 4"),
        (CLEAN, {"encoding": "zlib"}, "not a character set"),
        (CLEAN + "x," * 501, {}, "the limit is 500"),
        (CLEAN + "x" * 32_768, {}, "32767 characters"),
        (CLEAN + "x" * 200_000, {}, "32767 characters"),
        (CLEAN + "x\n" * 19_999, {}, "20000 springs"),
        (CLEAN + "," * 2_000_000 + "x", {}, "2000000 cells"),
        (CLEAN + "x\n" * 5000 + "x," * 500, {}, "2000000 cells"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 25 else "",
)
def test_a_file_that_cannot_be_read_is_refused_with_the_cause(data, query, cause):
    assert cause in refusal(data, **query)["detail"]


@pytest.mark.parametrize("data", [b"\xd0\xcf\x11\xe0\xa1\xb1", b"%PDF-1.7", b"<html><table>"])
def test_other_kinds_of_file_are_415(data):
    response = send(data, content_type="application/vnd.ms-excel")
    assert (response.status_code, "Save it as CSV" in response.json["detail"]) == (415, True)


def test_rows_are_numbered_as_a_spreadsheet_shows_them():
    data = "sep=,\nTitle\n\n" + text([HEADER, ["Two\nlines", *ROWS[0][1:]], [], ROWS[1]])
    answer = answered(data)
    assert [(item["index"], item["row"]) for item in answer["items"]] == [(0, 4), (1, 6)]
    assert (answer["summary"]["table"]["header_row"], answer["summary"]["table"]["skipped_rows"]) == (3, [1])


@pytest.mark.parametrize("table", [TABLE, with_column("Remark", "", "")], ids=["over the end", "into an empty cell"])
def test_an_unquoted_decimal_comma_does_not_shift_a_row_unnoticed(table):
    data = text([*table, table[2]]).replace("1.6", "1,6")
    assert row_faults(data) == [[(None, "conflict")], [], []]


def force_read(cell, other, delimiter, **query):
    header = ["d", "D", "n", "F1"]
    item = answered(text([header, [8, 60, other, cell]], delimiter), material="302", **query)["items"][0]
    return item["analysis"]["points"][0]["force"] if "analysis" in item else item["problem"]["errors"][0]


@pytest.mark.parametrize(
    ("cell", "other", "delimiter", "query", "force"),
    [
        ("1,500", "6.5", ",", {}, 1500),
        ("1,500", "6,5", ";", {}, 1.5),
        ("1.500", "6,5", ";", {}, 1500),
        ("1.500 N", "6,5", ",", {}, 1500),
        ("1.500", "6.5", ";", {}, 1.5),
        ("1.500", "6", ",", {}, 1.5),
        ("0,500", "6", ";", {}, 0.5),
        ("1.500,5", "6", ";", {}, 1500.5),
        ("1 500", "6", ";", {}, 1500),
        ("1,500", "6", ";", {"decimal_mark": "comma"}, 1.5),
        ("1,500", "6", ";", {"decimal_mark": "point"}, 1500),
    ],
)
def test_the_files_other_numbers_settle_its_decimal_mark(cell, other, delimiter, query, force):
    assert force_read(cell, other, delimiter, **query) == force


@pytest.mark.parametrize(("cell", "delimiter"), [("1,500", ","), ("1,500", ";"), ("1.500", ";"), ("1.500", "\t")])
def test_a_number_that_nothing_settles_is_refused(cell, delimiter):
    error = force_read(cell, "6", delimiter)
    assert (error["code"], error["row"], error["column"]) == ("ambiguous_number", 2, "F1")
    assert "decimal_mark" in error["detail"]


@pytest.mark.parametrize(
    ("sent", "mark", "cycles"),
    [("100.000", "comma", 1e5), ("100,000", "point", 1e5), ("100,000", ",", 100), ("100.000", "point", 100)],
)
def test_a_default_is_read_by_the_decimal_mark_as_a_cell_is(sent, mark, cycles):
    assert analyses(CLEAN, cycles=sent, decimal_mark=mark) == expected(cycles=cycles)
    assert analyses(with_column("cycles", sent, sent), decimal_mark=mark) == expected(cycles=cycles)


def test_a_default_that_a_files_decimal_commas_put_in_doubt_is_refused():
    error = refusal("d;D;n\n8;60,5;6", material="302", force_1="1.500")
    assert (error["pointer"], error["code"]) == ("/force_1", "ambiguous_number")


def test_a_file_with_both_decimal_marks_settles_nothing():
    assert row_faults("d;D;n;F1\n8;60,5;6.5;1.500", material="302") == [[("D2", "ambiguous_number")]]
