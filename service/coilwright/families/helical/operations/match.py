"""The springs in the caller's own stock list that meet a need."""

from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain
from typing import IO, Any, Generic, TypeVar

from coilwright.core.answers import BINARY, TEXT, Data, File, to_json
from coilwright.core.checks.report import Status
from coilwright.core.errors import Fault, InvalidInputError, refuse
from coilwright.core.family import Family
from coilwright.core.operation import Operation, Progress, Workload
from coilwright.core.result_fields import export, optional_field, plain_field, quantity_field, tidy
from coilwright.core.schemas.base import system_of
from coilwright.core.schemas.echo import as_declared
from coilwright.core.schemas.options import UNIT_OPTIONS, Options
from coilwright.core.schemas.written_units import with_units_written
from coilwright.core.units import FRACTION
from coilwright.families.helical.design.fields import kind_of
from coilwright.families.helical.design.match import Candidate, MatchRequirements, is_of_use
from coilwright.families.helical.model import families
from coilwright.families.helical.model.analysis import Analysis
from coilwright.families.helical.model.families import FAMILIES
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.model.spring import PointT, ResultsT
from coilwright.families.helical.operations import examples
from coilwright.families.helical.operations.analyze import analyze
from coilwright.families.helical.operations.design import AnalyzeRequest
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS, helical_name
from coilwright.families.helical.schemas.match import match_schema, need_schema, need_schemas
from coilwright.lists.item import Item
from coilwright.lists.json_items import JsonSource
from coilwright.lists.records import TableReading, result_record
from coilwright.lists.run import (
    as_problem,
    items_in,
    new_item,
    our_fault,
    outcome_of,
    silently,
    spool,
    unknown_columns,
    write_table,
)
from coilwright.lists.schemas.options import BatchOptions
from coilwright.lists.schemas.request import BatchSchemas, batch_schemas, body_schema
from coilwright.lists.scope import ListScope
from coilwright.lists.sources import Source, contents_of, options_by_family
from coilwright.lists.table_rows import TableSource
from coilwright.lists.tables.results import ResultTable
from coilwright.lists.work import check_work, work_of

# What the need says of these also stands for any listed spring that is silent about it.
_ASSUMED_OF_THE_LIST = ("units", "material", "ends", "wire_shape", "wound_on")
_LIST_FIELDS = ("items", "defaults")
ProblemT = TypeVar("ProblemT")


@dataclass(frozen=True)
class Match(Generic[ResultsT, PointT]):
    """A listed spring that meets the need."""

    index: int = plain_field("Its position in the list, from 0.")
    row: int | None = optional_field("For a table, its row as a spreadsheet numbers it.")
    reference: str | None = plain_field("Its part number.")
    miss: float = quantity_field(
        FRACTION, "The most by which it misses a required load or rate, as a fraction of that."
    )
    spring: AnalyzeRequest = plain_field(
        "An analyze request: the listed spring, under the need's loads and conditions."
    )
    analysis: Analysis[ResultsT, PointT] = plain_field("The answer to `spring`, whose status is `ok` or `warning`.")


@dataclass(frozen=True, kw_only=True)
class MatchSummary:
    """The list in counts."""

    total: int = plain_field("Springs in the list.")
    ok: int = plain_field("Matches with the status `ok`.")
    warning: int = plain_field("Matches with the status `warning`.")
    invalid: int = plain_field("Springs that could not be judged.")
    unknown_columns: list[str] = plain_field("Headers of the columns that gave no field.")
    table: TableReading | None = plain_field("How the file was read. Null for JSON.")


@dataclass(frozen=True)
class MatchAnswer(Generic[ResultsT, PointT, ProblemT]):
    """The listed springs that meet the need, and those that could not be judged."""

    summary: MatchSummary = plain_field("The counts, and how a file was read.")
    matches: list[Match[ResultsT, PointT]] = plain_field("`ok` first, and then nearest first.")
    problems: list[ProblemT] = plain_field("Each spring that could not be judged, with its problem.")


def declare(family: Family, known: tuple[Family, ...]) -> Operation:
    name, scope = helical_name(family), ListScope(family, known)
    answer: Any = MatchAnswer
    return Operation(
        run=partial(match, need_schemas(family, known)),
        summary="Find the springs in your stock list that meet a need",
        description=(
            "Send a design request with the list as `items`, or a file as for `batch` with the need among the "
            "options. Each spring is analysed under the need's loads, limits and conditions, not under its own."
        ),
        schema=match_schema(name, scope),
        example=examples.match_of(family.example),
        options=need_schemas(family, known).options.schema,
        answers={
            "json": answer[FAMILIES[name].results, FAMILIES[name].point, result_record(scope)],
            "csv": TEXT,
            "xlsx": BINARY,
        },
        workload=Workload.LIST,
    )


