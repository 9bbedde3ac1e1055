"""The charts, read back through their own axes."""

import pytest
import shapely
from hypothesis import example, given, settings

from coilwright.core.units import FORCE
from coilwright.documents.axes import ZONE_FILLS, axis
from coilwright.documents.scene import Arc, Shape
from coilwright.families.helical.documents.charts.fatigue import fatigue_chart
from coilwright.families.helical.documents.charts.load import load_chart
from coilwright.families.helical.model.families import resolve
from tests.documents.reading import SVG, assert_legible, paths, spec_of, struck_through, svg, texts, vertices, words
from tests.properties.strategies import springs
from tests.samples import AXIAL_RATE, COMPRESSION, EXTENSION, SAMPLES, SHEAR_PER_NEWTON, TORSION, WAHL, forces
from tests.support import FAMILIES, analyze, faults, post

# It lasts when hot, and not between the same positions when cold.
HOT = COMPRESSION | {
    "material": "stainless-302",
    "temperature": 250,
    "cycles": 1e6,
    "points": [{"deflection": 28.5}],
    "free_length": 60,
}


def reader(root):
    """A function from a place in a one-panel chart to the values that its tick labels give it."""
    corners = vertices(paths(root, fill="#eceef1")[0])
    left, right = min(c.real for c in corners), max(c.real for c in corners)
    top, bottom = min(c.imag for c in corners), max(c.imag for c in corners)
    ticks = [each for each in root.iter(f"{SVG}text") if each.text.replace(".", "").isdigit()]
    across, up = (max(float(t.text) for t in ticks if t.get("text-anchor") == side) for side in ("middle", "end"))
    return lambda place: (across * (place.real - left) / (right - left), up * (bottom - place.imag) / (bottom - top))


def dots(root):
    thirds = [vertices(each)[:3] for each in paths(root) if "A" in each.get("d")]
    return [sum(places) / 3 for places in thirds]


def test_the_zones_change_at_the_margin_and_at_the_allowable_stress():
    root = svg("compression", "chart", COMPRESSION | {"free_length": 70})
    read, allowed = reader(root), 0.45 * 2000 / (WAHL * SHEAR_PER_NEWTON) / AXIAL_RATE
    ends = {zone: max(read(v)[0] for v in vertices(paths(root, fill=fill)[0])) for zone, fill in ZONE_FILLS.items()}
    assert ends == pytest.approx({"safe": allowed / 1.1, "marginal": allowed, "overstressed": 70 - 24}, abs=0.01)
    assert {"Safe", "Marginal", "Overstressed", "Solid at 46 mm", "Force (N)", "Deflection (mm)"} <= set(texts(root))


@pytest.mark.parametrize("system", ["metric", "us"])
@pytest.mark.parametrize("family", FAMILIES)
def test_a_point_plots_where_the_analysis_puts_it(family, system):
    body = SAMPLES[family] | {"output_units": system}
    root, (point,) = svg(family, "chart", body), analyze(family, body)["points"]
    names = ("angle", "torque") if family == "torsion" else ("deflection", "force")
    assert reader(root)(*dots(root)) == pytest.approx([point[name] for name in names], rel=1e-3)


def test_limits_are_marked_where_they_apply():
    slender = COMPRESSION | {"active_coils": 30, "free_length": 200}
    buckling = analyze("compression", slender)["results"]["buckling_deflection"]
    assert f"Buckles at {buckling:.4g} mm" in texts(svg("compression", "chart", slender))
    assert "Buckles unguided" in words(svg("compression", "chart", slender | {"shaft_diameter": 12}))
    assert "Buckles" not in words(svg("compression", "chart", COMPRESSION))
    assert "Solid" not in words(svg("compression", "chart", COMPRESSION | {"free_length": None}))
    assert "Initial tension 20 N" in texts(svg("extension", "chart", EXTENSION))


@pytest.mark.parametrize("loads", [range(5, 105, 5), [50 + n / 100 for n in range(20)], [0] * 20, [999] * 20])
def test_twenty_points_are_all_labelled_apart(loads):
    body = COMPRESSION | {"points": forces(*loads)}
    assert_legible(load_chart(resolve(spec_of("compression", body))))
    assert {f"P{n}" for n in range(1, 21)} <= set(words(svg("compression", "chart", body)).replace(",", "").split())


@pytest.mark.parametrize(
    ("largest", "ticks"), [(93, [0, 20, 40, 60, 80, 100]), (0.011, [0, 0.0025, 0.005, 0.0075, 0.01, 0.0125])]
)
def test_ticks_are_round(largest, ticks):
    assert axis("Force", FORCE, "metric", largest, 5).ticks == pytest.approx(ticks)


