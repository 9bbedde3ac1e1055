"""What a spring maker would suggest: a cheap and common grade, an easy index, a close fit, and some margin left.

The weights are preferences and not engineering data. They rank springs that have all passed every check.
"""

from coilwright.core.maths.reals import Real, maximum, minimum, negated, where
from coilwright.core.narrowing import known
from coilwright.families.helical.model.compression.results import CompressionResults
from coilwright.families.helical.model.formulas.guiding import LOOSEST_BORE, LOOSEST_ROD
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.spring import AnySpring, Offsets
from coilwright.materials.material import MATERIALS, Material

EASY_INDEXES = (5.0, 10.0)
# On top of the safety factor that the request asks for.
MARGIN = 1.15

_STEADY_COILS, _STEADY_SLENDERNESS = 4.0, 4.0
_UNFAMILIAR, _UNFIT_FOR_FATIGUE = 4.0, 10.0
# A grade with no cost on record is taken to cost as much as the most expensive of its group that has one.
_COSTS: dict[str, float] = {
    material.group: material.relative_cost
    for material in sorted(MATERIALS.values(), key=lambda each: each.relative_cost or 0)
    if material.relative_cost and material.group != "nonferrous"
}
_COST_OF_A_RARE_ALLOY = 20.0


def grade_weight(spec: Spec, material: Material) -> float:
    weight = material.relative_cost or _COSTS.get(material.group, _COST_OF_A_RARE_ALLOY)
    if (
        material.id != "custom"
        and not material.is_bar
        and material.id.startswith("en-") != spec.rules.european_geometry
    ):
        weight *= _UNFAMILIAR
    if spec.needs_fatigue_data and material.fatigue_quality == "static":
        weight *= _UNFIT_FOR_FATIGUE
    return weight


def penalty(spring: AnySpring) -> Real:
    spec, results = spring.spec, spring.results
    index = results.spring_index
    factor = minimum(known(results.safety_factor), known((results.fatigue or results).safety_factor))
    total = _step(maximum(EASY_INDEXES[0] / index, index / EASY_INDEXES[1]))
    total = total * _step(MARGIN * spec.min_safety_factor / factor) * _step(_STEADY_COILS / results.active_coils)
    if spec.shaft_diameter is not None:
        inside = spring.envelope(Offsets())[0]
        total = total * _step(inside / (LOOSEST_ROD * spec.shaft_diameter))
    elif spec.bore_diameter is not None and spec.family == "compression":
        total = total * _step(spec.bore_diameter / (LOOSEST_BORE * results.outer_diameter))
    if isinstance(results, CompressionResults):
        total = total * _step(where(negated(results.guided), known(results.slenderness) / _STEADY_SLENDERNESS, 0.0))
    return total


def _step(share: Real) -> Real:
    """Nothing up to a limit. Past it, enough to outweigh a size or two of wire, and then more the further it goes."""
    return where(share > 1, 3 * share**3, 1.0)
