"""Fatigue: one module for each criterion, and `verdict` to apply the method's choice."""
