"""Reading the three formats back, with parsers that share nothing with the code that wrote them."""

import re
from io import BytesIO, StringIO
from itertools import combinations
from xml.etree import ElementTree

import ezdxf
from pypdf import PdfReader
from pypdf.generic import DecodedStreamObject, NameObject

from coilwright.documents.scene import WHITE, Arc, Line, SceneText, Shape, marks
from tests.properties.strategies import SCHEMAS
from tests.support import post

SVG = "{http://www.w3.org/2000/svg}"
# A saved graphics state with no text (BT), embedded object (Do) or further state in it.
_PAINTING = re.compile(rb"^q [^qQTD]*^Q\n", re.MULTILINE)


def fetch(family, route, body, media_type):
    response = post(family, route, body)
    assert (response.status_code, response.mimetype) == (200, media_type), response.data[:500]
    return response.data


def svg(family, route, body):
    return ElementTree.fromstring(fetch(family, route, body, "image/svg+xml"))


def texts(root):
    return [element.text for element in root.iter(f"{SVG}text")]


def words(root):
    return " ".join(texts(root))


def vertices(element):
    """A path's corners, as complex numbers with y downwards. For an arc, where each part ends."""
    pairs = re.findall(r"(-?[\d.]+) (-?[\d.]+)(?=[MLAZ]|$)", element.get("d"))
    return [complex(float(x), float(y)) for x, y in pairs]


def paths(root, **attributes):
    return [each for each in root.iter(f"{SVG}path") if attributes.items() <= each.attrib.items()]


def dxf(family, body):
    return ezdxf.read(StringIO(fetch(family, "drawing?format=dxf", body, "image/vnd.dxf").decode()))


def measurements(document):
    """What each dimension measures between its own points, by the words after its number."""
    dimensions = document.modelspace().query("DIMENSION")
    return {each.dxf.text.partition("<>")[2].strip(" )"): each.get_measurement() for each in dimensions}


def pdf(family, route, body):
    return PdfReader(BytesIO(fetch(family, route, body, "application/pdf")))


def page(family, body, query=""):
    """A data sheet's first page."""
    return pdf(family, f"datasheet{query}", body).pages[0]


def lettering_of(sheet):
    """The page without its paths, which hold no text and would take most of the reader's time."""
    lettering = DecodedStreamObject()
    lettering.set_data(_PAINTING.sub(b"", sheet["/Contents"].get_object().get_data()))
    sheet[NameObject("/Contents")] = lettering
    return sheet


def text_of(sheet):
    return " ".join(lettering_of(sheet).extract_text().split())


def pdf_text(family, route, body):
    return " ".join(map(text_of, pdf(family, route, body).pages))


def sheet_text(family, body, query=""):
    return pdf_text(family, f"datasheet{query}", body)


def assert_readable(document):
    """All text is of 8 pt or more, and starts on the paper."""
    for sheet in document.pages:

        def check(said, matrix, text_matrix, font, size, box=sheet.mediabox):
            if said.strip():
                assert size * abs(complex(*matrix[:2])) > 7.99, said
                assert 0 < matrix[4] < box.width, said
                assert 0 < matrix[5] < box.height, said

        lettering_of(sheet).extract_text(visitor_text=check)


def spec_of(family, body):
    return SCHEMAS[family].read(body)


def assert_legible(picture):
    """No text overlaps other text, or leaves the picture."""
    boxes = [(mark.words, mark.footprint()) for mark in marks(picture.items) if isinstance(mark, SceneText)]
    for said, box in boxes:
        left, bottom, right, top = box.bounds
        assert -3 < left < right < picture.width + 3, said
        assert -3 < bottom < top < picture.height + 3, said
    # A footprint has slack for other fonts, which neighbours in a table may share.
    cores = [(said, box.buffer(-1)) for said, box in boxes]
    assert [(one, other) for (one, a), (other, b) in combinations(cores, 2) if a.intersects(b)] == []


def struck_through(picture):
    """The texts that a line or the wire runs through. A chart's white grid does not count."""
    drawn = list(marks(picture.items))
    lines = [each.footprint() for each in drawn if isinstance(each, Line | Arc) and each.style.stroke != WHITE]
    lines += [each.area for each in drawn if isinstance(each, Shape) and each.style.layer == "OUTLINE"]
    written = [each for each in drawn if isinstance(each, SceneText)]
    return [each.words for each in written if any(each.footprint().buffer(-1).intersects(lines))]
