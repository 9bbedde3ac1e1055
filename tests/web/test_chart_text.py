"""A chart as a browser draws it, in whatever font the browser has."""

from tests.samples import COMPRESSION
from tests.support import post

LEGEND_AND_EDGE = """svg => {
    document.body.innerHTML = svg;
    const texts = [...document.querySelectorAll('text')];
    const box = start => texts.find(each => each.textContent.startsWith(start)).getBBox();
    const [safe, marginal] = [box('Safe:'), box('Marginal:')];
    const right = Math.max(...texts.map(each => each.getBoundingClientRect().right));
    return [marginal.x - safe.x - safe.width, document.querySelector('svg').getBoundingClientRect().right - right];
}"""


def test_text_keeps_to_its_room_in_a_wider_font(page):
    chart = post("compression", "chart?kind=goodman", COMPRESSION).text.replace("Fira Sans,", "monospace,")
    page.goto("about:blank")
    between_entries, to_the_edge = page.evaluate(LEGEND_AND_EDGE, chart)
    assert between_entries > 12.6  # The next entry's swatch and its gap, at 1.4 times the type size.
    assert to_the_edge > 0
