"""coilwright verify FILE..."""

import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import click

from coilwright import registry
from coilwright.cli.profile import profile_flag
from coilwright.cli.progress import with_progress_bar
from coilwright.comparing.verification import NO_ANALYSIS, Stored, answers_in, verified
from coilwright.core.answers import Data
from coilwright.core.errors import InvalidInputError, UnreadableInputError
from coilwright.core.schemas.json_reader import parse_json

_CHANGED, _UNREADABLE = 1, 2


@click.command(short_help="Check that stored answers still hold.", params=[profile_flag()])
@click.argument("files", metavar="FILE...", nargs=-1, required=True)
def verify(files: tuple[str, ...]) -> None:
    """Calculate stored answers afresh, and print what changed.

    Each FILE holds JSON or JSON Lines, with analyses of any family that were made with "include": ["request"]. They
    may be inside the answer of a batch, a design or a match. A FILE of - is standard input.

    The exit status is 0 if nothing changed, 1 if anything did, and 2 if a file or an answer cannot be checked.
    """
    counts: Counter[str] = Counter()
    reports: list[tuple[list[str], bool]] = []
    # One file is in memory at a time, so the bar counts the files, or the answers if there is only one.
    for name in with_progress_bar(files, len(files), "Checking files", shown_from=2):
        try:
            answers = _answers_of(name)
        except (OSError, ValueError) as error:
            counts["unreadable"] += 1
            reports.append(([f"{name}: {getattr(error, 'strerror', None) or error}"], True))
            continue
        for stored in (
            with_progress_bar(answers, len(answers), "Checking", shown_from=1) if len(files) == 1 else answers
        ):
            item = verified(registry.FAMILIES, stored, {})
            counts[item["outcome"]] += 1
            if item["outcome"] != "same":
                reports.append((list(_report(name, item)), item["outcome"] == "unreadable"))
    for lines, is_error in reports:
        click.echo("\n  ".join(map(_printable, lines)), err=is_error)
    unreadable = f", {counts['unreadable']} could not be checked" if counts["unreadable"] else ""
    click.echo(f"{counts['same']} unchanged, {counts['changed']} changed{unreadable}.")
    if unreadable or counts["changed"]:
        sys.exit(_UNREADABLE if unreadable else _CHANGED)


def _answers_of(name: str) -> list[Stored]:
    content = sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes()
    if not (answers := list(answers_in(_parsed(content)))):
        raise ValueError(NO_ANALYSIS)
    return answers


def _parsed(content: bytes) -> Any:
    try:
        return parse_json(content)
    except UnreadableInputError as error:
        with suppress(InvalidInputError):
            return [parse_json(line) for line in content.splitlines() if line.strip()]
        raise ValueError(str(error).replace("The body", "The file")) from None


def _report(name: str, item: Data) -> Iterator[str]:
    place = " ".join(filter(None, (name, item["pointer"], item["reference"] and f"({item['reference']})")))
    if not (comparison := item["comparison"]):
        yield f"{place}: {'its request is now refused' if item['outcome'] == 'changed' else 'cannot be checked'}"
        yield from (": ".join(filter(None, (each["pointer"], each["detail"]))) for each in item["errors"])
        return
    before, after = comparison["previous_status"], comparison["status"]
    yield f"{place}: {f'still {after}' if before == after else f'was {before}, now {after}'}"
    for each in comparison["figures"]:
        yield f"{each['field']}: was {_number(each['before'])}, now {_number(each['after'])}"
    for change in ("added", "removed"):
        for each in comparison[f"warnings_{change}"]:
            yield f"{change} {each['code']}{each['field'] and ' at '}{each['field']}: {each['message']}"


def _number(value: float | bool | None) -> str:
    """Eight digits show any difference that counts."""
    return "null" if value is None else str(value).lower() if isinstance(value, bool) else f"{value:.8g}"


def _printable(line: str) -> str:
    """A stored text must not steer the terminal."""
    return "".join(letter if letter.isprintable() else "?" for letter in line)
