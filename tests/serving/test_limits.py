"""Each limit, on every route that takes a body."""

import json
import socket

import pytest

from tests.samples import COMPRESSION
from tests.serving.wire import ANALYZE, BATCH, JSON, POST_PATHS, SPRING, detail, exchange, head, reply, sent, whole
from tests.support import analyze, faults, post

KIB, MIB = 1024, 1024 * 1024
CHUNKED = "Transfer-Encoding: chunked"
CSV = b"material,wire_diameter,mean_diameter,active_coils\n302,1,10,12\n"


def limit_of(path):
    return (16 * MIB, "16 MiB") if path.endswith(("/batch", "/match")) else (256 * KIB, "256 KiB")


def chunk(data):
    return b"%x\r\n%b\r\n" % (len(data), data)


@pytest.mark.parametrize("path", POST_PATHS)
def test_a_body_declared_too_long_is_refused_before_it_is_sent(server_url, path):
    limit, words = limit_of(path)
    declared = max(limit, MIB) + 1  # Up to there, it may turn out to hold a load history.
    assert words in detail(exchange(server_url, head(path, f"Content-Length: {declared}")), 413)


@pytest.mark.parametrize("path", POST_PATHS)
def test_a_chunked_body_is_refused_before_its_end(server_url, path):
    limit, words = limit_of(path)
    assert words in detail(exchange(server_url, head(path, CHUNKED) + chunk(b" " * (limit + 4 * KIB))), 413)


@pytest.mark.parametrize(
    ("path", "body"), [(ANALYZE, SPRING), (BATCH, b'{"items": [%b]}' % SPRING)], ids=["one", "batch"]
)
@pytest.mark.parametrize(("excess", "status"), [(0, 200), (1, 413)])
def test_the_limit_on_a_chunked_body_is_exact(server_url, path, body, excess, status):
    data = head(path, CHUNKED) + chunk(body.ljust(limit_of(path)[0] + excess)) + chunk(b"")
    assert exchange(server_url, data).status == status


def test_a_client_that_sends_it_all_still_reads_the_refusal_and_keeps_its_connection(server_url):
    with sent(server_url, whole(ANALYZE, b" " * 8 * MIB)) as connection:
        assert reply(connection).status == 413
        connection.sendall(whole(ANALYZE, SPRING))
        assert reply(connection).status == 200


@pytest.mark.parametrize(
    ("header", "body"), [(f"Content-Length: {len(CSV) + 12}", CSV), (CHUNKED, chunk(CSV))], ids=["declared", "chunked"]
)
def test_part_of_a_table_does_not_pass_for_the_whole(server_url, header, body):
    with sent(server_url, head(BATCH, header, media_type="text/csv") + body) as connection:
        connection.shutdown(socket.SHUT_WR)
        assert "The body" in detail(reply(connection), 400)


@pytest.mark.parametrize("body", [b"two\r\n{}\r\n", b"2\r\n{}xx", b"2\r\n{}\r\n0\r\nno colon\r\n\r\n"])
@pytest.mark.parametrize("path", [ANALYZE, BATCH])
def test_broken_chunks_are_400(server_url, path, body):
    assert "chunks" in detail(exchange(server_url, head(path, CHUNKED) + body), 400)


@pytest.mark.parametrize(
    ("data", "status", "words"),
    [
        (head("/" + "a" * 9000), 414, "8190 bytes"),
        (head("/", "Long: " + "a" * 9000), 431, "8190 bytes"),
        (head("/", *["Many: a"] * 101), 431, "100"),
        (head("/", "Content-Length: many"), 400, "not valid HTTP"),
        (head("/", "Transfer-Encoding: magic"), 400, "not valid HTTP"),
        (head(ANALYZE, "Content-Encoding: gzip", "Content-Length: 0"), 415, "uncompressed"),
        (b"hello\r\n\r\n", 400, "not valid HTTP"),
    ],
    ids=["line", "header", "headers", "length", "coding", "compressed", "not-http"],
)
def test_a_faulty_head_is_a_problem_too(server_url, data, status, words):
    assert words in detail(exchange(server_url, data), status)


