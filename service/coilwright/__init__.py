"""Analysis and design of helical compression, extension and torsion springs, and of disc springs.

Each family is a module with a function for each route of the HTTP API. It takes the same request and gives
the same answer:

>>> from coilwright import compression
>>> spring = {"material": "302", "wire_diameter": "1.7 mm", "mean_diameter": 10.2, "active_coils": 20}
>>> round(compression.analyze(spring)["results"]["rate"], 3)
3.394

Bad input raises `InvalidInputError`, which lists every fault:

>>> from coilwright import InvalidInputError
>>> try:
...     compression.analyze(spring | {"wire_diameter": "2 N"})
... except InvalidInputError as error:
...     print([(fault.pointer, fault.code) for fault in error.faults])
[('/wire_diameter', 'wrong_unit')]
"""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

from coilwright.version import __version__

__all__ = [
    "InvalidInputError",
    "ProfileError",
    "__version__",
    "batch",
    "compression",
    "disc",
    "extension",
    "load_profile",
    "reference",
    "sets",
    "torsion",
    "verify",
]

if TYPE_CHECKING:
    from coilwright import compression, disc, extension, reference, sets, torsion
    from coilwright.core.errors import InvalidInputError
    from coilwright.library.mixed import batch
    from coilwright.library.stored import verify
    from coilwright.profiles.files import ProfileError, load_profile
else:

    def __getattr__(name: str) -> object:
        """These names are imported on first use, so that `import coilwright` is quick."""
        if name == "InvalidInputError":
            return import_module("coilwright.core.errors").InvalidInputError
        if name in ("load_profile", "ProfileError"):
            return getattr(import_module("coilwright.profiles.files"), name)
        if name == "batch":
            return import_module("coilwright.library.mixed").batch
        if name == "verify":
            return import_module("coilwright.library.stored").verify
        if not name.startswith("_") and find_spec(f"coilwright.{name}"):
            return import_module(f"coilwright.{name}")
        raise AttributeError(f"module 'coilwright' has no attribute '{name}'")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
