"""The report, the quotation and a set's documents, from the Download menu."""

import pytest
from pypdf import PdfReader


def pdf_text(download):
    return " ".join(page.extract_text() for page in PdfReader(download.path()).pages)


@pytest.mark.parametrize("tab", ["Calculator", "Set"])
def test_the_report_and_the_quotation_are_of_the_form(calculator, tab):
    calculator.go_to(tab)
    if tab == "Calculator":
        calculator.view("Quote")
    calculator.fill({"reference": "VS-12", "quantities": "137", "prices.per_piece": 2, "prices.currency": "EUR"})
    assert "VS-12" in pdf_text(calculator.download("Calculation report"))
    quotation = pdf_text(calculator.download("Quotation"))
    assert all(text in quotation for text in ("VS-12", "137", "EUR"))


def test_a_set_has_sheets_a_drawing_and_a_model(calculator):
    calculator.go_to("Set")
    openings = {"Sheets for the maker": b"%PDF", "Assembly drawing DXF": b"0", "Solid model": b"ISO-10303-21"}
    for item, opening in openings.items():
        assert calculator.download(item).path().read_bytes().lstrip().startswith(opening)
