"""The functions of a family's module. Each loads its operation on first use."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal, TypedDict, Unpack, overload

from coilwright import registry
from coilwright.core.units import System
from coilwright.documents.options import ModelFormat
from coilwright.documents.paper import Audience, Paper
from coilwright.library.profile import ProfileArgument, takes_profile
from coilwright.library.values import Request, SpringList, as_bytes, as_data, as_json, as_list, as_options


class Units(TypedDict, total=False):
    """The units hold unless the request has a field of the same name."""

    units: System
    output_units: System
    profile: ProfileArgument


@dataclass(frozen=True)
class FamilyFunctions:
    """Every function raises `InvalidInputError` for bad input. A bad spring is an answer: read its `status`."""

    family: str

    def _run(self, name: str) -> Callable[..., Any]:
        return registry.operation(self.family, name).run

    @takes_profile
    def analyze(self, request: Request, **options: Unpack[Units]) -> dict[str, Any]:
        """What a spring does, and whether it is sound.

        >>> from coilwright import compression
        >>> spring = {"material": "302", "wire_diameter": 1, "mean_diameter": 8, "active_coils": 8}
        >>> answer = compression.analyze(spring | {"points": [{"force": 100}]})
        >>> answer["status"], answer["warnings"][0]["code"]
        ('fail', 'stress_above_allowable')
        """
        return as_data(self._run("analyze")(as_json(request), as_options(options)))

    @takes_profile
    def compare(self, request: Request, **options: Unpack[Units]) -> dict[str, Any]:
        """What differs between the request's `before` and `after`, or whether a stored `before` still holds."""
        return as_data(self._run("compare")(as_json(request), as_options(options)))

    @takes_profile
    def design(self, request: Request, **options: Unpack[Units]) -> dict[str, Any]:
        """The best springs for the loads and the space that the request gives, or what stands in their way.

        >>> from coilwright import compression
        >>> need = {"material": "music-wire", "max_outer_diameter": 6, "points": [{"force": 500, "deflection": 15}]}
        >>> answer = compression.design(need)
        >>> answer["designs"], answer["conflicts"][0]["field"]
        ([], '/max_outer_diameter')
        """
        return as_data(self._run("design")(as_json(request), as_options(options)))

    @takes_profile
    def size(self, request: Request, **options: Unpack[Units]) -> dict[str, Any]:
        """One spring for a design request, by the hand procedure, with each step and its numbers.

        >>> from coilwright import compression
        >>> need = {"material": "302", "max_outer_diameter": 12, "points": [{"force": 50, "deflection": 15}]}
        >>> compression.size(need)["steps"][-1]["description"]
        'The spring passes every check.'
        """
        return as_data(self._run("size")(as_json(request), as_options(options)))

    @takes_profile
    def tolerances(self, request: Request, **options: Unpack[Units]) -> dict[str, Any]:
        """What a maker will hold, the fit at worst-case size, and the spread of the rate and the loads.

        >>> from coilwright import torsion
        >>> spring = {"material": "music-wire", "wire_diameter": 0.076, "spring_index": 8, "body_coils": 6}
        >>> torsion.tolerances(spring, units="us")["tolerances"]["free_angle"]
        14.5
        """
        return as_data(self._run("tolerances")(as_json(request), as_options(options)))

    @overload
    def quote(self, request: Request, *, format: Literal["json"] = ..., **options: Unpack[Units]) -> dict[str, Any]: ...
    @overload
    def quote(
        self, request: Request, *, format: Literal["pdf"], paper: Paper | None = ..., **options: Unpack[Units]
    ) -> bytes: ...
    @takes_profile
    def quote(
        self, request: Request, *, format: str = "json", paper: Paper | None = None, **options: Unpack[Units]
    ) -> dict[str, Any] | bytes:
        """The wire to buy, the operations, and the cost at the request's own `prices`. As a PDF, it is a quotation.

        >>> from coilwright import compression
        >>> spring = {"material": "302", "wire_diameter": 1, "mean_diameter": 8, "active_coils": 8}
        >>> order = {"quantities": [100], "prices": {"setup": 50, "per_piece": 0.1}}
        >>> compression.quote(spring | order)["quantities"][0]["cost"]["total"]
        60.0
        """
        answer = self._run("quote")(as_json(request), as_options({"format": format, "paper": paper, **options}))
        return as_data(answer) if isinstance(answer, dict) else as_bytes(answer)

    @overload
    def batch(self, springs: SpringList, *, format: Literal["json"] = ..., **options: Any) -> dict[str, Any]: ...
    @overload
    def batch(self, springs: SpringList, *, format: Literal["csv", "xlsx"], **options: Any) -> bytes: ...
    @takes_profile
    def batch(self, springs: SpringList, **options: Any) -> dict[str, Any] | bytes:
        r"""Many springs at once: a request with `items`, a list, or a file by its path, its content or an open handle.

        The options say how to read the file, such as `map_column=["Draht:wire_diameter"]`, and give defaults for
        any field. `operation` may be "tolerances", "quote" or "design". With `format="csv"` or `"xlsx"` the
        answer is that file.

        >>> from coilwright import compression
        >>> table = "Part,d,OD,n\nVS-12,1.6,12,12\nVS-13,1.6,,12\n"
        >>> summary = compression.batch(table, material="302")["summary"]
        >>> summary["ok"], summary["invalid"]
        (1, 1)
        """
        answer = self._run("batch")(as_list(springs), as_options(options))
        return as_data(answer) if answer.format == "json" else as_bytes(answer)

    @overload
    def sweep(self, request: Request, *, format: Literal["json"] = ..., **options: Unpack[Units]) -> dict[str, Any]: ...
    @overload
    def sweep(
        self,
        request: Request,
        *,
        format: Literal["svg", "csv", "xlsx"],
        figure: str | None = ...,
        **options: Unpack[Units],
    ) -> bytes: ...
    @takes_profile
    def sweep(self, request: Request, **options: Any) -> dict[str, Any] | bytes:
        """The spring at every combination of the values in `vary`, answered as a batch is.

        With `format="svg"` the answer is a map of the verdicts, on which `figure` is written.

        >>> from coilwright import compression
        >>> spring = {"material": "302", "mean_diameter": 8, "active_coils": 8, "points": [{"force": 50}]}
        >>> items = compression.sweep(spring | {"vary": {"wire_diameter": [0.8, 1.4]}})["items"]
        >>> [(item["values"]["wire_diameter"], item["analysis"]["status"]) for item in items]
        [(0.8, 'fail'), (1.4, 'ok')]
        """
        answer = self._run("sweep")(as_json(request), as_options(options))
        return as_data(answer) if answer.format == "json" else as_bytes(answer)

    @overload
    def match(self, stock: SpringList, *, format: Literal["json"] = "json", **options: Any) -> dict[str, Any]: ...
    @overload
    def match(self, stock: SpringList, *, format: Literal["csv", "xlsx"], **options: Any) -> bytes: ...
    @takes_profile
    def match(self, stock: SpringList, **options: Any) -> dict[str, Any] | bytes:
        r"""The listed springs that meet a need: a design request with `items`, or a list with the need as options.

        >>> from coilwright import compression
        >>> stock = "Part,Material,d,D,n,L0\nA,302,1.6,16,8,42\nB,302,2,16,8,42\n"
        >>> answer = compression.match(stock, points=[{"force": 50, "length": 30}], max_outer_diameter=20)
        >>> [each["reference"] for each in answer["matches"]]
        ['B']
        """
        answer = self._run("match")(as_list(stock), as_options(options))
        return as_data(answer) if answer.format == "json" else as_bytes(answer)

    @takes_profile
    def chart(
        self,
        request: Request,
        *,
        kind: Literal["load", "goodman", "load_loss", "counterbalance"] = "load",
        **options: Unpack[Units],
    ) -> bytes:
        """An SVG of load against travel, the fatigue diagram, load loss against time, or the net moment on a lid."""
        return as_bytes(self._run("chart")(as_json(request), as_options({"kind": kind, **options})))

    @takes_profile
    def drawing(self, request: Request, *, format: Literal["svg", "dxf"] = "svg", **options: Unpack[Units]) -> bytes:
        """Side and end views with their dimensions, as SVG or as a full-size DXF."""
        return as_bytes(self._run("drawing")(as_json(request), as_options({"format": format, **options})))

    @takes_profile
    def model(
        self, request: Request, *, format: ModelFormat = "step", point: int | None = None, **options: Unpack[Units]
    ) -> bytes:
        """A solid for CAD, free or at a working `point`, counted from 1.

        >>> from coilwright import extension
        >>> extension.model({"material": "302", "wire_diameter": 1, "mean_diameter": 8, "body_coils": 8})[:13]
        b'ISO-10303-21;'
        """
        return as_bytes(self._run("model")(as_json(request), as_options({"format": format, "point": point, **options})))

    @takes_profile
    def datasheet(
        self, request: Request, *, paper: Paper | None = None, audience: Audience = "designer", **options: Unpack[Units]
    ) -> bytes:
        """A PDF for the designer or the maker. The paper follows the answer's units, unless it is given.

        >>> from coilwright import compression
        >>> compression.datasheet({"material": "302", "wire_diameter": 1, "mean_diameter": 8, "active_coils": 8})[:4]
        b'%PDF'
        """
        chosen = as_options({"paper": paper, "audience": audience, **options})
        return as_bytes(self._run("datasheet")(as_json(request), chosen))

    @takes_profile
    def report(self, request: Request, *, paper: Paper | None = None, **options: Unpack[Units]) -> bytes:
        """A PDF for a checker to sign: the inputs, each formula with its numbers, the checks and the charts."""
        return as_bytes(self._run("report")(as_json(request), as_options({"paper": paper, **options})))
