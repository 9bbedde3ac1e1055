"""The example requests that OpenAPI and the commands show, beside each family's own."""

from typing import Any

NEEDS: dict[str, dict[str, Any]] = {
    "compression": {
        "material": "stainless-302",
        "max_outer_diameter": 12,
        "points": [{"force": 50, "deflection": 15}],
        "temperature": 100,
        "cycles": 50000,
    },
    "extension": {
        "units": "us",
        "material": "music-wire",
        "max_outer_diameter": 0.75,
        "points": [{"force": 16.25, "length": 3.5}, {"force": 26.75, "length": 4.25}],
    },
    "torsion": {
        "units": "us",
        "method": "handbook",
        "material": "oil-tempered",
        "shaft_diameter": 1.1,
        "points": [{"torque": 10}, {"torque": 162}],
        "stroke": 110,
    },
}
ORDER = {
    "quantities": [100, 5000],
    "scrap_fraction": 0.04,
    "prices": {"currency": "EUR", "wire_per_kg": 9.5, "setup": 120, "per_piece": 0.06, "margin": 0.25},
}


def match_of(spring: dict[str, Any]) -> dict[str, Any]:
    """The spring's own duty as the need, and beside it in stock one of thinner wire."""
    need = {"points": spring["points"]}
    stock = {key: value for key, value in spring.items() if key not in need}
    return need | {"items": [stock | {"reference": "THIN", "wire_diameter": stock["wire_diameter"] / 2}, stock]}
