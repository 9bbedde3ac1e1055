"""How the loads that a request gives compare with those that were calculated."""

import math

from coilwright.core.maths.reals import ROUNDING
from coilwright.families.helical.field_groups import COIL_FIELDS, DIAMETER_FIELDS
from coilwright.families.helical.model.fitting import Reading, fit_line
from coilwright.families.helical.model.measured import reading_of
from coilwright.families.helical.model.results import Point
from coilwright.families.helical.model.spec import PointSpec, Spec
from coilwright.families.helical.model.spring import AnySpring


def add_residuals(spring: AnySpring, as_sent: Spec) -> None:
    """Fill in each point's `residual`, and the modulus that the points imply."""
    spec = spring.spec
    numbers = [number for number, point in enumerate(spec.points) if point.orders_load]
    for number in numbers:
        found, given = float(spring.load_at(number)), spec.load_of(spec.points[number]) or 0.0
        spring.points[number].residual = 0.0 if math.isclose(found, given, rel_tol=ROUNDING) else found - given
    if numbers and _gives_all_sizes(as_sent) and (share := _share_of_modulus(spring, numbers)):
        if spec.family != "torsion":
            spring.results.implied_shear_modulus = share * spring.wire.shear_modulus
        elif spec.rate_model != "shear_modulus":
            spring.results.implied_elastic_modulus = share * spring.wire.elastic_modulus


def _gives_all_sizes(spec: Spec) -> bool:
    """Whether the rate follows from the sizes alone, none of which was solved from a load."""
    has_length = spec.given(("body_length",)) or (spec.given(("pitch",)) and spec.free_length)
    has_coils = spec.given(COIL_FIELDS) or (has_length and spec.rate is None)
    return spec.is_shaped or bool(has_coils and spec.given(DIAMETER_FIELDS))


def _share_of_modulus(spring: AnySpring, numbers: list[int]) -> float | None:
    """At any position the load above the preload is in proportion to the modulus, even after coils touch.

    So the share is the slope of the given loads against the calculated ones.
    """
    spec, preload = spring.spec, float(spring.preload)
    knows_preload = spec.family != "extension" or spec.initial_tension is not None
    knows_free_length = bool(spec.given(("free_length", "pitch", "segments")))
    from_free: list[Reading] = [Reading(preload, 0.0)] * knows_preload
    at_length: list[Reading] = []
    for number in numbers:
        asked, elastic = spec.points[number], float(spring.load_at(number)) - preload
        if elastic > 0 and _reaches(asked, spring.points[number]):
            series = from_free if asked.length is None or knows_free_length else at_length
            series.append(reading_of(spec, asked, elastic))
    line = fit_line(from_free, at_length)
    return line.rate if line and line.rate > 0 else None


def _reaches(asked: PointSpec, found: Point) -> bool:
    """A point past solid is reported at solid, and its load says nothing of the wire."""
    positions = asked.given(("length", "deflection")).items()
    return all(math.isclose(getattr(found, name), value, rel_tol=1e-6) for name, value in positions)
