"""What a check is, the shared warning codes, and how the outcomes of checks become a status."""
