"""A solid as binary STL, and as GLB (binary glTF 2.0)."""

import struct

import numpy as np
import orjson

from coilwright.core.units import LENGTH, System
from coilwright.documents.solid.mesh import Mesh
from coilwright.version import __version__

_STL_HEADER = 80
_STL_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
_METRES = 1e-3
_Z_UP_TO_Y_UP = np.array([[1, 0, 0], [0, 0, -1], [0, 1, 0]])
# glTF's codes for its number types and its kinds of buffer.
_FLOAT, _UNSIGNED, _VERTICES, _INDICES = 5126, 5125, 34962, 34963
_STEEL = {"baseColorFactor": [0.62, 0.65, 0.69, 1], "metallicFactor": 0.6, "roughnessFactor": 0.4}


def to_stl(mesh: Mesh, name: str, description: str, system: System) -> bytes:
    """STL has no units, so its header names them. A header that began with "solid" would be taken for text."""
    corners = mesh.vertices[mesh.triangles] * LENGTH.from_metric(1.0, system)
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facets = np.zeros(len(corners), _STL_FACET)
    facets["normal"], facets["corners"] = normals / np.linalg.norm(normals, axis=1, keepdims=True), corners + 0.0
    words = f"Units: {LENGTH.unit(system)}. {name}. {description}"
    header = words.encode()[:_STL_HEADER].decode(errors="ignore").encode().ljust(_STL_HEADER)
    return header + struct.pack("<I", len(facets)) + facets.tobytes()


def to_glb(mesh: Mesh, name: str, description: str, system: System) -> bytes:
    """glTF is always in metres, whatever the `system`, and its y axis points up."""
    vertices = (mesh.vertices @ _Z_UP_TO_Y_UP * _METRES).astype("<f4")
    arrays = (vertices, (mesh.normals @ _Z_UP_TO_Y_UP).astype("<f4"), mesh.triangles.astype("<u4"))
    offsets = np.cumsum([0, *(array.nbytes for array in arrays)]).tolist()
    vectors = {"componentType": _FLOAT, "type": "VEC3", "count": len(vertices)}
    primitive = {"attributes": {"POSITION": 0, "NORMAL": 1}, "indices": 2, "material": 0}
    scene = {
        "asset": {"version": "2.0", "generator": f"Coilwright {__version__}"},
        "scene": 0,
        "scenes": [{"nodes": [0]}],
        "nodes": [{"mesh": 0, "name": name, "extras": {"description": description}}],
        "meshes": [{"name": name, "primitives": [primitive]}],
        "materials": [{"name": "Wire", "pbrMetallicRoughness": _STEEL}],
        "accessors": [
            {"bufferView": 0, **vectors, "min": vertices.min(0).tolist(), "max": vertices.max(0).tolist()},
            {"bufferView": 1, **vectors},
            {"bufferView": 2, "componentType": _UNSIGNED, "type": "SCALAR", "count": mesh.triangles.size},
        ],
        "bufferViews": [
            {"buffer": 0, "byteOffset": offset, "byteLength": array.nbytes, "target": target}
            for array, offset, target in zip(arrays, offsets, (_VERTICES, _VERTICES, _INDICES), strict=False)
        ],
        "buffers": [{"byteLength": offsets[-1]}],
    }
    text = orjson.dumps(scene)
    chunks = ((b"JSON", text + b" " * (-len(text) % 4)), (b"BIN\0", b"".join(array.tobytes() for array in arrays)))
    body = b"".join(struct.pack("<I", len(content)) + kind + content for kind, content in chunks)
    return b"glTF" + struct.pack("<II", 2, 12 + len(body)) + body
