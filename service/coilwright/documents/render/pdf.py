"""A picture as a one-page PDF, with its font embedded."""

import threading
from io import BytesIO
from typing import Any

from coilwright.documents.lettering import font
from coilwright.documents.scene import Arc, Line, Picture, SceneText, Shape, contours, marks
from coilwright.version import __version__

# ReportLab cuts every document's subset from one shared reader of the font file.
_WRITING = threading.Lock()


def to_pdf(picture: Picture) -> bytes:
    regular = font(bold=False)
    with _WRITING:
        from reportlab.pdfgen.canvas import Canvas

        output = BytesIO()
        canvas = Canvas(output, (picture.width, picture.height), initialFontName=regular.fontName, lang="en")
        canvas.setTitle(picture.title)
        canvas.setSubject(picture.description)
        canvas.setAuthor("")
        canvas.setCreator(f"Coilwright {__version__}")
        canvas.setLineJoin(1)
        for mark in marks(picture.items):
            if isinstance(mark, SceneText):
                _write(canvas, mark)
            else:
                _paint(canvas, mark)
        canvas.save()
    return output.getvalue()


def _write(canvas: Any, text: SceneText) -> None:
    canvas.saveState()
    canvas.translate(text.place.real, text.place.imag)
    canvas.rotate(text.angle)
    canvas.setFont(font(text.bold).fontName, text.size)
    canvas.setFillColor(text.colour)
    draw = {"start": canvas.drawString, "middle": canvas.drawCentredString, "end": canvas.drawRightString}
    draw[text.align](0, 0, text.words)
    canvas.restoreState()


def _paint(canvas: Any, mark: Line | Arc | Shape) -> None:
    path, style = canvas.beginPath(), mark.style
    if isinstance(mark, Arc):
        low, high = mark.centre - mark.radius * (1 + 1j), mark.centre + mark.radius * (1 + 1j)
        path.arc(low.real, low.imag, high.real, high.imag, mark.start, mark.sweep)
    else:
        for first, *rest in [mark.places] if isinstance(mark, Line) else contours(mark.area):
            path.moveTo(round(first.real, 2), round(first.imag, 2))
            for place in rest:
                path.lineTo(round(place.real, 2), round(place.imag, 2))
    if style.stroke:
        canvas.setStrokeColor(style.stroke)
        canvas.setLineWidth(style.width)
        canvas.setDash(list(style.dash))
    if style.fill:
        canvas.setFillColor(style.fill)
    canvas.drawPath(path, stroke=bool(style.stroke), fill=bool(style.fill))
