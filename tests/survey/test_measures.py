"""Poverty and inequality in a survey as it stands."""
import numpy as np
import pytest

from kit import run
from surveys import EXAMPLE, base, figures, survey


def formulas(y, w, line):
    """Each measure from its definition. Gini is half the mean distance between two people, over the mean."""
    def mean(x):
        return np.average(x, weights=w)
    ratio, gap = y / mean(y), np.maximum(1 - y / line, 0)
    return {"people": w.sum(), "mean": mean(y), "fgt0": mean(y < line), "fgt1": mean(gap), "fgt2": mean(gap ** 2),
            "poor": w[y < line].sum(), "gini": w @ abs(y[:, None] - y) @ w / (2 * w.sum() ** 2 * mean(y)),
            "ge0": -mean(np.log(ratio)), "ge1": mean(ratio * np.log(ratio)), "ge2": mean(ratio ** 2 - 1) / 2,
            "atkinson0.5": 1 - mean(ratio ** 0.5) ** 2, "atkinson1": 1 - np.exp(mean(np.log(ratio)))}


def test_by_hand():
    """Ten people: 2 with 50, 3 with 80, 4 with 100 and 1 with 260. Those on the line are not poor."""
    file = survey(total=[200, 100, 240, 260], size=[2, 2, 3, 1], weight=[2, 1, 1, 1])
    found = base(f"sam-poverty --survey {file} --welfare total --per-household --size size --weight weight "
                 "--line 100 --line 60%")
    expected = {"records": 4, "people": 10, "mean": 100, "median": 90, "poor": 5, "fgt0": 0.5, "fgt1": 0.16,
                "fgt2": 0.062, "rmpg": 0.2, "gini": 0.242, "qsr": 2.6, "line@60%": 54, "fgt0@60%": 0.2}
    assert {measure: found[measure] for measure in expected} == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(4))
def test_measures_and_errors_follow_their_definitions(seed):
    """A cluster's part in a measure is the slope of the measure in the scale of that cluster's weights."""
    draw = np.random.default_rng(seed)
    count = 150
    y, w = draw.lognormal(3, 1, count).round(0 if seed % 2 else 6) + 1, draw.uniform(1, 9, count)
    stratum, cluster, group = draw.integers(0, 3, count), draw.integers(0, 5, count), draw.integers(0, 3, count)
    file = survey(y=y, w=w, s=stratum, c=cluster, g=group)
    found = figures(f"sam-poverty --survey {file} --welfare y --weight w --line 20 --group g --strata s --cluster c")
    for name, chosen in ("all", group >= 0), ("1", group == 1):
        for measure, value in formulas(y[chosen], w[chosen], 20).items():
            def scaled(s, c, by):
                return formulas(y[chosen], (w * (1 + by * ((stratum == s) & (cluster == c))))[chosen], 20)[measure]
            parts = np.array([[(scaled(s, c, 1e-5) - scaled(s, c, -1e-5)) / 2e-5 for c in range(5)] for s in range(3)])
            assert found["base", name, measure] == pytest.approx(value, rel=1e-12)
            assert found["base", name, f"{measure}-se"] == pytest.approx(np.sqrt(5 * parts.var(1, ddof=1).sum()), 1e-6)


def test_with_strata_alone_each_record_is_a_cluster():
    y = np.array([1.0, 4, 9, 16, 25])
    found = base(f"sam-poverty --survey {survey(y=y, s=['a'] * 5)} --welfare y --strata s")
    assert found["mean-se"] == pytest.approx(y.std(ddof=1) / np.sqrt(5))


def test_a_stratum_with_one_cluster_is_compared_with_all():
    """The parts in the mean 4 are -3/3, -1/3 and 4/3."""
    line = f"sam-poverty --survey {survey(y=[1, 3, 8], s='aab')} --welfare y --strata s"
    assert base(line)["mean-se"] == pytest.approx(np.sqrt(4 / 9 + 16 / 9))
    assert "1 stratum has one cluster" in run(line).stderr


def test_order_and_scale_change_nothing():
    draw = np.random.default_rng(5)
    y = np.concatenate([draw.lognormal(0, 3, 300), 1 + 1e-12 * draw.integers(0, 90, 300), np.full(100, 2.0), [1e-40]])
    w, order = draw.uniform(1, 9, len(y)), draw.permutation(len(y))
    line = "sam-poverty --survey {} --welfare y --weight w --line 60% --quantiles 5"
    first = figures(line.format(survey(y=y, w=w)))
    second = figures(line.format(survey(y=1024 * y[order], w=w[order])))
    assert second == pytest.approx({key: value * (1024 if key[2] in ("mean", "median", "line") else 1)
                                    for key, value in first.items()}, rel=1e-9, abs=1e-12)
    assert first["base", "all", "gini"] == pytest.approx(formulas(y, w, 1)["gini"], rel=1e-12)


