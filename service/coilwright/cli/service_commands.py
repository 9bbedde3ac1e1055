"""The commands of the HTTP service. They import the web stack only when they run, so that the others need none."""

import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import click

from coilwright.cli.flags import BadInputError
from coilwright.cli.profile import profile_flag, profile_path
from coilwright.settings import Settings, SettingsError, read_workers, whole_number

_METRICS_FOLDER = "PROMETHEUS_MULTIPROC_DIR"


@click.command(params=[profile_flag()])
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--port", type=whole_number(0, 65535), default="8000", metavar="N", show_default=True, help="0 picks a free one."
)
@click.option(
    "--workers",
    type=read_workers,
    metavar="N",
    help="Worker processes. By default COILWRIGHT_WORKERS, or one for each core, up to 4.",
)
def serve(host: str, port: int, workers: int | None) -> None:
    """Start the HTTP service and the calculator page."""
    if sys.platform == "win32":
        raise BadInputError("The service runs under gunicorn, which needs Linux or macOS. Use WSL or the container.")
    try:
        settings = Settings.from_environment(os.environ)
        with _metrics_folder():
            # Imported here, because prometheus_client looks for its folder as it is imported.
            from coilwright.serving import server

            profile = profile_path(click.get_current_context())
            server.serve(host, port, replace(settings, workers=workers or settings.workers, profile=profile))
    except SettingsError as error:
        raise BadInputError(str(error)) from None


@click.command()
def openapi() -> None:
    """Print the OpenAPI document as YAML."""
    from coilwright.api.openapi import as_yaml, build_document
    from coilwright.serving.app import ROUTES

    click.echo(as_yaml(build_document(ROUTES)).encode(), nl=False)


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
