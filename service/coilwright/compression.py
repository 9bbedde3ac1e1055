"""Compression springs.

>>> from coilwright import compression
>>> need = {"material": "302", "max_outer_diameter": 12, "points": [{"force": 50, "deflection": 15}]}
>>> best = compression.design(need)["designs"][0]["spring"]
>>> compression.analyze(best)["status"]
'ok'
"""

from coilwright.library.family import FamilyFunctions

__all__ = [
    "analyze",
    "batch",
    "chart",
    "compare",
    "datasheet",
    "design",
    "drawing",
    "match",
    "model",
    "quote",
    "report",
    "size",
    "sweep",
    "tolerances",
]

_functions = FamilyFunctions("compression")

analyze = _functions.analyze
compare = _functions.compare
design = _functions.design
size = _functions.size
tolerances = _functions.tolerances
quote = _functions.quote
batch = _functions.batch
sweep = _functions.sweep
match = _functions.match
chart = _functions.chart
drawing = _functions.drawing
datasheet = _functions.datasheet
report = _functions.report
model = _functions.model
