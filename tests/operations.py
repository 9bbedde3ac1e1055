"""Every registered operation, with the words that name it in a route, a command and Python."""

import pytest

from coilwright import registry

OPERATIONS = {tuple(filter(None, (family, name))): each for family, name, each in registry.all_operations()}


def _each_of(operations):
    return pytest.mark.parametrize(("words", "operation"), operations.items(), ids=list(map(" ".join, operations)))


each_operation = _each_of(OPERATIONS)
# For what does not depend on the spring: one function makes an operation for all three helical families.
each_distinct_operation = _each_of(
    {words: each for words, each in OPERATIONS.items() if words[0] not in ("extension", "torsion")}
)
