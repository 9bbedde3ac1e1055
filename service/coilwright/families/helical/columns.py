"""What people write at the head of a column of helical springs, and how those columns bear on each other."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from coilwright.core.column_names import SPRING_WORDS, ColumnNames
from coilwright.families.helical.field_groups import COIL_FIELDS, DIAMETER_FIELDS

_NOT_ROUND = ("wire_shape", "wire_width", "wire_thickness", "wound_on")
_DISPLACED_BY_SHAPE = {
    "round": _NOT_ROUND,
    "square": ("wire_diameter", "wire_width", "wound_on"),
    "rectangular": ("wire_diameter",),
}
# The first say that a spring is no cylinder even alone, and the others only before the word for a spring.
_TAPERED = "conical|conic|tapered|hourglass|konisch|conique|conic[oa]|conisch|коническая|圆锥|円錐"
_SHAPES = "cone|barrel|beehive|kegel|kegelstumpf|tonnen|taillen|konische"


def _displaced_defaults(own: Mapping[str, Any]) -> Iterator[str]:
    """A spring's own wire and measured sizes rule out the defaults that describe another."""
    if "wire_diameter" in own:
        yield from _NOT_ROUND
    if "wire_thickness" in own:
        yield "wire_diameter"
    if "body_length" in own or ("pitch" in own and "free_length" in own):
        yield from COIL_FIELDS
    if isinstance(shape := own.get("wire_shape"), str):
        yield from _DISPLACED_BY_SHAPE.get(shape.strip().lower(), ())


_SHARED = ColumnNames(
    names={
        "wire_diameter": "wire, wire size, drahtdurchmesser, drahtstärke",
        "mean_diameter": "mean coil diameter",
        "active_coils": "number of active coils, number active coils, coils active, federnde windungen, "
        "wirksame windungen, anzahl federnder windungen",
        "total_coils": "number of total coils, total number of coils, coils total, gesamtwindungen, "
        "gesamtwindungszahl, windungen gesamt",
        "body_coils": "number of body coils",
        "ends": "end type, ends type, type of ends, end style",
        "hand": "direction of wind, wind direction",
    },
    symbols={
        "wire_diameter": "d",
        "mean_diameter": "D Dm",
        "spring_index": "C w",
        "active_coils": "n Na na",
        "total_coils": "nt Nt",
        "body_coils": "nt Nt Nb",
        "initial_tension": "F0 Fi",
    },
    loose_names={
        "body_coils": "total coils, 总圈数, 総巻数",
        "ends": "end, federenden, fdn, end form, end condition, endenform, ösenform, hook type, "
        "loop type, extrémités, extremos, extremidades, estremità, terminali, uiteinden, "
        "zakończenie, 端部",
        "pitch": "coil pitch, steigung, pas, paso, passo, spoed, шаг, 节距, ピッチ",
        "body_length": "length of body, coil length, körperlänge, federkörperlänge, longueur du corps",
        "leg_length_1": "leg 1, leg 1 length, schenkellänge 1",
        "leg_length_2": "leg 2, leg 2 length, schenkellänge 2",
        "moment_arm": "lever arm, hebelarm",
        "wire_diameter": "draaddikte, draaddiameter, tråddiameter, średnica drutu, "
        "线径, 線径, 材料の直径, 材料直径, 钢丝直径, 簧丝直径, 丝径",
        "mean_diameter": "średnica podziałowa, 中径, 平均径, 中心径, コイル平均径, コイル中心径, 平均コイル径",
        "active_coils": "spires actives, spires utiles, nombre de spires actives, nombre de spires utiles, "
        "espiras activas, espiras útiles, espiras ativas, spire attive, spire utili, werkzame windingen, "
        "zwoje czynne, рабочие витки, число рабочих витков, 有效圈数, 工作圈数, 有効巻数, 有効巻き数",
        "total_coils": "spires totales, nombre total de spires, espiras totais, spire totali, полное число витков, "
        "总圈数, 総巻数, 総巻き数",
        "hand": "windungsrichtung, wickelrichtung, 旋向, 巻方向, 巻き方向",
        "spring_index": "wickelverhältnis, 旋绕比, ばね指数",
        "free_length": "length inside hooks, length inside loops, free length inside hooks",
    },
    loose_symbols={
        "body_length": "Lk LK",
    },
    ambiguous={
        "diameter": ("wire_diameter", "outer_diameter"),
        "coildiameter": ("mean_diameter", "outer_diameter"),
        "coils": COIL_FIELDS,
        "numberofcoils": COIL_FIELDS,
    },
    alternatives=(
        *(
            tuple(prefix + name for name in group)
            for prefix in ("", "second_section_")
            for group in (DIAMETER_FIELDS, COIL_FIELDS)
        ),
        ("cycles", "load_spectrum", "load_history"),
    ),
    displaced_defaults=_displaced_defaults,
    stand_ins=dict.fromkeys(("pitch", "body_length"), (*COIL_FIELDS, "rate")),
    known_by_cells=("ends",),
    thickness=("wire_diameter", "wire_thickness"),
)
COLUMNS = {
    "compression": replace(
        _SHARED,
        family_words="compression|compresion|compressione|compressao|comp|compr|druck|druk"
        "|tryck|naciskowa|tlacna|сжатия|压缩|圧縮",
        shape_words=rf"^(?:{_TAPERED})$|(?:^| )(?:{_TAPERED}|{_SHAPES}) ?(?:\w+ )?(?:druck)?"
        rf"(?:{SPRING_WORDS})(?: |$)|^(?:{SPRING_WORDS}) (?:\w+ ){{0,2}}(?:{_TAPERED})$",
        shape_advice="This names a shaped spring, which would be calculated as a cylinder. Add a column headed shape, "
        "and give the large and the small diameter; or ignore this one in map_column.",
    ),
    "extension": replace(
        _SHARED,
        family_words="extension|tension|ext|traction|traccion|trazione|tracao|zug|trek|drag"
        "|naciagowa|tazna|растяжения|拉伸|引張り?",
    ),
    "torsion": replace(
        _SHARED,
        family_words="torsion|torsional|torsione|torcao|torsie|tors|dreh|schenkel|torsions|vrid|skretna|zkrutna"
        "|кручения|扭转|ねじり",
    ),
}
