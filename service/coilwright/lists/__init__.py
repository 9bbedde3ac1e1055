"""Many springs at once, as JSON or as a table."""
