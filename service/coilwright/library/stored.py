"""The function for stored answers of any family."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, Unpack

from coilwright import registry
from coilwright.comparing.verification import NO_ANALYSIS, answers_in, verified
from coilwright.core.errors import refuse
from coilwright.library.family import Units
from coilwright.library.profile import takes_profile
from coilwright.library.values import Request, as_data, as_json, as_options


@takes_profile
def verify(stored: Request | Sequence[Request], **options: Unpack[Units]) -> dict[str, Any]:
    """Calculate afresh each analysis in an answer, or in a list of answers, and say what changed.

    >>> import coilwright
    >>> spring = {"material": "302", "wire_diameter": 1, "mean_diameter": 8, "active_coils": 8}
    >>> coilwright.verify(coilwright.compression.analyze(spring | {"include": ["request"]}))["summary"]
    {'same': 1, 'changed': 0, 'unreadable': 0}
    """
    chosen = as_options(options)
    if not (items := [verified(registry.FAMILIES, each, chosen) for each in answers_in(as_json(stored))]):
        raise refuse("missing", NO_ANALYSIS)
    counts = Counter(item["outcome"] for item in items)
    return as_data({"summary": {name: counts[name] for name in ("same", "changed", "unreadable")}, "items": items})
