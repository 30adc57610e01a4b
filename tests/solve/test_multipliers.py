"""Multipliers against dense algebra, and against published results where those are at hand."""
import itertools

import numpy as np
import openpyxl
import pytest
from pytest import approx

from kit import EXAMPLES, SHARED, example_cells, long_csv, records, run, write

ISRAEL = f"{EXAMPLES}/israel/ready.csv --accounts {EXAMPLES}/israel/accounts.yaml"
PUBLISHED = SHARED / "multipliers"
needs_published = pytest.mark.skipif(not PUBLISHED.is_dir(), reason="the published multipliers are not in ../shared")


def table(options, keys=1):
    """{(row's keys..., column): number}"""
    found = {}
    for line in records(run(f"sam-multipliers {options} --to csv").stdout):
        names = list(line)
        found.update({(*(line[k] for k in names[:keys]), name): float(line[name] or "nan") for name in names[keys:]})
    return found


class Dense:
    """Israel's shares. A is over all accounts, with the exogenous columns empty."""
    def __init__(self):
        sam = example_cells("israel")
        self.names = list(dict.fromkeys(name for cell in sam for name in cell))
        self.flows = np.array([[sam.get((row, column), 0) for column in self.names] for row in self.names])
        self.totals = self.flows.sum(0)
        self.spends = self.mask(lambda name: name[0] in "acfhe")
        self.makers, self.production = self.mask(lambda name: name[0] == "a"), self.mask(lambda name: name[0] in "ac")
        self.shares = self.flows / self.totals * self.spends
        self.inverse = self.inverted(self.shares)

    def mask(self, test):
        return np.array([test(name) for name in self.names])

    def inverted(self, shares):
        return np.linalg.inv(np.eye(len(self.names)) - shares)

    def vector(self, **amounts):
        return np.array([amounts.get(name, 0) for name in self.names], float)


@pytest.fixture(scope="module")
def dense():
    return Dense()


JOBS = {"acrops": 30, "aind": 400, "aser": 2000}
LAYOUTS = {"down": "account,jobs\n" + "".join(f"{name},{count}\n" for name, count in JOBS.items()) + "Total,2430\n",
           "along": "Employment in 2004\n\n," + ",".join(JOBS) + "\njobs," + ",".join(map(str, JOBS.values())) + "\n",
           "long": "indicator;account;value\n" + "".join(f"jobs;{n.upper()};{v},0\n" for n, v in JOBS.items())}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_satellite_in_any_layout(dense, layout):
    line = f"{ISRAEL} --satellite {write('jobs.csv', LAYOUTS[layout])}"
    intensity = dense.vector(**JOBS) / dense.totals
    by_unit, by_account = table(line), table(f"{line} --inject cagri=100")
    for i in np.flatnonzero(dense.spends):
        assert by_unit[dense.names[i], "jobs"] == approx(intensity @ dense.inverse[:, i])
        assert by_account[dense.names[i], "jobs"] == approx(intensity[i] * (dense.inverse @ dense.vector(cagri=100))[i])


def test_direct_indirect_and_induced(dense):
    line = f"{ISRAEL} --satellite {write('jobs.csv', LAYOUTS['down'])} --breakdown"
    type_1 = dense.inverted(np.where(np.outer(dense.production, ~dense.production), 0, dense.shares))
    first_makers = dense.shares[:, dense.names.index("cind")] * dense.makers
    intensity, unit = dense.vector(**JOBS) / dense.totals, dense.vector(cind=1)
    direct, with_inputs, total = intensity @ first_makers, intensity @ type_1 @ unit, intensity @ dense.inverse @ unit
    expected = {"direct": direct, "indirect": with_inputs - direct, "induced": total - with_inputs, "total": total,
                "type-1": with_inputs / direct, "type-2": total / direct}
    for options, key in (line, "cind"), (f"{line} --inject cind=1", "injection"):
        got = table(options, keys=2)
        assert {part: got[key, "jobs", part] for part in expected} == approx(expected)
    only_production = table(f"{ISRAEL} --type 1")
    assert {name for name, _ in only_production} == set(itertools.compress(dense.names, dense.production))
    assert only_production["cind", "gdp"] == approx(dense.mask(lambda name: name[0] == "f") @ type_1 @ unit)


