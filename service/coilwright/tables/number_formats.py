"""What a workbook's number formats add to a number: a percent sign, or a unit as in `0.0" kN"`."""

import re
from typing import NamedTuple

from coilwright.tables.archive import elements
from coilwright.tables.grid import ShownUnit, text_of
from coilwright.tables.header_text import is_no_unit
from coilwright.tables.vocabulary import Field

_BUILT_IN = {"9": "0%", "10": "0.00%"}
_LONGEST_CODE = 255  # Excel's own.
_TOKEN = re.compile(
    r"""
    "(?P<quoted>[^"]*)" | \\(?P<escaped>.) | \[\$(?P<currency>[^\]-]*)[^\]]*\]
    | \[[^\]]*\] | [_*].  # Colours, conditions and padding show nothing.
    | (?P<number>General | [.,]?[0\#?][0-9\#?.,/]*(?:E[+-][0\#]+)?)
    | (?P<sign>[;%]) | (?P<plain>.)
    """,
    re.VERBOSE | re.IGNORECASE | re.DOTALL,
)


class NumberFormat(NamedTuple):
    is_percentage: bool
    unit: ShownUnit | None


def telling_styles(xml: bytes) -> dict[str, NumberFormat]:
    """The styles whose format changes what a number says."""
    styles = elements(xml)
    codes = _BUILT_IN | {
        each.attributes.get("numFmtId", ""): each.attributes.get("formatCode", "")
        for each in styles
        if each.parent == "numFmts"
    }
    formats = {key: found for key, code in codes.items() if any(found := read_format(code[:_LONGEST_CODE]))}
    used = (each.attributes.get("numFmtId", "0") for each in styles if each.parent == "cellXfs")
    return {str(number): formats[key] for number, key in enumerate(used) if key in formats}


def read_format(code: str) -> NumberFormat:
    """
    >>> read_format('0.0," kN"').unit, read_format("#,##0.00_);[Red](#,##0.00)").unit
    (ShownUnit(before='', after='kN', divisor=1000), None)
    """
    is_percentage, sections = False, [["", "", ""]]  # The text before the number, its pattern, and the text after.
    for token in _TOKEN.finditer(code):
        section = sections[-1]
        if token["sign"] == ";":
            sections.append(["", "", ""])
        elif token["sign"]:
            is_percentage = True
        elif token["number"]:
            section[1:] = token["number"], ""
        elif token.lastgroup:
            section[2 if section[1] else 0] += token[token.lastgroup]
    shown = dict.fromkeys(
        ShownUnit(before.strip(" \xa0()+-"), after.strip(" \xa0()[]-"), 1000 ** (len(number) - len(number.rstrip(","))))
        for before, number, after in sections
        if number
    )
    with_text = [each for each in shown if each.before or each.after]
    if len({each[1:] for each in with_text}) > 1:  # It depends on the value. No field takes this for a unit.
        return NumberFormat(is_percentage, ShownUnit("", " or ".join(each.after for each in with_text), 1))
    return NumberFormat(is_percentage, with_text[0] if with_text else None)


def as_shown(number: float, shown: ShownUnit, field: Field) -> str | None:
    """The cell as if its unit had been typed. None if the format only adds something like Ø or pcs."""
    unit = shown.before if field.takes(shown.before) else shown.after
    if not field.takes(unit) and (not field.kinds[0].metric or is_no_unit(unit, field) or unit in ("Ø", "ø", "⌀")):
        return None
    # A fourth decimal keeps 1.125 from being read as a thousand and more.
    return re.sub(r"(\.\d{3})$", r"\g<1>0", text_of(number / shown.divisor)) + f" {unit}"
