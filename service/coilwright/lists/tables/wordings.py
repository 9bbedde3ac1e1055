"""What people write at the head of a column, and around a table, for any family of springs."""

import re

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
    "lg": "length",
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
    "lange": "length",
    "maximale": "max",
    "minimale": "min",
}
NAMES = {
    "reference": "part number, part, p/n, ref, item number, article number, stock number, sku, "
    "artikelnummer, artikel nr, teilenummer, sachnummer",
    "material": "mat, matl, material name, wire material, spring material, werkstoff",
    "outer_diameter": "od, outer coil diameter, coil od, außendurchmesser, außen ø, äußerer windungsdurchmesser",
    "inner_diameter": "inner coil diameter, coil id, innendurchmesser, innen ø, innerer windungsdurchmesser",
    "free_length": "length free, unloaded length, free height, ungespannte länge, freie länge",
    "rate": "spring rate, spring constant, stiffness, federrate, federkonstante",
    "temperature": "operating temperature, working temperature, service temperature",
    "cycles": "life cycles, cycle life, number of cycles, lastspiele, lastspielzahl",
    "shaft_diameter": "rod diameter, arbor diameter, mandrel diameter, dorndurchmesser",
    "bore_diameter": "hole diameter, hülsendurchmesser",
    "force_1": "force, working force",
    "torque_1": "torque, working torque",
    "length_1": "working length, loaded length",
    "deflection_1": "deflection",
}
# Shigley's, the handbook's and EN 13906's. Dd, Dh, Fn, Ln and sn are left out: a catalogue lists them as the limits
# of a spring, not as its duty.
SYMBOLS = {
    "outer_diameter": "De Da Do OD",
    "inner_diameter": "Di ID",
    "free_length": "L0 Lo Lf",
    "rate": "R k",
    "shear_modulus": "G",
    "elastic_modulus": "E",
    "tensile_strength": "Rm Sut",
}
POINT_SYMBOLS = {"force": "FP", "length": "L", "deflection": "s", "torque": "MT", "angle": "αθ"}

# The wordings below are looser. They count only where the unit, if there is one, suits the field.
LOOSE_NAMES = {
    "temperature": "max temperature, temperature max, max operating temperature, betriebstemperatur, "
    "ambient, ambient temperature, umgebungstemperatur, einsatztemperatur",
    "free_length": "longueur libre, longitud libre, lunghezza libera, comprimento livre, vrije lengte, "
    "fri längd, długość swobodna, свободная длина, 自由长度, 自由高度, 自由長, 自由高さ",
    "material": "alloy, wire type, wire grade, material grade, matière, matériau, materiale, "
    "materiaal, materiał, материал, 材料, 材质, 材質",
    "quantities": "quantity, qty, order quantity, order qty, menge, stückzahl, quantité, cantidad, quantità, 数量",
    "reference": "référence, referencia, codice, código, artikel, артикул, 型号, 品番",
    "outer_diameter": "diamètre extérieur, ø extérieur, diámetro exterior, diametro esterno, "
    "diâmetro externo, buitendiameter, ytterdiameter, "
    "średnica zewnętrzna, наружный диаметр, 外径",
    "inner_diameter": "diamètre intérieur, ø intérieur, diámetro interior, diametro interno, "
    "binnendiameter, średnica wewnętrzna, внутренний диаметр, 内径",
    "rate": "raideur, constante elástica, rigidez, costante elastica, veerconstante, жесткость, 刚度, ばね定数",
}
LOOSE_SYMBOLS = {"temperature": "T Tmax"}
AMBIGUOUS = {"length": ("free_length", "length_1"), "angle": ("free_angle", "angle_1")}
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

# Fields whose names also head columns about other things. They are read only if their cells fit.
EVERYDAY_NAMES = {"grade", "standard", "accept", "shape"}
# Only documents use these fields. In a list they are the list's own, and a row of them is no header.
TITLE_BLOCK = {"revision", "company", "author", "date"}

