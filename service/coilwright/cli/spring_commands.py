"""coilwright FAMILY OPERATION [FILE]."""

import gc
import sys
from functools import partial
from pathlib import Path
from typing import IO, Any

import click

from coilwright import registry
from coilwright.cli.flags import BadInputError, faults_reported, flags_for, given
from coilwright.cli.lazy import LazyCommands
from coilwright.cli.output import output_flag, write
from coilwright.cli.profile import profile_flag
from coilwright.cli.progress import with_progress_bar
from coilwright.core.answers import MEDIA_TYPES, Answer, File, to_json
from coilwright.core.family import Family
from coilwright.core.operation import Operation
from coilwright.core.schemas.json_reader import MAX_BYTES_WITH_HISTORY, MAX_REQUEST_BYTES, is_too_large, parse_json
from coilwright.core.schemas.options import UNIT_OPTIONS

_KNOWN_SUFFIXES = {*MEDIA_TYPES, "png", "jpg", "xls", "ods", "dwg"}
_FAILING = {None: (), "warning": ("warning", "fail"), "fail": ("fail",)}
_OF_A_SPRING = "FILE holds the request as JSON. Without it, standard input is read."
_OF_A_LIST = (
    "FILE holds the list. Without it, standard input is read. Every field is a flag too, which gives its "
    "default or, for match, the need: --material 302, --force-1 50."
)


def _run(
    operation: Operation,
    /,
    file: IO[bytes] | None,
    output: Path | None,
    fail_on: str | None,
    example: bool,
    **flags: Any,
) -> None:
    if example:
        write(File("request", "json", (to_json(operation.example, indented=True),), "ok"), output)
        return
    if file is None and (sys.stdin is None or sys.stdin.isatty()):
        raise click.UsageError("Name a FILE, or pipe the request in. --example prints one to start from.")
    suffix = output.suffix[1:].lower() if output else None
    if not flags.get("format") and suffix in _KNOWN_SUFFIXES:
        if suffix not in operation.answers:
            raise BadInputError(f"This answers as {' or '.join(operation.answers)}, not {suffix}. Rename {output}.")
        if "format" in flags:
            flags["format"] = (suffix,)
    with faults_reported():
        answer = _answer(operation, file or sys.stdin.buffer, flags)
    write(answer, output)
    if (status := operation.status_of(answer)) in _FAILING[fail_on]:
        click.echo(f"The verdict is {status}.", err=True)
        sys.exit(1)


def _answer(operation: Operation, file: IO[bytes], flags: dict[str, Any]) -> Answer:
    if operation.takes_list:
        from coilwright.lists.upload import MAX_ANSWER_BYTES, Upload

        upload = Upload(file.read(MAX_ANSWER_BYTES + 1), says_json=str(getattr(file, "name", "")).endswith(".json"))
        return operation.run(upload, given(flags), progress=with_progress_bar)
    if is_too_large(request := file.read(MAX_BYTES_WITH_HISTORY + 1)):
        raise BadInputError(f"The request is over the limit of {MAX_REQUEST_BYTES >> 10} KiB. For a list, use batch.")
    return operation.run(parse_json(request), given(flags))


def _default_flags(operation: Operation) -> set[str]:
    """A list has a flag for every field, which would bury its own options in the help."""
    if not operation.takes_list:
        return set()
    from coilwright.lists.schemas.options import BATCH_OPTIONS, READING_OPTIONS

    return operation.options.fields.keys() - {*BATCH_OPTIONS, *READING_OPTIONS, *UNIT_OPTIONS.fields}


def _command(family_name: str | None, name: str) -> click.Command:
    gc.set_threshold(100_000)  # Most of a short run is importing, which leaves nothing to collect.
    operation = registry.operation(family_name, name)
    gc.freeze()  # The collection at exit then skips the loaded modules too.
    words = " ".join(filter(None, ("coilwright", family_name, name)))
    first_format = next(iter(operation.answers))
    to_file = "" if first_format == "json" else f" --output spring.{first_format}"
    return click.Command(
        name,
        callback=partial(_run, operation),
        short_help=f"{operation.summary}.",
        help="\n\n".join(
            [
                f"{operation.summary}. {operation.description.replace('`', '')}",
                _OF_A_LIST if operation.takes_list else _OF_A_SPRING,
                f"\b\n  {words} --example > request.json\n  {words} request.json{to_file}",
            ]
        ),
        epilog="Every field of a request is described by `coilwright openapi`, and at /docs of `coilwright serve`.",
        params=[
            click.Argument(["file"], type=click.File("rb"), required=False),
            output_flag(),
            profile_flag(),
            click.Option(
                ["--fail-on"],
                type=click.Choice(["warning", "fail"]),
                help="Exit with 1 on this verdict or worse. An invalid row, no design or no match counts as fail.",
            ),
            click.Option(["--example"], is_flag=True, help="Print an example request, and do nothing else."),
            *flags_for(operation.options, _default_flags(operation)),
        ],
    )


def _group(family: Family) -> click.Group:
    commands = {name: partial(_command, family.name, name) for name in registry.operation_names(family)}
    return click.Group(family.name, LazyCommands(commands), help=family.summary)


COMMANDS = {
    **{name: partial(_group, family) for name, family in registry.FAMILIES.items()},
    "batch": partial(_command, None, "batch"),
}
