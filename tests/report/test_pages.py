"""The pages in a browser: no label cut off or overlapping, no sideways scroll, and nothing asked of the network."""
import sys
from pathlib import Path

import pytest

from browser import browser  # noqa: F401
from kit import EXAMPLES, ROOT, calibrated, example_cells, long_csv, run, solving, write

sys.path.insert(0, str(ROOT / "bench"))
from generate import ROLES, generate  # noqa: E402

ISRAEL = calibrated("stage", "israel")
LONG = "Manufacture of coke, refined petroleum products, nuclear fuel and other chemicals not elsewhere classified"
UNBROKEN = "Donaudampfschifffahrtselektrizitaetenhauptbetriebswerkbauunterbeamtengesellschaft"


def economy(sectors, scale=1):
    """A balanced SAM, in which some accounts have long names."""
    def renamed(name):
        return f"{name} {LONG}" if name in ("a1", "c2", "h3") else name + UNBROKEN if name in ("a2", "h1") else name
    lines = [line.split(",") for line in generate(20 + 2 * sectors).splitlines()[1:]]
    write("roles.yaml", ROLES)
    return {(renamed(row), renamed(column)): scale * float(value) for row, column, value in lines}


def saved(sam):
    return write("sam.csv", long_csv(sam)) + " --accounts roles.yaml"


def with_a_mistake(sam):
    return {**sam, ("flab1", "a0"): -sam["flab1", "a0"]}


def six_scenarios():
    names = ["a-rise-in-world-prices-of-imports-with-a-fixed-exchange-rate", "b", UNBROKEN, "d", "e", "f"]
    closures = [{"foreign": "fixed-rate"}, {"factors": {"labour": "unemployed"}}, {}, {}, {}, {}]
    return [{"name": name, "closure": closure, "shocks": [f"PWM *= {0.9 + i / 21}"]}
            for i, (name, closure) in enumerate(zip(names, closures))]


def results_of(sam, *scenarios):
    return solving(f"sam-calibrate {saved(sam)} --model stage", *scenarios) + " | sam-report"


def over_years(sam, last, *scenarios):
    write("years.yaml", {"years": {"from": 2019, "to": last}, "baseline": {"shocks": "economy *= 1.03 each year"},
                         "scenarios": list(scenarios)})
    return f"sam-calibrate {saved(sam)} --model stage | sam-solve --scenarios years.yaml | sam-report"


PAGES = {
    "six scenarios over years": lambda: over_years(economy(6, 1e7), 2050, *six_scenarios()),
    "draws and a failure over years": lambda: over_years(
        economy(6), 2022, {"name": "too-much", "shocks": "FS *= 0 from 2021", "closure": {"factors": "mobile"}},
        {"name": "unsure", "sensitivity": {"draws": 4, "vary": [{"change": "PWM *= x", "uniform": [1, 1.1]}]}}),
    "one scenario": lambda: results_of(economy(6), {"shocks": ["PWM *= 1.1"]}),
    "six scenarios in large units": lambda: results_of(economy(6, 1e7), *six_scenarios()),
    "a hundred sectors": lambda: results_of(economy(100), *six_scenarios()[:2]),
    "studies": lambda: f"{ISRAEL} | sam-solve --scenarios {EXAMPLES}/israel/study.yaml | sam-report",
    "failures": lambda: solving(
        ISRAEL, {"closure": {"fix": ["STAX"], "free": ["TSADJ"]}, "shocks": ["STAX *= 100"]},
        {"sweep": {"change": "PWM *= x", "from": 0, "to": 1.5, "points": 25}}) + " | sam-report",
    "portrait": lambda: f"sam-report {EXAMPLES}/israel/ready.csv --accounts {EXAMPLES}/israel/accounts.yaml",
    "portrait in large units": lambda: f"sam-report {saved(economy(100, 1e7))}",
    "check with no roles": lambda: f"sam-check {write('sam.csv', long_csv(example_cells('israel', 'raw.csv')))}",
    "check with long names": lambda: f"sam-check {saved(with_a_mistake(economy(6)))}",
    "check of many accounts": lambda: f"sam-check {saved(with_a_mistake(economy(100)))}",
}


@pytest.mark.parametrize("name", PAGES)
def test_page_is_legible_at_any_width_and_offline(browser, name):  # noqa: F811
    run(f"{PAGES[name]()} -o page.html", status=None)
    browser.open("page.html")
    for width, media in (400, "screen"), (1200, "screen"), (688, "print"):
        browser.resize(width, media)
        assert browser.layout_faults()[:5] == [], (width, media)
    assert browser.requests() == [Path("page.html").resolve().as_uri()]


def test_the_browser_sees_each_kind_of_fault(browser):  # noqa: F811
    browser.resize(400)
    browser.open(write("bad.html", '<p style="width:900px">wide</p><p style="height:0;margin:0">one</p><div>two</div>'
                                   '<p style="width:9px;overflow:hidden">hidden</p><p style="margin-left:-50px">cut</p>'
                                   '<img src="other.png">'))
    kinds = {fault.split(":")[0] for fault in browser.layout_faults()}
    assert kinds == {"the page scrolls sideways", "overlap", "hidden in part", "out of its place"}
    assert browser.requests()[-1].endswith("other.png")


def test_the_check_page_marks_the_suspect_and_stays_light():
    sam = with_a_mistake(economy(1240))
    page = run(f"sam-check {saved(sam)} --to html", status=1).stdout
    assert len(page.encode()) < 250_000 and 'title="[flab1, a0] = -' in page and "Around [flab1, a0]" in page
