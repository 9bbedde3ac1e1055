import dataclasses
import os
import subprocess

import pytest

from coilwright.api import create_app
from coilwright.settings import Settings, SettingsError
from tests.docs.manual import table
from tests.support import COMMAND


def read(**variables):
    return Settings.from_environment({f"COILWRIGHT_{name}": value for name, value in variables.items()})


def test_every_setting_is_read():
    assert read(
        API_KEYS="one, two",
        CORS_ORIGINS="https://PLM.example.com, http://[::1]:3000",
        ACCESS_LOG="Off",
        WORKERS="3",
        THREADS="4",
        CLIENT_TIMEOUT_SECONDS="5",
        SHUTDOWN_SECONDS=" 6 ",
    ) == Settings(("one", "two"), ("https://plm.example.com", "http://[::1]:3000"), False, 3, 4, 5, 6)


def test_empty_variables_and_those_of_other_tools_change_nothing():
    others = {"PORT": "tcp://127.0.0.1:80", "SERVICE_HOST": "127.0.0.1", "SERVICE_PORT": "80", "REQUIRE_TOOLS": "1"}
    assert read(API_KEYS="", WORKERS=" ", **others) == Settings()


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(("API_KEYS", value) for value in (",", "secret,", "secret phrase", "secreté", "secret" * 50)),
        *(
            ("CORS_ORIGINS", value)
            for value in ("plm.example.com", "https://plm.example.com/", "https://*.example.com")
        ),
        *(("WORKERS", value) for value in ("0", "257", "2.5", "-1", "²", "9" * 5000)),
        ("ACCESS_LOG", "loud"),
        ("THREADS", "1"),
        ("CLIENT_TIMEOUT_SECONDS", "0"),
        ("SHUTDOWN_SECONDS", "30s"),
    ],
    ids=lambda value: value[:24],
)
def test_a_bad_value_is_named_and_a_key_is_not_shown(name, value):
    with pytest.raises(SettingsError, match=f"^COILWRIGHT_{name} must be") as error:
        read(**{name: value})
    assert "secret" not in str(error.value)
    assert len(str(error.value)) < 250


@pytest.mark.parametrize(("name", "meant"), [("API_KEY", "API_KEYS"), ("KEYS", "API_KEYS"), ("WORKER", "WORKERS")])
def test_a_misspelt_name_does_not_pass_for_unset(name, meant):
    with pytest.raises(SettingsError, match=f"Rename it to COILWRIGHT_{meant},"):
        read(**{name: "2"})


def test_keys_are_not_in_the_repr():
    assert "secret" not in repr(read(API_KEYS="secret"))


def test_a_bad_setting_stops_the_command_and_the_factory(monkeypatch):
    monkeypatch.setitem(os.environ, "COILWRIGHT_THREADS", "many")
    run = subprocess.run([COMMAND, "serve", "--port", "0"], capture_output=True, text=True, timeout=30)
    message = "COILWRIGHT_THREADS must be a whole number from 2 to 64, not 'many'."
    assert (run.returncode, run.stderr) == (2, f"coilwright: {message}\n")
    with pytest.raises(SettingsError, match=message):
        create_app()


def test_the_manual_lists_every_setting_with_its_default():
    listed = {variable: default for variable, default, _ in table("deployment.md", "Variable")}
    defaults = {f"COILWRIGHT_{field.name.upper()}": field.default for field in dataclasses.fields(Settings)}
    assert listed.keys() == defaults.keys()
    assert all(listed[name] == str(value) for name, value in defaults.items() if type(value) is int)
