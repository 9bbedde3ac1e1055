"""One package for each kind of spring. They do not import each other."""
