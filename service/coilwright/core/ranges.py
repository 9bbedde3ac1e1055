"""The values that a request may give: wide enough for a watch spring or a railway buffer, and no wider."""

from typing import NamedTuple

from coilwright.core import units
from coilwright.core.units import Kind


class Range(NamedTuple):
    """The bounds are metric."""

    kind: Kind
    low: float
    high: float


WIRE_SIZE = Range(units.LENGTH, 0.005, 250.0)
SIZE = Range(units.LENGTH, 0.001, 100_000.0)
DISTANCE = SIZE._replace(low=0.0)
COILS = Range(units.COILS, 0.1, 10_000.0)
INDEX = Range(units.NUMBER, 1.0, 1000.0)
FORCE = Range(units.FORCE, 0.0, 1e8)
TORQUE = Range(units.TORQUE, 0.0, 1e11)
ANGLE = Range(units.ANGLE, 0.0, 360_000.0)
TORSION_STROKE = ANGLE._replace(low=0.001)
RATE = Range(units.RATE, 1e-9, 1e9)
TORSION_RATE = RATE._replace(kind=units.TORSION_RATE)
STRESS = Range(units.STRESS, 10.0, 10_000.0)
TEMPERATURE = Range(units.TEMPERATURE, -273.15, 1200.0)
MASS = Range(units.MASS, 1e-6, 1e10)
VELOCITY = Range(units.VELOCITY, 0.0, 1000.0)
FREQUENCY = Range(units.FREQUENCY, 0.0, 1e6)
