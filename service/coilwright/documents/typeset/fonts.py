"""The fonts of a PDF, and what they cannot print.

Fira Sans comes with the package. A font for Chinese, Japanese or Korean is large, so an installed one is used.
"""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache

from coilwright.documents.lettering import FONT_FAMILY, one_line, widths_of
from coilwright.documents.typeset.engine import font_index

# Free fonts first, then those of Windows and macOS. One Han character is drawn differently in each language.
_CJK_FAMILIES = {
    "chinese": ("Noto Sans CJK SC", "Noto Sans SC", "Source Han Sans SC", "Microsoft YaHei", "PingFang SC"),
    "japanese": ("Noto Sans CJK JP", "Noto Sans JP", "Source Han Sans", "Yu Gothic", "Hiragino Sans"),
    "korean": ("Noto Sans CJK KR", "Noto Sans KR", "Source Han Sans K", "Malgun Gothic", "Apple SD Gothic Neo"),
    "any": ("WenQuanYi Micro Hei", "WenQuanYi Zen Hei", "Droid Sans Fallback"),
}
_LANGUAGES = {"Hiragana": "japanese", "Katakana": "japanese", "Hangul": "korean"}
CJK_SCRIPTS = frozenset({"CJK", *_LANGUAGES})

# The diameter sign becomes its usual stand-in. Soft hyphens and zero-width spaces only hint at line breaks.
_STAND_INS = str.maketrans({"⌀": "Ø", "\u00ad": None, "\u200b": None, "\ufeff": None})
_MISSING = "\uffff"
_MISSING_RUN = re.compile(f"{_MISSING}(?: ?{_MISSING})*")


@dataclass(frozen=True)
class FontChoice:
    """The families to try in order, and the characters that none of them has."""

    families: list[str]
    missing: frozenset[str]

    def shown(self, words: str) -> str:
        """The words, with a count in place of what cannot be printed."""
        if self.missing.isdisjoint(words):
            return words
        marked = words.translate(dict.fromkeys(map(ord, self.missing), _MISSING))
        return _MISSING_RUN.sub(lambda run: f"[{run[0].count(_MISSING)} not shown]", marked)


def tidied(words: str) -> str:
    """Text with its accents composed, and without control characters or empty lines."""
    lines = (one_line(line) for line in unicodedata.normalize("NFC", words).translate(_STAND_INS).splitlines())
    return "\n".join(filter(None, lines))


def fonts_for(characters: Collection[str]) -> FontChoice:
    """Installed fonts are searched only if Fira Sans lacks a character, so other documents never depend on them."""
    known = widths_of(bold=False)
    # Loose accents would need placing, and format characters could reverse the text around them.
    unusable = {each for each in characters if each != "\n" and unicodedata.category(each)[0] in "MC"}
    lacking = {each for each in characters if each != "\n" and ord(each) not in known} - unusable
    families = [FONT_FAMILY]
    languages = sorted({_LANGUAGES.get(script_of(each), "") for each in lacking} - {""})
    for family in dict.fromkeys(name for each in (*languages, *_CJK_FAMILIES) for name in _CJK_FAMILIES[each]):
        if lacking and (found := {each for each in lacking if ord(each) in _installed_characters(family)}):
            families.append(family)
            lacking -= found
    return FontChoice(families, frozenset(lacking | unusable))


def script_of(letter: str) -> str:
    name = unicodedata.name(letter, "").split(" ")[0].split("-")[0]
    if not name or not letter.isalpha():
        return "signs"
    return name if name == "CJK" else name.title()


@cache
def _installed_characters(family: str) -> frozenset[int]:
    from fontTools.ttLib import TTFont

    for face in font_index(True).fonts():
        if face.family == family and face.path:
            with TTFont(face.path, fontNumber=face.index, lazy=True) as font:
                # With made-up glyph names, the font's 65,000 real ones need not be read.
                font.setGlyphOrder([str(number) for number in range(font["maxp"].numGlyphs)])
                return frozenset(font.getBestCmap())
    return frozenset()
