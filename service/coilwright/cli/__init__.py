"""The `coilwright` command."""

import sys
from collections.abc import Sequence
from functools import partial
from pkgutil import resolve_name

import click

from coilwright.cli import spring_commands
from coilwright.cli.lazy import LazyCommands
from coilwright.cli.profile import profile_flag
from coilwright.version import __version__

# As a shell reports it. Click's own 1 would pass for a verdict.
_INTERRUPTED = 130
_OTHERS = {
    "verify": "coilwright.cli.verify:verify",
    "materials": "coilwright.cli.reference_commands:materials",
    "wire-sizes": "coilwright.cli.reference_commands:wire_sizes",
    "warnings": "coilwright.cli.reference_commands:warnings",
    "profile": "coilwright.cli.profile:profile",
    "serve": "coilwright.cli.service_commands:serve",
    "openapi": "coilwright.cli.service_commands:openapi",
}


@click.group(
    commands=LazyCommands(spring_commands.COMMANDS | {name: partial(resolve_name, at) for name, at in _OTHERS.items()}),
    params=[profile_flag(is_outermost=True)],
    context_settings={
        "help_option_names": ["-h", "--help"],
        "max_content_width": 110,
        # A flag may be written as the field that it gives, with underscores.
        "token_normalize_func": lambda name: name.replace("_", "-"),
    },
)
@click.version_option(__version__, message="coilwright %(version)s")
def _coilwright() -> None:
    """Analyse and design helical springs.

    Name a family and an operation. It reads the same JSON as the HTTP API, from a file or standard input, and
    gives the same answer. Each operation has an --example to start from.

    \b
      coilwright compression analyze --example > spring.json
      coilwright compression analyze spring.json
      coilwright compression datasheet spring.json --output spring.pdf
      coilwright compression batch parts.csv --material 302 --output checked.xlsx --fail-on fail

    The exit status is 0 with an answer, 1 for a verdict that --fail-on names, and 2 for bad input.
    """


def main(arguments: Sequence[str] | None = None) -> None:
    try:
        status = _coilwright(arguments, prog_name="coilwright", standalone_mode=False)
    except click.ClickException as error:
        error.show()
        status = error.exit_code
    except click.Abort:
        status = _INTERRUPTED
    if status is not None:
        sys.exit(status)
