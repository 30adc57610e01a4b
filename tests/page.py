"""Using the browser page as a person does."""
import base64
import time
from pathlib import Path

DROP = """
const [name, content] = arguments, transfer = new DataTransfer();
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


class Page:
    def __init__(self, browser, file):
        self.browser, self.driver = browser, browser.driver
        self.downloads = Path("downloads").resolve()
        self.downloads.mkdir(exist_ok=True)
        self.driver.set_script_timeout(PATIENCE)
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

    def drop(self, file):
        self.driver.execute_script(DROP, Path(file).name, base64.b64encode(Path(file).read_bytes()).decode())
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

    def download(self, button):
        """The file that pressing the button saves. A download of the same name is replaced."""
        for old in self.downloads.iterdir():
            old.unlink()
        self.press(button)
        deadline = time.monotonic() + PATIENCE / 10
        while time.monotonic() < deadline:
            files = list(self.downloads.iterdir())
            if len(files) == 1 and files[0].suffix != ".crdownload" and not files[0].name.startswith("."):
                return files[0]
            time.sleep(0.02)
        raise TimeoutError(f"nothing was saved; the page says:\n{self.text()}")

    def computing(self):
        """Each command that has run since the last call, with its seconds."""
        return self.driver.execute_script("""
            const measures = performance.getEntriesByType("measure");
            performance.clearMeasures();
            return measures.map(measure => [measure.name.replace("samkit: ", ""), measure.duration / 1000]);""")
