"""Hypothesis strategies for analyze requests. Each draws a (family, request) in metric units."""

from math import exp, log

from hypothesis import strategies as st

from coilwright.core.schemas.fields import Choice, Flag, Quantity
from coilwright.families.helical.schemas.families import FAMILY_SCHEMAS
from coilwright.materials.material import MATERIALS
from tests.support import FAMILIES, METHODS

SCHEMAS = {family.name: family.schema for family in FAMILY_SCHEMAS.values()}
LOADS = {"compression": "force", "extension": "force", "torsion": "torque"}
TRAVELS = {"compression": "deflection", "extension": "deflection", "torsion": "angle"}

_WIRE_FIELDS = ("wire_shape", "wire_diameter", "wire_width", "wire_thickness", "wound_on")
_DIAMETER_FIELDS = ("mean_diameter", "outer_diameter", "inner_diameter", "spring_index")


def magnitudes(low, high):
    """Numbers of four figures, spread evenly over the orders of magnitude, ends included."""
    spread = (float(f"{exp(log(low) + log(high / low) * step / 1000):.4g}") for step in range(1001))
    return st.sampled_from([min(max(value, low), high) for value in spread])


def _choices(family, name):
    return st.sampled_from(SCHEMAS[family].fields[name].choices)


def _some(**fields):
    return st.fixed_dictionaries({}, optional=fields)


WIRE_SIZES, INDEXES, COILS = magnitudes(0.1, 20), magnitudes(3.5, 16), magnitudes(2, 30)
STRESSES, CYCLES = magnitudes(20, 1000), magnitudes(100, 1e9)
TEMPERATURES = st.integers(-40, 400)
_SHARES = magnitudes(0.2, 3)
_EXTREME_SIZES, _EXTREME_INDEXES = magnitudes(0.005, 250), magnitudes(1.001, 1000)
_EXTREME_COILS, _EXTREME_SHARES = magnitudes(0.1, 10_000), magnitudes(1.001, 1000)


@st.composite
def wires(draw, sizes=WIRE_SIZES):
    """The fields for a wire of any shape, with its radial and axial size."""
    size, shape = draw(sizes), draw(st.sampled_from(["round", "round", "square", "flat", "edge"]))
    if shape == "round":
        return {"wire_diameter": size}, size, size
    if shape == "square":
        return {"wire_shape": "square", "wire_thickness": size}, size, size
    width = size * draw(st.sampled_from([1.25, 2, 5]))
    fields = {"wire_shape": "rectangular", "wire_width": width, "wire_thickness": size, "wound_on": shape}
    return (fields, size, width) if shape == "flat" else (fields, width, size)


@st.composite
def springs(draw, families=FAMILIES, service=True):
    """A valid spring, sound or not, with `mean_diameter`, `active_coils` and one to three loads."""
    family = draw(st.sampled_from(families))
    wire, radial, axial = draw(wires())
    mean, coils = radial * draw(INDEXES), draw(COILS)
    request = wire | {"mean_diameter": mean, "active_coils": coils, "method": draw(st.sampled_from(METHODS))}
    request["material"] = draw(st.sampled_from(list(MATERIALS)))
    request |= draw(_some(ends=_choices(family, "ends"), shaft_diameter=st.just((mean - radial) * 0.85)))
    if family == "compression":
        free_length = axial * (coils + 3.5) * (1.2 + draw(_SHARES))
        support = _choices(family, "end_support")
        request |= draw(_some(free_length=st.just(free_length), preset=st.booleans(), end_support=support))
    elif family == "extension":
        tension = _SHARES.map(lambda share: share * 30 * radial**2 * axial / mean)
        request |= draw(
            _some(initial_tension=tension, bend_radius=st.just(3 * axial), coiling=_choices(family, "coiling"))
        )
    else:
        request |= draw(_torsion_fields(mean, axial, is_round="wire_diameter" in wire))
    # Roughly the load that causes 1 MPa in shear, or 1.5 MPa in bending.
    unit_load = radial**2 * axial * (0.15 if family == "torsion" else 0.33 / mean)
    stresses = draw(st.lists(STRESSES, min_size=1, max_size=3))
    request["points"] = [{LOADS[family]: stress * unit_load} for stress in stresses]
    return family, request | (draw(service_conditions()) if service else {})


