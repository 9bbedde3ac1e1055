"""A document as a file to download."""

import re
import unicodedata

from coilwright.core.answers import File
from coilwright.core.checks.report import Status

_LONGEST_STEM = 60


def named_file(content: bytes, reference: str | None, unnamed: str, document: str, form: str, status: Status) -> File:
    """The file's name keeps only the plain letters and digits of the reference. With none, it is `unnamed`."""
    letters = unicodedata.normalize("NFKD", reference or "").encode("ascii", "ignore").decode()
    stem = re.sub(r"[^A-Za-z0-9_]+", "-", letters)[:_LONGEST_STEM].strip("-") or unnamed
    return File(f"{stem}-{document}", form, (content,), status)
