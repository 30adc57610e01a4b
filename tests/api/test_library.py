"""libsamkit's functions, called through ctypes."""
import ctypes
import locale
import math
import shutil
from pathlib import Path

import pytest

from kit import EXAMPLES, cells, gaps, records, run
from library import Study, needs_library

pytestmark = needs_library


def calibrate(study):
    study.do("read", "sam.csv", None, "accounts.yaml")
    study.do("calibrate", "./closed.model", None)


@pytest.fixture
def study(capfd):
    shutil.copytree(EXAMPLES / "library", ".", dirs_exist_ok=True)
    made = Study()
    yield made
    made.call("free")
    assert capfd.readouterr() == ("", "")


def test_balancing_equals_the_command(study):
    heard = []
    listener = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_int, ctypes.c_char_p)(
        lambda data, is_warning, text: heard.append(text))
    study.call("listen", listener, None)
    study.do("read", f"{EXAMPLES}/israel/raw.csv", None, None)
    study.do("balance", "least-squares", None)
    study.do("write", "out.csv", "csv")
    sam = cells("sam-read out.csv")
    assert sam == cells(f"sam-balance {EXAMPLES}/israel/raw.csv --method least-squares")
    assert max(gaps(sam).values()) < 1e-10 and study.get("cell", "ccrops", "hj") == sam["ccrops", "hj"]
    assert [study.call("account", i) for i in (-1, 0, 31, 32)] == [None, b"ccrops", b"row", None]
    assert b"32 accounts" in heard[0]


def test_each_solve_starts_from_the_base(study):
    calibrate(study)
    for factor in (2, 0.5):
        assert study.solve(f"FS[labour] *= {factor}") == 0
        assert study.get("value", "Q[mills]") == pytest.approx(60 * factor ** (1 / 3), 1e-10)
    assert study.solve("FS[capital] *= 2", closure="factors: {labour: unemployed}") == 0
    assert study.get("value", "FS[labour]") == pytest.approx(100, 1e-10)
    assert study.get("base", "FS[labour]") == 50


def test_no_stale_solution_is_given(study):
    calibrate(study)
    assert study.solve() == 0 and study.solve("FS[labour] = -5") == 2
    assert math.isnan(study.get("value", "Y")) and "samkit_solve" in study.error()
    assert study.solve() == 0 and study.error() == ""
    study.do("balance", None, None)
    assert math.isnan(study.get("base", "Y")) and "samkit_calibrate" in study.error()


@pytest.mark.parametrize("right, wrong, cause", [("= W[f] * FS[f]", "= FS[f]", "labour receives"),
                                                 (": W[f] * FS[f]", ": FS[f]", "spending equals income")])
def test_a_solution_that_breaks_walras_law_is_refused(study, right, wrong, cause):
    model = Path("closed.model")
    model.write_text(model.read_text().replace(right, wrong))
    calibrate(study)
    assert study.solve("FS[labour] *= 2") == 1 and cause in study.error()


def test_failures_leave_the_study_usable(study):
    assert study.call("balance", None, None) == 2 and "samkit_read" in study.error()
    calibrate(study)
    assert study.call("read", "absent.csv", None, None) == 2 and "absent.csv" in study.error()
    assert study.call("read", None, None, None) == 2
    assert study.call("balance", "magic", None) == 2 and "entropy" in study.error()
    assert study.call("write", "out", "pdf") == 2 and not Path("out").exists()
    assert math.isnan(study.get("cell", "farm", "people")) and "farms" in study.error()
    assert math.isnan(study.get("base", "Q")) and "2 elements" in study.error()
    assert study.get("base", "Q[farms]") == 40


@pytest.mark.skipif(not Path("/usr/share/i18n/locales/de_DE").exists(), reason="the locales package is not installed")
def test_the_callers_locale_is_ignored_and_kept(study, monkeypatch):
    run("localedef -i de_DE -f ISO-8859-1 ./comma")
    monkeypatch.setenv("LOCPATH", str(Path.cwd()))
    locale.setlocale(locale.LC_NUMERIC, "comma")
    try:
        calibrate(study)
        assert study.solve("CPI = 1.5") == 0 and study.get("value", "Y") == pytest.approx(150)
        study.do("read", f"{EXAMPLES}/israel/raw.csv", None, None)
        study.do("write", "out.csv", "long")
        assert locale.localeconv()["decimal_point"] == ","
    finally:
        locale.setlocale(locale.LC_NUMERIC, "C")
    assert "ccrops,acrops,3.17\n" in Path("out.csv").read_text()


def test_a_built_in_model_equals_the_commands(study):
    israel = EXAMPLES / "israel"
    study.do("read", f"{israel}/raw.csv", None, f"{israel}/accounts.yaml")
    study.do("balance", None, None)
    study.do("clean", "stage")
    study.do("calibrate", "stage", f"{israel}/parameters.yaml")
    assert study.solve("PWM[cind] *= 1.2") == 0
    report = run("sam-balance raw.csv --accounts accounts.yaml | sam-clean --for stage"
                 " | sam-calibrate --model stage --parameters parameters.yaml"
                 " | sam-solve --shock 'PWM[cind] *= 1.2' | sam-report --to csv", cwd=israel).stdout
    [rate] = [float(line["value"]) for line in records(report) if line["variable"] == "ER"]
    assert study.get("value", "ER") == pytest.approx(rate, 1e-12) and rate != 1
