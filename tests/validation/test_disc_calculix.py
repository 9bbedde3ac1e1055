"""Three standard discs against an axisymmetric large-deflection model, which knows elasticity and no disc formula."""

import cmath
import math
import os
import re
import subprocess

import pytest

from coilwright import disc
from tests.docs.manual import table
from tests.support import require_tool

ALONG, THROUGH = 24, 4  # Eight-node elements.
SHARES = (0.25, 0.5, 0.75)
SIZES = {"A 50": (50, 25.4, 3, 4.1), "B 50": (50, 25.4, 2, 3.4), "C 50": (50, 25.4, 1.25, 2.85)}


def node(along, through):
    return 1 + along * (2 * THROUGH + 1) + through


def section(outer, inner, thickness, height):
    """The nodes of a sharp-cornered rectangle, tilted to have these overall sizes, from its lower inner corner."""
    angle = 0.0
    for _ in range(50):
        run, rise = (outer - inner) / 2 - thickness * math.sin(angle), height - thickness * math.cos(angle)
        angle = math.atan2(rise, run)
    length, turn = math.hypot(run, rise), cmath.rect(1, -angle)
    return {
        node(i, j): complex(inner / 2, rise) + turn * complex(length * i / ALONG / 2, thickness * j / THROUGH / 2)
        for i in range(2 * ALONG + 1)
        for j in range(2 * THROUGH + 1)
        if not (i % 2 and j % 2)
    }


def solve(folder, outer, inner, thickness, height):
    """The load at each share of the cone height, and the hoop stress at OM and at II at the last."""
    places, pressed, seat = section(outer, inner, thickness, height), node(0, 2 * THROUGH), node(2 * ALONG, 0)
    steps = ((0, 0), (2, 0), (2, 2), (0, 2), (1, 0), (2, 1), (1, 2), (0, 1))
    elements = [[node(2 * i + a, 2 * j + b) for a, b in steps] for i in range(ALONG) for j in range(THROUGH)]
    lines = [
        "*NODE",
        *(f"{number},{place.real:.8f},{place.imag:.8f}" for number, place in places.items()),
        "*ELEMENT,TYPE=CAX8,ELSET=DISC",
        *(",".join(map(str, [number, *nodes])) for number, nodes in enumerate(elements, 1)),
        f"*NSET,NSET=SEAT\n{seat}\n*MATERIAL,NAME=STEEL\n*ELASTIC\n206000,0.3",
        f"*SOLID SECTION,ELSET=DISC,MATERIAL=STEEL\n*BOUNDARY\n{seat},2,2",
        *(
            f"*STEP,NLGEOM\n*STATIC\n*BOUNDARY\n{pressed},2,2,{-share * (height - thickness):.8f}\n"
            "*NODE PRINT,NSET=SEAT\nRF\n*EL FILE,OUTPUT=2D\nS\n*END STEP"
            for share in SHARES
        ),
    ]
    (folder / "disc.inp").write_text("\n".join(lines) + "\n")
    environment = os.environ | {"OMP_NUM_THREADS": "1"}
    subprocess.run([require_tool("ccx"), "disc"], cwd=folder, env=environment, check=True, capture_output=True)
    # CalculiX solves a slice of 2°.
    forces = [
        180 * float(each) for each in re.findall(rf"(?m)^ +{seat} +\S+ +(\S+)", (folder / "disc.dat").read_text())
    ]
    block = (folder / "disc.frd").read_text().rpartition(" -4  STRESS")[2].partition("\n -3")[0]
    hoop = {int(line[3:13]): float(line[37:49]) for line in block.splitlines() if line.startswith(" -1")}
    # OM is where the stress on the upper face owes nothing to the change in diameter: above the centre of rotation.
    centre = (outer - inner) / 2 / math.log(outer / inner)
    om = min(range(2 * ALONG + 1), key=lambda i: abs(places[node(i, THROUGH)].real - centre))
    return forces, hoop[node(om, 2 * THROUGH)], hoop[node(0, 0)]


@pytest.mark.parametrize("designation", SIZES)
def test_the_differences_are_those_published(designation, tmp_path):
    *_, thickness, height = SIZES[designation]
    forces, at_om, at_ii = solve(tmp_path, *SIZES[designation])
    request = {"designation": designation, "points": [{"deflection": each * (height - thickness)} for each in SHARES]}
    points = disc.analyze(request)["points"]
    ours = [*(point["force"] for point in points), points[-1]["stress_om"], points[-1]["stress_ii"]]
    found = [100 * (one / other - 1) for one, other in zip(ours, [*forces, at_om, at_ii], strict=True)]
    print(designation, *(f"{each:+.1f} %" for each in found), forces, at_om, at_ii, sep=" | ")
    published = {name: cells for name, *cells in table("validation.md", "Disc")}[designation]
    assert found == pytest.approx([float(cell.replace("−", "-").removesuffix(" %")) for cell in published], abs=0.15)
