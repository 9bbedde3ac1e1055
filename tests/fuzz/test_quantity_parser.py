"""Any text is a quantity or a short refusal, and a number that is read is the number that was written."""

import math
import unicodedata
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from coilwright.core import units
from coilwright.core.errors import InvalidInputError
from coilwright.core.quantities import parse_quantity
from tests.support import fuzz_examples

KINDS = st.sampled_from([kind for kind in vars(units).values() if isinstance(kind, units.Kind)])
PIECES = [*"0159.,'’ -+/eE*^()%°\"½⅛²⁻−⁄\u00a0\u202f１٣\x00\n", "000", "1e308", "nan", "inf", " per "]
PIECES += ["mm", "in", "N", "MN", "lb", "kg", "psi", "F", "K", "turn", "deg", "million"]
TEXTS = st.lists(st.sampled_from(PIECES), max_size=10).map("".join) | st.text(st.characters(), max_size=70)


def length_of(text):
    """In millimetres, or None if the text is refused."""
    try:
        return parse_quantity(text, units.LENGTH, "metric")
    except InvalidInputError:
        return None


@settings(max_examples=fuzz_examples(400))
@given(TEXTS, KINDS, st.sampled_from(["metric", "us"]))
def test_any_text_is_read_or_refused(text, kind, system):
    try:
        value, details = parse_quantity(text, kind, system), []
    except InvalidInputError as error:
        value, details = 0, [fault.detail for fault in error.faults]
    assert not math.isnan(value)
    assert all(detail.isprintable() and len(detail) < 250 for detail in details)


@settings(max_examples=fuzz_examples(200))
@given(
    st.integers(0, 10**9),
    st.text("0123456789", max_size=5),
    st.sampled_from([("", "."), ("", ","), (",", "."), (".", ","), (" ", ","), ("\u202f", ","), ("'", ".")]),
)
def test_a_number_in_any_country_s_style_is_never_misread(whole, decimals, style):
    grouping, mark = style
    text = f"{whole:,}".replace(",", grouping) + (mark + decimals if decimals else "")
    if grouping == "." and not decimals and 1000 <= whole < 10**6:
        assert length_of(text) == whole / 1000  # One point alone is a decimal point.
    elif text[-4:-3] == "," and text[:-4].isdigit() and 0 < int(text[:-4]) < 1000:
        assert length_of(text) is None  # It reads two ways.
    else:
        assert length_of(f"{text} mm") == float(f"{whole}.{decimals}")


@settings(max_examples=fuzz_examples(100))
@given(st.integers(1, 99), st.fractions(Fraction(1, 64), Fraction(63, 64), max_denominator=64), st.sampled_from(" -"))
def test_inches_and_a_fraction(whole, fraction, joiner):
    assert length_of(f"{whole}{joiner}{fraction} in") == pytest.approx(float(whole + fraction) * 25.4)


def test_a_mark_after_a_number_never_becomes_its_next_digit():
    marks = (mark for mark in map(chr, range(0x20000)) if unicodedata.category(mark) == "No")
    assert [mark for mark in marks if not 1 <= (length_of(f"1{mark} mm") or 1) < 2] == []
