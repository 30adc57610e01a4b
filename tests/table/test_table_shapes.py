"""Tables that are very wide, tall or sparse take work in proportion to their entries, and read right."""
import pytest

from kit import cells, run


def test_labels_far_apart():
    text = ",a,b" + "," * 30000 + "c\na,1\nb,2\n" + "\n" * 39000 + "c,3\n"
    assert cells("sam-read", stdin=text) == {("a", "a"): 1, ("b", "a"): 2, ("c", "a"): 3}


def test_tall_table_with_no_shared_label():
    text = "," + ",".join(f"c{j}" for j in range(100)) + "\n" + "".join(f"r{i}{',1' * 100}\n" for i in range(5000))
    assert "no column of that name" in run("sam-read", stdin=text, status=2).stderr


@pytest.mark.parametrize("weights", [(1, 1, 1, 1), (1, 2, 3, 4, 5, 7)])
def test_early_line_that_happens_to_be_a_sum_is_kept(weights):
    text = "," + ",".join(f"c{j}" for j in range(len(weights))) + "\n"
    text += "".join(f"r{i}," + ",".join(str(a * b) for b in weights) + "\n" for i, a in enumerate(weights))
    expected = {(f"r{i}", f"r{j}"): a * b for i, a in enumerate(weights) for j, b in enumerate(weights)}
    assert cells("sam-read", stdin=text) == expected


def test_wide_gams_table():
    names = [f"é{j}" for j in range(5000)]
    text = "Table SAM(i,j)\n" + " " * 8 + "".join(f"{name:>8}" for name in names) + "\n"
    text += "".join(f"{row:8}" + "".join(f"{j + 1:8}" for j in range(len(names))) + "\n" for row in names[:5]) + ";\n"
    assert cells("sam-read", stdin=text) == {(row, name): j + 1 for row in names[:5] for j, name in enumerate(names)}


@pytest.mark.parametrize("line", ["a  1", "a     1", "a    123", "a        1"])
def test_gams_value_under_no_heading_or_two(line):
    text = f"Table SAM(i,j)\n     a b\n{line}\n;\n"
    assert "is not under exactly one heading" in run("sam-read", stdin=text, status=2).stderr


def test_endless_gams_heading():
    assert "found no SAM" in run("sam-read", stdin="Table SAM(i,j)\n" + " total" * 200000 + "\n;", status=2).stderr


def test_too_many_columns_that_pick_lines():
    text = "row,column,value" + ",year" * 33 + "\na,b,1\n"
    assert "limit of 32 columns" in run("sam-read", stdin=text, status=2).stderr
