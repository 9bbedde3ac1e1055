"""What one standard's tables give for one spring, in metric units."""

from collections.abc import Sequence
from dataclasses import dataclass, field


@dataclass
class Allowances:
    """`values` is keyed by the fields of `Tolerances`. `loads` has one entry for each point.

    A key that is absent does not apply to this spring. A None is outside its table, and `reach` says why.
    """

    values: dict[str, float | None] = field(default_factory=dict)
    loads: list[float | None] = field(default_factory=list)
    reach: dict[str, str] = field(default_factory=dict)
    approximate_loads: bool = False

    @classmethod
    def outside(cls, names: tuple[str, ...], points: int, reach: str) -> "Allowances":
        """For a spring that the whole standard leaves out."""
        return cls(dict.fromkeys(names), [None] * points, dict.fromkeys((*names, "loads"), reach))

    @classmethod
    def side_by_side(cls, sections: Sequence["Allowances"]) -> "Allowances":
        """For the sections of a torsion spring: their torques add, and each dimension takes the wider tolerance."""
        joined = cls()
        for section in sections:
            for name, value in section.values.items():
                so_far = joined.values.get(name, 0.0)
                joined.values[name] = None if value is None or so_far is None else max(value, so_far)
            joined.reach |= section.reach
        for shares in zip(*(section.loads for section in sections), strict=True):
            joined.loads.append(None if None in shares else sum(shares))
        return joined

    def add(self, name: str, value: float | None, reach: str, scale: float = 1.0) -> None:
        """Record what a table gave. `reach` completes "the table covers", and is shown if it gave nothing."""
        self.values[name] = None if value is None else value * scale
        if value is None:
            self.reach[name] = reach

    def add_loads(self, loads: list[float | None], reach: str) -> None:
        self.loads = loads
        if None in loads:
            self.reach["loads"] = reach
