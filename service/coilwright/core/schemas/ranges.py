"""Makers of quantity fields for the ranges that many fields share."""

from functools import partial

from coilwright.core import ranges
from coilwright.core.schemas.fields import Quantity

wire_size = partial(Quantity, *ranges.WIRE_SIZE)
size = partial(Quantity, *ranges.SIZE)
distance = partial(Quantity, *ranges.DISTANCE)
coils = partial(Quantity, *ranges.COILS)
index = partial(Quantity, *ranges.INDEX)
force = partial(Quantity, *ranges.FORCE)
torque = partial(Quantity, *ranges.TORQUE)
angle = partial(Quantity, *ranges.ANGLE)
torsion_stroke = partial(Quantity, *ranges.TORSION_STROKE)
stress = partial(Quantity, *ranges.STRESS)
temperature = partial(Quantity, *ranges.TEMPERATURE)
frequency = partial(Quantity, *ranges.FREQUENCY)
