"""The browser page, used as a person does, gives what the commands give. `make test-web` runs these."""
import shutil
from pathlib import Path

import openpyxl
import pytest

from firefox import Firefox
from kit import EXAMPLES, SHARED, blocks, cells, example_cells, long_csv, needs_shared, run, write
from page import PAGE, STEPS, Page, assert_native, needs_page, open_israel

pytestmark = needs_page
ISRAEL, MINISTRY = EXAMPLES / "israel", EXAMPLES / "ministry"


def plant_mistake(source, sheet, row, column, label_row=1):
    """Saves a workbook with a slipped decimal point in one cell."""
    book = openpyxl.load_workbook(source, data_only=True)
    rows = [cell.row for cell in book[sheet]["A"] if cell.value == row]
    columns = [cell.column for cell in book[sheet][label_row] if cell.value == column]
    cell = book[sheet].cell(rows[0], columns[0])
    cell.value *= 10
    book.save("planted.xlsx")


def test_one_small_file_with_its_licences():
    text = Path(PAGE).read_text()
    assert len(text.encode()) < 10_000_000
    assert "default-src 'none'" in text[:500]
    for library in ("glpk", "suitesparse", "libxml2", "libzip", "libyaml", "libxlsxwriter", "utf8proc", "zlib"):
        assert f"<summary>{library}</summary>" in text


@pytest.fixture
def in_firefox():
    if not shutil.which("firefox-esr"):
        pytest.skip("`make test-web` installs Firefox")
    firefox = Firefox()
    try:
        yield Page(firefox, PAGE)
    finally:
        firefox.close()


@pytest.mark.parametrize("fixture", ["page", "in_firefox"])
def test_a_planted_mistake_is_corrected_with_a_click(request, fixture):
    page = request.getfixturevalue(fixture)
    run(f"sam-read {ISRAEL}/ready.csv -o right.xlsx")
    plant_mistake("right.xlsx", "SAM", "flab", "aind")
    page.drop("planted.xlsx")
    page.press("go-results")
    assert "a likely mistake" in page.text() and not page.has("save-csv")
    page.press("mend")
    fix = page.driver.find_element("css selector", ".fix.primary")
    assert "[flab, aind]" in fix.text
    page.press(fix.get_attribute("id"))
    assert "The SAM is valid" in page.text()
    page.press("go-scenarios")
    page.shock("PWM", "1.1")
    page.press("solve")
    write("s.yaml", {"scenarios": [{"name": "scenario-1", "shocks": ["PWM *= 1.1"]}]})
    assert_native(page, "sam-run right.xlsx --model policy --scenarios s.yaml")


@needs_shared
def test_south_africa(page):
    source = SHARED / "sams/south-africa-2015/sam.xlsx"
    plant_mistake(source, "Micro SAM 2015", "flab-t", "aagri", label_row=7)
    page.drop("planted.xlsx")
    assert "Micro SAM 2015" in page.text()
    page.press("go-check")
    page.press(page.driver.find_element("css selector", ".fix.primary").get_attribute("id"), "go-scenarios")
    page.shock("PWM", "1.1")
    page.press("solve")
    write("s.yaml", {"scenarios": [{"name": "scenario-1", "shocks": ["PWM *= 1.1"]}]})
    assert_native(page, f"sam-run {source} --model policy --scenarios s.yaml")


def test_the_example_and_the_commands_shown_for_it(page):
    page.press("skip")
    shutil.copy(MINISTRY / "sam.csv", "ministry.csv")
    for name in ("accounts.yaml", "parameters.yaml"):
        shutil.copy(MINISTRY / name, name)
    shutil.copy(page.download("save-ministry-scenarios.yaml"), ".")
    assert_native(page, page.find("commands").text)
    assert_native(page, f"sam-run {MINISTRY}/study.xlsx")


