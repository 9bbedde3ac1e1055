"""Rectangular wire, against a finite-difference solution of Göhner's equation, Wahl's square wire and CalculiX."""

import math
import subprocess

import numpy as np
import pytest

from coilwright.families.helical.model.formulas.ring_torsion import rate_factor, stress_factor
from tests.support import analyze, require_tool
from tests.validation.ring_torsion import factors

# Axial over radial side, the index, and the factors on stress and rate. From an independent solution on a fine grid.
ON_A_GRID = [
    (1 / 4, 3, 1.258, 1.179), (1 / 4, 8, 1.073, 1.023), (1 / 3, 4, 1.110, 1.083), (1 / 2, 3, 1.273, 1.115),
    (1 / 2, 6, 1.024, 1.027), (2 / 3, 6, 1.073, 1.020), (2 / 3, 12, 1.003, 1.005), (1.5, 4, 1.309, 0.999),
    (2, 8, 1.137, 0.997), (4, 3, 1.409, 0.959), (4, 20, 1.051, 0.999),
]  # fmt: skip


@pytest.mark.parametrize(("aspect", "index", "stress", "rate"), ON_A_GRID)
def test_the_factors_agree_with_another_solution(aspect, index, stress, rate):
    assert (stress_factor(1, aspect, index), rate_factor(1, aspect, index)) == pytest.approx((stress, rate), rel=0.007)


@pytest.mark.parametrize("index", [4, 6, 12])
def test_square_wire_agrees_with_wahl(index):
    assert stress_factor(1, 1, index) == pytest.approx(1 + 1.2 / index + 0.56 / index**2 + 0.5 / index**3, rel=0.003)


@pytest.mark.parametrize(("aspect", "index"), [(0.09, 2.2), (0.88, 7), (1.13, 3.6), (11, 5.5)])
def test_interpolation_between_the_rows_costs_under_one_percent(aspect, index):
    *faces, rate = factors(aspect, 1 / index)
    assert (stress_factor(1, aspect, index), rate_factor(1, aspect, index)) == pytest.approx(
        (max(faces), rate), rel=0.01
    )


def split_ring(mean_diameter, radial, axial, shear_modulus, folder, cells):
    """The rate of one flat turn whose ends are pulled apart along its axis, and its peak shear stress under 1 N."""
    number = np.arange(math.prod(2 * each + 1 for each in cells)).reshape([2 * each + 1 for each in cells]) + 1
    places = [place for place in np.ndindex(number.shape) if sum(each % 2 for each in place) < 2]
    pull, lines = number.size + 1, ["*NODE, NSET=EVERY"]
    for i, j, k in places:
        radius, angle = (mean_diameter - radial + radial * i / cells[0]) / 2, math.pi * j / cells[1]
        at = (radius * math.cos(angle), radius * math.sin(angle), axial * k / cells[2] / 2)
        lines.append(f"{number[i, j, k]}," + ",".join(f"{each:.9f}" for each in at))
    lines += [f"{pull},0,0,0", "*NSET, NSET=PULL", str(pull), "*ELEMENT, TYPE=C3D20, ELSET=WIRE"]
    corners, middles = [(0, 0), (2, 0), (2, 2), (0, 2)], [(1, 0), (2, 1), (1, 2), (0, 1)]
    order = [
        (*each, k)
        for ring, k in ((corners, 0), (corners, 2), (middles, 0), (middles, 2), (corners, 1))
        for each in ring
    ]
    for count, cell in enumerate(np.ndindex(cells), 1):
        nodes = [str(number[tuple(2 * np.array(cell) + offset)]) for offset in order]
        lines += [f"{count},{','.join(nodes[:15])},", ",".join(nodes[15:])]
    lines.append("*EQUATION")
    for start, end in ((number[i, 0, k], number[i, -1, k]) for i, j, k in places if j == 0):
        lines += [
            "2",
            f"{end},1,1,{start},1,-1",
            "2",
            f"{end},2,1,{start},2,-1",
            "3",
            f"{end},3,1,{start},3,-1,{pull},3,-1",
        ]
    quarter = cells[1] // 2
    lines += ["*BOUNDARY", f"{number[0, quarter, 0]},1,3", f"{number[0, 3 * quarter, 0]},1,1"]
    lines += [f"{number[-1, quarter, 0]},3,3", f"{number[0, quarter, -1]},1,1"]
    lines += [
        "*MATERIAL, NAME=STEEL",
        "*ELASTIC",
        f"{2.6 * shear_modulus},0.3",
        "*SOLID SECTION, ELSET=WIRE, MATERIAL=STEEL",
    ]
    lines += ["*STEP", "*STATIC", "*CLOAD", f"{pull},3,1", "*NODE PRINT, NSET=PULL", "U", "*EL FILE", "S", "*END STEP"]
    (folder / "ring.inp").write_text("\n".join(lines) + "\n")
    subprocess.run([require_tool("ccx"), "ring"], cwd=folder, check=True, capture_output=True)
    rows = (folder / "ring.frd").read_text().partition("STRESS")[2].partition("\n -3")[0].splitlines()
    stresses = np.array(
        [[float(row[at : at + 12]) for at in range(13, 85, 12)] for row in rows if row.startswith(" -1")]
    )
    principal = np.linalg.eigvalsh(stresses[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2]]])
    return 1 / float((folder / "ring.dat").read_text().split()[-1]), np.ptp(principal, axis=1).max() / 2


def test_a_die_spring_agrees_with_calculix(tmp_path):
    rate_of_a_turn, stress_per_newton = split_ring(18.8, 5.4, 2.7, 79300, tmp_path, cells=(8, 40, 6))
    wire = {"wire_shape": "rectangular", "wire_width": 5.4, "wire_thickness": 2.7, "wound_on": "edge"}
    material = {"base": "chrome-silicon", "shear_modulus": 79300}
    found = analyze(
        "compression", wire, material=material, mean_diameter=18.8, active_coils=7.5, points=[{"force": 560}]
    )
    assert found["results"]["rate"] == pytest.approx(rate_of_a_turn / 7.5, rel=0.01)
    assert found["points"][0]["corrected_stress"] == pytest.approx(560 * stress_per_newton, rel=0.02)
