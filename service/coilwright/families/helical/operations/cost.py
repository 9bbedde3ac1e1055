"""What a request may cost, in seconds of one core, judged before its work begins.

These are allowances for a hard request of each kind, by which a server orders and limits its work.
"""

from collections.abc import Callable
from typing import Any

from coilwright.core.errors import InvalidInputError
from coilwright.core.schemas.base import RequestSchema
from coilwright.core.schemas.json_reader import MAX_REQUEST_BYTES
from coilwright.core.schemas.options import UNIT_OPTIONS, Options, read_request
from coilwright.families.helical.design.designer import check_requirements
from coilwright.families.helical.design.requirements import DesignRequirements
from coilwright.families.helical.documents.solid.limits import MOST_COILS
from coilwright.families.helical.model.families import resolve
from coilwright.families.helical.model.spec import Spec
from coilwright.lists.tables.files import is_workbook
from coilwright.lists.tables.grid import MAX_SPRINGS
from coilwright.lists.upload import Upload

Cost = Callable[[Any, Options], float]
Price = Callable[[Any], float]  # Of a request that has been read.

REMEDIES, SET, DOCUMENT = 0.1, 0.1, 0.3
# A need with no answer may spend three budgets: on designs, on near misses and on conflicts.
SEARCH = 6.0
# A longer list is priced by its size alone, since even a look at it takes memory.
LONGEST_LIST_SEEN = MAX_REQUEST_BYTES

_UNSEEN_LIST, _MEBIBYTE_OF_LIST, _ENTRY_OF_LIST = 7.0, 1.0, 0.002
_NEED_OF_LIST = 2.0  # Few of a list's needs are the hardest.
_DEAREST_LIST = 60.0
_COIL_OF_MODEL = 0.025


def once_read(price: Price, schema: RequestSchema, option_schema: RequestSchema = UNIT_OPTIONS) -> Cost:
    """The price of what the schema reads. A faulty request costs nothing, so that its refusal waits for no turn."""

    def cost(request: Any, options: Options) -> float:
        try:
            return price(read_request(schema, request, options, option_schema)[0])
        except InvalidInputError:
            return 0.0  # It will be refused as quickly again.

    return cost


def of_analysis(schema: RequestSchema) -> Cost:
    """Nothing, unless it asks for a search. Only then is it read twice."""
    with_remedies = once_read(of_spring(REMEDIES), schema)

    def cost(request: Any, options: Options) -> float:
        extras = request.get("include") if isinstance(request, dict) else None
        return with_remedies(request, options) if extras and "remedies" in str(extras).lower() else 0.0

    return cost


def of_spring(seconds: float) -> Price:
    def price(spec: Spec) -> float:
        resolve(spec)
        return seconds

    return price


def of_model(spec: Spec) -> float:
    """By its coils, with which its memory grows too. One with too many will be refused."""
    results = resolve(spec).results
    coils = results.total_coils if spec.family == "compression" else results.body_coils
    return DOCUMENT + _COIL_OF_MODEL * float(coils) if coils < MOST_COILS + 1 else 0.0


def of_need(brief: DesignRequirements) -> float:
    check_requirements(brief)
    return SEARCH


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
