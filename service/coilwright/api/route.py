"""A route, declared once for both Flask and the OpenAPI document."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

import orjson
from flask import Response

from coilwright.api.schema import RequestSchema

JSON = "application/json"
CSV = "text/csv"
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
MULTIPART = "multipart/form-data"

# The schemas of bodies and answers that are not JSON.
TEXT = {"type": "string"}
BINARY = {"type": "string", "format": "binary"}


@dataclass(frozen=True, kw_only=True)
class Route:
    """`answers` maps each media type to a record type, or to a JSON schema where there is no record.

    `body` and `example` are the JSON request's. `other_bodies` maps each further media type to its schema.
    """

    method: Literal["GET", "POST"]
    path: str
    name: str
    tag: str
    summary: str
    description: str
    view: Callable[..., Response]
    answers: Mapping[str, Any]
    body: RequestSchema | None = None
    example: Any = None
    other_bodies: Mapping[str, Any] = field(default_factory=dict)
    query: RequestSchema | None = None
    path_parameters: Mapping[str, tuple[str, str]] = field(default_factory=dict)  # Description, example.

    @property
    def rule(self) -> str:
        return self.path.replace("{", "<").replace("}", ">")


def json_response(data: Any, status: int = 200, media_type: str = JSON) -> Response:
    return Response(orjson.dumps(data, option=orjson.OPT_APPEND_NEWLINE), status, content_type=media_type)
