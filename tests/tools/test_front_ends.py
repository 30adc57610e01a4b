"""A seeded random study gives the same numbers by sam-run, its pipeline, its workbook and the library."""
import json
import re
import shlex
from pathlib import Path

import openpyxl
import pytest

from kit import BIN, EXAMPLES, example_cells, long_csv, run, write
from library import Study, needs_library
from studies import RAW, numbers_in, options_of, random_study

SEEDS = range(12)
SHOCK = "--shock 'PWM *= 1.1'"


def numbers(line):
    return numbers_in(run(f"{line} --to csv").stdout)


def close_to(expected):
    """A workbook keeps 16 digits of each cell."""
    return pytest.approx(expected, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize("seed", SEEDS)
def test_pipeline_and_workbook_agree_with_sam_run(seed):
    path, settings = random_study(seed)
    line = f"sam-run -q {path} {options_of(settings)}"
    expected = close_to(numbers(line))
    assert numbers(run(f"{line} --show").stdout.strip()) == expected
    run(f"{line} --template study.xlsx && mkdir elsewhere")
    assert numbers("cd elsewhere && sam-run ../study.xlsx") == expected
    assert numbers(run("sam-run study.xlsx --show").stdout.strip()) == expected


@needs_library
@pytest.mark.parametrize("seed", SEEDS)
def test_library_agrees_with_sam_run(seed):
    path, settings = random_study(seed)
    study = Study()
    study.open(path, *settings)
    assert study.bytes("report", "csv").decode() == run(f"sam-run {path} {options_of(settings)} --to csv").stdout
    study.call("free")


def options_in(command):
    return set(re.findall(r"^  (?:-\w, )?(--[\w-]+)", run(f"{command} --help").stdout, re.M))


def test_sam_run_takes_every_option_that_changes_a_number():
    only_choose_what_is_printed = {"--guess-accounts", "--explain", "--list", "--pass", "--print-layout"}
    steps = {path.name for path in BIN.glob("sam-*")} - {"sam-diff", "sam-model"}
    assert set().union(*map(options_in, steps)) - options_in("sam-run") <= only_choose_what_is_printed


def test_workbook_keeps_sweeps_draws_groups_and_tables_of_shocks():
    write("prices.csv", "account,2005,2006\ncind,1.1,1.2\n")
    write("years.yaml", {"years": {"from": 2004, "to": 2006, "discount": 0.2},
                         "scenarios": [{"name": "dear", "shocks": [{"table": "prices.csv", "change": "PWM *= x"}]}]})
    for number, (scenarios, forms) in enumerate(
            [(EXAMPLES / "israel/study.yaml", ["csv", "draws"]), ("years.yaml", ["csv"])]):
        line = f"sam-run -q {RAW} --scenarios {scenarios}"
        run(f"{line} --template {number}.xlsx")
        for form in forms:
            by_workbook, direct = (run(f"{start} --to {form}").stdout for start in (f"sam-run {number}.xlsx", line))
            assert numbers_in(by_workbook) == close_to(numbers_in(direct))
    assert 'discount="0.2"' in run("sam-run 1.xlsx --to xml").stdout


def edited(change):
    run(f"sam-run {RAW} {SHOCK} --template study.xlsx")
    book = openpyxl.load_workbook("study.xlsx")
    change(book)
    book.save("study.xlsx")


def set_in(book, name, value):
    [line] = [line for line in book["settings"].iter_rows() if line[0].value == name]
    line[1].value = value


def test_a_setting_typed_in_the_workbook_is_used_and_an_option_overrides_it():
    edited(lambda book: (set_in(book, "method", "least-squares"), set_in(book, "keep-total", True),
           book["settings"].append(["Closure", "foreign: fixed-rate"])))
    same_by_options = f"sam-run {RAW} {SHOCK} --keep-total --closure 'foreign: fixed-rate' --method"
    assert numbers("sam-run study.xlsx") == close_to(numbers(f"{same_by_options} least-squares"))
    assert numbers("sam-run study.xlsx --method entropy") == close_to(numbers(f"{same_by_options} entropy"))
    assert numbers("sam-run study.xlsx")["shock", "ER", "", "", ""] == 1


@pytest.mark.parametrize("line, said", [(["methd", "ras"], "did you mean method"), (["method", "magic"], "choose from"),
                                        (["keep-total", "perhaps"], "yes or no"), (["jobs", 0.5], "whole number"),
                                        (["map", "absent.csv"], "absent.csv")])
def test_a_slip_in_the_settings_sheet_is_named(line, said):
    edited(lambda book: book["settings"].append(line))
    error = run("sam-run study.xlsx", status=2).stderr
    assert said in error and ("settings!" in error or line[0] == "map")


@pytest.mark.parametrize("name, said", [("parameters ", None),
                         ("Elasticities", "headings of parameters"), ("# old", None)])
def test_every_sheet_is_read_or_named(name, said):
    def change(book):
        book["parameters"]["D4"] = 5
        book["parameters"].title = name
    edited(change)
    log = run("sam-run study.xlsx").stderr
    assert (f"'{name}' is not read" in log and said in log) if said else "warning" not in log
    assert ("the parameters given" in log) == (name == "parameters ")


def test_a_remedy_is_also_worded_as_a_cell():
    edited(lambda book: set_in(book, "method", "coefficient-entropy"))
    assert "on the sheet 'settings', give keep-total the value yes" in run("sam-run study.xlsx", status=None).stderr


def test_a_calibrated_stream_keeps_its_model_and_parameters():
    write("p.yaml", {"armington": 5})
    run(f"sam-run {RAW} --model ifpri --parameters p.yaml --to xml | sam-calibrate -o base.xml")
    shock = "--shock 'pwm *= 1.1'"
    expected = numbers(f"sam-solve base.xml {shock} | sam-report")
    assert numbers(f"sam-run base.xml {shock}") == expected
    assert numbers(run(f"sam-run base.xml {shock} --show").stdout.strip()) == expected
    assert numbers(f"sam-run base.xml {shock} --keep-total") == pytest.approx(expected, rel=1e-7, abs=1e-7)
    assert numbers(f"sam-run base.xml {shock} --defaults") != pytest.approx(expected, rel=1e-3)
    run(f"sam-run base.xml {shock} --template study.xlsx")
    assert numbers("sam-run study.xlsx") == pytest.approx(expected, rel=1e-7, abs=1e-7)


def test_a_closure_setting_joins_a_scenarios_own():
    both = {"factors": {"flab": "unemployed", "fcap": "specific"}}
    for name, closure in ("one", {"factors": {"flab": "unemployed"}}), ("both", both):
        write(f"{name}.yaml", {"scenarios": [{"name": "s", "shocks": ["PWM *= 1.1"], "closure": closure}]})
    line = f"sam-run {RAW} --scenarios"
    assert numbers(f"{line} one.yaml --closure 'factors: {{fcap: specific}}'") == numbers(f"{line} both.yaml")


def test_a_new_workbook_gives_multipliers_and_warns_of_its_example():
    run(f"sam-run {RAW} --template study.xlsx")
    done = run("sam-run study.xlsx --inject cagri=10")
    assert "closed-loop" in done.stdout and "'scenarios' is not used" in done.stderr and "warning" not in done.stderr
    assert "already has PWM *= 1.1" in run("sam-run -q study.xlsx --shock 'FS *= 1.1'").stderr


def test_a_setting_that_no_step_used_is_named():
    assert "--keep-gaps is not used" in run(f"sam-run {RAW} {SHOCK} --keep-gaps").stderr


def test_messages_as_json_have_remedies_that_settle_them():
    sam = example_cells("israel")
    write("sam.csv", long_csv({**sam, ("flab", "aind"): -sam["flab", "aind"]}))
    line = f"sam-run sam.csv {SHOCK} --messages json"
    *notes, error = map(json.loads, run(line, status=1).stderr.splitlines())
    assert {note["level"] for note in notes} == {"note"} and all(note["code"] != "uncoded" for note in notes)
    assert error["level"] == "error" and ["--negate", "flab,aind"] in error["remedies"]
    for remedy in error["remedies"]:
        run(f"{line} {shlex.join(remedy)}")
    assert json.loads(run("sam-read --shet x --messages json", status=2).stderr)["code"] == "unknown-setting"


def test_a_file_that_a_workbook_names_is_never_overwritten():
    write("map.csv", "account,group\n*,\n")
    edited(lambda book: set_in(book, "constraints", "map.csv"))
    assert "both an input and the output" in run("sam-run study.xlsx -o map.csv", status=2).stderr
    assert Path("map.csv").read_text() == "account,group\n*,\n"
