import pytest

from coilwright import __version__
from coilwright.cli import main


def test_version(capsys):
    with pytest.raises(SystemExit) as stop:
        main(["--version"])
    assert (stop.value.code, capsys.readouterr().out) == (0, f"coilwright {__version__}\n")


@pytest.mark.parametrize(("flag", "value"), [("--port", "65536"), ("--port", "http"), ("--workers", "0")])
def test_a_bad_flag_is_named(capsys, flag, value):
    with pytest.raises(SystemExit) as stop:
        main(["serve", flag, value])
    assert stop.value.code == 2
    assert f"{flag}: must be a whole number" in capsys.readouterr().err
