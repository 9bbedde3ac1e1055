"""A route, declared once for both Flask and the OpenAPI document."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from flask import Response

from coilwright.core.answers import JSON, to_json
from coilwright.core.operation import Progress, Workload
from coilwright.core.schemas.base import RequestSchema


class Work(NamedTuple):
    """What is left to do for an answer, once its turn in a queue comes."""

    workload: Workload
    do: Callable[[], Response]


class ListWork(NamedTuple):
    """The same for a list. The server takes in its `body` first, and can stop it through its progress."""

    body: Iterable[bytes]
    do: Callable[[bytes, Progress], Response]


@dataclass(frozen=True, kw_only=True)
class Route:
    """`answers` maps each media type to a record type, or to a JSON schema where there is no record.

    `body` and `example` are the JSON request's. `other_bodies` maps each further media type to its schema.
    The view of a route that `is_queued` may return `Work` or `ListWork`, which the server admits or refuses.
    """

    method: Literal["GET", "POST"]
    path: str
    name: str
    tag: str
    summary: str
    description: str
    view: Callable[..., Response | Work | ListWork]
    answers: Mapping[str, Any]
    body: RequestSchema | None = None
    example: Any = None
    other_bodies: Mapping[str, Any] = field(default_factory=dict)
    query: RequestSchema | None = None
    path_parameters: Mapping[str, tuple[str, str]] = field(default_factory=dict)  # Description, example.
    is_queued: bool = False

    @property
    def rule(self) -> str:
        return self.path.replace("{", "<").replace("}", ">")


def json_response(data: Any, status: int = 200, media_type: str = JSON) -> Response:
    return Response(to_json(data), status, content_type=media_type)
