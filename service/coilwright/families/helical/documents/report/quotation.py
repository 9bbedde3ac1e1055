"""The quotation of one spring."""

from collections.abc import Iterator

from coilwright.core.result_fields import export
from coilwright.documents.paper import Paper
from coilwright.documents.typeset.blocks import Row
from coilwright.documents.typeset.document import PageStyle, TitleBlock
from coilwright.documents.typeset.quotation import quotation
from coilwright.families.helical.documents.callouts import callouts_of
from coilwright.families.helical.documents.report.spring import drawing_of, subject_of
from coilwright.families.helical.documents.shapes import rate_name, wires_of
from coilwright.families.helical.documents.wording import heat_of, mass_of, material_of
from coilwright.families.helical.manufacturing.operations import finish_of
from coilwright.families.helical.manufacturing.quote import Quote, prices_for, quote, unpriced
from coilwright.families.helical.manufacturing.tolerances import study_of
from coilwright.families.helical.model.families import resolve
from coilwright.families.helical.model.spec import Spec
from coilwright.families.helical.model.spring import AnySpring


def spring_quotation(spec: Spec, paper: Paper | None = None) -> bytes:
    style, spring, priced = PageStyle.of(paper, spec.system), resolve(spec), quote(spec)
    drawing = drawing_of(spring, callouts_of(spring, study_of(spring).tolerances, is_for_maker=True), style.width)
    lacking, answer = lacking_prices(spec, priced), export(priced, spec.system)
    return quotation(
        subject_of(spec), TitleBlock.of(spec), style, answer, lacking, _description(spring, priced), drawing
    )


def lacking_prices(spec: Spec, priced: Quote) -> list[str]:
    return [name.replace("_", " ") for name in unpriced(prices_for(spec), [each.name for each in priced.operations])]


def _description(spring: AnySpring, priced: Quote) -> Iterator[Row]:
    spec, show = spring.spec, callouts_of(spring).quantity
    yield "Material", material_of(spec.material)
    yield "Wire", wires_of(spring, show)
    yield rate_name(spring), show(spring.results.rate, spring.rate_kind) + heat_of(spring)
    if finish := finish_of(spec):
        yield "Finish", finish
    yield "Work", ", ".join(each.name.replace("_", " ") for each in priced.operations).capitalize()
    yield "Mass of one", mass_of(priced.mass, spec.system)
