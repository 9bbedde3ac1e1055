"""The operations that a batch can run on each stack, and their columns in an answer table."""

from collections.abc import Sequence

from coilwright.core.answers import Data
from coilwright.core.design_rows import DesignRows
from coilwright.core.family import Family
from coilwright.core.row_operation import AnalysisRecords, Blocks, ResultBlock, RowOperation, RowWork, WorkLimit
from coilwright.families.disc.design.search import Need
from coilwright.families.disc.records import DiscMaterial, DiscPoint, DiscResults
from coilwright.families.disc.tolerances import DiscFit, DiscTolerances, LoadLimits

_ANALYSIS = AnalysisRecords(DiscResults, DiscPoint, DiscMaterial)
_DESIGNS = DesignRows(_ANALYSIS, "stack")


def declare(family: Family) -> dict[str, RowOperation]:
    return {
        "analyze": RowOperation(
            operation=family.operation("analyze"),
            answer_key="analysis",
            blocks=_ANALYSIS.blocks,
            usual_record=DiscResults,
            key_figures="(fatigue )?safety factor|solid length|test force|(force|length) [12]",
        ),
        "tolerances": RowOperation(
            operation=family.operation("tolerances"),
            answer_key="tolerances",
            blocks=_tolerance_blocks,
            usual_record=DiscResults,
            key_figures="tolerances (free length|test force) (minimum|maximum)|fit (smallest bore|largest shaft)",
            limit=WorkLimit(10_000, "springs"),
        ),
        "design": RowOperation(
            operation=family.operation("design"),
            answer_key="design",
            blocks=_DESIGNS.blocks,
            usual_record=DiscResults,
            key_figures="designation|parallel|series|free length|safety factor",
            warnings=_DESIGNS.warnings,
            verdicts=_DESIGNS.verdicts,
            limit=WorkLimit(100, "searches"),
            sized_by=("max_results",),
            work=lambda sent, read: RowWork(1, read.get("max_results", Need.max_results)),
        ),
    }


def _tolerance_blocks(study: Data, point_numbers: Sequence[int]) -> Blocks:
    system = study["units"]["system"]
    yield ResultBlock(-1, "tolerances.", system, "", DiscTolerances), study["tolerances"]
    yield ResultBlock(0, "fit.", system, "", DiscFit), study["fit"]
    for number, load in zip(point_numbers, study["tolerances"]["loads"], strict=False):
        if load:
            yield ResultBlock(number, "tolerances.load.", system, f"_{number}", LoadLimits), load
