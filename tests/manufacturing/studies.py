"""Requests that the manufacturing tests share."""

from tests.samples import SAMPLES
from tests.support import answer


def study(family, **changes):
    """The tolerance study of the family's sample spring, with some fields changed."""
    return answer(family, "tolerances", SAMPLES[family] | changes)


def quote(family, **changes):
    return answer(family, "quote", SAMPLES[family] | changes)


def in_inches(family, wire, index, **fields):
    """The study of an unloaded music wire spring in US units."""
    coils = {"active_coils" if family == "compression" else "body_coils": 10}
    request = {"units": "us", "material": "music-wire", "wire_diameter": wire, "spring_index": index}
    return answer(family, "tolerances", request | coils | fields)


def warned(result, code):
    """The fields at which a code was raised."""
    return [each["field"] for each in result["warnings"] if each["code"] == code]


def cells(table):
    """The (row heading, column heading, value) of each cell of a table typed as text. A dash is a blank."""
    header, *rows = (line.split() for line in table.strip().splitlines())
    return [
        (float(row[0]), float(column), None if cell == "-" else float(cell))
        for row in rows
        for column, cell in zip(header, row[1:], strict=True)
    ]
