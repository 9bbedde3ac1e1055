"""The caller's own Goodman lines, which replace the method's data for the coils."""

import math

from coilwright.core.maths.formula import formula
from coilwright.core.maths.reals import Real, Truth, minimum
from coilwright.core.narrowing import known
from coilwright.families.helical.model.fatigue.loading import Life, Loading, life_of
from coilwright.families.helical.model.fatigue.sn_curve import SNCurve
from coilwright.families.helical.model.formulas import stresses
from coilwright.families.helical.model.methods import STATIC_CYCLES
from coilwright.families.helical.model.own_data import MeasuredData
from coilwright.families.helical.model.spec import Spec


@formula("allowable_stress", "The material's own Goodman lines")
def _allowed(fatigue_strength: Real) -> Real:
    """Upper stress that the material's own Goodman lines allow, at this lower stress and life."""
    return fatigue_strength


def applies(loading: Loading) -> Truth:
    return not loading.mode.startswith("hook") and loading.wire.own_data.has_lines


def curve(data: MeasuredData, loading: Loading) -> SNCurve:
    """A life shorter than the first line's gains nothing on it. The last slope is flat if there is only one line."""
    if not data.goodman_lines:  # Another wire of the same search has them.
        return SNCurve(loading.high, [(STATIC_CYCLES / 2, 0.0), (STATIC_CYCLES, 0.0)])
    knots = [(line.cycles, line.upper_at(loading.low)) for line in data.goodman_lines]
    for number in range(1, len(knots)):  # Beyond its last point, a line must still not pass that for a shorter life.
        knots[number] = knots[number][0], minimum(knots[number][1], knots[number - 1][1])
    return SNCurve(loading.high, [(STATIC_CYCLES / 2, knots[0][1]), *knots])


def safety_factor(spec: Spec, loading: Loading) -> Real:
    allowed = loading.wire.own_data.each(lambda data: curve(data, loading).strength(known(spec.life)))
    return stresses.safety_factor(_allowed(allowed), loading.high)


def life(spec: Spec, loading: Loading) -> Life:
    data = loading.wire.own_data.options[0]
    decades, lines = float(curve(data, loading).log_life()), data.goodman_lines
    return life_of(decades, lines[-1].cycles) if math.isfinite(decades) else (lines[0].cycles, "under")
