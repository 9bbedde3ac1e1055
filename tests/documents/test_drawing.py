"""The drawing, measured from its DXF and read from its SVG."""

import math
from typing import get_args

import pytest
import shapely
from ezdxf import bbox

from coilwright.families.helical.documents.drawing.views import drawing
from coilwright.families.helical.model import compression, extension, torsion
from coilwright.families.helical.model.families import resolve
from tests.documents.reading import (
    SVG,
    assert_legible,
    dxf,
    fetch,
    measurements,
    spec_of,
    struck_through,
    svg,
    texts,
    words,
)
from tests.samples import COMPRESSION, EXTENSION, SAMPLES, TORSION, rectangular, square, torques
from tests.support import FAMILIES, analyze, faults, post

LEGGED = TORSION | {"body_coils": 5.25, "leg_length_1": 30, "leg_length_2": 24, "shaft_diameter": 11}
MEASURED = {
    "compression": (COMPRESSION, {"free length": "free_length", "solid": "solid_length"}),
    "extension": (EXTENSION, {"inside hooks": "free_length", "body": "body_length"}),
    "torsion": (LEGGED, {"body": "body_length", "free": "free_angle"}),
}
DIAMETERS = {"OD": "outer_diameter", "ID": "inner_diameter", "wire": "wire_diameter"}
ENDS = {"compression": compression.spec.Ends, "extension": extension.spec.Ends, "torsion": torsion.spec.Ends}
EXTREMES = [
    ("compression", COMPRESSION | {"active_coils": 10_000, "free_length": 100_000}, "broken and shortened"),
    (
        "compression",
        COMPRESSION | {"active_coils": 0.1, "free_length": 100_000, "ends": "open"},
        "broken and shortened",
    ),
    (
        "compression",
        COMPRESSION | {"mean_diameter": 2000, "active_coils": 900, "free_length": 2500},
        "coils are left out",
    ),
    ("compression", COMPRESSION | {"bore_diameter": 5000}, "The bore, Ø5000 mm, is not drawn"),
    ("compression", COMPRESSION | {"free_length": None}, "drawn solid"),
    ("extension", EXTENSION | {"free_length": 100_000}, "ends are broken"),
    ("extension", EXTENSION | {"body_coils": 10_000}, "broken and shortened"),
    ("torsion", LEGGED | {"leg_length_1": 100_000, "body_coils": 9000, "sections": 2}, "Long legs are broken"),
    ("torsion", TORSION | {"body_coils": 0.1}, "No leg lengths"),
]


def side_view(document):
    """The wire's visible edges, left of the end view's coil, with the axis at y = 0."""
    space = document.modelspace()
    ring = max(space.query("CIRCLE ARC[layer?'OUTLINE|CENTER']"), key=lambda each: each.dxf.radius).dxf
    lines = [
        shapely.LineString([(x, y - ring.center.y) for x, y in each.get_points("xy")])
        for each in space.query("LWPOLYLINE[layer=='OUTLINE']")
    ]
    return shapely.MultiLineString([line for line in lines if line.bounds[2] < ring.center.x - ring.radius - 0.1])


@pytest.mark.parametrize(("system", "code"), [("metric", 4), ("us", 1)])
@pytest.mark.parametrize("family", FAMILIES)
def test_the_dimensions_measure_what_the_analysis_says(family, system, code):
    body, fields = MEASURED[family]
    body = body | {"output_units": system}
    document, results = dxf(family, body), analyze(family, body)["results"]
    expected = {label: results[name] for label, name in (fields | DIAMETERS).items()}
    assert {label: measurements(document)[label] for label in expected} == pytest.approx(expected)
    assert document.header["$INSUNITS"] == code
    assert not document.audit().has_errors
    # The figure that CAD shows is the one that the SVG shows.
    drawn = {text.text for each in document.blocks if each.name.startswith("*D") for text in each.query("MTEXT")}
    shown = words(svg(family, "drawing", body))
    assert [text for text in drawn if text not in shown] == []


