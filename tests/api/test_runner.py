"""Whole runs through libsamkit."""
import ctypes
import re
from pathlib import Path

import pytest

from kit import EXAMPLES, cells, example_cells, long_csv, records, run, write
from library import Finding, Scenario, Study, Symbol, needs_library, remedies_of

pytestmark = needs_library
RAW = EXAMPLES / "israel/raw.csv"
SHOCK = ("shock", "PWM *= 1.1")


@pytest.fixture
def study(capfd):
    made = Study()
    yield made
    made.call("free")
    assert capfd.readouterr() == ("", "")


def by_command(options, variable):
    lines = records(run(f"sam-run {RAW} {options} --to csv --variables {variable}").stdout)
    return {(line["scenario"], line.get("year"), *filter(None, (line["index1"], line["index2"]))):
            (float(line["base"]), float(line["value"])) for line in lines}


def test_the_settings_are_sam_runs_options(study):
    offered = run("sam-run --help").stdout
    settings = {setting.name.decode(): setting for setting in study.settings()}
    assert all(f"--{name}" in offered for name in settings)
    assert (settings["shock"].step, settings["shock"].repeats, settings["method"].fallback) == (b"solve", 1, b"entropy")
    assert study.library.samkit_step(1) == b"read" and study.library.samkit_step(99) is None


def test_a_run_stops_at_any_step_and_goes_on(study):
    study.open(RAW, SHOCK)
    study.do("run", "read")
    assert study.cells() == cells(f"sam-read {RAW}")
    study.do("run", "balance")
    assert study.cells() == cells(f"sam-balance {RAW}")
    study.do("run", None)
    demands = {("shock", None, *labels): pair for labels, pair in study.array("FD", "shock").items()}
    assert demands == by_command("--shock 'PWM *= 1.1'", "FD")
    assert study.array("armington")["cind", ] == (2, 2)
    symbols = {symbol.name: symbol for symbol in study.list("symbols", Symbol)}
    assert (symbols[b"FD"].kind, symbols[b"FD"].dimensions, symbols[b"armington"].kind) == (b"variable", 2, b"input")


def test_a_changed_setting_repeats_only_the_steps_that_read_it(study):
    study.open(RAW, SHOCK)
    study.do("run", None)
    for value in 3, 4:
        text = f"armington: {value}".encode()
        study.do("give_file", "p.yaml", text, ctypes.c_size_t(len(text)))
        study.do("unset", "parameters")
        study.do("set", "parameters", "p.yaml")
        study.do("run", None)
    assert [message.code for message in study.messages()][0] == b"calibrated"
    write("q.yaml", {"armington": 4})
    assert study.array("ER", "shock")[()] == by_command("--shock 'PWM *= 1.1' --parameters q.yaml", "ER")["shock", None]
    study.do("set", "method", "least-squares")
    study.do("run", None)
    assert study.array("ER", "shock")[()] == by_command(
        "--shock 'PWM *= 1.1' --parameters q.yaml --method least-squares", "ER")["shock", None]


def test_a_matrix_from_memory_gives_what_its_file_gives(study):
    sam = example_cells("israel")
    names = list(dict.fromkeys(name for cell in sam for name in cell))
    labels = (ctypes.c_char_p * len(names))(*map(str.encode, names))
    values = (ctypes.c_double * len(names) ** 2)(*(sam.get((row, column), 0) for row in names for column in names))
    study.do("open_matrix", len(names), labels, values)
    study.do("set", *SHOCK)
    study.do("run", None)
    [line] = records(run(f"sam-run {EXAMPLES}/israel/ready.csv --shock 'PWM *= 1.1' --to csv --variables ER").stdout)
    assert study.get("value", "ER") == pytest.approx(float(line["value"]), 1e-10)
    values[1] = float("nan")
    assert study.call("open_matrix", len(names), labels, values) == 2 and f"[{names[0]}, {names[1]}]" in study.error()


def test_a_failure_is_data_and_its_remedy_can_be_set(study):
    sam = example_cells("israel")
    write("sam.csv", long_csv({**sam, ("flab", "aind"): -sam["flab", "aind"]}))
    study.open("sam.csv", SHOCK)
    assert study.call("run", None) == 1
    failure = study.call("failure").contents
    remedies = remedies_of(failure)
    assert failure.level == b"error" and [("negate", "flab,aind")] in remedies
    finding = next(found for found in study.list("check", Finding, None) if found.message.remedy_count)
    assert remedies_of(finding.message)[-1] == [("negate", "flab,aind")]
    study.do("set", "negate", "flab,aind")
    study.do("run", None)
    assert not study.call("failure") and study.array("ER", "shock")[()][1] != 1


