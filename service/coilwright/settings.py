"""The service's settings, read from the environment."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from coilwright.core.errors import excerpt, letters_apart

_PREFIX = "COILWRIGHT_"
_KEY = re.compile(r"[!-~]{1,256}")
_ORIGIN = re.compile(r"https?://([a-z0-9]([a-z0-9.-]*[a-z0-9])?|\[[0-9a-f:]+\])(:[0-9]{1,5})?")
_SWITCH = {"on": True, "true": True, "1": True, "off": False, "false": False, "0": False}


class SettingsError(ValueError):
    """A setting is wrong. The message names it, and never holds a key."""


@dataclass(frozen=True)
class Settings:
    """Each field is read from the variable of its name in capitals, after `COILWRIGHT_`."""

    api_keys: tuple[str, ...] = field(default=(), repr=False)
    cors_origins: tuple[str, ...] = ()
    access_log: bool = True
    workers: int | None = None
    threads: int = 16
    client_timeout_seconds: int = 30
    shutdown_seconds: int = 30
    frame_origins: tuple[str, ...] = ()
    profile: str | None = None
    named_api_keys: tuple[tuple[str, str], ...] = field(default=(), repr=False)
    token_issuer: str = ""
    token_audience: str = ""
    token_keys: str = ""

    def __post_init__(self) -> None:
        tokens = {"ISSUER": self.token_issuer, "AUDIENCE": self.token_audience, "KEYS": self.token_keys}
        if any(tokens.values()) and (unset := [f"{_PREFIX}TOKEN_{name}" for name in tokens if not tokens[name]]):
            raise SettingsError(f"{' and '.join(unset)} must be set too, or tokens cannot be checked.")

    @classmethod
    def from_environment(cls, environment: Mapping[str, str]) -> "Settings":
        """An empty variable counts as unset."""
        _refuse_misspellings(environment)
        values = {}
        for variable, read in _READERS.items():
            if text := environment.get(variable, "").strip():
                try:
                    values[variable.removeprefix(_PREFIX).lower()] = read(text)
                except ValueError as error:
                    raise SettingsError(f"{variable} {error}.") from None
        return cls(**values)


def whole_number(low: int, high: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (re.fullmatch("[0-9]{1,9}", text) and low <= int(text) <= high):
            raise ValueError(f"must be a whole number from {low} to {high}, not '{excerpt(text)}'")
        return int(text)

    return read


def _keys(text: str) -> tuple[str, ...]:
    keys = tuple(key.strip() for key in text.split(","))
    for number, key in enumerate(keys, 1):
        if not _KEY.fullmatch(key):
            raise ValueError(
                f"must be comma-separated keys of 1 to 256 ASCII characters with no space; key {number} is not"
            )
    return keys


def _named_keys(text: str) -> tuple[tuple[str, str], ...]:
    names: dict[str, str] = {}
    for number, pair in enumerate(text.split(","), 1):
        name, _, key = map(str.strip, pair.partition("="))
        # A bare key in base64 must not pass for a name with the key "=".
        if not (0 < len(name) <= 100 and name.isprintable() and _KEY.fullmatch(key) and key.strip("=")):
            raise ValueError(f"must be comma-separated pairs such as plm=KEY; pair {number} is not")
        if names.setdefault(key, name) != name:
            raise ValueError(f"must be pairs with a different key for each name; pair {number} repeats a key")
    return tuple((name, key) for key, name in names.items())


def _origins(text: str) -> tuple[str, ...]:
    origins = tuple(origin.strip().lower() for origin in text.split(","))
    for origin in origins:
        if origin != "*" and not _ORIGIN.fullmatch(origin):
            raise ValueError(
                "must be * or origins separated by commas, such as https://plm.example.com with no path or "
                f"final slash; '{excerpt(origin)}' is not one"
            )
    # A browser leaves the default port out of the origin that it sends.
    return tuple(origin.removesuffix(":443" if origin.startswith("https:") else ":80") for origin in origins)


def _frame_origins(text: str) -> tuple[str, ...]:
    origins = _origins(text)
    if "[" in text:
        raise ValueError("must name each origin's host, since browsers do not accept an IPv6 address here")
    return origins


def _switch(text: str) -> bool:
    if text.lower() not in _SWITCH:
        raise ValueError(f"must be on or off, not '{excerpt(text)}'")
    return _SWITCH[text.lower()]


def _refuse_misspellings(environment: Mapping[str, str]) -> None:
    """COILWRIGHT_API_KEY must not leave the service open. Other names pass, as Kubernetes sets some of its own."""
    unset = [variable.removeprefix(_PREFIX) for variable in _READERS if not environment.get(variable)]
    for variable in environment:
        if variable.startswith(_PREFIX) and variable not in _READERS:
            name = variable.removeprefix(_PREFIX)
            if name.endswith(("KEY", "KEYS")) and not name.startswith(("NAMED", "TOKEN")):
                name = "API_KEYS"
            for meant in sorted(unset, key=lambda each: letters_apart(name, each)):
                if letters_apart(name, meant) <= len(name + meant) / 5:
                    raise SettingsError(
                        f"{excerpt(variable)} is not a setting. Rename it to {_PREFIX}{meant}, or unset it."
                    )


read_workers = whole_number(1, 256)

_READERS: dict[str, Callable[[str], Any]] = {
    "COILWRIGHT_API_KEYS": _keys,
    "COILWRIGHT_NAMED_API_KEYS": _named_keys,
    **dict.fromkeys(("COILWRIGHT_TOKEN_ISSUER", "COILWRIGHT_TOKEN_AUDIENCE", "COILWRIGHT_TOKEN_KEYS"), str),
    "COILWRIGHT_CORS_ORIGINS": _origins,
    "COILWRIGHT_FRAME_ORIGINS": _frame_origins,
    "COILWRIGHT_PROFILE": str,
    "COILWRIGHT_ACCESS_LOG": _switch,
    "COILWRIGHT_WORKERS": read_workers,
    "COILWRIGHT_THREADS": whole_number(2, 64),
    "COILWRIGHT_CLIENT_TIMEOUT_SECONDS": whole_number(1, 3600),
    "COILWRIGHT_SHUTDOWN_SECONDS": whole_number(1, 3600),
}
