"""sam-check blames no correct cell, and gives what it does find as data."""
import json
import random

import pytest

from kit import EXAMPLES, SHARED, cells, example_cells, long_csv, needs_shared, records, run, write


def check(line="sam-check", **options):
    return {f["code"]: f for f in json.loads(run(f"{line} --to json", status=None, **options).stdout)["findings"]}


def likely_mistakes(findings):
    return [code for code, finding in findings.items() if finding["corrections"]]


def circulating(draw):
    """A balanced SAM, made by sending money round cycles."""
    names, sam = [f"k{i}" for i in range(draw.randint(6, 30))], {}
    for _ in range(3 * len(names)):
        cycle, amount = draw.sample(names, draw.randint(2, 5)), draw.lognormvariate(2, 2)
        for cell in zip(cycle, cycle[1:] + cycle[:1]):
            sam[cell] = sam.get(cell, 0) + amount
    return sam


def to_digits(sam, digits):
    return {cell: float(f"{value:.{digits}g}") for cell, value in sam.items()}


@pytest.mark.parametrize("digits", [3, 4, 5])
def test_rounding_to_significant_digits_is_rounding(digits):
    for seed in range(10):
        findings = check(stdin=long_csv(to_digits(circulating(random.Random(seed)), digits)))
        assert [code for code in findings if code != "gdp"] == ["unbalanced", "rounding"]
        assert f"to {digits} significant digits" in findings["rounding"]["message"]


def test_sources_that_disagree_are_no_mistake():
    for seed in range(20):
        draw = random.Random(seed)
        sam = {cell: round(value * draw.lognormvariate(0, 0.02), 1) for cell, value in example_cells("israel").items()}
        assert not likely_mistakes(check(stdin=long_csv(sam)))


def test_a_large_mistake_is_found_among_sources_that_disagree():
    draw = random.Random(1)
    sam = {cell: value * draw.lognormvariate(0, 0.002) for cell, value in example_cells("israel").items()}
    sam["flab", "aind"] *= 10
    assert check(stdin=long_csv(sam))["decimal-point"]["accounts"] == ["flab", "aind"]


@pytest.mark.parametrize("wrong, code, correction", [
    ({("flab", "aind"): 7009.0}, "decimal-point", {"action": "set", "value": pytest.approx(700.9)}),
    ({("flab", "aind"): -700.9}, "wrong-sign", {"action": "negate", "value": 700.9}),
    ({("flab", "aind"): 0, ("aind", "flab"): 700.9}, "transposed-cell",
     {"action": "move", "to_row": "flab", "to_column": "aind"})])
def test_a_mistake_among_four_digits_comes_with_its_cell_and_correction(wrong, code, correction):
    sam = to_digits(example_cells("israel"), 4)
    text = long_csv({**sam, **wrong})
    findings, ((row, column), value) = check(stdin=text), list(wrong.items())[-1]
    assert likely_mistakes(findings) == [code] and "rounding" in findings
    assert findings[code]["cells"][0] == {"row": row, "column": column, "value": value}
    assert findings[code]["corrections"][0] == {"row": row, "column": column, **correction}
    assert cells(findings[code]["fix"], stdin=text) == pytest.approx(sam)


@needs_shared
def test_published_sams_have_one_likely_mistake():
    files = [fact["file"] for fact in records((SHARED / "sams/facts.csv").read_text())]
    named = {file: likely_mistakes(check(f"sam-check {SHARED}/sams/{file}")) for file in files}
    assert {file: codes for file, codes in named.items() if codes} == {"kenya-2014/sam.xlsx": ["wrong-sign"]}


def test_the_account_named_is_one_that_is_out_of_tolerance():
    sam = {("a", "b"): 1e6 + 0.01, ("b", "a"): 1e6, ("tiny", "a"): 0.002, ("a", "tiny"): 0.00199}
    assert "gap is in tiny" in check(stdin=long_csv(sam))["unbalanced"]["message"]


def test_an_empty_account_does_not_make_the_others_lack_roles():
    assert list(check(stdin=",a,b,c\na,,1,\nb,1,,\nc,,,\n")) == ["empty"]


def test_multipliers_name_only_the_accounts_that_leak_nothing():
    sam = {**example_cells("israel"), ("cloop", "cloop"): 7}
    write("a.yaml", 'roles: {commodity: "c*", activity: "a*", factor: "f*", household: "h*", enterprise: ent, '
                    'government: gov, tax: "t*", savings: kap, world: row}')
    assert "out of cloop;" in run("sam-multipliers --accounts a.yaml", status=1, stdin=long_csv(sam)).stderr


def test_a_model_check_warns_of_output_that_is_all_exported():
    sam = example_cells("israel")
    for cell in ("cgem", "row"), ("agem", "cgem"), ("flab", "agem"), ("row", "flab"):
        sam[cell] = sam.get(cell, 0) + 50
    line = f"sam-check --accounts {EXAMPLES}/israel/accounts.yaml"
    assert "agem" in check(f"{line} --model stage", stdin=long_csv(sam))["wholly-exported"]["accounts"]
    assert "wholly-exported" not in check(line, stdin=long_csv(sam))
