"""Headless Firefox for Selenium. Debian has no geckodriver, so commands go straight to Firefox's own protocol,
Marionette, which has the same ones under other names."""
import json
import socket
import subprocess
import time
from pathlib import Path

from browser import Browser

COMMANDS = {
    "newSession": "NewSession", "get": "Navigate", "setTimeouts": "SetTimeouts", "setWindowRect": "SetWindowRect",
    "findElement": "FindElement", "findElements": "FindElements", "findChildElements": "FindElements",
    "clickElement": "ElementClick", "clearElement": "ElementClear", "sendKeysToElement": "ElementSendKeys",
    "getElementText": "GetElementText", "getElementTagName": "GetElementTagName",
    "getElementAttribute": "GetElementAttribute", "isElementSelected": "IsElementSelected",
    "isElementEnabled": "IsElementEnabled", "w3cExecuteScript": "ExecuteScript",
    "w3cExecuteScriptAsync": "ExecuteAsyncScript"}
SECONDS_TO_START = 120
CHOSEN_FOLDER = 2


class Marionette:
    """A message is its length, a colon and JSON."""

    def __init__(self, port: int):
        self.stream = socket.create_connection(("127.0.0.1", port)).makefile("rwb")
        self.receive()

    def receive(self):
        length = b"".join(iter(lambda: self.stream.read(1) or b":", b":"))
        return json.loads(self.stream.read(int(length)))

    def execute(self, command: str, parameters: dict) -> dict:
        parameters.pop("sessionId", None)
        if command == "findChildElements":
            parameters = {**parameters, "element": parameters["id"]}
        message = json.dumps([0, 0, f"WebDriver:{COMMANDS[command]}", {} if command == "newSession" else parameters])
        self.stream.write(f"{len(message)}:{message}".encode())
        self.stream.flush()
        _, _, error, result = self.receive()
        if error:
            raise RuntimeError(f"{command}: {error['message']}")
        return result if isinstance(result, dict) and "value" in result else {"value": result}


class Firefox(Browser):
    """It keeps its profile and its downloads in the current folder."""

    def __init__(self):
        from selenium import webdriver
        profile = Path("profile").resolve()
        profile.mkdir()
        preferences = {"marionette.port": 0, "browser.download.folderList": CHOSEN_FOLDER,
                       "browser.download.dir": str(Path("downloads").resolve()),
                       "browser.download.alwaysOpenPanel": False, "network.dns.disabled": True}
        (profile / "user.js").write_text("".join(f"user_pref({json.dumps(name)}, {json.dumps(value)});\n"
                                                 for name, value in preferences.items()))
        self.process = subprocess.Popen(["firefox-esr", "--headless", "--marionette", "--no-remote", "--profile",
                                         profile], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        port, deadline = profile / "MarionetteActivePort", time.monotonic() + SECONDS_TO_START
        try:
            while not (port.exists() and port.read_text()) and time.monotonic() < deadline:
                time.sleep(0.1)
            super().__init__(webdriver.Remote(Marionette(int(port.read_text())), options=webdriver.FirefoxOptions()))
        except BaseException:
            self.close()
            raise

    def open(self, file):
        self.driver.get(Path(file).resolve().as_uri())

    def resize(self, width, media="screen", height=900):
        self.driver.set_window_size(width, height)

    def close(self):
        self.process.terminate()
        self.process.wait()