def match(
    need: BatchSchemas, request: Any, options: Options, *, usual_format: str = "json", progress: Progress = silently
) -> File:
    """`request` is an `Upload`, or JSON that has been read. The options may give the need, or some of it."""
    family, scope = helical_name(need.family), ListScope(need.family, need.known)
    schemas = batch_schemas(scope)
    chosen = options_by_family({family: need}, options, request)[family]
    form = chosen.format or usual_format
    contents, is_table = contents_of(request, scope.known)
    asked, body = _need_and_list(need, {} if is_table else contents, chosen, is_table)
    search = _Search(family, asked)
    each = work_of("analyze", schemas, [Item(family, search.use)])

    source: Source
    if is_table:
        source = TableSource(schemas, contents, {family: _assumed_of_table(need, asked, chosen)})
    else:
        source = JsonSource(schemas, _with_assumed(body, asked), {family: replace(chosen, defaults={})})
    check_work(Counter({name: amount * len(source) for name, amount in each.items()}), as_table=form != "json")

    with ExitStack() as stack:
        files = {name: stack.enter_context(spool()) for name in ("ok", "warning", "invalid")}
        counts: Counter[str] = Counter()

        def keep(kind: str, item: Data) -> None:
            files[kind].write(b"," * bool(counts[kind]) + to_json(item))
            counts[kind] += 1

        found = []
        for index, spring in enumerate(progress(source.springs(), len(source), "Matching")):
            try:
                if candidate := search.candidate(spring):
                    found.append((index, spring.row, *candidate))
            except InvalidInputError as error:
                keep(
                    "invalid", new_item(index, spring, chosen.show_requests) | as_problem(source, spring, error.faults)
                )
            except Exception:
                keep("invalid", new_item(index, spring, False) | our_fault(index))
        for kind, item in search.best_of(found):
            keep(kind, item)
        stack.pop_all()

    summary = MatchSummary(
        total=len(source),
        **{name: counts[name] for name in files},
        unknown_columns=unknown_columns(source),
        table=source.reading,
    )
    status: Status = "ok" if counts["ok"] else "warning" if counts["warning"] else "fail"
    if form != "json":
        with ExitStack() as stack:
            for each_file in files.values():
                stack.enter_context(each_file)
            table = _as_table(form, need, source, summary, list(files.values()), len(asked.get("points", ())))
        return File(f"{family}-matches", form, (table,), status)
    parts = (
        *(b'{"summary":%b,"matches":[\n' % to_json(export(summary, "metric")).rstrip(), files["ok"]),
        *(b"," * bool(counts["ok"] and counts["warning"]), files["warning"]),
        *(b'],"problems":[\n', files["invalid"], b"]}\n"),
    )
    return File(f"{family}-matches", "json", parts, status)


def _as_table(
    form: str, need: BatchSchemas, source: Source, summary: MatchSummary, files: list[IO[bytes]], points: int
) -> IO[bytes]:
    """The matches in order, as their own rows with the results under the need; and then the rows with problems."""
    row, numbers = need.family.rows["analyze"], range(1, points + 1)
    results, headers = ResultTable({need.family.name: row}), source.headers()
    own = list(source.rows(headers, [numbers] * len(source), typed=form == "xlsx"))
    for item in chain.from_iterable(map(items_in, files)):
        results.make_room(row, item.get("analysis"), numbers)
    outcomes = (outcome_of(item, own[item["index"]], row, numbers) for each in files for item in items_in(each))
    with ExitStack() as stack:
        write_table(form, source, results, headers, outcomes, summary, written := stack.enter_context(spool()))
        stack.pop_all()
    return written


def _need_and_list(need: BatchSchemas, sent: Any, options: BatchOptions, is_table: bool) -> tuple[Data, Data]:
    """The need as one request, and the `items` and `defaults` of a JSON list; or else the faults of both at once."""
    list_schema = body_schema(ListScope(need.family, need.known))
    if not isinstance(sent, dict):
        list_schema.read(sent)
    in_query = need.flat.nest(options.defaults)[0]
    in_query.pop("family", None)
    own = {name: value for name, value in sent.items() if name not in _LIST_FIELDS and value is not None}
    faults = [
        Fault(f"/{name}", "conflict", f"{name} is in the query string too. Keep one.")
        for name in own
        if in_query.get(name, own[name]) != own[name] and name not in UNIT_OPTIONS.fields
    ]
    asked, body = in_query | own, {name: sent[name] for name in _LIST_FIELDS if name in sent}
    for schema, request in [(need_schema(helical_name(need.family)), asked)] + [(list_schema, body)] * (not is_table):
        try:
            schema.read(request)
        except InvalidInputError as error:
            faults += error.faults
    if faults:
        raise InvalidInputError(faults)
    return asked, body


