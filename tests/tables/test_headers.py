"""Which column gives which field, and how its cells are read."""

import pytest

from tests.support import analyze
from tests.tables.files import HEADER, ROWS, TABLE, analyses, answered, expected, refusal, row_faults, with_column


def columns(table, **query):
    return {each["header"]: each for each in answered(table, **query)["summary"]["table"]["columns"]}


@pytest.mark.parametrize(
    "header",
    [
        "REFERENCE| Material |Wire Diameter|outer-diameter|activeCoils|Free\nLength|FORCE1",
        "Part No.|Material (grade)|Wire Dia. (mm)|Outside Ø [mm]|Active coils [-]|Free length, mm|Force 1 [N]",
        "P/N|Mat|d|De|n (pc.)|L0|F1",
        "Part #|Material*|Ød (mm)|O.D.|Na|L₀ / mm|Load",
        "Ref|Material:|wire_diameter_mm|OD mm|No. of active coils|Free length L0 in mm|Force (1)",
        "Part|Material|Wire diameter (d)|Outer diameter De （mm）|n|Free length (L0) [mm]|Point 1 force",
    ],
)
def test_headers_as_people_write_them(header):
    assert analyses([header.split("|"), *ROWS]) == expected()


def test_german_headers():
    header = (
        "Artikel-Nr.|Werkstoff|Drahtdurchmesser d [mm]|Außendurchmesser|Federnde Windungen|Ungespannte Länge|Kraft F1"
    )
    assert analyses([header.split("|"), *ROWS]) == expected()


def reading(header, family="compression"):
    column = columns([["d", "D", "n", header], [2, 16, 8, 1]], family=family, material="302", units="metric")[header]
    return column["field"], column["unit"]


@pytest.mark.parametrize(
    ("family", "headers", "field", "unit"),
    [
        (
            "compression",
            "F|F (N)|P (N)|P in N|Fmin|Min. load|Operating force (N)|Load at L1 (N)|Load @ L1",
            "force_1",
            "N",
        ),
        (
            "compression",
            "Fmax (N)|F_max|Pmax [N]|Max Load (N)|MaxLoad|Force max (N)|Force F2|Load at length 2",
            "force_2",
            "N",
        ),
        ("compression", "Load (kg)|Load kg|P (KG)|Force 1 (kg) ±5%", "force_1", "kgf"),
        (
            "compression",
            "Force 1 (N) ±10%|Force 1 ±10% (N)|Force 1 (N ±10 %)|F1 (+/-10%)|Load (N) ±2 N",
            "force_1",
            "N",
        ),
        ("compression", "Length at F1|Length L1 (mm)|Height 1|Operating length", "length_1", "mm"),
        ("compression", "Max. defl. (mm)|smax|Travel 2", "deflection_2", "mm"),
        ("compression", "T (°C)|Tmax (°C)|Max temp|Temperatur", "temperature", "°C"),
        ("compression", "Free length ± (mm)|Free length tolerance ±", "free_length_tolerance", "mm"),
        ("compression", "End", "ends", None),
        (
            "compression",
            "P|P (mm)|T|T (mm)|M (g)|Max length|Max deflection (%)|Deflection %|Load ± (N)|Load at solid (N)",
            None,
            None,
        ),
        ("torsion", "M (Nmm)|T (Nmm)|Load (Nmm)|Moment (Nmm)|Drehmoment [Nmm]", "torque_1", "Nmm"),
        ("torsion", "Mmax (Nm)|Max torque (Nm)|Tmax (Nm)|Torque at angle 2 (Nm)", "torque_2", "Nm"),
        ("torsion", "Deflection (deg)|Deflection|Angular deflection|Deflection 1", "angle_1", "deg"),
        ("torsion", "T (°C)", "temperature", "°C"),
        ("torsion", "Leg 1 (mm)|Leg 1 length", "leg_length_1", "mm"),
        ("torsion", "Leg 2 (mm)", "leg_length_2", "mm"),
        ("torsion", "momentArm|MOMENTARM|Lever arm", "moment_arm", "mm"),
        ("torsion", "M|M (kg)|Deflection (mm)", None, None),
    ],
)
def test_looser_wordings(family, headers, field, unit):
    headers = headers.split("|")
    assert {header: reading(header, family) for header in headers} == dict.fromkeys(headers, (field, unit))


