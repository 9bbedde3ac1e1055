"""Dimensions, and the other conventions of a drawing."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from coilwright.documents.labels import Labeller
from coilwright.documents.lettering import width_of
from coilwright.documents.scene import (
    ARROW_LENGTH,
    BLUE,
    GREY,
    INK,
    TEXT_SIZE,
    WHITE,
    Arc,
    Dimension,
    Item,
    Line,
    Mark,
    SceneText,
    Shape,
    Style,
    bearing,
    filled,
    heading,
    polygon,
)

THIN = Style(INK, width=0.35)
CENTRE = Style(GREY, width=0.35, dash=(10, 2, 2, 2), layer="CENTER")
PHANTOM = Style(BLUE, width=0.55, dash=(8, 2, 2, 2, 2, 2), layer="PHANTOM")
HIDDEN = Style(INK, width=0.45, dash=(3, 2), layer="HIDDEN")
TIER = 15.0  # From an outline to its first dimension line, and on to the next.

# Picks a dimension's text from among its possible places, the best of which comes first.
Chooser = Callable[[Sequence[SceneText]], SceneText]
# A dimension that has yet to be given the place of its text.
Measure = Callable[[Chooser], Dimension]

_TEXT_LIFT = 0.7 * TEXT_SIZE


def arrowhead(tip: complex, direction: complex, colour: str = INK) -> Shape:
    back = tip - ARROW_LENGTH * direction
    return polygon((tip, back + 1.1j * direction, back - 1.1j * direction), filled(colour))


def linear(
    start: complex, end: complex, through: complex, direction: complex, label: str, number: str, choose: Chooser | None
) -> Dimension:
    """The text lies along the line, or past its end where the space between the arrows is too short."""
    first, last = (through + ((place - through) / direction).real * direction for place in (start, end))
    span, words = abs(last - first), label.replace("<>", number)
    way = direction if ((last - first) / direction).real >= 0 else -direction
    reading = way if -89 < bearing(way) <= 91 else -way
    half = width_of(words, TEXT_SIZE) * 0.53 + 2
    within = [(first + last) / 2 + shift * (span / 2 - half) * way for shift in (0, 1, -1)] if span > 2 * half else []
    beyond = [(half + ARROW_LENGTH + tier * TIER) * way for tier in range(2)]
    middles = [*within, *(middle for each in beyond for middle in (last + each, first - each))]
    lifts = (_TEXT_LIFT * 1j * reading, -_TEXT_LIFT * 1j * reading)
    texts = [SceneText(middle + lift, words, angle=bearing(reading)).centred() for middle in middles for lift in lifts]
    text = choose(texts) if choose else texts[0]

    inward = 1 if span > 2.5 * ARROW_LENGTH else -1
    overhang = 0 if inward > 0 else ARROW_LENGTH + 3
    # The line runs on under its text, unless that has been put elsewhere.
    along, half = (((text.place - first) / way).real, half) if text in texts else (0.0, 0.0)
    strokes: list[Mark] = [
        Line((first + min(-overhang, along - half) * way, first + max(span + overhang, along + half) * way), THIN),
        arrowhead(first, -inward * way),
        arrowhead(last, inward * way),
        *_extension(start, first),
        *_extension(end, last),
    ]
    return Dimension(start, end, through, label, number, text, tuple(strokes), direction)


def angular(arc: Arc, feet: float, label: str, number: str, choose: Chooser) -> Dimension:
    """An angle about the arc's centre. Its extension lines start at the radius `feet`."""
    words, first, last = label.replace("<>", number), heading(arc.start), heading(arc.start + arc.sweep)
    half_width, texts = width_of(words, TEXT_SIZE) * 0.53, []
    for gap, side in ((3, 1), (3, -1), (12, 1), (24, 1)):
        for share in (0.5, 0.3, 0.7, 0.15, 0.85):
            way = side * heading(arc.start + share * arc.sweep)
            clear = gap + abs(way.real) * half_width + abs(way.imag) * TEXT_SIZE / 2
            texts.append(SceneText(arc.at(share) + clear * way, words).centred())
    for end, way in ((arc.at(1), 1j * last), (arc.at(0), -1j * first)):
        clear = ARROW_LENGTH + 4 + abs(way.real) * half_width + abs(way.imag) * TEXT_SIZE / 2
        texts.append(SceneText(end + clear * way, words).centred())
    inward = 1j if arc.radius * math.radians(arc.sweep) > 2.5 * ARROW_LENGTH else -1j
    start, end = arc.centre + feet * first, arc.centre + feet * last
    strokes = (
        *(arc, arrowhead(arc.at(0), -inward * first), arrowhead(arc.at(1), inward * last)),
        *(*_extension(start, arc.at(0)), *_extension(end, arc.at(1))),
    )
    return Dimension(start, end, arc.at(0.5), label, number, choose(texts), strokes, centre=arc.centre)


def settled(measures: Sequence[Measure], labeller: Labeller) -> list[Item]:
    """The dimensions, each with its text where nothing touches it, at the end of a leader if need be."""
    # They may cross, so all their lines must be known before any text is placed.
    plains = [measure(lambda texts: replace(texts[0], words="")) for measure in measures]
    labeller.avoid(stroke for plain in plains for stroke in plain.strokes)
    items: list[Item] = []
    for measure, plain in zip(measures, plains, strict=True):
        dimension = measure(labeller.clearest)
        if labeller.is_clear(dimension.text) and not labeller.crosses_text(dimension.strokes[0]):
            labeller.avoid([dimension])
            items.append(dimension)
        else:
            middle = plain.strokes[0].footprint().interpolate(0.5, normalized=True)
            text, leader = labeller.lead(SceneText(complex(middle.x, middle.y), dimension.text.words))
            items += [replace(plain, text=text), leader]
    return items


def break_mark(middle: complex, across: complex) -> list[Item]:
    """Two zigzags with nothing between them, reaching `across` to either side, where a length is left out."""
    way = across / abs(across)
    kink = min(abs(across) / 2, 4) * way
    zigzag = (-across, -kink, -kink * (0.4 + 0.7j), kink * (0.4 + 0.7j), kink, across)
    one, other = (tuple(middle + place + side * way for place in zigzag) for side in (2j, -2j))
    return [polygon((*one, *reversed(other)), filled(WHITE)), Line(one, THIN), Line(other, THIN)]


def centre_cross(radius: float) -> list[Item]:
    return [Line((-(radius + 5) * way, (radius + 5) * way), CENTRE) for way in (1, 1j)]


def _extension(foot: complex, head: complex) -> list[Mark]:
    if abs(head - foot) < 3:
        return []
    way = (head - foot) / abs(head - foot)
    return [Line((foot + 2 * way, head + 2.5 * way), THIN)]
