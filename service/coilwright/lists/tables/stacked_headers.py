"""Headers that take two rows, as "Load" does over "Min" and "Max", or "Outside" over "Diameter"."""

from collections import Counter

from coilwright.lists.tables.cells import is_number
from coilwright.lists.tables.grid import Row, Sheet, text_of
from coilwright.lists.tables.header_text import tidy_header, without_brackets
from coilwright.lists.tables.headers import HeaderReader

_LONGEST_PART, _FEWEST_GAINED = 50, 2


def continues_below(header: Row, below: Row, sheet: Sheet, reader: HeaderReader) -> bool:
    """Whether the row under the header holds the rest of its words."""
    headers, cells = ([text_of(cell) for cell in row.cells] for row in (header, below))
    if any(is_number(cell) for cell in below.cells) or reader.is_unit_row(headers, cells):
        return False
    together = reader.named_by(joined(header, cells, sheet, reader))
    return len(together) >= max(len(reader.named_by(each)) for each in (headers, cells)) + _FEWEST_GAINED


def joined(upper: Row, headers: list[str], sheet: Sheet, reader: HeaderReader) -> list[str]:
    """The headers, each with the heading over it where only the two together tell its field."""
    counts = Counter(map(tidy_header, headers))
    whole, heading, reach = [], "", len(headers)
    for position, header in enumerate(headers):
        if above := tidy_header(text_of(upper.at(position))[:_LONGEST_PART]):
            heading, reach = above, sheet.spans.get((upper.number, position), len(headers))
        own = tidy_header(header)
        is_settled = own and counts[own] == 1 and reader.reading(header)[0]
        if is_settled or position > reach or len(own) > _LONGEST_PART or reader.mapped_as(own):
            whole.append(header)
        else:
            wordings = _wordings(heading, own) if heading and own else [above]
            whole.append(next((each for each in wordings if reader.reading(each)[0]), header))
    return whole


def _wordings(heading: str, own: str) -> list[str]:
    """
    >>> _wordings("Load (N)", "Min")
    ['Load Min (N)', 'Min Load (N)', 'Min at Load (N)']
    """
    (first, shared_unit), (second, own_unit) = without_brackets(heading), without_brackets(own)
    unit = f" ({own_unit or shared_unit})" if own_unit or shared_unit else ""
    return [f"{name.strip()}{unit}" for name in (f"{first} {second}", f"{second} {first}", f"{second} at {first}")]
