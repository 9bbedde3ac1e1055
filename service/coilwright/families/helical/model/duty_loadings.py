"""The stress cycles of a spectrum's blocks: at the nominal and the ordered loads, in service and at room temperature.

Each array here has the blocks along its first axis, and is of a `shape` that suits the spring's own arrays.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from coilwright.core.load_spectrum import Block, End, Spectrum
from coilwright.core.maths.reals import Array, anywhere, maximum, minimum
from coilwright.families.helical.field_groups import POSITION_FIELDS
from coilwright.families.helical.model.fatigue.loading import Loading
from coilwright.families.helical.model.spring import AnySpring

_LEAST_LOAD = 1e-12


def duty_loadings(spring: AnySpring, spectrum: Spectrum, shape: tuple[int, ...]) -> list[Loading]:
    sides = _sides(spectrum.blocks)
    loads = [_loads(spring, ends, shape) for ends in sides]
    is_held = [np.reshape([end.quantity in POSITION_FIELDS for end in ends], shape) for ends in sides]
    as_ordered = []
    if spring.ordered and np.any(is_held):
        pairs = zip(is_held, loads, strict=True)
        as_ordered.append([np.where(held, _as_ordered(spring, load), load) for held, load in pairs])
    if spectrum.at_stated_loads:
        as_ordered.append([_loads(spring, ends, shape) for ends in _sides(spectrum.at_stated_loads)])
    nominal = list(_hot_and_cold(spring, loads, is_held))
    return nominal + [
        replace(ordered, is_ordered=True, reach=own.reach)
        for each in as_ordered
        for own, ordered in zip(nominal, _hot_and_cold(spring, each, is_held), strict=True)
    ]


def _sides(blocks: Sequence[Block]) -> tuple[list[End], list[End]]:
    return [block.low for block in blocks], [block.high for block in blocks]


def _loads(spring: AnySpring, ends: list[End], shape: tuple[int, ...]) -> Array:
    quantities, values = (np.reshape(column, shape) for column in zip(*ends, strict=True))
    loads = np.zeros(shape)
    for quantity in {end.quantity for end in ends}:
        loads = np.where(quantities == quantity, spring.loads_for(quantity, values), loads)
    return loads


def _hot_and_cold(spring: AnySpring, loads: list[Array], is_held: list[Array]) -> Iterator[Loading]:
    """The cold spring is stiffer. It carries more at the same position, and its coils close at higher loads."""
    share, preload = spring.wire.modulus_share, spring.preload
    yield from spring.loadings_between(minimum(*loads), maximum(*loads), 1.0)
    if anywhere(share < 1) and (spring.has_parts or np.any(is_held)):
        pairs = zip(is_held, loads, strict=True)
        cold = [np.where(held, preload + (load - preload) / share, load) for held, load in pairs]
        for each in spring.loadings_between(minimum(*cold), maximum(*cold), share):
            yield replace(each, is_cold=True)


def _as_ordered(spring: AnySpring, loads: Array) -> Array:
    """What the delivered spring carries where the nominal one carries `loads`.

    Its load line is taken to be straight between the working points, and in proportion beyond the heaviest.
    """
    spec = spring.spec
    placed = {
        End(*position): spec.load_of(point)
        for point in sorted(spec.points[: spec.asked_points], key=lambda each: each.orders_load)
        for position in point.given(POSITION_FIELDS).items()
    }
    shape = (len(placed), *[1] * (loads.ndim - 1))
    nominal = _loads(spring, list(placed), shape)
    stated = np.reshape([np.nan if load is None else load for load in placed.values()], shape)
    order = np.argsort(nominal, axis=0)
    delivered = np.take_along_axis(np.where(np.isnan(stated), nominal, stated), order, 0)
    found, last, last_delivered = np.zeros_like(loads), 0.0, 0.0
    for knot, value in zip(np.take_along_axis(nominal, order, 0), delivered, strict=True):
        found = found + (value - last_delivered) * np.clip((loads - last) / maximum(knot - last, _LEAST_LOAD), 0, 1)
        last, last_delivered = knot, value
    return np.where(last > 0, found * maximum(loads / maximum(last, _LEAST_LOAD), 1.0), loads)
