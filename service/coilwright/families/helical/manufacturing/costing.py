"""A quantity's cost from the caller's own prices, in decimal arithmetic."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import ROUND_HALF_UP, Context, Decimal, localcontext
from typing import Any

from coilwright.core.result_fields import plain_field
from coilwright.core.units import POUND
from coilwright.families.helical.manufacturing.operations import OperationName

_ZERO = Decimal(0)
_GRAMS_PER_POUND = Decimal(str(POUND))
DEFAULT_QUANTITIES = (1000,)
DEFAULT_SCRAP = 0.05  # An unconfirmed round figure.
# Wide enough that no sum or product of accepted inputs is rounded before its line is.
_EXACT = Context(prec=80, rounding=ROUND_HALF_UP)
_EXTRA_DECIMALS_EACH = 2


EXCLUSIVE_PRICES = (("wire_per_kg", "wire_per_lb"), ("margin", "markup"))


@dataclass(frozen=True, kw_only=True)
class Rates:
    """A charge once for each order, and a charge for each spring."""

    setup: Decimal = _ZERO
    per_piece: Decimal = _ZERO


@dataclass(frozen=True, kw_only=True)
class Prices(Rates):
    """The caller's prices. The inherited rates are for the job as a whole, on top of any in `operations`."""

    currency: str | None = None
    decimals: int = 2
    wire_per_kg: Decimal | None = None
    wire_per_lb: Decimal | None = None
    operations: Mapping[OperationName, Rates] = field(default_factory=dict)
    margin: Decimal = _ZERO
    markup: Decimal = _ZERO
    stated: frozenset[str] = frozenset()

    def over(self, usual: "Prices") -> "Prices":
        """These prices, with the usual ones for what they leave out. Prices in another currency stand alone."""
        if self.currency and usual.currency and self.currency.casefold() != usual.currency.casefold():
            return self
        names = set(self.stated).union(*(pair for pair in EXCLUSIVE_PRICES if self.stated & set(pair)))
        own: dict[str, Any] = {name: getattr(self, name) for name in names} | {
            "operations": {**usual.operations, **self.operations}
        }
        return replace(usual, **own, stated=usual.stated | self.stated)


@dataclass(frozen=True, kw_only=True)
class OperationCost:
    """One operation's part of a quantity's cost."""

    name: OperationName = plain_field("The operation.")
    setup: Decimal = plain_field("Its set-up charge.")
    pieces: Decimal = plain_field("Its charge for all the springs.")


@dataclass(frozen=True, kw_only=True)
class Cost:
    """Money, in the caller's currency. Each line is rounded half up, and every sum is of rounded lines."""

    wire: Decimal = plain_field("The wire to buy, with scrap.")
    setup: Decimal = plain_field("All set-up charges, those of `operations` included.")
    pieces: Decimal = plain_field("All charges by the piece, those of `operations` included.")
    operations: list[OperationCost] = plain_field("The priced operations' shares of `setup` and `pieces`.")
    subtotal: Decimal = plain_field("`wire` + `setup` + `pieces`.")
    margin: Decimal = plain_field("What the margin or markup adds.")
    total: Decimal = plain_field("`subtotal` + `margin`.")
    each: Decimal = plain_field("`total` over the quantity, to two more decimals.")


def cost_of(quantity: int, wire_grams: float, operations: Sequence[OperationName], prices: Prices) -> Cost:
    with localcontext(_EXACT):

        def money(amount: Decimal, extra_decimals: int = 0) -> Decimal:
            return amount.quantize(Decimal(1).scaleb(-prices.decimals - extra_decimals))

        priced = [
            OperationCost(name=name, setup=money(rates.setup), pieces=money(rates.per_piece * quantity))
            for name in operations
            if (rates := prices.operations.get(name))
        ]
        grams = Decimal(f"{wire_grams:.12g}")
        wire = money(grams * (prices.wire_per_kg or 0) / 1000 + grams * (prices.wire_per_lb or 0) / _GRAMS_PER_POUND)
        setup = money(prices.setup) + sum(each.setup for each in priced)
        pieces = money(prices.per_piece * quantity) + sum(each.pieces for each in priced)
        subtotal = wire + setup + pieces
        total = money(subtotal * (1 + prices.markup) / (1 - prices.margin))
        return Cost(
            wire=wire,
            setup=setup,
            pieces=pieces,
            operations=priced,
            subtotal=subtotal,
            margin=total - subtotal,
            total=total,
            each=money(total / quantity, _EXTRA_DECIMALS_EACH),
        )


def summed(totals: Sequence[Decimal], quantity: int, decimals: int) -> tuple[Decimal, Decimal]:
    """The total of several jobs that make one quantity of assemblies, and its share for each."""
    with localcontext(_EXACT):
        total = sum(totals, _ZERO)
        return total, (total / quantity).quantize(Decimal(1).scaleb(-decimals - _EXTRA_DECIMALS_EACH))
