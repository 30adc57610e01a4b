"""Every method, model and reading command works on every SAM, and not only on those that suit it."""
import math

import pytest

from kit import cells, gaps, records, run
from subjects import MODELS, SUBJECTS, dearer_imports, reading

METHODS = ["entropy", "entropy-lp", "ras", "least-squares", "coefficient-entropy --keep-total"]
pytestmark = pytest.mark.parametrize("subject", SUBJECTS)


def test_every_method_balances(subject):
    run(f"sam-read {reading(subject)} -o prior.xml")
    prior = cells("sam-read prior.xml")
    for method in METHODS:
        result = cells(f"sam-balance prior.xml --drop-stranded --method {method}")
        assert max(gaps(result).values()) < 1e-11, method
        assert all(value * prior[cell] > 0 for cell, value in result.items() if value), method


def test_every_model_solves(subject):
    """A result is written only if its equations and Walras' law hold."""
    run(f"sam-read {reading(subject)} -o prior.xml")
    trades = 'role="world"' in open("prior.xml", encoding="utf-8").read()
    base_gdp = {}
    for model in MODELS:
        shock = dearer_imports(model) if trades else "CPI *= 1.1"
        line = f"sam-run prior.xml --keep-suspects --model {model} --shock '{shock}' --to csv --variables GDPREAL"
        if model == "sisc" and trades and isinstance(subject, int):  # some trade too much to bear a fixed rate
            line += " --closure 'foreign: floating-rate'"
        [gdp] = records(run(line).stdout)
        base_gdp[model] = float(gdp["base"])
        assert float(gdp["value"]) == pytest.approx(base_gdp[model], rel=0.1), model
    assert base_gdp == pytest.approx(dict.fromkeys(MODELS, base_gdp["stage"]), rel=1e-3)


def test_every_reading_command_works(subject):
    run(f"sam-balance {reading(subject)} --drop-stranded -o sam.xml")
    assert "valid" in run("sam-check sam.xml").stdout
    for form in "csv", "xlsx":
        run(f"sam-read sam.xml -o copy.{form} && sam-diff sam.xml copy.{form}")
    macro = cells("sam-aggregate sam.xml --macro")
    assert sum(macro.values()) == pytest.approx(sum(cells("sam-read sam.xml").values()), rel=1e-9)
    assert run("sam-clean sam.xml --for stage | sam-sets --model stage").stdout
    multipliers = records(run("sam-multipliers sam.xml --to csv").stdout)
    assert multipliers and all(math.isfinite(float(line["output"])) for line in multipliers)