def test_choices_reach_the_results_and_the_study_workbook(page):
    page.drop(ISRAEL / "raw.csv")
    page.press("go-roles", "group-sales-tax")
    page.choose(page.driver.find_element("css selector", "[aria-label='Role of twat']").get_attribute("id"), "tax")
    page.press("go-scenarios")
    page.choose("model", "ifpri")
    page.press("parameters")
    page.choose("input-name", "armington")
    page.choose("input-index", "cind")
    page.type("input-value", "3.5")
    page.press("set-input", "s0-closure")
    page.choose("s0-closure-foreign", "fixed-rate")
    page.press("s0-closure-factors-add")
    page.choose("s0-closure-factors-0-for", "fcap")
    page.choose("s0-closure-factors-0", "specific")
    page.shock("pwm", "1.2")
    page.choose("s0-shock-0-for-0", "cind")
    page.press("go-download")
    write("p.yaml", {"armington": {"cind": 3.5}})
    write("s.yaml", {"scenarios": [{"name": "scenario-1", "shocks": ["pwm[cind] *= 1.2"],
                                    "closure": {"foreign": "fixed-rate", "factors": {"fcap": "specific"}}}]})
    native = f"sam-run {ISRAEL}/raw.csv --role twat=tax --model ifpri --parameters p.yaml --scenarios s.yaml"
    assert_native(page, native)
    shutil.copy(page.download("save-study"), "study.xlsx")
    assert_native(page, "sam-run study.xlsx")
    page.press("go-open", "example")
    page.drop("study.xlsx")
    page.press("skip")
    assert_native(page, native)


def test_years_and_draws_pass_through_the_page_unchanged(page):
    years = {"years": {"from": 2004, "to": 2007}, "baseline": {"shocks": ["FS[labour] *= 1.02 each year"]},
             "scenarios": [{"name": "dear", "shocks": ["PWM *= 1.1 over 2005 to 2006"]}]}
    open_israel(page)
    page.unfold("parameters")
    page.set("parameters", ISRAEL / "parameters.yaml")
    for file in (ISRAEL / "study.yaml", write("years.yaml", years)):
        page.press("go-scenarios")
        page.give("scenarios", file)
        page.press("solve")
        assert_native(page, f"sam-run {ISRAEL}/raw.csv --accounts {ISRAEL}/accounts.yaml "
                            f"--parameters {ISRAEL}/parameters.yaml --scenarios {file}")
    page.press("go-download")
    shutil.copy(page.download("save-study"), "study.xlsx")
    assert_native(page, "sam-run study.xlsx")


def test_a_scenario_shows_the_closure_that_it_takes_from_its_baseline(page):
    page.press("go-scenarios")
    page.give("scenarios", write("years.yaml", {"years": {"from": 2004, "to": 2005}, "scenarios": [{"name": "s"}],
                                                "baseline": {"closure": {"foreign": "fixed-rate"}}}))
    page.press("s0-closure")
    assert page.find("s0-closure-foreign").get_attribute("value") == "fixed-rate"
    page.choose("s0-closure-foreign", "floating-rate")
    page.press("as-text")
    assert "closure: {foreign: floating-rate}" in page.find("scenarios-text").get_attribute("value")


def test_the_sam_goes_out_and_comes_in_in_every_format(page):
    wanted = example_cells("israel", "raw.csv")
    page.drop(ISRAEL / "raw.csv")
    for name in ("xlsx", "csv", "long", "gams", "gdx", "xml", "har"):  # HAR keeps fewer digits, so it is last
        page.press("go-download")
        page.choose("stage", "corrected")
        page.choose("format", name)
        file = page.download("save-sam")
        assert cells(f"sam-read {file}") == pytest.approx(wanted, rel=1e-6 if name == "har" else 1e-14)
        page.drop(shutil.copy(file, f"again{file.suffix}"))
        assert "43,179.4" in page.text()


def test_a_transposed_sam_stops_until_it_is_turned(page):
    sam = example_cells("israel")
    page.drop(write("backwards.csv", long_csv({(column, row): value for (row, column), value in sam.items()})))
    page.press("go-results")
    assert "rows pay" in page.find("remedy-0").text and not page.has("save-csv")
    page.press("remedy-0")
    assert page.has("save-csv")


def test_a_doubt_that_matters_stops_until_it_is_settled(page):
    page.drop(write("sam.csv", blocks("docs/reference/accounts.md", "csv")[0]))
    page.press("go-results")
    assert "a role is in doubt" in page.text() and page.find("remedy-0").text.startswith("Role: T1=")
    page.press("mend")
    first = page.driver.find_element("css selector", ".notice")
    assert "What is T1?" in first.text
    asked = run("sam-run sam.csv --model policy", status=1).stderr.splitlines()
    question = next(i for i, line in enumerate(asked) if "is T1 " in line)
    assert asked[question + 1].strip().lower() in first.text.lower()  # the evidence
    assert asked[question + 2].split(" gives ")[1] in first.text
    answer = first.find_element("xpath", ".//button[starts-with(., 'import-tax')]")
    page.press(answer.get_attribute("id"), "go-scenarios")
    page.shock("PWM", "1.1")
    page.press("solve")
    write("s.yaml", {"scenarios": [{"name": "scenario-1", "shocks": ["PWM *= 1.1"]}]})
    assert_native(page, "sam-run sam.csv --role T1=import-tax --model policy --scenarios s.yaml")


