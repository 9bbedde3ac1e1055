"""The words that the documents of a stack share."""

from coilwright.core.maths.reals import Real
from coilwright.core.units import LENGTH, TEMPERATURE, System, show_number
from coilwright.documents.lettering import one_line
from coilwright.families.disc.records import DiscFatigue
from coilwright.families.disc.stack import Stack


def name_of(stack: Stack) -> str:
    kind = "Disc spring stack" if stack.count > 1 else "Disc spring"
    return one_line(stack.spec.reference or "") or f"{kind} {stack.designation or ''}".strip()


def arrangement_of(stack: Stack) -> str:
    if stack.count == 1:
        return "One disc"
    return f"{stack.count} discs: {stack.parallel} in parallel × {stack.series} in series"


def heat_of(stack: Stack) -> str:
    spec = stack.spec
    return "" if spec.temperature is None else f" at {TEMPERATURE.show(spec.temperature, spec.system)}"


def life_of(cycle: DiscFatigue) -> str:
    return f"{cycle.life_bound or 'about'} {float(f'{cycle.life_cycles:.2g}'):,.0f} cycles"


def size_text(size: Real, system: System) -> str:
    return show_number(LENGTH.from_metric(float(size), system), 5 if system == "metric" else 4)
