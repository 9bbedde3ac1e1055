"""The report, the quotation and a set's documents, from the Download menu."""

import pytest

from tests.documents.reading import pdf_text


@pytest.mark.parametrize("tab", ["Calculator", "Set"])
def test_the_report_and_the_quotation_are_of_the_form(calculator, tab):
    calculator.go_to(tab)
    if tab == "Calculator":
        calculator.view("Quote")
    calculator.fill({"reference": "VS-12", "quantities": "137", "prices.per_piece": 2, "prices.currency": "EUR"})
    assert "VS-12" in pdf_text(calculator.download("Calculation report").path().read_bytes())
    quotation = pdf_text(calculator.download("Quotation").path().read_bytes())
    assert all(text in quotation for text in ("VS-12", "137", "EUR"))


def test_a_set_has_sheets_a_drawing_and_a_model(calculator):
    calculator.go_to("Set")
    openings = {"Sheets for the maker": b"%PDF", "Assembly drawing SVG": b"<", "Solid model": b"ISO-10303-21"}
    for item, opening in openings.items():
        assert calculator.download(item).path().read_bytes().startswith(opening)
