"""Many records as one whose numbers are arrays, so that a formula runs on them all at once."""

import dataclasses
from typing import Any

import numpy as np

from coilwright.core.maths.reals import Array
from coilwright.families.helical.model.own_data import OwnData


def rows_of(record: Any, rows: Array | int) -> Any:
    """A stacked record at some of its rows, or with plain numbers at a single one."""
    if isinstance(record, np.ndarray):
        return record[rows].item() if isinstance(rows, int) else record[rows]
    if isinstance(record, OwnData):
        return record.at(rows)
    if isinstance(record, dict):
        return {key: rows_of(value, rows) for key, value in record.items()}
    if record is None or isinstance(record, str):
        return record
    return type(record)(*(rows_of(getattr(record, name), rows) for name in record.__dataclass_fields__))


def stack(records: list[Any], counts: list[int]) -> Any:
    """Records of one shape, joined into one whose numbers are arrays."""
    first = records[0]
    if first is None or isinstance(first, str):
        return first
    if isinstance(first, OwnData):
        return OwnData.joined(records, counts)
    if isinstance(first, dict):
        return {key: stack([record[key] for record in records], counts) for key in first}
    if dataclasses.is_dataclass(first) and not isinstance(first, type):
        columns = ([getattr(record, name) for record in records] for name in first.__dataclass_fields__)
        return type(first)(*(stack(column, counts) for column in columns))
    if not any(isinstance(record, np.ndarray) for record in records):
        return np.repeat(records if isinstance(first, bool) else np.array(records, dtype=float), counts)
    parts = zip(records, counts, strict=True)
    return np.concatenate([part if isinstance(part, np.ndarray) else np.full(count, part) for part, count in parts])
