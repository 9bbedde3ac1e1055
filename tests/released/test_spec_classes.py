"""The released spec classes behave as they did, although they now hold only the fields that are given."""

import pytest

from coilwright.materials.material import MATERIALS
from coilwright.springs.compression import CompressionSpec


@pytest.mark.parametrize(
    ("fields", "named"),
    [({"wire_diameter": 2}, "material"), ({"material": MATERIALS["music-wire"], "wire": 2}, "wire")],
)
def test_a_missing_or_unknown_field_is_refused(fields, named):
    with pytest.raises(TypeError, match=named):
        CompressionSpec(**fields)


def test_seating_is_a_number():
    assert CompressionSpec(material=MATERIALS["music-wire"], end_support="fixed_free").seating == 2
