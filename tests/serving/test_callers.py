"""Bearer tokens, named API keys, and what the log says of a caller."""

import json
import time
from pathlib import Path

import pytest

from coilwright.api import create_app, signing_keys
from coilwright.api.signing_keys import MAX_AGE_SECONDS, READ_INTERVAL_SECONDS, READS_IN_A_BURST, SigningKeys
from coilwright.settings import Settings, SettingsError
from tests.serving.issuer import AUDIENCE, ISSUER, key_server, key_set, private_key, token
from tests.serving.wire import ANALYZE, SPRING, eventually, exchange, head
from tests.support import COMMAND, assert_fits_schema, started_server

TRACE = "4bf92f3577b34da6a3ce929d0e0e4736"
TRACEPARENT = f"00-{TRACE}-00f067aa0ba902b7-01"


def read(**variables):
    return Settings.from_environment({f"COILWRIGHT_{name}": str(value) for name, value in variables.items()})


def client_of(keys, **others):
    return create_app(read(TOKEN_ISSUER=ISSUER, TOKEN_AUDIENCE=AUDIENCE, TOKEN_KEYS=keys, **others)).test_client()


def call(client, credential, **headers):
    return client.get("/v1/warnings", headers={"Authorization": f"Bearer {credential}"} | headers)


@pytest.fixture(scope="module")
def guarded(tmp_path_factory):
    keys = key_set("RS256", "ES256", "EdDSA")
    keys["keys"] += [{"kty": "oct", "kid": "HS256", "k": "c3Nz" * 11}, {"kty": "new"}, 3]
    (file := tmp_path_factory.mktemp("keys") / "keys.json").write_text(json.dumps(keys))
    return client_of(file, API_KEYS="plain", NAMED_API_KEYS="plm=old-key, plm=bmV3==,erp=a.b.c")


@pytest.mark.parametrize(
    ("credential", "caller"),
    [
        (token, "quoting"),
        (lambda: token("ES256", azp="shop"), "shop"),
        (lambda: token("EdDSA", client_id="cpq", azp="shop"), "cpq"),
        (lambda: token(algorithm="PS384", aud=["other", AUDIENCE], sub=None), None),
        (lambda: token(iat=time.time() + 20, nbf=time.time() + 20), "quoting"),
        (lambda: "plain", None),
        (lambda: "old-key", "plm"),
        (lambda: "bmV3==", "plm"),
        (lambda: "a.b.c", "erp"),
    ],
)
def test_a_caller_is_admitted_and_logged_without_its_credential(guarded, capsys, credential, caller):
    sent = credential()
    assert call(guarded, sent).status_code == 200
    line = capsys.readouterr().out
    assert json.loads(line)["caller"] == caller
    assert sent not in line


@pytest.mark.parametrize(
    ("credential", "cause"),
    [
        (lambda: token(exp=time.time() - 1), "expired"),
        (lambda: token(exp=None), "must have the claims"),
        (lambda: token(exp=[1]), "well-formed"),
        (lambda: token(nbf=time.time() + 600), "not yet begun"),
        (lambda: token(aud="other"), "another audience"),
        (lambda: token(aud=None), "must have the claims"),
        (lambda: token(iss=ISSUER[:-1]), "another issuer"),
        (lambda: token("ES256", key=private_key("ES256 other")), "signature"),
        (lambda: token("ES256 other"), "not one of the issuer's"),
        (lambda: token("HS256", key="s" * 33), "algorithm"),
        (lambda: token(key="", algorithm="none"), "algorithm"),
        (lambda: token(key=private_key("ES256"), algorithm="ES256"), "algorithm"),
        (lambda: "é.é.é", "well-formed"),
        (lambda: "wrong", "API key is not valid"),
        (lambda: "", "needs an API key or an OAuth token"),
    ],
)
def test_any_other_is_refused_with_the_cause(guarded, capsys, credential, cause):
    response = call(guarded, credential())
    assert (response.status_code, response.www_authenticate.type) == (401, "bearer")
    assert cause in response.json["detail"]
    assert json.loads(capsys.readouterr().out)["caller"] is None


def test_a_new_key_is_fetched_and_unknown_keys_cannot_flood_the_server():
    with key_server("ES256") as server:
        client, began = client_of(server.url), time.monotonic()
        assert [call(client, token("ES256")).status_code for _ in range(3)] == [200] * 3
        assert server.reads == 1
        server.keys = key_set("ES256 new")
        assert call(client, token("ES256 new")).status_code == 200
        assert {call(client, token("ES256")).status_code for _ in range(30)} == {401}
        assert server.reads <= READS_IN_A_BURST + (time.monotonic() - began) / READ_INTERVAL_SECONDS


