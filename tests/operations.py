"""Every registered operation, with the words that name it in a route, a command and Python."""

import pytest

from coilwright import registry

OPERATIONS = {tuple(filter(None, (family, name))): each for family, name, each in registry.all_operations()}

each_operation = pytest.mark.parametrize(
    ("words", "operation"), OPERATIONS.items(), ids=list(map(" ".join, OPERATIONS))
)
