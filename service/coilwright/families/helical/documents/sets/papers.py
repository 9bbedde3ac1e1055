"""A set's PDFs: its report, its data sheets and its quotation."""

from collections.abc import Iterator
from dataclasses import replace

from coilwright.core.answers import Data
from coilwright.core.errors import refuse
from coilwright.core.result_fields import export
from coilwright.core.units import FORCE, LENGTH, RATE
from coilwright.documents.paper import Audience, Paper
from coilwright.documents.scene import GREY, Picture
from coilwright.documents.typeset import blocks
from coilwright.documents.typeset.blocks import STATUS_INKS, Block, Row
from coilwright.documents.typeset.document import PageStyle, TitleBlock, typeset
from coilwright.documents.typeset.equations import figure
from coilwright.documents.typeset.inputs import inputs_of
from coilwright.documents.typeset.quotation import quotation
from coilwright.documents.typeset.report import Calculation, record_table, report
from coilwright.families.helical.documents.charts.set_load import set_chart
from coilwright.families.helical.documents.report.check_names import CHECK_NAMES
from coilwright.families.helical.documents.report.quotation import lacking_prices
from coilwright.families.helical.documents.report.spring import calculation_of
from coilwright.families.helical.documents.sets.drawing import assembly_view, member_list, reference_of, subject_of
from coilwright.families.helical.documents.sheet.maker import verdict
from coilwright.families.helical.documents.sheet.page import SHEETS
from coilwright.families.helical.documents.wording import material_of, quantity
from coilwright.families.helical.manufacturing.sets import quote_set
from coilwright.families.helical.model.families import resolve_with_limits
from coilwright.families.helical.model.sets.analysis import SetAnalysis, analyze, loaded_specs
from coilwright.families.helical.model.sets.model import SpringSet
from coilwright.families.helical.schemas.sets import SetRequestSchema

MOST_STEPS = 1000  # About 130 pages, which take 250 MB to typeset.
_SHARING = {
    True: "In series, every spring carries the set's force, and the deflections add up, each times its count.",
    False: "Each spring moves with the set once the set touches it, and the forces add up, each times its count.",
}
_POINT_COLUMNS = {"length": "Length", "deflection": "Deflection", "force": "Force", "rate": "Rate"}


def set_report(springs: SpringSet, request: Data, paper: Paper | None = None) -> bytes:
    spec, style = springs.spec, PageStyle.of(paper, springs.spec.system)
    judged = analyze(SpringSet(replace(spec, include=("checks",))))
    whole = Calculation(
        name="The set",
        answer=export(judged, spec.system),
        inputs=inputs_of(SetRequestSchema(), spec, request, spec.system),
        results=[*_members(springs), *_loads(springs), blocks.picture(set_chart(springs, judged), style.width)],
        check_names=CHECK_NAMES,
    )
    parts = [whole]
    for number, loaded in enumerate(loaded_specs(springs)):
        if loaded:
            own = {name: value for name, value in request["members"][number]["spring"].items() if value is not None}
            part = calculation_of(loaded, resolve_with_limits(loaded), request | own, style.width)
            solved = {"points", "active_coils", "free_length", "mean_diameter"} - own.keys()
            inputs = [replace(each, origin="calculated") if each.name in solved else each for each in part.inputs]
            parts.append(replace(part, name=f"Member {number + 1}", inputs=inputs))
        if sum(len(each.answer.get("working", ())) for each in parts) > MOST_STEPS:
            detail = (
                f"The working would have over {MOST_STEPS} steps. Give fewer points, or report on each member alone."
            )
            raise refuse("limit_exceeded", detail, "/members")
    view = _view(springs, style.width)
    return report(subject_of(springs), TitleBlock.of(spec), style, request, _overview(springs), view, parts)


