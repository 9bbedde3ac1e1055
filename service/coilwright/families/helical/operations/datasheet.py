"""A spring's data sheet."""

from functools import partial
from typing import Any

from coilwright.core.answers import BINARY, File
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Workload
from coilwright.core.schemas.options import Options, read_request
from coilwright.documents.options import DatasheetOptions
from coilwright.families.helical.documents.files import spring_file
from coilwright.families.helical.documents.sheet.page import data_sheet
from coilwright.families.helical.model.families import resolve
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.schemas.families import helical_name, schema_named

_OPTIONS = DatasheetOptions()


def datasheet(family: FamilyName, request: Any, options: Options) -> File:
    spec, chosen = read_request(schema_named(family, "Datasheet"), request, options, _OPTIONS)
    name = "specification" if chosen.get("audience") == "maker" else "datasheet"
    return spring_file(data_sheet(spec, **chosen), resolve(spec), name, "pdf")


def declare(family: Family) -> Operation:
    name = helical_name(family)
    return Operation(
        run=partial(datasheet, name),
        summary="Fill in a data sheet",
        description="The designer's record of the calculation, or a specification for the maker.",
        schema=schema_named(name, "Datasheet"),
        example=family.example,
        options=_OPTIONS,
        answers={"pdf": BINARY},
        workload=Workload.SHORT_JOB,
    )
