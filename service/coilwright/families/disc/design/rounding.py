"""Numbers as they are written into a request."""

import math
from collections.abc import Callable

from coilwright.core.units import Kind, System


def written(
    value: float, kind: Kind, system: System, rounding: Callable[[float], int] = round, figures: int = 4
) -> float:
    """A positive metric value in `system`, to a few figures.

    >>> from coilwright.core.units import LENGTH
    >>> written(25.0, LENGTH, "us", math.floor), written(25.4 - 0.4, LENGTH, "metric", math.floor)
    (0.9842, 25.0)
    """
    number = kind.from_metric(value, system)
    places = figures - 1 - math.floor(math.log10(number))
    return round(rounding(round(number * 10.0**places, 7)) / 10.0**places, places)
