"""Analysing one request over the values of one or two of its fields. It imports no family."""
