import math

import pint
import pytest

from coilwright.core import units
from coilwright.core.quantities import _FACTORS, parse_quantity
from coilwright.core.result_fields import tidy

# Each kind's metric and US unit, as Pint spells them.
KINDS = {
    units.LENGTH: ("mm", "inch"),
    units.AREA: ("mm**2", "inch**2"),
    units.FORCE: ("N", "lbf"),
    units.STRESS: ("MPa", "psi"),
    units.TORQUE: ("N*mm", "lbf*inch"),
    units.ANGLE: ("deg", "deg"),
    units.RATE: ("N/mm", "lbf/inch"),
    units.TORSION_RATE: ("N*mm/deg", "lbf*inch/deg"),
    units.RATE_PER_TURN: ("N*mm/turn", "lbf*inch/turn"),
    units.RATE_PER_RADIAN: ("N*mm/rad", "lbf*inch/rad"),
    units.ENERGY: ("J", "inch*lbf"),
    units.MASS: ("g", "lb"),
    units.DENSITY: ("kg/m**3", "lb/inch**3"),
    units.TEMPERATURE: ("degC", "degF"),
    units.PER_DEGREE: ("1/delta_degC", "1/delta_degF"),
    units.STRESS_PER_FORCE: ("MPa/N", "psi/lbf"),
    units.STRESS_PER_TORQUE: ("MPa/(N*mm)", "psi/(lbf*inch)"),
    units.FREQUENCY: ("Hz", "Hz"),
    units.VELOCITY: ("m/s", "ft/s"),
}
# What people type, and what it means to Pint.
SPELLINGS = {
    units.LENGTH: {
        "mm": "mm millimetre millimetres millimeter millimeters",
        "cm": "cm centimetre centimetres centimeter centimeters",
        "m": "m metre metres meter meters",
        "inch": "in inch inches \" ″ ” ''",
        "foot": "ft foot feet",
        "thou": "mil mils thou",
        "micrometer": "um µm micron microns",
    },
    units.FORCE: {
        "N": "N newton newtons",
        "mN": "mN",
        "cN": "cN",
        "daN": "daN",
        "kN": "kN",
        "kgf": "kgf kp",
        "gf": "gf",
        "lbf": "lbf lb lbs pound pounds",
        "ozf": "ozf oz",
        "kip": "kip",
    },
    units.STRESS: {
        "Pa": "Pa N/m2",
        "kPa": "kPa",
        "MPa": "MPa N/mm² N/mm^2",
        "GPa": "GPa kN/mm2",
        "psi": "psi lbf/in²",
        "ksi": "ksi kpsi",
        "Mpsi": "Mpsi Msi",
        "kgf/mm**2": "kgf/mm2 kg/mm²",
    },
    units.TORQUE: {
        "N*m": "N*m Nm N·m N.m",
        "N*mm": "N*mm Nmm N-mm mNm",
        "N*cm": "Ncm",
        "lbf*inch": "lbf*in in-lb in·lbf lb-in",
        "lbf*foot": "ft-lb",
        "ozf*inch": "oz-in in-oz",
        "kgf*cm": "kgf*cm kg·cm",
    },
    units.ANGLE: {
        "deg": "deg degree degrees °",
        "rad": "rad radian radians",
        "turn": "turn turns rev revs revolution revolutions",
    },
    units.RATE: {"N/mm": "N/mm kN/m", "N/m": "N/m", "kgf/mm": "kgf/mm kg/mm", "lbf/inch": "lbf/in lb/in"},
    units.TORSION_RATE: {"lbf*inch/turn": "lbf*in/turn in-lb/rev", "N*m/rad": "Nm/rad", "N*mm/deg": "N·mm/° Nmm/deg"},
    units.MASS: {"g": "g", "kg": "kg", "lb": "lb lbs lbm", "oz": "oz"},
    units.DENSITY: {"kg/m**3": "kg/m³", "g/cm**3": "g/cm3 g/cc kg/dm³", "lb/inch**3": "lb/in^3", "lb/ft**3": "lb/ft3"},
    units.TEMPERATURE: {"degC": "C °C ℃ degC celsius", "degF": "F °F ºF degF fahrenheit", "K": "K kelvin"},
    units.FREQUENCY: {"Hz": "Hz /s cps cycles/s", "kHz": "kHz", "1/min": "rpm cpm /min cycles/min"},
    units.VELOCITY: {"m/s": "m/s m/sec", "mm/s": "mm/s", "km/hour": "km/h", "ft/s": "ft/s", "inch/min": "in/min"},
}


@pytest.fixture(scope="module")
def convert():
    registry = pint.UnitRegistry()
    return lambda value, unit, to: registry.Quantity(value, unit).to(to).magnitude


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_us_conversion_agrees_with_pint(convert, kind):
    metric, us = KINDS[kind]
    assert kind.to_metric(7.5, "us") == pytest.approx(convert(7.5, us, metric), rel=1e-12)
    assert kind.from_metric(7.5, "us") == pytest.approx(convert(7.5, metric, us), rel=1e-12)
    assert kind.to_metric(7.5, "metric") == kind.from_metric(7.5, "metric") == 7.5


@pytest.mark.parametrize("kind", SPELLINGS, ids=lambda kind: kind.name)
@pytest.mark.parametrize("system", units.SYSTEMS)
def test_typed_units_agree_with_pint(convert, kind, system):
    meanings = {typed: unit for unit, spellings in SPELLINGS[kind].items() for typed in spellings.split()}
    read = {typed: parse_quantity(f"7.5 {typed}", kind, system) for typed in meanings}
    expected = {typed: convert(7.5, unit, KINDS[kind][0]) for typed, unit in meanings.items()}
    assert read == pytest.approx(expected, rel=1e-12)


def test_every_kind_with_a_unit_is_compared():
    assert {kind for kind in vars(units).values() if isinstance(kind, units.Kind) and kind.metric} == KINDS.keys()
    assert {kind for kind in _FACTORS if kind.metric} == SPELLINGS.keys()


@pytest.mark.parametrize(
    ("kind", "value", "system", "text"),
    [
        (units.LENGTH, 50.8, "us", "2 in"),
        (units.TEMPERATURE, 100, "us", "212 °F"),
        (units.STRESS, 1727.83, "metric", "1728 MPa"),
        (units.CYCLES, 1e7, "metric", "10000000"),
        (units.FRACTION, 0.8, "metric", "80 %"),
        (units.LENGTH, math.inf, "metric", "unbounded"),
    ],
)
def test_values_are_shown_for_people(kind, value, system, text):
    assert kind.show(value, system) == text


@pytest.mark.parametrize("value", [1e-300, 1.234567891234e-9, 0.1, 123456.789, 9.87654321e15, -2.5])
def test_tidying_keeps_eleven_figures(value):
    assert tidy(value) == pytest.approx(value, rel=1e-11, abs=0)


def test_nan_is_never_exported_as_null():
    with pytest.raises(ValueError, match="NaN"):
        tidy(math.nan)
