"""Analysing a list's springs in groups of those that are alike, which is several times quicker than one by one."""

import logging
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any

from coilwright.core.answers import Data
from coilwright.core.errors import InvalidInputError
from coilwright.core.result_fields import export
from coilwright.families.helical.model import families
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS
from coilwright.lists.schemas.columns import Columns, Likeness
from coilwright.lockstep import lockstep

# A run in lockstep takes as long as this many springs do alone.
_FEWEST = 10

_log = logging.getLogger(__name__)


def analyses_in_groups(requests: Sequence[tuple[FamilyName | None, Any]]) -> dict[int, Data]:
    """The analysis of each request, by its place. Those that are left out are invalid, or have too few like them."""
    groups: dict[tuple[FamilyName, Hashable], list[int]] = defaultdict(list)
    for place, (family, request) in enumerate(requests):
        if family and (shared := _likeness(family).of(request)):
            groups[family, shared].append(place)
    analyses: dict[int, Data] = {}
    for (family, _), places in groups.items():
        if len(places) >= _FEWEST:
            with _or_one_by_one():
                columns = Columns(_likeness(family), [requests[place][1] for place in places])
                analyses.update((places[member], analysis) for member, analysis in _analyses(columns))
    return analyses


@contextmanager
def _or_one_by_one() -> Iterator[None]:
    """Whatever stops a group, each of its springs can still get its own answer or faults."""
    try:
        yield
    except InvalidInputError:
        pass
    except Exception:
        _log.debug("A group is left to be answered one by one", exc_info=True)


@cache
def _likeness(family: FamilyName) -> Likeness:
    return Likeness(FAMILY_SCHEMAS[family].schema)


def _analyses(columns: Columns) -> Iterator[tuple[int, Data]]:
    """Those that drop out of one run make up the next, for as long as that pays."""
    waiting = columns.valid
    while len(waiting) >= _FEWEST:
        spec, analyses = columns.spec_of(waiting), []
        with lockstep(len(waiting)) as group, _or_one_by_one():
            analyses = group.each(export(families.analyze(spec), spec.system))
        kept = [waiting[member] for member in group.kept()]
        yield from zip(kept, analyses, strict=False)
        waiting = sorted(set(waiting).difference(kept)) if len(kept) >= _FEWEST else []
