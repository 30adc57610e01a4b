"""The page offers every setting and step of the runner, and gives sam-run's results with them."""
import re
import shutil
from pathlib import Path

import openpyxl
import pytest

from kit import EXAMPLES, example_cells, long_csv, records, run, write
from page import STEPS, assert_native, needs_page, open_israel
from studies import options_of, random_study
from surveys import statistical_file

pytestmark = needs_page
ISRAEL, TABLES = EXAMPLES / "israel", EXAMPLES / "tables"
ISRAEL_RUN = f"sam-run {ISRAEL}/raw.csv --accounts {ISRAEL}/accounts.yaml"
# Where the settings of the random studies are: the step, and what must be opened in it.
PLACES = {"negate": ("check", "more-check"), "accounts": ("roles",), "role": ("roles", "more-roles"),
          "method": ("balance",), "constraints": ("balance",), "map": ("balance", "merging"),
          "keep-total": ("balance", "more-balance"), "net-enterprises": ("balance", "more-balance"),
          "parameters": ("scenarios", "parameters"), "shock": ("scenarios", "more-scenarios"),
          "closure": ("scenarios", "more-scenarios"), "jobs": ("scenarios", "more-scenarios")}


def test_every_setting_of_sam_run_is_offered(page):
    offered = set()
    for step in STEPS:
        page.press(f"go-{step}")
        page.unfold_all()
        offered |= {each.get_attribute("id").removeprefix("setting-")
                    for each in page.driver.find_elements("css selector", "[id^=setting-]")}
        offered |= {name for name in ("model", "scenarios", "inject") if page.has(name)}
    options = set(re.findall(r"^ +--([a-z-]+)", run("sam-run --help").stdout, re.M))
    assert len(options) > 80
    assert options - offered <= {"multipliers", "template", "show", "explain", "self-test", "to", "messages", "manual",
                                 "completion", "version"}


@pytest.mark.parametrize("seed", range(4))
def test_a_random_study(page, seed):
    sam, settings = random_study(seed)
    page.drop(sam)
    in_order = sorted(settings, key=lambda setting: STEPS.index(PLACES.get(setting[0], ["scenarios"])[0]))
    for name, value in in_order:
        step, *folds = PLACES.get(name, ["scenarios"])
        page.press(f"go-{step}")
        page.unfold(*folds)
        if name == "model":
            page.choose(name, value)
        elif name == "scenarios":
            page.give(name, value)
        else:
            page.set(name, value)
    page.press("go-download")
    native = f"sam-run {sam} {options_of(settings)}"
    assert_native(page, native)
    shutil.copy(page.download("save-study"), "study.xlsx")
    assert_native(page, "sam-run study.xlsx")
    page.drop("study.xlsx", *[value for name, value in settings if name in ("map", "constraints")])
    page.press("go-download")
    assert_native(page, native)


def test_the_report_is_sam_runs_with_its_ranges_and_warnings(page):
    sam = example_cells("israel", "raw.csv")
    sam["flab", "aind"] *= 10
    page.drop(write("sam.csv", long_csv(sam)))
    page.press("go-check", "overrule", "go-scenarios")
    page.give("scenarios", ISRAEL / "scenarios.yaml")
    page.press("solve")
    assert "[flab, aind]" in page.driver.find_element("css selector", ".notice.warning").text
    line = f"sam-run sam.csv --keep-suspects --model policy --scenarios {ISRAEL}/scenarios.yaml"
    run(f"{line} -o native.xlsx")
    own, native = (openpyxl.load_workbook(file) for file in (page.download("save-xlsx"), "native.xlsx"))
    assert own.sheetnames == native.sheetnames
    ranges = re.findall(r"Range [-+.\d%]+ to [-+.\d%]+", run(f"{line} --to html").stdout)
    assert len(ranges) > 4 and all(each in page.text() for each in ranges)
    report = page.download("save-html").read_text()
    assert "From the file to the model" in report and "WARNING: " in report


def test_accounts_are_merged_by_typing_their_group(page):
    open_israel(page)
    page.press("go-balance")
    page.unfold("merging", "groups")
    for name in ("hj", "hao"):
        page.driver.find_element("css selector", f"[aria-label='Group of {name}']").send_keys("homes")
    page.press("merge", "go-download")
    shutil.copy(page.download("save-raw-map.csv"), "map.csv")
    assert '"hj","homes"' in Path("map.csv").read_text()
    assert_native(page, f"{ISRAEL_RUN} --map map.csv --scenarios {ISRAEL}/scenarios.yaml")


def test_years_are_chosen_from_lists(page):
    page.drop(ISRAEL / "raw.csv")
    page.press("go-scenarios")
    page.choose("years-from", "2004")
    page.choose("years-to", "2007")
    page.press("targets")
    page.choose("target", "GDPREAL")
    page.choose("target-by", "ADVAADJ")
    page.press("add-target")
    for i, (name, amount) in enumerate([("GDPREAL", "1.03"), ("economy", "1.02")]):
        page.press("baseline-add-shock")
        page.shock(name, amount, f"baseline-shock-{i}")
        page.choose(f"baseline-shock-{i}-when", "each year")
    page.shock("PWM", "1.1")
    page.choose("s0-shock-0-when", "over")
    page.choose("s0-shock-0-last", "2006")
    page.press("solve")
    write("s.yaml", {"years": {"from": 2004, "to": 2007},
                     "baseline": {"targets": {"GDPREAL": "ADVAADJ"},
                                  "shocks": ["GDPREAL *= 1.03 each year", "economy *= 1.02 each year"]},
                     "scenarios": [{"name": "scenario-1", "shocks": ["PWM *= 1.1 over 2005 to 2006"]}]})
    assert_native(page, f"sam-run {ISRAEL}/raw.csv --model policy --scenarios s.yaml")
    page.choose("setting-year", "2005")
    assert "baseline in 2005" in page.text()


