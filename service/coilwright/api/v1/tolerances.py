"""POST /v1/{family}/tolerances."""

from typing import Any, get_args

from flask import Response

from coilwright.api.bodies import read_json
from coilwright.api.fields import Choice, Count
from coilwright.api.route import JSON, Route, json_response
from coilwright.api.v1.families import FAMILY_APIS, FamilyApi
from coilwright.api.v1.spring import SpringSchema
from coilwright.figures import export
from coilwright.manufacturing.records import Standard, ToleranceStudy
from coilwright.manufacturing.tolerances import DEFAULT_GRADE, study_tolerances
from coilwright.springs.spec import Spec
from coilwright.units import System


class TolerancedSchema(SpringSchema):
    """A spring and the tables to hold it to. It reads as the spec, and the other fields as keyword arguments."""

    standard = Choice(get_args(Standard), "`commercial` (the default) for US tables, `en` for European ones.")
    grade = Count(1, 3, f"The European grade, 1 being the finest. {DEFAULT_GRADE} by default.")

    def build(self, values: dict[str, Any], system: System) -> tuple[Spec, dict[str, Any]]:
        options = {name: values.pop(name) for name in values.keys() - self.target.__dataclass_fields__.keys()}
        return self.target(**values), options


def _route(family: FamilyApi) -> Route:
    schema = family.schema_with("Tolerances", TolerancedSchema)

    def view() -> Response:
        spec, options = schema.read(read_json())
        return json_response(export(study_tolerances(spec, **options), spec.system))

    return Route(
        method="POST",
        path=f"/v1/{family.name}/tolerances",
        name=f"tolerances_{family.name}",
        tag=family.name,
        summary="Find how far a made spring may stray",
        description="What a maker will hold, the fit at worst-case size, and the spread of the rate and the loads.",
        view=view,
        body=schema,
        example=family.example,
        answers={JSON: ToleranceStudy},
    )


ROUTES = [_route(family) for family in FAMILY_APIS]
