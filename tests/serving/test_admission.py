"""The rule by which heavy work is taken on, with work that lasts until the test ends it."""

import json
import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager

import pytest
from werkzeug.exceptions import ServiceUnavailable

from coilwright.api import spring_routes
from coilwright.api.problems import CallerGoneError
from coilwright.serving import admission
from coilwright.serving.admission import WorkQueue
from coilwright.serving.app import create_app
from coilwright.serving.caller import Caller
from coilwright.settings import Settings
from tests.operations import OPERATIONS
from tests.samples import COMPRESSION
from tests.serving.wire import BATCH, PATIENCE, SPRING, eventually, head, logged, reply, sent
from tests.support import started_server

NEED = {"points": [{"force": 50, "deflection": 20}]}
BY_QUEUE = {
    "short jobs": ("analyze", COMPRESSION | {"include": ["remedies"]}, 0),
    "searches": ("design", NEED, 0),
    "short lists": ("batch", {"items": [COMPRESSION]}, 0),
    "lists": ("batch", {"items": [COMPRESSION]}, 40_000),
}


def call(app, route, body, size=0):
    data = json.dumps(body).ljust(size)
    with app.test_client().post(f"/v1/compression/{route}", data=data, content_type="application/json") as answer:
        return answer.status_code, answer.headers.get("Retry-After"), answer.text


def hold_queue(name, monkeypatch):
    """That queue's work lasts until the returned event is set."""
    release, respond = threading.Event(), spring_routes._response

    def held(answer):
        if threading.current_thread().name.startswith(name):
            assert release.wait(PATIENCE)
        return respond(answer)

    monkeypatch.setattr(spring_routes, "_response", held)
    return release


@pytest.mark.parametrize("name", BY_QUEUE)
def test_a_full_queue_refuses_its_own_kind_and_holds_up_no_other(name, monkeypatch):
    app, release = create_app(Settings(threads=1)), hold_queue(name, monkeypatch)
    route, body, size = BY_QUEUE[name]
    with ThreadPoolExecutor(9) as pool:
        calls = [pool.submit(call, app, route, body, size) for _ in range(9)]
        (refused,) = eventually(lambda: [each for each in calls if each.done()])
        status, wait, text = refused.result()
        assert (status, int(wait) > 0, f"limit of 8 {name} at once" in text) == (503, True, True)
        others = [("analyze", COMPRESSION), *(each for other, each in BY_QUEUE.items() if other != name)]
        assert [call(app, *each)[0] for each in others] == [200] * 4
        if route != "batch":  # A faulty request waits for no turn.
            assert call(app, route, body | {"colour": "red"})[0] == 422
        release.set()
        assert [each.result()[0] for each in calls if each is not refused] == [200] * 8
    assert call(app, route, body, size)[0] == 200


def test_waiting_lists_are_limited_in_bytes(monkeypatch):
    monkeypatch.setattr(admission, "MAX_QUEUED_BYTES", 1 << 20)
    app, release = create_app(Settings()), hold_queue("lists", monkeypatch)
    with ThreadPoolExecutor(2) as pool:
        calls = [pool.submit(call, app, "batch", {"items": [COMPRESSION]}, 600_000) for _ in range(2)]
        refused = eventually(lambda: [each for each in calls if each.done()])[0]
        assert (refused.result()[0], "1 MiB of waiting lists" in refused.result()[2]) == (503, True)
        release.set()
    assert call(app, "batch", {"items": [COMPRESSION]}, 1_000_000)[0] == 200


def test_a_request_that_has_waited_too_long_is_refused():
    queue, begun, release = WorkQueue("searches", 4, most_seconds=0), threading.Event(), threading.Event()
    with ThreadPoolExecutor(1) as pool:
        pool.submit(queue.run, lambda: begun.set() or release.wait(PATIENCE), lambda: False)
        assert begun.wait(PATIENCE)
        with pytest.raises(ServiceUnavailable, match="waited 0 seconds behind other searches"):
            queue.run(pytest.fail, lambda: False)
        release.set()


def test_a_burst_of_ordinary_requests_is_answered_in_full():
    app = create_app(Settings())
    burst = [("design", NEED)] * 100 + [("batch", {"items": [COMPRESSION]}, 6000)] * 50
    with ThreadPoolExecutor(len(burst)) as pool:
        assert {status for status, *_ in pool.map(lambda each: call(app, *each), burst)} == {200}


def test_work_runs_in_order_without_that_of_a_caller_who_has_gone():
    queue, done = WorkQueue("jobs", 4, PATIENCE), []
    begun, release, *waiting = (threading.Event() for _ in range(5))

    def queued(number, has_gone):
        waiter = pool.submit(queue.run, lambda: done.append(number), lambda: waiting[number].set() or has_gone)
        assert waiting[number].wait(PATIENCE)
        return waiter

    with ThreadPoolExecutor(4) as pool:
        pool.submit(queue.run, lambda: begun.set() or release.wait(PATIENCE), lambda: False)
        assert begun.wait(PATIENCE)
        calls = [queued(number, has_gone=number == 1) for number in range(3)]
        assert isinstance(calls[1].exception(PATIENCE), CallerGoneError)
        release.set()
    assert done == [0, 2]


@contextmanager
def connected():
    with socket.create_server(("127.0.0.1", 0)) as listener, ExitStack() as ends:
        client = ends.enter_context(socket.create_connection(listener.getsockname()))
        server = ends.enter_context(listener.accept()[0])
        yield client, server, Caller({"gunicorn.socket": server, "SERVER_PROTOCOL": "HTTP/1.1"})


def test_a_caller_who_has_only_stopped_sending_still_gets_the_answer():
    with connected() as (client, server, caller):
        client.shutdown(socket.SHUT_WR)
        assert server.recv(1) == b""
        assert [caller.has_gone(), caller.has_gone()] == [False, False]
        server.sendall(b"HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\n{}")
        assert reply(client).data == b"{}"


def test_a_server_stops_the_running_and_the_waiting_lists_of_a_caller_who_hangs_up():
    body = b'{"items": [%b]}' % b",".join([SPRING] * 9000).ljust(300_000)

    def request(name):
        return head(f"{BATCH}?operation=tolerances", f"X-Request-ID: {name}", f"Content-Length: {len(body)}") + body

    with started_server() as server:
        with ExitStack() as connections:
            for name in "abcd":
                connections.enter_context(sent(server.url, request(name)))
        statuses = sorted(logged(server.log, name)["status"] for name in "abcd")
    assert statuses == [499] * 4


def test_only_routes_that_always_take_milliseconds_are_outside_the_rule():
    outside = {words[-1] for words, each in OPERATIONS.items() if each.workload is None}
    assert outside == {"size", "tolerances"}
