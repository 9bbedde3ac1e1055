"""What only the command line has to get right."""

import json
import os
import pty
import subprocess
from contextlib import suppress

import pytest

from coilwright import __version__
from coilwright.core.answers import File
from tests.interfaces.commands import run
from tests.operations import each_operation
from tests.samples import AXIAL_RATE, COMPRESSION, forces
from tests.support import COMMAND

TABLE = b"Part,Draht,OD,n\nA,1.6,12,12\n"
TABLE_FLAGS = ("--material", "302", "--map-column", "Draht:wire_diameter")


def on_a_terminal(*words):
    """The exit status, and all that the terminal showed."""
    ours, theirs = pty.openpty()
    with subprocess.Popen([COMMAND, *map(str, words)], stdin=theirs, stdout=theirs, stderr=theirs) as process:
        os.close(theirs)
        shown = b""
        with suppress(OSError):  # Linux ends a terminal's output with an error.
            while chunk := os.read(ours, 65536):
                shown += chunk
    os.close(ours)
    return process.returncode, shown.decode()


def test_version():
    assert run("--version").output == f"coilwright {__version__}\n".encode()


@pytest.mark.parametrize(("flag", "value"), [("--port", "65536"), ("--port", "http"), ("--workers", "0")])
def test_a_bad_flag_is_named(flag, value):
    done = run("serve", flag, value)
    assert done.code == 2
    assert f"'{flag}': must be a whole number" in done.errors


@each_operation
def test_the_help_shows_how_to_start_and_its_example_runs(words, operation):
    assert f"coilwright {' '.join(words)} --example" in run(*words, "--help").output.decode()
    assert run(*words, "--fail-on", "warning", sent=run(*words, "--example").output).code == 0


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_is_read_as_any_shell_writes_it(tmp_path, encoding):
    (path := tmp_path / "spring").write_text(json.dumps(COMPRESSION), encoding)
    assert run("compression", "analyze", path).json["results"]["rate"] == AXIAL_RATE
    path.write_text(json.dumps({"items": [COMPRESSION]}), encoding)
    assert run("compression", "batch", path).json["summary"]["ok"] == 1


@pytest.mark.parametrize(
    ("words", "sent", "said"),
    [
        ("analyze absent.json", b"", "No such file"),
        ("analyze .", b"", "Is a directory"),
        ("analyze", b"{", "not JSON"),
        ("analyze", b" " * 300_000, "256 KiB"),
        ("analyze --units furlongs", COMPRESSION, "/units: 'furlongs'"),
        ("analyze --output absent/answer.json", COMPRESSION, "Cannot write"),
        ("batch", b"%PDF-1.4", "The file is a PDF"),
        ("batch --wire-diamter 2", TABLE, "--wire-diameter"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input_is_explained(words, sent, said):
    done = run("compression", *words.split(), sent=sent)
    assert (done.code, done.output) == (2, b"")
    assert said in done.errors


@pytest.mark.parametrize(("force", "codes"), [(50, [0, 0, 0]), (95, [0, 0, 1]), (500, [0, 1, 1])])
@pytest.mark.parametrize("name", ["analyze", "quote", "chart", "batch"])
def test_the_exit_status_follows_the_verdict(name, force, codes):
    spring = COMPRESSION | {"points": forces(force)}
    sent = {"items": [COMPRESSION, spring]} if name == "batch" else spring
    runs = [
        run("compression", name, *flags, sent=sent) for flags in ((), ("--fail-on", "fail"), ("--fail-on", "warning"))
    ]
    assert [done.code for done in runs] == codes
    assert all(done.output == runs[0].output != b"" for done in runs)


def test_an_invalid_row_and_no_design_count_as_failures():
    assert run("compression", "batch", "--fail-on", "fail", sent={"items": [COMPRESSION, {}]}).code == 1
    need = {"material": "music-wire", "max_outer_diameter": 2, "points": [{"force": 500, "deflection": 15}]}
    assert run("compression", "design", "--fail-on", "fail", sent=need).code == 1


def test_the_output_files_name_sets_its_format(tmp_path):
    assert run("compression", "batch", *TABLE_FLAGS, "-o", tmp_path / "a.XLSX", sent=TABLE).code == 0
    assert run("compression", "batch", *TABLE_FLAGS, "-o", tmp_path / "b.xlsx", "--format", "csv", sent=TABLE).code == 0
    assert (tmp_path / "a.XLSX").read_bytes().startswith(b"PK")
    assert (tmp_path / "b.xlsx").read_text("utf-8-sig").startswith("Part,Draht")


def test_a_failed_run_leaves_the_output_as_it_was(tmp_path, monkeypatch):
    def breaking(file):
        yield b"half"
        raise OSError(28, "No space left on device")

    (path := tmp_path / "answer").write_text("earlier")
    assert run("compression", "analyze", "--output", path, sent={}).code == 2
    monkeypatch.setattr(File, "__iter__", breaking)
    assert "No space left" in run("compression", "chart", "--output", path, sent=COMPRESSION).errors
    assert [(each, each.read_text()) for each in tmp_path.iterdir()] == [(path, "earlier")]


def test_a_replaced_output_keeps_its_mode_and_its_links(tmp_path):
    (path := tmp_path / "answer").touch(0o600)
    (link := tmp_path / "link").symlink_to(path)
    run("compression", "analyze", "--output", link, sent=COMPRESSION)
    assert (json.loads(path.read_text())["status"], path.stat().st_mode & 0o777) == ("ok", 0o600)


def test_a_long_list_shows_progress_on_a_terminal_only(tmp_path):
    (path := tmp_path / "parts.csv").write_bytes(TABLE + b"B,1.6,12,12\n" * 399)
    words = ("compression", "batch", path, *TABLE_FLAGS, "--output", tmp_path / "checked.csv")
    code, shown = on_a_terminal(*words)
    assert (code, "Analysing" in shown, "400/400" in shown) == (0, True, True)
    assert run(*words).errors == ""


def test_a_terminal_is_not_left_waiting_or_sent_a_pdf(tmp_path):
    (path := tmp_path / "spring.json").write_text(json.dumps(COMPRESSION))
    for words, said in ((["analyze"], "Name a FILE"), (["datasheet", path], "Add --output")):
        code, shown = on_a_terminal("compression", *words)
        assert (code, said in shown) == (2, True)


def test_a_file_is_not_given_the_name_of_another_format(tmp_path):
    request = tmp_path / "spring.json"
    assert run("sets", "chart", "--example", "--output", request).code == 0
    assert run("sets", "chart", request, "--output", tmp_path / "chart.png").code == 2
    assert run("sets", "chart", request, "--output", tmp_path / "chart.svg").code == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == ["chart.svg", "spring.json"]


def test_a_reader_that_stops_early_is_not_taken_for_a_verdict():
    with subprocess.Popen([COMMAND, "materials"], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)
