"""The verdict on the lot that a maker delivers, from one part file."""

import io
import re
from statistics import NormalDist

import numpy as np
import pypdf
import pytest

from tests.support import analyze, answer, app_client, codes, faults, post, warning

SPRING = {"material": "music-wire", "wire_diameter": 2, "mean_diameter": 16, "active_coils": 8, "free_length": 50}
EUROPEAN = SPRING | {"material": "en-dh", "method": "en13906", "active_coils": 8.5, "free_length": 55}
HOOKED = {"method": "en13906", "material": "1.4310", "wire_diameter": 1.6, "outer_diameter": 14, "body_coils": 20}
HOOKED |= {"initial_tension": 7, "points": [{"force": 72}]}
LEGGED = {"material": "music-wire", "wire_diameter": 2, "mean_diameter": 16, "body_coils": 6, "shaft_diameter": 11}
SPRINGS = {"compression": SPRING, "extension": HOOKED | {"method": "handbook"}, "torsion": LEGGED}
PART = {"standard": "en", "grade": 3, "quantities": [500], "scrap_fraction": 0.04, "$schema": "spring.json"}
PART |= {"prices": {"wire_per_kg": 9, "setup": 100}, "metadata": {"plm_id": 4711, "note": "=1"}, "checked_by": "QA"}


@pytest.mark.parametrize("family", SPRINGS)
@pytest.mark.parametrize("temperature", [None, 110])
def test_ordered_loads_are_judged_as_those_loads_alone_would_be(family, temperature):
    load, position = ("torque", "angle") if family == "torsion" else ("force", "deflection")
    spring = SPRINGS[family] | {"cycles": 1e6, "temperature": temperature}
    nominal = analyze(family, spring, points=[{position: 7}, {position: 22}])
    low, high = (point[load] * factor for point, factor in zip(nominal["points"], (0.93, 1.08), strict=True))
    reached = analyze(family, spring, points=[{load: low}, {load: high}])["points"]
    expected = analyze(family, spring, points=[{position: point[position]} for point in reached])["results"]
    found = analyze(family, spring, points=[{position: 7, load: low}, {position: 22, load: high}])
    assert found["results"]["safety_factor"] == pytest.approx(expected["safety_factor"])
    assert found["results"]["fatigue"]["safety_factor"] == pytest.approx(expected["fatigue"]["safety_factor"])
    assert found["points"][1]["ordered_stress"] == pytest.approx(reached[1]["stress"])
    assert expected["safety_factor"] < nominal["results"]["safety_factor"]


def test_an_ordered_load_alone_can_overstress_the_spring():
    safe = analyze("compression", SPRING, free_length=70)["results"]
    point = {
        "deflection": 0.97 * safe["max_safe_deflection"],
        "force": 1.04 * safe["rate"] * safe["max_safe_deflection"],
    }
    found = analyze("compression", SPRING, free_length=70, points=[point])
    assert (found["status"], "stated load" in warning(found, "stress_above_allowable")["message"]) == ("fail", True)


def test_a_load_at_the_edge_of_its_window_costs_yield():
    study = answer("compression", "tolerances", EUROPEAN | {"points": [{"force": 103.5, "length": 35}]})
    lot = NormalDist(93.64, 7.99 / 3)
    assert study["lot_yield"]["overall"] == pytest.approx(lot.cdf(113.85) - lot.cdf(93.15), rel=0.003)
    assert study["lot_yield"]["points"][0]["cpk"] == pytest.approx(0.49 / 7.99, rel=0.02)
    assert (study["status"], "load_off_target" in codes(study)) == ("warning", True)


def test_the_overall_yield_agrees_with_a_simulated_lot():
    points = [{"force": 47, "length": 45, "tolerance": 4}, {"force": 92, "length": 35, "tolerance": 5}, {"length": 50}]
    study, rng = answer("compression", "tolerances", EUROPEAN | {"points": points}), np.random.default_rng(1)
    errors, is_kept = rng.normal(size=(3, 400_000)), True
    for load, spread in zip(study["lot_yield"]["points"][:2], study["spread"]["loads"], strict=False):
        effects = np.array(
            [each["effect"] for each in sorted(spread["contributions"], key=lambda each: each["source"])]
        )
        loads = load["nominal"] + load["standard_deviation"] * effects @ errors / np.linalg.norm(effects)
        is_kept &= (load["minimum"] < loads) & (loads < load["maximum"])
    assert study["lot_yield"]["overall"] == pytest.approx(is_kept.mean(), abs=0.003)
    assert study["lot_yield"]["points"][2] is None


