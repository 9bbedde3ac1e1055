"""What a person does when the first compression spring fails: try other indexes, wire sizes and grades."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from coilwright.core.maths.reals import ROUNDING, Array
from coilwright.core.units import LENGTH, NUMBER
from coilwright.families.helical.design.by_hand.procedure import Procedure
from coilwright.families.helical.design.grid import SEARCHED_COILS
from coilwright.families.helical.design.wires import usable_sizes
from coilwright.families.helical.model.compression.checks import FINEST_GROUND_WIRE
from coilwright.families.helical.model.families import model_outcomes
from coilwright.families.helical.model.rated_wire import rate_wire
from coilwright.families.helical.model.stacking import rows_of, stack
from coilwright.materials.sections import round_section

_INDEXES_TRIED = 48
_NO_ROOM = "the coils do not fit in the length"


class Trial(NamedTuple):
    """A wire, and the least and greatest of the indexes tried at which its spring passes."""

    size: float
    lowest: float
    highest: float
    indexes: Array


def promising_trials(procedure: Procedure) -> Iterator[Trial]:
    """For the procedure's present grade, thinnest wire first. With none, it notes what is in the way."""
    sizes = np.array(usable_sizes(procedure.requirements, procedure.material))
    is_fine = (sizes < FINEST_GROUND_WIRE * (1 - ROUNDING)) & procedure.ends_are_open_to_choice
    obstacles: Counter[str] = Counter()
    trials: list[Trial] = []
    for some, ends in ((sizes[is_fine], "closed"), (sizes[~is_fine], None)):
        if len(some):
            procedure.choose_ends(ends)
            with np.errstate(all="ignore"):
                trials += _trials(procedure, some, obstacles)
    yield from trials
    grade = procedure.material.id
    if obstacles:
        why = " or ".join(name for name, _ in obstacles.most_common(2))
        procedure.note("No spring in this grade", f"In {grade}, at the best index of each size that might do, {why}.")
    elif not trials:
        text = "wire that is strong enough leaves no index at which its coils fit the space and give the rate"
        procedure.note("No spring in this grade", f"In {grade}, {text}.")


def note_index(procedure: Procedure, trial: Trial) -> None:
    """Take the passing index nearest to the one that the procedure started from, to one decimal if there is room."""
    index = float(trial.indexes[np.abs(trial.indexes - procedure.first_index).argmin()])
    short = np.clip(round(index, 1), np.ceil(trial.lowest * 10) / 10, np.floor(trial.highest * 10) / 10)
    procedure.index = float(short) if trial.lowest <= short <= trial.highest else index
    procedure.note(
        "Another index",
        "A higher index needs fewer coils, but more room and a higher stress. With {wire_diameter} wire, indexes from "
        "{lowest_index} to {highest_index} suit both. Take {spring_index}.",
        wire_diameter=(trial.size, LENGTH),
        lowest_index=(trial.lowest, NUMBER),
        highest_index=(trial.highest, NUMBER),
        spring_index=(procedure.index, NUMBER),
    )


def _trials(procedure: Procedure, sizes: Array, obstacles: Counter[str]) -> Iterator[Trial]:
    sizer = procedure.sizer
    wires = stack([rate_wire(sizer.spec, procedure.material, round_section(sizes))], [len(sizes)])
    if (fixed := sizer.fixed_diameter(wires)) is not None or sizer.has_coils:
        means = np.broadcast_to(sizer.diameter_for(wires, None) if fixed is None else fixed, len(sizes))
        rows, tried = np.flatnonzero(means > sizes), 1
        mean = means[rows]
    else:
        fewest, most = sizer.coil_range(wires)
        fewest, most = np.maximum(fewest, SEARCHED_COILS[0]), np.minimum(most, SEARCHED_COILS[1])
        rows, tried = np.flatnonzero(fewest <= most), _INDEXES_TRIED
        narrowest, widest = (np.asarray(sizer.diameter_for(wires, coils))[rows] for coils in (most, fewest))
        mean = np.linspace(narrowest, widest, tried, axis=1).ravel()
    if not len(rows):
        return
    wire = rows_of(wires, np.repeat(rows, tried))
    spring, possible = sizer.build(wire, mean, None if sizer.has_coils else sizer.coils_for(wire, mean))
    checks = [each for each in model_outcomes(spring) if each.counts(sizer.spec.accept)]
    names = [_NO_ROOM, *(f"the {each.check.name.replace('_', ' ')} check fails" for each in checks)]
    passed = np.array([np.broadcast_to(each, len(mean)) for each in (possible, *(each.passed for each in checks))])
    failed = ~passed.reshape(len(names), len(rows), tried)
    for place, size in enumerate(sizes[rows].tolist()):
        counts = failed[:, place].sum(0)
        if counts.min():
            obstacles[names[failed[:, place, counts.argmin()].argmax()]] += 1
        else:
            indexes = mean.reshape(-1, tried)[place, counts == 0] / size
            yield Trial(size, float(indexes[0]), float(indexes[-1]), indexes)
