"""The zip archive and XML that a workbook is made of, read within limits."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Callable
from typing import NamedTuple
from xml.parsers import expat

from coilwright.core.errors import InvalidInputError, refuse
from coilwright.lists.tables.grid import ANSWER_LIMITS, Limits

MAX_PARTS = 10_000

_MOST_INDEX_TAGS, _DEEPEST = 500_000, 64
_DIRECTORY_ENTRY = b"PK\x01\x02"
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, OverflowError, RuntimeError, ValueError)


class Element(NamedTuple):
    name: str
    parent: str
    attributes: dict[str, str]


def damaged(reason: str) -> InvalidInputError:
    return refuse("wrong_type", f"The file cannot be read as a workbook: {reason}. Save it again as XLSX or CSV.")


class Archive:
    """No part is unpacked past the size that it declares, and the declared sizes are checked first."""

    def __init__(self, data: bytes) -> None:
        if data.count(_DIRECTORY_ENTRY) > MAX_PARTS:
            raise refuse("limit_exceeded", f"The workbook is over the limit of {MAX_PARTS} parts.")
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _ZIP_ERRORS:
            raise damaged("it is cut short or damaged") from None
        self._parts = {part.filename.replace("\\", "/").lower(): part for part in self._zip.infolist()}
        self._bytes_read = self._tags_read = 0
        self.hold_to(ANSWER_LIMITS)

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._parts

    def hold_to(self, limits: Limits) -> None:
        self._limits = limits
        _check_unpacked(sum(part.file_size for part in self._zip.infolist()), limits)

    def read(self, name: str) -> bytes:
        part = self._parts.get(name.lower())
        if part is None:
            raise damaged("a part of a workbook is missing from this zip archive")
        # Only these two methods can be stopped at a given size.
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise damaged("it is packed by a method that workbooks do not use")
        self._bytes_read += part.file_size  # Several sheets can name the same part.
        _check_unpacked(self._bytes_read, self._limits)
        try:
            with self._zip.open(part) as stream:
                xml = stream.read(part.file_size + 1)
        except _ZIP_ERRORS:
            raise damaged("a part does not unpack to the size and checksum that it declares") from None
        self._tags_read += xml.count(b"<")
        _check_tags(self._tags_read, self._limits.tags)
        return xml

    def links(self, name: str) -> dict[str, tuple[str, str]]:
        """The kind and name of each part that this one refers to, by the link's id."""
        folder, file = posixpath.split(name)
        links = (each.attributes for each in elements(self.read(posixpath.join(folder, "_rels", f"{file}.rels"))))
        return {
            link.get("Id", ""): (
                posixpath.basename(link.get("Type", "")),
                posixpath.normpath(posixpath.join("/", folder, link["Target"])).lstrip("/"),
            )
            for link in links
            if "Target" in link
        }


def elements(xml: bytes) -> list[Element]:
    """Every element of one of the small parts, which list a workbook's sheets, links and styles."""
    _check_tags(xml.count(b"<"), _MOST_INDEX_TAGS)
    found: list[Element] = []
    walk(xml, lambda name, parent, attributes: found.append(Element(name, parent, attributes)))
    return found


def walk(
    xml: bytes,
    on_start: Callable[[str, str, dict[str, str]], None],
    on_end: Callable[[str, str], None] | None = None,
    on_text: Callable[[str], None] | None = None,
) -> None:
    """Report each element's name, parent and attributes as it opens, and its name and last text as it closes.

    With `on_text`, all text goes there instead.
    """
    path = [""]
    text: list[str] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        name = tag.partition(":")[2] or tag
        on_start(name, path[-1], attributes)
        path.append(name)
        text.clear()
        if len(path) > _DEEPEST:
            raise damaged(f"its XML is nested deeper than the limit of {_DEEPEST}")

    def end(tag: str) -> None:
        name = path.pop()
        if on_end:
            on_end(name, "".join(text))
        text.clear()

    def refuse_entities(*_: object) -> None:
        raise damaged("its XML declares a document type")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = on_text or text.append, refuse_entities
    try:
        parser.Parse(xml, True)
    except InvalidInputError:
        raise
    except (expat.ExpatError, LookupError, ValueError):
        raise damaged("its XML is not valid") from None


def _check_unpacked(size: int, limits: Limits) -> None:
    if size > (most := limits.unpacked_bytes):
        detail = f"The workbook unpacks to {size >> 20} MiB, which is over the limit of {most >> 20} MiB."
        raise refuse("limit_exceeded", detail)


def _check_tags(count: int, limit: int) -> None:
    if count > limit:
        raise refuse("limit_exceeded", f"The workbook's XML is over the limit of {limit} tags.")
