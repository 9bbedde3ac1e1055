"""The wire of an extension spring. Threaded inserts are parts of their own, and are left out."""

import math

import numpy as np

from coilwright.documents.solid.runs import ClashError, Run, backwards, standing
from coilwright.documents.solid.strokes import eased_into, followed
from coilwright.families.helical.documents.drawing.hooks import HOOK_FORMS, HookForm
from coilwright.families.helical.documents.solid.centreline.coil import CoilPath, closed_pitch
from coilwright.families.helical.documents.solid.centreline.contact import thinned
from coilwright.families.helical.documents.solid.centreline.hooks import HookPath
from coilwright.families.helical.model.extension.model import ExtensionSpring

# In its own radii. A lower hook can only be bent up at the side.
_LOWEST_CROSSOVER = 1.6


def extension_wire(spring: ExtensionSpring, deflection: float) -> list[Run]:
    section, form = spring.wire.section, HOOK_FORMS.get(spring.spec.ends)
    radius, turns = float(spring.mean_diameter) / 2, float(spring.results.body_coils)
    rise = float(spring.body_length - section.axial) + deflection
    if form is None:
        coil = thinned(CoilPath.even(section, radius, turns, rise))
        return standing(coil.runs(0, turns), coil.is_round)

    rise = max(rise, turns * closed_pitch(section, radius))
    coil = CoilPath.even(section, radius, turns, rise)
    hook = _hook(spring, form, (float(spring.free_length) + deflection - rise) / 2)
    if turns <= 2.05 * hook.turns_taken:
        raise ClashError(in_coils=False)
    body = coil.runs(hook.turns_taken, turns - hook.turns_taken)
    first, last = _hook_wire(hook, coil, body[0].backwards(), False), _hook_wire(hook, coil, body[-1], True)
    return standing([*backwards(first), *body, *last], coil.is_round)


def _hook(spring: ExtensionSpring, form: HookForm, inside: float) -> HookPath:
    """`inside` is the height of the hook's inner face above the centre of the coil's end."""
    section, radius, coil_radius = spring.wire.section, float(spring.hook_radius), float(spring.mean_diameter) / 2
    crosses = form.rises == "centre" and inside + section.axial / 2 >= _LOWEST_CROSSOVER * radius
    # Flat wire is not twisted, so it is its axial side that stands in the plane of a hook that crosses.
    wire = float(section.axial if crosses else section.radial)
    bend_radius = float(spring.bend_radius)
    if form.rises == "twist" and spring.spec.bend_radius is None:
        bend_radius = max(bend_radius, coil_radius * min(float(spring.results.body_coils), 1))
    return HookPath(
        bool(crosses), math.radians(form.past_crown), radius, inside + wire / 2, wire, bend_radius, coil_radius
    )


def _hook_wire(hook: HookPath, coil: CoilPath, before: Run, last: bool) -> list[Run]:
    origin, frame = coil.end_frame(last)
    strokes = hook.strokes(frame @ (before.centre[-1] - origin), frame @ before.heading(-1))
    first, *rest = (stroke.placed(origin, frame) for stroke in strokes)
    (turning,) = followed(before, [first])
    # The first bend also squares the wire to the hook's plane.
    out_of_plane, in_plane = frame[1], np.cross(frame[1], first.heading[-1])
    across, up = (out_of_plane, in_plane) if hook.crosses else (in_plane, out_of_plane)
    turning = eased_into(turning, across * coil.half_radial[0], up * coil.half_axial[0])
    return [turning, *followed(turning, rest)]
