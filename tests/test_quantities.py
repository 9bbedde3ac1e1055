import pytest

from coilwright.core import units
from coilwright.core.errors import InvalidInputError
from coilwright.core.quantities import parse_quantity


def refusal(text, kind=units.LENGTH):
    with pytest.raises(InvalidInputError) as caught:
        parse_quantity(text, kind, "metric")
    (fault,) = caught.value.faults
    return fault


@pytest.mark.parametrize(
    ("text", "millimetres"),
    [
        ("0.08 in", 2.032),
        (".5in", 12.7),
        ("1/16 in", 1.5875),
        ("1 1/2 in", 38.1),
        ("1-1/2 in", 38.1),
        ('1½"', 38.1),
        ("1,5 mm", 1.5),
        ("0,125 mm", 0.125),
        ("1.500 mm", 1.5),
        ("1,500.5 mm", 1500.5),
        ("1.500,5 mm", 1500.5),
        ("1 500 mm", 1500),
        ("1,500,000 um", 1500),
        ("1.5e-3 m", 1.5),
        ("  12\u00a0MM ", 12),
        ("−3 mm", -3),
    ],
)
def test_numbers_are_read_as_people_write_them(text, millimetres):
    assert parse_quantity(text, units.LENGTH, "us") == pytest.approx(millimetres)


def test_text_without_a_unit_is_in_the_request_units():
    assert parse_quantity("2", units.LENGTH, "metric") == 2
    assert parse_quantity("2", units.LENGTH, "us") == 50.8


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [("80 %", units.FRACTION, 0.8), ("7.5 turns", units.COILS, 7.5), ("2 million cycles", units.CYCLES, 2e6)],
)
def test_pure_numbers_take_their_own_words(text, kind, value):
    assert parse_quantity(text, kind, "metric") == pytest.approx(value)


# 1 kgf is 9.80665 N and 1 lbf is 4.448222 N; 1 lbf·in is 112.9848 N·mm (NIST SP 811).
@pytest.mark.parametrize(
    ("texts", "kind", "value"),
    [
        ("2 kg|2000 g|2 Kgs.|2000 grams|2 kilogram-force", units.FORCE, 19.6133),
        ("1#|1 pound-force|16 ounces|1 lbs.", units.FORCE, 4.448222),
        ("5 g/mm|5 grams per millimetre|50 gf/cm", units.RATE, 0.04903325),
        ('1 lbs/"|1 #/in|1 ppi|1 lbs./inch', units.RATE, 0.1751268),
        ("360 IPPT|360 in-lbs per turn|360 in.-lb./360°|1 inch pounds per degree", units.TORSION_RATE, 112.9848),
        ("1 Nmm/Grad|360 N·mm/tour|360 Nmm pro Umdrehung", units.TORSION_RATE, 1),
        ("1 kg·cm|1000 g-cm|1 cmkg", units.TORQUE, 98.0665),
        ("1000 lb/sq in|1000 pounds per square inch", units.STRESS, 6.894757),
        ("Ø25.4|⌀ 25,4 mm|1 Zoll|1″", units.LENGTH, 25.4),
        ("212 degrees F|100 Grad Celsius", units.TEMPERATURE, 100),
    ],
)
def test_units_are_read_as_the_trades_spell_them(texts, kind, value):
    for text in texts.split("|"):
        assert parse_quantity(text, kind, "metric") == pytest.approx(value, rel=1e-6), text


def test_a_number_that_reads_two_ways_is_refused_with_both():
    fault = refusal("1,500 mm")
    assert fault.code == "ambiguous_number"
    assert "as 1500 or as 1.5." in fault.detail


def test_a_point_may_group_thousands_of_cycles():
    with pytest.raises(InvalidInputError, match=r"as 100000 or as 100\."):
        parse_quantity("100.000", units.CYCLES, "metric")
    assert parse_quantity("1.250 million", units.CYCLES, "metric") == 1_250_000


def test_a_unit_of_the_wrong_kind_is_named():
    fault = refusal("5 N")
    assert fault.code == "wrong_unit"
    assert "force" in fault.detail
    assert "length" in fault.detail


@pytest.mark.parametrize(
    ("text", "kind"),
    [("5 furlongs", units.LENGTH), ("5 kg", units.RATE), ("5 MN", units.FORCE), ("5 N*m", units.TORSION_RATE)],
)
def test_a_unit_is_never_guessed(text, kind):
    assert refusal(text, kind).code == "wrong_unit"


@pytest.mark.parametrize("text", ["", "mm", "nan", "inf", "1/0 in", "1 3/2 in", "1.2.3 mm", "1,2,3", "10⁶", "--1"])
def test_what_is_not_a_number_is_refused(text):
    assert refusal(text).code == "wrong_type"


@pytest.mark.parametrize("text", ["2-3 mm", "2 to 3 mm", "1 ft 2 in", "2 ± 0.1 mm", "2 3 mm", "1.5/2 in"])
def test_no_part_of_the_text_is_dropped(text):
    assert refusal(text).code in ("wrong_type", "wrong_unit")


def test_overlong_text_is_refused():
    assert refusal("1" * 65).code == "limit_exceeded"
