"""Solves Göhner's equation for a ring of rectangular section in torsion, by Chebyshev collocation.

Run as a module, it prints the table in `ring-torsion.toml`.
"""

import numpy as np

ASPECT_STEPS, CURVATURES = range(-12, 13), np.arange(15) / 20
_STRAIGHT = 1e-5


def _chebyshev(count):
    """Nodes on [-1, 1], with the matrix of the first derivative and the weights of the integral."""
    nodes = -np.cos(np.pi * np.arange(count + 1) / count)
    to_series = np.linalg.inv(np.polynomial.chebyshev.chebvander(nodes, count))
    slope = np.polynomial.chebyshev.chebvander(nodes, count - 1) @ np.polynomial.chebyshev.chebder(to_series)
    area = np.polynomial.chebyshev.chebval(1, np.polynomial.chebyshev.chebint(to_series, lbnd=-1))
    return nodes, slope, area, to_series


def _solve(aspect, curvature, count=32):
    """For a radial side of 2: the stress on the inner and on the flat face for a unit moment, and the stiffness."""
    nodes, slope, area, to_series = _chebyshev(count)
    radius, inner, second = 1 + curvature * nodes, slice(1, -1), slope @ slope  # Radii in mean radii.
    radial, axial = (second - 3 * curvature / radius[:, None] * slope)[inner, inner], second[inner, inner] / aspect**2
    unit, stress_function = np.eye(count - 1), np.zeros((count + 1, count + 1))
    solution = np.linalg.solve(np.kron(radial, unit) + np.kron(unit, axial), -np.ones((count - 1) ** 2))
    stress_function[inner, inner] = solution.reshape(count - 1, -1)
    stiffness = aspect * (area / radius**3) @ stress_function @ area
    faces = ((slope @ stress_function)[0] / radius[0] ** 2, (stress_function @ slope[0]) / aspect / radius**2)
    fine = np.linspace(-1, 1, 801)
    peaks = [np.polynomial.chebyshev.chebval(fine, to_series @ face).max() / stiffness for face in faces]
    return *peaks, stiffness


def factors(aspect, curvature):
    """Stress on the inner face, stress on the flat face and rate, over the straight bar's. `curvature` is 1 / C."""
    *straight_peaks, straight_stiffness = _solve(aspect, _STRAIGHT)
    inner, flat, stiffness = _solve(aspect, curvature or _STRAIGHT)
    return inner / max(straight_peaks), flat / max(straight_peaks), stiffness / straight_stiffness


if __name__ == "__main__":
    table = np.array([[factors(2 ** (step / 3), each) for each in CURVATURES] for step in ASPECT_STEPS])
    print(
        "# Factors on the straight-bar formulas for a coil of rectangular wire, from tests/validation/ring_torsion.py."
    )
    print("# Rows: axial side over radial side, from 1/16 to 16, three to each doubling. Columns: 1/C from 0 to 0.7.")
    for at, name in enumerate(("inner_face", "flat_face", "rate")):
        print(f"{name} = [")
        for row in table[:, :, at]:
            print(f"  [{', '.join(f'{each:.4g}' for each in row)}],")
        print("]")
