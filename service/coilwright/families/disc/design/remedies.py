"""Single changes that clear a warning. Each is proved by reading and checking the changed request."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from coilwright.core.advice import Remedy
from coilwright.core.answers import Data
from coilwright.core.checks.report import reported, worst_status
from coilwright.core.errors import InvalidInputError
from coilwright.core.maths.reals import is_known
from coilwright.core.units import FORCE, LENGTH, RATE
from coilwright.families.disc.checks import outcomes_of
from coilwright.families.disc.checks.life import LEAST_PRELOAD
from coilwright.families.disc.columns import SIZE_FIELDS
from coilwright.families.disc.design.rounding import written
from coilwright.families.disc.resolve import resolve
from coilwright.families.disc.schema import SCHEMA
from coilwright.families.disc.sizes import SIZES
from coilwright.families.disc.spec import MOST_IN_PARALLEL, TEST_TRAVEL
from coilwright.families.disc.stack import Stack

_MOST_FOR_A_WARNING = 3
_MOST_OTHER_SIZES = 24
_SCALES = sorted((1.03**step for step in range(-20, 21) if step), key=lambda scale: abs(math.log(scale)))


class _Change(NamedTuple):
    words: str
    fields: Data


def remedies_for(stack: Stack, request: Data) -> list[Remedy]:
    """For each warning, the smallest change of each kind that clears it and raises no other."""
    before = _counted(stack)
    found: dict[tuple[str, str], list[Remedy]] = {warning: [] for warning in before}
    for changes in _kinds_of_change(stack, request):
        remaining = set(before)
        for change in changes:
            try:
                changed = resolve(SCHEMA.read(request | change.fields))
            except InvalidInputError:
                continue
            after = _counted(changed)
            if after.keys() <= before.keys():
                for warning in remaining - after.keys():
                    found[warning].append(_remedy(warning, change, stack, changed, after))
                remaining &= after.keys()
            if not remaining:
                break
    return [
        remedy
        for remedies in found.values()
        for remedy in sorted(remedies, key=lambda each: each.status != "ok")[:_MOST_FOR_A_WARNING]
    ]


def _counted(stack: Stack) -> dict[tuple[str, str], str]:
    """The severity of each warning that counts, by its code and field."""
    accept = stack.spec.accept
    return {
        (each.check.code, each.field): each.check.severity
        for each in reported(outcomes_of(stack), accept)
        if each.counts(accept)
    }


def _remedy(
    warning: tuple[str, str], change: _Change, stack: Stack, changed: Stack, left: dict[tuple[str, str], str]
) -> Remedy:
    system, rate = stack.spec.system, float(changed.rate(0.0))
    rate_change = rate / float(stack.rate(0.0)) - 1
    message = f"{change.words}."
    if rate_change:
        length, force = float(changed.free_length), float(changed.force(TEST_TRAVEL * changed.disc.cone_height))
        message += (
            f" The free length is then {LENGTH.show(length, system)}, and the load at 75 % of the travel is "
            f"{FORCE.show(force, system)}."
        )
    return Remedy(
        code=warning[0],
        field=warning[1],
        changes=change.fields,
        message=message,
        rate=RATE.from_metric(rate, system),
        rate_change=rate_change,
        status=worst_status(left.values()),
    )


def _kinds_of_change(stack: Stack, request: Data) -> Iterator[Iterator[_Change]]:
    spec, series, parallel = stack.spec, int(stack.series), int(stack.parallel)
    for name, given, size, rounding in (
        ("shaft_diameter", spec.shaft_diameter, stack.guides[0], math.floor),
        ("bore_diameter", spec.bore_diameter, stack.guides[1], math.ceil),
    ):
        if given and is_known(size) and size > 0:
            yield iter([_resized(stack, name, written(float(size), LENGTH, spec.units, rounding))])
    yield _preloads(stack, request)
    counts = {series + step for step in range(-8, 9)} | {round(series * scale**4) for scale in _SCALES}
    yield (
        _Change(f"Put {count} in series", {"series": count})
        for count in sorted(counts - {series}, key=lambda count: abs(count - series))
    )
    yield (
        _Change(f"Put {count} in parallel", {"parallel": count})
        for count in sorted(range(1, MOST_IN_PARALLEL + 1), key=lambda count: abs(count - parallel))
    )
    if not spec.designation:
        for name in ("free_height" if spec.free_height else "cone_height", "thickness", "inner_diameter"):
            yield _scaled(stack, name)
    yield _other_sizes(stack, request)


def _resized(stack: Stack, name: str, value: float) -> _Change:
    shown = LENGTH.show(LENGTH.to_metric(value, stack.spec.units), stack.spec.system)
    return _Change(f"Make the {name.replace('_', ' ')} {shown}", {name: value})


def _scaled(stack: Stack, name: str) -> Iterator[_Change]:
    for scale in _SCALES:
        yield _resized(stack, name, written(getattr(stack.spec, name) * scale, LENGTH, stack.spec.units, figures=3))


def _preloads(stack: Stack, request: Data) -> Iterator[_Change]:
    """Points that are too light move to the least preload. A single point gains it as a second."""
    spec, least = stack.spec, LEAST_PRELOAD * stack.disc.cone_height
    deflection = written(float(least * stack.series), LENGTH, spec.units, math.ceil, figures=3)
    sent, preload = request.get("points") or [], {"deflection": deflection}
    points = [preload if each.deflection < least else old for each, old in zip(stack.positions, sent, strict=True)]
    shown = LENGTH.show(LENGTH.to_metric(deflection, spec.units), spec.system)
    yield _Change(f"Preload it by {shown}", {"points": [*sent, preload] if len(sent) == 1 else points})


def _other_sizes(stack: Stack, request: Data) -> Iterator[_Change]:
    disc = stack.disc

    def distance(name: str) -> float:
        size = SIZES[name]
        diameter, thickness = size.outer_diameter / disc.outer_diameter, size.thickness / disc.thickness
        return 3 * abs(math.log(diameter)) + abs(math.log(thickness))

    dropped = {name: None for name in SIZE_FIELDS if request.get(name) is not None}
    for name in sorted(SIZES, key=distance)[:_MOST_OTHER_SIZES]:
        yield _Change(f"Use the standard disc {name}", {"designation": name, **dropped})
