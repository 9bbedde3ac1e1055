"""A solid as a STEP file (ISO 10303-21, application protocol 214)."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import datetime

import numpy as np

from coilwright.core.maths.reals import Array
from coilwright.core.units import INCH, LENGTH, System
from coilwright.documents.solid.faces import Solid, places
from coilwright.documents.solid.runs import unit
from coilwright.documents.solid.splines import Spline
from coilwright.version import RELEASE_DATE, __version__

# In the file's unit of length: points this near are one. Coordinates are written a thousand times finer.
_UNCERTAINTY = 1e-6
# A face that is flat or cylindrical to this share of its size is written as such, so that CAD can mate to it.
_EXACT = 1e-11
_DATE_FORMS = ("%Y/%m/%d", "%d.%m.%Y", "%d %B %Y", "%d %b %Y", "%B %d, %Y", "%b %d, %Y")

# A body's name, and its faces among the entities.
_Body = tuple[str, list[str]]
# An edge, and whether a loop follows it forwards.
_Use = tuple[Spline, bool]


def to_step(
    bodies: Sequence[tuple[str, Solid]], name: str, description: str, system: System, date: str | None
) -> bytes:
    """One part, with a named body for each solid."""
    file = Entities(LENGTH.from_metric(1.0, system))
    return step_file(file, [(own, file.faces(solid)) for own, solid in bodies], name, description, system, date)


def step_file(
    file: "Entities", bodies: Sequence[_Body], name: str, description: str, system: System, date: str | None
) -> bytes:
    """One part. `date` is the request's own, as it was written."""
    name, description = _text(name), _text(description)
    file.product(name, description, bodies, system)
    program = _text(f"Coilwright {__version__}")
    lines = [
        "ISO-10303-21;",
        "HEADER;",
        f"FILE_DESCRIPTION(({description},'Lengths in {'inches' if system == 'us' else 'millimetres'}'),'2;1');",
        f"FILE_NAME({name},'{_day(date)}T00:00:00Z',(''),(''),{program},{program},'');",
        "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));",
        "ENDSEC;",
        "DATA;",
        *(f"{label}={entity};" for entity, label in file.labels.items()),
        "ENDSEC;",
        "END-ISO-10303-21;",
    ]
    return "\n".join([*lines, ""]).encode("ascii")


