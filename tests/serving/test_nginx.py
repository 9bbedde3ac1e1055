import gzip
import json
import os
import select
import signal
import socket
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest

from tests.samples import COMPRESSION
from tests.serving.front import running_nginx
from tests.serving.wire import (
    ANALYZE,
    BATCH,
    PATIENCE,
    SPRING,
    detail,
    eventually,
    exchange,
    head,
    log_lines,
    logged,
    reply,
    sent,
    whole,
)
from tests.support import analyze, require_tool, started_server

HEALTH = head("/healthz", method="GET")
SECRET = "opensesame"


@pytest.fixture(scope="module")
def replicas():
    require_tool("nginx")
    few_threads = {"COILWRIGHT_THREADS": "4", "COILWRIGHT_CLIENT_TIMEOUT_SECONDS": "3600"}
    with started_server(env=few_threads) as first, started_server(env=few_threads) as second:
        yield first, second


@pytest.fixture
def front(replicas):
    """A new nginx each time, so that no test uses up another's rate."""
    with running_nginx(*(replica.url for replica in replicas)) as nginx:
        yield nginx


def test_requests_are_shared_out_under_one_id(front, replicas):
    offered = ["X-Request-ID: order-17", "X-Request-ID: not sane", "Accept: */*", "Accept: */*"]
    used = set()
    for header in offered:
        response = exchange(front.url, head(ANALYZE, header, f"Content-Length: {len(SPRING)}") + SPRING)
        assert json.loads(response.data) == analyze("compression", COMPRESSION)
        (request_id,) = response.headers.get_all("X-Request-ID")
        assert (request_id in header) == ("order-17" in header)
        address = logged(front.log, request_id)["replica"]
        (replica,) = (each for each in replicas if each.url.endswith(address))
        assert logged(replica.log, request_id)["status"] == 200
        used.add(address)
    assert len(used) == 2


def test_answers_are_compressed_and_their_tags_still_hold(front):
    plain = exchange(front.url, head("/v1/materials", method="GET"))
    packed = exchange(front.url, head("/v1/materials", "Accept-Encoding: gzip", method="GET"))
    assert gzip.decompress(packed.data) == plain.data
    assert "Accept-Encoding" in packed.headers["Vary"]
    for _ in range(2):
        held = head("/v1/materials", f"If-None-Match: {packed.headers['ETag']}", method="GET")
        assert exchange(front.url, held).status == 304


def test_slow_clients_hold_no_thread(front):
    """Twelve of each kind, against eight threads that would wait for an hour."""
    upload, download = whole(ANALYZE, SPRING), head("/docs/swagger-ui-bundle.js", method="GET") * 8
    with ExitStack() as connections:
        uploads = [connections.enter_context(sent(front.url, upload[:-1])) for _ in range(12)]
        for _ in range(12):
            connections.enter_context(sent(front.url, download))
        assert [exchange(front.url, HEALTH).status for _ in range(10)] == [200] * 10
        for connection in uploads:
            connection.sendall(upload[-1:])
            assert reply(connection).status == 200


def test_a_batch_may_fill_its_limit(front):
    body = (b'{"items": [%b]}' % SPRING).ljust(16 * 1024 * 1024)
    assert json.loads(exchange(front.url, whole(BATCH, body)).data)["summary"]["ok"] == 1


@pytest.mark.parametrize(("path", "burst", "at_once"), [("/v1/compression/design", 40, 20), ("/healthz", 400, 480)])
def test_the_rate_is_limited(front, path, burst, at_once):
    """Slow replicas may answer under 200 requests a second, so that limit is passed without waiting for answers."""
    with ExitStack() as connections:
        flood = [connections.enter_context(sent(front.url, b"")) for _ in range(at_once)]
        responses = []
        while len(responses) < 20 * burst and (not responses or responses[-1].status != 429):
            for connection in flood:
                connection.sendall(head(path, method="GET"))
            responses += map(reply, flood)
    refused = [response for response in responses if response.status == 429]
    assert len(responses) - len(refused) >= burst
    assert "a second" in detail(refused[0], 429)
    assert refused[0].headers["Retry-After"] == "1"


def test_one_client_has_at_most_24_heavy_requests_at_once(front):
    with ExitStack() as connections:
        for _ in range(24):
            connection = connections.enter_context(
                sent(front.url, head(BATCH, "Content-Length: 9", "Expect: 100-continue"))
            )
            assert b" 100 " in connection.recv(100)
        assert "24 at once" in detail(exchange(front.url, whole(BATCH, b"{}")), 429)
        assert exchange(front.url, whole(ANALYZE, SPRING)).status == 200


