"""The limit on a search's work."""

from dataclasses import dataclass

# What each batch, each wire and each full analysis cost beside their candidates, in the time of one candidate.
BATCH_OVERHEAD, WIRE_OVERHEAD, ANALYSIS_OVERHEAD = 3_000, 10, 1_000


class BudgetSpentError(Exception):
    """The request has tried as many candidates as it may."""


@dataclass
class Budget:
    """Work left, counted in candidates with two working points."""

    candidates: int

    def spend(self, candidates: float) -> None:
        self.candidates -= int(candidates)
        if self.candidates < 0:
            raise BudgetSpentError
