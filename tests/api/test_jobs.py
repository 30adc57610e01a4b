"""What the library does for the packages: jobs, tables, kept files, arguments, and solving in a loop."""
import math
import os
import shutil
from ctypes import POINTER, byref, c_char_p, c_double, c_int

import pytest

from kit import EXAMPLES, cells, long_csv, records, run, write
from library import Study, needs_library

pytestmark = needs_library
RAW = EXAMPLES / "israel/raw.csv"
SHOCK = ("shock", "PWM *= 1.1")
PYTHON, R = 1, 2


@pytest.fixture
def study():
    study = Study()
    yield study
    study.call("free")


def vary(study, changes, results, scenario=None):
    """A function from amounts to {element: (base, value)}, or to None if there is no solution."""
    names, count = POINTER(c_char_p)(), c_int()
    lists = [(c_char_p * (len(texts) + 1))(*map(str.encode, texts)) for texts in (changes, results)]
    study.do("vary", scenario, *lists, byref(names), byref(count))
    elements = [name.decode() for name in names[:count.value]]

    def respond(*amounts):
        figures = (c_double * (3 * len(elements)))()
        if study.call("respond", (c_double * len(amounts))(*amounts), figures):
            assert all(map(math.isnan, figures))
            return None
        return {name: tuple(figures[k::len(elements)][:2]) for k, name in enumerate(elements)}
    return respond


def whole_run(options, scenario="shock"):
    lines = records(run(f"sam-run -q {RAW} {options} --variables QX --to csv").stdout)
    return {f"QX[{line['index1']}]": pytest.approx((float(line["base"]), float(line["value"])), rel=1e-7)
            for line in lines if line["scenario"] == scenario}


def test_a_varied_solve_is_a_whole_runs_and_rests_on_no_other(study):
    study.open(RAW, SHOCK)
    respond = vary(study, ["armington[cind]", "cet *= x", "TSADJ = x"], ["QX"])
    first = respond(3, 0.5, 0.9)
    for armington, cet, tax in (3, 0.5, 0.9), (1, 1, 1), (0, 0.5, 1), (12, 4, 1.5):
        write("p.yaml", {"armington": {"cind": armington}, "cet": 2 * cet})
        wanted = whole_run(f"--shock '{SHOCK[1]}' --shock 'TSADJ = {tax}' --parameters p.yaml")
        assert respond(armington, cet, tax) == wanted
    assert respond(-1, 1, 1) is None and respond(2, 1, 1000) is None and respond(math.nan, 1, 1) is None
    assert respond(3, 0.5, 0.9) == first


def test_a_varied_solve_over_years_is_set_against_its_own_baseline(study):
    write("years.yaml", {"years": {"from": 2020, "to": 2024}, "scenarios": [
        {"name": "a", "shocks": ["PWE *= 1.1"]}, {"name": "b", "shocks": ["PWM *= 1.1"]}]})
    study.open(RAW, ("scenarios", "years.yaml"), ("year", 2023))
    with pytest.raises(AssertionError, match="name one of a, b"):
        vary(study, ["armington"], ["QX"])
    write("p.yaml", {"armington": 3})
    assert vary(study, ["armington"], ["QX"], "b")(3) == whole_run(
        "--scenarios years.yaml --parameters p.yaml --year 2023", "b")


def test_a_job_does_what_its_command_does_and_takes_only_its_settings(study):
    study.open(RAW, ("method", "ras"), SHOCK)
    assert study.call("do", "balance") == 2 and "does not take --shock" in study.error()
    study.do("unset", "shock")
    study.do("do", "balance")
    assert study.cells() == cells(f"sam-balance {RAW} --method ras")
    assert b"sam-balance --method ras" in study.bytes("export", "xml")


def test_a_table_has_typed_columns_and_ranges_are_solved_when_asked_for(study):
    write("s.yaml", {"scenarios": [{"name": "007", "shocks": [SHOCK[1]]}]})
    study.open(RAW, ("scenarios", "s.yaml"))
    study.do("do", "run")
    wanted = records(run(f"sam-run -q {RAW} --scenarios s.yaml --to ranges").stdout)
    assert study.table("ranges") == {name: [float(line[name]) if name == "value" else line[name] for line in wanted]
                                     for name in wanted[0]}
    assert b"<variant" not in study.bytes("report", "xml")


def test_a_kept_file_outlives_the_disks(study):
    shutil.copy(RAW, "sam.csv")
    study.call("keep_files")
    study.open("sam.csv", SHOCK)
    first = study.bytes("report", "csv")
    os.remove("sam.csv")
    study.do("set", "method", "entropy")
    assert study.bytes("report", "csv") == first
    assert study.call("set", "parameters", "absent.csv") == 2


@pytest.mark.parametrize("language, words", [(PYTHON, "keep_total=True"), (R, "keep_total = TRUE")])
def test_settings_are_worded_as_arguments(study, language, words):
    study.call("word_for", language)
    study.open(RAW, ("growth", 2), ("keep-total", None))
    assert study.call("do", "balance") == 2
    assert f"`growth` changes the grand total and {words}" in study.error()


def test_a_doubt_that_one_shock_passes_is_weighed_again_for_the_next(study):
    sam = {("BRD", "BRD"): 21, ("BRD", "MLK"): 8, ("MLK", "BRD"): 17, ("MLK", "MLK"): 9, ("CAP", "BRD"): 20,
           ("CAP", "MLK"): 30, ("LAB", "BRD"): 15, ("LAB", "MLK"): 25, ("HOH", "CAP"): 50, ("HOH", "LAB"): 40,
           ("BRD", "HOH"): 20, ("MLK", "HOH"): 30, ("GOV", "HOH"): 23, ("INV", "HOH"): 17, ("BRD", "GOV"): 13.003,
           ("MLK", "GOV"): 8.01, ("INV", "GOV"): 2, ("BRD", "INV"): 16, ("MLK", "INV"): 15, ("BRD", "EXT"): 8,
           ("MLK", "EXT"): 4, ("INV", "EXT"): 12, ("EXT", "BRD"): 13, ("EXT", "MLK"): 11, ("T1", "BRD"): 0.003,
           ("T1", "MLK"): 0.01, ("GOV", "T1"): 0.013}
    study.open(write("sam.csv", long_csv(sam)), SHOCK)
    study.do("run", None)
    vary(study, ["TMADJ"], ["ER"])
    assert b"doubt-not-weighed" in [message.code for message in study.messages()]
    study.do("set", "shock", "TMADJ = 200")
    assert study.call("run", None) == 1 and study.call("failure").contents.code == b"role-in-doubt"
