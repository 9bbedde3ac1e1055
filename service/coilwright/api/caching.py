"""ETags for answers that change only with a new release."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from flask import Response, request


def declare_etag(operation: dict[str, Any]) -> None:
    """Say in an OpenAPI operation what `with_etag` does."""
    text = {"type": "string"}
    operation.setdefault("parameters", []).append(
        {"in": "header", "name": "If-None-Match", "description": "The ETag of the copy that you hold.", "schema": text}
    )
    headers = {"ETag": {"description": "Changes when the answer does.", "schema": text}}
    operation["responses"]["200"]["headers"] = headers
    operation["responses"]["304"] = {"description": "The copy that you hold is current.", "headers": headers}


def with_etag(view: Callable[..., Response]) -> Callable[..., Response]:
    """The tag is a hash of the body, so every replica of one release gives the same one."""

    @wraps(view)
    def conditional(**arguments: Any) -> Response:
        response = view(**arguments)
        response.add_etag()
        response.cache_control.no_cache = True
        if request.if_none_match.contains_weak(response.get_etag()[0] or ""):
            response.status_code = 304
        return response

    return conditional
