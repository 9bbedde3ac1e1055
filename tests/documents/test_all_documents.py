"""The rules for every document: the same bytes, the version, users' text and its fonts."""

import os
import subprocess
import sys

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

from coilwright import __version__, compression
from coilwright.documents.typeset import engine, fonts
from coilwright.version import RELEASE_DATE
from tests.documents.reading import pdf_text, sheet_text
from tests.samples import COMPRESSION, STEEL

DIGESTS = f"""
import hashlib, os
from coilwright import compression as c
body = {COMPRESSION!r}
files = [c.report(body), c.quote(body, format="pdf"), c.drawing(body), c.drawing(body, format="dxf"), c.model(body)]
print([hashlib.sha256(each).hexdigest() for each in files], flush=True)
if hasattr(os, "fork") and os.environ["PYTHONHASHSEED"] == "1":
    if not os.fork():
        import signal
        signal.alarm(60)
        os._exit(c.quote(body, format="pdf") != files[1])
    assert os.wait()[1] == 0
"""


def test_the_same_request_gives_the_same_bytes_in_any_process_even_a_forked_one():
    first, second = (
        subprocess.run(
            [sys.executable, "-c", DIGESTS], env=os.environ | {"PYTHONHASHSEED": seed}, capture_output=True, check=True
        ).stdout
        for seed in "12"
    )
    assert first == second != b""


def test_each_format_names_the_version():
    files = [compression.chart(COMPRESSION), compression.model(COMPRESSION)]
    files += (compression.drawing(COMPRESSION, format=each) for each in ("svg", "dxf"))
    assert [f"Coilwright {__version__}".encode() in each for each in files] == [True] * 4


@pytest.mark.parametrize(
    ("date", "day"), [("2026-03-02", "2026-03-02"), ("2.3.2026", "2026-03-02"), ("soon", RELEASE_DATE)]
)
def test_step_is_stamped_with_the_requests_date(date, day):
    assert f"'{day}T00:00:00Z'".encode() in compression.model(COMPRESSION | {"date": date, "active_coils": 3})


@pytest.mark.parametrize("route", ["report", "quote?format=pdf"])
def test_typsts_markup_stays_text(route):
    markup = '#panic() $x$ *a* "q" ] // -- @b'
    body = COMPRESSION | {"reference": markup, "material": STEEL | {"name": markup}}
    text = pdf_text("compression", route, body)
    assert f"Part number {markup}" in text
    assert f"Material {markup}" in text


@pytest.fixture
def installed(monkeypatch, tmp_path):
    """A folder that stands in for the machine's fonts."""
    import typst

    def index(with_installed):
        return typst.Fonts(include_system_fonts=False, font_paths=[str(engine.FONT_FOLDER), str(tmp_path)])

    for module in (engine, fonts):
        monkeypatch.setattr(module, "font_index", index)
    fonts._installed_characters.cache_clear()
    yield tmp_path
    fonts._installed_characters.cache_clear()


def write_font(path, family, letters):
    pen, names = TTGlyphPen(None), {ord(each): f"u{ord(each):X}" for each in letters}
    pen.moveTo((100, 0))
    pen.lineTo((500, 700))
    pen.lineTo((900, 0))
    pen.closePath()
    order, builder = [".notdef", *names.values()], FontBuilder(1000)
    builder.setupGlyphOrder(order)
    builder.setupCharacterMap(names)
    builder.setupGlyf(dict.fromkeys(order, pen.glyph()))
    builder.setupHorizontalMetrics(dict.fromkeys(order, (1000, 100)))
    builder.setupHorizontalHeader(ascent=880, descent=-120)
    builder.setupNameTable({"familyName": family, "styleName": "Regular", "psName": family.replace(" ", "")})
    builder.setupOS2()
    builder.setupPost()
    builder.save(path)


def test_cjk_is_printed_in_an_installed_font(installed):
    write_font(installed / "cjk.ttf", "Noto Sans CJK SC", "弹簧ばね스프링")
    text = sheet_text("compression", COMPRESSION | {"reference": "弹簧ばね스프링"})
    assert "弹簧ばね스프링" in text
    assert "not shown" not in text


def test_a_missing_cjk_font_is_named(installed):
    text = sheet_text("compression", COMPRESSION | {"reference": "A 弹簧"})
    assert "A [2 not shown]" in text
    assert "install Noto Sans CJK" in text
