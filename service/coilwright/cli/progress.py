"""A progress bar on standard error, if that is a terminal."""

import sys
from collections.abc import Iterable, Iterator
from typing import Any

import click

_LONG_LIST = 200


def with_progress_bar(steps: Iterable[Any], count: int, stage: str, shown_from: int = _LONG_LIST) -> Iterator[Any]:
    is_shown = count >= shown_from and sys.stderr.isatty()
    with click.progressbar(
        steps, count, stage, hidden=not is_shown, show_pos=True, file=sys.stderr, update_min_steps=count // 200 or 1
    ) as bar:
        yield from bar
