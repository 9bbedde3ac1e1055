"""Running Typst, from memory to memory."""

import os
import pickle
import subprocess
import sys
from functools import cache
from typing import Any

from coilwright.documents.lettering import FONT_FOLDER

# Typst keeps what it has laid out, some 20 MB for a report, for this many runs. Empty runs make it let go.
_CACHE_LIFE = 11


@cache
def font_index(with_installed: bool) -> Any:
    import typst

    return typst.Fonts(include_system_fonts=with_installed, font_paths=[str(FONT_FOLDER)])


@cache
def _first_process() -> int:
    return os.getpid()


def compiled(sources: dict[str, bytes], document: str, with_installed: bool) -> bytes:
    """The PDF of main.typ among the `sources`, which reads `document` as its input."""
    if _first_process() != os.getpid():
        # A fork, as by multiprocessing, loses Typst's threads, and Typst would wait for them for ever.
        job = pickle.dumps((sources, document, with_installed))
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
        command = [sys.executable, "-m", __name__]
        return subprocess.run(command, input=job, stdout=subprocess.PIPE, env=environment, check=True).stdout
    import typst

    compile_files: Any = typst.compile  # Its annotations leave out that it takes several files.
    fonts = font_index(with_installed)
    written: bytes = compile_files(sources, font_paths=fonts, sys_inputs={"document": document}, pdf_tags=False)
    for _ in range(_CACHE_LIFE):
        compile_files(b"", font_paths=fonts)
    return written


if __name__ == "__main__":
    sys.stdout.buffer.write(compiled(*pickle.load(sys.stdin.buffer)))
