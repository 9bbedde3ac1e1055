"""The fields that a table can hold, and finding one by a name or symbol."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, Literal

from rapidfuzz import fuzz

from coilwright.core.column_names import ColumnNames
from coilwright.core.errors import InvalidInputError, letters_apart, nearest
from coilwright.core.quantities import convert, unit_spelling
from coilwright.core.units import FORCE, Kind
from coilwright.lists.tables import wordings

Form = Literal["quantity", "choice", "flag", "text", "material", "list", "json", "family"]

_WEIGHTS = {"kg": "kgf", "g": "gf"}


@dataclass(frozen=True)
class Field:
    """A request field under its flat name. `force_2` has the path ("points", 2, "force").

    `recognise` gives what the request's schema makes of a value, or None if it would refuse it. For a name that
    is too vague or too rare to be taken, such as "stainless", `resembles` gives the words that list the candidates.
    """

    name: str
    path: tuple[str | int, ...]
    form: Form
    kinds: tuple[Kind, ...] = ()
    item_kind: Kind | None = None  # That of a list's numbers.
    recognise: Callable[[Any], Any] = lambda value: None
    resembles: Callable[[str], str] = lambda text: ""

    @property
    def is_load(self) -> bool:
        return self.path[0] == "points" and self.path[-1] in ("force", "torque")

    def takes(self, unit: str) -> bool:
        return any(is_unit_of(self.meant_by(unit), kind) for kind in self.kinds)

    def meant_by(self, unit: str) -> str:
        """The unit as this field reads it: for a load, kg means kgf."""
        return _WEIGHTS.get(unit_spelling(unit), unit) if FORCE in self.kinds else unit

    @property
    def depends_on_units(self) -> bool:
        return bool(self.kinds) and self.kinds[0].metric != self.kinds[0].us


_NEUTRAL = {"spring", "nominal"}
_EXTREMES = {1: "min", 2: "max"}
_SHORTEST_NEAR_MISS = 6
_SLIP = 2  # One letter wrong, two swapped, or one or two missing or extra.
_WORD = re.compile(r"[ø⌀#%]|[^\W\d_ø]+|\d+")
# Chinese and Japanese have no spaces, around a symbol or around the words for "spring" and "nominal".
_UNSPACED = re.compile("[\u3040-\u9fff]+")
_SPELT_UMLAUT = re.compile("(?<=[ao])e|(?<=[^q]u)e")
_QUALIFIED = re.compile("(max|min|large|small)_.*|.*tolerance.*")
_CAMEL_HUMP = re.compile("(?<=[a-z])(?=[A-Z])")
_NUMBER = re.compile(r"\d+")


class Vocabulary:
    """The names of one family's fields."""

    def __init__(self, fields: Iterable[Field], columns: ColumnNames) -> None:
        self.columns, self.meanings = columns, lru_cache(1024)(self._meanings)
        self.fields = {field.name: field for field in fields}
        self._names: dict[str, Field] = {}
        self._symbols: dict[str, Field] = {}
        for name, field in self.fields.items():
            names = [name, name.replace("_", ""), *_listed(name, ", ", wordings.NAMES, columns.names)]
            symbols = _listed(name, " ", wordings.SYMBOLS, columns.symbols)
            if field.path[0] == "points":
                _, number, part = field.path
                names.append(f"point {number} {part}")
                symbols = [f"{letter}{number}" for letter in wordings.POINT_SYMBOLS.get(str(part), "")]
            self._names |= dict.fromkeys(map(spelling, names), field)
            self._symbols |= dict.fromkeys(symbols, field)

    @cached_property
    def _loose(self) -> tuple[dict[str, list[Field]], dict[str, list[Field]]]:
        """The fields by every name and by the looser symbols. There are thousands, so they are built on first use."""
        by_name: dict[str, list[Field]] = {}
        by_symbol: dict[str, list[Field]] = {}
        for name, field in self.fields.items():
            names = _listed(name, ", ", wordings.LOOSE_NAMES, self.columns.loose_names)
            symbols = _listed(name, " ", wordings.LOOSE_SYMBOLS, self.columns.loose_symbols)
            if field.path[0] == "points":
                number, part = int(field.path[1]), str(field.path[2])
                names, symbols = list(_point_names(part, number)), _point_symbols(part, number)
            # A limit or a tolerance in other words is read only if its cells fit.
            if not _QUALIFIED.fullmatch(name):
                names += (name, *_listed(name, ", ", wordings.NAMES, self.columns.names))
            for terms in map(terms_of, names):
                for key in {"".join(terms), _unordered(terms)}:
                    if field not in by_name.setdefault(key, []):
                        by_name[key].append(field)
            for symbol in symbols:
                by_symbol.setdefault(symbol, []).append(field)
        return by_name, by_symbol

    def find(self, name: str) -> Field | None:
        """The field with this name in any case or spacing, or with exactly this symbol."""
        return self.by_symbol(name) or self._names.get(spelling(name))

    def by_symbol(self, symbol: str) -> Field | None:
        return self._symbols.get(_as_symbol(symbol))

    def comes_before(self, symbol: str | None, other: str | None) -> bool:
        """Whether both are symbols, and the first is the more usual."""
        order = list(self._symbols)
        return symbol in order and other in order and order.index(symbol or "") < order.index(other or "")

    def _meanings(self, name: str) -> list[Field]:
        """The fields that a name or a symbol can stand for, its words in any order. Its unit chooses between them."""
        by_name, by_symbol = self._loose
        terms = terms_of(name)
        found = [*filter(None, [self.find(name)]), *by_symbol.get(_as_symbol(name), ())]
        if found := found + (by_name.get("".join(terms)) or by_name.get(_unordered(terms), [])):
            return found
        if len(terms) > 1 and "/" not in name and not any(map(str.isdigit, terms)):
            terms = tuple(word for each in terms for word in wordings.LETTERS.get(each, each).split())
        neutral = _NEUTRAL | ({"free", "coil"} if {"outer", "inner", "mean"} & {*terms} else set())
        for kept in (terms, [each for each in terms if each not in neutral]):
            if found := [field for field in by_name.get(_unordered(kept), ()) if field.kinds]:
                return found
        symbol = " ".join(word for word in re.split(r"[\s_,()]+", name) if spelling(word) not in _NEUTRAL)
        return [*filter(None, [self.by_symbol(symbol)])]

    def could_describe(self, text: str, field: Field) -> bool:
        """Whether the text has no word that belongs only to other fields' names."""
        terms, own, others = set(terms_of(text)) - _NEUTRAL, set[str](), set[str]()
        for key, meant in self._loose[0].items():
            (own if field in meant else others).update(terms.intersection(key.split()))
        return others <= own

    def alternatives(self, name: str) -> tuple[str, ...]:
        """The fields that say the same thing as this one in another way, itself included."""
        part, _, number = name.rpartition("_")
        for pair in (("length", "deflection"), ("force", "torque")):
            if part in pair and number.isdigit():
                return tuple(f"{each}_{number}" for each in pair)
        return next((group for group in self.columns.alternatives if name in group), (name,))

    def likeness(self, header: str, name: str) -> float:
        """How much an unknown header resembles any name of this field, from 0 to 100."""
        field, spelt = self.fields[name], spelling(header)
        if any(field in self.meanings(word) for word in re.findall(r"[^\W_]+", header)):
            return 100
        names = [each for each, meant in self._names.items() if meant is field]
        names += (each for each, meant in self._loose[0].items() if field in meant)
        return max((fuzz.ratio(spelt, each) + fuzz.partial_ratio(spelt, each)) / 2 for each in names)

    def suspects(self, name: str) -> list[Field]:
        """The fields that an unknown name may well have been meant for."""
        spelt, symbol = spelling(name), _as_symbol(name).lower()
        if meanings := self.columns.ambiguous.get(spelt) or wordings.AMBIGUOUS.get(spelt):
            return [self.fields[each] for each in meanings if each in self.fields]
        if len(spelt) >= _SHORTEST_NEAR_MISS:
            # Another point's number is no slip of the pen.
            numbers = _NUMBER.findall(spelt)
            names = [each for each in self._names if not numbers or _NUMBER.findall(each) in (numbers, [])]
            meant = nearest(spelt, names)
            # Two letters more make another word of a short one: "On hand" is no hand.
            is_slip = letters_apart(spelt, meant) <= (_SLIP if len(meant) >= _SHORTEST_NEAR_MISS - 1 else 1)
            return [self._names[meant]] if is_slip else []
        return [field for each, field in self._symbols.items() if len(each) > 1 and each.lower() == symbol][:1]


