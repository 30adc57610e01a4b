"""The page's computing time on South Africa 2015, beside that of sam-run. `make bench-web` runs it."""
import importlib.util
import os
import shlex
import shutil
import sys
import tempfile
from pathlib import Path

from measure import ROOT, Timing, median, shown, time_line

PAGE = Path(os.environ.get("SAMKIT_BUILD", ROOT / "build")) / "samkit.html"
WORKBOOK = ROOT.parent / "shared/sams/south-africa-2015/sam.xlsx"
SCENARIOS = 'scenarios: [{name: scenario-1, shocks: ["PWM *= 1.1"]}]\n'
NATIVE = "sam-run sam.xlsx --model policy --scenarios sam-scenarios.yaml -o results.html"


def from_tests(name: str):
    """By its path, since tests/browser.py has this file's name."""
    if str(ROOT / "tests") not in sys.path:
        sys.path.append(str(ROOT / "tests"))  # for what the module itself imports
    specification = importlib.util.spec_from_file_location(f"tests_{name}", ROOT / "tests" / f"{name}.py")
    module = importlib.util.module_from_spec(specification)
    specification.loader.exec_module(module)
    return module


def in_page(browser) -> float:
    """The seconds of all that the worker does from the drop to the report.
    The page is opened afresh, so that it remembers no result."""
    page = from_tests("page").Page(browser, PAGE)
    page.computing()
    page.drop(WORKBOOK)
    page.press("go-scenarios")
    page.choose("s0-shock-0-what", "PWM")
    page.type("s0-shock-0-amount", "1.1")
    page.press("solve")
    if not page.has("save-csv"):
        raise RuntimeError(page.text())
    return sum(seconds for _, seconds in page.computing())


def timings(rounds: int) -> tuple[Timing, Timing]:
    """The page's seconds and the native ones."""
    if not (PAGE.exists() and shutil.which("chromedriver")):
        raise FileNotFoundError("`make web browser-packages` builds the page and installs a browser")
    if not WORKBOOK.exists():
        raise FileNotFoundError("the published SAMs are not in ../shared")
    page, native = [], []
    browser, start = from_tests("browser").start(), Path.cwd()
    try:
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            shutil.copy(WORKBOOK, folder)
            Path("sam-scenarios.yaml").write_text(SCENARIOS)
            for _ in range(rounds):
                page.append(in_page(browser))
                native += time_line(f"cd {shlex.quote(folder)} && {NATIVE}", 1)
    finally:
        os.chdir(start)
        browser.driver.quit()
    return page, native


if __name__ == "__main__":
    try:
        in_browser, natively = timings(int(sys.argv[1]) if len(sys.argv) > 1 else 5)
    except FileNotFoundError as reason:
        sys.exit(str(reason))
    print("| From the workbook to the report | Page | Native | Ratio |\n|---|---|---|---|")
    print(f"| South Africa 2015 | {shown(in_browser)} | {shown(natively)} | "
          f"{median(in_browser) / median(natively):.1f} |")
