"""A profile's files: the TOML, and the logo that it names."""

import hashlib
import io
import os
import re
import tomllib
import unicodedata
from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from dataclasses import replace
from datetime import date
from functools import lru_cache
from pathlib import Path
from typing import Any

from coilwright.core.errors import InvalidInputError, refuse
from coilwright.core.profile import Profile

_MOST_BYTES, _MOST_LOGO_BYTES = 8 << 20, 1 << 20
_LOGO_FORMATS = {b"\x89PNG\r\n\x1a\n": "png", b"\xff\xd8\xff": "jpg"}


class ProfileError(ValueError):
    """A profile cannot be used. The message names the file, and each key with its cause."""


def load_profile(path: str | os.PathLike[str]) -> Profile:
    """Read and check a profile. Raises `ProfileError`. A file that has not changed is not checked again."""
    file = Path(path)
    try:
        content = _read(file, _MOST_BYTES, "")
        table = _parsed(content)
        logo = _logo(file, table.get("logo"))
        return _profile(content, logo)
    except InvalidInputError as error:
        lines = (f"{_key(fault.pointer)}{fault.detail}" for fault in error.faults)
        raise ProfileError("\n  ".join([f"The profile {file} cannot be used.", *lines])) from None


@lru_cache(8)
def _profile(content: bytes, logo: bytes | None) -> Profile:
    from coilwright.profiles.reading import read_profile  # It loads every family's schemas.

    digest = hashlib.sha256(content + (logo or b"")).hexdigest()
    return replace(
        read_profile(_parsed(content)), digest=digest, logo=logo, logo_format=(logo and _format_of(logo)) or None
    )


@lru_cache(8)
def _parsed(content: bytes) -> dict[str, Any]:
    try:
        text = content.decode("utf-16" if content.startswith((BOM_UTF16_LE, BOM_UTF16_BE)) else "utf-8-sig")
        table: dict[str, Any] = _as_json(tomllib.loads(text))
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise refuse("wrong_type", f"It is not text in UTF-8: see line {line}. Save it as UTF-8.") from None
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise refuse("wrong_type", f"It is not valid TOML: {error}.{_stray_character(text, str(error))}") from None
    return table


def _stray_character(text: str, message: str) -> str:
    """Name the character at the fault if it is not ASCII: a no-break space or a curly quote is hard to see."""
    place = re.search(r"line (\d+), column (\d+)\)$", message)
    found = text.split("\n")[int(place[1]) - 1][int(place[2]) - 1 :][:1] if place else ""
    return "" if found.isascii() else f" It has a {unicodedata.name(found, 'special character').lower()} there."


def _as_json(value: Any) -> Any:
    """TOML's dates become text, as they would be in a request."""
    if isinstance(value, dict):
        return {key: _as_json(each) for key, each in value.items()}
    if isinstance(value, list):
        return [_as_json(each) for each in value]
    return value.isoformat() if isinstance(value, date) else value


def _logo(profile: Path, name: Any) -> bytes | None:
    if not isinstance(name, str):  # Any other value is refused with the rest of the profile.
        return None
    content = _read(profile.parent / name, _MOST_LOGO_BYTES, "/logo")
    if _format_of(content) is None:
        raise refuse("wrong_type", f"{name} is neither a PNG nor a JPEG picture.", "/logo")
    from PIL import Image

    try:
        Image.open(io.BytesIO(content)).load()
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        raise refuse("wrong_type", f"{name} is damaged, or has too many pixels.", "/logo") from None
    return content


def _format_of(picture: bytes) -> str | None:
    return next((name for start, name in _LOGO_FORMATS.items() if picture.startswith(start)), None)


def _read(file: Path, most: int, pointer: str) -> bytes:
    try:
        with file.open("rb") as opened:
            content = opened.read(most + 1)
    except (OSError, ValueError) as error:
        raise refuse("missing", f"{file.name} cannot be read: {getattr(error, 'strerror', error)}.", pointer) from None
    if len(content) > most:
        raise refuse("limit_exceeded", f"{file.name} is over the limit of {most >> 20} MiB.", pointer)
    return content


def _key(pointer: str) -> str:
    """A JSON pointer as a TOML key, before a message."""
    parts = (part.replace("~1", "/").replace("~0", "~") for part in pointer.split("/")[1:])
    return f"{'.'.join(parts)}: " if pointer else ""
