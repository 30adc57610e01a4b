"""Reweighting a survey, and splitting a SAM's household by one."""
import numpy as np
import pytest

from kit import EXAMPLES, ROOT, cells, gaps, records, run, write
from surveys import EXAMPLE, base, figures, survey

PLAIN = ROOT / "tests/faults/surveys/plain.xml"
ISRAEL = f"{EXAMPLES}/israel/ready.csv --accounts {EXAMPLES}/israel/accounts.yaml"


def raking(totals):
    survey(id=range(4), y=[1, 2, 3, 4], a="xxyy", b=[1, 2, 1, 2], n=[1, 1, 2, 4])
    return f"sam-poverty --survey survey.csv --welfare y --by id --totals {write('totals.csv', totals)}"


def people(line):
    return [value for key, value in figures(line).items() if key[1][:3] == "id=" and key[2] == "people"]


def test_equal_weights_are_raked_to_the_product_of_the_margins():
    line = raking("column,value,total\na,x,20\na,y,80\nb,1,50\nb,2,50.01\n")
    assert people(line) == pytest.approx([10, 10, 40, 40], rel=1e-3) and sum(people(line)) == pytest.approx(100)
    assert "moved 30% of the weight, with a cross-entropy of 0.19" in run(line).stderr
    assert "from 0.4 to 1.6 times its share" in " ".join(run(line).stdout.split())


def test_weights_are_exponential_in_what_is_counted():
    weights = np.array(people(raking("column,value,total,counts\n,,30,people\n,,10,households\n") + " --size n"))
    weights /= [1, 1, 2, 4]
    assert (weights.sum(), weights @ [1, 1, 2, 4]) == pytest.approx((10, 30))
    assert (weights[0], weights[3] / weights[2]) == pytest.approx((weights[1], (weights[2] / weights[1]) ** 2))
    assert base(raking("column,total\n,10\ny,30\n"))["mean"] == pytest.approx(3)


@pytest.mark.parametrize("totals, said, status", [
    ("a,x,20\na,y,80\nb,1,50\nb,2,60", "the totals by b add up to 110, and those before them to 100", 1),
    ("a,z,5", "no record of survey.csv adds to the people with a z", 1), (",,10\ny,,50", "no weights above 0", 1),
    ("a,x,0", "no total above 0", 2), ("a,x,1\na,X,2", "given twice", 2), ("c,1,5", "has no column c", 2)])
def test_totals_that_cannot_be_met(totals, said, status):
    assert said in run(raking(f"column,value,total\n{totals}\n"), status=status).stderr


def test_matching_the_sams_shares_or_amounts():
    sam = cells(f"sam-read {ISRAEL}")
    spending = {h: sum(v for (row, column), v in sam.items() if column == h and row[0] == "c") for h in ("hj", "hao")}
    line = f"sam-poverty {ISRAEL} {EXAMPLE} --group account"
    before, shares, amounts = (figures(f"{line} {more}") for more in ("", "--match-sam", "--match-sam --sam-unit 1e8"))

    def total(found, household):
        assert found["base", household, "people"] == pytest.approx(before["base", household, "people"])
        return found["base", household, "people"] * found["base", household, "mean"]
    assert total(shares, "hao") / total(shares, "hj") == pytest.approx(spending["hao"] / spending["hj"])
    assert total(amounts, "hao") == pytest.approx(1e8 * spending["hao"])


def test_matching_the_sams_sources_of_income():
    """Wages are 60% of income in the SAM, so the record that lives on them gets 60% of the people."""
    survey(id=range(2), y=[1, 1], labour=[5, 0], capital=[0, 5])
    assert people(f"sam-poverty {PLAIN} --survey survey.csv --welfare y --by id --match-sam") == \
        pytest.approx([1.2, 0.8])


def test_a_survey_gives_the_weights_of_a_split():
    """The poor have 25% of wages, 10% of profits, 40% of spending and half of the grain."""
    survey(g=["poor", "poor", "rich"], w=[1, 3, 1], y=[10, 10, 60], wages=[10, 5, 75], capital=[1, 0, 9],
           grain=[8, 4, 20])
    line = (f"sam-split {PLAIN} --survey survey.csv --welfare y --weight w --group g --income wages=labour "
            "--income capital --spending grain=s-grain")
    sam = cells(line)
    assert [sam[cell] for cell in (("poor", "labour"), ("poor", "capital"), ("s-grain", "poor"), ("s-tools", "poor"),
                                   ("savings", "poor"))] == pytest.approx([30, 8, 30, 28, -20])
    assert cells(f"{line} --spending y=total")["s-tools", "poor"] == pytest.approx(70 * 20 / 60)


def test_a_split_by_quintiles_goes_through_to_poverty():
    built = f"sam-build -q {EXAMPLES}/tables/recipe.yaml --control {EXAMPLES}/tables/macro.csv"
    groups = f"{EXAMPLE} --group area --quantiles 5"
    run(f"{built} | sam-split {groups} --income wages=labour --income profits=capital -o split.xml")
    assert max(gaps(cells("sam-read split.xml")).values()) < 1e-12
    assert cells("sam-aggregate split.xml --macro") == pytest.approx(cells(f"{built} | sam-aggregate --macro"))
    found = figures(f"sam-run split.xml --shock 'PWM *= 1.1' --to xml | sam-poverty {groups} --line 24000")
    assert len({key[1] for key in found}) == 11 and max(v for key, v in found.items() if key[2] == "entering") > 0
    direct = f"{built} | sam-run --household household {groups} --income wages=labour --income profits=capital " \
        "--shock 'PWM *= 1.1' --line 24000 --to poverty"
    by_steps = f"sam-run split.xml {groups} --income wages=labour --income profits=capital --shock 'PWM *= 1.1' " \
        "--line 24000 --to poverty"
    assert run(direct).stdout == run(by_steps).stdout == run(f"{built} | {run(f'{direct} --show').stdout}").stdout
    stream = open("split.xml").read()
    assert not [r for r in records((EXAMPLES / "israel/survey.csv").read_text()) if f'"{r["consumption"]}"' in stream]


@pytest.mark.parametrize("options, said", [
    (ISRAEL + " --group g", "--household NAME"), (PLAIN, "--quantiles 5"), (f"{PLAIN} --group gap", "row 3"),
    (f"{PLAIN} --group g --least-records 2", "give them away")])
def test_a_split_that_cannot_be_made(options, said):
    survey(y=[1, 2, 3], g="aab", gap=["a", "", "b"])
    assert said in run(f"sam-split --survey survey.csv --welfare y {options}", status=None).stderr


def test_columns_in_another_unit_than_welfare_are_warned_of():
    size = np.arange(1, 9)
    survey(y=[10] * 8, n=size, g="abababab", labour=7 * size, capital=3 * size)
    assert "seem to be per household" in run(f"sam-split {PLAIN} --survey survey.csv --welfare y --size n "
                                             "--group g").stderr
