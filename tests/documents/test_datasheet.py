"""The data sheet's text, against the analysis and the tolerance study."""

import re
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

import pytest
from pypdf import PdfReader

from coilwright import __version__
from coilwright.families.helical.documents.sheet.page import data_sheet
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS
from tests.documents.reading import assert_readable, page, pdf, sheet_text, spec_of, text_of
from tests.samples import COMPRESSION, EXTENSION, SAMPLES, TORSION, forces
from tests.support import FAMILIES, analyze, answer, faults, post

ROWS = {
    "compression": {"Free length": "free_length", "Solid length": "solid_length", "Pitch": "pitch"},
    "extension": {"Length inside hooks": "free_length", "Initial tension": "initial_tension"},
    "torsion": {"Rate per turn": "rate_per_turn", "Body length": "body_length", "Free angle": "free_angle"},
}
SHARED_ROWS = {
    "Outer diameter": "outer_diameter",
    "Inner diameter": "inner_diameter",
    "Mean diameter": "mean_diameter",
    "Rate": "rate",
    "Allowable stress": "allowable_stress",
    "Safety factor": "safety_factor",
}
CROWDED = COMPRESSION | {"points": [{"force": 900, "deflection": 10 + n} for n in range(20)], "cycles": 1e7}


def figure_after(label, text):
    return float(re.search(rf"{label} ([\d.]+)", text)[1])


@pytest.mark.parametrize("system", ["metric", "us"])
@pytest.mark.parametrize("family", FAMILIES)
def test_the_figures_are_those_of_the_analysis(family, system):
    body = SAMPLES[family] | {"output_units": system}
    text, analysis = sheet_text(family, body), analyze(family, body)
    rows = ROWS[family] | SHARED_ROWS
    form = text[text.index("1 Mandatory") :]
    expected = {label: analysis["results"][name] for label, name in rows.items()}
    assert {label: figure_after(label, form) for label in rows} == pytest.approx(expected, rel=1e-3)
    (point,), cells = analysis["points"], re.search(r"P1 ([\d. ]+) safe", form)[1].split()
    names = ("angle", "torque") if family == "torsion" else ("length", "deflection", "force")
    shown = [*cells[: len(names)], *cells[-2:]]
    assert list(map(float, shown)) == pytest.approx([point[n] for n in (*names, "stress", "safety_factor")], rel=1e-3)
    for said in ("2 Advisory", "3 Special", f"Status: {analysis['status'].upper()}", f"Coilwright {__version__}"):
        assert said in text
    assert f"method: {analysis['method']}" in text.lower()
    assert [each["message"] for each in analysis["warnings"] if each["message"] not in text] == []


@pytest.mark.parametrize(("tables", "named"), [({}, "US commercial"), ({"standard": "en", "grade": 1}, "grade 1")])
def test_the_tolerances_are_those_of_the_study(tables, named):
    text, held = (
        sheet_text("compression", COMPRESSION | tables),
        answer("compression", "tolerances", COMPRESSION | tables),
    )
    held = held["tolerances"]
    assert f"Outer diameter 18 mm ± {held['coil_diameter']:.3g} mm *" in text
    assert f"Free length 50 mm ± {held['free_length']:.3g} mm *" in text
    assert f"P1 37.2 12.8 50 {held['loads'][0]:.3g} " in text
    assert named in text


def test_the_torsion_form_holds_what_the_caller_requires():
    body = TORSION | {
        "shaft_diameter": 11,
        "max_outer_diameter": 20,
        "inner_diameter_tolerance": 0.4,
        "max_body_length": 15,
        "max_angle": 80,
        "moment_arm": 25,
        "hand": "left",
        "ends": "hinge",
        "operating_frequency": 2,
        "temperature": 60,
        "points": [{"torque": 200, "angle": 20, "tolerance": 15}, {"force": 20, "angle": 50}],
    }
    text = sheet_text("torsion", body)
    expected = (
        *("Works over shaft 11 mm", "at most 20 mm", "Inner diameter 14 mm ± 0.4 mm", "Axial space 15 mm"),
        *("Greatest wind-up 80°", "Moment arm 25 mm", "Hand left", "Ends hinge", "P1 20 200 ± 15", "P2 50 500 ± 50"),
        *("Cycling frequency 2 Hz", "Working range 20° to 50°", "Temperature 60 °C", "tooling"),
    )
    assert [said for said in expected if said not in text] == []


