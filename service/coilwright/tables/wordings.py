"""What people write at the head of a column, in English and German."""

# Words that mean the same in any header.
WORDS = {
    "dia": "diameter",
    "diam": "diameter",
    "ø": "diameter",
    "⌀": "diameter",
    "outside": "outer",
    "external": "outer",
    "inside": "inner",
    "internal": "inner",
    "load": "force",
    "temp": "temperature",
    "len": "length",
    "lgth": "length",
    "tol": "tolerance",
    "maximum": "max",
    "minimum": "min",
    "turns": "coils",
    "no": "number",
    "nr": "number",
    "num": "number",
    "#": "number",
    "defl": "deflection",
    "moment": "torque",
    "durchmesser": "diameter",
    "temperatur": "temperature",
    "kraft": "force",
    "federkraft": "force",
    "federweg": "deflection",
    "drehmoment": "torque",
    "länge": "length",
    "maximale": "max",
    "minimale": "min",
}
OTHER_NAMES = {
    "reference": "part number, part, p/n, ref, item number, article number, stock number, sku",
    "material": "mat, matl, material name, wire material, spring material",
    "wire_diameter": "wire, wire size",
    "mean_diameter": "mean coil diameter",
    "outer_diameter": "od, outer coil diameter, coil od",
    "inner_diameter": "inner coil diameter, coil id",
    "active_coils": "number of active coils, number active coils, coils active",
    "total_coils": "number of total coils, total number of coils, coils total",
    "body_coils": "number of body coils",
    "free_length": "length free, unloaded length, free height",
    "rate": "spring rate, spring constant, stiffness",
    "ends": "end type, ends type, type of ends, end style",
    "temperature": "operating temperature, working temperature, service temperature",
    "cycles": "life cycles, cycle life, number of cycles",
    "shaft_diameter": "rod diameter, arbor diameter, mandrel diameter",
    "bore_diameter": "hole diameter",
    "hand": "direction of wind, wind direction",
    "force_1": "force, working force",
    "torque_1": "torque, working torque",
    "length_1": "working length, loaded length",
    "deflection_1": "deflection",
}
# Shigley's, the handbook's and EN 13906's. Dd, Dh, Fn, Ln and sn are left out: a catalogue lists them as the limits
# of a spring, not as its duty.
SYMBOLS = {
    "wire_diameter": "d",
    "mean_diameter": "D Dm",
    "outer_diameter": "De Da Do OD",
    "inner_diameter": "Di ID",
    "spring_index": "C w",
    "active_coils": "n Na na",
    "total_coils": "nt Nt",
    "body_coils": "nt Nt Nb",
    "free_length": "L0 Lo Lf",
    "rate": "R k",
    "initial_tension": "F0 Fi",
    "shear_modulus": "G",
    "elastic_modulus": "E",
    "tensile_strength": "Rm Sut",
}
GERMAN_NAMES = {
    "reference": "artikelnummer, artikel nr, teilenummer, sachnummer",
    "material": "werkstoff",
    "wire_diameter": "drahtdurchmesser, draht ø, drahtstärke",
    "mean_diameter": "mittlerer durchmesser, mittlerer windungsdurchmesser",
    "outer_diameter": "außendurchmesser, außen ø, äußerer windungsdurchmesser",
    "inner_diameter": "innendurchmesser, innen ø, innerer windungsdurchmesser",
    "active_coils": "federnde windungen, wirksame windungen, anzahl federnder windungen",
    "total_coils": "gesamtwindungen, gesamtwindungszahl, windungen gesamt",
    "free_length": "ungespannte länge, freie länge",
    "rate": "federrate, federkonstante",
    "shaft_diameter": "dorndurchmesser",
    "bore_diameter": "hülsendurchmesser",
    "cycles": "lastspiele, lastspielzahl",
}
POINT_SYMBOLS = {"force": "FP", "length": "L", "deflection": "s", "torque": "MT", "angle": "αθ"}

# The wordings below are looser. They count only where the unit, if there is one, suits the field.
LOOSE_NAMES = {
    "temperature": "max temperature, temperature max, max operating temperature, betriebstemperatur",
    "ends": "end, federenden",
    "leg_length_1": "leg 1, leg 1 length, schenkellänge 1",
    "leg_length_2": "leg 2, leg 2 length, schenkellänge 2",
    "moment_arm": "lever arm, hebelarm",
}
LOOSE_SYMBOLS = {"temperature": "T Tmax"}
# A torsion spring's load may be a torque, and its deflection is an angle.
POINT_WORDS = {
    "force": ("force",),
    "length": ("length", "height"),
    "deflection": ("deflection", "travel"),
    "torque": ("torque", "force"),
    "angle": ("deflection", "angular deflection", "deflection angle", "travel", "rotation", "drehwinkel"),
}
# Words that make a load or a deflection the only working point.
IN_SERVICE = ("operating", "working", "applied", "service", "design", "nominal", "required", "spring", "axial")
# Without a unit, these are as likely a grade, a pitch, a mass or a thickness.
SYMBOLS_THAT_NEED_A_UNIT = {"G", "E", "P", "M", "T", "Pmin", "Pmax", "Tmin", "Tmax"}
