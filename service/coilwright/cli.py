"""The `coilwright` command."""

import argparse
import os
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from coilwright import __version__
from coilwright.settings import Settings, SettingsError, read_workers, whole_number

_METRICS_FOLDER = "PROMETHEUS_MULTIPROC_DIR"


def main(arguments: Sequence[str] | None = None) -> None:
    parser = _parser()
    options = parser.parse_args(arguments)
    if options.command == "openapi":
        from coilwright.api.routes import openapi_yaml

        sys.stdout.buffer.write(openapi_yaml().encode())
        return
    try:
        settings = Settings.from_environment(os.environ)
    except SettingsError as error:
        parser.exit(2, f"coilwright: {error}\n")
    with _metrics_folder():
        # Imported here, because prometheus_client looks for its folder as it is imported.
        from coilwright.api.server import serve

        serve(options.host, options.port, replace(settings, workers=options.workers or settings.workers))


@contextmanager
def _metrics_folder() -> Iterator[None]:
    """An empty folder in which the workers keep their counts."""
    folder, owner = tempfile.mkdtemp(prefix="coilwright-metrics-"), os.getpid()
    os.environ[_METRICS_FOLDER] = folder
    try:
        yield
    finally:
        if os.getpid() == owner:  # A forked worker leaves through here too.
            del os.environ[_METRICS_FOLDER]
            shutil.rmtree(folder, ignore_errors=True)


def _flag(read: Callable[[str], int]) -> Callable[[str], int]:
    """argparse passes on the words of its own error type only."""

    def read_flag(text: str) -> int:
        try:
            return read(text)
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return read_flag


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="coilwright", description="Analyse and design helical springs over HTTP.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    server = commands.add_parser("serve", help="start the service under gunicorn")
    server.add_argument("--host", default="127.0.0.1", help="address to listen on (default: %(default)s)")
    server.add_argument("--port", type=_flag(whole_number(0, 65535)), default=8000, help="port (default: %(default)s)")
    server.add_argument(
        "--workers",
        type=_flag(read_workers),
        help="worker processes (default: COILWRIGHT_WORKERS, or one for each core, up to 4)",
    )
    commands.add_parser("openapi", help="print the OpenAPI document as YAML")
    return parser
