"""The operations that a batch can run on each helical spring, and their columns in an answer table."""

from collections.abc import Sequence
from dataclasses import dataclass

from coilwright.core import units
from coilwright.core.answers import Data
from coilwright.core.design_rows import DesignRows
from coilwright.core.family import Family
from coilwright.core.result_fields import quantity_field
from coilwright.core.row_operation import AnalysisRecords, Blocks, ResultBlock, RowOperation, RowWork, WorkLimit
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.manufacturing.quote import QuantityBreak, Quote
from coilwright.families.helical.manufacturing.records import Fit, LotYield, Spread, Tolerances
from coilwright.families.helical.model.families import FAMILIES
from coilwright.families.helical.model.results import MaterialUsed
from coilwright.families.helical.schemas.families import helical_name


def declare(family: Family) -> dict[str, RowOperation]:
    """Each limit allows about as much work as a full batch of analyses."""
    model = FAMILIES[helical_name(family)]
    analysis = AnalysisRecords(model.results, model.point, MaterialUsed)
    designs = DesignRows(analysis, "spring")
    return {
        "analyze": RowOperation(
            operation=family.operation("analyze"),
            answer_key="analysis",
            blocks=analysis.blocks,
            usual_record=model.results,
            key_figures="rate|(fatigue )?safety factor|solid length|(force|torque|length|angle) [12]",
        ),
        "tolerances": RowOperation(
            operation=family.operation("tolerances"),
            answer_key="tolerances",
            blocks=_tolerance_blocks,
            usual_record=model.results,
            key_figures="tolerances (coil diameter|free length|free angle|rate|load [12])"
            "|lot yield overall|fit (smallest bore|largest shaft)",
            limit=WorkLimit(10_000, "springs"),
        ),
        "quote": RowOperation(
            operation=family.operation("quote"),
            answer_key="quote",
            blocks=_quote_blocks,
            usual_record=model.results,
            key_figures="mass|currency|(quantity|wire mass to buy|cost total|cost each) [1-3]",
            limit=WorkLimit(20_000, "springs and quantities together"),
            work=_quote_work,
        ),
        "design": RowOperation(
            operation=family.operation("design"),
            answer_key="design",
            blocks=designs.blocks,
            usual_record=model.results,
            key_figures="material name|(wire|outer) diameter|(total|body) coils|free length|rate|safety factor",
            warnings=designs.warnings,
            verdicts=designs.verdicts,
            limit=WorkLimit(100, "searches, counting more for a finer coil_step"),
            sized_by=("coil_step", "max_results"),
            work=_design_work,
        ),
    }


def _quote_work(sent: Data, read: Data) -> RowWork:
    quantities = sent.get("quantities")
    return RowWork(1 + max(len(quantities) if isinstance(quantities, list) else 0, 1))


def _design_work(sent: Data, read: Data) -> RowWork:
    searches = round(DesignRequirements.coil_step / (read.get("coil_step") or DesignRequirements.coil_step))
    return RowWork(max(searches, 1), read.get("max_results", DesignRequirements.max_results))


@dataclass
class _LoadTolerance:
    load: float = quantity_field(units.NUMBER, "± on the load at a point.")


@dataclass
class _LoadYield:
    share: float = quantity_field(units.NUMBER, "The share of a lot within the window.")
    cpk: float = quantity_field(units.NUMBER, "Its Cpk.")


@dataclass
class _Operations:
    operations: str = quantity_field(units.NUMBER, "What the maker must do.")


def _tolerance_blocks(study: Data, point_numbers: Sequence[int]) -> Blocks:
    system = study["units"]["system"]
    rate, load = (units.TORSION_RATE, units.TORQUE) if study["family"] == "torsion" else (units.RATE, units.FORCE)
    yield ResultBlock(-1, "tolerances.", system, "", Tolerances, rate), study["tolerances"]
    yield ResultBlock(0, "fit.", system, "", Fit), study["fit"]
    for number, each in zip(point_numbers, study["tolerances"]["loads"], strict=False):
        yield ResultBlock(-1, "tolerances.", system, f"_{number}", _LoadTolerance, load), {"load": each}
    if lot := study["lot_yield"]:
        yield ResultBlock(0, "lot_yield.", system, "", LotYield), lot
        for number, each in zip(point_numbers, lot["points"], strict=False):
            if each:
                yield ResultBlock(number, "lot_yield.", system, f"_{number}", _LoadYield), each
    if spreads := study["spread"]:
        yield ResultBlock(0, "spread.rate.", system, "", Spread, rate), spreads["rate"]
        for number, spread in zip(point_numbers, spreads["loads"], strict=False):
            if spread:
                yield ResultBlock(number, "spread.load.", system, f"_{number}", Spread, load), spread


def _quote_blocks(quote: Data, point_numbers: Sequence[int]) -> Blocks:
    system = quote["units"]["system"]
    yield ResultBlock(-1, "", system, "", Quote), quote
    names = ", ".join(each["name"].replace("_", " ") for each in quote["operations"])
    yield ResultBlock(0, "", system, "", _Operations), {"operations": names}
    for number, each in enumerate(quote["quantities"], 1):
        yield ResultBlock(number, "", system, f"_{number}", QuantityBreak), each
