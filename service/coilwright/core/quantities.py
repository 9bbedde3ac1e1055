"""Reading a quantity as people type it: "1/16 in", "1,5 mm", "12 in-lb", "57.0 mm (2.244 in.)", "70 ± 5 N"."""

import math
import re
import unicodedata
from functools import lru_cache
from itertools import pairwise

from coilwright.core import units
from coilwright.core.errors import InvalidInputError, excerpt, refuse
from coilwright.core.units import INCH, POUND, POUND_FORCE, PSI, STANDARD_GRAVITY, Kind, System

MAX_QUANTITY_LENGTH = 64
_DIAMETER_SIGNS = "Øø⌀∅Φφ"


def _spelt(*rows: tuple[str, float]) -> dict[str, float]:
    return {spelling: factor for spellings, factor in rows for spelling in spellings.split()}


def _times(left: dict[str, float], right: dict[str, float]) -> dict[str, float]:
    return {a + b: x * y for a, x in left.items() for b, y in right.items()}


def _per(top: dict[str, float], bottom: dict[str, float]) -> dict[str, float]:
    return {f"{a}/{b}": x / y for a, x in top.items() for b, y in bottom.items()}


def _raised(lengths: dict[str, float], power: int) -> dict[str, float]:
    return {f"{name}{power}": factor**power for name, factor in lengths.items()}


# Each word of a unit is first put into its short form, so that one entry serves in every compound.
_SHORT_FORMS = {
    word: short
    for short, words in {
        "mm": "millimetre millimetres millimeter millimeters millimètre millimètres milímetros millimetri мм 毫米",
        "cm": "centimetre centimetres centimeter centimeters см 厘米",
        "m": "metre metres meter meters м",
        "in": "inch inches ins zoll pouce pouces po pulgada pulgadas pulg pollice pollici дюйм 英寸 \" ′′ ” ''",
        "lb": "pound pounds lbs libra libras",
        "lbf": "lbsf lbfs",
        "oz": "ounce ounces ozs",
        "n": "newton newtons н 牛 牛顿",
        "kgf": "кгс",
        "gf": "гс",
        "mpa": "мпа",
        "gpa": "гпа",
        "hz": "гц",
        "kn": "kilonewton kilonewtons кн",
        "g": "gram grams gramme grammes gramm gramos grammi gr gm gms г",
        "kg": "kgs kilo kilos kilogram kilograms kilogramme kilogrammes kilogramm кг",
        "c": "celsius с",
        "f": "fahrenheit",
        "deg": "degree degrees degs grad degré degrés grado grados gradi град 度",
        "turn": "umdrehung umdrehungen umdr tour tours tr vuelta vueltas giro giri",
        "coils": "windungen wdg spires spire espiras",
        "cycles": "lastwechsel lastspiele zyklen ciclos cicli",
        "million": "millions mio millionen",
        "/": "per pro par por",
        "lb/in": "ppi",
        "inlb/turn": "ippt",
    }.items()
    for word in words.split()
}

