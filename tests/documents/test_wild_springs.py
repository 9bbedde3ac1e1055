"""Whatever can be analysed can be drawn."""

import re

import pytest
from hypothesis import given, settings

from coilwright.families.helical.documents.charts.load import load_chart
from coilwright.families.helical.documents.drawing.views import drawing
from coilwright.families.helical.model.families import resolve
from tests.documents.reading import assert_legible, dxf, measurements, page, spec_of, struck_through
from tests.properties.strategies import extreme_requests, springs
from tests.support import analyze, post


@settings(max_examples=35)
@given(extreme_requests())
def test_every_picture_of_an_extreme_spring_is_finite_and_small(drawn):
    family, body = drawn
    status = post(family, "analyze", body).status_code
    for route in ("drawing", "chart", *["chart?kind=goodman"] * bool(body["points"])):
        response = post(family, route, body)
        assert response.status_code == status
        assert len(response.data) < 300_000
        assert status == 422 or not re.search(r"(?<![a-z])(nan|inf)(?![a-z])", response.text)


@settings(max_examples=6)
@given(springs() | extreme_requests())
def test_any_spring_has_a_sheet_and_measures_true_in_cad(drawn):
    family, body = drawn
    if post(family, "tolerances", body).status_code == 200:
        assert "Status" in page(family, body).extract_text()
        measured = {label.split()[-1]: size for label, size in measurements(dxf(family, body)).items()}
        assert measured["OD"] == pytest.approx(analyze(family, body)["results"]["outer_diameter"], rel=1e-6)


@settings(max_examples=18)
@given(springs(service=False))
def test_no_text_overlaps(drawn):
    spring = resolve(spec_of(*drawn))
    picture = drawing(spring)
    assert_legible(picture)
    assert struck_through(picture) == []
    assert_legible(load_chart(spring))
