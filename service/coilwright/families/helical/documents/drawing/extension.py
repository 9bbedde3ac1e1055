"""The views of an extension spring."""

import numpy as np

from coilwright.core.maths.reals import ROUNDING, Array
from coilwright.core.units import COILS, FORCE
from coilwright.documents.dimensions import HIDDEN, TIER, break_mark
from coilwright.documents.scene import Arc, Item, Line, rectangle
from coilwright.families.helical.documents.drawing.draft import Draft
from coilwright.families.helical.documents.drawing.helix import (
    EDGE,
    FAR,
    NEAR,
    Helix,
    cut_end,
    end_view,
    from_end,
    from_side,
    omission_marks,
    side_view,
    strand,
)
from coilwright.families.helical.documents.drawing.hooks import HOOK_FORMS, HookForm, hook_path
from coilwright.families.helical.documents.wording import hook_angle_of
from coilwright.families.helical.model.extension.model import ExtensionSpring

# An end longer than its curve by this many coil diameters is shortened.
_LONGEST_SHANK = 2.0


def draw(draft: Draft, spring: ExtensionSpring) -> None:
    spec, results, section = spring.spec, spring.results, spring.wire.section
    form, wire, axial = HOOK_FORMS.get(spec.ends), float(section.radial), float(section.axial)
    outer, body, height = float(results.outer_diameter), float(results.body_length), max(float(results.hook_height), 0)
    radius, guides = float(results.hook_radius or 0), draft.guides(outer)
    short_height = min(height, 2 * radius + _LONGEST_SHANK * outer)
    widest = max([outer, *guides.values()])
    if form:
        path = hook_path(form, float(results.mean_diameter) / 2, radius, short_height + (axial + wire) / 2, wire)
        widest = max(widest, 2 * float(np.abs(path[:, 1:]).max()) + wire)
    shown = draft.fit(body, 2 * short_height + widest, widest, outer)
    scale, reach = draft.scale, widest / 2 * draft.scale
    end = (height if draft.full_size else short_height) * scale
    right = shown * scale

    # The first hook faces the viewer, and the coils' fraction of a turn sets the second.
    twist = min(0.25, float(results.body_coils) / 8) if form and form.rises == "twist" else 0.0
    helix = draft.helix(section, results.mean_diameter, _heights(float(results.body_coils), body, axial, twist), twist)
    helix = helix.abridged((body - shown) * scale)
    if form:
        _draw_hooked(draft, helix, form, radius * scale, end + (axial + wire) / 2 * scale)
    else:
        _draw_plain(draft, helix, right, end, has_inserts=spec.ends == "threaded_insert")
    draft.add_axis(-end - helix.radial, right + end + helix.radial, guides, helix.outer)
    draft.side += omission_marks(helix)
    if end < height * scale:
        for middle in (-helix.outer * _LONGEST_SHANK, right + helix.outer * _LONGEST_SHANK):
            draft.side += break_mark(middle, (reach + 4) * 1j)
        draft.notes.append("The ends are broken and shortened; dimensions are true.")

    label = draft.label("free_length", "<> inside hooks" if form else "<> free length")
    draft.side.append(draft.measure((-end, right + end), (reach + TIER) * 1j, results.free_length, label))
    foot = -helix.outer * 1j
    draft.side.append(draft.measure((foot, right + foot), -(reach + TIER + 3) * 1j, body, "(<> body)"))
    draft.add_end_diameters(helix, outer, results.inner_diameter, reach)
    _add_notes(draft, spring)
    draft.note_omissions(helix)


def _heights(coils: float, body: float, wire: float, twist: float) -> dict[float, float]:
    """Each twisted loop takes over `twist` of a turn from the body, which leans out to meet it."""
    turns, lean, rise = coils - 2 * twist, 2 * twist, wire / 2 + 3 * twist * (body - wire) / coils
    return {0.0: wire / 2, lean: rise, turns - lean: body - rise, turns: body - wire / 2}


def _draw_hooked(draft: Draft, helix: Helix, form: HookForm, radius: float, crown: float) -> None:
    path = hook_path(form, helix.radius, radius, crown, helix.radial)
    behind: list[Item] = []
    in_front: list[Item] = []
    hooks: list[Array] = []
    twists = form.rises == "twist"
    for last in (False, True):
        start, frame = helix.end_frame(last)
        hooks.append(path @ frame + (start[0], 0, 0))
        # Wire that is not round shows its radial side when the hook faces the viewer, and its axial side edge on.
        facing = abs(frame[2 if twists else 1, 1])
        width = facing * helix.radial + (1 - facing) * helix.axial
        seen = strand(from_side(hooks[-1]), width, runs_on=twists and facing > 0.7)
        (in_front if start[2] > helix.radius / 2 else behind).extend(seen)
    far, near = side_view(helix)
    draft.side += [*far, *behind, *near, *in_front]
    draft.end += strand(from_end(hooks[0]), helix.axial, FAR, twists)
    draft.end += [*end_view(helix), *strand(from_end(hooks[1]), helix.axial, NEAR, twists)]


def _draw_plain(draft: Draft, helix: Helix, right: float, end: float, has_inserts: bool) -> None:
    far, near = side_view(helix)
    draft.side += far + near
    draft.end += [*end_view(helix), cut_end(helix)]
    if not has_inserts:
        return
    depth, plug, thread = min(3 * helix.axial, right / 3), helix.inner * 1j, helix.inner * 0.5j
    for face, away in ((0.0, -1), (right, 1)):
        draft.side.append(rectangle(face - away * depth - plug, face + plug, HIDDEN))
        if end > 1:
            draft.side.append(rectangle(face - thread, face + away * end + thread, NEAR))
            draft.side += (
                Line((face + root, face + away * end + root), HIDDEN) for root in (0.8 * thread, -0.8 * thread)
            )
    draft.end += [Arc(0, abs(thread), EDGE), Arc(0, 0.8 * abs(thread), EDGE, 100, 270)]
    draft.notes.append("The inserts are schematic: agree their thread and depth.")


def _add_notes(draft: Draft, spring: ExtensionSpring) -> None:
    results, show = spring.results, draft.callouts.quantity
    tension = show(results.initial_tension, FORCE) + (" (assumed)" if spring.tension_is_usual else "")
    draft.notes.append(f"{show(results.body_coils, COILS)} body coils. Initial tension {tension}.")
    if results.hook_radius and results.bend_radius:
        hook, bend = show(results.hook_radius), show(results.bend_radius)
        draft.notes.append(f"Mean radii: hook {hook}, bend {bend}. The hooks open {hook_angle_of(spring)} apart.")
        across, bore = 2 * results.hook_radius + spring.wire.section.radial, spring.spec.bore_diameter
        if across > results.outer_diameter * (1 + ROUNDING):
            others = "the coil and the bore" if bore and across > bore else "the coil"
            draft.notes.append(f"At Ø{show(across)} outside, they are wider than {others}.")
