"""A real server with slow clients, many batches, and a signal to stop."""

import json
import re
import select
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path

import pytest

from tests.serving.wire import (
    ANALYZE,
    BATCH,
    PATIENCE,
    SPRING,
    detail,
    eventually,
    exchange,
    head,
    reply,
    sent,
    whole,
    worker_ids,
)
from tests.support import started_server

HEALTH = head("/healthz", method="GET")
ESTABLISHED = "01"


def batch(springs):
    return whole(BATCH, b'{"items": [%b]}' % b",".join([SPRING] * springs))


def is_refused(url):
    try:
        with sent(url, b""):
            return False
    except ConnectionError:
        return True


def peak_megabytes(server):
    status = Path(f"/proc/{worker_ids(server)[0]}/status").read_text()
    return int(re.search(r"VmHWM:\s+(\d+)", status)[1]) / 1024


@pytest.fixture(scope="module")
def impatient():
    with started_server(env={"COILWRIGHT_CLIENT_TIMEOUT_SECONDS": "1"}) as server:
        yield server


def test_clients_that_stall_while_sending_are_dropped(impatient):
    with sent(impatient.url, HEALTH[:-5]) as in_head, sent(impatient.url, whole(ANALYZE, SPRING)[:-5]) as in_body:
        assert "stopped coming" in detail(reply(in_body), 408)
        assert (in_head.recv(1), in_body.recv(1)) == (b"", b"")
    assert "Traceback" not in impatient.log.read_text()


def test_a_client_that_never_reads_is_dropped(impatient):
    with sent(impatient.url, head("/docs/swagger-ui-bundle.js", method="GET") * 50) as connection:
        port = f":{connection.getsockname()[1]:04X}"

        def is_open_at_the_server():
            sockets = map(str.split, Path("/proc/net/tcp").read_text().splitlines())
            return any(remote.endswith(port) and state == ESTABLISHED for _, _, remote, state, *_ in sockets)

        eventually(lambda: not is_open_at_the_server())


def test_a_client_that_does_not_hang_up_holds_up_no_one(server_url):
    with ExitStack() as connections:
        # Waiting 2 s for each of these would pass the test's patience.
        closing = head("/healthz", "Connection: close", method="GET")
        waiting = [connections.enter_context(sent(server_url, closing)) for _ in range(3 * PATIENCE)]
        assert exchange(server_url, HEALTH).status == 200
        assert {reply(connection).status for connection in waiting} == {200}


def test_the_head_of_an_answer_never_comes_alone(server_url):
    with sent(server_url, b"") as connection:
        for _ in range(200):
            connection.sendall(HEALTH)
            assert connection.recv(65536).endswith(b"}\n")


def test_batches_leave_threads_for_health_and_the_excess_is_told_to_retry():
    upload = batch(2)
    with started_server(env={"COILWRIGHT_THREADS": "2"}) as server, ExitStack() as connections:
        uploads = [connections.enter_context(sent(server.url, upload[:-1])) for _ in range(17)]
        (excess,), _, _ = select.select(uploads, [], [], PATIENCE)
        refusal = reply(excess)
        assert "limit of 16 short lists" in detail(refusal, 503)
        assert int(refusal.headers["Retry-After"]) > 0
        assert exchange(server.url, HEALTH).status == 200
        assert exchange(server.url, whole(ANALYZE, SPRING)).status == 200
        # Last first: the uploads that are still open hold up no other.
        for connection in reversed([each for each in uploads if each is not excess]):
            connection.sendall(upload[-1:])
            assert json.loads(reply(connection).data)["summary"]["ok"] == 2
        assert exchange(server.url, upload).status == 200


def test_large_batches_at_once_take_little_more_memory_than_one():
    # Short strings take some twenty times their size to hold, and the springs keep them held for a while.
    ballast = b'{"notes": [%b]}' % b",".join([b'"ab"'] * 600_000)
    data = whole(BATCH, b'{"items": [%b]}' % b",".join([ballast, *[SPRING] * 500]))
    with started_server() as server, ThreadPoolExecutor(5) as pool:
        idle = peak_megabytes(server)
        assert exchange(server.url, data).status == 200
        for_one = peak_megabytes(server) - idle
        answers = [pool.submit(exchange, server.url, data) for _ in range(5)]
        assert exchange(server.url, HEALTH).status == 200
        assert not all(answer.done() for answer in answers)
        assert [answer.result().status for answer in answers] == [200] * 5
        assert peak_megabytes(server) - idle < 2.5 * for_one


def test_sigterm_finishes_the_requests_in_flight_and_refuses_new_ones(tmp_path):
    upload = batch(500)
    with started_server(env={"TMPDIR": str(tmp_path)}) as server, sent(server.url, upload[:-1]) as connection:
        exchange(server.url, HEALTH)  # Connections are accepted in order, so the batch is in flight now.
        server.process.terminate()
        eventually(lambda: is_refused(server.url))
        connection.sendall(upload[-1:])
        assert json.loads(reply(connection).data)["summary"]["ok"] == 500
        connection.shutdown(socket.SHUT_WR)
        assert server.process.wait(PATIENCE) == 0
    assert list(tmp_path.iterdir()) == []


def test_sigterm_waits_no_longer_than_the_setting():
    settings = {"COILWRIGHT_SHUTDOWN_SECONDS": "1", "COILWRIGHT_CLIENT_TIMEOUT_SECONDS": "3600"}
    with started_server(env=settings) as server, sent(server.url, batch(1)[:-1]):
        exchange(server.url, HEALTH)
        server.process.terminate()
        assert server.process.wait(PATIENCE / 2) == 0
