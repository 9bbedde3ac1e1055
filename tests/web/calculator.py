"""The calculator page, as a user works it."""

from itertools import count

import pytest

# The opening example, by k = G d⁴ / (8 D³ Na) with music wire's 79.3 GPa.
RATE = 79_300 * 2**4 / (8 * 16**3 * 8)

FORM = "document.querySelector('.workspace:not([hidden]) form')"
FIGURES = "[...document.querySelectorAll('figure')].filter(each => each.checkVisibility())"
# The list of materials comes by a request of its own.
IS_SETTLED = """state => {
    const tab = document.querySelector('.workspace:not([hidden])');
    return tab?.dataset.state === state && (state !== 'current' || tab.querySelector('optgroup') !== null);
}"""
HAS_LOADED = """name => {
    const view = document.querySelector(`.view[aria-label="${name}"]`);
    return (view.querySelector('.fetched') ?? view).dataset.state !== 'pending';
}"""
# Pictures cost more than the rest of an answer, so their requests wait until a test asks for them.
HOLD_PICTURES = """{
    const [send, wanted] = [fetch, new Promise(resolve => { window.releasePictures = resolve; })];
    fetch = (url, options) => /kind=|=svg/.test(url) ? wanted.then(() => send(url, options)) : send(url, options);
}"""
# The page stores its work at each change and scroll, and a late one must not put it back.
FORGET_THIS_TAB = "() => { sessionStorage.clear(); Storage.prototype.setItem = () => {}; return location.href; }"
FILL = f"""([values, keep]) => {{
    if (keep) document.querySelector('.workspace:not([hidden]) .example-note:not([hidden]) button')?.click();
    for (const [name, value] of values) {{
        const control = {FORM}.elements[name];
        const property = control.type === 'checkbox' ? 'checked' : 'value';
        control[property] = value;
        if (control.closest('[hidden]') || control[property] != value) throw new Error(`${{name}} cannot be set`);
        control.dispatchEvent(new Event('input', {{ bubbles: true }}));
    }}
    {FORM}.requestSubmit();
}}"""


def shown(value):
    """A figure on the page has four digits."""
    return pytest.approx(value, rel=6e-4)


class Calculator:
    def __init__(self, page):
        self.page = page
        self.tab = page.locator(".workspace:not([hidden])")
        self.verdict = self.tab.locator(".verdict")

    def open(self, url, state="current"):
        self.page.goto(url)
        return self.settle(state)

    def open_in_new_tab(self, url=None):
        """Open an address, or else the one on show, with none of the work that this browser tab has stored."""
        on_show = self.page.evaluate(FORGET_THIS_TAB)
        self.page.goto("about:blank")
        return self.open(url or on_show)

    def settle(self, state="current"):
        # Quicker than expect(), which waits longer and longer between its looks.
        self.page.wait_for_function(IS_SETTLED, arg=state, polling=10)
        return self

    def await_pictures(self):
        """Let pictures load from now on, wait for those on show to be drawn, and count them."""
        self.settle().page.evaluate("releasePictures()")
        self.page.wait_for_function(f"() => {FIGURES}.every(each => each.dataset.state === 'current')")
        return self.page.evaluate(
            f"async () => (await Promise.all({FIGURES}.map(each => each.querySelector('img').decode()))).length"
        )

    def field(self, name):
        """The control for a request field, by its dotted path."""
        return self.tab.locator(f'[name="{name}"]')

    def fill(self, values, state="current", keep_example=True):
        """Set fields and submit the form. It is one step, so no half-filled form is sent on a slow machine."""
        self.page.evaluate(FILL, [list(values.items()), keep_example])
        return self.settle(state)

    def values(self, *names):
        return self.page.evaluate(f"names => names.map(name => {FORM}.elements[name].value)", names)

    def choose(self, name):
        """Pick a family or a unit system."""
        self.page.locator(f".segments [value={name.lower()}]").click()
        return self.settle()

    def go_to(self, tab, state="current"):
        self.page.locator(".tabs [role=tab]", has_text=tab).click()
        return self.settle(state)

    def view(self, name):
        """Show one of the views of an answer, and give its panel once that has loaded."""
        self.tab.locator("[role=tab]", has_text=name).click()
        panel = self.tab.locator(f'.view[aria-label="{name}"]')
        self.page.wait_for_function(HAS_LOADED, arg=name, polling=10)
        return panel

    def cells(self, label, within=None):
        """The number that opens each cell of a table's column."""
        texts = (within or self.tab).locator(f'td[data-label="{label}"]').all_text_contents()
        return [float(text.replace("\u202f", "").split(" ")[0]) for text in texts]

    def press(self, name):
        self.page.get_by_role("button", name=name).click()
        return self

    def accept(self, name, reason="", by=""):
        """Accept the warning whose button has this name."""
        self.tab.get_by_role("button", name=f"Accept {name}").first.click()
        dialog = self.page.get_by_role("dialog")
        dialog.get_by_label("Reason").fill(reason)
        dialog.get_by_label("Your name").fill(by)
        dialog.get_by_label("Your name").press("Enter")
        return self.settle()

    def be_busy(self, pattern, times):
        """Have the service refuse the next few such requests.

        The route stays on, since Playwright may lose a request that is sent just as the last route ends.
        """
        refused = count()

        def answer(route):
            if next(refused) < times:
                route.fulfill(status=503, headers={"Retry-After": "0"})
            else:
                route.fallback()

        self.page.route(pattern, answer)
        return self

    def message(self, name):
        """What the form says of a field."""
        return self.tab.locator(f'[id$="-{name}-messages"]')

    def key_figure(self, label):
        """A key figure's number and unit."""
        text = self.tab.locator(f".key-figures dt:text-is('{label}') + dd").text_content()
        number, _, unit = text.replace("\u202f", "").partition(" ")
        return float(number), unit

    def copied(self, button):
        """The text that a button offers in a browser with no clipboard API."""
        self.page.evaluate("delete Navigator.prototype.clipboard")
        self.press(button)
        text = self.page.get_by_role("dialog").get_by_role("textbox").input_value()
        self.press("Close")
        return text

    def download(self, item):
        """Fetch an item of the Download menu."""
        self.page.locator("#download").click()
        with self.page.expect_download() as started:
            self.page.locator("#files").get_by_role("button", name=item).click()
        return started.value
