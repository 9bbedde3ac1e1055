"""Who may call: API keys, bearer tokens, and the origins that browsers may call from."""

import hashlib
import hmac
import re

from flask import Flask, request
from flask_cors import CORS
from werkzeug.datastructures import WWWAuthenticate
from werkzeug.exceptions import Unauthorized

from coilwright.settings import Settings

KEY_HEADER = "X-API-Key"
# The entry of the WSGI environment that names an admitted caller.
CALLER = "coilwright.caller"
_PREFLIGHT_SECONDS = 3600
_TRACE_HEADERS = ("traceparent", "tracestate")


def is_guarded(path: str) -> bool:
    """Whether a path needs a key or a token, once either is set up."""
    return path.lstrip("/").partition("/")[0] in ("v1", "metrics")


def install(app: Flask, settings: Settings) -> None:
    if settings.api_keys or settings.named_api_keys or settings.token_keys:
        app.before_request(_CallerCheck(settings))
    if origins := settings.cors_origins:
        CORS(
            app,
            # Patterns, because flask-cors would take the brackets of an IPv6 address for one.
            origins="*" if "*" in origins else [re.compile(re.escape(origin) + r"\Z") for origin in origins],
            methods=["GET", "HEAD", "POST"],
            allow_headers=[
                "Authorization",
                "Content-Type",
                "If-None-Match",
                KEY_HEADER,
                "X-Request-ID",
                *_TRACE_HEADERS,
            ],
            expose_headers=["Content-Disposition", "ETag", "Retry-After", "X-Request-ID"],
            max_age=_PREFLIGHT_SECONDS,
            always_send=False,
        )


class _CallerCheck:
    def __init__(self, settings: Settings) -> None:
        keys = (*settings.named_api_keys, *((None, key) for key in settings.api_keys))
        self._digests = [(name, _digest(key)) for name, key in keys]
        self._tokens = None
        if settings.token_keys:
            # Imported here, because cryptography adds to the memory and start-up time of a server that needs none.
            from coilwright.api.signing_keys import SigningKeys
            from coilwright.api.tokens import TokenCheck

            self._tokens = TokenCheck(settings.token_issuer, settings.token_audience, SigningKeys(settings.token_keys))

    def __call__(self) -> None:
        # A browser's preflight carries no key, and OPTIONS reaches no view.
        if request.method == "OPTIONS" or not is_guarded(request.path):
            return
        scheme, _, token = request.headers.get("Authorization", "").partition(" ")
        offered = request.headers.get(KEY_HEADER) or (token.strip() if scheme.lower() == "bearer" else "")
        request.environ[CALLER] = self._caller_with(offered)

    def _caller_with(self, credential: str) -> str | None:
        offered = _digest(credential)
        # Every digest is compared, so the time taken says nothing of which key, or how much of one, matched.
        if names := [name for name, digest in self._digests if hmac.compare_digest(offered, digest)]:
            return names[0]
        if self._tokens and credential and (credential.count(".") == 2 or not self._digests):
            return self._tokens.caller_of(credential)
        if self._digests:
            needed = "an API key or an OAuth token" if self._tokens else "an API key"
            trouble = "The API key is not valid." if credential else f"This route needs {needed}."
            detail = f"{trouble} Send one in the {KEY_HEADER} header, or as a Bearer token."
        else:
            detail = "This route needs an OAuth token. Send one in the Authorization header, after Bearer."
        raise Unauthorized(detail, www_authenticate=WWWAuthenticate("Bearer"))


def _digest(key: str) -> bytes:
    return hashlib.sha256(key.encode(errors="replace")).digest()
