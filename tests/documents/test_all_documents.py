"""The rules for every document: the same bytes, the version, users' text and its fonts."""

import os
import subprocess
import sys
from functools import partial
from io import BytesIO

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from PIL import Image
from pypdf import PdfReader

from coilwright import __version__, compression
from coilwright.documents.typeset import engine, fonts
from coilwright.version import RELEASE_DATE
from tests.documents.reading import pdf_text, sheet_text, text_of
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


def test_a_profile_gives_its_logo_its_version_its_defaults_and_its_prices(tmp_path):
    Image.new("RGB", (60, 20), "navy").save(tmp_path / "logo.png")
    (profile := tmp_path / "profile.toml").write_text(
        'name = "Example Springs"\nrevision = "7"\nlogo = "logo.png"\n'
        "[defaults]\nmin_safety_factor = 1.25\n[prices]\nsetup = 50\nwire_per_kg = 0\n"
    )
    report, sheet, quotation = (
        PdfReader(BytesIO(write(COMPRESSION, profile=profile))).pages
        for write in (compression.report, compression.datasheet, partial(compression.quote, format="pdf"))
    )
    for pages in (report, sheet, quotation):
        assert [each.image.size for each in pages[0].images] == [(60, 20)]
        assert "with the profile Example Springs, revision 7 (" in text_of(pages[-1])
    assert "Min safety factor 1.25 company profile" in text_of(report[1])
    assert "1000 0.0500 50.00" in text_of(quotation[0])
    assert "INCOMPLETE" not in text_of(quotation[0])
    assert b"Profile: 7 (" in compression.drawing(COMPRESSION, profile=profile)
