"""What a request may cost, in seconds of one core, judged before its work begins.

These are allowances for a hard request of each kind, by which a server orders and limits its work.
"""

from collections.abc import Callable
from typing import Any

from coilwright.documents.solid.limits import MOST_COILS
from coilwright.faults import InvalidInputError
from coilwright.operations.batch.upload import Upload
from coilwright.schemas.families import FAMILY_SCHEMAS
from coilwright.schemas.json_reader import MAX_REQUEST_BYTES
from coilwright.schemas.options import Options, with_units
from coilwright.springs.families import resolve
from coilwright.springs.methods import FamilyName
from coilwright.tables.files import is_workbook
from coilwright.tables.grid import MAX_SPRINGS

Cost = Callable[[Any, Options], float]

REMEDIES, SET, DOCUMENT = 0.1, 0.1, 0.3
# A need with no answer may spend three budgets: on designs, on near misses and on conflicts.
SEARCH = 6.0
# A longer list is priced by its size alone, since even a look at it takes memory.
LONGEST_LIST_SEEN = MAX_REQUEST_BYTES

_UNSEEN_LIST, _MEBIBYTE_OF_LIST, _ENTRY_OF_LIST = 7.0, 1.0, 0.002
_NEED_OF_LIST = 2.0  # Few of a list's needs are the hardest.
_DEAREST_LIST = 60.0
_COIL_OF_MODEL = 0.025


def fixed(seconds: float) -> Cost:
    return lambda request, options: seconds


def of_analysis(request: Any, options: Options) -> float:
    """Nothing, unless it asks for a search.

    >>> of_analysis({"include": ["curve"]}, {}), of_analysis({"include": ["curve", "remedies"]}, {})
    (0.0, 0.1)
    """
    extras = request.get("include") if isinstance(request, dict) else None
    return REMEDIES if extras and "remedies" in str(extras).lower() else 0.0


def of_model(family: FamilyName, request: Any, options: Options) -> float:
    """By its coils, with which its memory grows too."""
    try:
        results = resolve(FAMILY_SCHEMAS[family].schema.read(with_units(request, options))).results
    except InvalidInputError:
        return 0.0  # It will be refused as quickly again.
    coils = results.total_coils if family == "compression" else results.body_coils
    return DOCUMENT + _COIL_OF_MODEL * min(float(coils), MOST_COILS)


def of_unseen_list(size: int) -> float:
    return _UNSEEN_LIST + _MEBIBYTE_OF_LIST * size / 2**20


def of_list(upload: Upload, options: Options) -> float:
    """By its lines or its JSON objects, of which a spring has at least one."""
    data, asked = upload.data, str(options).lower()
    needs_search = "design" in str(options.get("operation")).lower()
    if is_workbook(data):  # A few bytes of one can unpack to a full list.
        return _DEAREST_LIST if needs_search else of_unseen_list(len(data))
    marks = (b"{", b"[") if upload.is_json() else (b"\n", b"\r")
    entries = min(max(1, *map(data.count, marks)), MAX_SPRINGS)
    has_remedies = "remedies" in asked or b"remedies" in data.lower().replace(b"\0", b"")
    each = _NEED_OF_LIST if needs_search else REMEDIES if has_remedies else _ENTRY_OF_LIST
    return min(entries * each, _DEAREST_LIST)
