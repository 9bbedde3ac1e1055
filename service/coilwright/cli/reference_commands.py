"""The commands for reference data."""

from pathlib import Path
from typing import Any

import click

from coilwright.cli.flags import faults_reported, flags_for, given
from coilwright.cli.output import output_flag, write
from coilwright.cli.profile import profile_flag
from coilwright.reference_data import operations as reference


@click.command(params=[output_flag(), profile_flag(), *flags_for(reference.MATERIALS_OPTIONS)])
@click.argument("name", required=False)
@faults_reported()
def materials(name: str | None, output: Path | None, **flags: Any) -> None:
    """List or choose materials, or show the one NAME."""
    write(reference.material(name, given(flags)) if name else reference.materials(given(flags)), output)


@click.command(params=[output_flag(), profile_flag(), *flags_for(reference.WIRE_SIZES_OPTIONS)])
@faults_reported()
def wire_sizes(output: Path | None, **flags: Any) -> None:
    """List stock wire sizes."""
    write(reference.wire_sizes(given(flags)), output)


@click.command(params=[output_flag()])
def warnings(output: Path | None) -> None:
    """List the warning codes."""
    write(reference.warnings(), output)