def service_conditions():
    return _some(
        duty=_choices("compression", "duty"),
        cycles=CYCLES,
        temperature=TEMPERATURES,
        environment=_choices("compression", "environment"),
        operating_frequency=st.integers(1, 100),
        shot_peened=st.booleans(),
    )


@st.composite
def _torsion_fields(draw, mean, axial, is_round):
    models = ["friction", "frictionless", *["shear_modulus"] * is_round]
    length = _SHARES.map(lambda share: share * mean)
    fields = _some(
        leg_length_1=length,
        leg_length_2=length,
        moment_arm=length,
        coil_gap=st.just(axial / 4),
        rate_model=st.sampled_from(models),
        load_direction=_choices("torsion", "load_direction"),
    )
    unequal = {"sections": 2, "second_section": {"coil_gap": axial, "body_coils": 7}}
    wider = {"sections": 2, "second_section": {"mean_diameter": mean * 1.25, "body_coils": 40}}
    return draw(fields) | draw(st.sampled_from([{}, {"sections": 2}, unequal, wider]))


def _anywhere_in_range(field):
    if isinstance(field, Choice):
        return st.sampled_from(field.choices)
    if isinstance(field, Flag):
        return st.booleans()
    ends = [field.low, field.high, *([5e-324, 1e-160] if field.low == 0 else [])]
    return st.sampled_from(ends) | magnitudes(max(field.low, 1e-9), field.high)


def _extreme_fields(fields, but=()):
    plain = {name: field for name, field in fields.items() if isinstance(field, Choice | Flag | Quantity)}
    return {name: _anywhere_in_range(field) for name, field in plain.items() if name not in but}


def _a_few(fields, most):
    pairs = st.sampled_from(sorted(fields)).flatmap(lambda name: st.tuples(st.just(name), fields[name]))
    return st.integers(1, most).flatmap(lambda count: st.tuples(*[pairs] * count)).map(dict)


_CUSTOM = SCHEMAS["compression"].fields["material"].forms[dict].record_schema.fields
_EXTREME_MATERIALS = st.sampled_from(list(MATERIALS)) | _a_few(
    _extreme_fields(_CUSTOM) | {"tensile_strength": magnitudes(10, 10_000)}, 4
).map(lambda fields: {"base": "en-dh"} | fields)
_EXTREME_OPTIONS = {
    family: _a_few(_extreme_fields(schema.fields, but=("units", *_WIRE_FIELDS, *_DIAMETER_FIELDS)), 8)
    for family, schema in SCHEMAS.items()
}
_EXTREME_POINTS = {
    family: st.lists(_a_few(_extreme_fields(schema.fields["points"].inner.record_schema.fields), 2), max_size=2)
    for family, schema in SCHEMAS.items()
}


@st.composite
def extreme_requests(draw):
    """Any field anywhere in its range, on a coil that can exist. Many are no spring, and earn a 422."""
    family = draw(st.sampled_from(FAMILIES))
    wire, _, axial = draw(wires(_EXTREME_SIZES))
    coils = draw(_EXTREME_COILS)
    request = wire | {"spring_index": draw(_EXTREME_INDEXES), "active_coils": coils}
    request |= {"material": draw(_EXTREME_MATERIALS), "points": draw(_EXTREME_POINTS[family])}
    request |= draw(_some(method=st.sampled_from(METHODS), cycles=CYCLES))
    if family == "compression" and draw(st.booleans()):
        request["free_length"] = min(axial * (coils + 2) * draw(_EXTREME_SHARES), 100_000)
    return family, request | draw(_EXTREME_OPTIONS[family])
