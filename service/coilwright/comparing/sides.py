"""One side of a comparison: a stored answer as it stands, or the analysis of a request."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any, get_args

import orjson
from marshmallow import EXCLUDE, fields

from coilwright.comparing.figures import Figures, figures_in, layout_of
from coilwright.core.answers import Data
from coilwright.core.checks.codes import Severity
from coilwright.core.checks.report import SpringWarning, Status
from coilwright.core.errors import InvalidInputError, excerpt, refuse
from coilwright.core.family import Family
from coilwright.core.schemas.base import RequestSchema, system_of
from coilwright.core.schemas.fields import Choice, Flag, Holder, ListOf, Quantity, Record, Text
from coilwright.core.schemas.messages import wrong_type
from coilwright.core.schemas.options import Options, with_units
from coilwright.core.units import NUMBER, SYSTEMS, System

NO_REQUEST = 'This answer does not hold its request. Ask for answers with "include": ["request"] before you store them.'
_LONGEST_TEXT, _MOST_WARNINGS = 10_000, 10_000


@dataclass(frozen=True, kw_only=True)
class Side:
    request: Data
    system: System
    status: Status
    figures: Figures
    warnings: tuple[SpringWarning, ...]


class AnyObject(fields.Field[Data]):
    """An object that is read later, by another schema."""

    def __init__(self, description: str, **options: Any) -> None:
        metadata = {"description": description, "type": "object", "additionalProperties": True}
        super().__init__(metadata=metadata, **options)

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> Data:
        if not isinstance(value, dict):
            raise wrong_type(value, "an object")
        return value


class _AnswerPart(RequestSchema):
    """Answers of other versions have other fields."""

    class Meta:
        unknown = EXCLUDE


class _WarningSchema(_AnswerPart):
    code = Text(_LONGEST_TEXT, "", required=True)
    severity = Choice(get_args(Severity), "", required=True)
    field, unit, message = (Text(_LONGEST_TEXT, "", load_default="") for _ in range(3))
    value, limit = (Quantity(NUMBER, -1e300, 1e300, "", load_default=None) for _ in range(2))
    accepted = Flag("", load_default=False)
    reason, by = (Text(_LONGEST_TEXT, "", load_default=None) for _ in range(2))

    def build(self, values: dict[str, Any], system: System) -> SpringWarning:
        return SpringWarning(**values)


class _UnitsSchema(_AnswerPart):
    system = Choice(SYSTEMS, "", required=True)


class _AnswerSchema(_AnswerPart):
    family = Text(_LONGEST_TEXT, "")
    status = Choice(get_args(Status), "", required=True)
    units = Record(_UnitsSchema(), "")
    warnings = ListOf(Record(_WarningSchema(), ""), _MOST_WARNINGS, "", load_default=())
    request = AnyObject("")


_ANSWER = _AnswerSchema()


@contextmanager
def faults_under(prefix: str) -> Iterator[None]:
    try:
        yield
    except InvalidInputError as error:
        raise InvalidInputError(fault.under(prefix) for fault in error.faults) from None


def is_answer(data: Data) -> bool:
    return not data.keys().isdisjoint(("request", "status", "results"))


def stored(family: Family, answer: Data) -> Side:
    if answer.get("request") is None:
        raise refuse("missing", NO_REQUEST, "/request")
    side = _side(family, answer, {})
    if not answer.get("results"):
        raise refuse("missing", "This answer has no figures. Send it whole, or send its request.", "/results")
    return side


def calculated(family: Family, request: Data, options: Options, system: System | None) -> Side:
    """Its warnings are worded in `system`, or else in the units that the request asks for."""
    sent = with_units(request, options)
    if system and "output_units" in family.schema.fields and sent.get("output_units") in (None, *SYSTEMS):
        sent = sent | {"output_units": system}
    extras, asked = family.schema.fields.get("include"), sent.get("include") or []
    can_repeat = isinstance(extras, ListOf) and isinstance(extras.inner, Choice) and "request" in extras.inner.choices
    if can_repeat and isinstance(asked, list) and "request" not in asked:
        sent = sent | {"include": [*asked, "request"]}
    answer: Any = family.operation("analyze").run(sent, options)
    return _side(family, answer, sent)


def with_all_defaults(family: Family, request: Data, options: Options) -> Data:
    """A stored request as this version writes it out, or as it is if it is no longer valid."""
    with suppress(InvalidInputError):
        return calculated(family, request, options, None).request
    try:
        orjson.dumps(request)
    except TypeError:
        raise refuse(
            "wrong_type", "This holds a repeated key, an overlong number or broken text.", "/request"
        ) from None
    return request


def _side(family: Family, answer: Data, sent: Data) -> Side:
    read = _ANSWER.read(answer)
    if read.get("family", family.name) != family.name:
        detail = f"This is an answer of the {excerpt(read['family'])} family. Send it to that family's route."
        raise refuse("conflict", detail, "/family")
    request = read.get("request", sent)
    system = read["units"]["system"] if "units" in read else system_of(request)
    if "units" in family.schema.fields and not (request.get("units") or request.get("output_units")):
        request = request | {"units": system}  # It was sent with its units beside it, or with none.
    figures = figures_in(answer, layout_of(family.operation("analyze").answers["json"]), system)
    return Side(request=request, system=system, status=read["status"], figures=figures, warnings=read["warnings"])
