"""What one standard's tables give for one spring, in metric units."""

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

    def add(self, name: str, value: float | None, reach: str, scale: float = 1.0) -> None:
        self.values[name] = None if value is None else value * scale
        self.reach[name] = reach
