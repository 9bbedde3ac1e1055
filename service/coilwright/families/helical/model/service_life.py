"""What time does to a spring of any family: fatigue over its duty, and the loss of load in heat."""

import math
from dataclasses import replace

import numpy as np

from coilwright.core.load_spectrum import End
from coilwright.core.maths.formula import recording
from coilwright.core.maths.reals import Array, Real, anywhere, is_array, is_known, maximum, minimum
from coilwright.core.narrowing import known
from coilwright.families.helical.model.fatigue.damage import assess_spectrum
from coilwright.families.helical.model.fatigue.verdict import Fatigue, assess
from coilwright.families.helical.model.own_data import MeasuredData
from coilwright.families.helical.model.results import Point
from coilwright.families.helical.model.spring import AnySpring

ROOM_TEMPERATURE = 20.0
_POSITIONS = ("length", "deflection", "angle")


def fatigue_of(spring: AnySpring, rate: Real) -> Fatigue | None:
    """`rate` shows whether this is one spring or the many of a search."""
    spec, share = spring.spec, spring.wire.modulus_share
    if spec.spectrum is None:
        return assess(spec, spring.loadings)
    blocks = (spec.spectrum.coarse if is_array(rate) else spec.spectrum).blocks
    shape = (len(blocks), *[1] * (np.ndim(rate) + spring.has_parts))
    sides = [block.low for block in blocks], [block.high for block in blocks]
    with recording(None):
        loads = [_loads(spring, ends, shape) for ends in sides]
        loadings = spring.loadings_between(minimum(*loads), maximum(*loads), 1.0)
        is_held = [np.reshape([end.quantity in _POSITIONS for end in ends], shape) for ends in sides]
        if anywhere(share < 1) and np.any(is_held):
            # At the same position, the cold spring is stiffer and carries more.
            cold = [
                np.where(held, spring.preload + (load - spring.preload) / share, load)
                for held, load in zip(is_held, loads, strict=True)
            ]
            loadings += [
                replace(each, is_cold=True) for each in spring.loadings_between(minimum(*cold), maximum(*cold), share)
            ]
    return assess_spectrum(spec, loadings, np.reshape([block.cycles for block in blocks], shape), not is_array(rate))


def _loads(spring: AnySpring, ends: list[End], shape: tuple[int, ...]) -> Array:
    quantities, values = (np.reshape(column, shape) for column in zip(*ends, strict=True))
    loads = np.zeros(shape)
    for quantity in {end.quantity for end in ends}:
        loads = np.where(quantities == quantity, spring.loads_for(quantity, values), loads)
    return loads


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
