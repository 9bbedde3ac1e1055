"""Setting text down a column, from its top left corner at the origin."""

from collections.abc import Iterable, Sequence

from coilwright.documents.lettering import shorten, width_of, wrap
from coilwright.documents.scene import GREY, INK, RULE, WHITE, Item, Line, SceneText, Style, filled, moved, rectangle

Row = tuple[str, str]

_BAR, _RULE = "#27384d", Style(RULE, width=0.3)
_LEADING, _PADDING = 1.2, 0.28  # Of the text's size.
_INDENT = 3.0


class TextColumn:
    def __init__(self, width: float, size: float) -> None:
        self.width, self.size = width, size
        self.items: list[Item] = []
        self.depth = 0.0

    def heading(self, title: str, hint: str = "") -> None:
        top, self.depth = self.depth + 5, self.depth + 5 + 1.6 * self.size
        baseline = -1j * (top + 1.15 * self.size)
        self.items.append(rectangle(-1j * top, self.width - 1j * self.depth, filled(_BAR)))
        self.items.append(SceneText(_INDENT + baseline, title, self.size, bold=True, colour=WHITE))
        if hint:
            self.items.append(SceneText(self.width - _INDENT + baseline, hint, self.size - 0.5, "end", colour=WHITE))

    def rows(self, rows: Iterable[Row], most_lines: int = 6) -> None:
        for label, value in rows:
            self.row(label, value, 12.5 * self.size, most_lines)

    def section(self, title: str, hint: str, rows: Sequence[Row], most_lines: int = 12) -> None:
        """A heading over rows whose values line up after the longest label. Nothing, if there are no rows."""
        if rows:
            self.heading(title, hint)
            widest = max(11 * self.size, *(1.06 * width_of(label, self.size) for label, _ in rows))
            for label, value in rows:
                self.row(label, value, _INDENT + widest + self.size, most_lines)

    def row(self, label: str, value: str, indent: float, most_lines: int, colour: str | None = None) -> None:
        """A label and its wrapped value, over a rule. A coloured label is bold."""
        self.depth += _PADDING * self.size / 2
        place = complex(_INDENT, -self.depth - 0.92 * self.size)
        self.items.append(SceneText(place, label, self.size, bold=colour is not None, colour=colour or GREY))
        self.paragraph(value, most_lines, indent)
        self.depth += _PADDING * self.size / 2
        self._rule()

    def paragraph(
        self, words: str, most_lines: int, indent: float = _INDENT, bold: bool = False, colour: str = INK
    ) -> None:
        """Text that needs more than `most_lines` has its own line breaks run on, and is then cut, and says so."""
        width, size = self.width - indent - _INDENT, self.size
        lines = wrap(words, width, size, bold)
        if len(lines) > most_lines:
            lines = wrap(words.replace("\n", " ¶ "), width, size, bold)
        if len(lines) > most_lines:
            rest = " ".join(lines[most_lines - 1 :])
            lines[most_lines - 1 :] = [shorten(rest, width, size, bold, "… [cut: too long for this sheet]")]
        for line in lines:
            place = complex(indent, -self.depth - 0.92 * size)
            self.items += [SceneText(place, line, size, bold=bold, colour=colour)] if line else []
            self.depth += _LEADING * size

    def table(self, head: Sequence[Row], body: Sequence[Sequence[str]], colours: Sequence[str] = ()) -> None:
        """Columns headed by a name over a unit. The last cell of each row takes that row's colour, if it has one."""
        lines = [*zip(*head, strict=True), *body]
        widths = [max(width_of(cell, self.size, bold=True) for cell in cells) for cells in zip(*lines, strict=True)]
        room = self.width - 2 * _INDENT
        shrink = min(1.0, room / (sum(widths) + 0.7 * self.size * len(widths)))
        gap = (room - shrink * sum(widths)) / (len(widths) - 1)
        self.depth += 2
        for count, cells in enumerate(lines):
            right, size = _INDENT - gap, self.size * shrink
            for order, (cell, width) in enumerate(zip(cells, widths, strict=True), 1):
                right += gap + width * shrink
                colour = GREY if count < 2 else colours[count - 2] if colours and order == len(widths) else INK
                place = complex(right, -self.depth - self.size)
                self.items += [SceneText(place, cell, size, "end", bold=count == 0, colour=colour)] if cell else []
            self.depth += (_LEADING + 0.1) * self.size
            if count:
                self._rule()

    def beside(self, left: "TextColumn", right: "TextColumn") -> None:
        """Two narrower columns, against this one's edges."""
        self.items += moved(left.items, -1j * self.depth)
        self.items += moved(right.items, complex(self.width - right.width, -self.depth))
        self.depth += max(left.depth, right.depth)

    def across(self, columns: Sequence["TextColumn"], step: float) -> None:
        """Narrower columns, whose left edges are `step` apart."""
        for count, column in enumerate(columns):
            self.items += moved(column.items, complex(count * step, -self.depth))
        self.depth += max(column.depth for column in columns)

    def append(self, other: "TextColumn") -> None:
        self.across([other], 0)

    def _rule(self) -> None:
        self.items.append(Line((-1j * self.depth, self.width - 1j * self.depth), _RULE))