def spelling(name: str) -> str:
    """A name without its case, spacing and abbreviations.

    >>> spelling("Outside Dia."), spelling("outerDiameter"), spelling("Rate ±")
    ('outerdiameter', 'outerdiameter', 'ratetolerance')
    """
    return "".join(terms_of(name))


@lru_cache(1024)
def terms_of(name: str) -> tuple[str, ...]:
    """The words of a name, each in its usual form. "Länge", "Laenge" and "Len." are all "length"."""
    spaced = name if name.isascii() else _UNSPACED.sub(lambda run: re.sub("(弹簧|公称|^|$)", r" \1 ", run[0]), name)
    words = (_SPELT_UMLAUT.sub("", word) for word in words_of(spaced))
    terms = [term for word in words for term in wordings.WORDS.get(word, word).split()]
    return (*terms, "tolerance") if "±" in name and "tolerance" not in terms else tuple(terms)


def _unordered(terms: Iterable[str]) -> str:
    """A key that ignores the order of words, except that "load at length" differs from "length at load"."""
    sides = " ".join(each for each in terms if each not in wordings.JOINING_WORDS).split(" at ")
    return " at ".join(" ".join(sorted(side.split())) for side in sides)


def words_of(text: str) -> list[str]:
    """The words of a text, in lower case and without accents, which exports often lose."""
    plain = _CAMEL_HUMP.sub(" ", unicodedata.normalize("NFKC", text)).casefold()
    return _WORD.findall(
        plain if plain.isascii() else re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", plain))
    )


