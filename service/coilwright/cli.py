"""The `coilwright` command."""

import argparse
import os
import sys
from collections.abc import Sequence
from typing import Any

import orjson
import yaml
from flask import Flask
from gunicorn.app.base import BaseApplication

from coilwright import __version__
from coilwright.api import create_app
from coilwright.api.routes import openapi_document

# Threads keep a slow upload from stalling a whole worker. They add no calculating power.
_THREADS = 4


class _Server(BaseApplication):
    def __init__(self, app: Flask, options: dict[str, Any]) -> None:
        self._app, self._options = app, options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self._options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        return self._app


def serve(host: str, port: int, workers: int) -> None:
    options = {
        "bind": f"[{host}]:{port}" if ":" in host else f"{host}:{port}",
        "workers": workers,
        "worker_class": "gthread",
        "threads": _THREADS,
        # The control socket needs a writable home, which a read-only container lacks.
        "control_socket_disable": True,
    }
    _Server(create_app(), options).run()


def openapi_yaml() -> str:
    # Through JSON, so that shared objects are not written as YAML anchors.
    return yaml.safe_dump(
        orjson.loads(orjson.dumps(openapi_document())), sort_keys=False, allow_unicode=True, width=110
    )


def _whole_number(low: int, high: int) -> Any:
    def parse(text: str) -> int:
        if not (text.isascii() and text.isdigit() and low <= int(text) <= high):
            raise argparse.ArgumentTypeError(f"must be a whole number from {low} to {high}")
        return int(text)

    return parse


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="coilwright", description="Analyse and design helical springs over HTTP.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    server = commands.add_parser("serve", help="start the service under gunicorn")
    server.add_argument("--host", default="127.0.0.1", help="address to listen on (default: %(default)s)")
    server.add_argument("--port", type=_whole_number(0, 65535), default=8000, help="port (default: %(default)s)")
    server.add_argument(
        "--workers",
        type=_whole_number(1, 256),
        default=min(os.cpu_count() or 1, 4),
        help="worker processes (default: one for each core, up to 4)",
    )
    commands.add_parser("openapi", help="print the OpenAPI document as YAML")
    return parser


def main(arguments: Sequence[str] | None = None) -> None:
    options = _parser().parse_args(arguments)
    if options.command == "serve":
        serve(options.host, options.port, options.workers)
    else:
        sys.stdout.buffer.write(openapi_yaml().encode())
