"""Finding a stack for a need, and mending one that has warnings."""
