"""The outline of each disc in a stack. A place is radius + height × j, in mm."""

from coilwright.families.disc.disc import Disc

Outline = list[complex]

_FLAT_WIDTH = 1 / 150  # Of the outer diameter. It is unconfirmed, and only shapes the pictures and the solid.


def outline(disc: Disc, deflection: float = 0.0) -> Outline:
    """Anticlockwise, standing on its outer edge.

    The rims are parallel to the axis and the thickness is measured along it. So nested discs touch, and the stack has
    its calculated length.
    """
    inner, outer = float(disc.inner_diameter) / 2, float(disc.outer_diameter) / 2
    thickness, height = float(disc.plate_thickness), float(disc.free_height) - deflection
    flat = min(2 * outer * _FLAT_WIDTH, (outer - inner) / 20, thickness / 2) if disc.has_flats else 0.0
    rim = thickness - flat * (height - thickness) / (outer - inner - 2 * flat)
    corners = [
        *(complex(outer - flat, 0), complex(outer, 0), complex(outer, rim)),
        *(complex(inner + flat, height), complex(inner, height), complex(inner, height - rim)),
    ]
    return list(dict.fromkeys(corners))


def stacked(disc: Disc, parallel: int, series: int, deflection: float = 0.0) -> list[Outline]:
    """From the bottom up. The lowest pack stands on its outer edge, and the packs alternate."""
    upright, height, step = outline(disc, deflection), float(disc.free_height) - deflection, float(disc.plate_thickness)
    inverted = [place.conjugate() + 1j * height for place in reversed(upright)]
    pack = height + (parallel - 1) * step
    return [
        [place + 1j * (number * pack + nested * step) for place in (inverted if number % 2 else upright)]
        for number in range(series)
        for nested in range(parallel)
    ]
