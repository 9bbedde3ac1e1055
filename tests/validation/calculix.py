"""A solid model of round wire along any path, solved by CalculiX. It knows elasticity, and nothing about springs."""

import os
import subprocess
from dataclasses import dataclass

import numpy as np

from tests.support import require_tool

ELASTIC_MODULUS, SHEAR_MODULUS, DENSITY = 206_000, 79_000, 7850  # MPa, MPa, kg/m³

# The places of a 20-node brick's nodes in one of its faces, as steps on a grid: corners, then the middles of sides.
_CORNERS, _MIDDLES = ((0, 0), (2, 0), (2, 2), (0, 2)), ((1, 0), (2, 1), (1, 2), (0, 1))


def _unit_disc():
    """Twelve curved quadrilaterals, four in a core and eight around it, each as its eight points."""

    def core(i, j):
        return complex(i - 2, j - 2) / 4

    def ring(out, along):
        inner = core(4, along)
        return inner + (np.exp(1j * np.pi * (along - 2) / 8) - inner) * out / 2

    steps = _CORNERS + _MIDDLES
    quads = [[core(i + a, j + b) for a, b in steps] for i in (0, 2) for j in (0, 2)]
    return quads + [[ring(a, j + b) * 1j**side for a, b in steps] for side in range(4) for j in (0, 2)]


_DISC = _unit_disc()
_TOP_QUADS, _BOTTOM_QUADS = (5, 6, 7, 8), (9, 10, 11, 4)


@dataclass
class Solution:
    """`moved` is by node. `places` and `stresses` are by cross-section and integration point, two sections a brick.

    Each of the `modes` is a frequency and the mass that it moves along z.
    """

    wire_diameter: float
    moved: dict[int, np.ndarray]
    places: np.ndarray
    stresses: np.ndarray
    modes: list[tuple[float, float]]

    def principal_stresses(self, sections):
        """Around the surface of these sections, from least to greatest, by a cubic fitted across each.

        CalculiX's own stresses at nodes are extrapolated in straight lines, which reads 4 % high on a round surface.
        """
        rim = np.exp(2j * np.pi * np.arange(72) / 72) * self.wire_diameter / 2
        found = []
        for places, stresses in zip(self.places[sections], self.stresses[sections], strict=True):
            offsets = places - places.mean(axis=0)
            plane = np.linalg.svd(offsets, full_matrices=False).Vh[:2]
            cubic = np.linalg.lstsq(_cubic_terms(*plane @ offsets.T), stresses)[0]
            found.append(_cubic_terms(rim.real, rim.imag) @ cubic)
        return np.linalg.eigvalsh(np.vstack(found)[:, [[0, 3, 4], [3, 1, 5], [4, 5, 2]]])


def _cubic_terms(x, y):
    return np.column_stack([x**i * y**j for i in range(4) for j in range(4 - i)])


