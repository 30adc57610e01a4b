"""Dividing accounts by a table of shares."""
import random

import pytest
import yaml

from kit import EXAMPLES, ROOT, cells, example_cells, gaps, long_csv, run, write

BUILT = f"sam-build -q {EXAMPLES}/tables/recipe.yaml --control {EXAMPLES}/tables/macro.csv"
PLAIN = ROOT / "tests/faults/surveys/plain.xml"


def splitting(*lines, start=BUILT):
    table = "account,part,partner,side,weight\n" + "".join(",".join(map(str, line)) + "\n" for line in lines)
    return f"{start} | sam-split --shares {write('shares.csv', table)}"


def merged(sam, origins):
    whole = {}
    for cell, value in sam.items():
        key = tuple(origins.get(account, account) for account in cell)
        whole[key] = whole.get(key, 0) + value
    return whole


@pytest.mark.parametrize("seed", range(16))
def test_any_split_balances_and_merges_back(seed):
    draw = random.Random(seed)
    whole = example_cells("corners") if seed % 2 else cells(BUILT)
    lines, origins = [], {}
    for account in draw.sample(sorted({row for row, _ in whole}), draw.randint(1, 5)):
        parts = [f"{account}.{i}" for i in range(draw.randint(2, 5))]
        origins |= {part: account for part in parts}
        partners = [(b, "receives") for a, b in whole if a == account] + [(a, "pays") for a, b in whole if b == account]
        for partner, side in [("", "")] + draw.sample(partners, draw.randint(0, len(partners))):
            lines += [(account, part, partner, side, draw.lognormvariate(3, 1.5)) for part in parts]
    sam = cells(splitting(*lines, start=f"cat {write('whole.csv', long_csv(whole))}"))
    assert max(gaps(sam).values()) < 1e-9 and set(origins) <= {row for row, _ in sam}
    assert merged(sam, origins) == pytest.approx(whole, rel=1e-11)


def test_even_weights_give_exact_shares_and_roles_carry_over():
    line = splitting(("Household", "poor", "", "", 100), ("household", "rich", "", "", 300))
    sam = cells(line)
    assert (sam["poor", "labour"], sam["c-10", "rich"]) == (115, 202.5) and "warning" not in run(line).stderr
    assert cells(f"{line} | sam-aggregate --macro") == cells(f"{BUILT} | sam-aggregate --macro")


def test_result_is_the_entropy_optimum():
    """A part's factor multiplies what it receives and divides what it pays, once saving has weights of its own."""
    sam = cells(splitting(("household", "poor", "", "", 1), ("household", "rich", "", "", 1),
                          ("household", "poor", "savings", "pays", 1), ("household", "rich", "savings", "pays", 1),
                          ("household", "rich", "factor", "receives", 3), ("household", "poor", "c-0*", "pays", 4)))
    factor = sam["poor", "world"] / sam["rich", "world"]
    assert factor > 1.1 and sam["poor", "labour"] / sam["rich", "labour"] == pytest.approx(factor / 3)
    assert sam["c-01", "poor"] / sam["c-01", "rich"] == pytest.approx(4 / factor)


def budgets(poor_spending):
    """Of wages 120, profits 80, spending 130 and saving 70, the poor receive 30 + 8."""
    return [("household", "poor", "", "", poor_spending), ("household", "rich", "", "", 100 - poor_spending),
            ("household", "poor", "labour", "receives", 25), ("household", "rich", "labour", "receives", 75),
            ("household", "poor", "capital", "receives", 10), ("household", "rich", "capital", "receives", 90)]


@pytest.mark.parametrize("start", [f"cat {PLAIN}", f"sam-read {PLAIN} --to long"], ids=["roles", "no roles"])
def test_saving_gives_way_first(start):
    line = splitting(*budgets(40), start=start)
    sam = cells(line)
    assert (sam["poor", "labour"], sam["poor", "capital"], sam["s-grain", "poor"]) == pytest.approx((30, 8, 24))
    assert (sam["savings", "poor"], sam["savings", "rich"]) == pytest.approx((-14, 84))
    assert "saving is negative: poor -36.8%" in run(line).stderr
    assert "warning" not in run(splitting(*budgets(20), start=start)).stderr


def test_a_part_borrows_no_more_than_its_income():
    line = splitting(*budgets(90), start=f"cat {PLAIN}")
    sam = cells(line)
    assert sam["savings", "poor"] == pytest.approx(-38) and sam["poor", "labour"] > 30
    assert max(gaps(sam).values()) < 1e-12 and "as far as it may go" in run(line).stderr


