"""Quantity fields with the ranges that rule out absurd input, from a watch spring to a railway buffer."""

from typing import Any

from coilwright import units
from coilwright.api.fields import Quantity
from coilwright.springs.geometry import FEWEST_COILS, HIGHEST_INDEX, LONGEST, MOST_COILS


def wire_size(description: str, **options: Any) -> Quantity:
    return Quantity(units.LENGTH, 0.005, 250, description, **options)


def size(description: str) -> Quantity:
    return Quantity(units.LENGTH, 0.001, LONGEST, description)


def distance(description: str) -> Quantity:
    """A length that may be zero."""
    return Quantity(units.LENGTH, 0, LONGEST, description)


def coils(description: str) -> Quantity:
    return Quantity(units.COILS, FEWEST_COILS, MOST_COILS, description)


def index(description: str) -> Quantity:
    return Quantity(units.NUMBER, 1, HIGHEST_INDEX, description)


def force(description: str) -> Quantity:
    return Quantity(units.FORCE, 0, 1e8, description)


def torque(description: str) -> Quantity:
    return Quantity(units.TORQUE, 0, 1e11, description)


def angle(description: str) -> Quantity:
    return Quantity(units.ANGLE, 0, 360_000, description)


def stress(description: str, **options: Any) -> Quantity:
    return Quantity(units.STRESS, 10, 10_000, description, **options)


def temperature(description: str, **options: Any) -> Quantity:
    return Quantity(units.TEMPERATURE, -273.15, 1200, description, **options)
