"""What people write at the head of a column, and around a table."""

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
    "temperature": "max temperature, temperature max, max operating temperature, betriebstemperatur, ambient, "
    "ambient temperature, umgebungstemperatur, einsatztemperatur",
    "free_length": "length inside hooks, length inside loops, free length inside hooks",
    "body_coils": "total coils, coils total",
    "ends": "end, federenden, fdn, end form, end condition, endenform, ösenform, hook type, loop type",
    "material": "alloy, wire type, wire grade, material grade",
    "pitch": "coil pitch, steigung, pas, paso, passo, spoed, шаг, 节距, ピッチ",
    "body_length": "length of body, coil length, körperlänge, federkörperlänge, longueur du corps",
    "quantities": "quantity, qty, order quantity, order qty, menge, stückzahl, quantité, cantidad, quantità, 数量",
    "leg_length_1": "leg 1, leg 1 length, schenkellänge 1",
    "leg_length_2": "leg 2, leg 2 length, schenkellänge 2",
    "moment_arm": "lever arm, hebelarm",
}
OTHER_LANGUAGES = {
    "reference": "référence, referencia, codice, código, artikel, артикул, 型号, 品番",
    "material": "matière, matériau, materiale, materiaal, materiał, материал, 材料, 材质, 材質",
    "wire_diameter": "diamètre du fil, diamètre fil, ø fil, diámetro del alambre, diámetro del hilo, diametro filo, "
    "diametro del filo, diâmetro do arame, draaddikte, draaddiameter, tråddiameter, średnica drutu, "
    "диаметр проволоки, 线径, 線径",
    "mean_diameter": "diamètre moyen, diámetro medio, średnica podziałowa, средний диаметр, 中径, 平均径, 中心径",
    "outer_diameter": "diamètre extérieur, ø extérieur, diámetro exterior, diametro esterno, diâmetro externo, "
    "buitendiameter, ytterdiameter, średnica zewnętrzna, наружный диаметр, 外径",
    "inner_diameter": "diamètre intérieur, ø intérieur, diámetro interior, diametro interno, binnendiameter, "
    "średnica wewnętrzna, внутренний диаметр, 内径",
    "active_coils": "spires actives, spires utiles, espiras activas, espiras útiles, espiras ativas, spire attive, "
    "spire utili, werkzame windingen, zwoje czynne, рабочие витки, 有效圈数, 有効巻数",
    "total_coils": "spires totales, espiras totales, espiras totais, spire totali, 总圈数, 総巻数",
    "free_length": "longueur libre, longitud libre, lunghezza libera, comprimento livre, vrije lengte, fri längd, "
    "długość swobodna, свободная длина, 自由长度, 自由高度, 自由長, 自由高さ",
    "rate": "raideur, constante elástica, rigidez, costante elastica, veerconstante, жесткость, 刚度, ばね定数",
    "ends": "extrémités, extremos, extremidades, estremità, terminali, uiteinden, zakończenie, 端部",
}
LOOSE_SYMBOLS = {"temperature": "T Tmax", "body_length": "Lk LK"}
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
    r"\b(installed|fitted|assembled|compressed|extended|preloaded?) (length|height|lg)|\b(stroke|lift|life|cycles)\b"
    r"|einbau(lange|hohe)|\bhub$|\bhub (mm|in)\b|lebensdauer|\b(course|carrera|corsa)\b"
)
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
FAMILIES = {
    "compression": "compression|compresion|compressione|compressao|comp|compr|druck|druk"
    "|tryck|naciskowa|tlacna|сжатия|压缩|圧縮",
    "extension": "extension|tension|ext|traction|traccion|trazione|tracao|zug|trek|drag"
    "|naciagowa|tazna|растяжения|拉伸|引張り?",
    "torsion": "torsion|torsional|torsione|torcao|torsie|tors|dreh|schenkel|torsions|vrid|skretna|zkrutna|кручения"
    "|扭转|ねじり",
}
# The first say that a spring is no cylinder even alone, and the others only before the word for a spring.
TAPERED = "conical|conic|tapered|hourglass|konisch|conique|conic[oa]|conisch|коническая|圆锥|円錐"
SHAPES = "cone|barrel|beehive|kegel|kegelstumpf|tonnen|taillen|konische"
SPRING = (
    "springs?|federn?|ressorts?|muelles?|resortes?|moll[ae]|molas?|veer|fjader|sprezyna|pruzina|пружина|弹簧|は\u3099ね"
)