def test_a_header_cannot_move_the_root(server_url):
    assert exchange(server_url, head("/healthz", "SCRIPT_NAME: /elsewhere", method="GET")).status == 200


@pytest.mark.parametrize("path", POST_PATHS)
@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("[" * 100_000, "32 levels"),
        ('{"a":' * 33 + "1" + "}" * 33, "32 levels"),
        (json.dumps(dict.fromkeys(range(1001), 1)), "1000 keys"),
    ],
    ids=["far-too-deep", "just-too-deep", "too-wide"],
)
def test_the_shape_of_the_json_is_limited(client, path, body, words):
    response = client.post(path, data=body, headers=JSON)
    assert faults(response) == {("", "limit_exceeded")}
    assert words in response.json["detail"]


def test_json_at_those_limits_is_read(client):
    deep = client.post(ANALYZE, data='{"a":' * 32 + '"[{"' + "}" * 32, headers=JSON)
    assert ("/a", "unknown_field") in faults(deep)
    assert len(faults(post("compression", "analyze", dict.fromkeys(range(1000), 1)))) == 100


@pytest.mark.parametrize(
    "path",
    [
        path
        for path in POST_PATHS
        if not path.endswith(("/batch", "/compare")) and "/sets/" not in path and "/disc/" not in path
    ],
)
@pytest.mark.parametrize(
    ("members", "fault", "words"),
    [
        ('"wire_diameter": ' + "9" * 100_000, ("/wire_diameter", "limit_exceeded"), "64 characters"),
        ('"wire_diameter": 0.' + "9" * 100_000, ("/wire_diameter", "limit_exceeded"), "64 characters"),
        (f'"wire_diameter": "{"9" * 100_000}"', ("/wire_diameter", "limit_exceeded"), "64 characters"),
        (f'"notes": "{"9" * 100_000}"', ("/notes", "limit_exceeded"), "the limit is"),
        ('"points": [' + "{}," * 20 + "{}]", ("/points", "limit_exceeded"), "the limit is 20"),
        ('"wire_diameter": 1, "wire_diameter": 1', ("/wire_diameter", "repeated_key"), "more than once"),
        ('"material": {"base": "302", "base": "316"}', ("/material/base", "repeated_key"), "more than once"),
        (f'"method": "{"9" * 100_000}"', ("/method", "unknown_value"), "…"),
        (f'"{"9" * 100_000}": 1', (f"/{'9' * 40}…", "unknown_field"), "…"),
    ],
    ids=["integer", "decimal", "quantity", "text", "points", "repeat", "inner-repeat", "choice", "key"],
)
def test_a_field_past_its_limit_is_named_and_hardly_echoed(client, path, members, fault, words):
    response = client.post(path, data=f"{{{members}}}", headers=JSON)
    assert fault in faults(response)
    assert words in next(error["detail"] for error in response.json["errors"] if error["pointer"] == fault[0])
    assert "9" * 41 not in response.text


def test_a_curve_has_at_most_1000_rows():
    spring = COMPRESSION | {"free_length": 90, "include": ["curve"]}
    assert len(analyze("compression", spring, curve_steps=1000)["curve"]) == 1000
    assert faults(post("compression", "analyze", spring | {"curve_steps": 1001})) == {("/curve_steps", "out_of_range")}


def test_a_batch_has_at_most_20000_springs():
    response = post("compression", "batch", {"items": [{}] * 20_001})
    assert faults(response) == {("/items", "limit_exceeded")}
    assert "20000" in response.json["detail"]


@pytest.mark.parametrize("url", ["/v1/materials/{}", "/v1/materials?{}=1", "/v1/materials?environment={}", "/{}"])
def test_a_long_address_is_hardly_echoed(client, url):
    response = client.get(url.format("9" * 5000))
    assert response.status_code in (404, 422)
    assert "9" * 41 not in response.text
