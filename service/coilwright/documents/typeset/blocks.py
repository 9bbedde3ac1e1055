"""The parts of a document, as the data that template.typ sets. Text in them is never read as markup."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from coilwright.core.checks.codes import Severity
from coilwright.core.checks.report import Status, Zone
from coilwright.documents.axes import ZONE_FILLS, ZONE_INKS
from coilwright.documents.render.svg import to_svg
from coilwright.documents.scene import GREY, INK, TEXT_SIZE, Picture, SceneText, marks, moved

Block = dict[str, Any]
Cell = str | Block
Row = tuple[Cell, Cell]

STATUS_ZONES: dict[Status, Zone] = {"ok": "safe", "warning": "marginal", "fail": "overstressed"}
STATUS_INKS = {status: ZONE_INKS[zone] for status, zone in STATUS_ZONES.items()}
SEVERITY_INKS: dict[Severity, str] = {"fail": STATUS_INKS["fail"], "warning": STATUS_INKS["warning"], "info": GREY}
NEW_PAGE: Block = {"kind": "new-page"}


def text(words: str, colour: str = INK, bold: bool = False) -> Block:
    """A paragraph, or a cell of a table."""
    return {"kind": "text", "words": words, "colour": colour, "bold": bold}


def title(words: str, lines: Iterable[str] = (), status: Status | None = None) -> Block:
    """The head of a document, between the company's logo and a badge for the status."""
    badge = status and {
        "words": f"Status: {status.upper()}",
        "ink": STATUS_INKS[status],
        "fill": ZONE_FILLS[STATUS_ZONES[status]],
    }
    return {"kind": "title", "words": words, "lines": [line for line in lines if line], "badge": badge}


def heading(words: str, hint: str = "") -> Block:
    return {"kind": "heading", "words": words, "hint": hint}


def subheading(words: str) -> Block:
    return {"kind": "subheading", "words": words}


def banner(words: str, status: Status) -> Block:
    return {"kind": "banner", "words": words, "ink": STATUS_INKS[status], "fill": ZONE_FILLS[STATUS_ZONES[status]]}


def rows(pairs: Iterable[Row], label_width: float | None = None) -> Block:
    """Labels beside their values. By default the values start after the longest label."""
    return {"kind": "rows", "rows": list(pairs), "label_width": label_width}


def section(words: str, hint: str, pairs: Sequence[Row]) -> list[Block]:
    """A heading over rows. Nothing, if there are no rows."""
    return [heading(words, hint), rows(pairs)] if pairs else []


def table(head: Sequence[tuple[str, str]], body: Iterable[Sequence[Cell]], layout: str = "") -> Block:
    """Columns headed by a name over a unit, which is repeated on each page.

    `layout` has a letter for each column: `r` for figures (the default), `l` for words, `w` for words that wrap.
    """
    return {"kind": "table", "head": head, "body": list(body), "layout": list(layout.ljust(len(head), "r"))}


def columns(parts: Sequence[Iterable[Block]], shares: Sequence[float]) -> Block:
    return {"kind": "columns", "parts": [list(part) for part in parts], "shares": shares}


def boxes(cells: Iterable[tuple[str, str]], shares: Sequence[float], to_sign: bool = False) -> Block:
    """A row of a title block, each box with its label over its words."""
    return {"kind": "boxes", "cells": list(cells), "shares": shares, "to_sign": to_sign}


def together(blocks: Iterable[Block], at_foot: bool = False) -> Block:
    """Blocks that stay on one page."""
    return {"kind": "together", "blocks": list(blocks), "at_foot": at_foot}


def picture(drawn: Picture, room: float) -> Block:
    """A picture that is wider than `room` is reduced, but its lettering is never made smaller than usual.

    The lettering is set apart from the lines, so that it can be searched and copied.
    """
    factor = min(1.0, room / drawn.width)
    width, height = drawn.width * factor, drawn.height * factor
    parts = list(marks(moved(drawn.items, 0, factor) if factor < 1 else drawn.items))
    lines = replace(drawn, width=width, height=height, items=[each for each in parts if type(each) is not SceneText])
    labels = [
        {
            "words": each.words,
            "x": float(each.place.real),
            "y": float(height - each.place.imag),
            "size": max(float(each.size), TEXT_SIZE),
            "align": each.align,
            "angle": float(each.angle),
            "bold": each.bold,
            "colour": each.colour,
        }
        for each in parts
        if isinstance(each, SceneText)
    ]
    size = {"width": float(width), "height": float(height)}
    return {"kind": "picture", "svg": to_svg(lines), "labels": labels, **size}
