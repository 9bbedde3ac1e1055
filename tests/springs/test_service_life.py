"""Heat, load loss, duty cycles and the caller's own Goodman lines."""

import math
import random

import pytest

from tests.support import analyze, answer, app_client, codes, faults, post, warning

COIL = {"material": "music-wire", "wire_diameter": 2, "mean_diameter": 16}
SPRING = COIL | {"active_coils": 8, "free_length": 56, "accept": ["solid_stress_above_allowable"]}
CONE = SPRING | {"mean_diameter": None, "shape": "conical", "large_mean_diameter": 18, "small_mean_diameter": 12}
# Each with the name of its load, and about the most that it can carry.
SPRINGS = [
    ("compression", SPRING, "force", 135),
    ("compression", CONE, "force", 110),
    ("extension", COIL | {"body_coils": 15, "initial_tension": 10}, "force", 110),
    ("torsion", COIL | {"body_coils": 6, "leg_length_1": 20, "leg_length_2": 20, "leg_bend_radius": 4}, "torque", 950),
]
LINES = [
    {"cycles": 1e6, "points": [{"lower": 0, "upper": 800}, {"lower": 600, "upper": 1100}]},
    {"cycles": 1e7, "points": [{"lower": 0, "upper": 700}, {"lower": 600, "upper": 1050}]},
]
GRID = [
    {"temperature": heat, "stress": stress, "hours": hours, "loss": 0.01 * by_heat * by_stress * by_time}
    for heat, by_heat in ((150, 1), (250, 3))
    for stress, by_stress in ((400, 1), (800, 4))
    for hours, by_time in ((48, 1), (4800, 2))
]
RELAXING = SPRING | {
    "material": {"base": "chrome-silicon", "relaxation": GRID},
    "temperature": 200,
    "service_hours": 480,
}
STRESS_PER_NEWTON = (31 / 28 + 0.615 / 8) * 8 * 16 / (math.pi * 8)
RANK = {"ok": 0, "warning": 1, "fail": 2}


def block(low, high, cycles, load="force"):
    return {"low": {load: low}, "high": {load: high}, "cycles": cycles}


def fatigue(family, spring, **changes):
    return analyze(family, spring, **changes)["results"]["fatigue"]


def test_the_hot_allowable_falls_from_the_static_one_through_the_table():
    spring = SPRING | {"material": "chrome-silicon", "points": [{"force": 100}]}
    static = analyze("compression", spring)["results"]["allowable_stress"]
    for temperature, expected in ((80, None), (142, (static + 448) / 2), (204, 448)):
        found = analyze("compression", spring, temperature=temperature, preset=True)
        assert found["results"]["hot_allowable_stress"] == pytest.approx(expected)
    assert (found["status"], warning(found, "stress_high_for_temperature")["limit"]) == ("warning", pytest.approx(448))


@pytest.mark.parametrize(("family", "spring", "load", "most"), SPRINGS)
def test_every_family_is_warned_in_heat_and_gets_a_remedy(family, spring, load, most):
    spring = spring | {"material": "302", "initial_tension" if family == "extension" else "hand": None}
    factor = analyze(family, spring, points=[{load: most / 2}])["results"]["safety_factor"]
    found = analyze(family, spring, temperature=280, points=[{load: most / 2 * factor / 1.2}], include=["remedies"])
    assert "stress_high_for_temperature" in codes(found) & {each["code"] for each in found["remedies"]}


def test_materials_are_ranked_by_the_stress_that_they_hold_in_heat():
    listed = app_client().get("/v1/materials?temperature=230").json["materials"]
    stresses = [each["hot_allowable_stress"] for each in listed if not each["id"].endswith("-bar")]
    assert stresses == sorted(stresses, reverse=True)
    assert len(set(stresses)) > 3