def test_all_of_a_unit_leaks_out(dense):
    got = table(f"{ISRAEL} --leakages")
    outside = list(itertools.compress(dense.names, ~dense.spends))
    assert sum(got.get(("cagri", name), 0) for name in outside) == approx(1)
    assert got["cagri", "hj"] == approx(dense.inverse[dense.names.index("hj"), dense.names.index("cagri")])


def test_fixed_supply_solves_the_mixed_model(dense):
    """The unknowns are the free accounts' totals and the fixed ones' net exports."""
    fixed, injection = dense.mask(lambda name: name in ("cagri", "ccrops")), dense.vector(cind=50, cagri=5)
    system, growth = np.eye(len(fixed)) - dense.shares, dense.vector(ccrops=2)
    solved = np.linalg.solve(np.where(fixed, -np.eye(len(fixed)), system), injection - system @ growth)
    got = table(f"{ISRAEL} --inject cind=50 --inject cagri=5 --fixed-supply cagri,ccrops=2")
    assert [got[name, "effect"] for name in dense.names] == approx(np.where(fixed, growth, solved), abs=1e-9)
    assert [got[name, "net-exports"] for name in dense.names] == approx(np.where(fixed, solved, 0), abs=1e-9)


def test_extraction_equals_inverting_again(dense):
    production, makers = np.flatnonzero(dense.production), dense.makers[dense.production]
    inverse = np.linalg.inv(np.eye(len(production)) - dense.shares[np.ix_(production, production)])[makers][:, makers]
    size, output = len(inverse), dense.totals[dense.makers]
    inputs = np.eye(size) - np.linalg.inv(inverse)
    sales = inputs * output / output[:, None]
    got = table(f"{ISRAEL} --linkages")
    for j, name in enumerate(itertools.compress(dense.names, dense.makers)):
        others = np.arange(size) != j
        buying = np.linalg.solve(np.eye(size) - inputs * others, output - inputs @ output)
        selling = np.linalg.solve(np.eye(size) - (sales * others[:, None]).T, output - output @ sales)
        assert [got[name, column] for column in ("backward", "forward", "extract-backward", "extract-forward")] == \
            approx([inverse[:, j].sum(), np.linalg.inv(np.eye(size) - sales)[j].sum(),
                    100 * (1 - buying.sum() / output.sum()), 100 * (1 - selling.sum() / output.sum())], abs=1e-9)


@pytest.mark.parametrize("start, end", [("cagri", "hao"), ("cind", "row"), ("gov", "flab")])
def test_paths_explain_the_whole_effect(dense, start, end):
    got = table(f"{ISRAEL} --paths {start},{end} --most-paths 5000")
    paths = [path for path, column in got if column == "total"]
    first, last = dense.names.index(start), dense.names.index(end)
    injection = np.eye(len(dense.names))[first] if dense.spends[first] else dense.flows[:, first] / dense.totals[first]
    whole = (dense.inverse @ injection)[last]
    assert sum(got[path, "total"] for path in paths) == approx(whole, rel=0.02)
    assert [abs(got[path, "total"]) for path in paths] == sorted((abs(got[p, "total"]) for p in paths), reverse=True)
    for path in paths[:20]:
        on = [dense.names.index(name) for name in path.split(">")]
        assert got[path, "direct"] == approx(np.prod(dense.flows[on[1:], on[:-1]] / dense.totals[on[:-1]]))
        assert got[path, "multiplier"] == approx(np.linalg.det(dense.inverse[np.ix_(on, on)]))
        assert got[path, "share"] == approx(got[path, "total"] / whole)
    assert "weaker path" in run(f"sam-multipliers {ISRAEL} --paths {start},{end} --most-paths 2").stdout


def test_the_three_matrices_multiply_to_the_whole(dense):
    names = list(itertools.compress(dense.names, dense.spends))
    first, second, third = (np.array([[got[row, column] for column in names] for row in names])
                            for got in (table(f"{ISRAEL} --decomposition M{k}") for k in (1, 2, 3)))
    assert third @ second @ first == approx(dense.inverse[np.ix_(dense.spends, dense.spends)], abs=1e-9)


