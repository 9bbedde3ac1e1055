"""Who may call: API keys, and the origins that browsers may call from."""

import hashlib
import hmac
import re

from flask import Flask, request
from flask_cors import CORS
from werkzeug.datastructures import WWWAuthenticate
from werkzeug.exceptions import Unauthorized

from coilwright.settings import Settings

KEY_HEADER = "X-API-Key"
_PREFLIGHT_SECONDS = 3600


def is_guarded(path: str) -> bool:
    """Whether a path needs a key, once keys are set."""
    return path.lstrip("/").partition("/")[0] in ("v1", "metrics")


def install(app: Flask, settings: Settings) -> None:
    if settings.api_keys:
        app.before_request(_KeyCheck(settings.api_keys))
    if origins := settings.cors_origins:
        CORS(
            app,
            # Patterns, because flask-cors would take the brackets of an IPv6 address for one.
            origins="*" if "*" in origins else [re.compile(re.escape(origin) + r"\Z") for origin in origins],
            methods=["GET", "HEAD", "POST"],
            allow_headers=["Authorization", "Content-Type", "If-None-Match", KEY_HEADER, "X-Request-ID"],
            expose_headers=["Content-Disposition", "ETag", "Retry-After", "X-Request-ID"],
            max_age=_PREFLIGHT_SECONDS,
            always_send=False,
        )


class _KeyCheck:
    def __init__(self, keys: tuple[str, ...]) -> None:
        self._digests = [_digest(key) for key in keys]

    def __call__(self) -> None:
        # A browser's preflight carries no key, and OPTIONS reaches no view.
        if request.method == "OPTIONS" or not is_guarded(request.path):
            return
        scheme, _, token = request.headers.get("Authorization", "").partition(" ")
        key = request.headers.get(KEY_HEADER) or (token.strip() if scheme.lower() == "bearer" else "")
        offered = _digest(key)
        # Every digest is compared, so the time taken says nothing of which key, or how much of one, matched.
        if not sum(hmac.compare_digest(offered, digest) for digest in self._digests):
            trouble = "The API key is not valid." if key else "This route needs an API key."
            detail = f"{trouble} Send one in the {KEY_HEADER} header, or as a Bearer token."
            raise Unauthorized(detail, www_authenticate=WWWAuthenticate("Bearer"))


def _digest(key: str) -> bytes:
    return hashlib.sha256(key.encode(errors="replace")).digest()
