"""What a batch may hold: its items, its options, and the flat field names of a table."""
