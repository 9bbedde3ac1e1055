"""The one rule by which a worker takes on heavy work.

A request's cost chooses its lane, so that none waits behind far dearer work. A lane runs one request at a time, in
order, which bounds memory and loses nothing: a worker calculates on one core. A full lane refuses.
"""

import math
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from contextvars import copy_context
from typing import NamedTuple

from flask import Response, request
from werkzeug.exceptions import RequestTimeout, ServiceUnavailable

from coilwright.api.bodies import body_set_aside
from coilwright.api.route import Route, Work
from coilwright.api.uploads import most_bytes
from coilwright.families.helical.operations.cost import SEARCH, of_unseen_list
from coilwright.serving.caller import Caller
from coilwright.serving.memory import give_back_memory

MOST_SECONDS_IN_HAND = 100
# Only dearer work takes much memory, and all of it shares one lane.
_LARGE_SECONDS = SEARCH
# What is over this soon has taken little, whatever it might have cost.
_BRIEF_SECONDS = 0.5
_LOOK_SECONDS = 0.25
_LONGEST_RETRY_SECONDS = 30


class _Kind(NamedTuple):
    name: str
    dearest: float
    places_per_thread: float

    def places(self, threads: int) -> int:
        return int(threads * self.places_per_thread)


_KINDS = (
    _Kind("quick jobs", 0.5, 4),
    _Kind("searches and models", _LARGE_SECONDS, 1.5),
    _Kind("batches", math.inf, 0.75),
)


def places_in_all(threads: int) -> int:
    """How many requests can be in the lanes, each of which holds a thread while it waits."""
    return sum(kind.places(threads) for kind in _KINDS)


class Lane:
    def __init__(self, name: str, places: int) -> None:
        self._name, self._places = name, places
        self._costs: list[float] = []
        self._turns: deque[threading.Event] = deque()
        self._lock = threading.Lock()
        # One thread does all the work, so that each request reuses the heap that the last one freed.
        self._runner = ThreadPoolExecutor(1, name)

    @contextmanager
    def place(self, seconds: float) -> Iterator[None]:
        """Only the work already in hand counts, so no request is too dear for an empty lane."""
        with self._lock:
            if len(self._costs) >= self._places:
                raise self._full(f"{self._places} {self._name} at once")
            if sum(self._costs) >= MOST_SECONDS_IN_HAND:
                raise self._full(f"{MOST_SECONDS_IN_HAND} seconds of {self._name}")
            self._costs.append(seconds)
        try:
            yield
        finally:
            with self._lock:
                self._costs.remove(seconds)

    def run(self, work: Work, has_gone: Callable[[], bool]) -> Response:
        with self.place(work.seconds), self._turn() as turn:
            is_next = turn.is_set()
            while not is_next:
                is_next = turn.wait(_LOOK_SECONDS)
                if has_gone():
                    raise RequestTimeout("The caller hung up before this request's turn came.")
            began = time.monotonic()
            try:
                return self._runner.submit(copy_context().run, work.do).result()
            finally:
                if work.seconds > _LARGE_SECONDS and time.monotonic() - began > _BRIEF_SECONDS:
                    self._runner.submit(give_back_memory)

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

    def _full(self, limit: str) -> ServiceUnavailable:
        """There should be room once the oldest request is done."""
        wait = min(math.ceil(self._costs[0]), _LONGEST_RETRY_SECONDS)
        return ServiceUnavailable(f"This worker is at its limit of {limit}. Send this again shortly.", retry_after=wait)


class Admission:
    def __init__(self, threads: int) -> None:
        self._lanes = {kind.dearest: Lane(kind.name, kind.places(threads)) for kind in _KINDS}

    def view_of(self, route: Route) -> Callable[[], Response]:
        def answer() -> Response:
            outcome = route.view()
            if isinstance(outcome, Work):
                return self._lane_for(outcome.seconds).run(outcome, Caller(request.environ).has_gone)
            return outcome

        def answer_upload() -> Response:
            """A list holds a place while it comes in, but no turn, so that a slow upload holds up no other."""
            seconds = of_unseen_list(min(request.content_length or 0, most_bytes()))
            with ExitStack() as body:
                with self._lane_for(seconds).place(seconds):
                    body.enter_context(body_set_aside(most_bytes()))
                return answer()

        return answer_upload if route.other_bodies else answer

    def _lane_for(self, seconds: float) -> Lane:
        return next(lane for dearest, lane in self._lanes.items() if seconds <= dearest)