def test_injections_by_scenario(dense):
    got = table(f"{ISRAEL} --injections {EXAMPLES}/israel/programmes.csv --inject cser=1", keys=2)
    amounts = {line["account"]: float(line["irrigation"] or 0)
               for line in records((EXAMPLES / "israel/programmes.csv").read_text())}
    expected = dense.inverse @ (dense.vector(**amounts) + dense.vector(cser=1))
    assert [got["irrigation", name, "effect"] for name in dense.names] == approx(expected)


IO_TABLE = """Flows in 2020
,farms,mills,Total,Households,Exports,Total use
farms,150,500,650,50,300,1000
mills,200,100,300,400,1300,2000
Total,350,600,950,450,1600,3000
Imports,50,100,150,,,
Value added,600,1300,1900,,,
Wages,300,500,800,,,
Profits,300,800,1100,,,
Output,1000,2000,3000,,,
Jobs,40,10,50,,,
"""


def test_an_input_output_table_needs_no_sam():
    write("io.csv", IO_TABLE)
    inputs = np.array([[0.15, 0.25], [0.2, 0.05]])
    inverse = np.linalg.inv(np.eye(2) - inputs)
    got = table("io.csv --quantity Jobs")
    assert [got["farms", name] for name in ("output", "gdp", "Jobs")] == approx(
        np.array([[1, 1], [0.6, 0.65], [0.04, 0.005]]) @ inverse[:, 0])
    closed = np.block([[inputs, np.array([[50 / 800], [400 / 800]])], [np.array([0.3, 0.25, 0])]])
    assert table("io.csv --type 2")["farms", "output"] == approx(np.linalg.inv(np.eye(3) - closed)[:2, 0].sum())


def test_an_input_output_table_in_another_order_or_with_a_gap():
    expected = table(write("io.csv", IO_TABLE))
    lines = [line.split(",") for line in IO_TABLE.splitlines()[1:]]
    swapped = [",".join([line[0], line[2], line[1], *line[3:]]) for line in lines]
    assert table(write("io.csv", "\n".join([*swapped[:2], "", *swapped[2:]]))) == approx(expected)
    write("io.csv", IO_TABLE.replace("farms,150", "farms,n/a"))
    assert "B3" in run("sam-multipliers io.csv --io-table", status=2).stderr


def test_a_sam_far_out_of_balance_is_not_taken_for_a_table():
    write("sam.csv", ",a,b,c,total\na,,10,20,30\nb,50,,5,55\nc,5,70,,75\ntotal,55,80,25,\n")
    assert "out of balance" in run("sam-multipliers sam.csv --exogenous c --matrix", status=1).stderr


@pytest.mark.parametrize("source", [f"{EXAMPLES}/israel/raw.csv --inject cagri=10", "io.csv --inject farms=10"])
def test_a_run_ends_with_multipliers(source):
    write("io.csv", IO_TABLE)
    shown = run(f"sam-run {source} --to csv --show").stdout.strip()
    assert "sam-multipliers" in shown and run(shown).stdout == run(f"sam-run {source} --to csv").stdout
    assert "run each by itself" in run(f"sam-run {source} --shock 'PWM *= 2'", status=2).stderr


def test_the_report_says_what_an_injection_does_and_keeps_text_as_text():
    sam = {tuple("=<b>" if name == "aind" else name for name in cell): v for cell, v in example_cells("israel").items()}
    line = f"sam-multipliers {write('sam.csv', long_csv(sam))} --inject cagri=100 --linkages --paths cagri,hj"
    text = " ".join(run(line).stdout.split())
    assert "Injecting 100.0 into cagri raises output by" in text and "prices stay fixed" in text
    page = run(f"{line} --to html").stdout
    assert "=<b>" not in page and "=&lt;b&gt;" in page and "Key sectors" in page
    run(f"{line} -o out.xlsx")
    cells = [cell for sheet in openpyxl.load_workbook("out.xlsx") for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if cell.value == "=<b>"} == {"s"}


