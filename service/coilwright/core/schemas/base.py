"""The base of every request schema."""

from collections.abc import Callable, Iterable
from contextvars import ContextVar
from functools import partial
from itertools import chain
from typing import Any, ClassVar, Self, TypeVar

from marshmallow import Schema, ValidationError, missing, post_load, pre_load
from marshmallow.exceptions import SCHEMA

from coilwright.core.errors import Fault, InvalidInputError, excerpt, pointer_to
from coilwright.core.profile import current_profile
from coilwright.core.schemas.messages import Message, as_error, faults_in, wrong_shape
from coilwright.core.schemas.toleranced import with_tolerances_apart
from coilwright.core.schemas.words import hint, likely_fields, vocabulary_of
from coilwright.core.units import SYSTEMS, System

Result = TypeVar("Result")

_MOST_SUGGESTIONS = 20
_MOST_NARROWED_SCHEMAS = 128

_system: ContextVar[System | None] = ContextVar("system", default=None)


def system_of(data: Any) -> System:
    """The units that a request states for its bare numbers."""
    stated = data.get("units") if isinstance(data, dict) else None
    return "us" if isinstance(stated, str) and vocabulary_of(SYSTEMS).meaning(stated) == "us" else "metric"


def current_system() -> System:
    """The units of the request that is being loaded."""
    return _system.get() or "metric"


def in_system(system: System, load: Callable[..., Result], *arguments: Any, **options: Any) -> Result:
    """Call a schema's `load` or a field's `deserialize`, with bare numbers in these units."""
    token = _system.set(system)
    try:
        return load(*arguments, **options)
    finally:
        _system.reset(token)


def read_each(read: Callable[..., Any], *columns: Iterable[Any]) -> list[Any]:
    """As `map`, but with the faults of all the items of a list at once."""
    items, messages = [], {}
    for number, arguments in enumerate(zip(*columns, strict=False)):
        try:
            items.append(read(*arguments))
        except ValidationError as error:
            messages[number] = error.messages
    if messages:
        raise ValidationError(messages)
    return items


