"""The data sheet's one page: the designer's record of the calculation, or a specification for the maker."""

from collections.abc import Iterator

from coilwright.core.maths.reals import Real
from coilwright.core.units import FORCE, LENGTH, MASS, NUMBER, STRESS, TEMPERATURE, Kind, show_number
from coilwright.documents.axes import ZONE_INKS
from coilwright.documents.column import Row, TextColumn
from coilwright.documents.lettering import printable
from coilwright.documents.paper import PAPER_SIZES, USUAL_PAPER, Audience, Paper
from coilwright.documents.scene import GREY, Item, Picture, bounds, moved
from coilwright.families.disc import fatigue
from coilwright.families.disc.documents.charts import load_plot
from coilwright.families.disc.documents.drawing import notes_of, views
from coilwright.families.disc.documents.wording import arrangement_of, heat_of, life_of, name_of
from coilwright.families.disc.records import DiscAnalysis
from coilwright.families.disc.spec import TEST_TRAVEL
from coilwright.families.disc.stack import Stack
from coilwright.families.disc.tolerances import SizeLimits, study_tolerances

_MARGIN, _SIZE, _GUTTER = 30.0, 7.5, 10.0
_INKS = {"ok": ZONE_INKS["safe"], "warning": ZONE_INKS["marginal"], "fail": ZONE_INKS["overstressed"], "info": GREY}
_LOAD_COLUMNS = (("Length", "length", LENGTH), ("Deflection", "deflection", LENGTH), ("Force", "force", FORCE))
_DESIGNER_COLUMNS = (
    ("Loading", "force_loading", FORCE),
    ("Unloading", "force_unloading", FORCE),
    *((f"σ {place}", f"stress_{place.lower()}", STRESS) for place in ("OM", "I", "II", "III")),
    ("Safety", "safety_factor", NUMBER),
)
_MOST_WARNINGS = 12


def data_sheet(
    stack: Stack, analysis: DiscAnalysis, paper: Paper | None = None, audience: Audience = "designer"
) -> Picture:
    """A sheet that is too long for the page is reduced."""
    page = PAPER_SIZES[paper or USUAL_PAPER[stack.spec.system]]
    room = page - 2 * _MARGIN * (1 + 1j)
    sheet = _Sheet(stack, analysis, room.real, audience == "designer")
    column = sheet.set()
    factor = min(1.0, room.imag / column.depth)
    items = moved(column.items, complex((page.real - room.real * factor) / 2, page.imag - _MARGIN), factor)
    return Picture(page.real, page.imag, sheet.title, f"Status {analysis.status}, by EN 16984.", items)


