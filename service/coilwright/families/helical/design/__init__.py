"""From requirements to springs: the search, the hand procedures, and remedies for a spring that fails."""
