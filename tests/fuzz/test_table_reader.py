"""Damaged and odd tables get an answer or a problem, in any format, and lose no row."""

import io
import zipfile

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.fuzz.mutations import mutated
from tests.support import FAMILIES, assert_fits_schema, fuzz_examples
from tests.tables.files import HEADER, ROWS, send, text, workbook

FORMATS = st.sampled_from(["json", "csv", "xlsx"])
DELIMITERS = st.sampled_from(",;\t|")
TEXT_PIECES = [bytes([each]) for each in b',;\t|"\r\n\x00\xff=#( '] + [b"\xef\xbb\xbf", b"sep=;\n", b"1e999", b"(in)"]
XML_PIECES = [b"<", b'"', b"&", b"&#0;", b"_xD800_", b"-1", b"9" * 12, b"XFD", b"NaN", b"1e999", b' t="s"', b' t="e"']
XML_PIECES += [b' t="d"', b' t="b"', b' s="99"', b"<row/>", b"<c/>", b"<f>A1</f>"]
ODD_CELLS = ["", " ", "-", "n/a", "0", "-1", "1e999", "nan", "1,500", "1,5", "1/0", "½", "2 N", "5 %", "=A1", "true"]
ODD_CELLS += ["9" * 400, '"', "a\nb", "#REF!", "us", "in", "mm", "curve", "[", "{}", "\x00", "\ufeff", "2024-01-02"]
ODD_HEADERS = [*HEADER, "", "units", "include", "material_base", "force_0", "force_21", "length_2", "tolerance_1", "d"]
ODD_HEADERS += ["D (in)", "F2 [lbf]", "rate (", "ends", "cycles", "temperature (K)", "torque_1", "status", "points"]
CELLS = st.sampled_from(ODD_CELLS) | st.text(max_size=6)

with zipfile.ZipFile(io.BytesIO(workbook())) as archive:
    # Without the parts that are never read, one of which holds the time of writing.
    PARTS = {name: archive.read(name) for name in archive.namelist() if not ("docProps" in name or "theme" in name)}


def packed(parts):
    """The same bytes on every run, since a bare ZipInfo has a fixed date."""
    with zipfile.ZipFile(output := io.BytesIO(), "w") as archive:
        for name, content in parts.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return output.getvalue()


def answer_to(data, **options):
    with send(data, content_type="application/octet-stream", **options) as response:
        assert_fits_schema(response)
        assert b"fault in the service" not in response.data
        assert response.status_code == 200 or len(response.data) < 5000
        return response


def test_the_undamaged_workbook_is_read():
    assert answer_to(packed(PARTS)).json["summary"]["total"] == len(ROWS)


@settings(max_examples=fuzz_examples(150))
@given(DELIMITERS, st.sampled_from(["utf-8", "utf-16"]), FORMATS, st.data())
def test_damaged_text(delimiter, encoding, form, data):
    answer_to(data.draw(mutated(text(delimiter=delimiter).encode(encoding), TEXT_PIECES)), format=form)


@settings(max_examples=fuzz_examples(100))
@given(st.sampled_from(FAMILIES), st.lists(st.sampled_from(ODD_HEADERS), max_size=3), FORMATS, st.data())
def test_odd_columns(family, headers, form, data):
    rows = [[*row, *(data.draw(CELLS) for _ in headers)] for row in ROWS]
    answer_to([[*HEADER, *headers], *rows], family=family, format=form)


@settings(max_examples=fuzz_examples(100))
@given(st.lists(st.tuples(st.integers(2, len(HEADER) - 1), CELLS), min_size=1, max_size=5), DELIMITERS)
def test_an_odd_cell_costs_no_row(changes, delimiter):
    rows = [
        [f"P-{number}", *(cell if at == column else good for at, good in enumerate(ROWS[0][1:], 1))]
        for number, (column, cell) in enumerate(changes)
    ]
    response = answer_to(text([HEADER, *rows], delimiter, lineterminator="\r\n"))
    if response.status_code == 200:
        items = response.json["items"]
        assert [item.get("analysis", item)["reference"] for item in items] == [row[0] for row in rows]


@settings(max_examples=fuzz_examples(100))
@given(mutated(packed(PARTS), [b"\xff\xff\xff\xff", b"\x00\x00\x00\x00", b"PK\x01\x02"]))
def test_a_damaged_archive(data):
    answer_to(data)


@settings(max_examples=fuzz_examples(200))
@given(st.sampled_from([*PARTS, *["xl/worksheets/sheet1.xml"] * 6]), FORMATS, st.data())
def test_damaged_xml(name, form, data):
    part = data.draw(mutated(PARTS[name], XML_PIECES))
    answer_to(packed(PARTS | {name: part}), format=form)
