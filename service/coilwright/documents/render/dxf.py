"""A drawing as DXF at full size. CAD has no order of painting, so hidden lines are cut away here."""

import math
import os
import re
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from functools import cache
from importlib import import_module
from io import StringIO
from pathlib import Path
from typing import Any

import shapely

from coilwright.core.units import LENGTH, System
from coilwright.documents.scene import (
    ARROW_LENGTH,
    CAP_HEIGHT,
    TEXT_SIZE,
    Arc,
    Dimension,
    Geometry,
    Item,
    Layer,
    Line,
    Picture,
    SceneText,
    Shape,
    bearing,
    bounds,
    contours,
    coordinates,
    heading,
    moved,
)
from coilwright.version import __version__

_INSUNITS: dict[System, int] = {"metric": 4, "us": 1}
_STYLE = "COILWRIGHT"
# AutoCAD's colour number, the line weight in 0.01 mm, and the dashes in points, with gaps negative.
_LAYERS: dict[Layer, tuple[int, int, tuple[float, ...]]] = {
    "OUTLINE": (7, 35, ()),
    "HIDDEN": (8, 18, (3, -2)),
    "CENTER": (1, 18, (10, -2, 2, -2)),
    "PHANTOM": (6, 18, (8, -2, 2, -2, 2, -2)),
    "DIMENSIONS": (5, 18, ()),
    "TEXT": (7, 25, ()),
}
# An edge that only touches what is in front of it stays. In points.
_TOUCHING = 0.05
# ezdxf keeps its fonts and their measurements in globals.
_WRITING = threading.Lock()


def to_dxf(picture: Picture, system: System) -> bytes:
    point = LENGTH.from_metric(1 / picture.scale, system)
    items = moved(_visible(picture.items), 0, point)
    with _WRITING, _without_time_stamps():
        document = _document(system, point)
        space = document.modelspace()
        for item in items:
            _add(space, item)
        _frame(document, *bounds(items))
        # ezdxf would add these as it writes, in the changing order of a set.
        for name in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(name)
        output = StringIO()
        document.write(output)
    return output.getvalue().encode()


def plain_text(words: str) -> str:
    r"""Text in which CAD finds no code. A TEXT entity, unlike MTEXT, gives braces and `\P` no meaning.

    >>> print(plain_text(r"50% %%c ^J \U+0041 {\P}"))
    50% %%037%%037c ^ J \U+005CU+0041 {\P}
    """
    words = re.sub(r"%(?=[%<])|(?<=%)%", "%%037", words).replace("^", "^ ")
    return re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", words)


@cache
def _import_ezdxf() -> None:
    """Import ezdxf so that it neither fails nor prints when the home folder cannot be read."""
    for variable, usual in (("XDG_CONFIG_HOME", "~/.config"), ("XDG_CACHE_HOME", "~/.cache")):
        try:
            (Path(os.environ.get(variable) or usual).expanduser() / "ezdxf").exists()
        except (OSError, RuntimeError):
            os.environ[variable] = os.devnull
    with redirect_stdout(sys.stderr):
        import_module("ezdxf")


@contextmanager
def _without_time_stamps() -> Iterator[None]:
    """Make ezdxf write the same bytes for the same request. The setting is global, so it is restored afterwards."""
    _import_ezdxf()
    options = import_module("ezdxf").options
    before, options.write_fixed_meta_data_for_testing = options.write_fixed_meta_data_for_testing, True
    try:
        yield
    finally:
        options.write_fixed_meta_data_for_testing = before


def _document(system: System, point: float) -> Any:
    from ezdxf.filemanagement import new

    document = new("R2010", units=_INSUNITS[system])
    document.header.custom_vars.append("Generator", f"Coilwright {__version__}")
    document.styles.add(_STYLE, font="arial.ttf")
    for name, (colour, weight, dashes) in _LAYERS.items():
        if dashes:
            document.linetypes.add(name, [point * each for each in (sum(map(abs, dashes)), *dashes)])
        document.layers.add(name, color=colour, lineweight=weight, linetype=name if dashes else "Continuous")
    sizes = {"dimtxt": TEXT_SIZE * CAP_HEIGHT, "dimasz": ARROW_LENGTH, "dimexo": 2, "dimexe": 2.5, "dimgap": 1.5}
    settings = {"dimtxsty": _STYLE, "dimtad": 0, "dimzin": 8, "dimazin": 2, "dimdsep": ord("."), "dimtmove": 2}
    document.dimstyles.new(_STYLE, settings | {name: size * point for name, size in sizes.items()})
    return document


