"""The built-in materials, stock wire sizes and warning codes, as callers look them up."""
