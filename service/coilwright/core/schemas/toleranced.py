"""Moving a tolerance that is written with its value, as in "70 ± 5 N" or "107 – 125 N", to the field for it."""

import re
from collections.abc import Collection
from contextlib import suppress
from functools import cache
from typing import Any

from coilwright.core.errors import InvalidInputError
from coilwright.core.quantities import MAY_HAVE_TOLERANCE, split_tolerance

_LOAD = re.compile(r"(?:force|torque)(_[0-9]+)?")
_POSITIONS = ("length", "deflection", "angle")
_SIGN = re.compile(r"\s*(?:±|\+ ?/? ?[-−])\s*")


def with_tolerances_apart(data: dict[str, Any], declared: Collection[str]) -> dict[str, Any]:
    """A value whose tolerance has no free field stays as it is, for its own field to refuse."""
    for name, text in data.items():
        if type(text) is not str or not MAY_HAVE_TOLERANCE.search(text) or name not in declared:
            continue
        if "tolerance" in name and (sign := _SIGN.match(text)):
            data = data | {name: text[sign.end() :]}
        elif (target := _tolerance_of(name)) in declared and target not in data:
            # Two loads with no position are as likely the ends of a cycle.
            takes_range = name not in ("force", "torque") or any(each in data for each in _POSITIONS)
            with suppress(InvalidInputError):
                if parts := split_tolerance(text, takes_range):
                    data = data | {name: parts[0], target: parts[1]}
    return data


@cache
def _tolerance_of(name: str) -> str:
    if load := _LOAD.fullmatch(name):
        return f"tolerance{load[1] or ''}"
    return "wire_tolerance" if name == "wire_diameter" else f"{name}_tolerance"
