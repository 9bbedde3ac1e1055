"""The analysis of one spring: its figures, its warnings and whatever extras were asked for."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, Generic

from coilwright.core.advice import Remedy
from coilwright.core.checks.check import Outcome
from coilwright.core.checks.report import CheckRow, SpringWarning, Status, check_rows, status_of, warnings_of
from coilwright.core.errors import InvalidInputError
from coilwright.core.maths.formula import Step, Working, recording
from coilwright.core.profile import ProfileVersion, version_of
from coilwright.core.result_fields import optional_field, plain_field
from coilwright.core.units import UNIT_NAMES
from coilwright.families.helical.model.checks.as_made import limit_remarks
from coilwright.families.helical.model.checks.material import (
    cheaper_material_outcomes,
    material_outcomes,
    wire_outcomes,
)
from coilwright.families.helical.model.checks.measured import inference_outcomes
from coilwright.families.helical.model.curve_rows import curve_of
from coilwright.families.helical.model.methods import FamilyName, MethodName
from coilwright.families.helical.model.residuals import add_residuals
from coilwright.families.helical.model.results import MaterialUsed
from coilwright.families.helical.model.spring import AnySpring, PointT, ResultsT, SpecT, Spring
from coilwright.families.helical.model.travel_limits import set_travel_limits
from coilwright.version import __version__


@dataclass(kw_only=True)
class Analysis(Generic[ResultsT, PointT]):
    """What a spring does, and whether it is sound."""

    reference: str | None = plain_field("The caller's part number.")
    metadata: dict[str, Any] | None = optional_field("The request's `metadata`, if it has any.")
    family: FamilyName = plain_field("The kind of spring.")
    method: MethodName = plain_field("The method used.")
    version: str = plain_field("The version of Coilwright that answered.")
    profile: ProfileVersion | None = plain_field("The company profile that was used, if any.")
    status: Status = plain_field("The severity of the worst warning. `info`, and what is accepted, count as `ok`.")
    units: dict[str, str] = plain_field("The answer's unit `system`, and the unit of each kind of quantity.")
    material: MaterialUsed = plain_field("The material values used.")
    results: ResultsT = plain_field("Figures for the spring as a whole.")
    points: list[PointT] = plain_field("The working points, in the order given.")
    warnings: list[SpringWarning] = plain_field("Everything found, worst first.")
    curve: list[PointT] | None = optional_field("Load against travel, up to solid or into overstress, if included.")
    checks: list[CheckRow] | None = optional_field("Every check made, if included.")
    working: list[Step] | None = optional_field("Every formula used, in order, if included.")
    remedies: list[Remedy] | None = optional_field("Ways to clear each warning, if included.")
    request: dict[str, Any] | None = optional_field("The request with its defaults written out, if included.")


@dataclass(frozen=True)
class FamilyModel(Generic[SpecT, ResultsT, PointT]):
    """A family's records, the way from its spec to its model, and the checks that depend on that model."""

    spec: type[SpecT]
    results: type[ResultsT]
    point: type[PointT]
    resolve: Callable[[SpecT], Spring[SpecT, ResultsT, PointT]]
    model_outcomes: Callable[[Any], Iterator[Outcome]]

    def spring_of(self, spec: Any) -> Spring[SpecT, ResultsT, PointT]:
        try:
            return self.resolve(spec)
        except InvalidInputError as error:
            if not spec.spectrum:
                raise
            faults = (replace(fault, pointer=spec.pointer_in_request(fault.pointer)) for fault in error.faults)
            raise InvalidInputError(faults) from None

    def outcomes(self, spring: AnySpring) -> list[Outcome]:
        """Every check on one spring, and the remarks that take a calculation of their own."""
        remarks = (*limit_remarks(spring), *cheaper_material_outcomes(spring.spec, spring.loadings))
        return [*self.deciding_outcomes(spring), *remarks]

    def deciding_outcomes(self, spring: AnySpring) -> list[Outcome]:
        """All that its status depends on: the checks on its model, and those on its wire."""
        spec = spring.spec
        outcomes = [*self.model_outcomes(spring), *material_outcomes(spec, spec.material)]
        if spring.inferred:
            outcomes += inference_outcomes(spring)
        for wire in spring.wires():
            outcomes += wire_outcomes(spec, spec.material, wire)
        if spec.spectrum:
            return [each.on_field(spec.pointer_in_request(each.field)) for each in outcomes]
        return outcomes

    def analyze(self, spec: Any) -> Analysis[ResultsT, PointT]:
        working = Working() if "working" in spec.include else None
        if working:
            with recording(working):
                spring = self.spring_of(spec)
        else:
            spring = self.spring_of(spec)
        set_travel_limits(spring, self.model_outcomes)
        add_residuals(spring, spec)
        system, material, wire = spec.system, spec.material, spring.wire
        outcomes = self.outcomes(spring)
        warnings = warnings_of(outcomes, system, spec.accept)
        return Analysis(
            reference=spec.reference,
            metadata=spec.metadata,
            family=spec.family,
            method=spec.method,
            version=__version__,
            profile=version_of(spec.profile),
            status=status_of(warnings),
            units=UNIT_NAMES[system],
            material=MaterialUsed(
                id=material.id,
                name=material.name,
                base=material.base,
                group=material.group,
                shear_modulus=wire.shear_modulus,
                elastic_modulus=wire.elastic_modulus,
                tensile_strength=wire.tensile_strength,
                density=wire.density,
                max_temperature=material.max_temperature,
                data_quality=material.data_quality,
            ),
            results=spring.results,
            points=spring.points[: spring.spec.asked_points],
            warnings=warnings,
            curve=curve_of(spring) if "curve" in spec.include else None,
            checks=check_rows(outcomes, system) if "checks" in spec.include else None,
            working=working.steps(system) if working else None,
            remedies=None,  # They take a search, which is for `design` to make.
            request=None,
        )