@pytest.mark.parametrize("hand", ["left", "right"])
@pytest.mark.parametrize("direction", ["winding", "unwinding"])
def test_a_torsion_spring_shows_its_legs_free_and_loaded(hand, direction):
    body = LEGGED | {"hand": hand, "load_direction": direction, "moment_arm": 20, "points": torques(200, 500)}
    document, (light, heavy) = dxf("torsion", body), analyze("torsion", body)["points"]
    expected = {
        "leg 1": 30,
        "leg 2": 24,
        "arm": 20,
        "shaft": 11,
        "free": 90,
        "P1": light["angle"],
        "P2": heavy["angle"],
    }
    assert {label: measurements(document)[label] for label in expected} == pytest.approx(expected)
    assert {"A", "B", "S"} <= {text.dxf.text for text in document.modelspace().query("TEXT")}

    # Coming towards the viewer, a right-hand coil runs anticlockwise, and winding carries the leg further that way.
    dimensions = {each.dxf.text: each.dxf for each in document.modelspace().query("DIMENSION")}
    leg, arc = dimensions["<> leg 2"], dimensions["<> P2"]
    along = leg.defpoint3 - leg.defpoint2
    starts_on_free_leg = abs(along.cross(arc.defpoint2 - leg.defpoint2).z) < 1e-6
    assert starts_on_free_leg == ((hand == "right") == (direction == "winding"))
    assert ((leg.defpoint2 - arc.defpoint4).cross(along).z > 0) == (hand == "right")


@pytest.mark.parametrize("section", [{}, square(2), rectangular(3, 2, "edge")])
@pytest.mark.parametrize("ends", get_args(ENDS["compression"]))
def test_the_wire_itself_is_drawn_at_full_size(ends, section):
    left, bottom, right, top = side_view(dxf("compression", COMPRESSION | section | {"ends": ends})).bounds
    assert (right - left, top - bottom) == pytest.approx((50, 16 + section.get("wire_width", 2)), abs=0.05)


@pytest.mark.parametrize(("ends", "is_flat"), [("closed_ground", True), ("open_ground", True), ("closed", False)])
def test_a_ground_end_is_flat(ends, is_flat):
    view = side_view(dxf("compression", COMPRESSION | {"ends": ends}))
    left = view.bounds[0]
    assert (view.intersection(shapely.box(left - 1, -20, left + 0.001, 20)).length > 1.5) == is_flat


@pytest.mark.parametrize(("hand", "slope"), [("right", -1), ("left", 1)])
def test_the_near_side_leans_with_the_hand_and_hides_the_far_side(hand, slope):
    """With its axis level, the near side of a right-hand screw falls to the right."""
    body = COMPRESSION | {"active_coils": 4, "ends": "open", "free_length": 34, "hand": hand}
    view = side_view(dxf("compression", body))
    leans = {True: set(), False: set()}
    for line in view.geoms:
        (top_x, top), (bottom_x, bottom) = (pick(line.coords, key=lambda xy: xy[1]) for pick in (max, min))
        if top - bottom > 8:
            leans[line.is_closed].add(math.copysign(1, top_x - bottom_x))
    # Only what nothing covers keeps its whole outline.
    assert leans == {True: {slope}, False: {-slope}}


@pytest.mark.parametrize("ends", ["full_loop", "half_loop", "machine_hook", "crossover_loop", "extended_hook"])
@pytest.mark.parametrize("free_length", [None, 90])
def test_the_hooks_stand_a_wire_beyond_the_free_length(ends, free_length):
    body = EXTENSION | {"ends": ends, "free_length": free_length}
    left, _, right, _ = side_view(dxf("extension", body)).bounds
    assert right - left == pytest.approx(analyze("extension", body)["results"]["free_length"] + 2 * 2, abs=0.05)


@pytest.mark.parametrize("family", FAMILIES)
def test_each_form_of_end_looks_different(family):
    body = MEASURED[family][0] | ({"free_length": 50} if family == "extension" else {})
    forms = [ends for ends in get_args(ENDS[family]) if ends != "closed_ground_squared"]
    pictures = [svg(family, "drawing", body | {"ends": ends}) for ends in forms]
    assert len({str([path.attrib for path in root.iter(f"{SVG}path")]) for root in pictures}) == len(forms)


def test_a_double_spring_dimensions_both_sections():
    body = LEGGED | {"sections": 2, "second_section": {"body_coils": 3.25}}
    bodies = [each for each in dxf("torsion", body).modelspace().query("DIMENSION") if each.dxf.text == "<> body"]
    assert [each.get_measurement() for each in bodies] == pytest.approx([12.5, 8.5])


@pytest.mark.parametrize(("family", "body", "notice"), EXTREMES)
def test_an_extreme_spring_stays_small_and_legible_and_says_what_is_left_out(family, body, notice):
    picture = drawing(resolve(spec_of(family, body)))
    assert notice in picture.description
    assert picture.width < 600
    assert picture.height < 450
    assert_legible(picture)
    assert len(fetch(family, "drawing", body, "image/svg+xml")) < 200_000


