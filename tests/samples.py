"""One sound spring of each family, in round numbers so that its figures can be worked by hand.

All are of 2 mm wire on a mean diameter of 16 mm, which is an index of 8.
"""

from math import hypot, pi

STEEL = {
    "base": "music-wire",
    "shear_modulus": 80_000,
    "elastic_modulus": 200_000,
    "tensile_strength": 2000,
    "density": 8000,
}
_COIL = {"material": STEEL, "wire_diameter": 2, "mean_diameter": 16}

COMPRESSION = _COIL | {"active_coils": 10, "free_length": 50, "points": [{"force": 50}]}
EXTENSION = _COIL | {"body_coils": 10, "initial_tension": 20, "points": [{"force": 50}]}
TORSION = _COIL | {"body_coils": 5, "points": [{"torque": 500}]}
SAMPLES = {"compression": COMPRESSION, "extension": EXTENSION, "torsion": TORSION}
# The same springs, with nothing left to assume.
COMPLETE = {
    "compression": COMPRESSION,
    "extension": EXTENSION | {"bend_radius": 4},
    "torsion": TORSION | {"leg_length_1": 0, "leg_length_2": 0},
}

AXIAL_RATE = 3.90625  # 80000 × 2⁴ / (8 × 16³ × 10), N/mm
TORSION_RATE = 200_000 * 2**4 / (10.8 * 16 * 5) / 360  # N·mm/deg
SHEAR_PER_NEWTON = 16 / pi  # 8 × 16 / (π × 2³)
BENDING_PER_TORQUE = 4 / pi  # 32 / (π × 2³)
WAHL = 31 / 28 + 0.615 / 8
BERGSTRASSER = 34 / 29
INNER_FIBRE = 247 / 224  # (4 × 8² − 8 − 1) / (4 × 8 × 7)
# Unrolled, a turn is the hypotenuse over its circumference and its pitch.
CLOSE_TURN = hypot(16 * pi, 2)
COMPRESSION_WIRE = 10 * hypot(16 * pi, 4.6) + 2 * CLOSE_TURN


def forces(*values):
    return [{"force": value} for value in values]


def torques(*values):
    return [{"torque": value} for value in values]


def square(side):
    return {"wire_diameter": None, "wire_shape": "square", "wire_thickness": side}


def rectangular(width, thickness, wound_on):
    return square(thickness) | {"wire_shape": "rectangular", "wire_width": width, "wound_on": wound_on}


# Wahl's factor for square wire, at an index of 8.
SQUARE_WAHL = 1 + 1.2 / 8 + 0.56 / 8**2 + 0.5 / 8**3
