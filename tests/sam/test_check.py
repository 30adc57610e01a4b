"""Findings, diagnosis, cleaning, aggregation and multipliers."""
import json
import random

import numpy as np
import pytest

from kit import EXAMPLES, SHARED, cells, example_cells, gaps, long_csv, needs_shared, records, run, write

ROLES = f"--accounts {EXAMPLES}/israel/accounts.yaml"


def findings(line, **options):
    return json.loads(run(f"{line} --to json", status=None, **options).stdout)["findings"]


def square(sam, names):
    rows = [["", *names]] + [[r] + [str(sam.get((r, c), "")) for c in names] for r in names]
    return "\n".join(map(",".join, rows))


def planted(kind, seed):
    """Israel's SAM rounded to 0.01, as it was and with one mistake of at least 100 times that."""
    draw, sam = random.Random(seed), {c: round(v, 2) for c, v in example_cells("israel").items()}
    names = (EXAMPLES / "israel/ready.csv").read_text().splitlines()[0].split(",")[1:]
    wrong = dict(sam)
    row, column = cell = draw.choice([c for c, v in sam.items() if abs(v) > 2 and c[0] != "row"])
    if kind in ("transposed", "shifted"):
        target = (column, row) if kind == "transposed" else (names[names.index(row) + 1], column)
        if target in sam or target[0] == target[1]:
            return planted(kind, seed + 1000)
        wrong[target] = wrong.pop(cell)
    else:
        wrong[cell] = round(sam[cell] * {"sign": -1, "decimal": 10, "doubled": 2, "missing": 0}[kind], 2)
    return sam, square(wrong, names)


@pytest.mark.parametrize("kind", ["sign", "transposed", "shifted", "decimal", "doubled", "missing"])
def test_first_suggestion_undoes_a_planted_mistake(kind):
    seeds, found = 6, 0
    for seed in range(seeds):
        sam, text = planted(kind, seed)
        fix = next((f["fix"] for f in findings("sam-check", stdin=text) if "probably" in f["message"]), "sam-read")
        found += {c: v for c, v in cells(fix, stdin=text).items() if v} == pytest.approx(sam, abs=0.05)
    assert found >= 0.8 * seeds


def test_two_mistakes_at_once_and_mere_rounding():
    sam = {cell: round(value, 2) for cell, value in example_cells("israel").items()}
    assert "rounding" in [f["code"] for f in findings("sam-check", stdin=long_csv(sam))]
    sam["kap", "gov"] *= -1
    sam["flab", "aind"] *= 10
    fixes = [f["fix"] for f in findings("sam-check", stdin=long_csv(sam)) if "probably" in f["message"]]
    assert fixes == ["sam-clean --set flab,aind=700.86", "sam-clean --negate kap,gov"]


@needs_shared
def test_lost_sign_in_a_published_file():
    found = findings(f"sam-check {SHARED}/sams/kenya-2014/sam.xlsx")[1]
    assert found["code"] == "wrong-sign" and "427,808 to 0.05" in found["message"]


def with_cycles(*cycles):
    """Israel's SAM plus some amounts paid round cycles of accounts, which keeps its balance."""
    sam = example_cells("israel")
    for amount, *accounts in cycles:
        for payer, receiver in zip(accounts, accounts[1:] + accounts[:1]):
            sam[receiver, payer] = sam.get((receiver, payer), 0) + amount
    return sam


@pytest.mark.parametrize("options, cycles, code", [
    ("--transpose", [], "transposed-matrix"), ("--model stage", [(5, "hj", "row")], "unsupported-block"),
    ("", [(90, "ccrops", "row")], "re-exports"), ("", [(-9, "acrops", "fcap", "hj", "ccrops")], "negative-factor"),
    ("", [(1e-14, "ent", "hao")], "gdp"), ("", [(1, "x", "y")], "disconnected")])
def test_finding(options, cycles, code):
    assert code in [f["code"] for f in findings(f"sam-check {ROLES} {options}", stdin=long_csv(with_cycles(*cycles)))]


