"""A quotation for a customer. It shows prices, and never what they are made of."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from coilwright.core.answers import Data
from coilwright.documents.scene import GREY, Picture
from coilwright.documents.typeset import blocks
from coilwright.documents.typeset.blocks import Block, Row
from coilwright.documents.typeset.document import PageStyle, TitleBlock, typeset

_CAUTIONS = {
    "warning": "The calculation of this part has warnings, which must be settled before it is ordered.",
    "fail": "This part fails its calculation, and must not be ordered as it is.",
}


def quotation(
    subject: str,
    issue: TitleBlock,
    style: PageStyle,
    quote: Data,
    unpriced: Iterable[str],
    description: Iterable[Row],
    drawing: Picture | None,
) -> bytes:
    """`quote` is the exported answer. `unpriced` names whatever the part needs and the prices leave out."""
    lacking = ", ".join(unpriced)
    content = [
        blocks.title("Quotation, incomplete" if lacking else "Quotation", [subject]),
        issue.boxes(),
        blocks.heading("Prices"),
        *_prices(quote, lacking),
        blocks.heading("The part"),
        blocks.rows(description, 118),
        *([blocks.picture(drawing, style.width)] if drawing else []),
        blocks.together(
            [blocks.boxes([("Quoted by", issue.author), ("Accepted for the customer by", "")], (1, 1), to_sign=True)],
            at_foot=True,
        ),
    ]
    return typeset(f"{issue.reference or subject}: quotation", subject, issue, style, content)


def _prices(quote: Data, lacking: str) -> Iterator[Block]:
    if lacking:
        yield blocks.banner(f"INCOMPLETE. There is no price yet for: {lacking}. This is not an offer.", "fail")
    if caution := _CAUTIONS.get(quote["status"]):
        yield blocks.banner(caution, quote["status"])
    currency = quote["currency"] or ""
    body = [
        [_grouped(each["quantity"]), *(_grouped(each["cost"][n]) if each["cost"] else "–" for n in ("each", "total"))]
        for each in quote["quantities"]
    ]
    yield blocks.table([("Quantity", ""), ("Price each", currency), ("Total", currency)], body)
    yield blocks.text("The total governs, since the price each is rounded.", GREY)


def _grouped(number: int | Decimal) -> str:
    """Long numbers are grouped by spaces, which no reader takes for a decimal mark."""
    return f"{Decimal(number):{',' if number >= 10_000 else ''}f}".replace(",", " ")