def _assumed_of_table(need: BatchSchemas, asked: Data, options: BatchOptions) -> BatchOptions:
    fields, assumed = need.flat.vocabulary.fields, asked.keys() & _ASSUMED_OF_THE_LIST
    flat = {name: value for name, value in options.defaults.items() if fields[name].path[0] in assumed}
    return replace(options, defaults=flat)


def _with_assumed(contents: Data, asked: Data) -> Data:
    assumed = {name: asked[name] for name in _ASSUMED_OF_THE_LIST if name in asked}
    defaults = contents.get("defaults") or {}
    return {"items": contents["items"], "defaults": assumed | defaults if isinstance(defaults, dict) else defaults}


class _Search:
    """`use` holds the fields of the need that each spring is analysed under."""

    def __init__(self, family: FamilyName, asked: Data) -> None:
        self._schema, requirements = FAMILY_SCHEMAS[family].schema, need_schema(family).read(asked)
        self._need, self._system = MatchRequirements(requirements, set(asked)), system_of(asked)
        self._most = requirements.max_results if "max_results" in asked else None
        self.use = {
            name: value
            for name, value in asked.items()
            if name in self._schema.fields and (is_of_use(name) or name == "rate")
        }
        self._use_in_other_units = with_units_written(self._schema, self.use, self._system)
        self._use_in_other_units.setdefault("output_units", self._system)
        self._rules = {name: self.use[name] for name in ("method", "rate_model") if name in self.use}

    def candidate(self, spring: Item) -> tuple[Candidate, Data] | None:
        """The spring if it may meet the need, with its request. Raises `InvalidInputError` if it cannot be judged."""
        # A rating that cannot be read does not matter here.
        faulty = [column.field for column, _ in spring.entry.faults if column and column.field] if spring.entry else []
        if len(spring.faults) > sum(is_of_use(str(field.path[0])) for field in faulty):
            raise InvalidInputError([])  # The spring carries its faults itself.
        if not isinstance(spring.request, dict):
            raise refuse("wrong_type", "This must be a JSON object.")
        own = {name: value for name, value in spring.request.items() if not is_of_use(name)}
        points = spring.request.get("points") if not faulty else None
        anchors = (
            [each for each in points if isinstance(each, dict) and len(each) > 1] if isinstance(points, list) else []
        )
        spec = self._schema.read(own | self._rules | ({"points": anchors} if anchors else {}))
        found = self._need.candidate(spec)
        if found is None:
            return None
        for name, size in found.changes.items():
            own[name] = size and tidy(kind_of(name, spec).from_metric(size, spec.units))
        own = {name: value for name, value in own.items() if value is not None}
        return found, own | (self.use if spec.units == self._system else self._use_in_other_units)

    def best_of(self, found: list[tuple[int, int | None, Candidate, Data]]) -> Iterator[tuple[str, Data]]:
        """The matches with their statuses, nearest first within each. Analyses stop once enough are `ok`."""
        room = self._most or len(found)
        spare: list[Data] = []
        for index, row, candidate, request in sorted(found, key=lambda each: (each[2].miss, each[0])):
            item: Data = {"index": index} if row is None else {"index": index, "row": row}
            try:
                analysis = self._analysis(candidate, request)
            except Exception:
                yield "invalid", item | our_fault(index)
                continue
            spring = as_declared(self._schema, request)
            item |= {"reference": analysis["reference"], "miss": tidy(candidate.miss), "spring": spring}
            if (status := analysis["status"]) == "warning" and self._most:
                spare += [item | {"analysis": analysis}] * (len(spare) < room)
            elif status != "fail":
                yield status, item | {"analysis": analysis}
                if not (room := room - 1):
                    return
        yield from (("warning", item) for item in spare[:room])

    def _analysis(self, candidate: Candidate, request: Data) -> Data:
        """The request is read again only where it holds more than the spec: extras, or sizes as they were rounded."""
        spec = candidate.spec
        if spec.include or spec.units != self._system or any(candidate.changes.values()):
            return analyze(spec.family, request, {})
        return export(families.analyze(spec), spec.system)
