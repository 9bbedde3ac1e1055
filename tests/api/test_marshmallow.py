"""The schemas are marshmallow's in earnest: its `load`, validators and hooks work as its users expect."""

import pytest
from marshmallow import ValidationError, fields, pre_load, validate, validates, validates_schema

from coilwright.core.errors import InvalidInputError
from coilwright.core.schemas import ranges
from coilwright.core.schemas.fields import ListOf, Record, Text
from coilwright.families.helical.schemas.compression import CompressionRequestSchema
from coilwright.families.helical.schemas.spring import AxialPointSpecSchema
from tests.samples import COMPRESSION


class Stricter(CompressionRequestSchema):
    free_length = ranges.size("Length.", validate=validate.Range(max=60))
    include = ListOf(Text(20, "An extra.", validate=validate.Equal("curve")), 5, "Extras.")
    curve_steps = fields.Integer(load_default=7)

    @validates("active_coils")
    def _whole(self, value, **_):
        if value % 1:
            raise ValidationError("Use whole coils.")

    @validates_schema
    def _not_both(self, values, **_):
        if values.get("preset") and values.get("shot_peened"):
            raise ValidationError("Choose one.", "preset")


def faults_of(changes):
    with pytest.raises(InvalidInputError) as raised:
        Stricter().read(COMPRESSION | changes)
    return [(fault.pointer, fault.code) for fault in raised.value.faults]


def test_load_gives_the_spec_in_metric_units():
    request = {"units": "us", "material": "302", "wire_diameter": 0.1, "points": [{"length": 1}], "rate": None}
    spec = CompressionRequestSchema().load(request)
    assert (spec.wire_diameter, spec.points[0].length, spec.rate) == (2.54, 25.4, None)


def test_load_raises_marshmallows_error_with_every_message():
    errors = CompressionRequestSchema().validate(COMPRESSION | {"material": None, "points": [{}, {"force": True}]})
    assert errors["material"] == ["material is required."]
    assert errors["points"] == {1: {"force": ["This must be a number, not true or false."]}}


def test_validators_are_heard_beside_every_other_fault():
    assert faults_of({"free_length": "3 in", "colour": 1, "include": ["curve", "checks"], "active_coils": 9.5}) == [
        ("/active_coils", "out_of_range"),
        ("/free_length", "out_of_range"),
        ("/colour", "unknown_field"),
        ("/include/1", "out_of_range"),
    ]
    assert faults_of({"free_length": 61}) == [("/free_length", "out_of_range")]
    assert faults_of({"preset": True, "shot_peened": True}) == [("/preset", "out_of_range")]


def test_a_default_is_loaded_although_its_field_was_not_sent():
    assert Stricter().read(COMPRESSION).curve_steps == 7


def test_a_key_may_have_the_name_that_marshmallow_keeps_for_itself():
    assert faults_of({"_schema": 1}) == [("/_schema", "unknown_field")]


def test_each_of_many_is_read_in_its_own_units():
    requests = [{"units": units, "material": "302", "wire_diameter": 1} for units in ("us", "metric")]
    assert [spec.wire_diameter for spec in CompressionRequestSchema().load(requests, many=True)] == [25.4, 1]


def test_a_hook_may_add_a_field():
    class Peened(CompressionRequestSchema):
        @pre_load
        def _peen(self, data, **_):
            return data | {"shot_peened": True}

    assert Peened().read(COMPRESSION).shot_peened


def test_a_record_within_a_request_keeps_its_hooks_validators_and_defaults():
    class Hooked(AxialPointSpecSchema):
        @validates_schema
        def _light(self, values, **_):
            if values["force"] > 30:
                raise ValidationError("Too heavy.", "force")

    class Validated(AxialPointSpecSchema):
        force = ranges.force("Force.", validate=validate.Range(max=30))
        moment_arm = fields.Float(load_default=7)

    def read(point_schema, force):
        class Request(CompressionRequestSchema):
            points = ListOf(Record(point_schema(), "A point."), 5, "Points.")

        return Request().read(COMPRESSION | {"points": [{"force": force}]}).points[0]

    assert (read(Hooked, 30).force, read(Validated, 30).moment_arm) == (30, 7)
    for point_schema in (Hooked, Validated):
        with pytest.raises(InvalidInputError) as raised:
            read(point_schema, 31)
        assert [fault.pointer for fault in raised.value.faults] == ["/points/0/force"]


def test_a_validator_on_the_records_of_a_list_is_heard():
    def light(point):
        if point.force > 30:
            raise ValidationError("Too heavy.")

    class Request(CompressionRequestSchema):
        points = ListOf(Record(AxialPointSpecSchema(), "A point.", validate=light), 5, "Points.")

    with pytest.raises(InvalidInputError) as raised:
        Request().read(COMPRESSION | {"points": [{"force": 30}, {"force": 31}]})
    assert [fault.pointer for fault in raised.value.faults] == ["/points/1"]