@pytest.mark.parametrize(
    ("points", "code"),
    [([{"force": 94, "length": 35, "tolerance": "9 %"}], "lot_yield_low"), ([{"force": 94}], "unverified")],
)
def test_a_yield_that_is_asked_for_is_checked_or_unverified(points, code):
    assert (
        warning(analyze("compression", EUROPEAN, points=points, min_lot_yield=0.9999), code)["field"]
        == "/min_lot_yield"
    )


def test_designs_keep_the_yield_that_is_asked_for():
    need = {"points": [{"force": 100, "deflection": 20, "tolerance": "12 %"}], "min_lot_yield": 0.999, "coil_step": 1}
    designs = answer("compression", "design", need)["designs"]
    assert designs
    assert all(answer("compression", "tolerances", each["spring"])["lot_yield"]["overall"] >= 0.999 for each in designs)


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "ok"),
        ({"cycles": 1000}, "fail"),
        ({"bend_radius": 3.2}, "fail"),
        ({"hook_radius": 7}, "fail"),
        ({"method": "handbook"}, "fail"),
    ],
)
def test_en13906_judges_only_a_plain_static_extension_spring_on_its_body(changes, status):
    found = analyze("extension", HOOKED, **changes)
    assert (found["status"], "hook_stress_high" in codes(found)) == (status, status == "ok")


def test_assumed_seats_are_named_only_where_they_decide():
    def is_named(**changes):
        found = analyze(
            "compression", SPRING | {"active_coils": 11, "free_length": 63, "points": [{"deflection": 29}]}, **changes
        )
        return "/end_support" in [each["field"] for each in found["warnings"]]

    assert is_named()
    assert not is_named(end_support="fixed_fixed")
    assert not is_named(bore_diameter=19.5)
    assert not is_named(points=[{"deflection": 5}])


@pytest.mark.parametrize(("counts", "status"), [((1, 3), "fail"), ((3, 3), "ok"), ((2, 3), "fail")])
def test_nested_springs_that_stand_side_by_side_need_the_room(counts, status):
    sizes = ((4, 32, 5, 50, "right"), (2.5, 21, 7.5, 48, "left"))
    names = ("wire_diameter", "outer_diameter", "active_coils", "free_length", "hand")
    members = [
        {"count": count, "spring": {"material": "chrome-silicon", **dict(zip(names, each, strict=True))}}
        for count, each in zip(counts, sizes, strict=True)
    ]
    found = answer("sets", "analyze", {"arrangement": "nested", "members": members, "points": [{"length": 38}]})
    assert ("nested_interference" in codes(found)) == (status == "fail")


def test_an_acceptance_with_a_field_leaves_the_twin_and_is_printed():
    accept = [{"code": "unverified", "field": "/material", "reason": "Rig test 17 ran.", "by": "Design office"}]
    spring = LEGGED | {
        "material": "titanium",
        "cycles": 1e6,
        "temperature": 120,
        "points": [{"torque": 200}],
        "accept": accept,
    }
    found = {each["field"]: each for each in analyze("torsion", spring)["warnings"] if each["code"] == "unverified"}
    assert (found["/material"]["by"], found["/temperature"]["accepted"]) == ("Design office", False)
    for audience in ("designer", "maker"):
        assert "Accepted by Design office: Rig test 17" in sheet_text("torsion", spring, audience)


def sheet_text(family, spring, audience="designer"):
    pdf = app_client().post(f"/v1/{family}/datasheet?audience={audience}", json=spring).data
    return " ".join(pypdf.PdfReader(io.BytesIO(pdf)).pages[0].extract_text().split())


def test_a_set_accepts_a_members_warning_by_its_pointer_in_the_set():
    members = [{"spring": SPRING | {"temperature": 150}}] * 2
    accept = [{"code": "temperature_above_limit", "field": "/members/1/spring/temperature"}]
    found = answer("sets", "analyze", {"arrangement": "parallel", "members": members, "accept": accept})
    assert [each["accepted"] for each in found["warnings"] if each["code"] == "temperature_above_limit"] == [
        False,
        True,
    ]


