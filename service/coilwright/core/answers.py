"""What an operation answers with: data, or a file."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import IO, Any

import orjson

from coilwright.core.checks.report import Status

JSON = "application/json"
MEDIA_TYPES = {
    "json": JSON,
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "svg": "image/svg+xml",
    "dxf": "image/vnd.dxf",
    "pdf": "application/pdf",
    "step": "model/step",
    "stl": "model/stl",
    "glb": "model/gltf-binary",
}

# The JSON schemas of answers that are not JSON.
TEXT = {"type": "string"}
BINARY = {"type": "string", "format": "binary"}

_CHUNK_BYTES = 256 * 1024


@dataclass(frozen=True)
class File:
    """A long answer waits in a temporary file among the `parts`, so whoever takes this must `close` it.

    `status` is the worst verdict on the springs in it.
    """

    stem: str
    format: str
    parts: tuple[bytes | IO[bytes], ...]
    status: Status

    @property
    def size(self) -> int:
        return sum(len(part) if isinstance(part, bytes) else part.seek(0, 2) for part in self.parts)

    def __iter__(self) -> Iterator[bytes]:
        for part in self.parts:
            if isinstance(part, bytes):
                yield part
            else:
                part.seek(0)
                yield from iter(partial(part.read, _CHUNK_BYTES), b"")

    def close(self) -> None:
        for part in self.parts:
            if not isinstance(part, bytes):
                part.close()


Data = dict[str, Any]
Answer = Data | File


def to_json(data: Any, *, indented: bool = False) -> bytes:
    """One line of JSON, unless it is `indented`."""
    return orjson.dumps(data, _exact_number, orjson.OPT_APPEND_NEWLINE | (orjson.OPT_INDENT_2 if indented else 0))


def _exact_number(value: Any) -> orjson.Fragment:
    """Money is written digit for digit."""
    if not isinstance(value, Decimal):
        raise TypeError
    return orjson.Fragment(f"{value:f}")
