"""Sets of compression springs: parallel, nested or in series.

>>> from coilwright import sets
>>> members = [{"rate": 10, "free_length": 40}, {"rate": 30, "free_length": 60}]
>>> sets.analyze({"arrangement": "series", "members": members})["results"]["rate"]
7.5
"""

from typing import Any, Unpack

from coilwright import registry
from coilwright.documents.paper import Audience, Paper
from coilwright.library.family import FamilyFunctions, Units
from coilwright.library.profile import takes_profile
from coilwright.library.values import Request, as_bytes, as_json, as_options

__all__ = ["analyze", "chart", "compare", "datasheet", "design", "drawing", "model", "quote", "report", "tolerances"]

_functions = FamilyFunctions("sets")

tolerances = _functions.tolerances
quote = _functions.quote
drawing = _functions.drawing
report = _functions.report
model = _functions.model
compare = _functions.compare


@takes_profile
def analyze(request: Request, **options: Unpack[Units]) -> dict[str, Any]:
    """What the set does, with each member judged at its own share of the load."""
    return _functions.analyze(request, **options)


@takes_profile
def design(request: Request, **options: Unpack[Units]) -> dict[str, Any]:
    """The best nested sets for the loads and the space that the request gives, or what stands in their way."""
    return _functions.design(request, **options)


@takes_profile
def chart(request: Request, **options: Unpack[Units]) -> bytes:
    """An SVG of the set's load against its travel, and of each member's."""
    answer: Any = registry.operation("sets", "chart").run(as_json(request), as_options(options))
    return as_bytes(answer)


def datasheet(
    request: Request, *, paper: Paper | None = None, audience: Audience = "maker", **options: Unpack[Units]
) -> bytes:
    """A PDF with a page for the assembly, and a sheet for each member."""
    return _functions.datasheet(request, paper=paper, audience=audience, **options)
