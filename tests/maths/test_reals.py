import math

import numpy as np
import pytest

from coilwright.core.maths import reals
from coilwright.core.maths.interpolation import covers, interpolate, row_up_to


@pytest.mark.parametrize(
    ("function", "expected"),
    [
        (reals.sqrt, math.sqrt),
        (reals.exp, math.exp),
        (reals.log, math.log),
        (reals.tan, math.tan),
        (lambda x: reals.minimum(x, 1), lambda x: min(x, 1)),
        (lambda x: reals.maximum(x, 1), lambda x: max(x, 1)),
        (lambda x: reals.where(x > 1, x, -x), lambda x: x if x > 1 else -x),
    ],
)
def test_floats_and_arrays_give_the_same_values(function, expected):
    values = [0.5, 4.0]
    assert [function(value) for value in values] == [expected(value) for value in values]
    assert list(function(np.array(values))) == pytest.approx([expected(value) for value in values])


def test_a_ratio_over_zero_is_unbounded():
    assert (reals.ratio(1.0, 0.0), reals.ratio(1.0, 4.0)) == (math.inf, 0.25)


def test_interpolation_holds_the_end_values():
    assert [interpolate([1, 2, 4], [10, 20, 0], at) for at in (0, 1, 1.5, 3, 4, 9)] == [10, 10, 15, 10, 0, 0]


def test_rounding_does_not_push_a_value_past_its_row():
    assert [row_up_to([0.1, 0.3, 0.5], value) for value in (0.1 + 0.2, 0.301, 9)] == [1, 2, 2]
    assert covers([0.1, 0.3], 0.1 + 0.2)
    assert not covers([0.1, 0.3], 0.301)
