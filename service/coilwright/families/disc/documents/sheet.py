"""The data sheet: the designer's record of the calculation, or a specification for the maker."""

from collections.abc import Iterator

from coilwright.core.maths.reals import Real
from coilwright.core.units import FORCE, LENGTH, MASS, NUMBER, STRESS, TEMPERATURE, Kind, show_number
from coilwright.documents.paper import Audience, Paper
from coilwright.documents.scene import GREY, TEXT_SIZE, Picture
from coilwright.documents.table import Row
from coilwright.documents.typeset import blocks
from coilwright.documents.typeset.blocks import Block
from coilwright.documents.typeset.checks import sheet_rows
from coilwright.documents.typeset.document import PageStyle, TitleBlock, typeset
from coilwright.families.disc import fatigue
from coilwright.families.disc.analysis import analyze
from coilwright.families.disc.documents.charts import load_plot
from coilwright.families.disc.documents.drawing import bare_drawing
from coilwright.families.disc.documents.wording import arrangement_of, heat_of, life_of, name_of
from coilwright.families.disc.records import DiscAnalysis
from coilwright.families.disc.spec import TEST_TRAVEL, DiscSpec
from coilwright.families.disc.stack import Stack
from coilwright.families.disc.tolerances import SizeLimits, study_tolerances

_LOAD_COLUMNS = (("Length", "length", LENGTH), ("Deflection", "deflection", LENGTH), ("Force", "force", FORCE))
_DESIGNER_COLUMNS = (
    ("Loading", "force_loading", FORCE),
    ("Unloading", "force_unloading", FORCE),
    *((f"σ {place}", f"stress_{place.lower()}", STRESS) for place in ("OM", "I", "II", "III")),
    ("Safety", "safety_factor", NUMBER),
)


def data_sheet(spec: DiscSpec, paper: Paper | None, audience: Audience) -> bytes:
    (stack, analysis), style = analyze(spec), PageStyle.of(paper, spec.system, compact=True)
    sheet, subject = _Sheet(stack, analysis, style.width, audience == "designer"), f"Status {analysis.status}."
    return typeset(f"{name_of(stack)}: {sheet.name}", subject, TitleBlock.of(spec), style, sheet.content())


class _Sheet:
    def __init__(self, stack: Stack, analysis: DiscAnalysis, width: float, is_designers: bool) -> None:
        self.stack, self.spec, self.analysis, self.is_designers = stack, stack.spec, analysis, is_designers
        self.study, self.width = study_tolerances(stack, analysis), width
        self.name = "data sheet" if is_designers else "specification"

    def content(self) -> Iterator[Block]:
        width = self.width
        yield blocks.title(f"Disc spring {self.name}", [name_of(self.stack)], self.analysis.status)
        yield blocks.picture(bare_drawing(self.stack, self.study.tolerances, width), width)
        left = [*_section("Disc", "Tolerances of EN 16983", self._disc()), *_section("Service", "", self._service())]
        right = [*_section("Stack", "", self._stack()), *_section("Issue", "", self._issue())]
        yield blocks.columns([left, right], (1, 1))
        yield from self._points()
        if self.is_designers:
            chart = load_plot(self.stack, self.analysis, complex(width, 165), TEXT_SIZE)
            yield blocks.picture(Picture(width, 165, "", "", chart), width)
        warnings = (each for each in self.study.warnings if self.is_designers or each.severity != "info")
        yield from blocks.section("Warnings and remarks", "", sheet_rows(warnings))
        if self.spec.notes:
            yield from (blocks.heading("Notes"), blocks.text(self.spec.notes))
        basis = "Calculated by EN 16984. Its formulas and the tolerances are second-hand; confirm them with the maker."
        yield blocks.text(basis, GREY)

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
        spec = self.spec
        issue = {"Company": spec.company, "Revision": spec.revision, "Date": spec.date, "Author": spec.author}
        for label, words in (issue | {"Checked by": spec.checked_by, "Approved by": spec.approved_by}).items():
            yield label, words or ""

    def _points(self) -> Iterator[Block]:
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
        yield blocks.heading(f"Working points{heat_of(self.stack)}", "Of the whole stack; force is without friction")
        yield blocks.table(head, body, "l")

    def _held(self, size: Real, limits: SizeLimits | None) -> str:
        if limits is None:
            return f"{self._show(size)}, tolerance to be agreed"
        return f"{self._show(size)} ({self._show(limits.minimum)} to {self._show(limits.maximum)})"

    def _show(self, value: Real | None, kind: Kind = LENGTH) -> str:
        return "" if value is None else kind.show(float(value), self.spec.system, 5 if kind is LENGTH else 4)


def _section(title: str, hint: str, rows: Iterator[Row]) -> list[Block]:
    return blocks.section(title, hint, [(label, value) for label, value in rows if value])
