"""The prices in a request."""

import re
from decimal import Decimal
from typing import Any, get_args

from marshmallow import fields

from coilwright.core.errors import excerpt, refuse
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.fields import Count, Holder, Record, Text, unit_property
from coilwright.core.schemas.messages import invalid, wrong_type
from coilwright.core.units import NUMBER, System
from coilwright.families.helical.manufacturing.costing import EXCLUSIVE_PRICES, Prices, Rates
from coilwright.families.helical.manufacturing.operations import OperationName

MAX_QUANTITIES = 20
# A comma is a decimal mark, except in 1,500, which reads two ways.
_DECIMAL_TEXT = re.compile(
    r"(?![1-9][0-9]{0,2},[0-9]{3}(?![0-9]))([0-9]{1,20}(?:[.,][0-9]{0,20})?|[.,][0-9]{1,20}) ?(%?)"
)


class Amount(fields.Field[Decimal]):
    """A decimal, read with no binary arithmetic. A `share` may be written as a percentage."""

    def __init__(self, description: str, most: str = "1000000000", *, share: bool = False) -> None:
        self._most, self._share = Decimal(most), share
        forms = [{"type": "number", "minimum": 0, "maximum": float(most)}, {"type": "string", "maxLength": 44}]
        super().__init__(metadata={"description": description, "anyOf": forms} | unit_property(NUMBER))

    def _deserialize(self, value: Any, attr: str | None, data: Holder, **kwargs: Any) -> Decimal:
        if isinstance(value, str):
            match = _DECIMAL_TEXT.fullmatch(value.strip())
            if not match or (match[2] and not self._share):
                raise invalid("wrong_type", f"'{excerpt(value)}' is not an amount. Write it like 1500 or 12.50.")
            amount = Decimal(match[1].replace(",", ".") + ("e-2" if match[2] else ""))
        elif type(value) in (int, float):
            amount = Decimal(repr(value))  # Gives back the digits that were sent, if there were at most 15.
        else:
            raise wrong_type(value, "a number")
        if not amount.is_finite() or not 0 <= amount <= self._most:
            hint = ' A quarter is 0.25, or "25 %".' if self._share else ""
            raise invalid("out_of_range", f"This must be from 0 to {self._most}.{hint}")
        return amount.copy_abs()


class RatesSchema(RequestSchema):
    setup = Amount("Charged once for each quantity.")
    per_piece = Amount("Charged for each spring.")

    def build(self, values: dict[str, Any], system: System) -> Rates:
        return Rates(**values)


_OPERATION_RATES: RequestSchema = type(
    "OperationRatesSchema",
    (RequestSchema,),
    {name: Record(RatesSchema(), f"Rates for {name.replace('_', ' ')}.") for name in get_args(OperationName)},
)()


class PricesSchema(RatesSchema):
    currency = Text(12, "The currency's name or symbol. The answer repeats it.")
    decimals = Count(0, 6, "Decimals of the currency's smallest coin. 2 by default.")
    wire_per_kg = Amount("Price of a kilogram of wire.")
    wire_per_lb = Amount("Price of a pound of wire.")
    operations = Record(_OPERATION_RATES, "Further rates, each charged only if the spring needs the operation.")
    margin = Amount("Profit as a share of the selling price, such as 0.25.", "0.99", share=True)
    markup = Amount("Profit as a share of the cost, in place of `margin`.", "100", share=True)

    def build(self, values: dict[str, Any], system: System) -> Prices:
        for first, second in EXCLUSIVE_PRICES:
            if first in values and second in values:
                raise refuse("conflict", f"Give {first} or {second}, not both.", f"/{second}")
        return Prices(**values, stated=frozenset(values))