class RequestSchema(Schema):
    """A marshmallow schema whose fields know the request's `units`, and for which null counts as left out.

    `load` raises marshmallow's `ValidationError`, and `read` raises `InvalidInputError`.
    """

    # Fields that the operation takes but ignores. A table's columns of these names are only carried through.
    fields_without_columns: ClassVar[tuple[str, ...]] = ()
    # The family whose defaults in a company profile apply, if this is a whole request.
    family_name: ClassVar[str | None] = None

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self._narrowed: dict[frozenset[str], Self] = {}

    def load(self, data: Any, *, many: bool | None = None, **options: Any) -> Any:
        """Load each request with its bare numbers in the units that it states."""
        if (self.many if many is None else many) and isinstance(data, list):
            return read_each(partial(self.load, many=False, **options), data)
        if _system.get():
            return super().load(data, many=many, **options)
        return in_system(system_of(data), super().load, data, many=many, **options)

    def validate(self, data: Any, **options: Any) -> Any:
        """Unlike marshmallow's own, this finds the faults that only `build` raises."""
        try:
            self.load(data, **options)
        except ValidationError as error:
            return error.messages
        return {}

    @pre_load
    def _tidy(self, data: Any, **_: Any) -> Any:
        if not isinstance(data, dict):
            raise wrong_shape(data, "This must be a JSON object.")
        if None in data.values():
            data = {name: each for name, each in data.items() if each is not None or name not in self.declared_fields}
        return with_tolerances_apart(data, self.declared_fields)

    @post_load
    def _to_object(self, values: dict[str, Any], **_: Any) -> Any:
        try:
            return self.build(values, current_system())
        except InvalidInputError as error:
            raise as_error(error.faults) from None

    def with_defaults(self, data: Any) -> Any:
        """The request, with the defaults of the profile in use."""
        if not (self.family_name and (profile := current_profile()) and isinstance(data, dict)):
            return data
        defaults = profile.defaults_for(self.family_name, data)
        return data | {name: value for name, value in defaults.items() if name in self.fields}

    def read(self, data: Any) -> Any:
        try:
            return self.load_sent(self.with_defaults(data))
        except ValidationError as error:
            raise InvalidInputError(faults_in(error.messages)) from None

    def load_sent(self, data: Any, **options: Any) -> Any:
        """As `load`, but without visiting the fields that were left out."""
        narrowed = self._narrowed_to(data)
        try:
            return narrowed.load(data, **options)
        except ValidationError as error:
            if (self.fields.keys() - narrowed.fields.keys()).isdisjoint(error.messages):
                raise
        return self.load(data, **options)  # A hook has added a field that was not sent.

    def load_together(self, items: list[dict[str, Any]]) -> Any:
        """The records of a list within a request, in one load. Its error does not say which item is at fault."""
        sent = dict.fromkeys(chain(*items))
        return Schema.load(self._narrowed_to(sent), items, many=True)  # Our own `load` would take them one by one.

    def read_fields(self, data: Any, system: System) -> tuple[dict[str, Any], list[Fault]]:
        """The valid fields and the faults of the others, for a schema that builds nothing."""
        try:
            return in_system(system, self._narrowed_to(data).load, data), []
        except ValidationError as error:
            return _valid_fields(error), list(faults_in(error.messages))

    def build(self, values: dict[str, Any], system: System) -> Any:
        """The object that valid `values` describe. It may raise `InvalidInputError`."""
        return values

    def further_faults(self, data: dict[str, Any], valid: dict[str, Any], system: System) -> list[Fault]:
        """Faults between the `valid` fields of a request that has faulty ones too."""
        return []

    def handle_error(self, error: ValidationError, data: Any, **_: Any) -> None:
        """Put the faults in the order of the request, word those of unknown and missing fields, and look further."""
        if not isinstance(data, dict):
            return
        found, valid = dict(error.messages_dict), _valid_fields(error)
        messages: dict[str, Any] = {}
        for name, value in data.items():
            if name not in self.declared_fields:
                # Under SCHEMA, whose messages carry their own pointer, a key may be called anything.
                unknown = self._unknown(name, suggest=len(messages) < _MOST_SUGGESTIONS, pointed=name == SCHEMA)
                if found.pop(name, None):
                    messages[name] = [Message(unknown)]
            elif value is not None and name in found:
                messages[name] = found.pop(name)
        for name, others in found.items():
            is_left_out = name in self.fields and self.fields[name].required
            messages[name] = [Message(Fault("", "missing", f"{name} is required."))] if is_left_out else others
        if further := self.further_faults(data, valid, current_system()):
            messages[SCHEMA] = [*messages.get(SCHEMA, ()), *map(Message, further)]
        error.messages = messages

    def _unknown(self, name: str, *, suggest: bool, pointed: bool) -> Fault:
        likely = likely_fields(name, self.declared_fields) if suggest else []
        detail = f"'{excerpt(name)}' is not a field here.{hint(likely)}"
        return Fault(pointer_to(name) if pointed else "", "unknown_field", detail)

    def _narrowed_to(self, data: Any) -> Self:
        """This schema with `only` the fields that were sent, since `load` visits every field that it has.

        A schema takes as long to make as ten loads, so a full cache keeps what it has and makes no more.
        """
        if not isinstance(data, dict):
            return self
        sent = frozenset(data)
        if sent not in self._narrowed and len(self._narrowed) < _MOST_NARROWED_SCHEMAS and sent <= self.fields.keys():
            needed = [
                name
                for name, field in self.fields.items()
                if name in sent or field.required or field.load_default is not missing
            ]
            self._narrowed[sent] = type(self)(only=needed)
        return self._narrowed.get(sent, self)


def _valid_fields(error: ValidationError) -> dict[str, Any]:
    read = error.valid_data if isinstance(error.valid_data, dict) else {}
    return {name: value for name, value in read.items() if name not in error.messages}
