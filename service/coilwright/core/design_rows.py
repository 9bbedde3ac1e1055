"""How a list shows the answer of a design, whatever its family: by the best design, or by why there is none."""

from collections.abc import Sequence
from typing import NamedTuple

from coilwright.core.answers import Data
from coilwright.core.row_operation import AnalysisRecords, Blocks


class DesignRows(NamedTuple):
    """The methods are those that a `RowOperation` takes. `noun` is what is designed, such as "spring"."""

    analysis: AnalysisRecords
    noun: str

    def blocks(self, answer: Data, point_numbers: Sequence[int]) -> Blocks:
        for best in self.verdicts(answer)[:1]:
            yield from self.analysis.blocks(best, point_numbers)

    def verdicts(self, answer: Data) -> list[Data]:
        return [design["analysis"] for design in answer["designs"]]

    def warnings(self, answer: Data) -> list[Data]:
        if answer["designs"]:
            return list(answer["designs"][0]["analysis"]["warnings"])
        conflicts = (each["message"] for each in answer["conflicts"])
        reasons = [f"No {self.noun} meets this need.", *conflicts, *answer["notes"]]
        return [{"code": "no_design", "field": "", "severity": "fail", "message": reason} for reason in reasons]
