"""A list as it was sent: bytes that hold JSON or a table."""

import json
import re
from dataclasses import dataclass

from coilwright.core.errors import Fault, InvalidInputError, UnsupportedFileError
from coilwright.lists.tables.files import ZIP_SIGNATURE
from coilwright.lists.tables.saved import PREFIX

MAX_LIST_BYTES = 16 * 1024 * 1024
# An answer table that is sent back holds its results too.
MAX_ANSWER_BYTES = 48 * 1024 * 1024
# After a comment or a Markdown fence it is still meant as JSON, and is refused as such.
_JSON_START = re.compile(r'\s*(?:(?://|```).*\s*)*+(?:(?:\[\s*)?\{\s*["}]|\[\s*(?:\[\s*["\dn\]]|\]\s*$))')
_OTHER_FILES = {
    rb"%PDF-": "a PDF",
    rb"\x1f\x8b": "compressed with gzip",
    rb"(?i)(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table)": "XML or HTML",
}
_BYTES_SNIFFED = 64 * 1024


class ListTooLargeError(InvalidInputError):
    def __init__(self) -> None:
        limits = f"{MAX_LIST_BYTES >> 20} MiB, or {MAX_ANSWER_BYTES >> 20} MiB for an answer table that is sent back"
        super().__init__([Fault("", "limit_exceeded", f"The list is over the limit of {limits}. Split it.")])


@dataclass(frozen=True)
class Upload:
    """Unless the sender `says_json`, the content decides what it is."""

    data: bytes
    says_json: bool = False
    charset: str | None = None

    def __post_init__(self) -> None:
        # A workbook is measured once it is opened.
        may_be_answer = self.data.startswith(ZIP_SIGNATURE) or PREFIX.encode() in self.data[:_BYTES_SNIFFED]
        if len(self.data) > MAX_LIST_BYTES and (
            len(self.data) > MAX_ANSWER_BYTES or not may_be_answer or self.is_json()
        ):
            raise ListTooLargeError

    def is_json(self) -> bool:
        """Whether it is JSON rather than a table. Anything that is plainly neither is refused."""
        if self.says_json:
            return True
        for signature, kind in _OTHER_FILES.items():
            if re.match(signature, self.data, re.DOTALL):
                detail = f"The file is {kind}. Save it as CSV or XLSX."
                raise UnsupportedFileError([Fault("", "wrong_type", detail)])
        start = self.data[:_BYTES_SNIFFED]
        return bool(_JSON_START.match(start.decode(json.detect_encoding(start), "replace")))