def test_cad_gets_the_true_length_where_the_picture_is_shortened():
    assert measurements(dxf(*EXTREMES[0][:2]))["free length"] == pytest.approx(100_000)
    assert measurements(dxf(*EXTREMES[5][:2]))["inside hooks"] == pytest.approx(100_000)
    assert measurements(dxf(*EXTREMES[7][:2]))["leg 1"] == pytest.approx(100_000)


@pytest.mark.parametrize("system", ["metric", "us"])
@pytest.mark.parametrize("family", FAMILIES)
def test_cad_opens_on_the_whole_drawing(family, system):
    document = dxf(family, MEASURED[family][0] | {"output_units": system})
    drawn, (view,) = bbox.extents(document.modelspace(), fast=True), document.viewports.get("*Active")
    # The width of text depends on the viewer's font.
    for name, corner in (("$EXTMIN", drawn.extmin), ("$EXTMAX", drawn.extmax)):
        assert document.header[name][0] == pytest.approx(corner.x, abs=0.2 * drawn.size.x)
        assert document.header[name][1] == pytest.approx(corner.y, abs=0.02 * drawn.size.y)
    assert drawn.center.distance(view.dxf.center) < 0.1 * drawn.size.x
    assert drawn.size.y < view.dxf.height < drawn.size.x


def test_a_tolerance_that_was_asked_for_is_on_its_dimension():
    said = words(svg("compression", "drawing", COMPRESSION | {"free_length_tolerance": 0.5}))
    assert "50 ±0.5 free length" in said


def test_faults_in_the_query_and_the_body_come_together():
    response = post("torsion", "drawing?format=png", SAMPLES["torsion"] | {"wire_diameter": -1})
    assert faults(response) == {("/format", "unknown_value"), ("/wire_diameter", "out_of_range")}


@pytest.mark.parametrize("ends", ["full_loop", "machine_hook", "crossover_loop", "extended_hook"])
@pytest.mark.parametrize(("coils", "apart"), [(10, 0), (10.5, 180)])
def test_whole_coils_put_both_openings_on_one_side(ends, coils, apart):
    body = EXTENSION | {"ends": ends, "body_coils": coils}
    view = side_view(dxf("extension", body))
    left, _, right, _ = view.bounds
    reach = (right - left - 2 * (coils + 1)) / 2 - 0.5
    # The side with the opening has less wire.
    sides = [
        view.intersection(shapely.box(start, 0, start + reach, 20)).length
        > view.intersection(shapely.box(start, -20, start + reach, 0)).length
        for start in (left, right - reach)
    ]
    assert (sides[0] == sides[1]) == (apart == 0)
    assert f"open {apart}° apart" in words(svg("extension", "drawing", body))


@pytest.mark.parametrize(
    ("family", "changes", "note"),
    [
        ("extension", {"hook_radius": 12, "bore_diameter": 30}, "At Ø26 mm outside, they are wider than the coil."),
        ("extension", {"hook_radius": 12, "bore_diameter": 20}, "wider than the coil and the bore."),
        ("torsion", {"free_angle": 90}, "a free angle of 0°, not the 90° asked for."),
    ],
)
def test_what_would_surprise_the_buyer_is_noted(family, changes, note):
    assert note in words(svg(family, "drawing", SAMPLES[family] | changes))
    assert note[-20:] not in words(svg(family, "drawing", SAMPLES[family]))


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize(
    ("changes", "shown"), [({}, {"Ø18 OD", "(Ø14 ID)"}), ({"shaft_diameter": 11}, {"(Ø18 OD)", "Ø14 ID"})]
)
def test_one_diameter_is_for_reference(family, changes, shown):
    assert shown <= set(texts(svg(family, "drawing", SAMPLES[family] | changes)))


@pytest.mark.parametrize("direction", ["winding", "unwinding"])
@pytest.mark.parametrize(("coils", "mean", "leg"), [(5.6, 8, 12), (9.6, 13, 27), (5.75, 7, 30), (40.55, 16, 80)])
def test_no_line_runs_through_a_label_where_the_legs_cross(coils, mean, leg, direction):
    body = TORSION | {"body_coils": coils, "mean_diameter": mean, "leg_length_1": leg, "leg_length_2": leg}
    body |= {"moment_arm": 0.8 * leg, "shaft_diameter": 0.6 * mean, "load_direction": direction}
    picture = drawing(resolve(spec_of("torsion", body | {"points": [{"angle": 8}, {"angle": 120}]})))
    assert struck_through(picture) == []
    assert_legible(picture)
