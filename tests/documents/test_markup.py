"""The caller's text stays text in every format."""

import pytest

from tests.documents.reading import SVG, dxf, sheet_text, svg, words
from tests.samples import COMPRESSION, SAMPLES, STEEL
from tests.support import FAMILIES, post

MARKUP = '</text><script>x("&amp;")</script>]]><>'
PLAIN_TAGS = {f"{SVG}{name}" for name in ("svg", "title", "desc", "rect", "path", "text")}


@pytest.mark.parametrize("route", ["drawing", "chart", "chart?kind=goodman"])
@pytest.mark.parametrize("family", FAMILIES)
def test_svg_is_inert_and_described(family, route):
    written = {"reference": MARKUP, "finish": MARKUP, "notes": MARKUP, "material": STEEL | {"name": MARKUP}}
    root = svg(family, route, SAMPLES[family] | written)
    assert {element.tag for element in root.iter()} <= PLAIN_TAGS
    names = {name for element in root.iter() for name in element.attrib}
    assert [name for name in names if name.startswith("on") or "style" in name or "href" in name] == []
    assert MARKUP in words(root)
    assert MARKUP in root.findtext(f"{SVG}title")
    assert root.findtext(f"{SVG}desc")
    assert root.get("viewBox")


def test_pdf_shows_markup_as_it_was_written():
    markup = "<b>x</b> &lt; ) Tj \\( {0}"
    written = dict.fromkeys(("reference", "finish", "application", "notes"), markup)
    assert sheet_text("compression", COMPRESSION | written | {"material": STEEL | {"name": markup}}).count(markup) == 6


def test_dxf_takes_no_codes_or_lines_from_the_text():
    document = dxf("compression", COMPRESSION | {"reference": "%%c\\P{a}^J\\U+0041\n0\nEOF", "finish": "%<x>%"})
    title, material = (each.plain_text() for each in document.modelspace().query("TEXT")[:2])
    # %%037 is CAD's own spelling of a plain per cent sign, and \U+005C of a backslash.
    assert title.startswith("%%037%%037c\\P{a}^J\\U+005CU+0041 0 EOF:")
    assert material.endswith("Finish: %%037<x>%")
    assert not document.modelspace().query("MTEXT")


@pytest.mark.parametrize(
    ("reference", "route", "disposition"),
    [
        ("VS-12", "datasheet", 'inline; filename="VS-12-datasheet.pdf"'),
        ('../é"\r\nX: y;', "drawing?format=dxf", 'attachment; filename="e-X-y-drawing.dxf"'),
        ("弹簧", "chart", 'inline; filename="compression-spring-load-chart.svg"'),
    ],
)
def test_the_file_name_is_plain(reference, route, disposition):
    response = post("compression", route, COMPRESSION | {"reference": reference})
    assert response.headers["Content-Disposition"] == disposition