@pytest.mark.parametrize(
    ("table", "query"),
    [
        ("d,D,n,Min load (kg),Max load (kg)\n2,16,8,2,5", {}),
        ("d,D,n,Fmax,Fmin\n2,16,8,5 kg,2kg", {}),
        ("d,D,n,P,Pmax\nmm,mm,-,kg,kg\n2,16,8,2,5", {}),
        ("d,D,n,F1,Weight (kg)\n2,16,8,2 kgf,5", {"map_column": "Weight:force_2"}),
    ],
)
def test_the_least_and_greatest_loads_in_kilograms(table, query):
    (analysis,) = analyses(table, material="302", **query)
    assert [point["force"] for point in analysis["points"]] == pytest.approx([19.6133, 49.03325])


def test_a_maximum_gives_way_to_a_numbered_point():
    table = "d,D,n,F1,F2,Fmax\n2,16,8,20,50,90"
    assert [point["force"] for point in analyses(table, material="302")[0]["points"]] == [20, 50]
    assert "'F2'" in columns(table, material="302")["Fmax"]["note"]


def test_another_number_is_no_near_miss():
    assert row_faults(with_column("Force 1 (N) 10", 20, 20)) == [[], []]


def test_the_case_of_a_symbol_matters():
    spring = {"material": "302", "wire_diameter": 2, "mean_diameter": 16, "active_coils": 8}
    assert analyses("D,d,n\n16,2,8", material="302") == [analyze("compression", spring)]


@pytest.mark.parametrize(
    "table",
    [
        "d (in),D (cm),n,Force 1 [lbf]\n1/16,1.5,8,10",
        "d,D,n,Force 1\n1/16 in,1.5 cm,8,10 lbf",
        "d,D,n,Force 1\n[in],cm,-,lbf\n1/16,1.5,8,10",
        'd (mm),D (in),n,Force 1 (N)\n1/16",1.5 cm,8,10 lbf',
    ],
    ids=["headers", "cells", "a row of units", "a cell's unit comes first"],
)
def test_units(table):
    spring = {"wire_diameter": "1/16 in", "mean_diameter": 15, "active_coils": 8, "points": [{"force": "10 lbf"}]}
    assert analyses(table, material="302") == [analyze("compression", spring, material="302")]


@pytest.mark.parametrize("header", ["Bore diameter (N)", "bore_diameter_lbf", "Bore diameter (furlongs)", "R (mm)"])
def test_a_unit_of_the_wrong_kind_is_refused_until_the_column_is_ignored(header):
    table = with_column(header, 20, 20)
    error = refusal(table)
    assert (error["code"], "column H" in error["detail"]) == ("wrong_unit", True)
    assert analyses(table, map_column=f"{header}:ignore") == expected()


@pytest.mark.parametrize(
    ("header", "meant"),
    [("Bore diamter", "bore_diameter"), ("Temprature (°C)", "temperature"), ("f2", "force_2"), ("Length", "length_1")],
)
def test_a_near_miss_stops_the_rows_that_use_it(header, meant):
    table = with_column(header, 20, "")
    assert row_faults(table) == [[("H2", "unknown_field")], []]
    assert meant in columns(table)[header]["note"]


def test_a_point_past_the_limit_is_not_dropped():
    assert row_faults(with_column("force_21", 20, "")) == [[("H2", "unknown_field")], []]


def test_unknown_columns_are_listed_and_change_nothing():
    others = ["Supplier", "Unit", "Date", "Dd (mm)", "Dh (mm)", "Ln (mm)", "Fn (N)", "S (mm)", "L0tol (mm)", "G", "Qty"]
    others += ["Material Group", "Solid length", "ID", "Supplier"]
    table = [HEADER + others, *(row + [7] * len(others) for row in ROWS)]
    assert analyses(table) == expected()
    assert answered(table)["summary"]["unknown_columns"] == others


def test_the_summary_says_how_each_column_was_read():
    read = columns("Part,d (in),OD,n,Bin\nA,0.08,0.6,8,4", material="302", units="us")
    assert [(each["letter"], each["field"], each["unit"]) for each in read.values()] == [
        ("A", "reference", None),
        ("B", "wire_diameter", "in"),
        ("C", "outer_diameter", "in"),
        ("D", "active_coils", None),
        ("E", None, None),
    ]


