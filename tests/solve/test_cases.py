"""Results from an independent implementation, and the main job on a published file."""
import pytest
import yaml

from kit import ROOT, SHARED, cells, needs_shared, records, results, run


def check_model_case(folder, start, tolerance=1e-6):
    line = f"{start} | sam-solve --scenarios {folder}/scenarios.yaml"
    got = {column: results(line, column) for column in ("value", "percent")}
    for row in records((folder / "expected.csv").read_text()):
        key = tuple(row[k] for k in ("scenario", "variable", "index1", "index2", "index3") if row[k])
        relative = 1e-6 if row["column"] == "value" else 0
        assert key in got["value"], f"{key} is not reported"
        assert got[row["column"]][key] == pytest.approx(float(row["expected"]), abs=tolerance, rel=relative), key


@pytest.mark.parametrize("folder", sorted((ROOT / "tests/cases").iterdir()), ids=lambda path: path.name)
def test_case(folder):
    case = yaml.safe_load((folder / "case.yaml").read_text())
    if "balance" in case:
        wanted = {(r["row"], r["column"]): float(r["value"]) for r in records((folder / "expected.csv").read_text())}
        got = cells(f"sam-balance {case['sam']} {case['balance']} --constraints {case['constraints']}", cwd=folder)
        assert got == pytest.approx(wanted, rel=1e-7)
    else:
        check_model_case(folder, f"sam-calibrate {folder / case['sam']} --accounts {folder / case['accounts']} "
                                 f"--model {case['model']} --parameters {folder / case['parameters']}")


@needs_shared
def test_main_job_on_kenya():
    kenya = SHARED / "sams/kenya-2019"
    clean = f"sam-read {kenya}/sam.csv --accounts {kenya}/accounts.yaml | sam-balance | sam-clean --for stage"
    run(f"{clean} | sam-diff {kenya}/ready-stage.csv")
    check_model_case(SHARED / "cases/stage-kenya",
                     f"{clean} | sam-check --model stage --pass | sam-sets --model stage | "
                     f"sam-calibrate --model stage --parameters {SHARED}/sams/parameters.yaml")
