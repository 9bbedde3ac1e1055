"""Public import paths for the typed specs and results. The code is in `coilwright.families.helical.model`."""
