"""An operation's options as flags, and its faults as a command's error."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import Any

import click

from coilwright.core.errors import InvalidInputError
from coilwright.core.problems import MOST_ERRORS_LISTED
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Choice
from coilwright.core.schemas.options import Options


class BadInputError(click.ClickException):
    exit_code = 2

    def show(self, file: Any = None) -> None:
        click.echo(f"coilwright: {self.message}", err=True)


def flags_for(schema: RequestSchema, hidden: Collection[str] = ()) -> list[click.Parameter]:
    """The schema judges their values, so that the faults are those of the HTTP API."""
    return [
        click.Option(
            [f"--{name.replace('_', '-')}", name],
            multiple=True,
            metavar=f"[{'|'.join(field.choices)}]" if isinstance(field, Choice) and len(field.choices) < 5 else "TEXT",
            help=field.metadata["description"].replace("`", ""),
            hidden=name in hidden,
        )
        for name, field in schema.fields.items()
    ]


def given(flags: dict[str, Any]) -> Options:
    return {name: values for name, values in flags.items() if values}


@contextmanager
def faults_reported() -> Iterator[None]:
    try:
        yield
    except InvalidInputError as error:
        lines = [f"{fault} [{fault.code}]" for fault in error.faults[:MOST_ERRORS_LISTED]]
        if len(error.faults) > 1:
            lines.insert(0, f"The input has {len(error.faults)} faults.")
        raise BadInputError("\n  ".join(lines)) from None
