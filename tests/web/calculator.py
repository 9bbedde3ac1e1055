"""The calculator page, as a user works it."""

from playwright.sync_api import expect


class Calculator:
    def __init__(self, page):
        self.page = page
        self.tab = page.locator(".workspace:not([hidden])")
        self.verdict = self.tab.locator(".verdict")

    def open(self, url, state="current"):
        self.page.goto(url)
        return self.settle(state)

    def settle(self, state="current"):
        # Quicker than expect(), which waits longer and longer between its looks.
        self.page.wait_for_function(
            "state => document.querySelector('.workspace:not([hidden])')?.dataset.state === state", arg=state
        )
        return self

    def await_pictures(self):
        for picture in self.settle().tab.locator("figure:visible").all():
            expect(picture).to_have_attribute("data-state", "current")
            assert picture.locator("img").evaluate("image => image.decode().then(() => image.naturalWidth)") > 0

    def field(self, name):
        """The control for a request field, by its dotted path. Its group is opened."""
        control = self.tab.locator(f'[name="{name}"]')
        control.evaluate("control => control.closest('details').open = true")
        return control

    def fill(self, values, state="current"):
        for name, value in values.items():
            control = self.field(name)
            if control.evaluate("control => control.tagName") == "SELECT":
                control.select_option(value)
            else:
                control.fill(str(value))
        return self.settle(state)

    def values(self, *names):
        return [self.field(name).input_value() for name in names]

    def choose(self, name):
        """Pick a family or a unit system."""
        self.page.get_by_role("radio", name=name).check()
        return self.settle()

    def go_to(self, tab):
        self.page.get_by_role("tab", name=tab).click()
        return self.settle()

    def press(self, name):
        self.page.get_by_role("button", name=name).click()
        return self

    def key_figure(self, label):
        """A key figure's number and unit."""
        text = self.page.locator(f"#key-figures dt:text-is('{label}') + dd").text_content()
        number, _, unit = text.replace("\u202f", "").partition(" ")
        return float(number), unit

    def copied(self, button):
        """The text that a button offers in a browser with no clipboard API."""
        self.page.evaluate("delete Navigator.prototype.clipboard")
        self.press(button)
        text = self.page.get_by_role("dialog").get_by_role("textbox").input_value()
        self.press("Close")
        return text

    def download(self, button):
        with self.page.expect_download() as started:
            self.press(button)
        return started.value
