"""A spring's calculation report."""

from functools import partial
from typing import Any

from coilwright.core.answers import BINARY, File
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.schemas.options import Options, read_request, with_units
from coilwright.documents.options import PaperOptions
from coilwright.families.helical.documents.files import spring_file
from coilwright.families.helical.documents.report.spring import spring_report
from coilwright.families.helical.model.families import resolve
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS, helical_name

_OPTIONS = PaperOptions()


def report(family: FamilyName, request: Any, options: Options) -> File:
    spec, chosen = read_request(FAMILY_SCHEMAS[family].schema, request, options, _OPTIONS)
    return spring_file(spring_report(spec, with_units(request, options), **chosen), resolve(spec), "report", "pdf")


def declare(family: Family) -> Operation:
    return Operation(
        run=partial(report, helical_name(family)),
        summary="Write a calculation report",
        description="A PDF for a checker to sign: the inputs, each formula with its numbers, the checks and charts.",
        schema=family.schema,
        example=family.example,
        options=_OPTIONS,
        answers={"pdf": BINARY},
        workload=Workload.SHORT_JOB,
    )