def test_load_loss_is_linear_in_stress_and_temperature_and_in_the_logarithm_of_time():
    found = analyze(
        "compression", RELAXING, points=[{"force": 600 / STRESS_PER_NEWTON}, {"force": 20}], max_load_loss="5 %"
    )
    assert [point["load_loss"] for point in found["points"]] == [pytest.approx(0.01 * 2 * 2.5 * 1.5), None]
    assert (warning(found, "requirement_not_met")["field"], warning(found, "unverified")["field"]) == (
        "/points/0",
        "/points/1",
    )
    assert "stress_high_for_temperature" not in codes(found)


def test_a_required_load_must_still_be_met_after_service():
    nominal = analyze("compression", RELAXING, points=[{"length": 34}])["points"][0]["force"]
    statuses = [
        analyze(
            "compression", RELAXING, points=[{"length": 34, "force": nominal, "tolerance": "10 %"}], service_hours=hours
        )["status"]
        for hours in (48, 4800)
    ]
    assert statuses == ["ok", "fail"]


def test_miners_sum_by_hand():
    found = analyze("compression", SPRING, load_spectrum=[block(0, 115, 2e4), block(40, 90, 9e6)])
    strength = found["material"]["tensile_strength"]
    ultimate, low, high = 0.67 * strength, 40 * STRESS_PER_NEWTON, 90 * STRESS_PER_NEWTON
    shares = (115 * STRESS_PER_NEWTON / strength, ultimate * (high - low) / (ultimate - low) / strength)
    lives = [1e5 * 10 ** ((0.36 - share) / 0.03) for share in shares]  # The life table loses 0.03 in each decade.
    blocks = found["results"]["fatigue"]["blocks"]
    assert [each["life_cycles"] for each in blocks] == pytest.approx(lives, rel=1e-5)
    assert found["results"]["fatigue"]["damage"] == pytest.approx(2e4 / lives[0] + 9e6 / lives[1], rel=1e-5)
    assert found["points"] == []


def test_blocks_under_the_endurance_limit_do_no_damage():
    assert fatigue("compression", SPRING, load_spectrum=[block(40, 90, 1e9), block(0, 60, 1e9)])["damage"] == 0


def test_a_history_is_counted_as_in_astm_e1049():
    history = {"quantity": "force", "values": [50, 80, 40, "120 N", 60, 100, 30, 110, 50], "repeats": 1e6}
    by_hand = [block(*each, 1e6) for each in ((30, 120), (40, 110), (60, 100), (50, 80))]
    assert fatigue("compression", SPRING, load_history=history)["damage"] == pytest.approx(
        fatigue("compression", SPRING, load_spectrum=by_hand)["damage"]
    )


def test_the_extremes_get_the_checks_of_a_point_under_their_own_pointer():
    found = analyze("compression", SPRING, load_spectrum=[block(10, 20, 10), block(0, 400, 1)])
    assert warning(found, "load_exceeds_solid")["field"] == "/load_spectrum/1/high"


@pytest.mark.parametrize(("family", "spring", "load", "most"), SPRINGS)
def test_one_block_is_plain_cycles_and_splitting_it_changes_nothing(family, spring, load, most):
    rng = random.Random(most)
    for _ in range(25):
        low, high = sorted(rng.uniform(0.12, 1) * most for _ in range(2))
        cycles, method = 10 ** rng.uniform(2, 8), rng.choice(["handbook", "en13906"])
        material = rng.choice(["music-wire", "en-dh", "302", {"base": "music-wire", "goodman_lines": LINES}])
        own = spring | {"method": method, "material": material, "shot_peened": rng.random() < 0.5}
        plain = analyze(family, own, cycles=cycles, points=[{load: low}, {load: high}])
        whole = analyze(family, own, load_spectrum=[block(low, high, cycles, load)])
        split = fatigue(family, own, load_spectrum=[block(low, high, cycles * share, load) for share in (0.3, 0.7)])
        assert whole["status"] == plain["status"], (own, low, high, cycles)
        assert split["damage"] == pytest.approx(whole["results"]["fatigue"]["damage"])
        if plain["status"] != "fail" and cycles > 1e4:
            factors = [min(each["results"]["fatigue"]["safety_factor"], 50) for each in (whole, plain)]
            assert factors[0] == pytest.approx(factors[1], rel=1e-5), (own, low, high, cycles)


