"""A mass that strikes a spring."""

import math

import numpy as np
import pytest

from tests.samples import SQUARE_WAHL
from tests.springs.shapes.chain import CONE, CYLINDER, DENSITY, Chain, G, shear_stress, turn_rate, wahl
from tests.support import analyze, assert_figures, codes, faults, post, warning

GRAVITY = 9.80665
RATE = turn_rate(3, 24) / 8
# Uncorrected MPa for each m/s.
WAVE = math.sqrt(2 * DENSITY * G * 1e6) / 1e6


def struck(spring, **impact):
    return analyze("compression", spring, impact=impact)


def peak(spring, **impact):
    return struck(spring, **impact)["results"]["impact"]


def test_sarkars_falling_weight():
    """Strength of Materials, problem 8.5: 150 N from 50 mm gives 184 mm, and 225 MPa uncorrected."""
    spring = CYLINDER | {"wire_diameter": 6, "mean_diameter": 50, "active_coils": 50, "free_length": 560}
    found = peak(spring, mass=150_000 / GRAVITY, drop_height=50)
    assert_figures(found, 2e-3, deflection=184, stress=225 * wahl(50 / 6))


def test_geres_mine_car_in_us_units():
    """Mechanics of Materials, problem 2.8-11: 3450 lb at 7 mph on 1120 lbf/in gives 11.0 in."""
    spring = {"units": "us", "material": "51crv4-bar", "wire_diameter": 1.75, "mean_diameter": 10, "rate": 1120}
    assert_figures(peak(spring, mass=3450, velocity=7 * 5280 / 3600), 2e-3, deflection=11.0)


def test_a_weight_set_down_at_once_doubles():
    assert_figures(peak(CYLINDER, mass="5 kg", drop_height=0), force=10 * GRAVITY, wave_stress=0)


def test_a_preload_shortens_the_stroke_and_adds_to_the_wave():
    assert_figures(
        peak(CYLINDER, mass="2 kg", velocity=1.5, preload=100),
        force=math.sqrt(100**2 + RATE * 2000 * 1.5**2),
        wave_stress=shear_stress(100, 3, 24) + wahl(8) * WAVE * 1.5,
    )


@pytest.mark.parametrize("spring", [CYLINDER, CONE])
def test_a_weight_that_the_preload_holds_moves_nothing(spring):
    assert_figures(peak(spring, mass="5 kg", drop_height=0, preload=60), force=60)
    assert_figures(peak(spring, mass="5 kg", velocity=0), force=0, safety_factor=None)


@pytest.mark.parametrize("preload", [0, 60])
@pytest.mark.parametrize("direction", ["horizontal", "vertical"])
def test_a_cone_stops_a_mass_where_its_motion_does(direction, preload):
    """Newton's second law, stepped through time."""
    chain, forces = Chain(CONE, links=300), np.linspace(0, 390, 800)
    deflections = [chain.deflection(force) for force in forces]
    kilograms, speed, place, tick = 2.0, 0.8, chain.deflection(preload), 5e-6
    weight = kilograms * GRAVITY * (direction == "vertical")
    while speed > 0:
        speed += (weight - np.interp(place, deflections, forces)) / kilograms * tick
        place += speed * 1000 * tick
    found = peak(CONE, mass="2 kg", velocity=0.8, preload=preload, direction=direction)
    assert_figures(found, 3e-3, deflection=float(place), force=float(np.interp(place, deflections, forces)))


@pytest.mark.parametrize("spring", [CYLINDER, CONE])
def test_a_spring_that_cannot_take_up_the_energy_fails(spring):
    joules = analyze("compression", spring, include=["curve"])["curve"][-1]["energy"]
    under, over = (struck(spring, mass="2 kg", velocity=math.sqrt(share * joules)) for share in (0.99, 1.01))
    assert "load_exceeds_solid" not in codes(under)
    assert (over["status"], warning(over, "load_exceeds_solid")["field"]) == ("fail", "/impact")
    assert over["results"]["impact"]["length"] == over["results"]["solid_length"]
    assert over["results"]["impact"]["safety_factor"] < 1


def test_with_no_free_length_the_room_to_stop_is_unverified():
    assert "unverified" in codes(struck(CYLINDER | {"free_length": None}, mass="1 kg", velocity=1))


@pytest.mark.parametrize(("field", "value"), [("velocity", 25), ("drop_height", 25**2 / 2 / GRAVITY * 1000)])
def test_a_light_fast_mass_fails_by_its_wave(field, value):
    found = struck(CYLINDER, mass=1, **{field: value})
    results, wave = found["results"], wahl(8) * WAVE * 25
    assert results["impact"]["stress"] < results["allowable_stress"] / 3
    assert warning(found, "stress_above_allowable")["field"] == f"/impact/{field}"
    assert_figures(results["impact"], wave_stress=wave, zone="overstressed")
    assert_figures(results, safety_factor=results["allowable_stress"] / wave)


@pytest.mark.parametrize(("spring", "least_index"), [(CYLINDER, 8), (CONE, 6)])
def test_repeated_blows_tire_the_wire_by_their_wave(spring, least_index):
    found = struck(spring | {"cycles": 1e7}, mass=0.5, velocity=16)
    assert_figures(found["results"]["fatigue"]["places"][0], maximum_stress=wahl(least_index) * WAVE * 16)
    assert "fatigue_life_short" in codes(found)
    assert "stress_above_allowable" not in codes(found)


def test_the_wave_is_worse_in_square_wire():
    """Saint-Venant's constants for a square are 0.141 for stiffness and 0.208 for stress. Coiling adds 0.5 %."""
    square = CYLINDER | {"wire_diameter": None, "wire_shape": "square", "wire_thickness": 3}
    expected = SQUARE_WAHL * WAVE * math.sqrt(1.005 * 0.141 / 2) / 0.208
    assert_figures(peak(square, mass=1, velocity=1), 3e-3, wave_stress=expected)


@pytest.mark.parametrize("spring", [CYLINDER, CONE])
@pytest.mark.parametrize("impact", [{"mass": "1 kg", "velocity": 1}, {"mass": 1, "velocity": 10}])
def test_a_hot_spring_must_take_the_blow_cold_too(spring, impact):
    hot, cold = (struck(spring | {"temperature": degrees}, **impact)["results"] for degrees in (120, None))
    assert hot["impact"]["deflection"] > cold["impact"]["deflection"]
    assert hot["safety_factor"] == pytest.approx(cold["safety_factor"])


@pytest.mark.parametrize(
    ("impact", "fault"),
    [
        ({"velocity": 1}, ("/impact/mass", "missing")),
        ({"mass": 1}, ("/impact/velocity", "missing")),
        ({"mass": 1, "velocity": 1, "drop_height": 1}, ("/impact/drop_height", "conflict")),
    ],
)
def test_an_unclear_blow_is_refused(impact, fault):
    assert faults(post("compression", "analyze", CYLINDER | {"impact": impact})) == {fault}