@pytest.mark.parametrize("family", SPRINGS)
def test_one_part_file_passes_through_every_route_with_one_status(family):
    part = SPRINGS[family] | PART | {"family": family, "bore_diameter": 18.55}
    answers = [answer(family, route, part) for route in ("analyze", "tolerances", "quote")]
    answers.append(answer(family, "batch", {"items": [part]})["items"][0]["analysis"])
    assert len({each["status"] for each in answers}) == 1
    assert all(each["metadata"] == PART["metadata"] for each in answers)
    assert {post(family, route, part).status_code for route in ("chart", "drawing", "datasheet", "model")} == {200}
    assert "Checked by: QA" in sheet_text(family, part)


def test_a_design_hands_the_part_file_on():
    need = {"points": [{"force": 50, "deflection": 15}], "material": "zinc plated music wire", "family": "compression"}
    accept = [{"code": "unverified", "field": "/cycles", "by": "QA"}]
    spring = answer("compression", "design", need | PART | {"accept": accept})["designs"][0]["spring"]
    assert (spring["metadata"], spring["grade"], spring["accept"]) == (PART["metadata"], 3, accept)
    quote = answer("compression", "quote", spring)
    assert quote["quantities"][0]["cost"]["total"] > 100
    assert any("hydrogen" in each["reason"] for each in quote["operations"])


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"family": "torsion"}, ("/family", "conflict")),
        ({"metadata": {"a": [1]}}, ("/metadata", "wrong_type")),
        ({"metadata": {"a": "\ud800"}}, ("/metadata", "wrong_type")),
        ({"quantities": ["5.000"]}, ("/quantities/0", "ambiguous_number")),
        ({"quantites": [5]}, ("/quantites", "unknown_field")),
        ({"accept": [{"code": "buckling"}]}, ("/accept/0/code", "conflict")),
    ],
)
def test_a_faulty_part_file_is_refused(changes, fault):
    assert list(faults(post("compression", "analyze", SPRING | changes))) == [fault]


def test_the_sheet_says_which_stress_it_shows_and_what_happened_at_solid():
    text = sheet_text("compression", SPRING | {"cycles": 3e8, "points": [{"force": 20}, {"force": 400}]})
    assert ("Corrected" in text, "past solid" in text, "static" in text) == (True, True, False)
    assert "Uncorrected" in sheet_text("compression", EUROPEAN | {"points": [{"force": 20}]})


def row_of(header, cell, query=""):
    table = f"Material,d (mm),D (mm),n,L0 (mm),F1 (N),{header}\nmusic wire,2,16,8,49,50,{cell}\n"
    return app_client().post(f"/v1/compression/batch?{query}", data=table.encode()).json["items"][0]


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Endurance reqd", "10 million"),
        ("Umgebungstemperatur am Einbauort", "180"),
        ("Near exhaust", "180 °C"),
        ("Valve stroke", "12"),
        ("F2 max (N)", "200"),
        ("Load 2 min (N)", "60"),
        ("F1 max", "70"),
        ("Load per mm (N)", "5"),
        ("Life", "min. 10M"),
        ("Life", "infinite"),
        ("Stroke", "approx. 22"),
        ("Temp range", "max 250"),
        ("Betriebstemp.", "250"),
        ("Fatigue", "10M cycles"),
        ("Thrust at full lift (N)", "120"),
        ("Works at (lb)", "30"),
    ],
)
def test_a_condition_in_an_unread_column_is_unverified_until_it_is_ignored(header, cell):
    assert warning(row_of(header, cell)["analysis"], "unverified")["field"] == "/columns/G"
    assert row_of(header, cell, "operation=quote")["quote"]["status"] == "warning"
    for query in (f"map_column={header}:ignore", "accept=unverified"):
        assert row_of(header, cell, query)["analysis"]["status"] == "ok"


@pytest.mark.parametrize("header", ["Rated life", "Suggested max load (N)", "Stress relief temp", "Cycle time (s)"])
def test_a_rating_or_a_process_figure_is_no_condition(header):
    assert row_of(header, "120")["analysis"]["status"] == "ok"


@pytest.mark.parametrize(
    ("header", "cell", "points"), [("F2 (kgf)", "5.1", 1), ("Thrust (lbf)", "11", 1), ("F2 (kgf)", "8", 2)]
)
def test_one_load_in_two_units_is_one_point(header, cell, points):
    found = row_of(header, cell)["analysis"]
    assert (len(found["points"]), found["status"]) == (points, "ok")


def test_a_quantity_with_a_thousands_mark_is_questioned_in_a_table_too():
    assert row_of("quantities", "5.000", "operation=quote")["problem"]["errors"][0]["code"] == "ambiguous_number"


