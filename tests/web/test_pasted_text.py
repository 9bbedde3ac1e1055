"""Text whose meaning is in doubt: a pasted history, and a part file that JSON.parse would alter."""

from playwright.sync_api import expect

from tests.web.test_keeping import saved_part
from tests.web.test_service_life import PASTE, give_duty_as

READINGS = """async texts => {
    const { readSeries } = await import('./assets/scripts/model/pasted-numbers.js');
    return texts.map(text => readSeries(text, 'force'))
        .map(({ doubt, readings }) => [Boolean(doubt), readings.map(each => each.values)]);
}"""
CERTAIN = {
    "0.250\n1.500": [0.25, 1.5],
    "1,250.5\n980": [1250.5, 980],
    "1.250,5\n980": [1250.5, 980],
    "1\u00a0250,5\n−980": [1250.5, -980],
    '"1,35"\n"2,90"': [1.35, 2.9],
    "# unit=lbf\n2\n25": ["2 lbf", "25 lbf"],
    "35.5,\n90,": [35.5, 90],
    "Rig 7\nKraft in kN\n1\n1 1/2": ["1 kN", "1.5 kN"],
    "Force\nNaN\n35\n10⁶": ["“NaN”", 35, "“10⁶”"],
}
IN_DOUBT = {
    "1,35\n2,90": [[1.35, 2.9], [1, 2], [35, 90]],
    "1,250\n980": [[1250, 980], [1.25, 980]],
    "1.250\n980": [[1.25, 980], [1250, 980]],
    "1 250\n2 500": [[1250, 2500], [1, 2], [250, 500]],
    "Force_lbf_1\n2\n25": [["2 lbf", "25 lbf"], [2, 25]],
    "# unit=kN ch1\n2\n25": [["2 kN", "25 kN"], [2, 25]],
    "Force lbf (peak)\n2\n25": [["2 peak", "25 peak"], ["2 lbf", "25 lbf"]],
    "Force x10 N\n2\n25": [["2 N", "25 N"]],
    "Length\n2\n25": [[2, 25]],
    "35,90,12": [[35, 90, 12]],
    "t;F (lbf)\n1;3,5\n2;x": [[1, 2], ["3.5 lbf", "“x”"]],
}


def test_a_history_is_taken_unasked_only_if_it_reads_one_way(calculator):
    expected = {text: [False, [values]] for text, values in CERTAIN.items()}
    expected |= {text: [True, readings] for text, readings in IN_DOUBT.items()}
    assert dict(zip(expected, calculator.page.evaluate(READINGS, list(expected)), strict=True)) == expected


def test_a_history_in_doubt_has_no_verdict_until_a_reading_is_chosen(calculator, expected_failures):
    expected_failures.append(422)
    give_duty_as(calculator, "A measured history")
    calculator.tab.get_by_label("Measured values").fill("1,35\n2,90")
    expect(calculator.settle("invalid").tab.locator(".history")).to_contain_text("more than one way")
    calculator.page.reload()
    expect(calculator.settle("invalid").verdict).to_contain_text("1 input to correct")
    expect(calculator.verdict).to_contain_text("more than one way")
    calculator.tab.get_by_label("Read as").select_option(label="Column 2: 35; 90")
    assert saved_part(calculator.settle())["load_history"]["values"] == [35, 90]


def test_a_heading_of_another_quantity_is_asked_about_until_that_one_is_chosen(calculator, expected_failures):
    expected_failures.append(422)
    give_duty_as(calculator, "A measured history")
    calculator.tab.get_by_label("Measured values").fill("Length\n40\n35")
    expect(calculator.settle("invalid").tab.locator(".history")).to_contain_text("speaks of length")
    calculator.tab.get_by_label("Measured quantity").select_option("length")
    assert saved_part(calculator.settle())["load_history"] == {"quantity": "length", "values": [40, 35]}


def test_pasted_blocks_share_one_decimal_mark(calculator):
    give_duty_as(calculator.fill({"cycles": 1000}), "Blocks of cycles")
    calculator.tab.get_by_label("Block 1 low").evaluate(PASTE, "9,5\t1.250\t10\n")
    expect(calculator.tab.get_by_label("Block 1 high")).to_have_value("1250")


def test_a_part_file_is_refused_with_its_cause(calculator):
    for content, cause in (
        (b'{"points": [{"force": 1}, {"force": 1, "force": 2}]}', "'force' is given more than once"),
        (b'{"wire_diameter": 2, "temperature": 1e999}', "1e999 is too large"),
        (b'{"wire_diameter": 2,\n}', "line 2"),
        ('{"reference": "Größe"}'.encode("cp1252"), "not UTF-8"),
    ):
        file = {"name": "part.json", "mimeType": "application/json", "buffer": content}
        calculator.page.locator("#part-file").set_input_files(file)
        expect(calculator.page.locator("#notice")).to_contain_text(cause)