@pytest.mark.parametrize("fault", ["fails", "stalls", "answers with no keys"])
def test_known_keys_outlast_their_server(fault, monkeypatch):
    with key_server("ES256") as server:
        client = client_of(server.url)
        assert call(client, token("ES256")).status_code == 200
        monkeypatch.setattr(signing_keys, "MAX_AGE_SECONDS", 0)
        monkeypatch.setattr(signing_keys, "MAX_WAIT_SECONDS", 0.1)
        server.status, server.keys = 500 if fault == "fails" else 200, {}
        if fault == "stalls":
            server.is_answering.clear()
        for _ in range(READS_IN_A_BURST + 1):
            response = call(client, token("ES256 new"))
            assert (response.status_code, response.headers["Retry-After"]) == (503, "5")
            assert call(client, token("ES256")).status_code == 200
        assert_fits_schema(response)


def test_a_withdrawn_key_stops_working_and_a_failed_server_is_tried_again():
    now = [0]
    with key_server("ES256") as server:
        keys, server.status = SigningKeys(server.url, lambda: now[0]), 500
        for _ in range(10):
            with pytest.raises(signing_keys.KeysUnavailableError):
                keys.find("ES256")
        assert server.reads == READS_IN_A_BURST
        now[0], server.status = READ_INTERVAL_SECONDS, 200
        assert keys.find("ES256")
        now[0], server.keys = 2 * MAX_AGE_SECONDS, key_set()
        assert eventually(lambda: keys.find("ES256") is None)


@pytest.mark.parametrize(("content", "cause"), [(None, "No such file"), ("PEM", "not JSON"), ('{"keys": []}', "none")])
def test_a_faulty_key_file_stops_start_up(tmp_path, content, cause):
    if content:
        (tmp_path / "keys").write_text(content)
    with pytest.raises(SettingsError, match=f"^COILWRIGHT_TOKEN_KEYS must be .*{cause}"):
        client_of(tmp_path / "keys")


@pytest.mark.parametrize(
    ("variables", "message"),
    [
        ({"TOKEN_ISSUER": ISSUER, "TOKEN_KEYS": "keys.json"}, "COILWRIGHT_TOKEN_AUDIENCE must be set too"),
        ({"TOKEN_KEY": "keys.json"}, "Rename it to COILWRIGHT_TOKEN_KEYS"),
        ({"NAMED_API_KEY": "a=secret", "API_KEYS": "secret"}, "Rename it to COILWRIGHT_NAMED_API_KEYS"),
        *(({"NAMED_API_KEYS": each}, "pair 1 is not") for each in ("secret", "secret==", "=secret", "a=secret key")),
        ({"NAMED_API_KEYS": "a=secret,b=secret"}, "pair 2 repeats a key"),
    ],
)
def test_faulty_settings_do_not_leave_the_service_open(variables, message):
    with pytest.raises(SettingsError, match=message) as error:
        read(**variables)
    assert "secret" not in str(error.value)


@pytest.mark.parametrize(
    ("header", "trace_id"),
    [
        (TRACEPARENT, TRACE),
        (f"01{TRACEPARENT[2:]}-more", TRACE),
        *((each, None) for each in (f"{TRACEPARENT}-more", f"ff{TRACEPARENT[2:]}", TRACEPARENT.upper(), TRACE)),
        (TRACEPARENT.replace(TRACE, "0" * 32), None),
    ],
)
def test_only_a_valid_trace_id_is_logged(guarded, capsys, header, trace_id):
    call(guarded, "plain", traceparent=header)
    assert json.loads(capsys.readouterr().out)["trace_id"] == trace_id


def test_opentelemetry_continues_the_callers_trace():
    command = (Path(COMMAND).with_name("opentelemetry-instrument"), COMMAND, "serve", "--port", "0", "--workers", "1")
    environment = {"OTEL_TRACES_EXPORTER": "console", "OTEL_METRICS_EXPORTER": "none", "OTEL_LOGS_EXPORTER": "none"}
    environment |= {"OTEL_BSP_SCHEDULE_DELAY": "20", "COILWRIGHT_NAMED_API_KEYS": "plm=opensesame"}
    headers = (f"traceparent: {TRACEPARENT}", "X-API-Key: opensesame", f"Content-Length: {len(SPRING)}")
    with started_server(command=command, env=environment) as server:
        assert exchange(server.url, head(ANALYZE, *headers) + SPRING).status == 200
        eventually(lambda: f'"trace_id": "0x{TRACE}"' in server.log.read_text())
        log = server.log.read_text()
    assert f'"name": "POST {ANALYZE}"' in log
    assert f'"caller":"plm","trace_id":"{TRACE}"' in log
    assert "opensesame" not in log