@pytest.mark.parametrize(("family", "spring", "load", "most"), SPRINGS)
def test_more_heat_load_or_cycles_never_improves_a_verdict(family, spring, load, most):
    rng = random.Random(most)

    def rank(method, strokes, scale=1.0, repeats=1.0, temperature=90):
        blocks = [block(0.15 * most, high * scale, cycles * repeats, load) for high, cycles in strokes]
        return RANK[
            analyze(family, spring, method=method, material="302", load_spectrum=blocks, temperature=temperature)[
                "status"
            ]
        ]

    for _ in range(12):
        duty = (
            rng.choice(["handbook", "shigley", "en13906"]),
            [(rng.uniform(0.3, 0.8) * most, 10 ** rng.uniform(3, 6.5)) for _ in range(3)],
        )
        assert rank(*duty) <= min(rank(*duty, scale=1.1), rank(*duty, repeats=5), rank(*duty, temperature=200)), duty


def test_each_member_of_a_set_has_its_own_damage():
    members = [{"spring": SPRING}, {"spring": SPRING | {"active_coils": 10, "free_length": 62}}]
    found = answer(
        "sets", "analyze", {"arrangement": "series", "members": members, "load_spectrum": [block(31, 123, 1e6)]}
    )
    alone = fatigue("compression", SPRING, load_spectrum=[block(31, 123, 1e6)])["damage"]
    assert [each["analysis"]["results"]["fatigue"]["damage"] for each in found["members"]] == pytest.approx([alone] * 2)
    assert found["status"] == "fail"


@pytest.mark.parametrize(
    ("family", "need"),
    [
        ("compression", {"load_spectrum": [block(40, 60 + 3 * step, 1e7 / 2**step) for step in range(20)]}),
        (
            "compression",
            {
                "shape": "conical",
                "load_spectrum": [{"low": {"deflection": 5}, "high": {"deflection": 20}, "cycles": 1e6}],
            },
        ),
        (
            "extension",
            {
                "load_history": {
                    "quantity": "force",
                    "values": [50 + (step * 37) % 53 + step / 99 for step in range(900)],
                    "repeats": 1e3,
                }
            },
        ),
        ("compression", {"cycles": 5e6, "materials": ["302", {"base": "music-wire", "goodman_lines": LINES}]}),
        (
            "compression",
            {key: RELAXING[key] for key in ("material", "temperature", "service_hours")} | {"max_load_loss": 0.05},
        ),
    ],
)
def test_designs_hold_in_the_service_that_is_asked(family, need):
    designs = answer(family, "design", {"points": [{"force": 100, "deflection": 20}], "max_results": 2} | need)[
        "designs"
    ]
    assert [analyze(family, each["spring"])["status"] for each in designs] == ["ok", "ok"]


@pytest.mark.parametrize(("cycles", "allowed"), [(1e5, 800), (1e6, 800), (10**6.5, 750), (1e7, 700)])
def test_own_lines_are_interpolated_in_the_logarithm_of_the_cycles(cycles, allowed):
    found = fatigue(
        "compression", SPRING, material={"base": "302", "goodman_lines": LINES}, cycles=cycles, points=[{"force": 80}]
    )
    assert (found["criterion"], found["safety_factor"]) == (
        "goodman_lines",
        pytest.approx(allowed / 80 / STRESS_PER_NEWTON),
    )