# The patterns below are searched for in words without case or accents.
LOADS = re.compile(
    r"load|force|torque|thrust|kraft|belast|kracht|drehmoment|effort|couple|carga|carico|forza|fuerza|forca|coppia"
    r"|\bsi[lł]a\b|obciaz|zatiz|сила|усилие|нагруз|荷|力"
)
# A load that a catalogue gives as the spring's own limit, and words that make a load's name that of something else.
NO_DUTY = re.compile(
    r"^f ?(n|c|bl|s|0|o)(d|dyn)?(tol)?\b|solid|blo[ck]|jointi|tol|limit|rated|rating|capacit|allow|permiss|zulassig"
    r"|safe|admis|proof|break|initial|vorspann"
    r"|\b(class|case|factor|type|cell|cycles|ratio|rate|direction|date|no|id)\b"
    r"|#|(down|up)load|密着|压并"
)
# A column or a remark about something other than the spring, whatever its cells look like.
OTHER_THINGS = re.compile(
    r"status|statut|estado|stato|\b(state|order|po|ticket|bin|box|qty|quantity|stock|lot|seat|rod)\b|carton|pack|pallet"
    r"|ship|weight|mass(?!e in)\b|gewicht|poids|peso|price|preis|prix|cost"
    r"|housing|mating|washer|gehause|previous|former|coating|plating|surface|language|country|origin"
)
# Where a spring works, and for how long.
SERVICE = re.compile(
    r"\b(installed|fitted|assembled|compressed|extended|preloaded?|working|operating) (length|height|lg|travel|angle)"
    r"|\b(stroke|lift|life|lifetime|cycles?|endurance|durability|actuations|temp|temperature|temperatura?|ambient)\b"
    r"|einbau(lange|hohe)|hub$|hub (mm|in)\b|lebensdauer|lastspiel|lastwechsel|zyklen|temperatur"
    r"|\b(course|carrera|corsa|ciclos|cicli|duree de vie)\b"
)
# What a maker says that a spring can take, and times and temperatures of its making.
RATING = re.compile(
    r"\b(rated|rating|suggested|sugg|recommended|catalog(ue)?|limit|safe|capacity)\b|allow|permiss|zulassig|empfohlen"
    r"|admis|\b(relie[fv]\w*|bake|baking|temper|tempering|oven|furnace|treat\w*|storage|shelf|time|status|count|product)\b"
)
WORKS_AT = re.compile(r"\b(work(s|ing)?|operat\w+|service|applied|duty)\b.* (lbs?|kg|oz)$")
MEASURES = re.compile(
    r"dimens|size|length|diamet|measure|value|\ball|\bmass|abmess|lange|cotes|longueur|medida|misur|maten|wymiar"
    r"|размер|尺寸|寸法"
)
UNITS = re.compile(
    r"\b(units?|uom|u m|unites?|unidad(es?)?|unita|eenheid|enhet|jednostk[ai])\b|einheit|ед изм|单位|単位"
)
INCHES = re.compile(r"\b(inch(es)?|zoll|pouces?|pulgadas?|pollici|polegadas?|дюим\w*)\b|英寸|インチ")
US_SYSTEM = re.compile(r"\b(imperial|ips|lbf|(us|u s|english) (units|customary))\b")
TOTALS = re.compile(
    r"^(grand |sub ?|sous |sub)?(totals?|totale|totaal|totaux)\b|\b(sub)?totals?$"
    r"|^(sum|summa|suma|somme|razem|celkem)\b"
    r"|^(zwischen|gesamt|end)?summe\b|^(ins)?gesamt\b|^(итого|всего)|^[合小总総][计計]"
)
DITTO_MARKS = {'"', "''", "〃", "″", "”", "“", "„", '-"-', "-„-", "ditto", "do.", "dito", "dto.", "idem", "同上"}
