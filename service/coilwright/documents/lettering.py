"""The font: how wide text is in it, what it cannot print, and how text is wrapped and cut."""

import re
import threading
import unicodedata
from functools import cache
from importlib.resources import files
from io import BytesIO
from typing import Any

FONT_FAMILY = "Fira Sans"

_LOADING = threading.Lock()
# The diameter sign becomes its usual stand-in. Soft hyphens and zero-width spaces only hint at line breaks.
_STAND_INS = str.maketrans({"⌀": "Ø", "\u00ad": None, "\u200b": None, "\ufeff": None})
_MISSING = "\uffff"
_MISSING_RUN = re.compile(f"{_MISSING}(?: ?{_MISSING})*")
_BREAKS = re.compile(r"(?<!\d) | (?!(?:mm|in|N|lbf|MPa|psi)\b|%|°)")  # Not between a number and its unit.


@cache
def font(bold: bool) -> Any:
    """The font as ReportLab holds it, registered under its `fontName`."""
    with _LOADING:
        from reportlab.pdfbase import pdfmetrics, ttfonts

        name = "FiraSans-SemiBold" if bold else "FiraSans-Regular"
        data = (files("fontpkg_fira_sans") / "files" / f"{name}.ttf").read_bytes()
        pdfmetrics.registerFont(ttfonts.TTFont(name, BytesIO(data)))
        return pdfmetrics.getFont(name)


def width_of(words: str, size: float, bold: bool = False) -> float:
    """A character that the font lacks counts as square, since a viewer may find it in another font."""
    widths: dict[int, float] = font(bold).face.charWidths
    return sum(widths.get(ord(letter), 1000) for letter in words) * size / 1000


def one_line(words: str) -> str:
    """Text with single spaces in place of its line breaks and control characters."""
    return " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", words).split())


def printable(words: str) -> tuple[str, set[str]]:
    """Text that a PDF can show, and the scripts of what had to be left out.

    The font has no script that is joined or runs right to left. Loose accents would need placing, so they go too.

    >>> printable("Пружина 弹簧")
    ('Пружина [2 not shown]', {'CJK'})
    """
    lines = [one_line(line) for line in unicodedata.normalize("NFC", words).translate(_STAND_INS).splitlines()]
    text, known = "\n".join(filter(None, lines)), font(False).face.charToGlyph
    missing = {each for each in set(text) - {"\n"} if ord(each) not in known or unicodedata.category(each)[0] in "MC"}
    marked = text.translate(dict.fromkeys(map(ord, missing), _MISSING))
    shown = _MISSING_RUN.sub(lambda run: f"[{run[0].count(_MISSING)} not shown]", marked)
    return shown, {_script(letter) for letter in missing}


def wrap(words: str, width: float, size: float, bold: bool = False) -> list[str]:
    """Lines no wider than `width`. A word that is wider by itself is split."""
    lines, space = [], width_of(" ", size, bold)
    for paragraph in words.split("\n"):
        line, used = "", 0.0
        for word in _BREAKS.split(paragraph):
            needed = width_of(word, size, bold)
            if line and used + space + needed <= width:
                line, used = f"{line} {word}", used + space + needed
                continue
            lines += [line] if line else []
            line, used = word, needed
            while used > width and len(line) > 1:
                count = max(_letters_within(line, width, size, bold), 1)
                lines.append(line[:count])
                line, used = line[count:], used - width_of(line[:count], size, bold)
        lines.append(line)
    return lines


def shorten(words: str, width: float, size: float, bold: bool = False, ending: str = "…") -> str:
    """One line no wider than `width`, with `ending` in place of what does not fit."""
    if width_of(words, size, bold) <= width:
        return words
    return words[: _letters_within(words, width - width_of(ending, size, bold), size, bold)] + ending


def _letters_within(words: str, width: float, size: float, bold: bool) -> int:
    for count, letter in enumerate(words):
        width -= width_of(letter, size, bold)
        if width < 0:
            return count
    return len(words)


def _script(letter: str) -> str:
    name = unicodedata.name(letter, "").split(" ")[0].split("-")[0]
    if not name or not letter.isalpha():
        return "signs"
    return name if name == "CJK" else name.title()