def test_a_life_beyond_own_lines_is_unverified():
    found = analyze(
        "compression",
        SPRING,
        material={"base": "music-wire", "goodman_lines": LINES[:1]},
        cycles=1e7,
        points=[{"force": 60}],
    )
    assert warning(found, "unverified")["field"] == "/cycles"


def test_en13906_derives_a_short_life_between_the_static_limit_and_its_chart():
    spring = SPRING | {"method": "en13906", "material": "en-dh", "points": [{"force": 100}]}
    found, stress = analyze("compression", spring, cycles=1e5), 100 * (8.5 / 7.25) * 16 / math.pi
    halfway = (0.5 * found["material"]["tensile_strength"] + 455) / 2  # The chart allows 455 MPa from zero at 2 mm.
    assert found["results"]["fatigue"]["safety_factor"] == pytest.approx(
        min(halfway, 0.36 * found["material"]["tensile_strength"]) / stress
    )
    assert any("derived" in each["message"] for each in found["warnings"])


def test_316_does_not_gain_on_302_beyond_its_data():
    def strength(grade, size):
        return app_client().get(f"/v1/materials/{grade}?wire_diameter={size}").json["tensile_strength"]

    assert strength("316", 8) / strength("302", 8) <= strength("316", 6) / strength("302", 6) * (1 + 1e-9)


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"material": {"base": "302", "relaxation": GRID[1:]}}, ("/material/relaxation", "missing")),
        (
            {"material": {"base": "302", "goodman_lines": [LINES[0] | {"cycles": 1e8}, LINES[1]]}},
            ("/material/goodman_lines", "conflict"),
        ),
        ({"load_history": {"quantity": "force", "values": [5]}}, ("/load_history/values", "missing")),
        ({"load_history": {"quantity": "force", "values": [5, "2 mm"]}}, ("/load_history/values/1", "wrong_unit")),
        ({"load_spectrum": [block(1, 2, 10)], "cycles": 10}, ("/cycles", "conflict")),
        ({"load_spectrum": [block(1, 2, 10) | {"low": {}}]}, ("/load_spectrum/0/low", "missing")),
        ({"load_spectrum": [block(30, 30, 10, "length")], "free_length": None}, ("/load_spectrum/0/low", "missing")),
        ({"max_load_loss": 0.05}, ("/service_hours", "missing")),
    ],
)
def test_bad_service_data_name_their_field(changes, fault):
    assert list(faults(post("compression", "analyze", SPRING | changes))) == [fault]


def test_a_long_history_may_have_all_its_digits():
    rng = random.Random(1)
    history = {"quantity": "force", "values": [rng.uniform(30, 110) for _ in range(20_000)], "repeats": 10}
    found = fatigue("compression", SPRING, load_history=history)
    assert sum(each["damage"] for each in found["blocks"]) == pytest.approx(found["damage"])
    assert sum(each["cycles"] for each in found["blocks"]) == pytest.approx(10 * 20_000 / 3, rel=0.03)


def test_a_match_must_last_the_spectrum():
    need = {"items": [COIL | {"active_coils": 8, "free_length": 50}], "points": [{"force": 48, "length": 40}]}
    counts = [
        len(answer("compression", "match", need | {"load_spectrum": [block(48, length, 1e7, "length")]})["matches"])
        for length in (35, 27)
    ]
    assert counts == [1, 0]


def test_a_rows_own_spectrum_displaces_a_default_life():
    body = {"defaults": {"cycles": 1e5}, "items": [SPRING | {"load_spectrum": [block(10, 50, 1e6)]}]}
    assert answer("compression", "batch", body)["summary"]["ok"] == 1


def test_hooks_keep_their_hot_allowable_beside_relaxation_data():
    hooked = {"wire_diameter": 1.6, "outer_diameter": 12, "body_coils": 18, "points": [{"force": 75}]}
    found = analyze("extension", hooked, material=RELAXING["material"], temperature=200, service_hours=480)
    assert "hook" in warning(found, "stress_high_for_temperature")["message"]
