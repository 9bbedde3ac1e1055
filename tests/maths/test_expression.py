from math import pi

import pytest

from coilwright.core.maths.expression import Expression, UnitConstant
from coilwright.core.maths.reals import maximum, sqrt

a, b, c = (Expression(name, "metric") for name in "abc")


@pytest.mark.parametrize(
    ("expression", "text"),
    [
        (a + b * c, "a + b * c"),
        ((a + b) * c, "(a + b) * c"),
        (a - (b - c), "a - (b - c)"),
        (a / (b * c), "a / (b * c)"),
        ((a**b) ** c, "(a**b)**c"),
        (1 - a, "1 - a"),
        (2 / a, "2 / a"),
        (a / (3 * pi), "a / (3 * pi)"),
        (Expression.number(-2, "metric") ** 2, "(-2)**2"),
        (sqrt(maximum(a, 0)), "sqrt(max(a, 0))"),
    ],
)
def test_brackets_keep_the_meaning(expression, text):
    assert expression.text == text


def test_a_unit_constant_is_shown_in_the_system_of_the_working():
    room = UnitConstant(20, us=68)
    assert (Expression("T", "metric") - room).text == "T - 20"
    assert (Expression("T", "us") - room).text == "T - 68"
