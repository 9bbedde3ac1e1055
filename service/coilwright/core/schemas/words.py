"""Reading a choice as catalogues word it, by data/words.toml, and hinting at a name that is not known."""

import re
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

from coilwright.core.phrases import Phrasebook, listed, slips_of, words_in

WORDS = tomllib.loads(files(__package__).joinpath("data/words.toml").read_text("utf-8"))

_LONGEST_WORDING = 100
_MOST_HINTS = 6
_IGNORED, _NOT = "", "not"
_CAPITAL_WITHIN = re.compile("(?<=[a-z])(?=[A-Z])")
_SAYS_NOTHING_IN_A_NAME = frozenset(listed(WORDS["field_names"]["ignored"]))


@dataclass(frozen=True)
class _Rule:
    choice: str
    needed: frozenset[str]
    allowed: frozenset[str]

    @classmethod
    def of(cls, choice: str, text: str) -> "_Rule":
        needed = frozenset(idea for idea in text.split() if not idea.endswith("?"))
        return cls(choice, needed, frozenset(text.replace("?", "").split()))


class ChoiceWords:
    """The wordings of one set of choices."""

    def __init__(self, choices: tuple[str, ...]) -> None:
        self._choices = choices
        self._spelt = {"".join(words_in(choice)): choice for choice in choices}
        entries: Iterable[dict[str, Any]] = WORDS["choices"].values()
        entry = next((each for each in entries if _choices_of(each) <= set(choices)), {})
        self._opposites = entry.get("opposites", {})
        self._rules = [_Rule.of(choice, choice) for choice in choices]
        self._rules += [_Rule.of(choice, text) for choice, texts in entry.get("rules", {}).items() for text in texts]
        ideas = {_IGNORED: f"{WORDS['ignored']}, {entry.get('ignored', '')}", _NOT: WORDS["negations"]}
        ideas |= entry.get("ideas", {})
        self._phrases = Phrasebook({phrase: idea for idea, text in ideas.items() for phrase in listed(text)})
        # A list has the same few wordings on every row.
        self._remembered = lru_cache(maxsize=512)(self._meaning)

    def meaning(self, text: str) -> str | None:
        """
        >>> ends = vocabulary_of(("open", "open_ground", "closed", "closed_ground", "closed_ground_squared"))
        >>> [ends.meaning(text) for text in ("C&G", "angelegt, nicht geschliffen", "one end ground")]
        ['closed_ground', 'closed', None]
        """
        if text in self._choices:
            return text
        text = text.strip()
        return self._remembered(text) if len(text) <= _LONGEST_WORDING else None

    def candidates(self, text: str) -> list[str]:
        """The choices that text with no meaning could stand for: it is misspelt, or says too little."""
        words = words_in(text[:_LONGEST_WORDING])
        if ideas := self._ideas(self._phrases.respelt(words)):
            fitting = [rule for rule in self._rules if ideas <= rule.allowed]
            whole = [rule for rule in fitting if rule.needed <= ideas]
            return list(dict.fromkeys(rule.choice for rule in whole or fitting))
        return [self._spelt[spelt] for spelt in slips_of("".join(words), self._spelt)]

    def _meaning(self, text: str) -> str | None:
        words = words_in(text)
        if choice := self._spelt.get("".join(words)):
            return choice
        ideas = self._ideas(words)
        return next((rule.choice for rule in self._rules if rule.needed <= ideas <= rule.allowed), None)

    def _ideas(self, words: list[str]) -> set[str]:
        """None at all, unless every word and every negation is understood."""
        found, unknown = self._phrases.read(words)
        ideas, rest = set(), filter(None, found)
        for idea in rest:
            ideas.add(self._opposites.get(next(rest, _NOT), _NOT) if idea == _NOT else idea)
        return set() if unknown or _NOT in ideas else ideas


vocabulary_of = cache(ChoiceWords)


def _choices_of(entry: dict[str, Any]) -> set[str]:
    """The choices that an entry speaks of, by which a field finds it."""
    return set(entry.get("rules") or entry["ideas"])


def likely_fields(written: str, names: Iterable[str]) -> list[str]:
    """The fields that have every word of `written`, give or take a slip, and the fewest others.

    >>> names = ["outer_diameter", "max_outer_diameter", "active_coils", "total_coils"]
    >>> [likely_fields(each, names) for each in ("outsideDia", "coils", "min_outer_diameter")]
    [['outer_diameter'], ['active_coils', 'total_coils'], []]
    """
    return _likely_fields(written[:_LONGEST_WORDING], tuple(names))


@lru_cache(256)  # A list may have the same unknown fields in every item.
def _likely_fields(written: str, names: tuple[str, ...]) -> list[str]:
    words = _name_words(written)
    own = {name: _name_words(name) for name in names}
    known = set().union(*own.values())
    readings = [{word} if word in known else set(slips_of(word, known)) for word in words]
    spare = {name: len(own[name]) - len(words) for name in own if all(each & own[name] for each in readings)}
    if not (words and spare):
        run_together = {name.replace("_", ""): name for name in own}
        spelt = "".join(words_in(written))
        return [run_together[each] for each in slips_of(spelt, run_together)]
    fewest = min(spare.values())
    return [name for name in spare if spare[name] == fewest]


def hint(candidates: list[str]) -> str:
    """A sentence to follow a refusal, or nothing."""
    if len(candidates) == 1:
        return f" The nearest is {candidates[0]}."
    return f" It could be {' or '.join(candidates)}." if 1 < len(candidates) <= _MOST_HINTS else ""


@lru_cache(maxsize=1024)
def _name_words(name: str) -> frozenset[str]:
    synonyms = WORDS["field_names"]["synonyms"]
    words = " ".join(synonyms.get(word, word) for word in words_in(_CAPITAL_WITHIN.sub(" ", name)))
    return frozenset(words.split()) - _SAYS_NOTHING_IN_A_NAME
