"""The commercial torsion tables, typed here from their sources and not from the data file."""

import pytest

from tests.manufacturing.studies import cells, in_inches, study, warned
from tests.samples import square, torques

# Index by wire diameter, in thousandths of an inch.
COIL_DIAMETER = """
        15  23  35  51  76 114 172 250
     4   2   2   2   2   3   4   6   8
     6   2   2   2   3   5   7  10  14
     8   2   2   3   5   7  10  13  22
    10   2   3   4   7   9  13  20  30
    12   3   4   6   8  12  18  27  40
    14   3   5   7  10  15  22  34  50
    16   4   6   9  12  18  28  42  60
"""
# Coils by index, in degrees.
FREE_ANGLE = """
          4    6    8   10   12   14   16   18   20
     1    2    3  3.5    4  4.5    5  5.5  5.5    6
     2    4    5    6    7    8  8.5    9  9.5   10
     3  5.5    7    8  9.5 10.5   11   12   13   14
     4    7    9   10   12   14   15   16 16.5   17
     5    8   10   12   14   16   18   20 20.5   21
     6  9.5   12 14.5   16   19 20.5   21 22.5   24
     8   12   15   18 20.5   23   25   27   28   29
    10   14   19   21   24   27   29 31.5 32.5   34
    15   20   25   28   31   34   36   38   40   42
    20   25   30   34   37   41   44   47   49   51
    25   29   35   40   44   48   52   56   60   63
    30   32   38   44   50   55   60   65   68   70
    50   45   55   63   70   77   84   90   95  100
"""


def held(wire=0.076, index=8, coils=6, **fields):
    return in_inches("torsion", wire, index, body_coils=coils, **fields)["tolerances"]


@pytest.mark.parametrize(("index", "wire", "expected"), cells(COIL_DIAMETER))
def test_every_coil_diameter_cell(index, wire, expected):
    assert held(wire / 1000, index)["coil_diameter"] == pytest.approx(expected / 1000)


@pytest.mark.parametrize(("coils", "index", "expected"), cells(FREE_ANGLE))
def test_every_free_angle_cell(coils, index, expected):
    assert held(index=index, coils=coils)["free_angle"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("wire", "index", "thousandths"),
    [(0.0855, 8, 7.75), (0.076, 9.5, 8.5), (0.0855, 9.5, 0.25 * 7.75 + 0.75 * 10)],
    ids=["along the wire", "along the index", "both"],
)
def test_coil_diameter_between_cells(wire, index, thousandths):
    assert held(wire, index)["coil_diameter"] == pytest.approx(thousandths / 1000)


@pytest.mark.parametrize(
    ("coils", "index", "expected"),
    [(11, 8, 22.4), (10, 9.5, 23.25), (11, 9.5, 0.25 * 22.4 + 0.75 * 25.4)],
    ids=["along the coils", "along the index", "both"],
)
def test_free_angle_between_cells(coils, index, expected):
    assert held(index=index, coils=coils)["free_angle"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("wire", "index", "coils", "missing"),
    [
        (0.0149, 8, 6, ["coil_diameter"]),
        (0.2501, 8, 6, ["coil_diameter"]),
        (0.076, 16.01, 6, ["coil_diameter"]),
        (0.076, 8, 0.99, ["free_angle"]),
        (0.076, 8, 50.01, ["free_angle"]),
        (0.076, 3.99, 6, ["coil_diameter", "free_angle"]),
        (0.076, 20.01, 6, ["coil_diameter", "free_angle"]),
    ],
)
def test_outside_a_table_is_null_with_a_warning(wire, index, coils, missing):
    result = in_inches("torsion", wire, index, body_coils=coils, wire_tolerance=0.001)
    assert [name for name in ("coil_diameter", "free_angle") if result["tolerances"][name] is None] == missing
    assert len(warned(result, "outside_tolerance_table")) == len(missing)


def test_a_corner_given_in_millimetres_is_inside():
    found = study("torsion", wire_diameter=6.35, mean_diameter=101.6)["tolerances"]
    assert found["coil_diameter"] == pytest.approx(0.060 * 25.4)


def test_legs_do_not_count_as_coils():
    assert held(leg_length_1=5, leg_length_2=5)["free_angle"] == 14.5


@pytest.mark.parametrize("sections", [1, 2])
def test_torque_is_held_to_a_tenth(sections):
    assert study("torsion", sections=sections, points=torques(0, 500))["tolerances"]["loads"] == pytest.approx([0, 50])


def test_unlike_sections_take_the_wider_tolerance():
    second = {"wire_diameter": 0.172, "spring_index": 12, "body_coils": 2}
    result = in_inches("torsion", 0.076, 8, body_coils=6, sections=2, second_section=second)
    found = result["tolerances"]
    assert [found["wire_diameter"], found["coil_diameter"], found["free_angle"]] == pytest.approx([0.001, 0.027, 14.5])
    assert result["fit"]["smallest_bore"] == pytest.approx(13 * 0.172 + 0.027 + 0.001)
    assert "/second_section" in warned(result, "value_assumed")


def test_a_second_section_outside_the_table_leaves_no_tolerance():
    assert held(sections=2, second_section={"spring_index": 18})["coil_diameter"] is None


def test_the_tables_are_for_round_wire():
    result = study("torsion", **square(2))
    assert all(value in (None, [None]) for value in result["tolerances"].values())
    assert warned(result, "outside_tolerance_table") == [
        "/mean_diameter",
        "/free_angle",
        "/points/0",
        "/wire_tolerance",
    ]
