"""The makers' tables of tolerances, for one spring or an array of them. NaN is a figure that a table does not give."""