@pytest.mark.parametrize("options, amounts, said", [
    ("--satellite t.csv", "account,jobs\naind,1\nainds,2\n", "ainds is no account"),
    ("--satellite t.csv", "account,jobs\naind,1\naser,-2\n", "B3: jobs of aser is negative"),
    ("--satellite t.csv", "account,jobs\naind,1\naind,2\n", "given twice"),
    ("--satellite t.csv", "account,jobs\naind,1\naser,many\n", "B3"),
    ("--injections t.csv", "account,plan\ncind,1\ngov,2\n", "gov is exogenous"),
    ("--inject cagr=1", "", "did you mean cagri"), ("--paths cagri,hx", "", "hx is no account"),
    ("--inject cind=1 --fixed-supply hj", "", "hj is not a good"), ("--fixed-supply cagri", "", "add --inject"),
    ("--inject cind=1 --fixed-supply cagri=1,cagri=2", "", "cannot grow by both"),
    ("--linkages --paths cagri,hj --to csv", "", "each give their own table")])
def test_bad_input_is_named(options, amounts, said):
    write("t.csv", amounts)
    assert said in run(f"sam-multipliers {ISRAEL} {options}", status=2).stderr


def test_supplies_that_cannot_be_held_are_named():
    """Without b, a would buy all its output from itself."""
    write("sam.csv", long_csv({("a", "a"): 10, ("b", "a"): 5, ("out", "a"): -5, ("a", "b"): 2, ("out", "b"): 8,
                               ("a", "out"): -2, ("b", "out"): 5}))
    line = "sam-multipliers sam.csv --exogenous out --inject a=1 --fixed-supply b --to csv"
    assert "supply of b" in run(line, status=1).stderr


def expected_in(folder):
    return [list(line.values()) for line in records((PUBLISHED / folder / "expected.csv").read_text())]


def to_its_digits(text, least_decimals=0):
    return approx(float(text), rel=1e-12, abs=0.5001 * 10.0 ** -max(len(text.partition(".")[2]), least_decimals))


@needs_published
def test_ifpri_course():
    sam = f"{PUBLISHED}/ifpri-course/sam.csv --exogenous gov,s-i,row"
    matrix = {**table(f"{sam} --matrix"), **{(leak, name): v for (name, leak), v in table(f"{sam} --leakages").items()}}
    effects = table(f"{sam} --injections {PUBLISHED}/ifpri-course/injections.csv", keys=2)
    for kind, row, column, value in expected_in("ifpri-course"):
        is_exogenous = kind == "M" and column in ("gov", "s-i", "row")
        got = float(row == column) if is_exogenous else matrix[row, column] if kind == "M" else \
            effects[column, row, "effect"]
        assert got == approx(float(value), rel=1e-12, abs=1e-12)


@needs_published
def test_argentina():
    folder = SHARED / "sams/argentina-2018"
    got = table(f"{folder}/sam.xls --accounts {folder}/roles.yaml --exogenous gov,s.i,row,dstk --quantity vab "
                f"--satellite {folder}/sam.xls --amounts-sheet labor_input --inject S38.C=28100000")
    for kind, activity, value in expected_in("argentina"):
        column = {"output": "effect", "value-added": "vab", "jobs": "lab"}[kind]
        assert got[activity, column] == approx(float(value), rel=1e-12, abs=1e-9)


@needs_published
def test_germany():
    source = f"{PUBLISHED}/germany/io.csv"
    emissions = [line.split(",")[:7] for line in (PUBLISHED / "germany/emissions.csv").read_text().splitlines()[:2]]
    names = ",".join(emissions[0]).replace("industry", "manufacturing").replace("construction", "construction_group")
    write("co2.csv", f"{names}\n{','.join(emissions[1])}\n")
    got = {**table(f"{source} --quantity gva_bp --quantity employment_total"), **table(f"{source} --linkages")}
    parts = table(f"{source} --satellite co2.csv --breakdown", keys=2)
    for kind, sector, value in expected_in("germany"):
        column = {"value-added": "gva_bp", "employment": "employment_total"}.get(kind, kind)
        found = parts[sector, "CO2", "direct"] if kind == "co2-direct" else got[sector, column]
        assert found == to_its_digits(value, 4), (kind, sector)


