"""Request ids and the logs of a real server."""

import json
import logging
import re
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

import pytest
from gunicorn.config import Config

from coilwright.api import create_app
from coilwright.serving.event_log import EventLogger
from coilwright.settings import Settings
from tests.serving.wire import ANALYZE, SPRING, exchange, head, log_lines, logged
from tests.support import started_server

SECRET = "opensesame"
KEY = f"X-API-Key: {SECRET}"


@pytest.fixture(scope="module")
def server():
    with started_server("--workers", "2", env={"COILWRIGHT_API_KEYS": SECRET}) as started:
        yield started


def test_a_request_leaves_one_line(server):
    response = exchange(server.url, head("/v1/materials/302?units=us", KEY, "X-Request-ID: order-17", method="GET"))
    assert response.headers["X-Request-ID"] == "order-17"
    line = logged(server.log, "order-17")
    assert datetime.fromisoformat(line.pop("time")).tzinfo
    assert line.pop("duration_ms") > 0
    assert line == {
        "request_id": "order-17",
        "client": "127.0.0.1",
        "caller": None,
        "trace_id": None,
        "method": "GET",
        "path": "/v1/materials/302",
        "route": "/v1/materials/{id}",
        "status": 200,
        "bytes": len(response.data),
    }


@pytest.mark.parametrize("offered", ["", "two words", 'a"b', "<b>", "é", "-a", "a" * 129])
def test_an_id_that_is_not_sane_is_replaced(client, offered):
    ids = {client.get("/healthz", headers={"X-Request-ID": offered}).headers["X-Request-ID"] for _ in range(2)}
    assert len(ids) == 2
    assert all(re.fullmatch("[0-9a-f]{32}", each) for each in ids)


def test_lines_stay_whole_and_short_whatever_is_sent(server):
    paths = ["/%0a%0d%22%5c", "/%ff%fe%00%1b[2J", "/%e2%80%a8", "/" + "%ff" * 2500] * 25
    with ThreadPoolExecutor(8) as pool:
        responses = list(pool.map(lambda path: exchange(server.url, head(path, method="GET")), paths))
    ids = [line.get("request_id") for line in log_lines(server.log)]
    assert [ids.count(response.headers["X-Request-ID"]) for response in responses] == [1] * len(paths)
    assert all(len(line) < 2000 and line.isprintable() for line in server.log.read_text().split("\n"))


@pytest.mark.parametrize(
    "data",
    [
        head(ANALYZE, KEY, f"Content-Length: {len(SPRING)}") + SPRING,
        head(f"/v1/warnings?key={SECRET}", f"Authorization: Bearer {SECRET}x", method="GET"),
        head(f"/v1/warnings?key={SECRET}&notes=a b", method="GET").replace(b" HTTP/1.1", b""),
        head(ANALYZE, f"X-API-Key {SECRET}"),
        head(ANALYZE, KEY, "Content-Length: 10") + SECRET.encode(),
        head(ANALYZE, KEY, "Transfer-Encoding: chunked") + f"{SECRET}\r\n".encode(),
        head(ANALYZE, "Transfer-Encoding: chunked") + f"{SECRET}\r\n".encode(),
    ],
    ids=["right", "wrong", "bad-line", "bad-header", "body", "bad-chunk", "unread-bad-chunk"],
)
def test_keys_and_bodies_stay_out(server, data):
    response = exchange(server.url, data)
    exchange(server.url, head("/healthz", method="GET"))
    log = server.log.read_text()
    assert response.headers["X-Request-ID"] in log
    assert SECRET not in log + response.data.decode()
    assert "wire_diameter" not in log
    assert "Traceback" not in log


def test_a_traceback_is_one_line(capsys, monkeypatch):
    monkeypatch.setattr(logging.getLogger(), "handlers", [])
    EventLogger(Config())
    app = create_app(Settings(access_log=False))
    monkeypatch.setattr(app.logger, "handlers", [])
    app.add_url_rule("/<name>", view_func=lambda name: 1 / 0)
    assert app.test_client().get("/a%0Ab").status_code == 500
    output = capsys.readouterr()
    assert output.out == ""
    (line,) = map(json.loads, output.err.splitlines())
    assert line["level"] == "error"
    assert "ZeroDivisionError" in line["message"]
