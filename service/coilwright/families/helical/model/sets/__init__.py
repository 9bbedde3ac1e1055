"""Compression springs that work together: side by side, one inside another, or stacked."""
