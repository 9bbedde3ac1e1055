"""Helical springs: compression, extension and torsion springs, and sets of compression springs."""
