"""What time does to a spring of any family: fatigue over its duty, and the loss of load in heat."""

import math

import numpy as np

from coilwright.core.maths.formula import recording
from coilwright.core.maths.reals import Real, is_array, is_known
from coilwright.core.narrowing import known
from coilwright.families.helical.model.duty_loadings import duty_loadings
from coilwright.families.helical.model.fatigue.damage import assess_spectrum
from coilwright.families.helical.model.fatigue.verdict import Fatigue, assess
from coilwright.families.helical.model.own_data import MeasuredData
from coilwright.families.helical.model.results import Point
from coilwright.families.helical.model.spring import AnySpring

ROOM_TEMPERATURE = 20.0


def fatigue_of(spring: AnySpring, rate: Real) -> Fatigue | None:
    """`rate` shows whether this is one spring or the many of a search."""
    spec = spring.spec
    if spec.spectrum is None:
        return assess(spec, spring.loadings)
    spectrum = spec.spectrum.coarse if is_array(rate) else spec.spectrum
    shape = (len(spectrum.blocks), *[1] * (np.ndim(rate) + spring.has_parts))
    with recording(None):
        loadings = duty_loadings(spring, spectrum, shape)
    cycles = np.reshape([block.cycles for block in spectrum.blocks], shape)
    return assess_spectrum(spec, loadings, cycles, not is_array(rate))


def set_load_losses(spring: AnySpring) -> None:
    """Each point's loss is that at its own stress, or at that of its ordered load if that is higher."""
    spec = spring.spec
    temperature, hours = ROOM_TEMPERATURE if spec.temperature is None else spec.temperature, known(spec.service_hours)

    def loss_at(point: Point) -> Real:
        stress = point.corrected_stress * point.ordered_factor

        def loss(data: MeasuredData) -> Real:
            return data.relaxation.loss(temperature, hours, stress) if data.relaxation else math.nan

        return spring.wire.own_data.each(loss)

    for point in spring.points:
        loss = loss_at(point)
        point.load_loss = loss if is_array(loss) or is_known(loss) else None
