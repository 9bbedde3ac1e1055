"""EN 13906-1's criterion: the upper stress that its Goodman chart allows at the cycle's lower stress."""

from coilwright.core.maths.formula import formula
from coilwright.core.maths.reals import ROUNDING, Real, Truth, maximum, minimum
from coilwright.families.helical.model.fatigue.loading import Life, Loading
from coilwright.families.helical.model.formulas import sources, stresses
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.spec import Spec
from coilwright.materials.fatigue_charts import ChartLine, chart_cycles


@formula("allowable_stress", sources.EN_COMPRESSION)
def allowed_upper_stress(minimum_stress: Real, chart_start: Real, chart_top: Real, chart_knee: Real) -> Real:
    """Upper stress that the Goodman chart allows at this lower stress."""
    return minimum(chart_top, chart_start + (chart_top - chart_start) * minimum_stress / chart_knee)


def covers(spec: Spec, wire: Wire) -> Truth:
    return wire.chart is not None and wire.chart.listed


def safety_factor(spec: Spec, loading: Loading) -> Real:
    assert spec.life is not None
    chart = loading.wire.chart
    assert chart is not None
    long_life = _factor(loading, chart.long_life)
    # The readings cross by a few MPa at the top, and a shorter life cannot allow less.
    return (
        long_life
        if spec.life > chart_cycles(spec.is_hot_coiled)[0]
        else maximum(long_life, _factor(loading, chart.short_life))
    )


def life(spec: Spec, loading: Loading) -> Life:
    chart = loading.wire.chart
    assert chart is not None
    short, long = chart_cycles(spec.is_hot_coiled)
    if _factor(loading, chart.long_life) >= 1 - ROUNDING:
        return long, "over"
    if chart.short_life == chart.long_life:
        return long, "under"
    return short, "over" if _factor(loading, chart.short_life) >= 1 - ROUNDING else "under"


def _factor(loading: Loading, line: ChartLine) -> Real:
    return stresses.safety_factor(allowed_upper_stress(loading.low, line.start, line.top, line.knee), loading.high)
