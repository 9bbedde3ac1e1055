"""The public keys that tokens are signed with, read from a JWKS file or URL and kept in memory."""

import json
import logging
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import jwt

from coilwright.settings import SettingsError

_RSA = ("RS256", "RS384", "RS512", "PS256", "PS384", "PS512")
ALGORITHMS = (*_RSA, "ES256", "ES384", "ES512", "EdDSA")

# A worker may read the keys a few times in quick succession, and after that once in each interval.
READS_IN_A_BURST, READ_INTERVAL_SECONDS = 3, 5
# Keys of this age are read again, so that one that has been withdrawn stops working.
MAX_AGE_SECONDS = 300
MAX_WAIT_SECONDS = 1.5
_TIMEOUT_SECONDS, _ABANDON_SECONDS = 5, 30

_log = logging.getLogger(__name__)


class SigningKey(NamedTuple):
    public_key: Any
    algorithms: tuple[str, ...]


class KeysUnavailableError(Exception):
    """The key is not among those in memory, and their source cannot be read."""


class SigningKeys:
    """PyJWT's own cache would drop its keys while the server is down, and make every caller wait for that server.

    A file is read at once, so that a faulty one stops start-up. A URL is first read when a token comes.
    """

    def __init__(self, source: str, clock: Callable[[], float] = time.monotonic) -> None:
        self._source, self._clock = source, clock
        self._is_url = source.lower().startswith(("http://", "https://"))
        self._keys: dict[str | None, SigningKey] = {}
        self._lock = threading.Lock()
        self._reader: threading.Thread | None = None
        self._read_at = self._began_at = clock()
        self._reads_left: float = READS_IN_A_BURST
        self._is_current = False
        if not self._is_url:
            self._read_at_start_up()

    def find(self, key_id: str | None) -> SigningKey | None:
        """Only a caller whose key is unknown waits for the source, and then not for long."""
        if key := self._known(key_id):
            if self._clock() - self._read_at > MAX_AGE_SECONDS:
                self._refresh()
            return key
        if reader := self._refresh():
            reader.join(max(self._began_at + MAX_WAIT_SECONDS - self._clock(), 0))
        if (key := self._known(key_id)) or self._is_current:
            return key
        raise KeysUnavailableError

    def _known(self, key_id: str | None) -> SigningKey | None:
        """A token need not name its key if there is only one."""
        keys = self._keys
        return next(iter(keys.values())) if key_id is None and len(keys) == 1 else keys.get(key_id)

    def _refresh(self) -> threading.Thread | None:
        """The thread that is reading the source, or None if it is too soon for another."""
        with self._lock:
            elapsed = self._clock() - self._began_at
            if self._reader and self._reader.is_alive() and elapsed < _ABANDON_SECONDS:
                return self._reader
            reads_left = min(self._reads_left + elapsed / READ_INTERVAL_SECONDS, READS_IN_A_BURST)
            if reads_left < 1:
                return None
            self._reads_left, self._began_at, self._is_current = reads_left - 1, self._clock(), False
            self._reader = threading.Thread(target=self._read_or_log, name="signing keys", daemon=True)
            self._reader.start()
            return self._reader

    def _read_at_start_up(self) -> None:
        needed = "COILWRIGHT_TOKEN_KEYS must be an http(s) URL, or a JWKS file with a public signing key"
        try:
            self._read()
        except (OSError, ValueError) as error:
            raise SettingsError(f"{needed}: {getattr(error, 'strerror', None) or error}.") from None
        if not self._keys:
            raise SettingsError(f"{needed}: it has none for {', '.join(ALGORITHMS)}.")

    def _read_or_log(self) -> None:
        try:
            self._read()
        except (OSError, ValueError, jwt.PyJWTError) as error:
            _log.warning("COILWRIGHT_TOKEN_KEYS cannot be read, so the keys in memory stay in use: %s", error)

    def _read(self) -> None:
        if self._is_url:
            document = jwt.PyJWKClient(self._source, cache_jwk_set=False, timeout=_TIMEOUT_SECONDS).fetch_data()
        else:
            try:
                document = json.loads(Path(self._source).read_bytes())
            except ValueError:
                raise ValueError("it is not JSON") from None
        self._keys, self._read_at, self._is_current = _keys_in(document), self._clock(), True


def _keys_in(document: Any) -> dict[str | None, SigningKey]:
    """Keys for encryption, shared secrets and keys of unknown kinds are left out."""
    if not (isinstance(document, dict) and isinstance(document.get("keys"), list)):
        raise ValueError('it has no list of "keys"')
    keys = {}
    for entry in document["keys"]:
        if isinstance(entry, dict) and entry.get("use", "sig") == "sig" and "d" not in entry:  # `d` is a private key.
            with suppress(jwt.PyJWTError, KeyError, TypeError, ValueError, NotImplementedError):
                key = jwt.PyJWK(entry)
                if key.algorithm_name in ALGORITHMS:
                    is_open = key.key_type == "RSA" and "alg" not in entry
                    keys[key.key_id] = SigningKey(key.key, _RSA if is_open else (key.algorithm_name,))
    return keys
