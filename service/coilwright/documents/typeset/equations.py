"""The recorded working as typeset mathematics: each formula, the numbers put in, and the result."""

import ast
import math
import operator
import re
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Any

from coilwright.core.answers import Data
from coilwright.core.units import show_number
from coilwright.documents.typeset.blocks import Block, subheading

FIGURES = 5
_MOST_FIGURES = 8  # As recorded.
# A pocket calculator gives the printed result to this share of it.
_AGREEMENT = 2e-4

_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)
_GREEK = {"alpha", "beta", "gamma", "delta", "epsilon", "eta", "theta", "lambda", "mu", "nu", "xi", "pi", "rho"}
_GREEK |= {"sigma", "tau", "phi", "psi", "omega"}
# As in L0, Na, Sut and Ssa. A symbol in capitals, such as ID, is a word.
_LETTER_AND_SUBSCRIPT = re.compile(r"([A-Z])([a-z]{1,2}|\d)|([a-zA-Z])(\d)")
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_FUNCTIONS: dict[str, Any] = vars(math) | {"min": min, "max": max, "absolute": abs, "abs": abs}


def formula(source: str) -> Block:
    return {"kind": "formula", "source": source}


def working(steps: Iterable[Data], known: Iterable[tuple[str, float]] = ()) -> Iterator[Block]:
    """The steps under their subjects.

    A number is named where it first occurs, unless it is `known` or a result by that name. If an earlier step found
    it under another name, that step is cited.
    """
    seen, subject = {(name, figure(value)) for name, value in known}, None
    found_in: dict[tuple[float, str], int] = {}
    for number, step in enumerate(steps, 1):
        if step["subject"] != subject:
            subject = step["subject"]
            yield subheading(subject[0].upper() + subject[1:])
        terms = []
        for term in step["inputs"]:
            key = (term["name"], figure(term["value"]))
            if key not in seen:
                seen.add(key)
                # Round numbers agree by chance.
                origin = float(key[1]) != term["value"] and found_in.get((term["value"], term["unit"]))
                name = term["name"].replace("_", " ") + (f", from step {origin}" if origin else "")
                terms.append((formula(symbol(term["symbol"])), f"= {with_unit(key[1], term['unit'])} ({name})"))
        seen.add((step["name"], figure(step["result"])))
        found_in.setdefault((step["result"], step["unit"]), number)
        left, _, right = step["formula"].partition(" = ")
        parts = [f"{symbol(left)} = {_in_symbols(right)}", f"= {_in_numbers(step['expression'], step['result'])}"]
        yield {
            "kind": "step",
            "number": str(number),
            "description": step["description"],
            "source": step["source"],
            "parts": list(map(formula, parts)),
            "result": f"= {with_unit(figure(step['result']), step['unit'])}",
            "terms": terms,
        }


def figure(value: float | None, digits: int = FIGURES) -> str:
    return "unbounded" if value is None else show_number(value, digits)


def with_unit(number: str, unit: str) -> str:
    return f"{number}°" if unit == "deg" else f"{number} {unit}".rstrip()


def symbol(name: str) -> str:
    """A symbol of the working in Typst's notation.

    >>> symbol("Na"), symbol("tau_i"), symbol("fraction")
    ('N_low("a")', 'tau_low("i")', '"fraction"')
    """
    base, _, subscript = name.partition("_")
    if not subscript and base not in _GREEK and (parts := _LETTER_AND_SUBSCRIPT.fullmatch(name)):
        base, subscript = filter(None, parts.groups())
    if len(base) > 1 and base not in _GREEK:
        base = f'"{base}"'
    return f'{base}_low("{subscript.replace("_", " ")}")' if subscript else base


@lru_cache(maxsize=1024)
def _in_symbols(expression: str) -> str:
    # A symbol may be a Python keyword, such as lambda.
    tree = ast.parse(re.sub(r"\blambda\b", "lambda_", expression), mode="eval")
    return _set(tree.body, _MOST_FIGURES)[0]


def _in_numbers(expression: str, result: float) -> str:
    """The formula with its numbers, each with just enough figures to reproduce the result."""
    tree = ast.parse(expression, mode="eval").body
    for digits in range(FIGURES, _MOST_FIGURES):
        try:
            if math.isclose(_value(tree, digits), result, rel_tol=_AGREEMENT):
                return _set(tree, digits)[0]
        except (ArithmeticError, ValueError):
            continue
    return _set(tree, _MOST_FIGURES)[0]


def _value(node: Any, digits: int) -> float:
    if isinstance(node, ast.BinOp):
        return _OPERATORS[type(node.op)](_value(node.left, digits), _value(node.right, digits))
    if isinstance(node, ast.UnaryOp):
        return -_value(node.operand, digits)
    if isinstance(node, ast.Name):
        return math.pi
    if isinstance(node, ast.Call):
        name = ast.unparse(node.func).replace("arc", "a")
        return float(_FUNCTIONS[name](*(_value(each, digits) for each in node.args)))
    return float(figure(node.value, digits))


def _set(node: Any, digits: int, in_exponent: bool = False) -> tuple[str, int]:
    """Typst's notation, and how tightly its outermost operator binds."""

    def within(part: Any, rank: int, exponent: bool = in_exponent) -> str:
        words, own = _set(part, digits, exponent)
        return words if own >= rank else f"({words})"

    if isinstance(node, ast.Name):
        return symbol(node.id), _ATOM
    if isinstance(node, ast.Constant):
        return _number(_value(node, digits), digits)
    if isinstance(node, ast.UnaryOp):
        return f"-{within(node.operand, _PRODUCT)}", _SUM
    if isinstance(node, ast.Call):
        name, arguments = ast.unparse(node.func), ", ".join(within(each, _SUM) for each in node.args)
        call = {"sqrt": "sqrt", "absolute": "abs", "abs": "abs", "log": "ln"}.get(name, f'op("{name}")')
        return f"{call}({arguments})", _POWER if name == "sqrt" else _ATOM
    left, right = node.left, node.right
    if isinstance(node.op, ast.Pow):
        return f"{within(left, _ATOM)}^low({within(right, _SUM, True)})", _POWER
    if isinstance(node.op, ast.Div):
        if in_exponent:
            return f"{within(left, _PRODUCT)} slash {within(right, _POWER)}", _PRODUCT
        over, under = (
            " dot ".join(within(each, _PRODUCT if len(part) > 1 else _SUM) for each in part) for part in _factors(node)
        )
        return f"frac({over}, {under})", _FRACTION
    if isinstance(node.op, ast.Mult):
        return f"{within(left, _PRODUCT)} dot {within(right, _PRODUCT)}", _PRODUCT
    return f"{within(left, _SUM)} {'+' if isinstance(node.op, ast.Add) else '-'} {within(right, _PRODUCT)}", _SUM


def _factors(node: Any) -> tuple[list[Any], list[Any]]:
    """Those above the line and those below it, so that a / b * c / d is set as one fraction."""
    if not (isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div)):
        return [node], []
    over, under = _factors(node.left)
    return (over, [*under, node.right]) if isinstance(node.op, ast.Div) else ([*over, node.right], under)


def _number(value: float, digits: int) -> tuple[str, int]:
    is_round = value >= 1e6 and float(f"{value:.2g}") == value
    mantissa, _, exponent = (f"{value:.2g}" if is_round else figure(value, digits)).partition("e")
    if not exponent:
        return mantissa, _ATOM
    power = f"10^low({int(exponent)})"
    return (power, _POWER) if mantissa == "1" else (f"{mantissa} dot {power}", _PRODUCT)