@pytest.mark.parametrize("model", ["stage", "stage-w", "soe", "ifpri"])
def test_cleaning_keeps_the_balance_and_reaches_the_model(model):
    sam = with_cycles((5, "hj", "row"), (4, "hj", "gov"), (3, "hao", "ent"), (2, "kap"), (90, "ccrops", "row"),
                      (-9, "acrops", "fcap", "hj", "ccrops"), (2, "hj", "aagri", "flab"),
                      (7, "cind", "trc", "cser", "aser", "flab", "hj"), (6, "row", "kap2", "kap"),
                      (3, "gov", "relay", "hao"), (1, "ent", "tother", "gov"))
    write("more.yaml", "roles: {margin: trc, savings: kap2, pass-through: relay}")
    clean = f"sam-read {ROLES} | sam-clean --accounts more.yaml --for {model}"
    assert max(gaps(cells(clean, stdin=long_csv(sam))).values()) < 1e-11
    run(f"{clean} | sam-check --model {model}", stdin=long_csv(sam))


def test_netting_and_splitting_give_the_right_cells():
    base = example_cells("israel")
    assert cells(f"sam-clean {ROLES}", stdin=long_csv(with_cycles((5, "hj", "row"), (2, "kap")))) == pytest.approx(base)
    write("a.yaml", "roles: {sector: s, labour: l, household: h, world: w}")
    sam = {("s", "s"): 2, ("l", "s"): 5, ("w", "s"): 1, ("h", "l"): 5, ("s", "h"): 5, ("s", "w"): 1}
    split = cells("sam-clean --accounts a.yaml --split-sectors", stdin=long_csv(sam))
    assert (split["a-s", "s"], split["s", "a-s"], split["l", "a-s"], split["w", "s"]) == (7, 2, 5, 1)


@needs_shared
@pytest.mark.parametrize("file", ["kenya-2019/sam.csv", "south-africa-2015/sam.xlsx"])
def test_cleaning_published_files(file):
    sam = SHARED / "sams" / file
    run(f"sam-balance {sam} --accounts {sam.parent}/accounts.yaml | sam-clean --for stage | "
        f"sam-diff {sam.parent}/ready-stage.csv")


def test_aggregate_and_diff():
    base, start = example_cells("israel"), f"sam-aggregate {EXAMPLES}/israel/ready.csv {ROLES} --map map.csv"
    write("map.csv", "account,group\nhj,homes\nhao,homes\n")
    assert cells(start)["homes", "flab"] == pytest.approx(base["hj", "flab"] + base["hao", "flab"])
    assert "misses 30 accounts" in run(start).stderr
    assert "[hj, flab]" in run(f"{start} | sam-diff {EXAMPLES}/israel/ready.csv", status=1).stdout
    write("map.csv", "hj,x\nent,x\n")
    assert "--mix-roles" in run(start, status=1).stderr


def test_multipliers_equal_a_dense_inverse():
    sam, line = example_cells("israel"), f"sam-multipliers {EXAMPLES}/israel/ready.csv {ROLES} --to csv"

    def column(options, name):
        return np.array([float(r[name]) for r in records(run(f"{line} {options}").stdout)])
    names = [r["account"] for r in records(run(line).stdout)]
    shares = np.array([[sam.get((r, c), 0) / sum(v for k, v in sam.items() if k[1] == c) for c in names]
                       for r in names])
    identity, j = np.eye(len(names)), names.index("cagri")
    inverse = np.linalg.inv(identity - shares)
    assert "gov" not in names and column("--matrix", "cagri") == pytest.approx(inverse[:, j])
    assert column("", "gdp") == pytest.approx(inverse[[n[0] == "f" for n in names]].sum(0))
    assert column("--cost cagri=1", "price") == pytest.approx(inverse[j])
    blocks = np.array([0 if n[0] in "ac" else 1 if n[0] == "f" else 2 for n in names])
    within = np.linalg.inv(identity - shares * (blocks[:, None] == blocks))
    between = within @ (shares * (blocks[:, None] != blocks))
    assert column("--inject cagri=1", "open-loop") == pytest.approx(((between + between @ between) @ within)[:, j])
    assert "without leaking" in run("sam-multipliers --exogenous c --matrix", status=1,
                                    stdin="row,column,value\na,b,1\nb,a,1\nc,d,1\nd,c,1\n").stderr