@needs_published
def test_paths_of_a_peer():
    got = table(f"{PUBLISHED}/paths/sam-std.csv --paths com_agr,hhd")
    for _, path, measure, value in expected_in("paths"):
        found = sum(v for key, v in got.items() if key[1] == "total") if measure == "global" else got[path, measure]
        assert found == approx(float(value), rel=1e-12)


def linkage(linkages, sector, kind):
    name = kind.removesuffix("-index")
    mean = np.mean([value for key, value in linkages.items() if key[1] == name]) if name != kind else 1
    return linkages[sector, name] / mean


@needs_published
def test_miller_and_blair():
    folder = PUBLISHED / "miller-blair"
    write("roles.yaml", {"roles": {"sector": ["natres", "manuf", "serv"], "factor": ["labor", "capital", "taxes"],
                                   "enterprise": ["wages", "profits", "ent"], "household": "*hh", "savings": "kap",
                                   "government": "govt", "world": "row"}})
    sam = f"{folder}/sam.csv --accounts roles.yaml"
    matrices = {"M": table(f"{sam} --matrix"), **{f"M{k}": table(f"{sam} --decomposition M{k}") for k in (1, 2, 3)}}
    # It worked from the flows, and prints A to four decimals. So A is tried at each end of that rounding.
    heading, *lines = [line.split(",") for line in (folder / "us2003-a.csv").read_text().split()]
    linkages = []
    for shift in -5e-5, 5e-5:
        shifted = [[line[0], *(f"{float(a) + shift:.5f}" for a in line[1:-1]), line[-1]] for line in lines]
        write("a.csv", "\n".join(map(",".join, [heading, *shifted])))
        linkages.append(table("a.csv --linkages"))
    prices = table(f"{folder}/price-io.csv --cost 1=0.195")
    mixed = {"f1": "--inject 1=1 --fixed-supply 3", "f2": "--inject 2=1 --fixed-supply 3", "x3": "--fixed-supply 3=1"}
    mixed = {cause: table(f"{folder}/mixed-a.csv {options}") for cause, options in mixed.items()}
    for kind, row, column, value in expected_in("miller-blair"):
        if (kind, row, column) == ("M3", "mihh", "hihh"):  # It equals M's cell, and the book has 0.355 and 0.354.
            assert matrices[kind][row, column] == approx(matrices["M"][row, column])
        elif kind in matrices:  # The book rounded twice, so that 0.22448 became 0.2245 and then 0.225.
            assert round(matrices[kind][row, column], 4) == to_its_digits(value, 3), (kind, row, column)
        elif kind == "price":
            assert prices[row, "price"] == to_its_digits(value, 3)
        elif kind == "mixed":
            assert mixed[column][row[1], "effect" if row[0] == "x" else "net-exports"] == to_its_digits(value, 4)
        else:
            low, high = sorted(linkage(bound, row, kind) for bound in linkages)
            assert low - 0.005 <= float(value) <= high + 0.005, (kind, row)


@needs_published
def test_ghana():
    """The guide's SAM is not published. So this makes one that has its two free columns of multipliers."""
    free = records((PUBLISHED / "ghana/unconstrained.csv").read_text())
    names, goods = [line["account"] for line in free], ["cagr", "cman"]
    inverse = np.eye(len(names) + 1)
    for good in goods:
        inverse[:-1, names.index(good)] = [float(line[good]) for line in free]
    shares = np.eye(len(names) + 1) - np.linalg.inv(inverse)
    shares[-1] = 1 - shares.sum(0)
    totals = inverse[:-1, :-1] @ np.ones(len(names))
    sam = {(row, column): shares[i, j] * totals[j] for i, row in enumerate([*names, "out"])
           for j, column in enumerate(names) if shares[i, j]}
    write("sam.csv", long_csv({**sam, **{(name, "out"): 1 for name in names}}))
    got = table("sam.csv --exogenous out --inject cman=1 --fixed-supply cagr")
    for _, account, value in expected_in("ghana"):  # Both the inputs and the results are printed to two decimals.
        assert got[account, "net-exports" if account == "cagr" else "effect"] == approx(float(value), abs=0.0101)