def speaks_of(text: str, subject: re.Pattern[str]) -> bool:
    """Whether the text's words match one of the patterns in `wordings`."""
    return bool(subject.search(" ".join(words_of(text))))


def needs_a_unit(name: str) -> bool:
    """Whether a name counts as a field only beside a unit. "Spring ID" alone may be a part number."""
    return _as_symbol(name) in wordings.SYMBOLS_THAT_NEED_A_UNIT or {"id", "spring"} <= {*terms_of(name)}


def is_unit_of(unit: str, kind: Kind) -> bool:
    try:
        convert(1, unit, kind)
    except InvalidInputError:
        return False
    return True


def _listed(field: str, separator: str, *tables: Mapping[str, str]) -> list[str]:
    return [each for table in tables if field in table for each in table[field].split(separator)]


def _point_names(part: str, number: int) -> Iterator[str]:
    """Such as "Force F2", "Load at L1", "Operating force" and "Max load"."""
    places = [*"".join(wordings.POINT_SYMBOLS.values()), *wordings.POINT_WORDS, "height", "point", "position"]
    for word in wordings.POINT_WORDS.get(part, ()):
        yield f"{word} {number}"
        yield from (f"{word} {at} {place} {number}" for place in places for at in ("at", "@"))
        if part == "length":  # A maximum or nominal length may well be the free one.
            yield from (f"{use} {word}" for use in ("operating", "working", "loaded") if number == 1)
            continue
        if number == 1:
            yield from (f"{use} {word}" for use in ("", *wordings.IN_SERVICE))
        if extreme := _EXTREMES.get(number):
            for name in (word, f"operating {word}", f"working {word}"):
                yield from (f"{extreme} {name}", f"{name} {extreme}")


def _point_symbols(part: str, number: int) -> list[str]:
    if part == "length" or number not in _EXTREMES:
        return []
    letters = wordings.POINT_SYMBOLS.get(part, "")
    alone = list(letters) if number == 1 and part in ("force", "torque") else []
    return alone + [letter + _EXTREMES[number] for letter in letters]


def _as_symbol(name: str) -> str:
    return re.sub(r"[\s_.Øø⌀]", "", unicodedata.normalize("NFKC", name))
