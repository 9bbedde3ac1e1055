"""The handbook's two sizing procedures, told step by step."""

from coilwright.families.helical.design.by_hand.compression import size_compression
from coilwright.families.helical.design.by_hand.torsion import size_torsion

__all__ = ["size_compression", "size_torsion"]