# Spellings are in the form that `unit_spelling` gives; factors lead to the kind's metric unit.
_US_LENGTHS = _spelt(("in inch inches", INCH), ("ft foot feet", 12 * INCH))
_LENGTHS = _spelt(("mm", 1), ("cm", 10), ("m", 1000)) | _US_LENGTHS
_US_FORCES = _spelt(("lbf lb lbs pound pounds", POUND_FORCE), ("ozf oz", POUND_FORCE / 16), ("kip", 1000 * POUND_FORCE))
_FORCES = _US_FORCES | _spelt(
    ("n newton newtons", 1),
    ("mn", 1e-3),
    ("cn", 1e-2),
    ("dan", 10),
    ("kn", 1e3),
    ("kgf kp", STANDARD_GRAVITY),
    ("gf", STANDARD_GRAVITY / 1000),
)
# Alone, kg is a mass and # a number, unless known to be a load. In kg/mm or #/in they can only be forces.
_WEIGHTS = {"kg": STANDARD_GRAVITY, "g": STANDARD_GRAVITY / 1000, "#": POUND_FORCE}
_COMPOUND_FORCES = _FORCES | _WEIGHTS
_TORQUES = _times(_COMPOUND_FORCES, _LENGTHS) | _times(_US_LENGTHS, _US_FORCES)
_TORQUES |= _spelt(("cmkg cmkgf cmkp", 10 * STANDARD_GRAVITY), ("mkg mkgf mkp", 1000 * STANDARD_GRAVITY), ("mmn", 1))
_TURNS = "turn turns rev revs revolution revolutions"
_ANGLES = _spelt(("deg degree degrees °", 1), ("rad radian radians", 180 / math.pi), (_TURNS, 360))
_MASSES = _spelt(("g", 1), ("kg", 1000), ("lb lbs lbm", POUND), ("oz", POUND / 16))
_VOLUMES = _raised(_LENGTHS | {"dm": 100}, 3) | {"cc": 1e3}

_FACTORS: dict[Kind, dict[str, float]] = {
    units.LENGTH: _LENGTHS
    | _spelt(
        ("mil mils thou", INCH / 1000),
        ("um μm micron microns", 1e-3),
        ("millim millimetre millimetres millimeter millimeters", 1),
        ("centim centimetre centimetres centimeter centimeters", 10),
        ("metre metres meter meters", 1000),
    ),
    units.FORCE: _FORCES,
    units.STRESS: _per(_COMPOUND_FORCES, _raised(_LENGTHS, 2))
    | _spelt(("pa", 1e-6), ("kpa", 1e-3), ("mpa", 1), ("gpa", 1e3))
    | _spelt(("psi", PSI), ("ksi kpsi", 1e3 * PSI), ("mpsi msi", 1e6 * PSI)),
    units.TORQUE: _TORQUES,
    units.ANGLE: _ANGLES,
    units.RATE: _per(_COMPOUND_FORCES, _LENGTHS),
    units.TORSION_RATE: _per(_TORQUES, _ANGLES | _spelt(("360° 360deg", 360))),
    units.MASS: _MASSES,
    units.DENSITY: {name: factor * 1e6 for name, factor in _per(_MASSES, _VOLUMES).items()},
    units.TEMPERATURE: _spelt(("c °c degc k kelvin", 1), ("f °f degf", units.TEMPERATURE.us_factor)),
    units.FREQUENCY: _spelt(
        ("hz /s 1/s cps cycles/s", 1), ("khz", 1e3), ("rpm cpm /min 1/min u/min turn/min cycles/min", 1 / 60)
    ),
    units.VELOCITY: {
        f"{name}/{time}": size / 1000 / seconds
        for name, size in (_LENGTHS | {"km": 1e6}).items()
        for time, seconds in {"s": 1, "sec": 1, "min": 60, "h": 3600}.items()
    }
    | _spelt(("fps", 0.3048), ("ips", 0.0254), ("mph", 0.44704), ("kph kmh", 1 / 3.6)),
    units.FRACTION: {"%": 0.01},
    units.COILS: _spelt((f"coil coils {_TURNS}", 1)),
    units.HOURS: _spelt(("h hr hrs hour hours", 1), ("d day days", 24), ("year years", 8760)),
    units.CYCLES: _spelt(("cycle cycles", 1), ("million millioncycles", 1e6)),
}
_ALL_SPELLINGS = frozenset().union(*_FACTORS.values())
_FREEZING_POINT = _spelt(("k kelvin", 273.15), ("f °f degf", 32))

_VULGAR_FRACTION = re.compile("([¼-¾⅐-⅞])")

