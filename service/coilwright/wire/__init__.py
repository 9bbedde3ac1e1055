"""A public import path. The code is in `coilwright.materials`."""
