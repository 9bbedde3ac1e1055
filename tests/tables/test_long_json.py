"""JSON that is read in pieces gives what it gives in one go."""

import json
import random

import pytest

from coilwright.faults import InvalidInputError
from coilwright.schemas.batch import long_json
from coilwright.schemas.batch.long_json import parse_list
from coilwright.schemas.json_reader import parse_json

SCALARS = ("1", "-2.5e3", "null", "true", '"a,b"', r'"\\"', r'"\",[{"', '"é}"', "9" * 70)
KEYS = ('"a"', '"b,"', r'"\u0061"', '"é"', '""', '"[d"', '"e"', '"f"')


def value(rng, depth=4):
    if not depth or (depth < 4 and rng.random() < 0.3):
        return rng.choice(SCALARS)
    inside = [value(rng, depth - 1) for _ in range(rng.randrange(5))]
    comma = rng.choice((",", ", ", " ,\n"))
    if rng.random() < 0.5:
        return f"[{comma.join(inside)}]"
    return "{" + comma.join(f"{rng.choice(KEYS)} : {each}" for each in inside) + "}"


def outcome(parse, body):
    try:
        return parse(body)
    except InvalidInputError as error:
        return type(error), error.faults[0].detail.partition("(line")[2].partition(",")[0]


@pytest.mark.parametrize("is_damaged", [False, True])
def test_any_cut_gives_the_same_values_or_a_fault_in_the_same_line(is_damaged, monkeypatch):
    rng = random.Random(1)
    for _ in range(250):
        monkeypatch.setattr(long_json, "_PIECE_BYTES", rng.randrange(50, 90))
        text = value(rng)
        if is_damaged:
            at = rng.randrange(len(text))
            text = text[:at] + rng.choice(("", *',[]{}":')) + rng.choice((text[at:], text[at + 1 :], ""))
        body = text.encode(rng.choice(("utf-8", "utf-8-sig", "utf-16")))
        assert outcome(parse_list, body) == outcome(parse_json, body), text


def test_a_fault_far_along_a_line_has_its_own_column():
    with pytest.raises(InvalidInputError, match=r"line 1, column 400012\)"):
        parse_list('{"items": [{"a": [%b'.replace("%b", '"é",' * 99_998 + "1 2]}]}").encode().replace(b"1 2", b"1x2"))


def test_too_many_items_are_refused_unparsed(monkeypatch):
    assert len(parse_list(json.dumps({"items": [{"reference": "a,b"}] * 20_000}).encode())["items"]) == 20_000
    monkeypatch.delattr(long_json, "parse_json")
    with pytest.raises(InvalidInputError, match=r"/items.* 20000 springs"):
        parse_list(json.dumps({"items": [{"reference": "a,b"}] * 20_001}).encode())


def test_an_endless_list_keeps_its_length_but_few_of_its_entries():
    (item,) = parse_list(json.dumps({"items": [{"points": [{"force": 1}] * 100_000}]}).encode())["items"]
    assert (len(item["points"]), len(set(map(id, item["points"]))) < 40_000) == (100_000, True)
