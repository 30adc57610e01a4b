"""The commands as WebAssembly under node give the native numbers. `make test-wasm` runs these."""
import os

import openpyxl
import pytest

from kit import EXAMPLES, SHARED, needs_shared, records, run, write

WASM = os.environ.get("SAMKIT_WASM")
pytestmark = pytest.mark.skipif(not WASM, reason="`make test-wasm` runs these")


def in_node(line):
    command, arguments = line.split(" ", 1)
    return f"node {WASM}/{command}.js {arguments}"


def values_after(steps, runner):
    run(" && ".join(map(runner, steps + ["sam-report solved.xml --to csv -o results.csv",
                                         "sam-report solved.xml -o results.xlsx"])))
    numbers = [cell.value for sheet in openpyxl.load_workbook("results.xlsx") for row in sheet for cell in row
               if cell.data_type == "n" and cell.value is not None]
    with open("results.csv") as file:
        return [float(row["value"]) for row in records(file.read())], numbers


def check_study(sam, accounts, parameters, scenarios, method="entropy"):
    steps = [f"sam-read {sam} --accounts {accounts} -o read.xml",
             f"sam-balance read.xml --method {method} -o balanced.xml",
             "sam-clean balanced.xml --for stage -o clean.xml",
             f"sam-calibrate clean.xml --model stage --parameters {parameters} -o base.xml",
             f"sam-solve base.xml --scenarios {scenarios} --jobs 2 -o solved.xml"]
    for got, native in zip(values_after(steps, in_node), values_after(steps, str)):
        assert len(native) > 100 and got == pytest.approx(native, rel=1e-8, abs=1e-8)


@pytest.mark.parametrize("method", ["entropy", "entropy-lp"])
def test_israel(method):
    israel = EXAMPLES / "israel"
    check_study(israel / "raw.csv", israel / "accounts.yaml", israel / "parameters.yaml", israel / "study.yaml", method)


@needs_shared
def test_south_africa():
    folder = SHARED / "sams/south-africa-2015"
    check_study(folder / "sam.xlsx", folder / "accounts.yaml", SHARED / "sams/parameters.yaml",
                SHARED / "cases/stage-south-africa/scenarios.yaml")


def test_a_failure_unwinds_to_its_message():
    assert "cut short" in run(in_node("sam-read " + write("cut.xml", '<samkit version="1"><a')), status=2).stderr
