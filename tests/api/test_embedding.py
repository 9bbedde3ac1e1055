"""Someone who embeds the application can add Flask's hooks to it."""

import io

import pytest
from flask import request, session

from coilwright.api import create_app
from coilwright.settings import Settings
from tests.samples import COMPRESSION

TABLE = b"material,d,D,n\n302,1,10,8\n"


@pytest.mark.parametrize(
    "read", [lambda: request.get_data(), lambda: request.get_json(silent=True), lambda: request.files]
)
def test_a_hook_may_read_the_body_first(read):
    app = create_app(Settings())

    @app.before_request
    def read_body():
        read()

    client = app.test_client()
    assert client.post("/v1/compression/analyze", json=COMPRESSION).json["family"] == "compression"
    for sent in (
        {"json": {"items": [COMPRESSION]}},
        {"data": TABLE, "content_type": "text/csv"},
        {"data": {"file": (io.BytesIO(TABLE), "parts.csv")}},
    ):
        with client.post("/v1/compression/batch", **sent) as answer:
            assert (answer.json["summary"]["total"], answer.json["summary"]["invalid"]) == (1, 0)


def test_sessions_and_closing_callbacks_work():
    app, closed = create_app(Settings()), []
    app.secret_key = "for this test only"

    @app.before_request
    def count_visit():
        session["visits"] = session.get("visits", 0) + 1

    @app.after_request
    def note_closing(response):
        visits = session["visits"]
        response.call_on_close(lambda: closed.append(visits))
        return response

    client = app.test_client()
    for _ in range(2):
        client.post("/v1/compression/analyze", json=COMPRESSION).close()
    assert closed == [1, 2]