def test_id_is_the_inner_diameter_only_where_nothing_else_gives_one():
    table = "ID,d,n\n14,2,8"
    assert analyses(table, material="302")[0]["results"]["mean_diameter"] == 16
    assert row_faults(table, material="302", mean_diameter=20) == [[("A2", "unknown_field")]]


@pytest.mark.parametrize("header", ["wire_diameter", "d"])
def test_two_columns_for_one_field_must_agree(header):
    assert row_faults(with_column(header, "1.60", 0.9)) == [[], [("H3", "conflict")]]


def test_two_columns_for_one_field_may_share_the_rows():
    results = [
        each["results"] for each in analyses("d (mm),d (in),D,n\n2,,16,8\n,0.1,16,8\n2.54,0.1,16,8", material="302")
    ]
    assert [each["wire_diameter"] for each in results] == [2, 2.54, 2.54]


def test_a_fields_own_name_comes_before_another_for_text():
    assert analyses([["SKU", *HEADER], *(["x", *row] for row in ROWS)]) == expected()


def test_columns_and_values_can_be_mapped():
    table = "Teil;Werkstoff;Draht;Außen (mm);d;Windungen;Länge;Kraft: N\nA-1;Inox;0,16;12;9;12;41;50"
    names = ["Teil:reference", "werkstoff:material", "Draht:wire_diameter (cm)", "Außen:outer_diameter"]
    names += ["Windungen:n", "Länge:free_length", "Kraft: N:force_1"]
    assert analyses(table, map_column=names, map_value="material:inox:302") == expected()[:1]


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ({"map_column": "materal:material"}, "No column is headed 'materal'"),
        ({"map_column": "material:materal"}, "The nearest is material"),
        ({"map_column": "material"}, "header:field"),
        ({"map_column": ["material:notes", "material:finish"]}, "more than once"),
        ({"map_value": "materal:a:b"}, "The nearest is material"),
        ({"map_value": "material:a"}, "field:cell:value"),
    ],
)
def test_a_faulty_mapping_is_refused(query, cause):
    assert cause in refusal(TABLE, **query)["detail"]


@pytest.mark.parametrize(
    ("header", "cell", "change"),
    [
        ("Preset", "Yes", {"preset": True}),
        ("Preset", "FALSE", {"preset": False}),
        ("Preset", "-", {}),
        ("End type", "Plain & ground", {"ends": "open_ground"}),
        ("G (GPa)", "70", {"material": {"base": "302", "shear_modulus": 70_000}}),
        ("Temp. (°C)", "'-40", {"temperature": -40}),
        ("Max travel fraction (%)", "50", {"max_travel_fraction": 0.5}),
        ("include", "checks; curve", {"include": ["checks", "curve"]}),
    ],
)
def test_cells_of_each_form(header, cell, change):
    assert analyses(with_column(header, cell, rows=TABLE[:2])) == expected(ROWS[:1], **change)


def test_material_numbers_that_a_spreadsheet_has_rounded():
    assert [each["material"]["id"] for each in analyses("Mat;d;D;n\n1.431;2;16;8\n1,4401;2;16;8")] == [
        "en-1.4310",
        "en-1.4401",
    ]


def test_each_fault_of_a_row_has_its_cell():
    table = "Mat,d,OD,n,preset,F1,F2,L3\nwood,2 N,16,8,maybe,,-1,\n302,2,,8,,,,30\n302,2,16,8,,,,"
    assert [sorted(row) for row in row_faults(table)] == [
        [("A2", "unknown_value"), ("B2", "wrong_unit"), ("E2", "wrong_type"), ("G2", "out_of_range")],
        [("C3", "missing"), ("H3", "missing")],
        [],
    ]


def test_a_torsion_table_with_a_second_section():
    table = "d,D,Nb,sections,Second section body coils,M1 (N·m),angle_2\n2,15,6,2,4,0.5,30"
    spring = {"wire_diameter": 2, "mean_diameter": 15, "body_coils": 6, "sections": 2, "material": "302"}
    spring |= {"second_section": {"body_coils": 4}, "points": [{"torque": 500}, {"angle": 30}]}
    assert analyses(table, family="torsion", material="302") == [analyze("torsion", spring)]
