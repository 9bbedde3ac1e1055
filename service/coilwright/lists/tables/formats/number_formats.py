"""What a workbook's number formats add to a number: a percent sign, leading zeros, or a unit as in `0.0" kN"`."""

import re
from typing import NamedTuple

from coilwright.lists.tables.formats.archive import elements
from coilwright.lists.tables.grid import ShownUnit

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
    """`mask` is the format of a whole number with leading zeros, with a NUL in the place of each digit."""

    is_percentage: bool = False
    unit: ShownUnit | None = None
    mask: str | None = None
    code: str | None = None

    def written(self) -> str | None:
        """The code of a percentage or of a number with a sign or a unit. It is made up if the file had none."""
        if not (self.is_percentage or self.unit):
            return None
        if self.code or not self.unit:
            return self.code or "0.0#%"
        before, after = (text.replace('"', "") for text in self.unit[:2])
        return f'"{before}"#,##0.00##" {after}"' if self.unit.divisor == 1 else None

    def padded(self, number: float) -> str | None:
        r"""
        >>> read_format("000000").padded(417), read_format(r'"SP"00\-000').padded(123456)
        ('000417', 'SP123-456')
        """
        if self.mask is None or not 0 <= number < 1e15 or number % 1:
            return None
        start, *rest = self.mask.split("\0")
        digits = f"{number:0{len(rest)}.0f}"
        extra = len(digits) - len(rest)
        return start + digits[:extra] + "".join(digit + text for digit, text in zip(digits[extra:], rest, strict=True))


def telling_styles(xml: bytes) -> dict[str, NumberFormat]:
    """The styles whose format changes what a number says."""
    styles = elements(xml)
    codes = _BUILT_IN | {
        each.attributes.get("numFmtId", ""): each.attributes.get("formatCode", "")
        for each in styles
        if each.parent == "numFmts"
    }
    formats = {
        key: found._replace(code=code[:_LONGEST_CODE]) for key, code in codes.items() if any(found := read_format(code))
    }
    used = (each.attributes.get("numFmtId", "0") for each in styles if each.parent == "cellXfs")
    return {str(number): formats[key] for number, key in enumerate(used) if key in formats}


def read_format(code: str) -> NumberFormat:
    """
    >>> read_format('0.0," kN"').unit, read_format("#,##0.00_);[Red](#,##0.00)").unit
    (ShownUnit(before='', after='kN', divisor=1000), None)
    """
    is_percentage, sections = False, [["", "", ""]]  # The text before the number, its pattern, and the text after.
    mask = ""
    for token in _TOKEN.finditer(code[:_LONGEST_CODE].replace("\0", "")):
        section = sections[-1]
        if len(sections) == 1 and token.lastgroup and not token["sign"]:
            mask += token["number"].replace("0", "\0") if token["number"] else token[token.lastgroup]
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
    is_padded = mask.count("\0") > 1 and not sections[0][1].strip("0") and not is_percentage
    return NumberFormat(is_percentage, with_text[0] if with_text else None, mask if is_padded else None)
