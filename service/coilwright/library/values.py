"""Python's values as the JSON that an operation reads, and its answer as Python's values."""

import os
from collections.abc import Mapping, Sequence
from contextlib import closing
from decimal import Decimal
from numbers import Integral, Real
from pathlib import Path
from typing import IO, Any

import numpy as np
import orjson

from coilwright.core.answers import Answer, Data, File, to_json
from coilwright.core.errors import pointer_to, refuse
from coilwright.core.quantities import MAX_QUANTITY_LENGTH
from coilwright.core.schemas.json_reader import MAX_NESTING, OVERLONG, too_deep
from coilwright.core.schemas.options import Options
from coilwright.lists.upload import Upload

Request = Mapping[str, Any]
SpringList = Request | Sequence[Any] | bytes | str | os.PathLike[str] | IO[bytes]


def as_json(value: Any, pointer: str = "", depth: int = 0) -> Any:
    """A copy in JSON's types alone. Tuples count as lists, and any kind of number as a number.

    >>> as_json({"points": ({"force": Decimal("1.5")},), "sections": np.int64(2)})
    {'points': [{'force': 1.5}], 'sections': 2}
    """
    if isinstance(value, np.generic | np.ndarray):
        value = value.tolist()
    if value is None or isinstance(value, bool | str) or value.__class__ is float:
        return value
    if isinstance(value, Integral):
        return int(value) if abs(int(value)) < 10**MAX_QUANTITY_LENGTH else OVERLONG
    if isinstance(value, Real | Decimal):
        return float(value)
    if depth >= MAX_NESTING:
        raise too_deep()
    if isinstance(value, Mapping):
        return {str(key): as_json(item, pointer + pointer_to(str(key)), depth + 1) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [as_json(item, f"{pointer}/{number}", depth + 1) for number, item in enumerate(value)]
    detail = f"This is a {type(value).__name__}. A request holds numbers, text, booleans, lists and dicts."
    raise refuse("wrong_type", detail, pointer)


def as_options(keywords: Mapping[str, Any]) -> Options:
    """A list stands for an option that is repeated, and None for one that is left out. `profile` is no option."""
    options = {name: value for name, value in keywords.items() if name != "profile"}
    given = {name: value for name, value in as_json(options).items() if value not in (None, [])}
    return {name: value if isinstance(value, list) else [value] for name, value in given.items()}


def as_list(springs: SpringList) -> Any:
    """Text of more than one line, or that opens as JSON does, is the list itself.

    Any other names a file, and raises `OSError` if that cannot be read.
    """
    if hasattr(springs, "read"):
        springs = springs.read()
    elif isinstance(springs, os.PathLike) or (isinstance(springs, str) and not _is_content(springs)):
        springs = Path(springs).read_bytes()
    if isinstance(springs, str):
        return Upload(springs.encode(errors="replace"), charset="utf-8")
    return Upload(bytes(springs)) if isinstance(springs, bytes | bytearray) else as_json(springs)


def _is_content(text: str) -> bool:
    return "\n" in text or text.lstrip().startswith(("{", "["))


def as_data(answer: Answer) -> Data:
    """Through JSON, so that it is what HTTP gives, and shares nothing with the next answer."""
    data: Data = orjson.loads(as_bytes(answer) if isinstance(answer, File) else to_json(answer))
    return data


def as_bytes(file: File) -> bytes:
    with closing(file):
        return b"".join(file)