def set_sheets(springs: SpringSet, paper: Paper | None = None, audience: Audience = "maker") -> bytes:
    """A page for the assembly, and then the sheet of each member that is a whole spring."""
    spec, judged, name = springs.spec, analyze(springs), f"{subject_of(springs)} specification"
    style, issue = PageStyle.of(paper, spec.system, compact=True), TitleBlock.of(spec)
    content = list(_assembly_page(springs, judged, name, issue, style.width))
    for number, (member, loaded) in enumerate(zip(springs.members, loaded_specs(springs), strict=True), 1):
        if loaded:
            title, *sheet = SHEETS[audience](loaded.replace(reference=reference_of(member)), style.width).blocks()
            words = f"Member {number}, {member.spec.count} in each set. The set's status is {judged.status.upper()}."
            content += [blocks.NEW_PAGE, title, blocks.text(words, STATUS_INKS[judged.status], bold=True), *sheet]
    return typeset(f"{issue.reference}: {name.lower()}" if issue.reference else name, name, issue, style, content)


def set_quotation(springs: SpringSet, paper: Paper | None = None) -> bytes:
    spec, priced, style = springs.spec, quote_set(springs), PageStyle.of(paper, springs.spec.system)
    lacking, description = [], [*_overview(springs)]
    for number, (member, entry) in enumerate(zip(springs.members, priced.members, strict=True), 1):
        words = f"{member.spec.count} × {reference_of(member) or 'spring'}"
        if member.spring and entry.quote:
            own, results = member.spring.spec, member.spring.results
            words += f": {material_of(own.material)}, {quantity(results.outer_diameter, LENGTH, spec.system)} OD"
            words += f", {quantity(member.free_length, LENGTH, spec.system)} long" if member.free_length else ""
            if names := lacking_prices(own, entry.quote):
                lacking.append(f"member {number} ({', '.join(names)})")
        else:
            lacking.append(f"member {number}")
        description.append((f"Member {number}", words))
    answer, view = export(priced, spec.system), _view(springs, style.width)
    return quotation(subject_of(springs), TitleBlock.of(spec), style, answer, lacking, description, view)


def _assembly_page(
    springs: SpringSet, judged: SetAnalysis, name: str, issue: TitleBlock, width: float
) -> Iterator[Block]:
    yield blocks.title(name, status=judged.status)
    yield from verdict("set", judged.status, judged.warnings)
    if view := _view(springs, width):
        yield blocks.picture(view, width)
    yield from _members(springs)
    yield from _loads(springs)
    if by_rate := [str(number) for number, each in enumerate(springs.members, 1) if each.spring is None]:
        yield blocks.text(f"A member that is known only by its rate has no sheet: {', '.join(by_rate)}.", bold=True)
    signers = [("Author", issue.author), ("Checked by", issue.checked_by), ("Approved by", issue.approved_by)]
    yield blocks.together([issue.boxes(), blocks.boxes(signers, (0.33, 0.37, 0.3))], at_foot=True)


def _view(springs: SpringSet, width: float) -> Picture | None:
    return None if springs.free_length is None else assembly_view(springs, width)


def _overview(springs: SpringSet) -> Iterator[Row]:
    results, system = springs.results, springs.spec.system
    yield "Initial rate", quantity(results.rate, RATE, system)
    yield "Free length", "not known" if results.free_length is None else quantity(results.free_length, LENGTH, system)


def _members(springs: SpringSet) -> Iterator[Block]:
    yield blocks.subheading("Members")
    yield blocks.table(*member_list(springs), "lw")


def _loads(springs: SpringSet) -> Iterator[Block]:
    if not springs.points:
        return
    system = springs.spec.system
    yield blocks.subheading("Working points of the set")
    yield record_table("Point", springs.points, _POINT_COLUMNS, system)
    yield blocks.subheading("The share of one spring")
    yield blocks.text(_SHARING[springs.is_stacked], GREY)
    head = [("Point", ""), ("Member", ""), ("Count", ""), ("Deflection", LENGTH.unit(system))]
    body = (
        [
            *map(str, (count, number, member.spec.count)),
            figure(LENGTH.from_metric(share.deflection, system)),
            figure(FORCE.from_metric(share.force, system)),
        ]
        for count, point in enumerate(springs.points, 1)
        for number, (member, share) in enumerate(zip(springs.members, point.members, strict=True), 1)
    )
    yield blocks.table([*head, ("Force", FORCE.unit(system))], body, "l")
