"""An issuer of tokens, with its key server on loopback."""

import json
import threading
import time
from contextlib import contextmanager
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import jwt
from cryptography.hazmat.primitives.asymmetric import ec, ed25519, rsa

ISSUER, AUDIENCE = "https://login.example.com", "coilwright"
_KINDS = {
    "RS256": lambda: rsa.generate_private_key(65537, 2048),
    "ES256": lambda: ec.generate_private_key(ec.SECP256R1()),
    "EdDSA": ed25519.Ed25519PrivateKey.generate,
}


@cache
def private_key(name):
    """A key's id starts with its algorithm."""
    return _KINDS[name[:5]]()


def key_set(*names):
    def public(name):
        return jwt.get_algorithm_by_name(name[:5]).to_jwk(private_key(name).public_key(), as_dict=True)

    return {"keys": [public(name) | {"kid": name} for name in names]}


def token(name="RS256", *, key=None, algorithm=None, **changes):
    """A claim that is set to None is left out."""
    claims = {"iss": ISSUER, "aud": AUDIENCE, "exp": time.time() + 600, "sub": "quoting"} | changes
    claims = {claim: value for claim, value in claims.items() if value is not None}
    return jwt.encode(claims, private_key(name) if key is None else key, algorithm or name[:5], {"kid": name})


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.reads += 1
        self.server.is_answering.wait(30)
        self.send_response(self.server.status)
        self.end_headers()
        self.wfile.write(json.dumps(self.server.keys).encode())

    def log_message(self, *_):
        pass


@contextmanager
def key_server(*names):
    """Its `keys` and `status` can be changed, and it stalls while `is_answering` is clear."""
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as server:
        server.keys, server.status, server.reads, server.is_answering = key_set(*names), 200, 0, threading.Event()
        server.url = f"http://127.0.0.1:{server.server_port}/keys"
        server.is_answering.set()
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server
        finally:
            server.is_answering.set()
            server.shutdown()