def test_saving_passes_through_a_households_own_capital_account():
    whole = cells(f"sam-read {PLAIN}")
    whole["own", "household"] = whole["savings", "own"] = whole.pop(("savings", "household"))
    start = (f"sam-read {write('whole.csv', long_csv(whole))} --role household=household --role savings=savings "
             "--role own=institution-savings:household")
    sam = cells(splitting(*budgets(40), start=start))
    assert (sam["poor", "labour"], sam["own-poor", "poor"], sam["savings", "own-poor"]) == pytest.approx((30, -14, -14))


def test_cells_with_no_weight_follow_the_rest():
    sam = cells(splitting(("labour", "low", "a-A", "receives", 1), ("labour", "high", "a-C", "receives", 1),
                          ("labour", "low", "a-G", "receives", 1), ("labour", "high", "a-G", "receives", 2)))
    assert (sam["household", "low"], sam["household", "high"]) == pytest.approx((160, 300))


def test_one_sector_into_two_by_naming_parts_as_partners():
    line = splitting(("a-A", "a-rice", "", "", 1), ("a-A", "a-maize", "", "", 3),
                     ("c-01", "c-rice", "", "", 1), ("c-01", "c-maize", "", "", 3),
                     ("a-A", "a-rice", "c-maize", "receives", 0), ("a-A", "a-maize", "c-rice", "receives", 0))
    sam = cells(line)
    assert (sam["a-rice", "c-rice"], sam["a-maize", "c-maize"]) == pytest.approx((50, 150))
    assert ("a-rice", "c-maize") not in sam
    run(f"{line} | sam-clean --for stage | sam-calibrate --model stage")


def test_a_factors_tax_is_split_with_it():
    start = f"sam-read {EXAMPLES}/corners/ready.csv --accounts {EXAMPLES}/corners/accounts.yaml"
    roles = yaml.safe_load((EXAMPLES / "corners/accounts.yaml").read_text())["roles"]
    factor = next(iter(roles["factor-use-tax"].values()))
    line = splitting((factor, "one", "", "", 1), (factor, "two", "", "", 2), start=start)
    assert "is split with it" in run(line).stderr
    assert "warning" not in run(f"{line} | sam-clean --for stage | sam-calibrate -q --model stage").stderr


def test_weights_that_cannot_be_reconciled_get_the_account_and_the_shortfall():
    said = run(splitting(("household", "poor", "", "pays", 1), ("household", "rich", "", "", 1),
                         ("household", "poor", "world", "receives", 1), ("household", "rich", "c-10", "pays", 0)),
               status=1).stderr
    assert "the weights of household cannot be reconciled" in said and "poor receives falls short" in said
    assert "by 247.5;" in said


def test_parts_that_fall_short_only_together():
    """Two parts must buy all the food, 270, from the 130 that capital pays and 65 that they may borrow."""
    lines = [("household", part, "", "", 1) for part in ("c", "d")]
    for part, other in ("a", "c"), ("b", "d"):
        lines += [("household", part, "capital", "receives", 1), ("household", part, "c-10", "pays", 1),
                  ("household", other, "c-10", "pays", 0)]
    said = run(splitting(*lines), status=1).stderr
    assert "in household" in said and "fall short by 75" in said


def test_an_unbalanced_account_shares_its_gap():
    start = f"cat {write('sam.csv', long_csv({('a', 'b'): 100, ('b', 'a'): 80}))}"
    line = splitting(("a", "x", "", "", 1), ("a", "y", "", "", 3), start=start)
    assert cells(line) == {("x", "b"): 25, ("y", "b"): 75, ("b", "x"): 20, ("b", "y"): 60}
    assert "out of balance by 20" in run(line).stderr


@pytest.mark.parametrize("line, said", [
    (("houshold", "a", "", "", 1), "did you mean household"), (("household", "labour", "", "", 1), "also the name"),
    (("household", "a", "labor", "", 1), "did you mean labour"), (("household", "a", "", "buys", 1), "cannot be buys"),
    (("household", "a", "", "", -1), "cannot be -1"), (("household", "a", "", "", ""), "no weight"),
    (("household", "", "", "", 1), "no part")])
def test_bad_tables_are_refused(line, said):
    assert said in run(splitting(line), status=2).stderr


def test_a_repeated_line_is_warned_of_and_a_misspelt_heading_refused():
    line = splitting(("household", "a", "", "", 1), ("household", "b", "", "", 1), ("household", "a", "", "", 3))
    assert "same part, partner and side as row 2" in run(line).stderr and cells(line)["a", "labour"] == 345
    write("shares.csv", "account,part,partners,weight\nhousehold,a,labour,1\n")
    assert "did you mean partner" in run(line, status=2).stderr