@pytest.mark.parametrize("point", [{"length": 31, "force": 101}, {"length": 31, "force": 92}])
def test_a_set_of_one_has_the_verdict_of_its_spring(point):
    service = {"cycles": 1e7, "min_safety_factor": 1, "points": [point]}
    in_set = answer("sets", "analyze", {"arrangement": "parallel", "members": [{"spring": SPRING}], **service})
    alone = analyze("compression", SPRING | service)
    assert (in_set["status"], codes(in_set)) == (alone["status"], codes(alone))


def test_a_load_and_its_own_position_are_no_cycle():
    found = analyze("compression", SPRING, cycles=1e7, points=[{"force": 100}, {"length": 29.4}])
    assert warning(found, "unverified")["field"] == "/points"


def test_a_stack_says_that_its_ends_were_assumed():
    members = [{"spring": SPRING | {"free_length": 40}, "count": 2}]
    found = answer("sets", "analyze", {"arrangement": "series", "points": [{"force": 60}], "members": members})
    assert warning(found, "value_assumed")["field"] == "/end_support"


@pytest.mark.parametrize(
    ("changes", "operations"),
    [
        ({"finish": "Zinc plate per ASTM B633, lead-free"}, {"finish", "hydrogen_bake"}),
        ({"finish": "burr free", "material": "zinc plated music wire"}, {"finish", "hydrogen_bake"}),
        ({"finish": "zinc phosphate and oil"}, {"finish"}),
        ({"material": "unplated music wire"}, set()),
    ],
)
def test_plating_is_found_in_a_longer_callout(changes, operations):
    found = {each["name"] for each in answer("compression", "quote", SPRING | changes)["operations"]}
    assert found & {"finish", "hydrogen_bake"} == operations


def test_a_design_is_unverified_beside_an_unread_life():
    table = "Material,F1,L1,F2,L2,Endurance reqd\nmusic wire,50,40,100,30,1e7\n"
    assert app_client().post("/v1/compression/batch?operation=design", data=table).json["summary"]["warning"] == 1


def test_a_slip_in_one_of_two_twin_loads_is_that_rows_problem():
    table = "Material,d,OD,n,L0,cycles,Peak force (kgf),Peak force (N)\n" + "".join(
        f"music wire,2,18,8,50,1e7,{each},100\n" for each in (10.2, 1.02)
    )
    first, second = app_client().post("/v1/compression/batch", data=table).json["items"]
    assert (first["analysis"]["status"], second["problem"]["errors"][0]["code"]) == ("fail", "conflict")


@pytest.mark.parametrize(("inner_hand", "expected"), [(None, ["right", "left"]), ("right", ["left", "right"])])
def test_the_sheets_of_a_nested_set_order_opposite_hands(inner_hand, expected):
    outer = SPRING | {"wire_diameter": 2.5, "mean_diameter": 21.5, "active_coils": 6}
    inner = SPRING | {"wire_diameter": 1.6, "mean_diameter": 13.4, "free_length": 48, "hand": inner_hand}
    body = {"arrangement": "nested", "members": [{"spring": outer}, {"spring": inner}], "points": [{"length": 38}]}
    pages = pypdf.PdfReader(io.BytesIO(app_client().post("/v1/sets/datasheet", json=body).data)).pages
    assert re.findall(r"Hand:\s+(\w+)", " ".join(page.extract_text() for page in pages))[-2:] == expected


def test_a_price_for_the_piece_does_not_cover_plating():
    order = SPRING | {"finish": "zinc plated", "prices": {"wire_per_kg": 9, "per_piece": 0.06}}
    (note,) = (
        each for each in answer("compression", "quote", order)["warnings"] if each["field"].startswith("/prices")
    )
    assert ("finish" in note["message"], "coiling" in note["message"]) == (True, False)


def test_a_set_with_no_known_solid_length_passes_no_check_on_it():
    body = {"arrangement": "parallel", "members": [{"rate": 20, "free_length": 50}], "points": [{"length": 1}]}
    found = answer("sets", "analyze", body | {"include": ["checks"]})
    assert "load_exceeds_solid" not in {each["code"] for each in found["checks"]}


def test_a_stored_answer_without_figures_is_not_called_the_same():
    body = {"before": {"request": SPRING, "status": "ok"}, "after": SPRING | {"active_coils": 9}}
    assert list(faults(post("compression", "compare", body))) == [("/before/results", "missing")]
