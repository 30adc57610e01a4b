"""What all commands share: streams, outputs, help, and text that stays text."""
import json

import jsonschema
import openpyxl
import pytest
import yaml

from kit import BIN, EXAMPLES, ROOT, calibrated, example_cells, long_csv, records, results, run, solving, write

RAW = EXAMPLES / "israel/raw.csv"
STUDY = f"{calibrated('stage', 'israel')} | sam-solve --scenarios {EXAMPLES}/israel/study.yaml"


@pytest.mark.parametrize("command", sorted(path.stem for path in (ROOT / "tools").glob("sam-*.c")))
def test_help_version_and_bad_usage(command):
    assert "Example:" in run(f"{BIN / command} --help").stdout and ".SH OPTIONS" in run(f"{command} --manual").stdout
    assert "samkit" in run(f"{command} --version").stdout
    assert "did you mean quiet" in run(f"{command} --quiett", status=2).stderr


def test_stream_is_valid_and_repeats_byte_for_byte():
    run(f"{STUDY} -o a.xml && {STUDY} > b.xml && cmp a.xml b.xml")
    run(f"xmllint --noout --schema {ROOT}/schemas/stream.xsd a.xml")


def test_stored_stream_of_version_1_still_opens():
    stored = ROOT / "tests/streams/version-1.xml"
    assert results(f"cat {stored}", "percent")["shock", "EXR"] == pytest.approx(5)
    assert results(f"sam-solve {stored} --shock 'EXR *= 1.05'") == pytest.approx(results(f"cat {stored}"), abs=1e-8)


def test_stored_stream_over_years_still_opens():
    lines = records(run(f"sam-report {ROOT}/tests/streams/version-1-years.xml --to csv --variables GDPREAL").stdout)
    baseline = {line["year"]: float(line["percent"]) for line in lines if line["scenario"] == "baseline"}
    assert baseline == pytest.approx({"2004": 0, "2005": 3, "2006": 6.09})


def test_stored_study_workbook_still_runs():
    stored = results(f"sam-run {ROOT}/tests/streams/study-workbook.xlsx --to xml")
    assert stored == pytest.approx(results(f"sam-run {EXAMPLES}/israel/raw.csv --shock 'PWM *= 1.1' --to xml"))


@pytest.mark.parametrize("name, pattern", [("accounts", "accounts.yaml"), ("parameters", "parameters*.yaml"),
                                           ("scenarios", "s*.yaml"), ("constraints", "constraints.yaml")])
def test_examples_fit_their_schemas(name, pattern):
    schema = json.loads((ROOT / f"schemas/{name}.schema.json").read_text())
    files = [*EXAMPLES.glob(f"*/{pattern}"), *ROOT.glob(f"tests/cases/*/{pattern}")]
    assert files and not jsonschema.Draft7Validator(schema).is_valid({"wrong": ["x"]})
    for file in files:
        jsonschema.validate(yaml.safe_load(file.read_text()), schema)


def test_failed_stage_stops_the_pipeline():
    assert run(f"sam-check {RAW} --pass | sam-calibrate --model stage | sam-solve | sam-report", status=2).stdout == ""


def test_text_report_fits_80_columns():
    text = run(f"{STUDY} | sam-report").stdout
    assert max(map(len, text.splitlines())) <= 80
    assert all(t in text for t in ("Real GDP", "Welfare", "Sectors", "sweep"))
    assert "QX[aind]" in run(f"{STUDY} | sam-report --variables 'QX,P*'").stdout


def test_names_stay_text_in_every_output():
    script = "<script>alert(1)</script>"
    names = {"hj": script, "hao": "=1+1"}
    write("sam.csv", long_csv({tuple(names.get(n, n) for n in c): v for c, v in example_cells("israel").items()}))
    accounts = yaml.safe_load((EXAMPLES / "israel/accounts.yaml").read_text())
    accounts["roles"]["household"] = list(names.values())
    run(solving(f"sam-calibrate sam.csv --accounts {write('a.yaml', accounts)} --model stage", {}) + " -o out.xml")
    for page in run("sam-report out.xml --to html").stdout, run("sam-check out.xml --to html").stdout:
        assert "<script" not in page and "http" not in page
    assert "&lt;script&gt;" in run("sam-report out.xml --to html").stdout
    assert ",'=1+1," in run("sam-report out.xml --to csv").stdout
    run("sam-report out.xml -o out.xlsx")
    cell = next(c for c in openpyxl.load_workbook("out.xlsx")["welfare"]["A"] if c.value == "=1+1")
    assert cell.data_type == "s"