_FRACTION = re.compile(r"([+-]?)(?:([0-9]+)[ -]+)?([0-9]+) ?/ ?([0-9]+)(?![0-9.,])(.*)")
_DECIMAL = re.compile(r"([+-]?)([.,]?[0-9](?:[0-9.,]|[ '’](?=[0-9]{3}(?![0-9])))*)([eE][+-]?[0-9]+)?(.*)")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([., '’])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,]([0-9]*))?")
_TWO_WAYS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_THOUSANDS_OF_CYCLES = re.compile(r"([1-9][0-9]{0,2}\.[0-9]{3})\s*(cycles?)?", re.IGNORECASE)
_PLAIN = re.compile(r"[0-9]*[.,]?[0-9]*")
_UNIT_WORD = re.compile(r"[^\W\d_]+|[\"”]|′′|''")
_SQUARE = re.compile(r"\bsq(?:uare)?\b\.? ?([a-z]+)")
_JOINERS = re.compile(r"[\s·⋅∙・•×*.^()-]")

_NUMBER = r"[.,]?[0-9]+(?:[.,][0-9]+)*"
_UNIT = r"([^0-9]*[23]?)"
_PLUS_MINUS = re.compile(rf"(.*?[0-9¼-¾⅐-⅞].*?) ?\(?(?:±|\+ ?/? ?[-−]) ?({_NUMBER}|[0-9]+/[0-9]+) ?(%?)\)? ?{_UNIT}")
_RANGE = re.compile(rf"({_NUMBER}) ?(?![eE]-)([^0-9]*?) ?(?:[-−–—~〜～…]|\.\.\.?|to |bis |à ) ?({_NUMBER}) ?{_UNIT}")
MAY_HAVE_TOLERANCE = re.compile(r"[-−–—~〜～…±+]|\.\.|to |bis |à ")
# Limits further apart than this, either side of their middle, are more likely two values.
_WIDEST_RANGE = 0.2
_BRACKET = re.compile(r"[(\[{（｛]")
_RESTATED = re.compile(r"([^(\[{（｛]*[0-9¼-¾⅐-⅞][^(\[{（｛]*)[(\[{（｛]\s*([.,]?[0-9][^)\]}）｝]*)[)\]}）｝]" + _UNIT)
_DECIMALS = re.compile(r"[+−-]?([0-9]*)(?:[.,]([0-9]*))?(?![0-9.,]| ?/ ?[0-9]| [0-9]|[eE][+-]?[0-9]| ?[¼-¾⅐-⅞])")
# Manuals convert with rounded factors, such as 10 N to the kgf.
_ROUGH_CONVERSION = 0.025


def parse_quantity(text: str, kind: Kind, system: System) -> float:
    """The metric value of `text`. A number with no unit is in `system`.

    >>> parse_quantity("1 1/2 in", units.LENGTH, "metric")
    38.099999999999994
    >>> parse_quantity("1,5 N*m", units.TORQUE, "us")
    1500.0
    """
    first, others = _without_restatements(text)
    if others:
        return _agreed(first, others, kind, system)
    number, unit = split_quantity(text.lstrip(_DIAMETER_SIGNS) if kind is units.LENGTH else text)
    if MAY_HAVE_TOLERANCE.search(unit) and (_PLUS_MINUS.fullmatch(text) or _RANGE.fullmatch(text)):
        detail = (
            f"'{excerpt(text)}' is not one value. Only a field that has a tolerance takes ± or two close limits, "
            "and then that tolerance must be left out. Limits of a load also need its position."
        )
        raise refuse("wrong_type", detail)
    # Nobody counts cycles to three decimals, so here a point may group thousands just as a comma may.
    if kind is units.CYCLES and (found := _THOUSANDS_OF_CYCLES.fullmatch(text.strip())):
        raise ambiguous(found[1], text)
    if kind is units.FORCE and (weight := _WEIGHTS.get(unit_spelling(unit))):
        return number * weight
    return convert(number, unit, kind) if unit else kind.to_metric(number, system)


def split_quantity(text: str) -> tuple[float, str]:
    """The number in `text`, and the unit that follows it, if any."""
    first = _without_restatements(text)[0]
    plain = first if first.isascii() else _plain_characters(first)
    plain = " ".join(plain.split())
    if match := _FRACTION.fullmatch(plain):
        sign, whole, top, bottom, unit = match.groups()
        if int(bottom) == 0 or (whole and int(top) >= int(bottom)):
            raise _unreadable(text)
        number = int(whole or 0) + int(top) / int(bottom)
    elif match := _DECIMAL.fullmatch(plain):
        sign, digits, exponent, unit = match.groups()
        number = float(_with_decimal_point(digits, text) + (exponent or ""))
    else:
        raise _unreadable(text)
    return (-number if sign == "-" else number), unit.strip()


def split_tolerance(text: str, takes_range: bool = True) -> tuple[str, str] | None:
    """The value and its ± tolerance, if the text holds both. They have no unit if the text has none.

    >>> split_tolerance("70 ± 5 N"), split_tolerance("107 – 125 N"), split_tolerance("2 in +/-5 %")
    (('70 N', '5 N'), ('116 N', '9 N'), ('2 in', '0.1 in'))
    """
    text, others = _without_restatements(" ".join(text.split()))
    if found := _PLUS_MINUS.fullmatch(text):
        (value, unit), spread = split_quantity(found[1].lstrip(_DIAMETER_SIGNS)), split_quantity(found[2])[0]
        unit, spread_unit = unit or found[4], unit if found[3] and unit else found[4] or unit
        spread *= abs(value) / 100 if found[3] else 1
    elif takes_range and (found := _RANGE.fullmatch(text)):
        low, high, unit = split_quantity(found[1])[0], split_quantity(found[3])[0], found[4] or found[2]
        value, spread, spread_unit = (low + high) / 2, (high - low) / 2, unit
        if not 0 < spread <= _WIDEST_RANGE * value or unit_spelling(found[2] or unit) != unit_spelling(unit):
            return None
    else:
        return None
    restated = [(split_tolerance(each) or (each,))[0] for each in others]
    return (
        f"{value:.12g} {unit}".strip() + (f" ({'; '.join(restated)})" if restated else ""),
        f"{spread:.12g} {spread_unit}".strip(),
    )


def printed_rounding(text: str, kind: Kind) -> float:
    """Half of the last digit, as a share of the number.

    A fraction and a few whole inches are exact. A load's last zeros may be rounding.

    >>> printed_rounding(".4 lb", units.FORCE), printed_rounding("2500 N", units.FORCE)
    (0.125, 0.02)
    """
    (number, unit), digits = split_quantity(text), _DECIMALS.match(text)
    if not (digits and number) or (digits[2] is None and unit_spelling(unit) == "in" and abs(number) < 10):
        return 0
    is_rounded = digits[2] is None and kind in (units.FORCE, units.TORQUE)
    zeros = len(digits[1][2:]) - len(digits[1][2:].rstrip("0")) if is_rounded else 0
    return float(0.5 * 10 ** (zeros - len(digits[2] or "")) / abs(number))


def _without_restatements(text: str) -> tuple[str, list[str]]:
    """The value, and the figures in brackets that give it again in other units."""
    if len(text) > MAX_QUANTITY_LENGTH:
        raise refuse("limit_exceeded", f"A quantity may have at most {MAX_QUANTITY_LENGTH} characters.")
    if _BRACKET.search(text) and (found := _RESTATED.fullmatch(text)):
        others = re.split(r"; ?|, |(?<![0-9]) ?[,/] ?(?=[.0-9])", found[2].strip())
        return f"{found[1].strip()} {found[3].strip()}".strip(), others
    return text, []


def _agreed(first: str, others: list[str], kind: Kind, system: System) -> float:
    """The first figure, if the others are the same in other units. One that differs may be a limit or a misprint."""
    first = first.lstrip(_DIAMETER_SIGNS) if kind is units.LENGTH else first
    value = parse_quantity(first, kind, system)
    for other in others:
        unit = split_quantity(other)[1]
        sizes = [parse_quantity(f"{other} {each}", kind, system) for each in ([""] if unit else _FACTORS.get(kind, ()))]
        play = abs(value) * (printed_rounding(first, kind) + _ROUGH_CONVERSION)
        if not any(abs(size - value) <= play + abs(size) * printed_rounding(other, kind) for size in sizes):
            detail = f"'{excerpt(other)}', in brackets, is not '{excerpt(first)}' in another unit. Keep one of the two."
            raise refuse("conflict", detail)
    return value


def is_any_unit(unit: str) -> bool:
    return unit_spelling(unit) in _ALL_SPELLINGS


def convert(number: float, unit: str, kind: Kind) -> float:
    """The metric value of a number in a named unit."""
    spelling = unit_spelling(unit)
    factor = _FACTORS.get(kind, {}).get(spelling)
    if factor is None:
        raise refuse("wrong_unit", _explain_unit(unit, spelling, kind))
    if kind is units.TEMPERATURE:
        number -= _FREEZING_POINT.get(spelling, 0)
    return number * factor


@lru_cache(maxsize=1024)
def unit_spelling(unit: str) -> str:
    """A unit in the one form in which it is looked up.

    >>> unit_spelling("Pounds per Inch"), unit_spelling("IPPT"), unit_spelling("N·mm/Grad")
    ('lb/in', 'inlb/turn', 'nmm/deg')
    """
    if unit.startswith("MN"):  # Lower case would turn meganewtons into millinewtons.
        return unit
    spelling = unicodedata.normalize("NFKC", unit.replace("º", "°")).lower()
    spelling = _UNIT_WORD.sub(lambda word: _SHORT_FORMS.get(word[0], word[0]), spelling)
    spelling = re.sub("[ -]force", "f", spelling)
    return _JOINERS.sub("", _SQUARE.sub(r"\g<1>2", spelling))


def _plain_characters(text: str) -> str:
    spaced = _VULGAR_FRACTION.sub(r" \1", text.replace("º", "°"))
    # Normalising would make plain digits of marks, and so read 10⁶ as 106. Only a unit's power may be one.
    for before, mark in pairwise(" " + _VULGAR_FRACTION.sub("", spaced)):
        if unicodedata.category(mark) == "No" and not (mark in "²³" and before.isalpha()):
            raise _unreadable(text)
    return unicodedata.normalize("NFKC", spaced).replace("⁄", "/").replace("−", "-")


def _with_decimal_point(digits: str, text: str) -> str:
    if _TWO_WAYS.fullmatch(digits):
        raise ambiguous(digits, text)
    if _PLAIN.fullmatch(digits):
        return digits.replace(",", ".")
    if match := _GROUPED.fullmatch(digits):
        return digits.replace(match[1], "").replace(",", ".")
    raise _unreadable(text)


def _explain_unit(unit: str, spelling: str, kind: Kind) -> str:
    wanted = f"a unit of {_label(kind)}, such as {kind.metric} or {kind.us}" if kind.metric else "a plain number"
    for other, factors in _FACTORS.items():
        if spelling in factors and other.metric:
            return f"'{excerpt(unit)}' is a unit of {_label(other)}. This field takes {wanted}."
    return f"'{excerpt(unit)}' is not a unit for this field. It takes {wanted}."


def _label(kind: Kind) -> str:
    return kind.name.replace("_", " ")


def ambiguous(digits: str, text: str) -> InvalidInputError:
    grouped, decimal = re.sub("[.,]", "", digits), float(digits.replace(",", "."))
    detail = f"'{excerpt(text)}' reads two ways, as {grouped} or as {decimal:g}. Write one of those."
    return refuse("ambiguous_number", detail)


def _unreadable(text: str) -> InvalidInputError:
    detail = f'\'{excerpt(text)}\' is not a number. Write it like 12.5, 1e6, "0.5 in" or "1/16 in".'
    return refuse("wrong_type", detail)