class Entities:
    """An entity that is added twice is written once. That is how faces come to share edges and vertices."""

    def __init__(self, scale: float) -> None:
        self.scale = scale
        self.labels: dict[str, str] = {}

    def add(self, entity: str) -> str:
        return self.labels.setdefault(entity, f"#{len(self.labels) + 1}")

    def faces(self, solid: Solid) -> list[str]:
        first, last = ([Spline.bezier(curve) for curve in cap] for cap in solid.caps)
        sides = [self.side(side) for side in solid.sides]
        return [*sides, self.flat([(edge, False) for edge in reversed(first)]), self.flat([(e, True) for e in last])]

    def side(self, side: Spline) -> str:
        net = side.control
        start, end = Spline.bezier(net[0]), Spline.bezier(net[-1])
        right, left = Spline(side.knots, net[:, -1]), Spline(side.knots, net[:, 0])
        loop = [(start, True), (right, True), (end, False), (left, False)]
        points = places(net)
        if len(net[0]) == 2 and _is_flat(points.reshape(-1, 3)):
            return self.flat(loop)
        if side.degree == 1 and len(net[0]) > 2 and (cylinder := self._cylinder(points)):
            return self._face(loop, cylinder)
        # The surface's first parameter runs across the wire, which turns its normal outward.
        rows = _list(_list(self.points(row)) for row in points.swapaxes(0, 1))
        (counts_across, across), (counts_along, along) = _knots(start), _knots(side)
        shape = f"{start.degree},{side.degree},{rows},.UNSPECIFIED.,.F.,.F.,.F."
        knots = f"{counts_across},{counts_along},{across},{along},.UNSPECIFIED."
        if len(net[0]) == 2:
            return self._face(loop, self.add(f"B_SPLINE_SURFACE_WITH_KNOTS('',{shape},{knots})"))
        weights = _list(map(_reals, net[..., 3].T))
        surface = (
            f"(BOUNDED_SURFACE() B_SPLINE_SURFACE({shape}) B_SPLINE_SURFACE_WITH_KNOTS({knots})\n"
            f"GEOMETRIC_REPRESENTATION_ITEM() RATIONAL_B_SPLINE_SURFACE({weights}) REPRESENTATION_ITEM('') SURFACE())"
        )
        return self._face(loop, self.add(surface))

    def flat(self, loop: Sequence[_Use]) -> str:
        outline = np.concatenate([places(edge.control)[:: 1 if forwards else -1] for edge, forwards in loop])
        spokes = outline - outline[0]
        normal = np.cross(spokes[:-1], spokes[1:]).sum(0)
        plane = self.placement(outline[0], normal, spokes[np.linalg.norm(spokes, axis=1).argmax()])
        return self._face(loop, self.add(f"PLANE('',{plane})"))

    def product(self, name: str, description: str, bodies: Sequence[_Body], system: System) -> None:
        add = self.add
        length = add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))")
        if system == "us":
            inch = add(f"LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE({INCH}),{length})")
            exponents = add("DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)")
            length = add(f"(CONVERSION_BASED_UNIT('INCH',{inch}) LENGTH_UNIT() NAMED_UNIT({exponents}))")
        angle = add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))")
        solid_angle = add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())")
        doubt = add(
            f"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE({_UNCERTAINTY:f}),{length},'distance_accuracy_value','')"
        )
        context = add(
            f"(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({doubt}))\n"
            f"GLOBAL_UNIT_ASSIGNED_CONTEXT(({length},{angle},{solid_angle})) REPRESENTATION_CONTEXT('',''))"
        )
        shells = [(own, add(f"CLOSED_SHELL('',{_list(faces)})")) for own, faces in bodies]
        solids = [add(f"MANIFOLD_SOLID_BREP({_text(own)},{shell})") for own, shell in shells]
        axes = self.placement(np.zeros(3), *np.eye(3)[[2, 0]])
        shape = add(f"ADVANCED_BREP_SHAPE_REPRESENTATION({name},{_list([axes, *solids])},{context})")
        application = add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')")
        add(f"APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,{application})")
        discipline = add(f"PRODUCT_CONTEXT('',{application},'mechanical')")
        product = add(f"PRODUCT({name},{name},{description},({discipline}))")
        add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))")
        version = add(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
        stage = add(f"PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')")
        definition = add(f"PRODUCT_DEFINITION('design','',{version},{stage})")
        owner = add(f"PRODUCT_DEFINITION_SHAPE('','',{definition})")
        add(f"SHAPE_DEFINITION_REPRESENTATION({owner},{shape})")

    def _face(self, loop: Sequence[_Use], surface: str) -> str:
        """A face within a loop. An edge of no length, as at the tip of a ground flat, is left out."""
        uses = (
            self.add(f"ORIENTED_EDGE('',*,*,{self._edge(edge)},{'.T.' if forwards else '.F.'})")
            for edge, forwards in loop
            if (edge.control != edge.control[0]).any()
        )
        edges = self.add(f"EDGE_LOOP('',{_list(uses)})")
        bound = self.add(f"FACE_OUTER_BOUND('',{edges},.T.)")
        return self.add(f"ADVANCED_FACE('',({bound}),{surface},.T.)")

    def _edge(self, edge: Spline) -> str:
        points, weights = self.points(places(edge.control)), edge.control[:, 3]
        shape, knots = (
            f"{edge.degree},{_list(points)},.UNSPECIFIED.,.F.,.F.",
            "{},{},.UNSPECIFIED.".format(*_knots(edge)),
        )
        curve = f"B_SPLINE_CURVE_WITH_KNOTS('',{shape},{knots})"
        if np.ptp(weights) > _EXACT:
            curve = (
                f"(BOUNDED_CURVE() B_SPLINE_CURVE({shape}) B_SPLINE_CURVE_WITH_KNOTS({knots}) CURVE()\n"
                f"GEOMETRIC_REPRESENTATION_ITEM() RATIONAL_B_SPLINE_CURVE({_reals(weights)}) REPRESENTATION_ITEM(''))"
            )
        start, end = (self.add(f"VERTEX_POINT('',{points[each]})") for each in (0, -1))
        return self.add(f"EDGE_CURVE('',{start},{end},{self.add(curve)},.T.)")

    def _cylinder(self, points: Array) -> str | None:
        """The surface of a straight half of round wire, unless it tapers."""
        steps, (start, handle, _, end) = points[1] - points[0], points[0]
        if np.ptp(steps, axis=0).max() > _EXACT * np.abs(points).max():
            return None
        # Angles start behind the face, so that it does not cross the cylinder's seam.
        axes = self.placement((start + end) / 2, steps[0], start - handle)
        return self.add(f"CYLINDRICAL_SURFACE('',{axes},{np.linalg.norm(end - start) / 2 * self.scale:.9f})")

    def placement(self, origin: Array, axis: Array, reference: Array) -> str:
        directions = ",".join(self.add(f"DIRECTION('',{_reals(unit(each))})") for each in (axis, reference))
        return self.add(f"AXIS2_PLACEMENT_3D('',{self.points(origin[np.newaxis])[0]},{directions})")

    def points(self, points: Array) -> list[str]:
        rows = ((points * self.scale).round(9) + 0.0).tolist()
        return [self.add(f"CARTESIAN_POINT('',({x:.9f},{y:.9f},{z:.9f}))") for x, y, z in rows]


def _day(date: str | None) -> str:
    """The request's date, or the release's if it cannot be read. 03/04/2026 cannot, since it has two meanings.

    >>> _day("2 March 2026"), _day("03/04/2026") == RELEASE_DATE
    ('2026-03-02', True)
    """
    words = (date or "").strip()
    with suppress(ValueError):
        return datetime.fromisoformat(words).date().isoformat()
    for form in _DATE_FORMS:
        with suppress(ValueError):
            return datetime.strptime(words, form).date().isoformat()
    return RELEASE_DATE


def _is_flat(points: Array) -> bool:
    spread = np.linalg.svd(points - points.mean(0), compute_uv=False)
    return bool(spread[2] < _EXACT * spread[0])


def _knots(spline: Spline) -> tuple[str, str]:
    """How often each knot is repeated, and the knots."""
    knots, counts = np.unique(spline.knots, return_counts=True)
    return _list(map(str, counts.tolist())), _reals(knots)


def _reals(values: Array) -> str:
    return _list(f"{value:.12f}".rstrip("0") for value in values.tolist())


def _list(items: Iterable[str]) -> str:
    """A STEP list, broken into lines because some readers take only short ones."""
    words = list(items)
    return "(" + ",\n".join(",".join(words[start : start + 10]) for start in range(0, len(words), 10)) + ")"


def _text(words: str) -> str:
    r"""A STEP string, with every character escaped that a reader could take for syntax.

    >>> print(_text("Bob's Ø\\"))
    'Bob''s \X2\00D8\X0\\X2\005C\X0\'
    """

    def coded(found: re.Match[str]) -> str:
        code = ord(found[0])
        return f"\\X2\\{code:04X}\\X0\\" if code <= 0xFFFF else f"\\X4\\{code:08X}\\X0\\"

    # Readers look for the ends of entities and comments even in strings. OpenCascade ends one at any ', or ').
    return "'" + re.sub(r"[^ -~]|[\\;]|(?<=/)\*|(?<=\*)/|'(?= *[,)])", coded, words).replace("'", "''") + "'"
