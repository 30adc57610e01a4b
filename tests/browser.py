"""One headless Chromium for all the tests. Import `browser` to use it; the tests skip where there is none."""
import json
import os
import shutil
from pathlib import Path

import pytest

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
         "--disable-component-update", "--disable-sync", "--hide-scrollbars"]
LAYOUT_FAULTS = (Path(__file__).parent / "layout_faults.js").read_text()


class Browser:
    def __init__(self, driver):
        self.driver = driver

    def open(self, file):
        self.requests()
        self.driver.get(Path(file).resolve().as_uri())

    def resize(self, width, media="screen", height=900):
        self.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": media})
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                                    {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})

    def requests(self):
        """The addresses asked for since the last call, other than the browser's own and those that hold their data."""
        events = [json.loads(entry["message"])["message"] for entry in self.driver.get_log("performance")]
        addresses = [e["params"]["request"]["url"] for e in events if e["method"] == "Network.requestWillBeSent"]
        return [address for address in addresses if not address.startswith(("data:", "blob:", "chrome"))]

    def layout_faults(self):
        """Any sideways scroll, and each text that is cut off or lies over another."""
        return self.driver.execute_script(LAYOUT_FAULTS)


def start():
    from selenium import webdriver
    from selenium.webdriver.chrome.service import Service
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in FLAGS + ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"performance": "ALL"})
    return Browser(webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options))


@pytest.fixture(scope="session")
def browser():
    pytest.importorskip("selenium", reason="`make browser-packages` installs a browser for the tests")
    if not (shutil.which("chromium") and shutil.which("chromedriver")):
        pytest.skip("`make browser-packages` installs a browser for the tests")
    started = start()
    yield started
    started.driver.quit()