class _Sheet:
    def __init__(self, stack: Stack, analysis: DiscAnalysis, width: float, is_designers: bool) -> None:
        self.stack, self.spec, self.analysis, self.is_designers = stack, stack.spec, analysis, is_designers
        self.study, self.column = study_tolerances(stack, analysis), TextColumn(width, _SIZE)
        self.title = f"{name_of(stack)}: {'data sheet' if is_designers else 'specification'}"

    def set(self) -> TextColumn:
        column, status = self.column, self.analysis.status
        head = TextColumn(column.width, 14)
        head.paragraph(printable(self.title)[0], 2, bold=True)
        column.append(head)
        column.paragraph(f"Status: {status}", 1, bold=True, colour=_INKS[status])
        self._picture(views(self.stack, self.study.tolerances)[0])
        column.paragraph(notes_of(self.stack), 3, colour=GREY)
        left, right = (TextColumn((column.width - _GUTTER) / 2, _SIZE) for _ in range(2))
        left.section("Disc", "Tolerances of EN 16983", _printable(self._disc()))
        left.section("Service", "", _printable(self._service()))
        right.section("Stack", "", _printable(self._stack()))
        right.section("Issue", "", _printable(self._issue()), 4)
        column.beside(left, right)
        self._points()
        if self.is_designers:
            self._picture(load_plot(self.stack, self.analysis, complex(column.width, 165), 6.5))
        self._warnings()
        if self.spec.notes:
            column.heading("Notes")
            column.paragraph(printable(self.spec.notes)[0], 14)
        column.depth += 4
        basis = "Calculated by EN 16984. Its formulas and the tolerances are second-hand; confirm them with the maker."
        column.paragraph(f"{basis} Coilwright {self.analysis.version}.", 2, colour=GREY)
        return column

    def _picture(self, items: list[Item]) -> None:
        column, (low, high) = self.column, bounds(items)
        factor = min(1.0, column.width / (high - low).real)
        column.depth += 6 + factor * (high - low).imag
        column.items += moved(
            items, column.width / 2 - factor * ((low + high).real / 2 + 1j * low.imag) - 1j * column.depth, factor
        )
        column.depth += 4

    def _disc(self) -> Iterator[Row]:
        disc, held, material = self.stack.disc, self.study.tolerances, self.spec.material
        yield "Size", f"EN 16983, {self.stack.designation}" if self.stack.designation else "Special"
        yield "Material", material.coated_name or (material.equivalent.name if material.equivalent else material.name)
        yield "Finish", self.spec.finish or ""
        yield "Outer diameter De", self._held(disc.outer_diameter, held.outer_diameter)
        yield "Inner diameter Di", self._held(disc.inner_diameter, held.inner_diameter)
        yield "Concentricity", self._show(held.concentricity)
        yield "Nominal thickness t", self._show(disc.thickness) if disc.has_flats else ""
        yield (
            "Reduced thickness t′" if disc.has_flats else "Thickness t",
            self._held(disc.plate_thickness, held.thickness),
        )
        yield "Free height l0", self._held(disc.free_height, held.free_height)
        yield "Cone height h0", f"{self._show(disc.cone_height)}, for reference"
        # A maker tests one disc, and at room temperature.
        force = self.analysis.results.test_force / self.stack.parallel / self.stack.modulus_share
        height, limits = disc.free_height - TEST_TRAVEL * disc.cone_height, held.test_force
        band = f" +{100 * limits.upper_fraction:g}/−{-100 * limits.lower_fraction:g} %" if limits else ""
        yield "Test load, one disc", f"{self._show(force, FORCE)}{band} at a height of {self._show(height)}"

    def _stack(self) -> Iterator[Row]:
        spec, results, fit = self.spec, self.analysis.results, self.study.fit
        yield "Arrangement", arrangement_of(self.stack)
        yield "Free length", self._held(results.free_length, self.study.tolerances.free_length)
        yield "Length when flat", self._show(results.solid_length)
        yield "Works over shaft", self._show(spec.shaft_diameter)
        yield "Works in bore", self._show(spec.bore_diameter)
        if fit.largest_shaft and fit.smallest_bore:
            yield "Usual guide", f"shaft {self._show(fit.largest_shaft)}, or bore {self._show(fit.smallest_bore)}"
        yield "Mass", self._show(results.mass, MASS)
        if self.is_designers:
            yield (
                "When flat",
                f"{self._show(results.solid_force, FORCE)}; {self._show(results.solid_stress, STRESS)} at OM",
            )
            yield "Allowable at OM", self._show(results.allowable_stress, STRESS)
            yield "Friction", f"wM {results.surface_friction:g}, wR {results.edge_friction:g}"
            if cycle := results.fatigue:
                yield "Fatigue", f"{life_of(cycle)}; safety factor {self._show(cycle.safety_factor, NUMBER)}"

    def _service(self) -> Iterator[Row]:
        spec, life = self.spec, fatigue.required_life(self.spec)
        yield "Duty", f"{life:,.0f} cycles" if life else spec.duty
        yield "Temperature", self._show(spec.temperature, TEMPERATURE)
        yield "Environment", (spec.environment or "").replace("_", " ")
        yield "Application", spec.application or ""

    def _issue(self) -> Iterator[Row]:
        for name in ("company", "revision", "date", "author", "checked_by", "approved_by"):
            yield name.replace("_", " ").capitalize(), getattr(self.spec, name) or ""

    def _points(self) -> None:
        if not self.analysis.points:
            return
        system, columns = self.spec.system, (*_LOAD_COLUMNS, *(_DESIGNER_COLUMNS if self.is_designers else ()))

        def cell(value: float, kind: Kind) -> str:
            return "" if value == float("inf") else show_number(kind.from_metric(value + 0.0, system))

        head = [
            ("Point", ""),
            *((title, kind.unit(system)) for title, _, kind in columns),
            ("Required", FORCE.unit(system)),
        ]
        body = [
            [
                f"P{number}",
                *(cell(getattr(point, name), kind) for _, name, kind in columns),
                f"{cell(asked.force, FORCE)} ± {cell(asked.allowed_miss, FORCE)}"
                if asked.force is not None and asked.has_position
                else "–",
            ]
            for number, (point, asked) in enumerate(zip(self.analysis.points, self.spec.points, strict=True), 1)
        ]
        self.column.heading(f"Working points{heat_of(self.stack)}", "Of the whole stack; force is without friction")
        self.column.table(head, body)

    def _warnings(self) -> None:
        shown = [each for each in self.study.warnings if self.is_designers or each.severity != "info"]
        if shown:
            self.column.heading("Warnings and remarks")
        for warning in shown[:_MOST_WARNINGS]:
            point = warning.field.removeprefix("/points/")
            words = f"P{int(point) + 1}: {warning.message}" if point.isdigit() else warning.message
            if warning.accepted:
                words += f" Accepted by {warning.by}" if warning.by else " Accepted"
                words += f": {warning.reason}" if warning.reason else "."
            label = "accepted" if warning.accepted else warning.severity
            self.column.row(label.capitalize(), printable(words)[0], 6 * _SIZE, 8, _INKS[warning.severity])
        if len(shown) > _MOST_WARNINGS:
            self.column.paragraph(f"The analysis lists {len(shown) - _MOST_WARNINGS} more.", 1, bold=True)

    def _held(self, size: Real, limits: SizeLimits | None) -> str:
        if limits is None:
            return f"{self._show(size)}, tolerance to be agreed"
        return f"{self._show(size)} ({self._show(limits.minimum)} to {self._show(limits.maximum)})"

    def _show(self, value: Real | None, kind: Kind = LENGTH) -> str:
        return "" if value is None else kind.show(float(value), self.spec.system, 5 if kind is LENGTH else 4)


def _printable(rows: Iterator[Row]) -> list[Row]:
    return [(label, printable(value)[0]) for label, value in rows if value]
