"""What people write at the head of a column, and around a table, for any family of springs."""

import re

# Words that mean the same in any header. They have no accents, nor the e that stands for an umlaut.
WORDS = {
    word: usual
    for usual, words in {
        "diameter": "dia diam ø ⌀ durchmesser windungsdurchmesser diametre diametro диаметр",
        "outer": "outside external ext aussen aussere ausserer ausseren exterieur exterior esterno externo наружныи",
        "inner": "inside internal int innen innere innerer inneren interieur interior interno внутреннии",
        "mean": "mittlere mittlerer moyen medio среднии",
        "outer diameter": "aussendurchmesser",
        "inner diameter": "innendurchmesser",
        "wire": "draht fil alambre hilo filo arame проволоки",
        "force": "load kraft federkraft",
        "temperature": "temp temperatur",
        "length": "len lgth lg lange federlange longuur longitud lunghezza comprimento длина",
        "free": "unloaded ungespannte ungespannten unbelastete unbelasteten freie libre libera livre свободная",
        "tolerance": "tol toleranz",
        "max": "maximum maximale",
        "min": "minimum minimale",
        "coils": "turns windungen windungszahl spires espiras spire",
        "number": "no nr num # anzahl nombre numero",
        "deflection": "defl federweg",
        "torque": "moment drehmoment",
        "spring": "feder ressort mulle resorte molla mola пружины 弹簧",
        "nominal": "nom nenn nominale nominel номинальныи номинальная 公称",
    }.items()
    for word in words.split()
}
JOINING_WORDS = {"of", "the", "der", "des", "de", "du", "del", "della", "di", "do", "da", "la"}
# Symbols that stand for a word beside other words, as in L_free.
LETTERS = {"l": "length", "h": "height", "d": "diameter", "n": "coils", "id": "inner diameter", "od": "outer diameter"}
NAMES = {
    "reference": "part number, part, p/n, ref, item number, article number, stock number, sku, "
    "artikelnummer, artikel nr, teilenummer, sachnummer",
    "material": "mat, matl, material name, wire material, spring material, werkstoff",
    "outer_diameter": "od, outer coil diameter, coil od",
    "inner_diameter": "inner coil diameter, coil id",
    "free_length": "length free, free height",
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
    "free_length": "vrije lengte, fri längd, długość swobodna, длина в свободном состоянии, "
    "высота в свободном состоянии, 自由长度, 自由高度, 自由長, 自由長さ, 自由高さ",
    "material": "alloy, wire type, wire grade, material grade, matière, matériau, materiale, "
    "materiaal, materiał, материал, 材料, 材质, 材質",
    "quantities": "quantity, qty, order quantity, order qty, menge, stückzahl, quantité, cantidad, quantità, 数量",
    "reference": "bestellnummer, référence, referencia, codice, código, artikel, артикул, 型号, 品番",
    "outer_diameter": "buitendiameter, ytterdiameter, średnica zewnętrzna, 外径, コイル外径",
    "inner_diameter": "binnendiameter, średnica wewnętrzna, 内径, コイル内径",
    "initial_tension": "vorspannkraft, innere vorspannkraft, innere vorspannung, tension initiale, 初拉力, 初張力",
    "shear_modulus": "modulus of rigidity, schubmodul, 切变模量, 横弾性係数",
    "elastic_modulus": "modulus of elasticity, elastizitätsmodul, 弹性模量, 縦弾性係数",
    "tensile_strength": "zugfestigkeit, 抗拉强度, 引張強さ",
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
# Words that make a size another one: a limit, a tolerance, another state of the spring, or a part of it.
QUALIFIERS = re.compile(
    r"\b(ma[xk]|m[iy]n|gross|klein|hochst|mindest|upper|lower|ober|unter|large|small|big|grand|petit|мак|мин|наи"
    r"|sup|inf|dev|abw|ecart|error|delta|diff|var|range|допус|откл|at\b|bei\b|under|after|before|nach|vor|при|под|sous"
    r"|bajo|sotto|with|mit\b|ohne|compr|expan|exten|stretch|set|gespannt|belast|install|fitted|test|pruf|meas|gemess"
    r"|actual|ist\b|old|worn|wear|serv|hot|cold|warm|dyn|hook|loop|o?ese|ose|leg|end|top|bottom|second|bore|hole|shaft"
    r"|sleeve|dorn|hu?e?lse|lateral|quer|radial)|最|公差|偏差|許容|极限|時|时|试验|測定"
)
# Where a spring works, and for how long.
SERVICE = re.compile(
    r"\b(installed|fitted|assembled|compressed|extended|preloaded?|working|operating) (length|height|lg|travel|angle)"
    r"|\b(stroke|lift|life|lifetime|cycles?|endurance|durability|actuations|temp|temperature|temperatura?|ambient)\b"
    r"|einbau(lange|hohe)|hub$|hub (mm|in)\b|lebensdauer|^t ?(max|min)\b|temp$|^fatigue$|lastspiel"
    r"|lastwechsel|zyklen|temperatur"
    r"|\b(course|carrera|corsa|ciclos|cicli|duree de vie)\b"
)
# What a maker says that a spring can take, and times and temperatures of its making.
RATING = re.compile(
    r"\b(rated|rating|suggested|sugg|recommended|catalog(ue)?|limit|safe|capacity)\b|allow|permiss|zulassig|empfohlen"
    r"|admis|\b(relie[fv]\w*|bake|baking|temper|tempering|oven|furnace|treat\w*|storage|shelf|time|status|count|product)\b"
)
LOAD_LIMIT = re.compile(r"^(?=.*\b(f|p|m|load|force|kraft|torque) \d\b)(?=.*\b(min|max)(imum|imal)?\b)")
PER_UNIT = re.compile(r"\b(per|pro|par|por|je)\b")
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
