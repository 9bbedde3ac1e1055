"""Making a spring: the tolerances that a maker will hold, and what a quantity takes and costs."""
