"""Taking a header apart into a name, a unit and a tolerance, whatever field it may name."""

import re
import unicodedata

from coilwright.lists.tables.vocabulary import Field

_MOST_WORDS_IN_UNIT = 4
_BRACKETED = re.compile(r"(.*?)\s*[(\[{](.*)[)\]}][\s*:]*")
_BEFORE_UNIT = re.compile(r"\s*[,/]\s*(?:in )?| in |[ _]")
_NO_UNIT = {"", "-", "–", "1", "#", "pc", "pcs", "no", "qty", "count", "stk", "optional", "required", "nom", "nominal"}
_NO_UNIT |= {"ea", "each", "piece", "pieces"}
_AMOUNT = r"± ?[.,]?\d[\d.,]* ?%?"
_TOLERANCE = re.compile(rf"(?<=[)\]]),? ?[(\[]?{_AMOUNT}.*|[(\[]{_AMOUNT}[)\]]|,? ?{_AMOUNT}")


def tidy_header(header: str) -> str:
    """On one line, without invisible characters or the marks that forms put after a label."""
    visible = "".join(letter for letter in header if unicodedata.category(letter) != "Cf")
    return " ".join(visible.replace("（", "(").replace("）", ")").split()).rstrip("*: ")


def without_tolerance(header: str) -> tuple[str, bool]:
    """The header less any amount after a ±, and whether it had one.

    >>> without_tolerance("Force 1 (N) ±10%"), without_tolerance("L0 +/-0.5 mm"), without_tolerance("Rate ±")
    (('Force 1 (N)', True), ('L0 mm', True), ('Rate ±', False))
    """
    rest, count = _TOLERANCE.subn(" ", re.sub(r"\+/?-", "±", header))
    return " ".join(rest.split()), count > 0


def without_brackets(header: str) -> tuple[str, str | None]:
    """
    >>> without_brackets("Wire (d) [mm]"), without_brackets("Rate (N/(mm))")
    (('Wire (d)', 'mm'), ('Rate', 'N/(mm)'))
    """
    match = re.fullmatch(r"(.*?)\s*[(\[{]([^()\[\]]*)[)\]}]", header) or _BRACKETED.fullmatch(header)
    return (match[1], match[2].strip().removeprefix("in ")) if match else (header, None)


def unbracketed(unit: str) -> str:
    return unit.strip().strip("()[]").strip()


def cuts(header: str) -> list[tuple[str, str]]:
    """Each way to read the header as a name and then a unit with no brackets."""
    return [
        (header[: cut.start()], header[cut.end() :].replace("_per_", "/").replace("_", " "))
        for cut in list(_BEFORE_UNIT.finditer(header))[-_MOST_WORDS_IN_UNIT:]
    ]


def is_no_unit(unit: str, field: Field) -> bool:
    return unit.lower().rstrip(".") in _NO_UNIT and not field.takes(unit)


def units_in(header: str) -> list[str]:
    """Whatever stands where a unit might.

    >>> units_in("Fn (N) typ."), units_in("Md, Nm")
    (['N', '(N) typ.', 'typ.'], ['Nm'])
    """
    bracketed = (each.strip().removeprefix("in ") for each in re.findall(r"[(\[](.*?)[)\]]", header))
    return [*bracketed, *(unit for _, unit in cuts(header))]