def test_the_life_table_plots_as_goodmans_line_cut_off_at_the_static_allowable():
    root = svg("compression", "chart?kind=goodman", COMPRESSION | {"cycles": 1e6})
    read, (limit,) = reader(root), paths(root, **{"stroke-width": "1.1"})
    from_zero, ultimate, static = 0.33 * 2000, 0.67 * 2000, 0.45 * 2000
    for low, high in map(read, vertices(limit)):
        assert high == pytest.approx(min(from_zero + low * (1 - from_zero / ultimate), static), abs=0.5)
    assert read(*dots(root)) == pytest.approx((0, 50 * WAHL * SHEAR_PER_NEWTON), abs=0.5)


@pytest.mark.parametrize(
    ("changes", "criterion"),
    [
        ({"method": "shigley"}, "Gerber"),
        ({"method": "en13906", "material": "en-dh"}, "EN 13906-1 Goodman chart"),
        (
            {"method": "en13906", "material": "stainless-302"},
            "Handbook life table, within the chart for 1.4310",
        ),
    ],
)
def test_the_criterion_is_the_one_that_the_analysis_used(changes, criterion):
    assert criterion in texts(svg("compression", "chart?kind=goodman", COMPRESSION | changes | {"cycles": 1e7}))


def test_the_leg_bends_of_unlike_sections_have_a_panel_each():
    double = {"sections": 2, "second_section": {"body_coils": 4}, "leg_bend_radius": 3, "cycles": 1e5}
    said = texts(svg("torsion", "chart?kind=goodman", TORSION | double))
    assert (
        said.count("Leg bend"),
        sum("factor" in each.lower() and "≥" not in each and "Least" not in each for each in said),
    ) == (2, 4)


def test_an_extension_spring_has_a_panel_for_each_place():
    root = svg("extension", "chart?kind=goodman", EXTENSION | {"cycles": 1e5})
    assert {"Body", "Hook bending", "Hook torsion"} <= set(texts(root))


@settings(max_examples=20)
@given(springs())
@example(("compression", HOT))
@example(("compression", HOT | {"method": "en13906", "cycles": 1e7, "points": [{"deflection": 23}]}))
def test_a_cycle_plots_inside_the_limit_exactly_when_it_passes(drawn):
    family, body = drawn[0], {"cycles": 2e5} | drawn[1]
    items, places = fatigue_chart(spec_of(family, body)).items, analyze(family, body)["results"]["fatigue"]["places"]
    cycles = [shapely.Point(each.centre.real, each.centre.imag) for each in items if isinstance(each, Arc)]
    for zone, least in (("marginal", 1), ("safe", 1.1)):
        areas = [each.area for each in items if isinstance(each, Shape) and each.style.fill == ZONE_FILLS[zone]]
        inside = [any(area.distance(cycle) < 1e-6 for area in areas) for cycle in cycles]
        assert inside == [place["safety_factor"] is None or place["safety_factor"] >= least for place in places]


def test_without_cycles_the_default_is_labelled():
    assert "1 000 000 cycles (assumed: give cycles)" in words(svg("compression", "chart?kind=goodman", COMPRESSION))
    assert "assumed" not in words(svg("compression", "chart?kind=goodman", COMPRESSION | {"cycles": 1e6}))


def test_without_points_there_is_no_cycle_to_plot():
    assert faults(post("compression", "chart?kind=goodman", COMPRESSION | {"points": []})) == {("/points", "missing")}


@pytest.mark.parametrize("size", [(), (236, 144, False)])
@pytest.mark.parametrize("share", [0.05, 0.88, 0.95, 1])
def test_the_greatest_wind_up_is_named_clear_of_the_marginal_band(share, size):
    body = TORSION | {"max_angle": share * analyze("torsion", TORSION)["results"]["max_safe_angle"]}
    picture = load_chart(resolve(spec_of("torsion", body)), *size)
    band = next(each for each in picture.items if isinstance(each, Shape) and each.style.fill == ZONE_FILLS["marginal"])
    (label,) = (each for each in picture.items if getattr(each, "words", "").startswith("Greatest"))
    assert not label.footprint().intersects(band.area)
    assert struck_through(picture) == []
    assert_legible(picture)


def test_a_hot_springs_charts_say_which_figures_are_hot():
    assert "Force at 250 °C (N)" in texts(svg("compression", "chart", HOT))
    assert {"Hot", "Cold"} <= {text.partition(":")[0] for text in texts(svg("compression", "chart?kind=goodman", HOT))}
