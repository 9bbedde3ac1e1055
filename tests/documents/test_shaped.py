"""The documents of springs that are not plain cylinders."""

import numpy as np
import pytest
import shapely

from coilwright.families.helical.documents.charts.fatigue import fatigue_chart
from coilwright.families.helical.documents.charts.load import load_chart
from coilwright.families.helical.documents.drawing.views import drawing
from coilwright.families.helical.model.families import resolve
from tests.documents.reading import (
    assert_legible,
    dxf,
    measurements,
    paths,
    sheet_text,
    spec_of,
    struck_through,
    svg,
    texts,
    vertices,
    words,
)
from tests.documents.test_charts import dots, reader
from tests.documents.test_drawing import side_view
from tests.samples import COMPRESSION, STEEL, forces
from tests.support import analyze

WIRE = {"material": STEEL, "wire_diameter": 2}
CONE = WIRE | {
    "shape": "conical",
    "large_mean_diameter": 30,
    "small_mean_diameter": 14,
    "active_coils": 6,
    "free_length": 46,
    "points": forces(30, 90),
}
# One turn gives 39.0625 N/mm. The first four close at that force, and the other six at three times it.
TWO_RATES = WIRE | {
    "mean_diameter": 16,
    "segments": [{"active_coils": 4, "pitch": 3}, {"active_coils": 6, "pitch": 5}],
    "points": forces(20, 60),
}
STEPPED = TWO_RATES | {
    "segments": [
        {"active_coils": 2, "pitch": 4, "wire_diameter": 1.4, "mean_diameter": 12, "end_mean_diameter": 16},
        {"active_coils": 4, "pitch": 7, "wire_diameter": 2.5, "mean_diameter": 26},
    ]
}
BAR = {"material": "51crv4-bar", "wire_diameter": 25, "mean_diameter": 160, "active_coils": 6, "free_length": 380}
# 1 kg at 1.25 m/s stores 781.25 N·mm, which is 20 mm at 3.90625 N/mm.
STRUCK = COMPRESSION | {"points": [], "impact": {"mass": "1 kg", "velocity": 1.25}}
ODD = [
    CONE | {"large_mean_diameter": 60, "pitch_law": "constant_rate", "hand": "left", "ends": "open_ground"},
    CONE | {"shape": "barrel", "pitch_law": "constant_angle", "bore_diameter": 35, "ends": "closed"},
    CONE | {"shape": "hourglass", "shaft_diameter": 10, "ends": "open", "output_units": "us"},
    CONE | {"shape": "barrel", "active_coils": 400, "free_length": 5000},
    CONE | {"active_coils": 0.6, "ends": "open"},
    STEPPED | {"temperature": 110, "method": "en13906"},
    TWO_RATES | {"segments": [{"active_coils": 0.7, "pitch": 4, "wire_diameter": 1 + n / 50} for n in range(50)]},
    BAR | {"impact": {"mass": "200 kg", "drop_height": 4000}},
]


def test_a_cone_has_both_its_ends_dimensioned():
    expected = {"large OD": 32, "large ID": 28, "small OD": 16, "small ID": 12, "wire": 2, "free length": 46}
    measured = measurements(dxf("compression", CONE))
    assert {label: measured[label] for label in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("shape", "radii"), [("conical", (16, 12, 8)), ("barrel", (8, 16, 8)), ("hourglass", (16, 8, 16))]
)
def test_the_wire_follows_the_shape(shape, radii):
    view = side_view(dxf("compression", CONE | {"shape": shape}))
    left, _, right, _ = view.bounds
    slices = (view.intersection(shapely.box(left + x - 1, 0, left + x + 1, 99)) for x in (1, 23, 45))
    assert right - left == pytest.approx(46, abs=0.05)
    assert [each.bounds[3] for each in slices] == pytest.approx(radii, abs=0.1)


