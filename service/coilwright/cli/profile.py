"""The --profile flag, and `coilwright profile`."""

import os

import click

from coilwright.cli.flags import BadInputError
from coilwright.core.profile import Profile, using_profile

_PATH = "coilwright.profile"


def profile_flag(*, is_outermost: bool = False) -> click.Option:
    """It may stand before the command or after it. The outermost one only notes its file."""

    def apply(context: click.Context, _: click.Parameter, path: str | None) -> None:
        if path:
            context.meta[_PATH] = path
        if not is_outermost and (chosen := profile_path(context)):
            context.with_resource(using_profile(checked(chosen)))

    words = "A company profile. COILWRIGHT_PROFILE names the default."
    return click.Option(["--profile"], metavar="FILE", expose_value=False, callback=apply, help=words)


def profile_path(context: click.Context) -> str | None:
    return context.meta.get(_PATH) or os.environ.get("COILWRIGHT_PROFILE") or None


def checked(path: str) -> Profile:
    from coilwright.profiles.files import ProfileError, load_profile

    try:
        return load_profile(path)
    except ProfileError as error:
        raise BadInputError(str(error)) from None


@click.group()
def profile() -> None:
    """Work with a company profile."""


@profile.command()
@click.argument("file")
def check(file: str) -> None:
    """Check a profile as the service would at start-up, and name every fault."""
    found = checked(file)
    revision = f", revision {found.revision}" if found.revision else ""
    click.echo(f"{file} is valid: {found.name}{revision}. Its digest is {found.digest}.")
