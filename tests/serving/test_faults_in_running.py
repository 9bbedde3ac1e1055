"""The service under a path prefix, at shutdown, and with folders that fail it."""

import errno
import os
import shutil
import signal
import tempfile
from types import SimpleNamespace

import pytest
import requests

from coilwright.serving import metrics
from coilwright.serving.app import create_app
from coilwright.settings import Settings
from tests.samples import COMPRESSION
from tests.serving.wire import ANALYZE, BATCH, eventually, head, logged, sent, worker_ids
from tests.support import app_client, started_server


def test_it_runs_under_a_prefix_whether_or_not_the_proxy_strips_it():
    with started_server(env={"SCRIPT_NAME": "/springs"}) as server:
        for path in ("/healthz", "/springs/healthz", "/springs/assets/scripts/main.js"):
            assert requests.get(server.url + path).status_code == 200
        assert requests.get(f"{server.url}/springs?a=1").url == f"{server.url}/springs/?a=1"
        assert requests.get(f"{server.url}/springs/openapi.json").json()["servers"][0]["url"] == "/springs"


def test_a_request_that_the_shutdown_deadline_cuts_off_is_logged():
    unfinished = head(BATCH, "X-Request-ID: late", "Content-Length: 10") + b"{"
    with started_server(env={"COILWRIGHT_SHUTDOWN_SECONDS": "1"}) as server, sent(server.url, unfinished):
        requests.get(f"{server.url}/healthz")
        server.process.send_signal(signal.SIGTERM)
        line = logged(server.log, "late")
    assert (line["status"], line["bytes"], line["route"]) == (503, None, BATCH)


def test_a_new_worker_answers_although_the_metrics_folder_was_removed(tmp_path):
    (folder := tmp_path / "metrics").mkdir()
    with started_server(env={"PROMETHEUS_MULTIPROC_DIR": str(folder)}) as server:
        requests.get(f"{server.url}/healthz")
        shutil.rmtree(folder)
        (old,) = worker_ids(server)
        os.kill(old, signal.SIGKILL)
        eventually(lambda: set(worker_ids(server)) - {old})
        assert requests.get(f"{server.url}/healthz").status_code == 200
        assert 'route="/healthz"' in requests.get(f"{server.url}/metrics").text


def test_no_series_is_started_in_a_full_metrics_folder(monkeypatch, tmp_path, caplog):
    monkeypatch.setenv("PROMETHEUS_MULTIPROC_DIR", str(tmp_path))
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=0))
    metrics.count_request("GET", "/only-in-this-test", "200", 0.1)
    monkeypatch.undo()
    assert "No space left" in caplog.text
    assert "only-in-this-test" not in app_client().get("/metrics").text


@pytest.mark.parametrize(("size", "form"), [(100_000, "json"), (0, "xlsx")])
def test_a_full_temporary_folder_is_named(size, form, monkeypatch):
    def full(*_, **__):
        raise OSError(errno.ENOSPC, "No space left on device")

    for name in ("TemporaryFile", "mkstemp"):
        monkeypatch.setattr(tempfile, name, full)
    answer = app_client().post(f"{BATCH}?format={form}", data="material,d,D,n\n302,1,10,8\n" + "\n" * size)
    assert (answer.status_code, "temporary folder: No space left" in answer.json["detail"]) == (503, True)


def test_json_may_come_as_plain_bytes_and_an_empty_body_is_called_empty():
    assert app_client().post(ANALYZE, json=COMPRESSION, content_type="application/octet-stream").status_code == 200
    for media_type in ("text/plain", "application/octet-stream", None):
        answer = app_client().post(ANALYZE, content_type=media_type)
        assert (answer.status_code, "empty" in answer.json["detail"]) == (400, True)


@pytest.mark.parametrize(
    ("listed", "origin"), [("https://a.example:443", "https://a.example"), ("http://a.example:80", "http://a.example")]
)
def test_an_origin_may_be_listed_with_its_default_port(listed, origin):
    client = create_app(Settings.from_environment({"COILWRIGHT_CORS_ORIGINS": listed})).test_client()
    assert client.get("/healthz", headers={"Origin": origin}).headers["Access-Control-Allow-Origin"] == origin


def test_a_drawing_is_made_although_the_home_folder_cannot_be_read():
    folder = "/" + "x" * 300  # Even root cannot look up so long a name.
    with started_server(env={"XDG_CACHE_HOME": folder, "XDG_CONFIG_HOME": folder}) as server:
        answer = requests.post(f"{server.url}/v1/compression/drawing?format=dxf", json=COMPRESSION)
    assert (answer.status_code, "ENTITIES" in answer.text) == (200, True)
