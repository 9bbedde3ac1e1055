"""The fields in which a custom material gives its own test data."""

from itertools import combinations, product
from typing import Any

from coilwright.core import units
from coilwright.core.errors import refuse
from coilwright.core.schemas import ranges
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import ListOf, Quantity, Record
from coilwright.core.units import System
from coilwright.materials.measured import GoodmanLine, Relaxation, is_rising

_MOST_LINES, _MOST_POINTS, _MOST_ROWS = 10, 30, 1000
_AXES = ("temperature", "hours", "stress")


def _stress(description: str, least: float = 0) -> Quantity:
    return Quantity(units.STRESS, least, 10_000, description, required=True)


class GoodmanPointSchema(RequestSchema):
    lower = _stress("The lower stress of the cycle, with the correction for curvature.")
    upper = _stress("The highest upper stress that lasts, with that correction.", 1)

    def build(self, values: dict[str, Any], system: System) -> tuple[float, float]:
        if values["upper"] < values["lower"]:
            raise refuse("conflict", "The upper stress must not be below the lower one.", "/upper")
        return values["lower"], values["upper"]


class GoodmanLineSchema(RequestSchema):
    cycles = Quantity(units.CYCLES, 1e4, 1e12, "The life that this line is drawn for.", required=True)
    points = ListOf(Record(GoodmanPointSchema(), "A point."), _MOST_POINTS, "Points on the line.", 1, required=True)

    def build(self, values: dict[str, Any], system: System) -> GoodmanLine:
        lowers, uppers = zip(*sorted(values["points"]), strict=True)
        if not is_rising(lowers):
            raise refuse("conflict", "A lower stress is listed twice. Keep one point for each.", "/points")
        if list(uppers) != sorted(uppers):
            raise refuse("conflict", "The upper stress must not fall as the lower stress rises.", "/points")
        return GoodmanLine(values["cycles"], lowers, uppers)


class RelaxationRowSchema(RequestSchema):
    temperature = ranges.temperature("The temperature of the test.")
    stress = _stress("The stress in the coils, with the correction for curvature.")
    hours = Quantity(units.HOURS, 0.01, 1e7, "The duration of the test, in hours.", required=True)
    loss = Quantity(units.FRACTION, 0, 1, "The fraction of the load that was lost.", required=True)

    temperature.required = True


def goodman_lines_field() -> ListOf:
    description = (
        "Your own Goodman lines, such as a wire maker's. They replace the method's fatigue data for the coils, but not "
        "for hooks. Between two lines, the stress is interpolated in the logarithm of the cycles."
    )
    return ListOf(Record(GoodmanLineSchema(), "The line for one life."), _MOST_LINES, description, 1)


def relaxation_field() -> ListOf:
    description = (
        "Your own data on load loss, with a row for every combination of its temperatures, stresses and hours. With "
        "`service_hours`, they give each point's `load_loss` and replace the hot allowable. They are never "
        "extrapolated."
    )
    return ListOf(Record(RelaxationRowSchema(), "One test result."), _MOST_ROWS, description, 1)


def ordered_lines(lines: tuple[GoodmanLine, ...]) -> tuple[GoodmanLine, ...]:
    """From the shortest life to the longest."""
    ordered = tuple(sorted(lines, key=lambda line: line.cycles))
    for shorter, longer in combinations(ordered, 2):
        if shorter.cycles == longer.cycles:
            raise refuse("conflict", f"There are two lines for {longer.cycles:g} cycles. Keep one.", "/goodman_lines")
        if longer.passes_above(shorter):
            detail = (
                f"The lines cross: that for {longer.cycles:g} cycles allows more than that for {shorter.cycles:g}. "
                "A longer life cannot allow more stress."
            )
            raise refuse("conflict", detail, "/goodman_lines")
    return ordered


def as_grid(rows: tuple[dict[str, float], ...], system: System) -> Relaxation:
    losses = {tuple(round(row[axis], 6) for axis in _AXES): row["loss"] for row in rows}
    if len(losses) < len(rows):
        raise refuse("conflict", "Two rows have the same temperature, stress and hours. Keep one.", "/relaxation")
    temperatures, hours, stresses = (tuple(sorted(set(levels))) for levels in zip(*losses, strict=True))
    if hole := next((each for each in product(temperatures, hours, stresses) if each not in losses), None):
        detail = (
            f"The grid has no row for {units.TEMPERATURE.show(hole[0], system)}, {units.STRESS.show(hole[2], system)} "
            f"and {hole[1]:g} hours. Give every combination of its temperatures, stresses and hours."
        )
        raise refuse("missing", detail, "/relaxation")
    grid = tuple(tuple(tuple(losses[heat, time, each] for each in stresses) for time in hours) for heat in temperatures)
    return Relaxation(temperatures, hours, stresses, grid)
