"""Analysis and design of helical compression, extension and torsion springs."""

__version__ = "0.1.0"
