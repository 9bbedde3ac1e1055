"""Torsion springs.

>>> from coilwright import torsion
>>> spring = {"material": "music-wire", "wire_diameter": 2, "mean_diameter": 15, "body_coils": 6}
>>> round(torsion.analyze(spring)["results"]["rate"], 3)
9.465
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

_functions = FamilyFunctions("torsion")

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
