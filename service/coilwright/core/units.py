"""Kinds of quantity, and their units in the two systems.

Calculations run in the metric units listed here, so only US values are ever converted.
"""

import math
from dataclasses import dataclass
from typing import Literal

System = Literal["metric", "us"]
SYSTEMS: tuple[System, ...] = ("metric", "us")

# Exact by definition (NIST SP 811).
STANDARD_GRAVITY = 9.80665  # m/s²
INCH = 25.4  # mm
POUND = 453.59237  # g
POUND_FORCE = POUND * STANDARD_GRAVITY / 1000  # N
PSI = POUND_FORCE / INCH**2  # MPa


@dataclass(frozen=True, eq=False)
class Kind:
    """What a number measures. A metric value is (US value − `us_zero`) × `us_factor`."""

    name: str
    metric: str = ""
    us: str = ""
    us_factor: float = 1.0
    us_zero: float = 0.0

    def unit(self, system: System) -> str:
        return self.metric if system == "metric" else self.us

    def to_metric(self, value: float, system: System) -> float:
        return value if system == "metric" else (value - self.us_zero) * self.us_factor

    def from_metric(self, value: float, system: System) -> float:
        return value if system == "metric" else value / self.us_factor + self.us_zero

    def show(self, value: float, system: System, digits: int = 4) -> str:
        """A metric value as text for people, in `system`.

        >>> LENGTH.show(12.7, "us"), FRACTION.show(0.837, "us"), STRESS.show(1000, "us")
        ('0.5 in', '83.7 %', '145038 psi')
        """
        if math.isinf(value):
            return "unbounded"
        if self is FRACTION:
            return f"{show_number(100 * value, digits - 1)} %"
        if system == "metric":
            return f"{show_number(value, digits)} {self.metric}".rstrip()
        return f"{show_number(self.from_metric(value, system), digits)} {self.us}".rstrip()


def show_number(value: float, digits: int = 4) -> str:
    """A number to `digits` figures, with whole numbers written out and never grouped."""
    text = "%.*g" % (digits, value)  # noqa: UP031 (twice as quick as a nested format)
    return f"{value:.0f}" if "e+" in text and abs(value) < 1e12 else text


LENGTH = Kind("length", "mm", "in", INCH)
AREA = Kind("area", "mm²", "in²", INCH**2)
FORCE = Kind("force", "N", "lbf", POUND_FORCE)
STRESS = Kind("stress", "MPa", "psi", PSI)
TORQUE = Kind("torque", "N·mm", "lbf·in", POUND_FORCE * INCH)
ANGLE = Kind("angle", "deg", "deg")
RATE = Kind("rate", "N/mm", "lbf/in", POUND_FORCE / INCH)
TORSION_RATE = Kind("torsion_rate", "N·mm/deg", "lbf·in/deg", TORQUE.us_factor)
RATE_PER_TURN = Kind("rate_per_turn", "N·mm/turn", "lbf·in/turn", TORQUE.us_factor)
RATE_PER_RADIAN = Kind("rate_per_radian", "N·mm/rad", "lbf·in/rad", TORQUE.us_factor)
ENERGY = Kind("energy", "J", "in·lbf", TORQUE.us_factor / 1000)
MASS = Kind("mass", "g", "lb", POUND)
DENSITY = Kind("density", "kg/m³", "lb/in³", POUND / INCH**3 * 1e6)
TEMPERATURE = Kind("temperature", "°C", "°F", 5 / 9, 32.0)
PER_DEGREE = Kind("per_degree", "1/°C", "1/°F", 9 / 5)
STRESS_PER_FORCE = Kind("stress_per_force", "MPa/N", "psi/lbf", 1 / INCH**2)
STRESS_PER_TORQUE = Kind("stress_per_torque", "MPa/(N·mm)", "psi/(lbf·in)", 1 / INCH**3)
FREQUENCY = Kind("frequency", "Hz", "Hz")
VELOCITY = Kind("velocity", "m/s", "ft/s", 12 * INCH / 1000)
NUMBER = Kind("number")
FRACTION = Kind("fraction")
COILS = Kind("coils")
CYCLES = Kind("cycles")
HOURS = Kind("hours")

_REPORTED = (
    *(LENGTH, FORCE, STRESS, TORQUE, ANGLE, RATE, TORSION_RATE, RATE_PER_TURN, RATE_PER_RADIAN),
    *(ENERGY, MASS, DENSITY, TEMPERATURE, FREQUENCY),
)
UNIT_NAMES: dict[System, dict[str, str]] = {
    system: {"system": system} | {kind.name: kind.unit(system) for kind in _REPORTED} for system in SYSTEMS
}