class WireModel:
    """Bricks swept through an odd number of stations on the wire's centre line, which is nowhere vertical."""

    def __init__(self, stations, wire_diameter):
        self.stations, self.wire_diameter = stations, wire_diameter
        self._numbers, self._nodes, self._bricks, self._cards = {}, [], [], []
        along = np.gradient(stations, axis=0, edge_order=2)
        across = np.cross([0, 0, 1], along)
        self._axes = [
            each / np.linalg.norm(each, axis=1, keepdims=True) * wire_diameter / 2
            for each in (across, np.cross(along, across))
        ]
        for first in range(0, len(stations) - 1, 2):
            for quad in _DISC:
                corners, middles = quad[:4], quad[4:]
                layers = ((0, corners), (2, corners), (0, middles), (2, middles), (1, corners))
                self._bricks.append([self._node(first + step, point) for step, points in layers for point in points])

    def clamp(self, stations, place):
        """Make cross-sections rigid with a point. Gives the two nodes that carry its movement and its rotation."""
        mover, turner = self._add(place), self._add(place)
        clamped = set(np.atleast_1d(stations) % len(self.stations))
        section = [str(node) for (each, _), node in self._numbers.items() if each in clamped]
        self._cards += [f"*NSET,NSET=N{mover}", *section]
        self._cards.append(f"*RIGID BODY,NSET=N{mover},REF NODE={mover},ROT NODE={turner}")
        return mover, turner

    def hold(self, node, axes="xyz"):
        self._cards += ["*BOUNDARY", *(f"{node},{'xyz'.index(axis) + 1}" for axis in axes)]

    def push(self, folder, node, axis, force):
        step = ["*STATIC", "*CLOAD", f"{node},{'xyz'.index(axis) + 1},{force}", "*EL PRINT,ELSET=WIRE", "S,COORD"]
        return self._solve(folder, [*step, "*NODE PRINT,NSET=EVERY", "U"])

    def let_touch(self, under, over):
        """Contact without friction, between the top of one range of bricks along the wire and the bottom of another."""
        name = f"C{len(self._cards)}"
        if not any(card.startswith("*SURFACE INTERACTION") for card in self._cards):
            self._cards += ["*SURFACE INTERACTION,NAME=TOUCH", "*SURFACE BEHAVIOR,PRESSURE-OVERCLOSURE=LINEAR", "5000"]
        for side, bricks, quads in (("U", under, _TOP_QUADS), ("O", over, _BOTTOM_QUADS)):
            faces = (f"{brick * len(_DISC) + quad + 1},S4" for brick in bricks for quad in quads)
            self._cards += [f"*SURFACE,NAME={name}{side}", *faces]
        self._cards += ["*CONTACT PAIR,INTERACTION=TOUCH,TYPE=SURFACE TO SURFACE", f"{name}O,{name}U"]

    def press(self, folder, node, travel, steps):
        """Move a node down, with large displacements. Gives the force at each of these even steps."""
        self._cards += ["*NSET,NSET=PRESSED", str(node), f"*TIME POINTS,NAME=STEPS,GENERATE\n{1 / steps},1,{1 / steps}"]
        step = [f"*STATIC\n{0.5 / steps},1,1e-5,{0.5 / steps}", "*BOUNDARY", f"{node},3,3,{-travel}"]
        printed = self._run(folder, [*step, "*NODE PRINT,NSET=PRESSED,TIME POINTS=STEPS", "RF"], ",NLGEOM,INC=1000")
        return [-float(_table("forces" + part, "forces")[0][3]) for part in printed.split("forces")[1:]]

    def ring(self, folder, modes):
        return self._solve(folder, ["*FREQUENCY", str(modes)])

    def _add(self, place):
        self._nodes.append(place)
        return len(self._nodes)

    def _node(self, station, point):
        key = (station, complex(np.round(point, 6)))
        if key not in self._numbers:
            across, up = (axis[station] for axis in self._axes)
            self._numbers[key] = self._add(self.stations[station] + point.real * across + point.imag * up)
        return self._numbers[key]

    def _run(self, folder, step, options=""):
        deck = [
            "*NODE,NSET=EVERY",
            *(f"{number},{x:.8f},{y:.8f},{z:.8f}" for number, (x, y, z) in enumerate(self._nodes, 1)),
            "*ELEMENT,TYPE=C3D20R,ELSET=WIRE",
            # A line may hold 16 entries.
            *(
                f"{number},{','.join(map(str, brick[:15]))},\n{','.join(map(str, brick[15:]))}"
                for number, brick in enumerate(self._bricks, 1)
            ),
            "*MATERIAL,NAME=STEEL",
            f"*ELASTIC\n{ELASTIC_MODULUS},{ELASTIC_MODULUS / SHEAR_MODULUS / 2 - 1:.8f}",
            f"*DENSITY\n{DENSITY * 1e-12:.6e}",  # In tonnes a cubic millimetre, to go with N and mm.
            "*SOLID SECTION,ELSET=WIRE,MATERIAL=STEEL",
            *self._cards,
            f"*STEP{options}",
            *step,
            "*END STEP\n",
        ]
        (folder / "wire.inp").write_text("\n".join(deck))
        one_core = os.environ | {"OMP_NUM_THREADS": "1"}
        run = subprocess.run(
            [require_tool("ccx"), "wire"], cwd=folder, env=one_core, capture_output=True, text=True, check=False
        )
        assert run.returncode == 0, run.stdout
        assert "*ERROR" not in run.stdout, run.stdout
        return (folder / "wire.dat").read_text()

    def _solve(self, folder, step):
        printed = self._run(folder, step)
        frequencies, masses = _table(printed, "E I G E N V A L U E   O U T"), _table(printed, "M O D A L   M A S S")
        return Solution(
            wire_diameter=self.wire_diameter,
            moved={int(row[0]): row[1:] for row in _table(printed, "displacements")},
            places=_by_section(_table(printed, "global coordinates"), 3),
            stresses=_by_section(_table(printed, "stresses"), 6),
            modes=[(mode[3], mass[3]) for mode, mass in zip(frequencies, masses, strict=True)],
        )


def _table(printed, heading):
    """The first run of numbered rows after a heading."""
    rows = []
    for line in printed.partition(heading)[2].splitlines():
        cells = line.split()
        if cells and cells[0].isdigit():
            rows.append(np.array(cells, float))
        elif rows:
            break
    return rows


def _by_section(rows, width):
    """A brick has four integration points in each of two sections."""
    values = np.array(rows).reshape(-1, len(_DISC), 2, 4, 2 + width)[..., 2:]
    return values.swapaxes(1, 2).reshape(-1, len(_DISC) * 4, width)
