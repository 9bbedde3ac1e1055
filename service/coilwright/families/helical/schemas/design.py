"""The requests for a design and for hand sizing."""

from functools import cache
from typing import Any, ClassVar, get_args

from coilwright.core.errors import Fault, InvalidInputError
from coilwright.core.schemas import ranges
from coilwright.core.schemas.fields import Choice, Count, ListOf, Quantity
from coilwright.core.schemas.messages import invalid
from coilwright.core.units import COILS, System
from coilwright.families.helical.design.nested_set import unsuited_fields
from coilwright.families.helical.design.requirements import Characteristic, DesignRequirements, ObjectiveName
from coilwright.families.helical.design.sizers import sizer_for
from coilwright.families.helical.model.methods import FamilyName
from coilwright.families.helical.schemas.compression import CompressionRequestSchema
from coilwright.families.helical.schemas.families import extended
from coilwright.families.helical.schemas.spring import SpringSchema
from coilwright.materials.material import MATERIALS
from coilwright.materials.schema import material_field

MAX_MATERIALS, MAX_WIRE_DIAMETERS, MAX_RESULTS = 40, 200, 50
FINEST_COIL_STEP = 0.01
_ANY_WIRE = MATERIALS["music-wire"]  # A placeholder: each candidate brings its own.
_BRIEF_FIELDS = DesignRequirements.__dataclass_fields__.keys() - {"spec"}


def _check_coil_step(step: float) -> None:
    if 0 < step < FINEST_COIL_STEP:
        raise invalid("out_of_range", f"This must be at least {FINEST_COIL_STEP}, or 0 for any number of coils.")


class DesignFields(SpringSchema):
    """The fields that a design request adds to a family's own."""

    default_provisos: ClassVar = {"ends": ", unless a design needs others"}

    material = material_field(
        "The only material to search. Without this or `materials`, every suitable material is searched."
    )
    materials = ListOf(material_field("A material."), MAX_MATERIALS, "The materials to search.", fewest=1)
    wire_diameters = ListOf(
        ranges.wire_size("A diameter."),
        MAX_WIRE_DIAMETERS,
        "The wire sizes to search. By default, the stock sizes in the request's units. Garage-door sizes are "
        "searched only if you list them here.",
        fewest=1,
    )
    objective = Choice(
        get_args(ObjectiveName),
        "How designs are ranked. The lowest value wins, except for `safety_factor`, which favours ever larger "
        "springs unless you limit the size. `length` is the free length, or a torsion spring's body length. `cost` "
        "is the mass times the material's relative cost. `practical` prefers a cheap spring that is easy to make "
        "and has margin to spare. `mass` by default.",
    )
    coil_step = Quantity(
        COILS,
        0,
        10,
        "Coil counts are multiples of this, 0.25 by default. With 0, the search tries every quarter coil and 160 "
        "counts across each wire's range, then refines the count up to the limit that binds.",
        validate=_check_coil_step,
    )
    max_results = Count(1, MAX_RESULTS, "How many designs to return at most. 5 by default.")

    def build(self, values: dict[str, Any], system: System) -> DesignRequirements:
        options = {name: values.pop(name) for name in _BRIEF_FIELDS & values.keys()}
        if "material" in values:
            options.setdefault("materials", (values["material"],))
        if self.target.family == "compression" and all(each.is_bar for each in options.get("materials") or [_ANY_WIRE]):
            values.setdefault("coiling", "hot")
        values["material"] = _ANY_WIRE
        return DesignRequirements(spec=self.spec_of(values), ends_are_open_to_choice="ends" not in values, **options)

    def judge(self, values: dict[str, Any], system: System, unread: set[str]) -> None:
        if not unread & {
            "points",
            "stroke",
            "rate",
            "free_length",
            "initial_tension",
            "moment_arm",
            "free_angle",
            "counterbalance",
        }:
            sizer_for(self.build(values, system))


@cache
def design_schema(family: FamilyName) -> SpringSchema:
    characteristic = Choice(
        get_args(Characteristic),
        "`progressive` finds a spring of variable pitch, as `segments`, from three or more loads at their positions. "
        "`linear` by default.",
    )
    own = {"characteristic": characteristic} if family == "compression" else {}
    return extended(family, "Design", DesignFields, stroke=_stroke(family), **own)


class SetDesignRequestSchema(DesignFields, CompressionRequestSchema):
    """The loads and the rate are those of the set. The limits and the conditions hold for each member."""

    arrangement = Choice(("nested",), "How the springs are arranged. Only nested sets are designed.")
    member_count = Count(2, 3, "How many springs stand one inside another. 2 by default.")
    stroke = ranges.size("Travel between the lightest and the heaviest load.")

    def build(self, values: dict[str, Any], system: System) -> DesignRequirements:
        values.pop("arrangement", None)
        requirements = super().build({"member_count": 2} | values, system)
        if unsuited := unsuited_fields(requirements):
            detail = "A nested design does not take this. It finds plain cylinders of round wire, with no lot yield."
            raise InvalidInputError(Fault(f"/{name}", "conflict", detail) for name in dict.fromkeys(unsuited))
        return requirements


@cache
def set_design_schema() -> SpringSchema:
    return SetDesignRequestSchema()


@cache
def size_schema(family: FamilyName) -> SpringSchema:
    return extended(
        family,
        "Size",
        DesignFields,
        stroke=_stroke(family),
        trial_stress=ranges.stress("The stress from which the procedure calculates its first wire size."),
        spring_index=ranges.index("The index to start from, 6 by default. The procedure may end at another."),
    )


def _stroke(family: FamilyName) -> Quantity:
    travel = ranges.torsion_stroke if family == "torsion" else ranges.size
    return travel("Travel between the lightest and the heaviest load.")
