"""What lets one formula serve an analysis (floats), a search (arrays) and the shown working (symbols)."""