def test_large_cells_are_not_dropped_unasked(page):
    sam = example_cells("israel")
    page.drop(write("sink.csv", long_csv({**sam, ("sink", "hj"): 300, ("sink", "gov"): 170, ("sink", "row"): 90})))
    page.press("go-check")
    if page.has("overrule"):
        page.press("overrule")
    page.press("go-balance")
    assert "more than rounding explains" in page.text()
    page.press("remedy-0")
    assert "cells moved" in page.text()


def test_a_bad_file_is_explained_and_loses_nothing(page):
    page.drop(write("notes.csv", "just,some\nwords,here\n"))
    assert "notes.csv" in page.driver.find_element("css selector", "[role=alert]").text
    page.press("undo-open", "skip")
    assert "fuel-to-cash" in page.text()


def test_a_bad_shock_is_explained(page):
    page.press("go-scenarios")
    page.type("s0-shock-0-amount", "1,1")
    page.press("solve")
    assert "1,1" in page.driver.find_element("css selector", "[role=alert]").text and not page.has("save-csv")


def test_labels_stay_text(page):
    label = '<img src=x onerror=alert(1)>, "b" & é'
    named = {"cind": label}
    sam = {tuple(named.get(name, name) for name in cell): value for cell, value in example_cells("israel").items()}
    page.drop(write("<i>.csv", long_csv(sam)))
    page.press("go-scenarios")
    page.type("s0-name", "<b>bold</b>: #1")
    page.shock("PWM", "1.1")
    page.choose("s0-shock-0-for-0", label)
    for step in STEPS[:-1]:
        page.press(f"go-{step}")
        assert label in page.text() or step in ("balance", "multipliers"), step
        assert not page.driver.execute_script("""return [document, ...[...document.querySelectorAll('.library-page')]
            .map(host => host.shadowRoot)].some(root => root.querySelector('img'))""")
    assert "<b>bold</b>: #1" in page.text()


def test_a_long_run_shows_progress_and_can_be_cancelled(page):
    from selenium.webdriver.support.wait import WebDriverWait
    open_israel(page)
    page.give("scenarios", write("long.yaml", {"scenarios": [{
        "name": "many", "shocks": ["PWM *= 1.1"],
        "sensitivity": {"method": "monte-carlo", "draws": 100000,
                        "vary": [{"change": "armington *= x", "uniform": [1, 2]}]}}]}))
    page.find("solve").click()
    WebDriverWait(page.driver, 60, 0.05).until(lambda _: "draw" in page.find("detail").text)
    page.press("cancel")
    assert "Cancelled" in page.text()
    page.press("go-scenarios")
    page.give("scenarios", ISRAEL / "scenarios.yaml")
    page.press("solve")
    assert "dearer-imports" in page.text()


def test_the_keyboard_alone_solves_the_example(page):
    from selenium.webdriver import ActionChains, Keys

    def reach(name):
        for _ in range(100):
            if page.driver.switch_to.active_element.get_attribute("id") == name:
                return
            ActionChains(page.driver).send_keys(Keys.TAB).perform()
        pytest.fail(f"Tab does not reach {name}")

    for name in ("go-scenarios", "s0-add-shock"):
        reach(name)
        ActionChains(page.driver).send_keys(Keys.ENTER).perform()
        page.wait()
    assert page.driver.switch_to.active_element.get_attribute("id") == "s0-add-shock"  # though it was redrawn
    reach("solve")
    ActionChains(page.driver).send_keys(Keys.ENTER).perform()
    page.wait()
    assert page.has("save-csv")


@pytest.mark.parametrize("width", [400, 1200])
def test_every_step_fits_and_names_its_controls(page, width):
    page.browser.resize(width)
    for step in STEPS:
        page.press(f"go-{step}")
        page.unfold_all()
        assert page.driver.execute_script("""const root = document.documentElement;
            return root.scrollWidth <= root.clientWidth"""), step
        assert page.driver.execute_script("""
            return [...document.querySelectorAll('select, textarea, input[type=text]')]
                .filter(each => !each.labels.length && !each.ariaLabel).map(each => each.id)""") == [], step