def test_an_input_can_be_shocked(page):
    page.press("go-scenarios")
    assert page.find("model").get_attribute("value") == "policy"
    assert page.find("s1-shock-0-what").get_attribute("value") == "vat_exempt"
    assert "is not among those" not in page.text()


@pytest.mark.parametrize("names", [["XYZ2020ttl.csv"], ["use.csv", "recipe.yaml", "supply.csv"]])
def test_supply_and_use_tables_go_straight_to_a_result(page, names):
    files = [TABLES / name for name in names]
    page.drop(*files)
    assert "The SAM made from the tables" in page.text()
    page.press("go-scenarios")
    page.shock("PWM", "1.1")
    page.press("solve")
    write("s.yaml", {"scenarios": [{"name": "scenario-1", "shocks": ["PWM *= 1.1"]}]})
    assert_native(page, f"sam-run {' '.join(map(str, files))} --model policy --scenarios s.yaml")


def test_a_recipe_alone_asks_for_its_tables_and_takes_none_from_an_earlier_study(page):
    page.drop(*[TABLES / name for name in ("recipe.yaml", "supply.csv", "use.csv")])
    page.drop(TABLES / "recipe.yaml")
    for name in ("supply.csv", "use.csv"):
        assert name in page.find("missing").text
        page.give("missing", TABLES / name)
    assert "The SAM made from the tables" in page.text()


@pytest.mark.parametrize("name", ["survey.csv", "survey.dta", "survey.sav"])
def test_a_survey_gives_poverty(page, name):
    lines = records((ISRAEL / "survey.csv").read_text())
    columns = {key: [float(line[key]) for line in lines] for key in ("consumption", "size", "weight")}
    columns["account"] = [line["account"] for line in lines]
    survey = ISRAEL / name if name.endswith("csv") else statistical_file(name, columns)
    settings = [("survey", survey), ("welfare", "consumption"), ("size", "size"), ("weight", "weight"),
                ("group", "account"), ("line", "24000"), ("per-household", None)]
    open_israel(page)
    page.press("go-results")
    page.unfold("survey")
    for setting in settings:
        page.set(*setting)
    assert "23.09% of people are poor" in page.text()
    assert_native(page, f"{ISRAEL_RUN} --scenarios {ISRAEL}/scenarios.yaml {options_of(settings)}", "poverty")


def test_multipliers_stand_beside_the_scenarios(page):
    open_israel(page)
    page.press("go-multipliers")
    page.choose("inject-account", "cind")
    page.type("inject-amount", "10")
    page.press("inject")
    page.unfold("analyses")
    page.set("satellite", ISRAEL / "jobs.csv")
    assert "Injecting 10.00 into cind" in page.text()
    assert_native(page, f"{ISRAEL_RUN} --multipliers --inject cind=10 --satellite {ISRAEL}/jobs.csv")
    page.press("go-results")
    assert_native(page, f"{ISRAEL_RUN} --scenarios {ISRAEL}/scenarios.yaml")


def test_an_input_output_table_gives_multipliers(page):
    table = write("table.csv", ",farms,mills,final demand,output\nfarms,150,500,350,1000\nmills,200,100,1700,2000\n"
                               "value added,650,1400,,\noutput,1000,2000,,\n")
    page.drop(table)
    page.press("go-multipliers")
    page.unfold("more-multipliers")
    page.set("io-table", None)
    assert_native(page, f"sam-run {table} --multipliers --io-table")


def test_a_study_workbook_gives_multipliers_and_its_settings_can_be_taken_away(page):
    run(f"{ISRAEL_RUN} --shock 'PWM *= 1.1' --net-enterprises --template study.xlsx")
    page.drop("study.xlsx")
    page.press("go-multipliers")
    assert page.has("save-csv")
    page.press("go-balance")
    page.unfold("more-balance")
    assert page.find("setting-net-enterprises").is_selected()
    page.press("setting-net-enterprises", "go-download")
    assert_native(page, f"{ISRAEL_RUN} --shock 'PWM *= 1.1'")


def test_a_calibrated_stream_keeps_its_model(page):
    run(f"{ISRAEL_RUN} --model ifpri --parameters {write('p.yaml', {'armington': 3})} -o base.xml")
    page.drop("base.xml")
    page.press("go-scenarios")
    assert page.find("model").get_attribute("value") == "ifpri"
    page.shock("pwm", "1.1")
    page.press("solve")
    write("s.yaml", {"scenarios": [{"name": "scenario-1", "shocks": ["pwm *= 1.1"]}]})
    assert_native(page, "sam-run base.xml --scenarios s.yaml")


def test_a_bad_value_leads_back_to_its_setting(page):
    page.press("go-balance")
    page.unfold("more-balance")
    page.set("growth", "much")
    page.press("go-results")
    assert "cannot be much" in page.text()
    page.press("mend")
    page.set("growth", "")
    page.press("apply-more")
    assert "cannot be much" not in page.text()


def test_a_model_file_is_used(page):
    library = EXAMPLES / "library"
    page.drop(library / "sam.csv")
    page.press("go-roles")
    page.set("accounts", library / "accounts.yaml")
    page.press("go-balance")
    page.give("own-model", library / "closed.model")
    page.press("go-scenarios")
    page.shock("FS", "1.1")
    page.press("solve")
    write("s.yaml", {"scenarios": [{"name": "scenario-1", "shocks": ["FS *= 1.1"]}]})
    assert_native(page, f"sam-run {library}/sam.csv --accounts {library}/accounts.yaml "
                        f"--model {library}/closed.model --scenarios s.yaml")
