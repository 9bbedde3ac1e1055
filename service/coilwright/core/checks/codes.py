"""Warning codes, and those of them that any kind of spring can raise."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, get_args

from coilwright.core.result_fields import plain_field

Severity = Literal["fail", "warning", "info"]
SEVERITIES: tuple[Severity, ...] = get_args(Severity)


@dataclass(frozen=True)
class Code:
    """A kind of warning."""

    code: str = plain_field("The value of `code` in a warning.")
    severity: Severity = plain_field("`fail` and `warning` set the answer's status; `info` leaves it `ok`.")
    description: str = plain_field("What the code means.")


def codes_of(severity: Severity, **meanings: str) -> dict[str, Code]:
    return {code: Code(code, severity, meaning) for code, meaning in meanings.items()}


def merged_codes(*tables: Mapping[str, Code]) -> dict[str, Code]:
    """The codes of all these tables, most severe first."""
    codes = [code for table in tables for code in table.values()]
    return {each.code: each for each in sorted(codes, key=lambda each: SEVERITIES.index(each.severity))}


COMMON_CODES = merged_codes(
    codes_of(
        "fail",
        stress_above_allowable="The stress in the spring is above the allowable.",
        load_exceeds_solid="The spring goes solid before it reaches a working point.",
        fatigue_life_short="The spring cannot be expected to last the required cycles.",
        shaft_interference="The spring does not clear the shaft in every position.",
        bore_interference="The spring does not clear the bore in every position.",
        requirement_not_met="A limit, rate or load that the request states is not met.",
    ),
    codes_of(
        "warning",
        safety_factor_low="A static or fatigue safety factor is at least 1 but below `min_safety_factor`.",
        solid_stress_above_allowable="The spring will take a set if it is pressed solid.",
        travel_above_limit="A point uses more of the travel to solid than `max_travel_fraction`.",
        shaft_clearance_low="The worst spring in tolerance grips the shaft, or the nominal one has too little play.",
        bore_clearance_low="The nominal spring clears the bore, but too closely for its tolerance or for a guide.",
        stress_high_for_temperature="A working point is above the stress that is advised at this temperature.",
        temperature_above_limit="The temperature is above the material's limit.",
        material_not_approved="The company's profile lists approved materials, and this is not one of them.",
        material_unsuitable="The material is not one that suits the environment.",
        wire_size_outside_data="The wire size is outside the strength data, the fatigue data or the method.",
        tolerance_too_tight="A tolerance in the request is tighter than a maker will usually hold.",
        unverified="The request asks about something, such as a life or a temperature, that the data cannot judge.",
        temperature_below_limit="The material is brittle at this temperature.",
    ),
    codes_of(
        "info",
        material_data_indicative="The strength or fatigue data are a stand-in for this material's own.",
        material_equivalent="The name sent was read as its nearest grade in our data.",
        value_assumed="The request left out a value that matters, and a usual one was used.",
        outside_tolerance_table="A tolerance is null because the table does not reach this spring.",
        cycles_outside_data="More cycles are required than the fatigue data reach.",
        relaxation_likely="The spring is warm enough to lose load and strength with time, which is not calculated.",
        limit_within_tolerance="The nominal spring meets a limit on its size, and one within tolerance may not.",
        spread_exceeds_tolerance="The dimensions' tolerances move a load further than the tolerance offered on it.",
        check_skipped="A check could not be made, for want of an input or of data.",
    ),
)
