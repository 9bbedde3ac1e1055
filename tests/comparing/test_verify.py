"""Checking stored answers with the command and in Python."""

import json
import os
import pty
import subprocess

import pytest

import coilwright
from coilwright import compression, registry
from tests.interfaces.commands import run
from tests.samples import AXIAL_RATE, COMPRESSION
from tests.support import COMMAND, analyze

KEPT = {"include": ["request"]}


@pytest.fixture
def stored():
    return analyze("compression", COMPRESSION | KEPT | {"reference": "VS-12"})


def test_answers_of_every_family_hold(tmp_path):
    for name, family in registry.FAMILIES.items():
        (tmp_path / name).write_text(json.dumps(analyze(name, family.example | KEPT)))
    done = run("verify", *tmp_path.iterdir())
    assert (done.code, done.output.decode(), done.errors) == (
        0,
        f"{len(registry.FAMILIES)} unchanged, 0 changed.\n",
        "",
    )


def test_what_changed_is_printed(stored):
    old = stored | {"status": "fail", "results": {"rate": 4}, "reference": "VS\x1b12"}
    old["warnings"] = [
        *old["warnings"],
        {"code": "gone", "severity": "fail", "field": "/rate", "message": "Too stiff."},
    ]
    done = run("verify", "-", sent=[stored, old])
    assert done.code == 1
    assert done.output.decode().splitlines() == [
        f"- /1 (VS?12): was fail, now {stored['status']}",
        f"  /results/rate: was 4, now {AXIAL_RATE}",
        "  removed gone at /rate: Too stiff.",
        "1 unchanged, 1 changed.",
    ]


@pytest.mark.parametrize(("severity", "code"), [("info", 0), ("warning", 1)])
def test_a_warning_counts_even_under_the_same_status_but_a_remark_does_not(stored, severity, code):
    stored["warnings"].append({"code": "gone", "severity": severity})
    assert run("verify", "-", sent=stored).code == code


def test_a_request_that_is_now_refused_has_changed(stored):
    stored["request"]["material"] = "withdrawn"
    done = run("verify", "-", sent=stored)
    assert done.code == 1
    assert b"/request/material" in done.output


def test_json_lines_and_utf_16(stored):
    line = json.dumps(stored)
    assert run("verify", "-", sent=f"{line}\r\n\r\n{line}\r\n".encode("utf-8-sig")).output.startswith(b"2 unchanged")
    assert run("verify", "-", sent=line.encode("utf-16")).code == 0


def test_nothing_passes_unchecked(stored, tmp_path):
    for content, cause in [
        (b"", "no analysis"),
        (b"d,D\n1,8", "not JSON"),
        (COMPRESSION, "no analysis"),
        ([stored, analyze("compression", COMPRESSION)], "does not hold its request"),
        (stored | {"family": "leaf"}, "'leaf' is not one of"),
        (compression.tolerances(COMPRESSION), "another operation"),
    ]:
        done = run("verify", "-", sent=content)
        assert (done.code, cause in done.errors) == (2, True), done.errors
    done = run("verify", tmp_path / "absent", "-", sent=stored)
    assert (done.code, done.output) == (2, b"1 unchanged, 0 changed, 1 could not be checked.\n")


def test_lists_designs_and_matches():
    table = "Part,Material,d,D,n,L0,Design life note\nA,302,1.6,16,8,42,\nB,302,2,16,8,42,\nC,302,,,,,\n"
    need = {"points": [{"force": 50, "length": 30}], "max_outer_diameter": 20}
    answers = [
        compression.batch([COMPRESSION], include=["request"]),
        compression.batch(table, show_requests=True, units="us"),
        compression.design(need | {"material": "302", "free_length": 42, "max_results": 1}, output_units="us"),
        compression.match(table, **need),
    ]
    assert [coilwright.verify(each)["summary"] for each in answers] == [
        {"same": count, "changed": 0, "unreadable": 0} for count in (1, 2, 1, 1)
    ]
    answers[1]["items"][1]["analysis"]["results"]["mass"] *= 2
    changed = coilwright.verify(answers[1])["items"][1]
    assert (changed["pointer"], changed["reference"], changed["outcome"]) == ("/items/1/analysis", "B", "changed")


def test_a_row_that_was_unverified_beside_an_unread_column_is_unchanged():
    listed = compression.batch("Material,d,D,n,L0,Hub\n302,1.6,16,8,42,5\n", show_requests=True)
    assert any(each["field"] == "/columns/F" for each in listed["items"][0]["analysis"]["warnings"])
    assert coilwright.verify(listed)["summary"]["same"] == 1


def test_a_terminal_shows_progress(stored):
    ours, theirs = pty.openpty()
    with os.fdopen(ours, "rb", buffering=0) as terminal:
        sent = json.dumps([stored] * 3).encode()
        subprocess.run([COMMAND, "verify", "-"], input=sent, stdout=subprocess.PIPE, stderr=theirs, check=True)
        os.close(theirs)
        assert b"3/3" in terminal.read(4096)
