"""Commands that are built when they are called or listed, so that each run imports only what it uses."""

from collections import UserDict
from collections.abc import Callable
from typing import Any

import click


class LazyCommands(UserDict[str, Any]):
    """The `commands` of a click group. It is filled with a function for each name, which builds that command."""

    def __getitem__(self, name: str) -> click.Command:
        build: Callable[[], click.Command] = super().__getitem__(name)
        return build()
