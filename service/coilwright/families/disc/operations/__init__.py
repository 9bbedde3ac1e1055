"""The operations on disc springs, each declared once."""
