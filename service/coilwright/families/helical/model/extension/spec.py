"""What a caller says about an extension spring, and what its ends mean."""

from dataclasses import dataclass
from typing import Literal

from coilwright.families.helical.model.methods import Mode
from coilwright.families.helical.model.spec import Spec

Ends = Literal["full_loop", "half_loop", "machine_hook", "crossover_loop", "extended_hook", "threaded_insert", "none"]
Coiling = Literal["bench", "automatic"]


@dataclass(frozen=True)
class Hook:
    """One end: its inside height over the coil's inner diameter, and the share of a turn in its curve."""

    height: float
    turns: float


# The full loop is Shigley's. The other heights are ends of the EN 13906-2 ranges for the nearest
# shape, and the turns are estimates.
HOOKS: dict[Ends, Hook | None] = {
    "full_loop": Hook(1.0, 1.0),
    "half_loop": Hook(0.55, 0.5),
    "machine_hook": Hook(0.8, 0.75),
    "crossover_loop": Hook(1.1, 1.0),
    "extended_hook": Hook(1.1, 0.75),
    "threaded_insert": None,
    "none": None,
}
ENDS_OF_ANY_HEIGHT: tuple[Ends, ...] = ("extended_hook", "threaded_insert")


@dataclass(frozen=True, kw_only=True, init=False)
class ExtensionSpec(Spec):
    family = "extension"

    body_coils: float | None = None
    body_length: float | None = None
    ends: Ends = "full_loop"
    initial_tension: float | None = None
    coiling: Coiling = "bench"
    free_length: float | None = None
    free_length_tolerance: float | None = None
    max_free_length: float | None = None
    hook_radius: float | None = None
    bend_radius: float | None = None

    @property
    def hook(self) -> Hook | None:
        return HOOKS[self.ends]

    @property
    def modes(self) -> tuple[Mode, ...]:
        return ("extension", "hook_bending", "hook_torsion") if self.hook else ("extension",)
