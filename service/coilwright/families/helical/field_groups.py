"""The request fields that give the same size in different ways."""

DIAMETER_FIELDS = ("mean_diameter", "outer_diameter", "inner_diameter", "spring_index")
COIL_FIELDS = ("active_coils", "total_coils", "body_coils")
LOAD_FIELDS = ("force", "torque")
POSITION_FIELDS = ("length", "deflection", "angle")
