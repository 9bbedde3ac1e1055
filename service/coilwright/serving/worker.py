"""gunicorn's threaded worker, with the changes that this service needs of it."""

import os
import socket
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from types import FrameType
from typing import IO, Any, NamedTuple

import orjson
from gunicorn import util
from gunicorn.http.errors import LimitRequestHeaders, LimitRequestLine, ParseException
from gunicorn.workers.gthread import ThreadWorker

from coilwright.api.problems import PROBLEM_JSON, http_problem
from coilwright.serving.admission import places_in_all
from coilwright.serving.memory import share_one_heap
from coilwright.serving.middleware import headers_for_data, log_unanswered, new_request_id

_DRAIN_SECONDS, _DRAIN_PAUSE_SECONDS = 5, 1
# A worker ends this long before gunicorn would kill it. A busy one may be slow to hear the signal.
SECONDS_TO_LOG = 1
_CHUNK_BYTES = 64 * 1024
# After each system call or NumPy operation, a thread waits this long for a busy one to let it run. Python's own 5 ms
# would stretch a design that runs beside a batch from milliseconds to seconds.
_SWITCH_SECONDS = 0.0005


class Worker(ThreadWorker):
    def init_process(self) -> None:
        sys.setswitchinterval(_SWITCH_SECONDS)
        share_one_heap()
        self._prefix = os.environ["SCRIPT_NAME"] = os.environ.get("SCRIPT_NAME", "").rstrip("/")
        super().init_process()

    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        """gunicorn kills a worker at the shutdown deadline, too late for it to log what it leaves unanswered."""
        deadline = self.cfg.graceful_timeout
        timer = threading.Timer(max(deadline - SECONDS_TO_LOG, deadline / 2), _give_up)
        timer.daemon = True
        timer.start()
        super().handle_exit(sig, frame)

    def handle_quit(self, sig: int, frame: FrameType | None) -> None:
        _give_up()

    def get_thread_pool(self) -> ThreadPoolExecutor:
        """Heavy work waits on threads of its own, which are started only when they are needed."""
        return ThreadPoolExecutor(self.cfg.threads + places_in_all(self.cfg.threads))

    def handle(self, conn: Any) -> Any:
        keep = super().handle(conn)
        if keep is False:
            # Otherwise gunicorn would wait up to 2 s for the client to hang up, and serve no one else meanwhile.
            with suppress(OSError):
                conn.sock.shutdown(socket.SHUT_RD)
        return keep

    def handle_request(self, req: Any, conn: Any) -> bool:
        # Probes, and proxies that strip the prefix, ask for paths without it. gunicorn would refuse them.
        if self._prefix and not f"{req.path}/".startswith(f"{self._prefix}/"):
            req.path = self._prefix + req.path
        answer = _AnswerSocket(conn.sock)
        keep = super().handle_request(req, _Connection(answer, conn.client, conn.server))  # type: ignore[arg-type]
        answer.flush()
        if answer.is_error:
            _drain(req.body, conn.sock)
        return keep

    def handle_error(self, req: Any, client: socket.socket, addr: Any, exc: BaseException) -> None:
        """gunicorn's own would answer in HTML, and quote the faulty line, key and all, there and in the log."""
        request_id, document = new_request_id(), self._problem(exc)
        if isinstance(exc, ParseException):
            self.log.warning("Request %s from %s was refused. %s", request_id, addr and addr[0], document["detail"])
        else:
            self.log.exception("Request %s failed.", request_id)
        body = orjson.dumps(document, option=orjson.OPT_APPEND_NEWLINE)
        headers = [("Connection", "close"), ("Content-Type", PROBLEM_JSON), ("Content-Length", str(len(body)))]
        lines = [f"HTTP/1.1 {document['status']} {document['title']}"]
        lines += (f"{name}: {value}" for name, value in headers + headers_for_data(request_id))
        with suppress(OSError):
            client.sendall("\r\n".join([*lines, "", ""]).encode() + body)
            util.close_graceful(client.dup())

    def set_accept_enabled(self, enabled: bool | None) -> None:
        super().set_accept_enabled(enabled)
        if not self.alive:
            # A new client is refused at once, and so tries elsewhere, instead of waiting for the worker to end.
            for listener in self.sockets:
                listener.close()

    def _problem(self, error: BaseException) -> dict[str, Any]:
        if isinstance(error, LimitRequestLine):
            return http_problem(414, f"The request line is over the limit of {self.cfg.limit_request_line} bytes.")
        if isinstance(error, LimitRequestHeaders):
            most, longest = self.cfg.limit_request_fields, self.cfg.limit_request_field_size
            return http_problem(431, f"The headers are over the limit of {most}, or of {longest} bytes in one.")
        if isinstance(error, ParseException):
            return http_problem(400, f"The request is not valid HTTP ({type(error).__name__}).")
        return http_problem(500, "The request failed, through a fault in the service.")


class _AnswerSocket:
    """Sends an answer's head together with the start of its body.

    A proxy that has had the head cannot try another replica, so the worker must not be able to die between the two.
    """

    def __init__(self, connection: socket.socket) -> None:
        self._connection = connection
        self._held: bytes | None = None
        self.is_error = False

    def sendall(self, data: bytes) -> None:
        if self._held is None:
            self._held, self.is_error = data, data.startswith((b"4", b"5"), len("HTTP/1.1 "))
        else:
            data, self._held = self._held + data, b""
            self._connection.sendall(data)

    def sendfile(self, file: IO[bytes], offset: int, count: int) -> None:
        """The socket's own would overtake the head, and wait for a stalled client past its time-out."""
        file.seek(offset)
        while chunk := file.read(min(count, _CHUNK_BYTES)):
            self.sendall(chunk)
            count -= len(chunk)

    def flush(self) -> None:
        if self._held:
            self.sendall(b"")

    def __getattr__(self, name: str) -> Any:
        return getattr(self._connection, name)


class _Connection(NamedTuple):
    sock: _AnswerSocket
    client: Any
    server: Any


def _give_up() -> None:
    """End the worker at once. An ordinary exit would wait for the threads that are still calculating."""
    log_unanswered()
    os._exit(0)


def _drain(body: Any, connection: socket.socket) -> None:
    """Discard the rest of a refused body for a while, so that a client still sending it gets to read the refusal."""
    deadline = time.monotonic() + _DRAIN_SECONDS
    with suppress(OSError, ParseException):
        connection.settimeout(_DRAIN_PAUSE_SECONDS)
        while not body.failed and time.monotonic() < deadline and body.read(_CHUNK_BYTES):
            pass
