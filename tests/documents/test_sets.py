"""The documents, tolerances and quote of a set."""

from io import BytesIO

import pytest
import trimesh

from coilwright import sets
from coilwright.families.helical.documents.sets.drawing import assembly_drawing
from coilwright.families.helical.model.sets.model import SpringSet
from coilwright.families.helical.schemas.sets import SetRequestSchema
from tests.documents.reading import assert_legible, assert_readable, dxf, measurements, pdf, pdf_text, text_of
from tests.samples import AXIAL_RATE, COMPRESSION
from tests.support import answer, faults, post

SPRING = COMPRESSION | {"points": None, "hand": "right"}
INNER = SPRING | {"wire_diameter": 1, "mean_diameter": 8, "free_length": 40, "hand": "left"}
NESTED = {
    "reference": "PAIR",
    "company": "Example Springs",
    "arrangement": "nested",
    "members": [{"spring": SPRING, "reference": "OUT"}, {"spring": INNER, "reference": "IN"}],
    "points": [{"length": 35}],
}
BY_RATE = {"rate": 2, "free_length": 30}


def twins(arrangement, deflection=None):
    points = [{"deflection": deflection}] if deflection else []
    return {"arrangement": arrangement, "members": [{"spring": SPRING, "count": 2}], "points": points}


def test_the_report_has_the_set_and_each_members_working():
    document = pdf("sets", "report", NESTED)
    text = " ".join(map(text_of, document.pages))
    # The inner spring has half the rate, and is touched after 10 mm.
    expected = (
        "The set: checks",
        f"1 35 15 {17.5 * AXIAL_RATE:.5g}",
        "Member 2: working",
        f"= {AXIAL_RATE / 2:.5g} N/mm",
    )
    assert [said for said in expected if said not in text] == []


def test_each_member_has_a_makers_sheet_at_its_share_of_the_load():
    document = pdf("sets", "datasheet", NESTED)
    assembly, outer, inner = map(text_of, document.pages)
    assert "Nested spring set specification" in assembly
    assert f"at length 35 mm {15 * AXIAL_RATE:.3g} N" in outer
    assert f"at length 35 mm {2.5 * AXIAL_RATE:.3g} N" in inner
    assert "Company Example Springs Part number IN" in inner
    assert_readable(document)


def test_a_members_sheet_says_when_the_set_fails():
    clashing = NESTED | {"members": [{"spring": SPRING}, {"spring": SPRING}]}
    text = pdf_text("sets", "datasheet", clashing)
    assert "Do not make this set" in text
    assert text.count("The set's status is FAIL") == 2


def test_the_drawing_measures_true_in_cad():
    stack = {"arrangement": "series", "members": [{"spring": SPRING, "count": 2}, {"spring": INNER, "seat_height": 3}]}
    assert measurements(dxf("sets", stack)) == pytest.approx({"free length": 143, "solid": 63, "OD": 18})


@pytest.mark.parametrize("arrangement", ["nested", "parallel", "series"])
@pytest.mark.parametrize("count", [1, 3, 1000])
def test_the_drawing_is_legible(arrangement, count):
    members = [{"spring": SPRING}, {"spring": INNER, "count": count, "reference": "W" * 200}, BY_RATE]
    spec = SetRequestSchema().read({"arrangement": arrangement, "members": members})
    assert_legible(assembly_drawing(SpringSet(spec)))


def test_the_model_has_each_spring_in_its_place():
    stl = sets.model(twins("series", 20), format="stl", point=1)
    mesh = trimesh.load(BytesIO(stl), file_type="stl")
    assert mesh.bounds.ravel().tolist() == pytest.approx([-9, -9, 0, 9, 9, 80], abs=0.05)
    assert sets.model(NESTED).count(b"MANIFOLD_SOLID_BREP(") == 2


@pytest.mark.parametrize(
    ("route", "changes", "fault"),
    [
        ("model", {"members": [BY_RATE], "points": []}, ("/members/0/spring", "missing")),
        ("model", {"members": [{"spring": SPRING, "count": 25}]}, ("/members", "limit_exceeded")),
        ("model?point=2", {}, ("/point", "out_of_range")),
        (
            "quote",
            {"prices": {"currency": "EUR"}, "members": [{"spring": SPRING}, {"spring": INNER | {"prices": {}}}]},
            ("/members/1/spring/prices/currency", "conflict"),
        ),
    ],
)
def test_what_cannot_be_made_is_refused(route, changes, fault):
    assert faults(post("sets", route, NESTED | changes)) == {fault}


@pytest.mark.parametrize(
    ("arrangement", "deflection", "loads", "rates", "lengths"), [("parallel", 15, 2, 2, 1), ("series", 30, 1, 0.5, 2)]
)
def test_two_like_springs_stray_as_one_does(arrangement, deflection, loads, rates, lengths):
    one = answer("compression", "tolerances", COMPRESSION | {"points": [{"deflection": 15}]})
    both = sets.tolerances(twins(arrangement, deflection))
    assert both["loads"][0]["worst_case"] == pytest.approx(loads * one["spread"]["loads"][0]["worst_case"])
    assert both["rate"]["root_sum_square"] == pytest.approx(rates * one["spread"]["rate"]["root_sum_square"])
    assert both["free_length"] == pytest.approx(lengths * one["tolerances"]["free_length"])


def test_the_price_is_the_sum_of_the_members():
    order = {"quantities": [100], "prices": {"wire_per_kg": 0, "setup": 50, "per_piece": 0.1}}
    body = NESTED | order | {"members": [{"spring": SPRING}, {"spring": INNER, "count": 2}], "arrangement": "parallel"}
    assert sets.quote(body)["quantities"] == [{"quantity": 100, "cost": {"total": 60 + 70, "each": 1.3}}]
    assert "100 1.3000 130.00" in pdf_text("sets", "quote?format=pdf", body)
    with_bought = body | {"members": [{"spring": SPRING}, BY_RATE]}
    assert sets.quote(with_bought)["quantities"][0]["cost"] is None
    assert "no price yet for: member 2." in pdf_text("sets", "quote?format=pdf", with_bought)


@pytest.mark.parametrize("arrangement", ["nested", "series"])
def test_a_member_with_no_free_length_has_its_papers_and_no_drawing(arrangement):
    members = [{"spring": SPRING | {"free_length": None}}, {"rate": 2}]
    body = {"arrangement": arrangement, "members": members, "points": [{"force": 30}]}
    for route in ("report", "datasheet", "quote?format=pdf"):
        assert "Member 1" in pdf_text("sets", route, body)
    assert sets.tolerances(body)["free_length"] is None
    assert faults(post("sets", "drawing", body)) == {("/members/0/spring/free_length", "missing")}
