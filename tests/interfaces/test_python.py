"""What only the Python interface has to get right."""

import io
import json
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import numpy as np
import openpyxl
import pytest

from coilwright import InvalidInputError, compression, extension
from tests.samples import AXIAL_RATE, COMPRESSION

TABLE = "Part;d;OD;n\nFüße;1,6;12;12\n"

# Importing any of these fails, as it does on Windows or where they are not installed.
WITHOUT_UNIX = """
import sys
sys.modules.update(dict.fromkeys("fcntl grp pwd pty resource termios tty gunicorn flask werkzeug".split()))
"""


def faults_of(function, *arguments, **options):
    with pytest.raises(InvalidInputError) as raised:
        function(*arguments, **options)
    return {(fault.pointer, fault.code) for fault in raised.value.faults}


def python(code):
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=100)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_importing_the_package_loads_nothing_else():
    loaded = python("import sys; before = set(sys.modules); import coilwright; print(*set(sys.modules) - before)")
    assert {name for name in loaded.split() if name.partition(".")[0] not in sys.stdlib_module_names} == {
        "coilwright",
        "coilwright.version",
    }


def test_every_calculation_runs_without_unix_or_the_web_stack():
    code = """
import coilwright
from coilwright.cli import main
from coilwright.registry import all_operations
for family, name, each in all_operations():
    function = getattr(getattr(coilwright, family) if family else coilwright, name)
    for form in each.answers:
        assert function(each.example, **{"format": form} if len(each.answers) > 1 else {})
main(["materials", "302"])
"""
    assert json.loads(python(WITHOUT_UNIX + code))["id"] == "stainless-302"


def test_any_kind_of_number_and_sequence_is_taken():
    changes = {"wire_diameter": np.float32(2), "mean_diameter": Decimal(16), "active_coils": np.int64(10)}
    request = COMPRESSION | changes | {"points": ({"force": Fraction(100, 2)},), "preset": np.False_}
    assert compression.analyze(request) == compression.analyze(COMPRESSION)


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"points": [{"force": {1}}]}, ("/points/0/force", "wrong_type")),
        ({"wire_diameter": 10**5000}, ("/wire_diameter", "limit_exceeded")),
        ({"wire_diameter": float("nan")}, ("/wire_diameter", "out_of_range")),
        ({7: 1}, ("/7", "unknown_field")),
    ],
    ids=["set", "huge", "nan", "key"],
)
def test_what_json_cannot_hold_is_a_fault(changes, fault):
    assert faults_of(compression.analyze, COMPRESSION | changes) == {fault}


def test_a_request_that_holds_itself_is_a_fault():
    request = {}
    request["material"] = request
    assert faults_of(compression.analyze, request) == {("", "limit_exceeded")}


def test_a_misspelt_option_is_a_fault():
    assert faults_of(compression.analyze, COMPRESSION, unit="us") == {("/unit", "unknown_field")}


def test_an_answer_shares_nothing_with_the_request_or_the_next_answer():
    before = json.dumps(COMPRESSION)
    compression.analyze(COMPRESSION, units="metric")["units"].clear()
    answer = compression.analyze(COMPRESSION)
    assert (answer["units"]["rate"], answer["results"]["rate"]) == ("N/mm", AXIAL_RATE)
    assert json.dumps(COMPRESSION) == before


def test_a_list_is_taken_in_any_form(tmp_path):
    path = tmp_path / "parts.csv"
    path.write_text(TABLE, "utf-8")
    for form in (path, str(path), TABLE, TABLE.encode(), io.BytesIO(TABLE.encode()), io.StringIO(TABLE)):
        (item,) = compression.batch(form, material="302")["items"]
        assert (item["analysis"]["reference"], item["analysis"]["results"]["wire_diameter"]) == ("Füße", 1.6)


def test_a_number_as_an_option_is_not_read_by_the_files_decimal_mark():
    (item,) = compression.batch(TABLE, material="302", force_1=1.125, decimal_mark="comma")["items"]
    assert item["analysis"]["points"][0]["force"] == 1.125


def test_a_list_comes_back_as_a_workbook():
    table = "Part,Draht,OD,n\nA,1.6,12,12\n"
    workbook = extension.batch(table, material="302", map_column=["Draht:wire_diameter"], format="xlsx")
    header, row = openpyxl.load_workbook(io.BytesIO(workbook)).worksheets[0].values
    assert row[header.index("results.wire_diameter (mm)")] == 1.6
