"""Finding known phrases in what people write, whatever their case, accents, spaces and punctuation."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Generic, TypeVar

Meaning = TypeVar("Meaning")

# A number keeps its point or stroke, so that 30.4 and 3/16 are no grades. Chinese and Japanese have no spaces
# between words, so each of their characters stands alone.
_WORD = re.compile(r"[0-9]+(?:\.[0-9]+|(?<![0-9]{2})/[0-9]+)?|[\u3040-\u9fff]|[^\W0-9_\u3040-\u9fff]+")
_SHORTEST_MISSPELT = 4


def words_in(text: str) -> list[str]:
    """
    >>> words_in("SUS304-WPB, 1/2 Öse"), words_in("302/304 (1.4310)")
    (['sus', '304', 'wpb', '1/2', 'ose'], ['302', '304', '1.4310'])
    """
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text.replace("™", " ").replace("½", " 1/2 ")).replace("⁄", "/")
        text = "".join(letter for letter in letters if unicodedata.category(letter) not in ("Mn", "Cf"))
    return _WORD.findall(text.casefold())


def listed(text: str) -> list[str]:
    """The phrases of a data file's list, which commas part."""
    return [phrase.strip() for phrase in text.split(",") if phrase.strip()]


def slips_of(word: str, names: Iterable[str]) -> list[str]:
    """The names that are one slip of the fingers from `word`. In a number or a short word, that is another name.

    >>> slips_of("lenght", ["length", "height"]), slips_of("sh", ["sm"])
    (['length'], [])
    """
    if len(word) < _SHORTEST_MISSPELT or not word.isalpha():
        return []
    from rapidfuzz.distance import OSA  # Only an unknown word needs it.

    return [name for name in names if abs(len(name) - len(word)) <= 1 and OSA.distance(word, name, score_cutoff=1) <= 1]


class Phrasebook(Generic[Meaning]):
    """Phrases and their meanings. Of two that are spelt alike, the later one holds."""

    def __init__(self, meanings: Mapping[str, Meaning]) -> None:
        self._meanings = {"".join(words_in(phrase)): meaning for phrase, meaning in meanings.items()}
        self._beginnings = {phrase[:end] for phrase in self._meanings for end in range(1, len(phrase) + 1)}
        long_words = {word for phrase in meanings for word in words_in(phrase) if len(word) > _SHORTEST_MISSPELT}
        self._slips = lru_cache(maxsize=1024)(lambda word: slips_of(word, long_words))

    def read(self, words: list[str]) -> tuple[list[Meaning], list[str]]:
        """The meanings of the longest phrases from left to right, and the words that are part of none."""
        found, unknown, start = [], [], 0
        while start < len(words):
            spelt, longest, after = "", None, start + 1
            for end in range(start, len(words)):
                spelt += words[end]
                if spelt not in self._beginnings:
                    break
                if spelt in self._meanings:
                    longest, after = spelt, end + 1
            if longest:
                found.append(self._meanings[longest])
            else:
                unknown.append(words[start])
            start = after
        return found, unknown

    def respelt(self, words: list[str]) -> list[str]:
        """The words, with each unknown one corrected that can be a slip for just one of ours."""
        corrected = {word: self._slips(word) for word in self.read(words)[1]}
        return [corrected[word][0] if len(corrected.get(word, ())) == 1 else word for word in words]
