"""How a worker takes on requests that need more than a few milliseconds.

Each kind of work has a queue, so that none waits behind much longer work. A queue runs one request at a time, in
order, which bounds memory and loses nothing: a worker calculates on one core. A request is refused with 503 when its
queue is full, when the waiting lists hold too many bytes, or when it has waited too long.
"""

import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from contextvars import copy_context
from tempfile import SpooledTemporaryFile
from typing import Any

from flask import Response, request
from werkzeug.exceptions import ServiceUnavailable

from coilwright.api.problems import CallerGoneError
from coilwright.api.route import ListWork, Route, Work
from coilwright.core.operation import Workload
from coilwright.serving.caller import Caller
from coilwright.serving.memory import give_back_memory

PLACES_PER_THREAD = 8
# Four workers then fit the 1 GB temporary folder of docker-compose.yml.
MAX_QUEUED_BYTES = 192 << 20
# Each is a little less than the time for which nginx waits for such an answer.
MAX_QUEUED_SECONDS, MAX_QUEUED_SECONDS_FOR_LISTS = 100, 500
# A list of up to this size has a queue of its own, where it does not wait for long ones.
SHORT_LIST_BYTES = 32 << 10
_SHORT_LISTS = "short lists"
_QUEUE_NAMES = (*(workload.value for workload in Workload), _SHORT_LISTS)
_CHECK_CALLER_SECONDS = 0.25
# Work that takes longer may have left much free memory behind.
_LONG_WORK_SECONDS = 0.5
_RETRY_SECONDS = 5


def places_in_all(threads: int) -> int:
    """How many requests can be in the queues. Each holds a thread while it waits."""
    return len(_QUEUE_NAMES) * PLACES_PER_THREAD * threads


class Capacity:
    """A limit on a number of requests or bytes that are held at the same time."""

    def __init__(self, most: int, description: str) -> None:
        self._free, self._description = most, description
        self._lock = threading.Lock()

    @contextmanager
    def hold(self, amount: int = 1) -> Iterator[None]:
        with self._lock:
            if amount > self._free:
                raise _busy(f"This worker is at its limit of {self._description}.")
            self._free -= amount
        try:
            yield
        finally:
            with self._lock:
                self._free += amount


class WorkQueue:
    def __init__(self, name: str, places: int, most_seconds: float) -> None:
        self.places = Capacity(places, f"{places} {name} at once")
        self._name, self._most_seconds = name, most_seconds
        self._turns: deque[threading.Event] = deque()
        self._lock = threading.Lock()
        # One thread does all the work, so that each request reuses the heap that the last one freed.
        self._runner = ThreadPoolExecutor(1, name)

    def run(self, do: Callable[[], Response], has_gone: Callable[[], bool]) -> Response:
        with self.places.hold(), self._turn() as turn:
            deadline, is_next = time.monotonic() + self._most_seconds, turn.is_set()
            while not is_next:
                is_next = turn.wait(_CHECK_CALLER_SECONDS)
                if has_gone():
                    raise CallerGoneError
                if not is_next and time.monotonic() > deadline:
                    raise _busy(f"This request waited {self._most_seconds:g} seconds behind other {self._name}.")
            return self._runner.submit(copy_context().run, do).result()

    @contextmanager
    def _turn(self) -> Iterator[threading.Event]:
        """An event that is set once all who came earlier have left."""
        turn = threading.Event()
        with self._lock:
            self._turns.append(turn)
            self._turns[0].set()
        try:
            yield turn
        finally:
            with self._lock:
                self._turns.remove(turn)
                if self._turns:
                    self._turns[0].set()


class Admission:
    def __init__(self, threads: int) -> None:
        seconds = dict.fromkeys((Workload.LIST.value, _SHORT_LISTS), MAX_QUEUED_SECONDS_FOR_LISTS)
        self._queues = {
            name: WorkQueue(name, PLACES_PER_THREAD * threads, seconds.get(name, MAX_QUEUED_SECONDS))
            for name in _QUEUE_NAMES
        }
        self._bytes = Capacity(MAX_QUEUED_BYTES, f"{MAX_QUEUED_BYTES >> 20} MiB of waiting lists")

    def view_of(self, route: Route) -> Callable[[], Response]:
        def answer() -> Response:
            outcome = route.view()
            if isinstance(outcome, Work):
                do = _then_free_memory(outcome.do) if outcome.workload is Workload.SOLID_MODEL else outcome.do
                return self._queues[outcome.workload.value].run(do, Caller(request.environ).has_gone)
            return self._answer_list(outcome) if isinstance(outcome, ListWork) else outcome

        return answer

    def _answer_list(self, work: ListWork) -> Response:
        """A list holds a place while it comes in, but no turn, so that a slow upload holds up no other."""
        has_gone = Caller(request.environ).has_gone

        def progress(steps: Iterable[Any], count: int, stage: str) -> Iterator[Any]:
            return _while_awaited(steps, has_gone)

        with SpooledTemporaryFile(SHORT_LIST_BYTES) as body, ExitStack() as held:
            with self._queue_for_list(request.content_length).places.hold():
                for chunk in work.body:
                    held.enter_context(self._bytes.hold(len(chunk)))
                    body.write(chunk)
            queue = self._queue_for_list(body.tell())
            body.seek(0)
            return queue.run(_then_free_memory(lambda: work.do(body.read(), progress)), has_gone)

    def _queue_for_list(self, size: int | None) -> WorkQueue:
        return self._queues[_SHORT_LISTS if size is not None and size <= SHORT_LIST_BYTES else Workload.LIST.value]


def _while_awaited(steps: Iterable[Any], has_gone: Callable[[], bool]) -> Iterator[Any]:
    due = time.monotonic() + _CHECK_CALLER_SECONDS
    for step in steps:
        if time.monotonic() > due:
            if has_gone():
                raise CallerGoneError
            due = time.monotonic() + _CHECK_CALLER_SECONDS
        yield step


def _then_free_memory(do: Callable[[], Response]) -> Callable[[], Response]:
    def run() -> Response:
        began = time.monotonic()
        try:
            return do()
        finally:
            if time.monotonic() - began > _LONG_WORK_SECONDS:
                give_back_memory()

    return run


def _busy(reason: str) -> ServiceUnavailable:
    return ServiceUnavailable(f"{reason} Send this again shortly.", retry_after=_RETRY_SECONDS)
