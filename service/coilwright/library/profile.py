"""The `profile` argument of the Python functions."""

import os
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

from coilwright.core.profile import Profile, using_profile

ProfileArgument = Profile | str | os.PathLike[str] | None
Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def takes_profile(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Run it under the profile, or the path to one, in its keyword `profile`; or else under COILWRIGHT_PROFILE."""

    @wraps(function)
    def run(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Result:
        chosen = keywords.get("profile") or os.environ.get("COILWRIGHT_PROFILE") or None
        if isinstance(chosen, str | os.PathLike):
            from coilwright.profiles.files import load_profile

            chosen = load_profile(chosen)
        if not isinstance(chosen, Profile | None):
            raise TypeError(f"profile must be a path or what load_profile returns, not {type(chosen).__name__}.")
        with using_profile(chosen):
            return function(*arguments, **keywords)

    return run
