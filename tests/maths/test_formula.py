import math
from concurrent.futures import ThreadPoolExecutor

import pytest

from coilwright.core.maths.formula import Working, begin_section, formula, recording


@formula("force", "Hooke")
def hooke(rate, deflection):
    """Force in a spring."""
    return rate * deflection


def test_a_use_is_shown_once_in_the_units_asked_for():
    with recording(working := Working()):
        begin_section("point 1")
        assert hooke(2.0, 25.4) == hooke(2.0, 25.4) == 50.8
    (metric,), (us,) = working.steps("metric"), working.steps("us")
    assert (metric.subject, metric.source, metric.description) == ("point 1", "Hooke", "Force in a spring.")
    assert (metric.formula, metric.expression, metric.result, metric.unit) == ("F = k * y", "2 * 25.4", 50.8, "N")
    assert (us.result, us.unit) == (pytest.approx(50.8 / 4.4482216), "lbf")


def test_only_finite_uses_on_the_record_are_shown():
    with recording(working := Working()):
        hooke(math.inf, 1.0)
        with recording(None):
            hooke(1.0, 1.0)
        hooke(2.0, 3.0)
    hooke(4.0, 5.0)
    assert [step.result for step in working.steps("metric")] == [6]


def test_another_thread_does_not_write_into_the_working():
    with ThreadPoolExecutor(1) as pool:
        pool.submit(int).result()
        with recording(working := Working()):
            pool.submit(hooke, 2.0, 3.0).result()
    assert working.steps("metric") == []


def test_a_name_without_a_symbol_is_refused():
    with pytest.raises(LookupError, match="springiness"):
        formula("force", "Hooke")(lambda springiness: springiness)
