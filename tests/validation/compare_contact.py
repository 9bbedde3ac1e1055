"""Load curves after coils touch, against solid models with contact and large displacements. It takes some minutes.

Run `python -m tests.validation.compare_contact`, with `cone` or `variable-pitch` to do only one.
"""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from tests.support import analyze
from tests.validation.calculix import WireModel
from tests.validation.test_calculix import STEEL, WIRE

BRICKS_A_TURN, STEPS, SHARE_OF_TRAVEL = 12, 9, 0.9
# Each stretch's turns, pitch, and mean diameters at its start and its end.
SPRINGS = {
    "cone": [(5, 5.0, 24, 12)],
    "variable-pitch": [(3, 3.0, 16, 16), (3, 5.0, 16, 16)],
}


def with_end_turns(stretches):
    """A closed turn at each end, which goes on with the taper and all but touches the first active one."""
    (turns, _, start, end), last = stretches[0], stretches[-1][3]
    step = (end - start) / turns
    pitch = 1.01 * np.sqrt(WIRE**2 - (step / 2) ** 2)
    return [(1, pitch, start - step, start), *stretches, (1, pitch, last, last + step)]


def centre_line(stretches):
    turns, pitches, starts, ends = np.array(stretches, float).T
    joints = np.append(0, turns.cumsum())
    turn = np.linspace(0, joints[-1], round(joints[-1]) * 2 * BRICKS_A_TURN + 1)
    radius = np.interp(turn, joints, np.append(starts[0], ends)) / 2
    height = np.interp(turn, joints, np.append(0, (turns * pitches).cumsum()))
    return np.column_stack([radius * np.cos(2 * np.pi * turn), radius * np.sin(2 * np.pi * turn), height])


def pressed(stretches, travel):
    """The end turns are rigid, and held parallel and in line, as ground ends are between plates."""
    stations = centre_line(with_end_turns(stretches))
    model, end_turn = WireModel(stations, WIRE), np.arange(2 * BRICKS_A_TURN + 1)
    for node in model.clamp(end_turn, (0, 0, 0)):
        model.hold(node)
    mover, turner = model.clamp(-1 - end_turn, (0, 0, stations[-1, 2]))
    model.hold(mover, "xy")
    model.hold(turner)
    # Half a turn at a time, so that no surface can be paired with the far side of its own wire.
    half = BRICKS_A_TURN // 2
    for first in range(BRICKS_A_TURN, len(stations) // 2, half):
        under = range(max(first - BRICKS_A_TURN - 1, 0), first - half + 1)
        model.let_touch(under, range(first, first + half))
    with TemporaryDirectory() as folder:
        return model.press(Path(folder), mover, travel, STEPS)


def compare(name):
    segments = [
        {"active_coils": turns, "pitch": pitch, "mean_diameter": start, "end_mean_diameter": end}
        for turns, pitch, start, end in SPRINGS[name]
    ]
    request = {"material": STEEL, "wire_diameter": WIRE, "segments": segments}
    results = analyze("compression", request)["results"]
    whole = results["free_length"] - results["solid_length"]
    shares = SHARE_OF_TRAVEL * np.arange(1, STEPS + 1) / STEPS
    ours = analyze("compression", request, points=[{"deflection": share * whole} for share in shares.tolist()])
    print(f"{name}: the first coil closes at {results['transition_deflection'] / whole:.0%} of {whole:.4g} mm")
    for share, point, force in zip(shares, ours["points"], pressed(SPRINGS[name], shares[-1] * whole), strict=True):
        print(
            f"  {share:4.0%}  ours {point['force']:6.1f} N  CalculiX {force:6.1f} N  {point['force'] / force - 1:+.1%}"
        )


if __name__ == "__main__":
    for each in sys.argv[1:] or SPRINGS:
        compare(each)
