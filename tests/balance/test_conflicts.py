"""A refusal names the fewest constraints that it can."""
import pytest

from kit import cells, long_csv, run, write

SIGNED = ",c1,c2\nr1,-1,-2\nr2,5,4\n"


def refusal(sam, constraints, options=""):
    line = f"sam-balance -q {write('m.csv', sam)} --constraints {write('c.yaml', constraints)} {options}"
    return run(line, status=1).stderr


@pytest.mark.parametrize("method", ["entropy", "entropy-lp", "ras", "least-squares"])
def test_a_row_of_negative_cells_cannot_have_a_positive_total(method):
    said = refusal(SIGNED, "{rows: {r1: 2, r2: 6}, columns: {c1: 4, c2: 4}}", f"--method {method}")
    assert "row r1 has only negative terms, so it cannot be above 0, but its target is 2" in said
    assert "r2" not in said and "c1" not in said


@pytest.mark.parametrize("constraints, said", [
    ("{rows: {r2: -1, r1: -3}}", "row r2 has only positive terms, so it cannot be below 0"),
    ("{rows: {r2: {max: 4}}, fixed: [[r2, c1]]}", "besides its fixed cells, so it cannot be below 5"),
    ("{rows: {r2: 10}, fixed: [[r2, 'c*']]}", "row r2 has no cell that may move, and stands at 9"),
    ("{rows: {r1: -3}, sums: [{name: net, cells: [[r1, c1], [r2, c1, -1]], min: 1}]}", "sum net has only negative")])
def test_one_target_out_of_reach_is_named_alone(constraints, said):
    assert said in refusal(SIGNED, constraints)


@pytest.mark.parametrize("level", [0.01, 1, 100])
def test_the_shorter_of_two_conflicts_with_one_cause(level):
    """Row r0 lies in column c0 alone and asks more than it. So the other columns ask more than the other rows."""
    sam = {(f"r{i}", f"c{j}"): 1 for i in range(1, 6) for j in range(6)} | {("r0", "c0"): level}
    said = refusal(long_csv(sam), {"rows": {f"r{i}": 8 if i == 0 else 4 for i in range(6)},
                                   "columns": {f"c{j}": 3 if j == 0 else 5 for j in range(6)}})
    assert "cannot all hold: row r0 (8), column c0 (3); they fall short by 5;" in said


def test_targets_are_named_before_a_long_chain_of_balances():
    ring = {(f"a{i}", f"a{(i + 1) % 30}"): 5 for i in range(30)}
    said = refusal(long_csv(ring), "totals: {a3: 5, a18: 7}")
    assert "hold: the total of a3 (5), the total of a18 (7), the balance of" in said and "short by 2;" in said


def test_a_target_is_shown_as_stated_when_negatives_are_transposed():
    said = refusal(",a,b,c\na,,10,\nb,-2,,12\nc,12,,\n", "totals: {a: 20, c: 15}", "--negatives transpose")
    assert "the total of a (20), the total of c (15)" in said


def test_an_account_takes_one_target():
    line = f"sam-balance {write('m.csv', SIGNED)} --constraints {write('c.yaml', 'rows: {r2: 9, R2: 10}')}"
    assert "r2 already has a target" in run(line, status=2).stderr


@pytest.mark.parametrize("constraints", ["columns:", "rows: {}"])
def test_a_key_with_no_targets_does_not_switch_balancing_off(constraints):
    balanced = cells(f"sam-balance --constraints {write('c.yaml', constraints)}", stdin=",a,b\na,,4\nb,9,\n")
    assert balanced == pytest.approx({("a", "b"): 6, ("b", "a"): 6})
