"""The font: how wide text is in it, and how text is wrapped and cut."""

import re
from functools import cache
from importlib.resources import files
from io import BytesIO

FONT_FAMILY = "Fira Sans"
FONT_FOLDER = files("fontpkg_fira_sans") / "files"

_BREAKS = re.compile(r"(?<!\d) | (?!(?:mm|in|N|lbf|MPa|psi)\b|%|°)")  # Not between a number and its unit.


@cache
def widths_of(bold: bool) -> dict[int, int]:
    """The width of each character that the font has, in thousandths of its size."""
    from fontTools.ttLib import TTFont

    name = "FiraSans-SemiBold" if bold else "FiraSans-Regular"
    font = TTFont(BytesIO((FONT_FOLDER / f"{name}.ttf").read_bytes()), lazy=True)
    metrics = font["hmtx"]
    return {code: metrics[glyph][0] for code, glyph in font.getBestCmap().items()}


def width_of(words: str, size: float, bold: bool = False) -> float:
    """A character that the font lacks counts as square, since a viewer may find it in another font."""
    widths = widths_of(bold)
    return sum(widths.get(ord(letter), 1000) for letter in words) * size / 1000


def has_letters(words: str) -> bool:
    """Whether the font has every character, so that `width_of` is exact."""
    return all(ord(letter) in widths_of(False) for letter in words)


def one_line(words: str) -> str:
    """Text with single spaces in place of its line breaks and control characters."""
    return " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", words).split())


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


def shorten(words: str, width: float, size: float, bold: bool = False) -> str:
    """One line no wider than `width`, with an ellipsis in place of what does not fit."""
    if width_of(words, size, bold) <= width:
        return words
    return words[: _letters_within(words, width - width_of("…", size, bold), size, bold)] + "…"


def _letters_within(words: str, width: float, size: float, bold: bool) -> int:
    for count, letter in enumerate(words):
        width -= width_of(letter, size, bold)
        if width < 0:
            return count
    return len(words)
