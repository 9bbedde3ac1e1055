"""What the three formats hold besides the shape, and what is refused."""

import json
import re
import struct
from io import BytesIO

import numpy as np
import pytest
import trimesh

from coilwright import compression
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS
from tests.contract.calls import undated
from tests.documents.reading import fetch
from tests.documents.solids import Cad, stl
from tests.interfaces.commands import run
from tests.support import FAMILIES, assert_fits_schema, faults, post

MEDIA = {"step": "model/step", "stl": "model/stl", "glb": "model/gltf-binary"}
COIL = {"material": "302", "wire_diameter": 2, "mean_diameter": 16}
PLAIN = COIL | {"active_coils": 2, "free_length": 25, "points": [{"length": 20}]}
BARREL = {"material": "302", "wire_diameter": 1, "shape": "barrel", "small_mean_diameter": 6, "large_mean_diameter": 18}
INCHES = {"units": "us", "material": "302", "wire_diameter": 0.1, "outer_diameter": 1, "active_coils": 2}
INCHES |= {"free_length": 1.5}


def model(body, form="step"):
    return fetch("compression", f"model?format={form}", body, MEDIA[form])


def scene_of(glb):
    magic, version, size, length, kind = struct.unpack_from("<4sIII4s", glb)
    assert (magic, version, size, length % 4, kind) == (b"glTF", 2, len(glb), 0, b"JSON")
    return json.loads(glb[20 : 20 + length])


@pytest.mark.parametrize("form", MEDIA)
@pytest.mark.parametrize("family", FAMILIES)
def test_a_usual_spring_is_a_download_of_under_two_megabytes(family, form):
    body = FAMILY_SCHEMAS[family].example
    response = post(family, f"model?format={form}&point=2", body)
    assert_fits_schema(response)
    assert response.headers["Content-Disposition"] == f'attachment; filename="{body["reference"]}-model-point-2.{form}"'
    assert 20_000 < len(response.data) < 2_000_000


def test_step_and_stl_are_in_inches_for_us_units():
    content = model(INCHES)
    assert b"CONVERSION_BASED_UNIT('INCH'" in content
    assert Cad.of(content).bounds == pytest.approx(np.array([[-12.7, -12.7, 0], [12.7, 12.7, 38.1]]), abs=0.005)
    assert model(INCHES, "stl").startswith(b"Units: in.")
    assert stl(model(INCHES, "stl")).extents == pytest.approx([1, 1, 1.5], abs=0.002)
    assert stl(model(INCHES | {"output_units": "metric"}, "stl")).extents[2] == pytest.approx(38.1)


def test_glb_is_in_metres_with_y_up_and_normals_that_point_out():
    (mesh,) = trimesh.load_scene(BytesIO(model(INCHES, "glb")), "glb").geometry.values()
    assert mesh.extents == pytest.approx([0.0254, 0.0381, 0.0254], rel=0.002)
    assert mesh.bounds[0][1] == pytest.approx(0, abs=1e-9)
    assert mesh.volume == pytest.approx(stl(model(INCHES, "stl")).volume * 0.0254**3, rel=1e-4)
    agreement = np.einsum("fcx,fx->fc", mesh.vertex_normals[mesh.faces], mesh.face_normals)
    assert agreement.min() > 0.9


def test_a_reference_stays_text():
    body = PLAIN | {"reference": "solid O'Neil');\nENDSEC; /* \\X2\\ Ø🌀 \"" + "é" * 40 + "' , 5'"}
    said = body["reference"].replace("\n", " ")
    content = model(body)
    Cad.of(content).assert_one_valid_solid()
    written = re.search(r"=PRODUCT\('((?:[^']|'')*)'", content.decode("ascii"))[1].replace("''", "'")
    assert re.sub(r"\\X[24]\\(\w+)\\X0\\", lambda code: chr(int(code[1], 16)), written) == said
    assert content.count(b"ENDSEC;") == 2
    assert scene_of(model(body, "glb"))["nodes"][0]["name"] == said
    header = model(body, "stl")[:80].decode().rstrip()
    assert f"Units: mm. {said}".startswith(header)
    assert model(body, "stl")[80:] == model(PLAIN, "stl")[80:]


def test_with_no_free_length_it_is_solid_and_says_so():
    content = model(COIL | {"active_coils": 2}, "stl")
    assert b"Pressed solid: no free length was given" in content[:80]
    assert stl(content).extents[2] == pytest.approx(8)


def test_python_and_the_command_line_give_the_same_file(tmp_path):
    expected = fetch("compression", "model?format=stl&point=1", PLAIN, MEDIA["stl"])
    assert compression.model(PLAIN, format="stl", point=1) == expected
    assert undated(compression.model(PLAIN)) == undated(model(PLAIN))
    path = tmp_path / "spring.stl"
    run("compression", "model", "--point", "1", "--output", path, sent=PLAIN)
    assert path.read_bytes() == expected


@pytest.mark.parametrize(
    ("family", "query", "body", "fault"),
    [
        ("compression", "format=iges", PLAIN, ("/format", "unknown_value")),
        ("compression", "point=0", PLAIN, ("/point", "out_of_range")),
        ("compression", "point=2", PLAIN, ("/point", "out_of_range")),
        ("compression", "point=1.5", PLAIN, ("/point", "wrong_type")),
        ("compression", "point=1", COIL | {"active_coils": 2, "points": [{"force": 5}]}, ("/free_length", "missing")),
        ("compression", "", COIL | {"total_coils": 501}, ("/total_coils", "limit_exceeded")),
        ("compression", "", BARREL | {"active_coils": 59}, ("/active_coils", "limit_exceeded")),
        ("extension", "", COIL | {"body_coils": 10_000}, ("/body_coils", "limit_exceeded")),
        ("torsion", "", COIL | {"body_coils": 251, "sections": 2}, ("/body_coils", "limit_exceeded")),
        # Pressed flat, a barrel's two halves would lie in one another.
        ("compression", "", BARREL | {"active_coils": 6}, ("/free_length", "impossible_geometry")),
        (
            "compression",
            "point=1",
            BARREL | {"active_coils": 6, "ends": "open_ground", "free_length": 30, "points": [{"length": 1}]},
            ("/point", "impossible_geometry"),
        ),
        (
            "torsion",
            "point=1",
            COIL | {"body_coils": 1, "load_direction": "unwinding", "points": [{"angle": 400}]},
            ("/point", "impossible_geometry"),
        ),
        # With less than a turn between them, the legs cross at less than a wire's height.
        (
            "torsion",
            "",
            COIL | {"body_coils": 0.7, "leg_length_1": 40, "leg_length_2": 40},
            ("/ends", "impossible_geometry"),
        ),
        (
            "extension",
            "",
            COIL | {"mean_diameter": 3.5, "body_coils": 5, "ends": "crossover_loop"},
            ("/ends", "impossible_geometry"),
        ),
    ],
)
def test_what_cannot_be_modelled_is_refused(family, query, body, fault):
    assert faults(post(family, f"model?{query}", body)) == {fault}
