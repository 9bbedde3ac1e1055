"""What every kind of spring shares: units, errors, result fields, formulas, checks, schemas and operations."""
