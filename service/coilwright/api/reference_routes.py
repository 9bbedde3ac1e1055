"""The GET routes for reference data."""

from collections.abc import Callable

from flask import Response

from coilwright.api.bodies import read_query
from coilwright.api.caching import with_etag
from coilwright.api.route import Route, json_response
from coilwright.core.answers import JSON, Data
from coilwright.reference_data import operations as reference
from coilwright.reference_data.profile import CompanyProfile, profile


def _view(operation: Callable[..., Data]) -> Callable[..., Response]:
    return with_etag(lambda **in_path: json_response(operation(**in_path, options=read_query())))


ROUTES = [
    Route(
        method="GET",
        path="/v1/materials",
        name="list_materials",
        tag="reference",
        summary="List or choose materials",
        description="With `environment` or `temperature`, only the suitable materials: best first, with reasons.",
        view=_view(reference.materials),
        query=reference.MATERIALS_OPTIONS,
        answers={JSON: reference.MaterialList},
    ),
    Route(
        method="GET",
        path="/v1/materials/{id}",
        name="get_material",
        tag="reference",
        summary="Get one material",
        description="Its properties and sources, and its strength at a size.",
        view=_view(reference.material),
        path_parameters={"id": ("An id or alias, in any case.", "music-wire")},
        query=reference.MATERIAL_OPTIONS,
        answers={JSON: reference.MaterialDetail},
    ),
    Route(
        method="GET",
        path="/v1/wire-sizes",
        name="list_wire_sizes",
        tag="reference",
        summary="List stock wire sizes",
        description="The diameters in which wire is stocked, in metric and in US lists.",
        view=_view(reference.wire_sizes),
        query=reference.WIRE_SIZES_OPTIONS,
        answers={JSON: reference.WireSizes},
    ),
    Route(
        method="GET",
        path="/v1/profile",
        name="get_profile",
        tag="reference",
        summary="Get the company profile",
        description="The profile that this server applies to every request, without any price. Null if it has none.",
        view=with_etag(lambda: json_response(profile())),
        answers={JSON: CompanyProfile | None},
    ),
    Route(
        method="GET",
        path="/v1/warnings",
        name="list_warnings",
        tag="reference",
        summary="List warning codes",
        description="Every code that an answer's `warnings` can hold.",
        view=with_etag(lambda: json_response(reference.warnings())),
        answers={JSON: reference.WarningCodes},
    ),
]
