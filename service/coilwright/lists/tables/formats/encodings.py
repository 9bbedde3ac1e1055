"""Turning a text file's bytes into text, by the evidence in the file."""

import codecs
import re
from dataclasses import dataclass

from coilwright.core.errors import InvalidInputError, excerpt, refuse

# UTF-32's little-endian mark begins with UTF-16's.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Python also has codecs that are no character sets, such as zlib and punycode.
_CHARACTER_SETS = re.compile(r"ascii|utf-(8|16|32).*|(cp|iso8859-|mac-|koi8-|shift_jis|euc_|gb|big5).*")

_GERMAN, _DANISH = "äöüßé", "æøåé"
_WESTERN = (_GERMAN, "àâçéèêëîïôùûüœ", "áéíóúüñ", "áàâãçéêíóôõú", "àèéìòù", "åäöéü", _DANISH, "éèëïöü")
_CENTRAL = (_GERMAN, "áčďéěíňóřšťúůýž", "áäčďéíľňóôšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "ăâîşţ", "čćđšž")
# The letters beyond ASCII that each of a code page's languages uses.
_ALPHABETS = {
    "cp1252": _WESTERN,
    "cp1250": _CENTRAL,
    "cp1254": ("çğıİöşüâî",),
    "cp1257": ("ąčęėįšųūž", "āčēģīķļņšūž"),
}
_OLDER_WESTERN_PAGES = ("cp850", "mac-roman")
_OTHER_SCRIPTS = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "gb18030", "cp949", "cp950"]
_SIGNS = "°ºªµØø±²³¼½¾×÷·€£¥§©®™–—‘’‚“”„«»…•¿¡´\xa0\xad"
_SIGNS_WITHIN_WORDS = "°µØ×·–—’´\xa0\xad"

_SAMPLE_BYTES = 4096
_CONTROL_BYTE = re.compile(rb"[\x00-\x08\x0e-\x1f]")
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")
_LATIN_LETTERS = re.compile(rb"[A-Za-z].*[A-Za-z]")
_UTF8_PAIR = re.compile(rb"[\xc2\xc3][\x80-\xbf]")
_MOST_WORDS, _LONGEST_WORD = 500, 60
_LEAST_COHERENCE, _LEAST_LEAD = 0.3, 0.15


@dataclass(frozen=True)
class Decoded:
    text: str
    encoding: str
    note: str | None = None


def character_set(name: str) -> str | None:
    """Python's name for a character set, if it is one."""
    try:
        known = codecs.lookup(name).name
    except (LookupError, ValueError):
        return None
    return known if _CHARACTER_SETS.fullmatch(known) else None


def decode(data: bytes, chosen: str | None = None, declared: str | None = None) -> Decoded:
    """`chosen` is the caller's option. `declared` is the Content-Type's, which HTTP libraries fill in unasked."""
    marked = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    if encoding := marked or chosen or _unmarked_utf16(data):
        return Decoded(_decode_as(data, encoding), encoding)
    if len(_CONTROL_BYTE.findall(data[:_SAMPLE_BYTES].rstrip(b"\0"))) > len(data[:_SAMPLE_BYTES]) / 20:
        raise refuse("wrong_type", "The file is neither text nor a workbook.")
    for encoding in ("utf-8", character_set(declared or "")):
        if encoding and (text := _attempt(data, "cp1252" if encoding == "iso8859-1" else encoding)) is not None:
            return Decoded(text, encoding)
    encoding, note = _code_page(data)
    return Decoded(_decode_as(data, encoding), encoding, note)


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding).lstrip("\ufeff")
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        detail = f"Line {line} is not valid {encoding}. Set encoding to the file's own, or save it as UTF-8."
        raise refuse("wrong_type", detail, "/encoding") from None


def _attempt(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeError:
        return None


def _unmarked_utf16(data: bytes) -> str | None:
    """Recognise UTF-16 that has no byte order mark: in ASCII text, every other byte is zero."""
    start = data[:_SAMPLE_BYTES]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) < len(start) / 8 or min(even, odd) > max(even, odd) / 4:
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _code_page(data: bytes) -> tuple[str, str | None]:
    """The code page in which the file's words are spelt as one language would spell them."""
    words = _foreign_words(data)
    sample = b" ".join(words)
    if any(_UTF8_PAIR.search(word) and _attempt(word, "utf-8") for word in words):
        raise _undecided(data, words, "The file mixes UTF-8 with another encoding")
    if any(_LATIN_LETTERS.search(word) for word in words):
        readings = (
            _readings(sample, _ALPHABETS)
            or _readings(sample, {"cp1252": ("".join(_WESTERN),)})
            or _readings(sample, dict.fromkeys(_OLDER_WESTERN_PAGES, _WESTERN))
        )
    else:  # Words of another script can pass for runs of accented letters, though hardly of so few.
        readings = _readings(sample, {"cp1252": (_GERMAN, _DANISH)})
    pages = list(readings.values()) or _other_scripts(sample)
    if len(pages) > 1 and pages[0] == "cp1252":
        note = f"Accented letters were read as cp1252, but would also fit {pages[1]}. Set encoding if they look wrong."
        return "cp1252", note
    if len(pages) != 1:
        raise _undecided(data, words, "The file is not UTF-8, and too little in it shows its code page", pages)
    return pages[0], None


def _foreign_words(data: bytes) -> list[bytes]:
    words: dict[bytes, None] = {}
    for match in _WORD.finditer(data):
        if not match[0].isascii():
            words[match[0][:_LONGEST_WORD]] = None
            if len(words) == _MOST_WORDS:
                break
    return list(words)


def _readings(sample: bytes, alphabets: dict[str, tuple[str, ...]]) -> dict[str, str]:
    """Each different text that makes sense, with the first code page that gives it."""
    readings: dict[str, str] = {}
    for page, languages in alphabets.items():
        text = _attempt(sample, page)
        if text and any(all(_is_spelt_in(word, letters) for word in text.split(" ")) for letters in languages):
            readings.setdefault(text, page)
    return readings


def _is_spelt_in(word: str, letters: str) -> bool:
    for position, letter in enumerate(word):
        before, after = word[position - 1 : position], word[position + 1 : position + 2]
        if letter.isascii():
            continue
        if letter in letters or letter.lower() in letters:
            if letter.isupper() and before.islower() and letter not in _SIGNS:
                return False
        elif letter not in (_SIGNS_WITHIN_WORDS if before.isalpha() and after.isalpha() else _SIGNS):
            return False
    return True


def _other_scripts(sample: bytes) -> list[str]:
    """The one code page that stands out by its letter frequencies, or else the likeliest two."""
    from charset_normalizer import from_bytes

    matches = sorted(from_bytes(sample, cp_isolation=_OTHER_SCRIPTS), key=lambda match: -match.coherence)
    if not matches or matches[0].coherence < _LEAST_COHERENCE:
        return []
    return [match.encoding for match in matches[:2] if match.coherence > matches[0].coherence - _LEAST_LEAD]


def _undecided(data: bytes, words: list[bytes], cause: str, pages: list[str] | None = None) -> InvalidInputError:
    word = next((word for word in words if _attempt(word, "utf-8") is None), words[0])
    line = data.count(b"\n", 0, data.find(word)) + 1
    shown = " or ".join(
        f"'{excerpt(word.decode(page, 'replace'))}' in {page}" for page in pages or ("cp1252", "cp1251")
    )
    detail = f"{cause}: line {line} has {shown}. Set encoding to the right one, or save the file as UTF-8."
    return refuse("missing", detail, "/encoding")
