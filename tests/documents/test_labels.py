"""What the documents call a duty cycle's extremes, and the tolerance that they print on a required load."""

import pytest

from tests.documents.reading import pdf_text, svg, words
from tests.samples import COMPRESSION, TORSION

BLOCKS = [{"low": {"force": low}, "high": {"force": high}, "cycles": 1e4} for low, high in ((30, 100), (10, 60))]


@pytest.mark.parametrize(
    ("duty", "labels"),
    [
        ({"load_spectrum": BLOCKS}, ("Block 2 low: 10 N", "Block 1 high: 100 N")),
        ({"load_history": {"quantity": "force", "values": [100, 10, 60]}}, ("History min: 10 N", "History max: 100 N")),
    ],
)
def test_the_extremes_of_a_duty_cycle_are_not_called_working_points(duty, labels):
    said = words(svg("compression", "chart", COMPRESSION | duty))
    assert all(label in said for label in ("P1: 50 N", *labels))
    sheet = pdf_text("compression", "datasheet", COMPRESSION | duty)
    assert labels[0].split(":")[0] in sheet
    assert "P2" not in said + sheet


def test_a_tolerance_on_a_force_is_printed_as_a_torque():
    points = [{"force": 0, "angle": 0, "tolerance": 1}, {"force": 20, "angle": 50}]
    sheet = pdf_text("torsion", "datasheet", TORSION | {"moment_arm": 25, "points": points})
    assert "0 ± 25" in sheet
    assert "500 ± 50" in sheet
