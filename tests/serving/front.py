"""The project's nginx.conf, run by the system's nginx in front of servers on loopback."""

import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from tests.serving.wire import eventually
from tests.support import ROOT, Server, require_tool, stop_process

CONFIGURATION = ROOT / "service/deploy/nginx"


@contextmanager
def running_nginx(*replica_urls):
    """Only the addresses in listen.conf and replicas.conf are changed."""
    nginx = require_tool("nginx")
    with _reserved_port() as port, tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        folder.chmod(0o755)  # Started by root, nginx runs its workers as nobody.
        shutil.copy(CONFIGURATION / "nginx.conf", folder)
        (folder / "listen.conf").write_text(f"listen 127.0.0.1:{port};")
        replica = (CONFIGURATION / "replicas.conf").read_text()
        addresses = (url.removeprefix("http://") for url in replica_urls)
        (folder / "replicas.conf").write_text("".join(replica.replace("coilwright:8000", each) for each in addresses))
        command = [nginx, "-e", "stderr", "-p", name, "-c", f"{name}/nginx.conf", "-g", "daemon off;"]
        with (log := folder / "nginx.log").open("ab") as output:
            process = subprocess.Popen(command, stdout=output, stderr=output, start_new_session=True)
        try:
            eventually(lambda: (folder / "nginx.pid").exists() or process.poll() is not None)
            assert process.poll() is None, log.read_text()
            yield Server(f"http://127.0.0.1:{port}", process, log)
        finally:
            stop_process(process)


@contextmanager
def _reserved_port():
    """Linux gives a bound port to no other test's socket, yet lets nginx listen on it."""
    with socket.socket() as holder:
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        holder.bind(("127.0.0.1", 0))
        yield holder.getsockname()[1]