def test_a_load_past_solid_stays_on_the_form_beside_what_the_spring_gives():
    assert "P1 24 26 500 101.6" in sheet_text("compression", COMPRESSION | {"points": forces(500)})


def test_a_shaft_that_binds_only_at_worst_case_size_is_flagged():
    body = COMPRESSION | {"shaft_diameter": 13.9, "min_shaft_clearance_fraction": 0}
    text = sheet_text("compression", body)
    assert "Status: WARNING" in text
    assert "on a shaft of 13.9 mm" in text


def test_advice_is_given_only_where_it_applies():
    plain, hard_worked = (
        sheet_text("compression", COMPRESSION | each) for each in ({}, {"ends": "closed", "cycles": 1e6})
    )
    for tip in ("Grind the ends", "Shot peening adds"):
        assert tip in hard_worked
        assert tip not in plain


@pytest.mark.parametrize(
    ("system", "query", "size"),
    [
        ("metric", "", (595, 842)),
        ("us", "", (612, 792)),
        ("metric", "?paper=Letter", (612, 792)),
        ("us", "?paper=a4", (595, 842)),
    ],
)
def test_the_paper_follows_the_units_unless_it_is_named(system, query, size):
    box = page("compression", COMPRESSION | {"output_units": system}, query).mediabox
    assert (round(box.width), round(box.height)) == size


def test_other_paper_is_refused():
    assert faults(post("compression", "datasheet?paper=a3", COMPRESSION)) == {("/paper", "unknown_value")}


@pytest.mark.parametrize("system", ["metric", "us"])
@pytest.mark.parametrize("audience", ["designer", "maker"])
@pytest.mark.parametrize("family", FAMILIES)
def test_a_usual_sheet_is_one_page(family, audience, system):
    body = FAMILY_SCHEMAS[family].example | {"output_units": system, "cycles": 1e5}
    assert len(pdf(family, f"datasheet?audience={audience}", body).pages) == 1


def test_a_crowded_sheet_goes_on_to_more_pages_and_loses_nothing():
    body = CROWDED | {"notes": "Pack them in oiled paper. " * 76 + "The end."}
    pages = list(map(text_of, pdf("compression", "datasheet", body).pages))
    assert [n for n, said in enumerate(pages, 1) if f"Page {n} of {len(pages)}" not in said] == []
    text, found = " ".join(pages), answer("compression", "tolerances", body)["warnings"]
    assert len(pages) > 1
    assert "The end." in text
    assert [each["message"] for each in found if each["message"] not in text] == []


@pytest.mark.parametrize("filler", ["W", "a\n", "Ж弹"])
def test_the_longest_text_stays_on_the_paper(filler):
    longest = {"reference": 200, "finish": 200, "application": 500, "notes": 2000}
    body = COMPRESSION | {name: (filler * count)[:count] for name, count in longest.items()}
    assert_readable(pdf("compression", "datasheet?paper=letter", body))


def test_latin_greek_and_cyrillic_are_printed_in_an_embedded_font():
    notes = "Żółć Größe İş Việt Ελατήριο Пружина ±5 µm ≤ 10⁶"
    sheet = page("compression", COMPRESSION | {"notes": notes, "finish": "e\u0301poxy ⌀3"})
    text = text_of(sheet)
    assert notes in text
    assert "époxy Ø3" in text
    assert "not shown" not in text
    fonts = [font.get_object() for font in sheet["/Resources"]["/Font"].values()]
    assert all("/FontFile2" in font["/DescendantFonts"][0]["/FontDescriptor"] for font in fonts)


@pytest.mark.parametrize(
    ("foreign", "script"),
    [("نابض", "Arabic"), ("קפיץ", "Hebrew"), ("कमानी", "Devanagari"), ("\u202e🙂", "signs")],
)
def test_what_cannot_be_printed_is_announced(foreign, script):
    text = sheet_text("compression", COMPRESSION | {"finish": f"Zinc {foreign} blue"})
    assert f"Zinc [{len(foreign)} not shown] blue" in text
    assert re.search(rf"cannot be printed here \([^)]*{script}", text)


