"""Extension springs.

>>> from coilwright import extension
>>> spring = {"material": "music-wire", "wire_diameter": 1.2, "outer_diameter": 10, "body_coils": 18}
>>> extension.analyze(spring, output_units="us")["units"]["rate"]
'lbf/in'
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
    "sweep",
    "tolerances",
]

_functions = FamilyFunctions("extension")

analyze = _functions.analyze
compare = _functions.compare
design = _functions.design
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
