"""A spring's chart, drawing and data sheet."""

import re
import unicodedata
from typing import Any

from coilwright.core.answers import File
from coilwright.core.schemas.options import ChartOptions, DatasheetOptions, DrawingOptions, Options, read_request
from coilwright.documents.render.dxf import to_dxf
from coilwright.documents.render.pdf import to_pdf
from coilwright.documents.render.svg import to_svg
from coilwright.families.helical.documents.charts.fatigue import fatigue_chart
from coilwright.families.helical.documents.charts.load import load_chart
from coilwright.families.helical.documents.drawing import views
from coilwright.families.helical.documents.sheet.page import data_sheet
from coilwright.families.helical.model.families import resolve, status
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.model.spring import AnySpring
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS
from coilwright.families.helical.schemas.tolerances import datasheet_schema

CHART_OPTIONS, DRAWING_OPTIONS, DATASHEET_OPTIONS = ChartOptions(), DrawingOptions(), DatasheetOptions()

_LONGEST_STEM = 60


def chart(family: FamilyName, request: Any, options: Options) -> File:
    spec, chosen = read_request(FAMILY_SCHEMAS[family].schema, request, options, CHART_OPTIONS)
    if chosen.get("kind") == "goodman":
        return named_file(to_svg(fatigue_chart(spec)), resolve(spec), "fatigue-chart", "svg")
    spring = resolve(spec)
    return named_file(to_svg(load_chart(spring)), spring, "load-chart", "svg")


def drawing(family: FamilyName, request: Any, options: Options) -> File:
    spec, chosen = read_request(FAMILY_SCHEMAS[family].schema, request, options, DRAWING_OPTIONS)
    spring = resolve(spec)
    if chosen.get("format") == "dxf":
        return named_file(to_dxf(views.drawing(spring, full_size=True), spec.system), spring, "drawing", "dxf")
    return named_file(to_svg(views.drawing(spring)), spring, "drawing", "svg")


def datasheet(family: FamilyName, request: Any, options: Options) -> File:
    spec, chosen = read_request(datasheet_schema(family), request, options, DATASHEET_OPTIONS)
    name = "specification" if chosen.get("audience") == "maker" else "datasheet"
    return named_file(to_pdf(data_sheet(spec, **chosen)), resolve(spec), name, "pdf")


def named_file(content: bytes, spring: AnySpring, document: str, form: str) -> File:
    """The file's name keeps only the plain letters and digits of the reference."""
    spec = spring.spec
    letters = unicodedata.normalize("NFKD", spec.reference or "").encode("ascii", "ignore").decode()
    stem = re.sub(r"[^A-Za-z0-9_]+", "-", letters)[:_LONGEST_STEM].strip("-") or f"{spec.family}-spring"
    return File(f"{stem}-{document}", form, (content,), status(spring))