def test_sheets_made_at_once_keep_their_own_text():
    notes = ["Пружина", "Ελατήριο", "Sprężyna", "Lò xo"]

    def read_back(note):
        written = data_sheet(spec_of("compression", COMPRESSION | {"notes": note}))
        text = PdfReader(BytesIO(written)).pages[0].extract_text()
        return {each for each in notes if each in text}

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(read_back, notes)) == [{note} for note in notes]


@pytest.mark.parametrize(
    ("changes", "held"),
    [
        ({}, ["Outer"]),
        ({"shaft_diameter": 11}, ["Inner"]),
        ({"shaft_diameter": 11, "bore_diameter": 20}, ["Outer"]),
        ({"shaft_diameter": 12, "bore_diameter": 24}, ["Inner"]),
        ({"min_inner_diameter": 12}, ["Inner"]),
        ({"mean_diameter": None, "inner_diameter": 14}, ["Inner"]),
        ({"shaft_diameter": 11, "outer_diameter_tolerance": 0.5}, ["Outer"]),
        ({"inner_diameter_tolerance": 0.5, "outer_diameter_tolerance": 0.5}, ["Outer", "Inner"]),
    ],
)
def test_only_the_diameter_that_matters_has_a_tolerance(changes, held):
    text = sheet_text("compression", COMPRESSION | changes)
    assert re.findall(r"(Outer|Inner) diameter \d+ mm ±", text) == held
    assert len(re.findall(r"diameter \d+ mm, for reference", text)) == 2 - len(held)
    assert re.findall(r"Ø\d+ ±[\d.]+ ([OI])D", text) == [name[0] for name in held]


def test_two_loads_leave_the_free_length_to_the_maker_unless_the_caller_holds_it():
    body = COMPRESSION | {"points": forces(40, 70)}
    text = sheet_text("compression", body)
    assert "Free length 50 mm, for reference (usual ±" in text
    assert "(50 free length)" in text
    assert "Free length 50 mm ± 1.125 mm" in (
        text := sheet_text("compression", body | {"free_length_tolerance": 1.125})
    )
    assert "50 ±1.125 free length" in text


@pytest.mark.parametrize(
    ("family", "point", "cold"),
    [
        # At 220 °C steel has 95 % of its moduli.
        ("compression", {"deflection": 16}, 16 * 3.90625),
        ("compression", {"deflection": 16, "force": 57}, 60),
        ("extension", {"force": 58}, 20 + 38 / 0.95),
        ("torsion", {"force": 19, "moment_arm": 25, "tolerance": 1}, 500),
    ],
)
def test_a_hot_spring_gives_the_maker_a_load_to_test_for_cold(family, point, cold):
    text = sheet_text(family, SAMPLES[family] | {"temperature": 220, "points": [point]})
    cells = re.search(r"P1 ([\d.± ]+) safe", text[text.index("1 Mandatory") :])[1].split()
    assert float(cells[-4 if family == "torsion" else -3]) == pytest.approx(cold, rel=1e-3)
    assert "Loads and stresses are at 220 °C" in text


def test_a_test_length_stands_as_it_was_given():
    assert "P1 1.1875 " in sheet_text(
        "compression", COMPRESSION | {"points": [{"length": "1 3/16 in"}], "output_units": "us"}
    )


@pytest.mark.parametrize("standard", ["commercial", "en"])
@pytest.mark.parametrize("family", FAMILIES)
def test_tolerances_are_converted_to_us_units_once(family, standard):
    body = SAMPLES[family] | {"standard": standard}
    held, text = answer(family, "tolerances", body)["tolerances"], sheet_text(family, body | {"output_units": "us"})
    per_pound = 4.44822 * (25.4 if family == "torsion" else 1)
    assert f"0.7087 in ± {held['coil_diameter'] / 25.4:.3g} in *" in text
    assert re.search(rf"P1 [\d. ]+ {held['loads'][0] / per_pound:.3g} ", text)
    assert held["rate"] is None or f"± {held['rate'] * 25.4 / 4.44822:.3g} lbf/in *" in text


def test_the_hooks_have_their_angle_and_their_stresses():
    body = EXTENSION | {"body_coils": 10.25}
    text, (point,) = sheet_text("extension", body), analyze("extension", body)["points"]
    assert re.search(r"full loop; open 90° ± \d+° \* apart", text)
    assert f"Hook bending {point['hook_bending_stress']:.4g} MPa; 1500 MPa allowed" in text
