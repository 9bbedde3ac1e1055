"""A batch's defaults: checked once, and then filled in under each spring."""

from collections.abc import Collection, Iterable
from typing import Any

from coilwright.core.errors import Fault
from coilwright.core.schemas.base import RequestSchema, system_of
from coilwright.core.units import System
from coilwright.lists.schemas.request import BatchSchemas
from coilwright.lists.tables.vocabulary import Vocabulary


class Defaults:
    """`values` are as they were sent, and are already known to be valid for `schema`."""

    def __init__(self, values: dict[str, Any], schema: RequestSchema, vocabulary: Vocabulary) -> None:
        self._displaced_by = vocabulary.columns.displaced_defaults
        self.values = {name: value for name, value in values.items() if value is not None and name != "family"}
        self._system = system_of(values)
        metric, us = (schema.read_fields(self.values, system)[0] for system in ("metric", "us"))
        self._bare = [name for name in self.values if metric.get(name) != us.get(name)]
        rivals = {name: vocabulary.alternatives(name) for name in schema.fields}
        self._displaced = {
            name: displaced
            for name, others in rivals.items()
            if (displaced := [other for other in others if other != name and other in self.values])
        }

    def under(self, own: Any) -> Any:
        """A spring's own fields, plus each default for which it gives neither that field nor an alternative."""
        if not self.values or own.__class__ is not dict:
            return own
        if None in own.values():
            own = {name: value for name, value in own.items() if value is not None}
        merged = self.values | own
        for name, displaced in self._displaced.items():
            if name in own:
                _remove(merged, displaced, own)
        _remove(merged, self._displaced_by(own), own)
        return merged

    def bare_in(self, merged: dict[str, Any], own: dict[str, Any]) -> list[str]:
        """The defaults that a spring has taken, and whose meaning depends on `units`."""
        return [name for name in self._bare if name in merged and own.get(name) is None]

    def unit_faults(self, own: Any, merged: Any) -> list[Fault]:
        """A spring's own `units` must not change the meaning of a default."""
        if not self._bare or own.__class__ is not dict or (system := system_of(merged)) == self._system:
            return []
        if inherited := self.bare_in(merged, own):
            detail = (
                f"This spring's units are {system}, but it takes {', '.join(inherited)} from the defaults, whose units "
                f'are {self._system}. Write those defaults with their unit, such as "50 mm", or set their units.'
            )
            return [Fault("/units", "conflict", detail)]
        return []


def contradictions(schemas: BatchSchemas, values: dict[str, Any], system: System) -> list[Fault]:
    """Conflicts among the defaults themselves. A missing field is no fault here, since a spring may give it."""
    read, _ = schemas.item.read_fields(values, system)
    read.pop("family", None)
    # An operation's own fields have no bearing on the geometry, and a design's would start a search.
    found = schemas.family.schema.further_faults(values, read, system)
    return [fault for fault in found if fault.code == "conflict" and not fault.depends_on]


def _remove(merged: dict[str, Any], names: Iterable[str], own: Collection[str]) -> None:
    for name in names:
        if name not in own:
            merged.pop(name, None)
