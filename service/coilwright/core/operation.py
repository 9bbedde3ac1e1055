"""An operation, declared once for its route, its OpenAPI entry, its command and its Python function."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from enum import Enum
from operator import itemgetter
from typing import Any

from coilwright.core.answers import Answer, Data, File
from coilwright.core.checks.report import Status
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.options import UNIT_OPTIONS

# Passes on the steps of a stage of a list, given how many there are and what the stage is called.
Progress = Callable[[Iterable[Any], int, str], Iterable[Any]]


class Workload(Enum):
    """The kinds of work that may take more than a few milliseconds. A server has a queue for each."""

    SHORT_JOB = "short jobs"
    SEARCH = "searches"
    SOLID_MODEL = "solid models"
    LIST = "lists"


@dataclass(frozen=True, kw_only=True)
class Operation:
    """`run` takes the request and the options. For a list it also takes an `Upload`, and can report its progress.

    `answers` maps each format to a record type, or to a JSON schema where there is no record.
    A request waits in a queue if the operation has a `workload`, unless `is_instant` says that it need not,
    or it asks for one of the `instant_formats`.
    """

    run: Callable[..., Answer]
    summary: str
    description: str
    schema: RequestSchema
    example: Data
    answers: Mapping[str, Any]
    options: RequestSchema = UNIT_OPTIONS
    workload: Workload | None = None
    is_instant: Callable[[Any], bool] = lambda request: False
    instant_formats: tuple[str, ...] = ()
    status_in: Callable[[Data], Status] = itemgetter("status")

    @property
    def takes_list(self) -> bool:
        return self.workload is Workload.LIST

    def status_of(self, answer: Answer) -> Status:
        """The verdict on the spring, or on the worst of several."""
        return answer.status if isinstance(answer, File) else self.status_in(answer)
