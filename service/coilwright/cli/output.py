"""Writing an answer to standard output or to a file."""

import os
import shutil
import sys
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

import click

from coilwright.cli.flags import BadInputError
from coilwright.core.answers import Answer, File, to_json

_BINARY_FORMATS = ("pdf", "xlsx")


def output_flag() -> click.Option:
    description = "Write the answer here. A file that exists is replaced only once the answer is whole."
    path = click.Path(dir_okay=False, allow_dash=True, readable=False, path_type=Path)
    return click.Option(["--output", "-o"], type=path, help=description)


def write(answer: Answer, output: Path | None) -> None:
    output = None if output == Path("-") else output
    is_on_screen = output is None and sys.stdout.isatty()
    if not isinstance(answer, File):
        _write([to_json(answer, indented=is_on_screen)], output)
        return
    with closing(answer):
        if is_on_screen and answer.format in _BINARY_FORMATS:
            raise BadInputError(f"The answer is not text. Add --output {answer.stem}.{answer.format}.")
        _write(answer, output)


def _write(chunks: Iterable[bytes], output: Path | None) -> None:
    try:
        if output is None:
            sys.stdout.buffer.writelines(chunks)
            sys.stdout.buffer.flush()
        elif output.exists() and not output.is_file():  # A device or a pipe must stay what it is.
            with output.open("wb") as stream:
                stream.writelines(chunks)
        else:
            _replace(output.resolve(), chunks)
    except BrokenPipeError:
        # The reader has had enough. Python would complain of the pipe again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        raise BadInputError(f"Cannot write {output or 'the answer'}: {error.strerror}.") from None


def _replace(target: Path, chunks: Iterable[bytes]) -> None:
    draft = target.with_name(f".coilwright-{os.urandom(6).hex()}")
    try:
        with draft.open("xb") as stream:
            stream.writelines(chunks)
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
