"""A public import path."""

from coilwright.materials.material import find_material

__all__ = ["find_material"]
