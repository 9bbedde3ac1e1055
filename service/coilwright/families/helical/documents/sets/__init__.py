"""The documents of a set of springs."""