def test_segments_are_drawn_at_their_own_pitches_and_listed():
    view = side_view(dxf("compression", TWO_RATES))
    crests = shapely.get_parts(view.intersection(shapely.box(-999, 8.9, 999, 10)).buffer(0.1))
    pitches = np.diff(sorted(each.centroid.x for each in crests))[1:-1]
    assert pitches == pytest.approx([3] * 4 + [5] * 6, abs=0.15)
    for said in (words(svg("compression", "drawing", STEPPED)), sheet_text("compression", STEPPED)):
        assert "S1 2 4 12 to 16 1.4 S2 4 7 26 2.5" in said


def test_a_pitch_law_is_given_turn_by_turn():
    # The active coils have 42 mm, shared in proportion to diameters that average 22 mm.
    said = words(svg("compression", "drawing", CONE | {"pitch_law": "constant_angle"}))
    assert f"0 30 {7 * 30 / 22:.5g} 0 " in said
    assert f"6 14 {7 * 14 / 22:.5g} 42" in said
    assert "At turn" not in words(svg("compression", "drawing", CONE))


def test_the_load_line_bends_where_coils_close():
    root = svg("compression", "chart", TWO_RATES)
    (line,) = paths(root, **{"stroke-width": "1.5"})
    corners = np.array([reader(root)(place) for place in vertices(line)][-2:])
    assert corners == pytest.approx(np.array([[10, 39.0625], [22, 117.1875]]), abs=0.02)
    assert "Rate rises from 10 mm" in texts(root)


def test_a_cones_load_line_follows_its_analysis():
    root, curve = svg("compression", "chart", CONE), analyze("compression", CONE | {"include": ["curve"]})["curve"]
    (line,) = paths(root, **{"stroke-width": "1.5"})
    drawn = shapely.LineString([reader(root)(place) for place in vertices(line)])
    assert max(drawn.distance(shapely.Point(row["deflection"], row["force"])) for row in curve) < 0.05


def test_an_impact_is_shown_like_a_point():
    root = svg("compression", "chart", STRUCK)
    assert reader(root)(*dots(root)) == pytest.approx((20, 78.125), abs=0.02)
    assert len(dots(svg("compression", "chart?kind=goodman", STRUCK))) == 1
    text = sheet_text("compression", STRUCK)
    assert "Impact 30 20 78.1" in text
    assert "Impact 1 kg at 1.25 m/s, horizontal" in text


@pytest.mark.parametrize("method", ["handbook", "shigley", "en13906"])
@pytest.mark.parametrize("body", [CONE, STEPPED])
def test_the_fatigue_limit_is_that_of_the_worst_turn(body, method):
    """A margin just either side of the analysis's factor puts the cycle just either side of the green."""
    body = body | {"cycles": 1e6, "method": method, "points": forces(10, 35)}
    factor = analyze("compression", body)["results"]["fatigue"]["safety_factor"]
    for share, is_safe in ((0.99, True), (1.01, False)):
        root = svg("compression", "chart?kind=goodman", body | {"min_safety_factor": share * factor})
        green, (cycle,) = vertices(paths(root, fill="#c9ebcd")[0]), dots(root)
        area = shapely.Polygon([(each.real, each.imag) for each in green])
        assert area.contains(shapely.Point(cycle.real, cycle.imag)) == is_safe


def test_a_spring_known_by_its_measured_loads_has_a_fatigue_diagram():
    points = [{"force": 20, "length": 45}, {"force": 60, "length": 35}]
    assert dots(svg("compression", "chart?kind=goodman", WIRE | {"mean_diameter": 16, "points": points}))


@pytest.mark.parametrize(
    ("body", "form", "scope"),
    [(CONE, "conical, constant pitch", "cylindrical springs of one pitch"), (BAR, "hot-coiled", "cold-coiled springs")],
)
def test_the_sheet_names_the_form_and_says_that_no_table_applies(body, form, scope):
    text = sheet_text("compression", body)
    assert f"Form {form}" in text
    assert f"They do not apply to this coil: they cover {scope} only." in text
    assert f"{form.capitalize()}." in words(svg("compression", "drawing", body))


@pytest.mark.parametrize("body", ODD)
def test_odd_shapes_stay_legible(body):
    spec = spec_of("compression", body)
    picture = drawing(resolve(spec))
    assert struck_through(picture) == []
    for each in (picture, load_chart(resolve(spec)), fatigue_chart(spec)):
        assert_legible(each)