def _frame(document: Any, low: complex, high: complex) -> None:
    """The extents, and an opening view that holds them in a window no narrower than 4:3."""
    corners, span = [(*_pair(corner), 0.0) for corner in (low, high)], high - low
    # On saving, ezdxf fills the header from the model space, unless a corner is the origin.
    document.modelspace().reset_extents(*corners)
    document.modelspace().reset_limits(_pair(low), _pair(high))
    document.header["$EXTMIN"], document.header["$EXTMAX"] = corners
    document.set_modelspace_vport(1.05 * max(span.imag, 0.75 * span.real), _pair((low + high) / 2))


def _visible(items: list[Item]) -> Iterator[Item]:
    """The items, with the outline's areas turned into those of their edges that nothing later covers."""
    covers = {
        order: item.area.buffer(-_TOUCHING)
        for order, item in enumerate(items)
        if isinstance(item, Shape) and item.style.fill and item.style.layer == "OUTLINE"
    }
    tree, orders = shapely.STRtree(list(covers.values())), list(covers)
    for order, item in enumerate(items):
        if isinstance(item, SceneText | Dimension) or item.style.layer != "OUTLINE":
            yield item
        elif item.style.stroke:
            edge = item.area.boundary if isinstance(item, Shape) else item.footprint()
            in_front = [covers[orders[hit]] for hit in tree.query(edge, "intersects") if orders[hit] > order]
            if in_front or isinstance(item, Shape):
                yield from _pieces(item, edge.difference(shapely.union_all(in_front)))
            else:
                yield item


def _pieces(item: Line | Arc | Shape, edges: Geometry) -> Iterator[Item]:
    for places in contours(shapely.line_merge(edges, directed=True)):
        if isinstance(item, Arc):
            start, end = bearing(places[0] - item.centre), bearing(places[-1] - item.centre)
            yield Arc(item.centre, item.radius, item.style, start, (end - start) % 360)
        else:
            yield Line(places, item.style)


def _add(space: Any, item: Item) -> None:
    if isinstance(item, Dimension):
        _add_dimension(space, item)
    elif isinstance(item, SceneText):
        _add_text(space, item)
    elif isinstance(item, Arc) and item.sweep == 360:
        space.add_circle(_pair(item.centre), item.radius, {"layer": item.style.layer})
    elif isinstance(item, Arc):
        angles = (item.start, item.start + item.sweep)
        space.add_arc(_pair(item.centre), item.radius, *angles, dxfattribs={"layer": item.style.layer})
    else:
        for places in [item.places] if isinstance(item, Line) else contours(item.area):
            space.add_lwpolyline(coordinates(places), dxfattribs={"layer": item.style.layer})


def _add_text(space: Any, text: SceneText) -> None:
    from ezdxf.enums import TextEntityAlignment as Alignment

    attributes = {"layer": "TEXT", "style": _STYLE, "height": text.size * CAP_HEIGHT, "rotation": text.angle}
    align = {"start": Alignment.LEFT, "middle": Alignment.CENTER, "end": Alignment.RIGHT}[text.align]
    space.add_text(plain_text(text.words), dxfattribs=attributes).set_placement(_pair(text.place), align=align)


def _add_dimension(space: Any, dimension: Dimension) -> None:
    text, decimals = dimension.text, min(len(dimension.number.partition(".")[2]), 8)
    shared = {
        "base": _pair(dimension.through),
        "p1": _pair(dimension.start),
        "p2": _pair(dimension.end),
        "location": _pair(text.place + 0.5j * CAP_HEIGHT * text.size * heading(text.angle)),
        "text": dimension.label,
        "text_rotation": text.angle,
        "dimstyle": _STYLE,
        "override": {"dimdec": decimals, "dimadec": decimals},
        "dxfattribs": {"layer": "DIMENSIONS"},
    }
    if dimension.centre is None:
        added = space.add_linear_dim(angle=bearing(dimension.direction), **shared)
        measurement = added.dimension.get_measurement()
    else:
        # CAD writes the degree sign itself.
        shared["text"] = dimension.label.replace("<>°", "<>")
        added = space.add_angular_dim_3p(center=_pair(dimension.centre), **shared)
        measurement = math.radians(added.dimension.get_measurement())
    added.render()
    added.dimension.dxf.actual_measurement = measurement  # For readers that do not measure.


def _pair(place: complex) -> tuple[float, float]:
    return place.real, place.imag
