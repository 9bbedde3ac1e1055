"""What may be asked of a solid model. This imports nothing, so that a schema can say it cheaply."""

MOST_COILS = 500
# The turns of a shaped spring are settled on one another, at a cost that grows with the cube of their number.
MOST_SHAPED_COILS = 60
