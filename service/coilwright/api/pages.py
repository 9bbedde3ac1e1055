"""The calculator at `/` and the API's page at `/docs`. Their links are relative, so both work under a path prefix."""

import hashlib
from functools import partial
from pathlib import Path
from urllib.parse import quote

import flask_swagger_ui
from flask import Flask, Response, request, send_from_directory

from coilwright.settings import Settings

_WEB = Path(__file__).parents[1] / "web"
_SWAGGER_UI = Path(flask_swagger_ui.__file__).with_name("dist")


def install(app: Flask, settings: Settings) -> None:
    app.add_url_rule("/", "calculator", partial(_calculator, settings.frame_origins))
    app.add_url_rule("/assets/<path:name>", "asset", _asset)
    app.add_url_rule("/docs", "docs", _docs)
    app.add_url_rule("/docs/<any('swagger-ui.css', 'swagger-ui-bundle.js'):name>", "docs_asset", _docs_asset)


def _calculator(frame_origins: tuple[str, ...]) -> Response:
    """A browser stores the list of who may frame the page along with it, so the tag changes with that list."""
    if not request.environ.get("PATH_INFO"):  # At the bare prefix, relative links would lead out of it.
        query = request.query_string.decode("latin-1")
        return Response(status=308, headers={"Location": f"{quote(request.script_root)}/{'?' * bool(query)}{query}"})
    contents = (_WEB / "index.html").read_bytes() + " ".join(frame_origins).encode()
    return send_from_directory(_WEB, "index.html", etag=hashlib.sha256(contents).hexdigest()[:32])


def _asset(name: str) -> Response:
    return send_from_directory(_WEB / "assets", name)


def _docs() -> Response:
    page = (_WEB / "docs.html").read_text("utf-8")
    # From /docs/, the root is one level further up.
    return Response(page.replace('="./', '="../') if request.path.endswith("/") else page, mimetype="text/html")


def _docs_asset(name: str) -> Response:
    return send_from_directory(_SWAGGER_UI, name)
