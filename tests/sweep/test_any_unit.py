"""No result depends on the unit of money, from 1e-6 to 1e12, nor on that of emissions."""
import pytest

from kit import EXAMPLES, cells, example_cells, long_csv, records, results, run, solving, write
from subjects import MODELS, dearer_imports, rounded

UNITS = [1e-6, 1e-3, 1e6, 1e12]
SEED = 1
CLOSURES = [{}, {"investment": "savings-driven", "foreign": "floating-rate"}, {"investment": "fixed-share"},
            {"factors": {"labour": {"unemployed": {"max_supply": 1.001}}}, "numeraire": "ppi"}]


def changes(line):
    """Each result as a multiple of its base, where that is more than rounding."""
    lines = records(run(f"{line} | sam-report --to csv --variables '*'").stdout)
    largest = {}
    for r in lines:
        largest[r["variable"]] = max(largest.get(r["variable"], 0), abs(float(r["base"])))
    return {(r["scenario"], r["variable"], r["index1"], r["index2"], r["index3"]): float(r["value"]) / float(r["base"])
            for r in lines if abs(float(r["base"])) > 1e-6 * largest[r["variable"]] and r["variable"] != "WALRAS"}


@pytest.mark.parametrize("method", ["entropy", "entropy-lp", "ras", "least-squares",
                                    "coefficient-entropy --keep-total"])
def test_balancing(method):
    wanted = cells(f"sam-balance {rounded(SEED)} --method {method}")
    for unit in UNITS:
        found = cells(f"sam-balance {rounded(SEED, unit)} --method {method}")
        assert {cell: value / unit for cell, value in found.items()} == pytest.approx(wanted, rel=1e-6), unit


@pytest.mark.parametrize("model", MODELS)
def test_models(model):
    def solved(unit):
        start = f"sam-balance {rounded(SEED, unit)} | sam-clean --for {model} | sam-calibrate --model {model}"
        scenarios = [{"shocks": [dearer_imports(model)], "closure": closure} for closure in CLOSURES]
        return changes(solving(start, *scenarios))

    wanted = solved(1)
    for unit in UNITS:
        found = solved(unit)
        assert {key: found[key] for key in wanted} == pytest.approx(wanted, rel=1e-7), unit


def test_multipliers():
    def multipliers(unit):
        table = records(run(f"sam-balance {rounded(SEED, unit)} | sam-multipliers --to csv").stdout)
        return [float(line["output"]) for line in table]

    for unit in UNITS:
        assert multipliers(unit) == pytest.approx(multipliers(1), rel=1e-9)


def carbon_price(money, tonnes):
    write("sam.csv", long_csv({cell: value * money for cell, value in example_cells("israel").items()}))
    write("emitted.csv", f"emitted,co2\ncind,{300 * tonnes!r}\n")
    write("gwp.csv", "gas,gwp\nco2,1\n")
    start = (f"sam-calibrate sam.csv --accounts {EXAMPLES}/israel/accounts.yaml --model extensions/emissions "
             "--parameters emitted.csv --parameters gwp.csv")
    line = solving(start, {"shocks": ["EMITCAP *= 0.99"], "closure": {"carbon": "cap"}},
                   {"shocks": ["EMISSIONS *= 0.99"], "closure": {"fix": ["EMISSIONS"], "free": ["PCARBON"]}})
    return [price * tonnes / money for price in results(line, variables="PCARBON").values()]


@pytest.mark.parametrize("money", [1e-6, 1, 1e12])
@pytest.mark.parametrize("tonnes", [1e-6, 1e3, 1e12])
def test_a_carbon_price(money, tonnes):
    wanted = carbon_price(1, 1)[0]
    assert wanted > 0 and carbon_price(money, tonnes) == pytest.approx([wanted, wanted], rel=1e-7)
