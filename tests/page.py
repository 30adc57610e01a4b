"""Using the browser page as a person does."""
import base64
import os
import time
from pathlib import Path

import pytest

from kit import EXAMPLES, records, run

PAGE = os.environ.get("SAMKIT_PAGE")
needs_page = pytest.mark.skipif(not PAGE, reason="`make test-web` runs these")
STEPS = ["open", "check", "roles", "balance", "portrait", "multipliers", "scenarios", "results", "download"]
DROP = """
const transfer = new DataTransfer();
for (const [name, content] of arguments[0])
    transfer.items.add(new File([Uint8Array.from(atob(content), letter => letter.charCodeAt(0))], name));
document.body.dispatchEvent(new DragEvent("drop", {dataTransfer: transfer, bubbles: true, cancelable: true}));
"""
WHEN_IDLE = """
const done = arguments[0], main = document.getElementById("main");
const look = () => main.getAttribute("aria-busy") === "false" && document.getElementById("activity").textContent === ""
    ? done() : setTimeout(look, 20);
setTimeout(look, 20);
"""
TEXT = """
const shadows = [...document.querySelectorAll(".library-page")].map(host => host.shadowRoot.querySelector("body"));
return [document.getElementById("step"), ...shadows].map(part => part.innerText).join("\\n");
"""
PATIENCE = 120  # seconds
SELECT_ALL_AND_ERASE = "\ue009a\ue000\ue003"  # WebDriver's Control with A, and then Backspace


class Page:
    def __init__(self, browser, file):
        self.browser, self.driver = browser, browser.driver
        self.downloads = Path("downloads").resolve()
        self.downloads.mkdir(exist_ok=True)
        self.driver.set_script_timeout(PATIENCE)
        if hasattr(self.driver, "execute_cdp_cmd"):  # Firefox is told as it starts
            self.driver.execute_cdp_cmd("Browser.setDownloadBehavior",
                                        {"behavior": "allow", "downloadPath": str(self.downloads)})
        browser.resize(1200)
        browser.open(file)
        self.wait()

    def wait(self):
        self.driver.execute_async_script(WHEN_IDLE)

    def find(self, name):
        return self.driver.find_element("id", name)

    def has(self, name):
        return bool(self.driver.find_elements("id", name))

    def text(self):
        return self.driver.execute_script(TEXT)

    def drop(self, *files):
        self.driver.execute_script(DROP, [[Path(file).name, base64.b64encode(Path(file).read_bytes()).decode()]
                                          for file in files])
        self.wait()

    def give(self, button, file):
        self.find(f"{button}-file").send_keys(str(Path(file).resolve()))
        self.wait()

    def press(self, *names):
        for name in names:
            self.find(name).click()
            self.wait()

    def choose(self, name, value):
        from selenium.webdriver.support.select import Select
        Select(self.find(name)).select_by_value(value)
        self.wait()

    def type(self, name, text):
        self.find(name).clear()
        self.find(name).send_keys(text)

    def unfold(self, *names):
        for name in names:
            if not self.driver.execute_script("return arguments[0].parentElement.open", self.find(name)):
                self.press(name)

    def unfold_all(self):
        for _ in range(2):  # one may hold another
            self.driver.execute_script("for (const part of document.querySelectorAll('main details')) part.open = true")
            self.wait()

    def set(self, name, value):
        """Gives a setting its value, or with None turns it on, by whichever control it has."""
        control = f"setting-{name}"
        if value is None:
            self.press(control)
        elif self.has(f"{control}-file"):
            self.give(control, value)
        elif self.find(control).tag_name == "select":
            self.choose(control, value)
        else:
            self.find(control).send_keys(SELECT_ALL_AND_ERASE, str(value))

    def shock(self, name, amount, place="s0-shock-0"):
        self.choose(f"{place}-what", name)
        self.type(f"{place}-amount", amount)

    def download(self, button):
        """The file that pressing the button saves. A download of the same name is replaced."""
        for old in self.downloads.iterdir():
            old.unlink()
        self.press(button)
        deadline = time.monotonic() + PATIENCE / 10
        while time.monotonic() < deadline:
            files = list(self.downloads.iterdir())
            is_whole = len(files) == 1 and files[0].suffix not in (".crdownload", ".part") and files[0].stat().st_size
            if is_whole and not files[0].name.startswith("."):
                return files[0]
            time.sleep(0.02)
        raise TimeoutError(f"nothing was saved; the page says:\n{self.text()}")

    def computing(self):
        """Each question that the worker has answered since the last call, with its seconds."""
        return self.driver.execute_script("""
            const measures = performance.getEntriesByType("measure");
            performance.clearMeasures();
            return measures.map(measure => [measure.name.replace("samkit: ", ""), measure.duration / 1000]);""")


def open_israel(page):
    """With its roles and scenarios, under the model that sam-run would take."""
    page.drop(EXAMPLES / "israel/raw.csv")
    page.press("go-roles")
    page.set("accounts", EXAMPLES / "israel/accounts.yaml")
    page.press("go-scenarios")
    page.choose("model", "stage")
    page.give("scenarios", EXAMPLES / "israel/scenarios.yaml")


def cells_in(csv):
    """Every cell but the percentages, which magnify the rounding of a base near zero."""
    def as_read(text):
        try:
            return float(text)
        except ValueError:
            return text
    return [as_read(text) for line in records(csv) for key, text in line.items() if key != "percent"]


def assert_native(page, line, form="csv"):
    """The results that the page downloads are those of a line of commands."""
    got, wanted = cells_in(page.download(f"save-{form}").read_text()), cells_in(run(f"{line} --to {form}").stdout)
    assert len(wanted) > 10
    assert got == pytest.approx(wanted, rel=1e-8, abs=1e-8)