def test_a_caller_words_the_settings(study):
    words = ctypes.create_string_buffer(200)

    @ctypes.CFUNCTYPE(ctypes.c_void_p, ctypes.c_void_p, ctypes.c_char_p, ctypes.c_char_p)
    def as_argument(data, name, value):
        words.value = b"<%s>" % name
        return ctypes.addressof(words)
    study.call("word", as_argument, None)
    assert study.call("set", "method", "magic") == 2 and study.error().startswith("<method> cannot be magic")
    assert study.call("set", "methd", "ras") == 2 and "did you mean method" in study.error()


def test_years_are_arrays_against_the_baseline(study):
    study.open(RAW, ("scenarios", EXAMPLES / "israel/years.yaml"))
    study.do("run", None)
    expected = by_command(f"--scenarios {EXAMPLES}/israel/years.yaml", "ER")
    scenarios = study.list("scenarios", Scenario)
    assert scenarios[0].name == b"baseline" and len(scenarios) > 1
    for scenario in scenarios:
        name, year = scenario.name.decode(), scenario.first_year + 2
        assert study.array("ER", name, year)[()] == expected[name, str(year)]
    assert study.call("array", "ER", "baseline", 1900, None) == 2 and "1900" in study.error()


def test_an_unsolved_scenario_fails_the_run_and_keeps_the_others(study):
    write("s.yaml", {"scenarios": [{"name": "mild", "shocks": ["PWM *= 1.1"]},
                                   {"name": "open", "closure": {"free": ["CPI"], "fix": ["WALRAS"]}}]})
    study.open(RAW, ("scenarios", "s.yaml"))
    assert study.call("run", None) == 1 and "open was not solved" in study.error()
    assert [bool(scenario.failure) for scenario in study.list("scenarios", Scenario)] == [False, True]
    assert study.array("ER", "mild") and study.call("array", "ER", "open", 0, None) == 1


@pytest.mark.parametrize("form", ["csv", "text", "html", "xlsx", "gdx"])
def test_a_report_in_memory_is_sam_runs(study, form):
    study.open(RAW, SHOCK)
    report = study.bytes("report", form)
    run(f"sam-run {RAW} --shock 'PWM *= 1.1' --to {form} -o report")
    written = Path("report").read_bytes()
    if form == "xlsx":
        assert report[:2] == b"PK" and len(report) == pytest.approx(len(written), 0.05)
    elif form in ("text", "html"):  # The command's own report also gives its command line.
        figures = re.compile(rb"[-+]\d+\.\d+%")
        assert figures.findall(report) == figures.findall(written) != []
    else:
        assert report == written


def test_single_steps_and_a_run_follow_one_another(study):
    study.do("read", str(RAW), None, None)
    study.do("balance", None, None)
    study.do("set", *SHOCK)
    study.do("run", None)
    rate = study.get("value", "ER")
    assert study.solve("PWM *= 1.1") == 0 and study.get("value", "ER") == pytest.approx(rate, 1e-12)
    assert b"scenario,ER," in study.bytes("report", "csv") and b"<results" in study.bytes("export", "xml")


def test_a_watcher_hears_progress_and_cancels(study):
    draws = {"draws": 5000, "vary": [{"change": "PWM *= x", "uniform": [1, 1.1]}]}
    write("s.yaml", {"scenarios": [{"name": "s", "sensitivity": draws}]})
    heard = []

    @ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_void_p, ctypes.c_char_p)
    def watcher(data, text):
        heard.append(text)
        return bool(text)
    study.call("watch", watcher, None)
    study.open(RAW, ("scenarios", "s.yaml"))
    assert study.call("run", None) == 2 and study.call("failure").contents.code == b"cancelled"
    assert 0 < sum(map(bool, heard)) < 10
    study.call("watch", None, None)
    study.do("unset", "scenarios")
    study.do("run", "solve")
    assert study.array("ER", "base")[()] == (1, 1)
