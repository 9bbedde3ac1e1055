"""The Python interface, from which `coilwright.compression` and the other family modules take their functions."""