def test_quantiles_within_a_column_or_across_the_country():
    file = survey(y=[1, 2, 3, 6, 4, 5, 7, 8], area=["rural"] * 4 + ["urban"] * 4)
    line = f"sam-poverty --survey {file} --welfare y --group area --quantiles 2"
    for options, means in ("", [1.5, 4.5, 4.5, 7.5]), ("--national-quantiles", [2, 6, 4, 20 / 3]):
        found = figures(f"{line} {options}")
        assert [found["base", f"{area}-{q}", "mean"] for area in ("rural", "urban") for q in (1, 2)] == \
            pytest.approx(means)


def test_flawed_records_are_counted():
    file = survey(y=[10, "", "NA", -5, 0, 10, 10, 10, 10, 30], w=[1, 1, 1, 1, 1, "", 0, -1, 1, 1],
                  n=[1] * 8 + [0, 1])
    line = f"sam-poverty --survey {file} --welfare y --weight w --size n --line 20"
    done = run(line)
    for said in ("2 records with missing welfare (the first at row 3, 33.3% of the people) are left out",
                 "1 record with negative welfare (row 5", "zero welfare (row 6", "a missing weight (row 7)",
                 "a weight of zero (row 8)", "a negative weight (row 9)", "a size of zero or less (row 10)"):
        assert said in done.stderr and said in " ".join(done.stdout.split())
    assert base(line)["records-left-out"] == 7
    assert (base(line)["people"], base(line)["poor"], base(f"{line} --keep-negative")["poor"]) == (3, 2, 3)


@pytest.mark.parametrize("options, said", [
    ("--line 0.6", "no record is below the line of 0.6"), ("--line 1e6", "every record is below"),
    ("", "add --weight Weight"), ("", "row of nines")])
def test_likely_slips_get_a_warning(options, said):
    assert said in run(f"sam-poverty --survey {survey(y=[5, 99999], Weight=[1, 2])} --welfare y {options}").stderr


@pytest.mark.parametrize("options, said", [
    ("", "give --survey"), ("--survey survey.csv", "--welfare COLUMN"), ("--line 5", "give --survey"),
    ("--survey survey.csv --welfare incme", "did you mean income"),
    ("--survey survey.csv --welfare income --per-household", "--size COLUMN"),
    ("--survey survey.csv --welfare income --line 1,500", "no commas"),
    ("--survey survey.csv --welfare income --year 2030", "remove --year"),
    ("--survey survey.csv --welfare label", "cell B2: label is 'a', which is not a number")])
def test_bad_usage(options, said):
    survey(income=[1, 2], label="ab")
    assert said in run(f"sam-poverty {options}", status=2).stderr


def test_no_record_is_given_away():
    y = np.arange(1000.25, 1200.25)
    file = survey(y=y, id=range(200), place=["hamlet"] * 2 + ["town"] * 198)
    assert "would give records away" in run(f"sam-poverty --survey {file} --welfare y --group id", status=2).stderr
    line = f"sam-poverty --survey {file} --welfare y --by place"
    assert {key[1] for key in figures(line)} == {"all", "place=town"} and base(line)["people"] == 200
    assert "hamlet" not in run(line).stdout and "hamlet" in run(f"{line} --least-records 1").stdout


def test_names_stay_text_in_every_form():
    file = survey(y=[1, 2], g=["=1+1", "<b>x</b>"])
    line = f"sam-poverty --survey {file} --welfare y --group g"
    assert ("base", "'=1+1", "mean") in figures(line) and "<b>x" not in run(f"{line} --to html").stdout


def test_the_example_needs_no_warning():
    assert not run(f"sam-poverty {EXAMPLE} --line 24000 --group region --strata stratum --cluster cluster").stderr


def test_close_records_keep_exact_logarithms():
    y = 1000 * np.cumprod(np.full(2000, 1.0001))
    assert base(f"sam-poverty --survey {survey(y=y)} --welfare y")["ge0"] == \
        pytest.approx(formulas(y, np.ones(len(y)), 1)["ge0"], abs=1e-13)
