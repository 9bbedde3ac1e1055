"""The formulas that every family uses, and the sources that formulas cite."""
