"""What a search hands back."""

from collections.abc import Hashable
from dataclasses import dataclass

from coilwright.families.helical.design.fields import Changes
from coilwright.families.helical.model.spring import AnySpring


@dataclass(frozen=True)
class Found:
    """A spring that passed a full analysis, and the changes that turn the request's spec into it."""

    changes: Changes
    spring: AnySpring
    wire: Hashable
