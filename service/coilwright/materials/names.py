"""Which built-in material a name means, by the materials' own names and those in data/names.toml.

Each phrase in a name leaves some materials possible: "oil tempered" several, "A401" one. The name means the
material of its narrowest phrase, if all the others allow it. A word that is not known is never passed over.
"""

import re
import tomllib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from importlib.resources import files
from typing import Any

from coilwright.core.errors import excerpt
from coilwright.core.phrases import Phrasebook, listed, words_in

LONGEST_NAME = 100
NAMES = tomllib.loads(files(__package__).joinpath("data/names.toml").read_text("utf-8"))

_NOT_COMPARED = "Their strengths have not been compared, so ours may be the stronger."
_OWN_FIGURES = "/v1/materials lists ours; for another, send an object with its tensile_strength and moduli."
# Words around a material's own name that do not tell it from another, even when run together with it.
_FILLER = re.compile(r"astm|aisi|stainless|steel|wire|type|grade|^ss|(?<=\d)ss$|a313(?=.)")
# A standard's edition, as in EN 10270-1:2011 and A228M-18, and the word before a class's letter.
_ASIDE = re.compile(
    r"[:-] ?(?:19|20)\d\d\b(?:-\d\d\b)?|(?<=[AB]\d{3})M?(?:-\d\d\b(?!-))?|\b(?:classe?|klasse|sorte|grade) (?=[A-D]\b)",
    re.IGNORECASE,
)
_SAYS_STAINLESS = re.compile(r"stainless|^\W*ss|ss\W*$", re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"(?<![0-9])([12]),(?=[0-9]{4}(?![0-9]))")


@dataclass(frozen=True)
class NameReading:
    """A material's id, with a `caution` if it is only near what was named; or else the `refusal`."""

    id: str | None = None
    caution: str | None = None
    refusal: str = ""


@dataclass(frozen=True)
class _Term:
    """What one phrase says. names.toml explains the fields."""

    covers: frozenset[str]
    material: str | None = None
    caution: str | None = None
    offer: tuple[str, ...] = ()
    advice: str | None = None


class NameIndex:
    def __init__(self, own_names: Mapping[str, Iterable[str]], groups: Mapping[str, str]) -> None:
        """Both are by material id."""
        self._groups = groups
        bearers: dict[str, set[str]] = {}
        for material, names in own_names.items():
            for name in names:
                bearers.setdefault(_spelling(name), set()).add(material)
        # A standard that covers several materials names none of them.
        self._own = {spelling: min(ids) for spelling, ids in bearers.items() if len(ids) == 1}
        own_terms = {
            name: self._term({"same": material})
            for material, names in own_names.items()
            for name in names
            if _spelling(name) in self._own
        }
        self._phrases = Phrasebook(
            self._terms([{"names": NAMES["ignored"]}, *NAMES["refused"]])
            | own_terms
            | self._terms([*NAMES["grade"], *NAMES["kind"]])
        )
        # A list names the same few materials on every row.
        self._remembered = lru_cache(maxsize=2048)(self._read)

    def read(self, name: str) -> NameReading:
        if len(name) > LONGEST_NAME:
            return NameReading(refusal=f"'{excerpt(name)}' is not a known material. {_OWN_FIGURES}")
        return self._remembered(name)

    def _read(self, name: str) -> NameReading:
        material = self._own.get(_spelling(name))
        # Hard-drawn stainless is not the carbon steel that is called hard-drawn.
        if material and not (self._groups[material] in NAMES["rusting"] and _SAYS_STAINLESS.search(name)):
            return NameReading(material)
        words = words_in(_DECIMAL_COMMA.sub(r"\1.", _ASIDE.sub(" ", name)))
        terms, unknown = self._phrases.read(words)
        quoted = f"'{excerpt(name)}'"
        if advice := _advice(terms):
            return NameReading(refusal=f"No built-in material is near {quoted}. {advice}")
        if unknown:
            return NameReading(refusal=f"{quoted} is not a known material. {self._hint(words)}{_OWN_FIGURES}")
        if chosen := self._chosen(terms):
            return NameReading(chosen.material, _caution(chosen, terms))
        if not self._possible(terms):
            return NameReading(refusal=f"{quoted} names materials that differ. Name one.")
        match self._candidates(terms):
            case []:
                return NameReading(refusal=f"{quoted} names no material. {_OWN_FIGURES}")
            case [only]:
                return NameReading(
                    refusal=f"{quoted} could be {only}, or a grade that is not built in. Name the grade."
                )
            case several:
                return NameReading(refusal=f"{quoted} could be any of {', '.join(several)}. Name one.")

    def _possible(self, terms: list[_Term]) -> frozenset[str]:
        return frozenset(self._groups).intersection(*(term.covers for term in terms))

    def _chosen(self, terms: list[_Term]) -> _Term | None:
        possible = self._possible(terms)
        naming = (term for term in terms if term.material in possible)
        return min(naming, key=lambda term: (len(term.covers), not term.caution), default=None)

    def _candidates(self, terms: list[_Term]) -> list[str]:
        if chosen := self._chosen(terms):
            return [str(chosen.material)]
        possible = self._possible(terms)
        if len(possible) == len(self._groups):
            return []
        narrowest = min(terms, key=lambda term: len(term.covers))
        return [material for material in narrowest.offer if material in possible] or sorted(possible)

    def _hint(self, words: list[str]) -> str:
        terms, unknown = self._phrases.read(self._phrases.respelt(words))
        if _advice(terms):
            return ""
        if not unknown:
            candidates = self._candidates(terms)
            return f"The nearest is {' or '.join(candidates)}. " if candidates else ""
        # What is not known may be the grade or the temper, so the other words are no ground for a hint.
        return f"Its part '{excerpt(unknown[0])}' was not understood. " if terms else ""

    def _terms(self, entries: list[dict[str, Any]]) -> dict[str, _Term]:
        return {name: term for entry in entries for term in [self._term(entry)] for name in listed(entry["names"])}

    def _term(self, entry: dict[str, Any]) -> _Term:
        material = entry.get("same") or entry.get("near")
        if material and "covers" not in entry:
            covers = next((alike for alike in NAMES["alike"] if material in alike), [material])
        else:
            covers = entry.get("covers", self._groups)
        return _Term(
            frozenset(each for each, group in self._groups.items() if each in covers or group in covers),
            material,
            entry.get("caution", _NOT_COMPARED if "near" in entry else None),
            tuple(entry.get("offer", ())),
            entry.get("advice"),
        )


def _caution(chosen: _Term, terms: list[_Term]) -> str | None:
    """The chosen phrase's own caution, and those of the classes beside it."""
    cautions = dict.fromkeys(term.caution for term in terms if term.caution and (term is chosen or not term.material))
    return " ".join(cautions) or (_NOT_COMPARED if any(term.caution for term in terms) else None)


def _advice(terms: list[_Term]) -> str | None:
    return next((term.advice for term in terms if term.advice), None)


def _spelling(name: str) -> str:
    return _FILLER.sub("", re.sub(r"[\s_,-]", "", name.lower()))
