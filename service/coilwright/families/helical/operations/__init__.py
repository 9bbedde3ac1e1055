"""One function for each thing that a caller can ask: request in, answer out. All three doors call these."""
