"""Lists of springs as tables: reading them as people write them, and writing their results."""
