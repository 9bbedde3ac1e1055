"""Disc springs, alone or in stacks.

>>> from coilwright import disc
>>> answer = disc.analyze({"designation": "A 50", "points": [{"deflection": 0.825}]})
>>> answer["status"], round(answer["points"][0]["force"])
('ok', 11976)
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
    "model",
    "report",
    "sweep",
    "tolerances",
]

_functions = FamilyFunctions("disc")

analyze = _functions.analyze
compare = _functions.compare
design = _functions.design
tolerances = _functions.tolerances
batch = _functions.batch
sweep = _functions.sweep
chart = _functions.chart
drawing = _functions.drawing
datasheet = _functions.datasheet
report = _functions.report
model = _functions.model
