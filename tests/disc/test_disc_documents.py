"""Charts, drawings, data sheets and solids of stacks, read back by other programs."""

import math
import random
from io import BytesIO, StringIO
from xml.etree import ElementTree

import ezdxf
import pytest
import trimesh
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.ShapeAnalysis import ShapeAnalysis_ShapeTolerance
from OCP.TopAbs import TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer
from pypdf import PdfReader

from coilwright import InvalidInputError, disc
from coilwright.core.answers import to_json
from tests.documents.solids import Cad

STACK = {"designation": "B 50", "parallel": 2, "series": 3, "points": [{"deflection": 1}, {"deflection": 4.2}]}
MARKUP = "<b>&</b> 弹"


@pytest.mark.parametrize(
    ("request_", "point", "height"),
    [
        ({"designation": "C 8"}, None, 0.45),
        (STACK, None, 16.2),
        (STACK | {"output_units": "us"}, 1, 15.2),
        (STACK, 2, 12),
        ({"designation": "A 160", "parallel": 2, "series": 2}, None, 45.8),
    ],
)
def test_solids_are_valid_and_have_the_stacks_size_and_mass(request_, point, height):
    results = disc.analyze(request_ | {"output_units": "metric"})["results"]
    volume, cad = results["mass"] / 7.85e-3, Cad.of(disc.model(request_, point=point))
    assert BRepCheck_Analyzer(cad.shape).IsValid()
    assert ShapeAnalysis_ShapeTolerance().Tolerance(cad.shape, 1) < 1e-3
    solids, count = TopExp_Explorer(cad.shape, TopAbs_SOLID), 0
    while solids.More():
        count += 1
        solids.Next()
    assert count == results["disc_count"]
    assert cad.volume == pytest.approx(volume, rel=1e-3)
    for form, scale in (("stl", 25.4 if "output_units" in request_ else 1), ("glb", 1000)):
        mesh = trimesh.load(BytesIO(disc.model(request_, format=form, point=point)), form, force="mesh")
        assert mesh.volume * scale**3 == pytest.approx(volume, rel=2e-3)
        assert mesh.extents[2 if form == "stl" else 1] * scale == pytest.approx(height, rel=1e-4)
        assert form == "glb" or mesh.is_watertight


def test_the_drawing_gives_the_sizes_and_is_full_size_as_dxf():
    words = " ".join(ElementTree.fromstring(disc.drawing(STACK | {"reference": MARKUP})).itertext())
    assert all(each in words for each in ("Ø50 0/−0.25", "Ø25.4 +0.21/0", "l0 = 3.4", "L0 = 16.2", MARKUP))
    space = ezdxf.read(StringIO(disc.drawing(STACK, format="dxf").decode())).modelspace()
    measured = sorted(each.get_measurement() for each in space.query("DIMENSION"))
    assert measured == pytest.approx([2, 3.4, 16.2, 25.4, 50], abs=1e-3)


@pytest.mark.parametrize("audience", ["designer", "maker"])
def test_the_sheet_is_one_page_with_the_test_load_and_the_verdict(audience):
    accept = [{"code": "travel_above_limit", "reason": "It has a stop", "by": "Design office"}]
    [page] = PdfReader(BytesIO(disc.datasheet(STACK | {"accept": accept, "notes": MARKUP}, audience=audience))).pages
    text = " ".join(page.extract_text().split())
    assert all(each in text for each in ("4762 N +15/−7.5 %", "Accepted by Design office: It has a stop", "<b>&</b>"))


def test_any_disc_is_answered_or_refused():
    rng, answered = random.Random(3), 0
    for _ in range(25):
        outer = 10 ** rng.uniform(0, 3.3)
        thickness = outer * 10 ** rng.uniform(-2.3, -1)
        request = {
            "outer_diameter": outer,
            "inner_diameter": outer * rng.uniform(0.02, 0.8),
            "thickness": thickness,
            "reduced_thickness": rng.choice([None, thickness * rng.uniform(0.3, 1)]),
            "cone_height": thickness * 10 ** rng.uniform(-2, 0.8),
            "parallel": rng.choice([1, 1, 3, 12]),
            "series": rng.choice([1, 2, 9]),
            "shaft_diameter": rng.choice([None, outer / 3]),
            "cycles": rng.choice([None, 1e6]),
            "temperature": rng.choice([None, 900]),
            "points": [
                {"force": rng.choice([0, 10 ** rng.uniform(-3, 8)])},
                {"deflection": rng.choice([0, thickness])},
            ],
            "include": ["curve", "checks", "working"],
        }
        try:
            answer = disc.analyze(request)
        except InvalidInputError:
            continue
        answered += 1
        assert all(math.isfinite(point["deflection"]) for point in answer["points"])
        files = [disc.chart(request), disc.drawing(request), to_json(disc.tolerances(request))]
        files += [disc.chart(request, kind="goodman")] if answer["results"]["fatigue"] else []
        assert not any(b"nan" in each.replace(b"inan", b"") for each in files)
    assert answered > 12
