"""The rule by which heavy work is taken on, with work that lasts until the test ends it."""

import io
import json
import socket
import threading
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager

import pytest
from werkzeug.exceptions import RequestTimeout, ServiceUnavailable

from coilwright.api import spring_routes
from coilwright.api.route import Work
from coilwright.families.helical.design import designer
from coilwright.families.helical.operations import cost
from coilwright.families.helical.operations.catalogue import OPERATIONS
from coilwright.lists.upload import Upload
from coilwright.serving.admission import Lane
from coilwright.serving.app import create_app
from coilwright.serving.caller import Caller
from coilwright.settings import Settings
from tests.samples import COMPRESSION
from tests.serving.wire import BATCH, PATIENCE, SPRING, eventually, head, logged, reply, sent
from tests.support import app_client, openapi, started_server

NEED = {"points": [{"force": 50, "deflection": 20}]}
SECONDS_PER_CANDIDATE = 0.45e-6  # As measured.
COSTS = {each.words: each.cost for each in OPERATIONS}
BY_LANE = {
    "8 quick jobs": ("analyze", COMPRESSION | {"include": ["remedies"]}, 8),
    "3 searches and models": ("design", NEED, 3),
    "1 batches": ("batch", {"items": [COMPRESSION]}, 1),
}


@pytest.mark.parametrize("limit", BY_LANE)
def test_a_full_lane_refuses_its_own_kind_and_holds_up_no_other(limit, monkeypatch):
    app, release, respond = create_app(Settings(threads=2)), threading.Event(), spring_routes._response
    name = limit.partition(" ")[2]

    def held(answer):
        if threading.current_thread().name.startswith(name):
            assert release.wait(PATIENCE)
        return respond(answer)

    def call(route, body):
        data = json.dumps(body).ljust(300_000 if route == "batch" else 0)
        with app.test_client().post(f"/v1/compression/{route}", data=data, content_type="application/json") as answer:
            return answer.status_code, answer.headers.get("Retry-After"), answer.text

    monkeypatch.setattr(spring_routes, "_response", held)
    route, body, places = BY_LANE[limit]
    with ThreadPoolExecutor(places + 1) as pool:
        calls = [pool.submit(call, route, body) for _ in range(places + 1)]
        (refused,) = eventually(lambda: [each for each in calls if each.done()])
        status, wait, text = refused.result()
        assert (status, int(wait) > 0, f"limit of {limit} at once" in text) == (503, True, True)
        others = [("analyze", COMPRESSION), *(each[:2] for other, each in BY_LANE.items() if other != limit)]
        assert [call(*each)[0] for each in others] == [200] * 3
        release.set()
        assert [each.result()[0] for each in calls if each is not refused] == [200] * places
    assert call(route, body)[0] == 200


def test_a_lane_takes_any_one_request_but_no_more_once_it_has_100_seconds_in_hand():
    lane = Lane("batches", places=12)
    with lane.place(99), lane.place(500), pytest.raises(ServiceUnavailable, match="100 seconds") as refusal:
        lane.run(Work(1, pytest.fail), lambda: False)
    assert refusal.value.retry_after == 30
    assert lane.run(Work(500, lambda: "done"), lambda: False) == "done"


def test_work_runs_in_order_without_that_of_a_caller_who_has_gone():
    lane, done = Lane("jobs", places=4), []
    begun, release, *waiting = (threading.Event() for _ in range(5))

    def queued(number, has_gone):
        call = pool.submit(lane.run, Work(1, lambda: done.append(number)), lambda: waiting[number].set() or has_gone)
        assert waiting[number].wait(PATIENCE)
        return call

    with ThreadPoolExecutor(4) as pool:
        pool.submit(lane.run, Work(1, lambda: begun.set() or release.wait(PATIENCE)), lambda: False)
        assert begun.wait(PATIENCE)
        calls = [queued(number, has_gone=number == 1) for number in range(3)]
        assert isinstance(calls[1].exception(PATIENCE), RequestTimeout)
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


def test_a_server_drops_the_waiting_work_of_a_caller_who_hangs_up():
    body = b'{"items": [%b]}' % b",".join([SPRING] * 600).ljust(300_000)

    def request(name):
        return head(f"{BATCH}?operation=tolerances", f"X-Request-ID: {name}", f"Content-Length: {len(body)}") + body

    with started_server() as server:
        with ExitStack() as connections:
            for name in "abcd":
                connections.enter_context(sent(server.url, request(name)))
        statuses = sorted(logged(server.log, name)["status"] for name in "abcd")
    assert statuses == [200, 408, 408, 408]


def test_only_routes_that_always_take_milliseconds_are_outside_the_rule():
    posts = {path: each["post"] for path, each in openapi()["paths"].items() if "post" in each}
    outside = {path.rpartition("/")[2] for path, each in posts.items() if "503" not in each["responses"]}
    assert outside == {"size", "tolerances", "quote"}


def test_a_model_costs_more_with_each_coil():
    spring = {"material": "302", "wire_diameter": 1, "mean_diameter": 10}
    for family, coils in (("compression", "active_coils"), ("extension", "body_coils"), ("torsion", "body_coils")):
        few, many = (COSTS[family, "model"](spring | {coils: count}, {}) for count in (10, 400))
        assert 0 < few < cost.SEARCH < cost.of_unseen_list(0) < many
        too_many = spring | {coils: 501}
        assert COSTS[family, "model"](too_many, {}) == 0
        assert "500 coils" in app_client().post(f"/v1/{family}/model", json=too_many).json["detail"]


@pytest.mark.parametrize(
    "operation",
    [each for each in OPERATIONS if each.cost and not each.takes_list],
    ids=lambda each: " ".join(each.words),
)
def test_a_faulty_request_waits_for_no_turn(operation):
    sound = operation.example | (
        {"include": ["remedies"]} if operation.name == "analyze" and operation.subject != "sets" else {}
    )
    assert operation.cost(sound, {}) > 0
    assert operation.cost(sound | {"colour": "red"}, {}) == operation.cost(sound, {"output_units": ["cubits"]}) == 0


def test_nor_does_one_whose_fields_are_each_sound():
    assert COSTS["compression", "design"]({"points": [{"force": 50}]}, {}) == 0
    assert COSTS["compression", "drawing"](COMPRESSION | {"free_length": 1}, {}) == 0


def test_a_design_is_priced_for_all_that_it_may_search():
    candidates = designer.SEARCH_BUDGET + designer.NEAR_MISS_BUDGET + designer.CONFLICT_BUDGET
    assert candidates * SECONDS_PER_CANDIDATE <= cost.SEARCH


def test_a_short_list_costs_more_if_it_asks_for_searches_or_is_packed():
    table = Upload(b"d,D,n\n" + b"1,10,8\n" * 9)
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        archive.writestr("content.xml", "")
    assert cost.of_list(table, {}) < cost.DOCUMENT
    assert cost.of_list(table, {"include": ["remedies"]}) == pytest.approx(10 * cost.REMEDIES)
    assert cost.of_list(table, {"operation": ["design"]}) == 20
    assert cost.of_list(Upload(packed.getvalue()), {}) > cost.SEARCH