@pytest.mark.parametrize(
    ("data", "status", "words"),
    [
        (head(ANALYZE, "Content-Length: 262145"), 413, "256 KiB"),
        (head(BATCH, "Content-Length: 50331649"), 413, "16 MiB"),
        (head(ANALYZE, "Transfer-Encoding: chunked") + b"40001\r\n ", 413, "256 KiB"),
        (head("/" + "a" * 9000), 414, "8 KiB"),
        (head("/", "Long: " + "a" * 9000), 431, "8 KiB"),
        (head("/", "Content-Length: many"), 400, "not valid HTTP"),
        (head("/", "Transfer-Encoding: magic"), 400, "not valid HTTP"),
        (head("/%00"), 400, "not valid HTTP"),
        (head("/", method="TRACE"), 405, "method"),
        (head("/problem/400", method="GET"), 404, "no such route"),
    ],
    ids=["body", "batch", "chunked", "line", "header", "length", "coding", "path", "method", "error-page"],
)
def test_its_own_errors_are_problems(front, data, status, words):
    response = exchange(front.url, data)
    assert words in detail(response, status)
    assert logged(front.log, response.headers["X-Request-ID"])["status"] == status


def test_the_log_is_json_and_holds_no_key_or_query(front):
    secrets = f"X-API-Key: {SECRET}", f"Referer: http://localhost/?{SECRET}"
    too_long = exchange(front.url, head(f"{ANALYZE}?key={SECRET}", *secrets, "Content-Length: 999999"))
    exchange(front.url, whole(f"{BATCH}?notes={SECRET}", b" " * 300_000))
    exchange(front.url, head("/", f"X-API-Key {SECRET}"))
    exchange(front.url, head('/"\\\xff%0a%ff', 'X-Request-ID: "\xff'))
    with sent(front.url, b"GET /healthz\r\n") as oldest_http:
        oldest_http.recv(1)
    eventually(lambda: len(log_lines(front.log)) == 5)
    line = logged(front.log, too_long.headers["X-Request-ID"])
    assert (line["method"], line["path"]) == ("POST", ANALYZE)
    assert SECRET not in front.log.read_text()


def test_no_request_fails_when_a_replica_is_killed_under_load(replicas):
    clients, expected, is_over = 8, analyze("compression", COMPRESSION), threading.Event()

    def outcomes():
        return {line["replica_status"] for line in log_lines(front.log)}

    def call(_):
        with sent(front.url, b"") as connection:
            while not is_over.is_set():
                connection.sendall(whole(ANALYZE, SPRING))
                assert json.loads(reply(connection).data) == expected
                time.sleep(clients / 190)  # Under the rate limit, however fast the machine is.

    with started_server() as doomed, running_nginx(replicas[0].url, doomed.url) as front:
        with ThreadPoolExecutor(clients) as pool, ExitStack() as ending:
            ending.callback(is_over.set)
            calls = pool.map(call, range(clients))
            eventually(lambda: len(log_lines(doomed.log)) > 30)
            # Paused first, so that it is sure to die with requests under way.
            os.killpg(doomed.process.pid, signal.SIGSTOP)
            time.sleep(0.2)
            os.killpg(doomed.process.pid, signal.SIGKILL)
            eventually(lambda: "502, 200" in outcomes())
            served = len(log_lines(front.log))
            eventually(lambda: len(log_lines(front.log)) > served + 5 * clients)
        list(calls)
        assert outcomes() == {"200", "502, 200"}


def test_a_slow_request_is_not_sent_to_a_second_replica():
    with ExitStack() as stack:
        listeners = [stack.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in range(2)]
        front = stack.enter_context(running_nginx(*(f"http://127.0.0.1:{each.getsockname()[1]}" for each in listeners)))
        caller = stack.enter_context(sent(front.url, whole(BATCH, b"{}")))
        (first,), _, _ = select.select(listeners, [], [], PATIENCE)
        with first.accept()[0]:
            time.sleep(2.2)
        assert reply(caller).status == 503
        assert select.select(listeners, [], [], 0)[0] == []


def test_with_no_replica_left_the_answer_is_a_problem():
    with socket.socket() as not_listening:
        not_listening.bind(("127.0.0.1", 0))
        with running_nginx(f"http://127.0.0.1:{not_listening.getsockname()[1]}") as front:
            response = exchange(front.url, whole(f"{ANALYZE}?key={SECRET}", SPRING))
            assert SECRET not in front.log.read_text()
    assert "No replica" in detail(response, 503)
    assert response.headers["Retry-After"] == "1"
