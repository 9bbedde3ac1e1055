"""EN 13906-1's criterion: the upper stress that its Goodman chart allows at the cycle's lower stress."""

import math
from collections.abc import Callable

import numpy as np

from coilwright.core.maths.formula import formula, recording
from coilwright.core.maths.reals import Array, Real, Truth, maximum, minimum, ratio
from coilwright.core.narrowing import known
from coilwright.families.helical.model.fatigue import life_table
from coilwright.families.helical.model.fatigue.loading import Life, Loading, life_of
from coilwright.families.helical.model.fatigue.sn_curve import SNCurve
from coilwright.families.helical.model.formulas import sources, stresses
from coilwright.families.helical.model.methods import STATIC_CYCLES
from coilwright.families.helical.model.rated_wire import Wire
from coilwright.families.helical.model.spec import Spec
from coilwright.materials.fatigue_charts import ChartLine, chart_cycles


@formula("allowable_stress", sources.EN_COMPRESSION)
def allowed_upper_stress(minimum_stress: Real, chart_start: Real, chart_top: Real, chart_knee: Real) -> Real:
    """Upper stress that the Goodman chart allows at this lower stress."""
    return minimum(chart_top, chart_start + (chart_top - chart_start) * minimum_stress / chart_knee)


def covers(spec: Spec, wire: Wire) -> Truth:
    return wire.chart is not None and wire.chart.listed


def curve(spec: Spec, loading: Loading) -> SNCurve:
    """The charts' lines, and before them the static limit at 10⁴ cycles. That first stretch is derived."""
    chart = known(loading.wire.chart)
    short, long = chart_cycles(spec.is_hot_coiled)
    at_long = _allowed(loading, chart.long_life)
    # The readings cross by a few MPa at the top, and a shorter life cannot allow less.
    at_short = maximum(at_long, _allowed(loading, chart.short_life))
    static = maximum(at_short, loading.wire.allowables[loading.mode].static)
    return SNCurve(loading.high, [(STATIC_CYCLES, static), (short, at_short), (long, at_long)])


def safety_factor(spec: Spec, loading: Loading) -> Real:
    cycles, (short, long) = known(spec.life), chart_cycles(spec.is_hot_coiled)
    if cycles >= long:
        return stresses.safety_factor(_allowed(loading, known(loading.wire.chart).long_life), loading.high)
    lines = curve(spec, loading)
    factor = stresses.safety_factor(lines.strength(cycles), loading.high)
    if cycles >= short:
        return factor
    # What is derived may not pass the life table, but a chart's own line stands.
    return minimum(factor, maximum(ratio(lines.strength(short), loading.high), life_table.safety_factor(spec, loading)))


def log_life(spec: Spec, loading: Loading) -> Callable[[Real], Array]:
    """The life at a multiple of the stress, as a power of ten, by the same rule as `safety_factor`."""
    lines, table = curve(spec, loading), life_table.curve(spec, loading)
    short = math.log10(chart_cycles(spec.is_hot_coiled)[0])

    def at(scale: Real) -> Array:
        decades = lines.log_life(scale)
        return np.where(decades >= short, decades, np.minimum(decades, table.log_life(scale)))

    return at


def life(spec: Spec, loading: Loading) -> Life:
    with recording(None):
        return life_of(float(log_life(spec, loading)(1.0)), chart_cycles(spec.is_hot_coiled)[1])


def _allowed(loading: Loading, line: ChartLine) -> Real:
    return allowed_upper_stress(loading.low, line.start, line.top, line.knee)
