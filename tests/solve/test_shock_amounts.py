"""Shocks whose amounts are expressions, or come from tables."""
import openpyxl
import pytest
from pytest import approx

from kit import calibrated, records, results, run, solving, write

ISRAEL = calibrated("stage", "israel")


def test_expressions():
    found = results(solving(ISRAEL, {"shocks": "TSADJ = 1/3"}, {"shocks": "dabts = -tsb"}, {"shocks": "TSADJ = 0"},
                            {"shocks": ["TSADJ = 0.5", "TMADJ = TSADJ ^ 2"]}), variables="T*ADJ,GDPREAL,STAX")
    assert found["s", "TSADJ"] == 1 / 3 and found["s3", "TMADJ"] == 0.25
    assert found["s1", "STAX"] == 0 and found["s1", "GDPREAL"] == approx(found["s2", "GDPREAL"], rel=1e-12)


def from_table(name, **entry):
    write("years.yaml", {"years": {"from": 2020, "to": 2023}, "baseline": {"shocks": [{"table": name, **entry}]}})
    return f"{ISRAEL} | sam-solve --scenarios years.yaml"


def prices(line):
    found = records(run(f"{line} | sam-report --to csv --variables PWM").stdout)
    return {c: [float(r["value"]) / float(first["value"]) for r in rows]
            for c in ("cind", "cser") for rows in [[r for r in found if r["index1"] == c]] for first in rows[:1]}


WANTED = {"cind": approx([1, 1.1, 1.2, 1.3]), "cser": approx([1, 1, 0.9, 0.8])}


@pytest.mark.parametrize("table, entry", [
    ("account,2021,2022,2023\ncind,1.1,1.2,1.3\ncser,,0.9,0.8\n", {"change": "PWM *= x"}),
    ("World prices, 2020 = 1\n\n,description,2019,2020,2021,2022,2023,2024\ncind,Industry,7,1,1.1,1.2,1.3,7\n"
     "cser,Services,7,1,1,0.9,0.8,7\n", {"change": "PWM[*] *="}),
    ("2023;2021;2022;good\n1,3;1,1;1,2;cind\n0,8;1;0,9;cser\n", {"change": "PWM *= x"}),
    ("year,cind,cser\n2021,10,0\n2022,20,-10\n2023,30,-20\n", {"change": "PWM *= 1 + x / 100"}),
    ("account,year,value\ncind,2020,1\ncind,2023,1.3\ncser,2021,1\ncser,2023,0.8\n",
     {"change": "PWM *= x", "interpolate": True}),
    (f"change,account,2021,2022,2023\nPWM *= x each year,cind,1.1,{1.2 / 1.1},{1.3 / 1.2}\nPWM[cser] *=,,1,.9,.8\n",
     {})])
def test_layouts_of_a_table(table, entry):
    assert prices(from_table(write("prices.csv", table), **entry)) == WANTED


def test_a_table_on_a_sheet():
    book = openpyxl.Workbook()
    for sheet, rise in ((book.active, 2), (book.create_sheet("low"), 1.3)):
        for row in (["", 2021, "2022", 2023], ["cind", 1.1, 1.2, rise], ["cser", 1, 0.9, 0.8]):
            sheet.append(row)
    book.save("prices.xlsx")
    assert prices(from_table("prices.xlsx", sheet="low", change="PWM *= x")) == WANTED
    assert "add sheet:" in run(from_table("prices.xlsx", change="PWM *= x"), status=2).stderr


def test_a_table_without_years():
    write("cuts.csv", "account,value\ncind,0.5\ncagri,1\n")
    found = results(solving(ISRAEL, {"shocks": [{"table": "cuts.csv", "change": "dabts = -x * tsb"}]}), "percent", "TS")
    assert (found["s", "TS", "cind"], found["s", "TS", "cagri"]) == approx((-50, -100))


@pytest.mark.parametrize("table, message", [
    ("account,2021,2022\ncind,1.1,1.2\n", "PWM[cind] has no amount for 2023"),
    ("account,2021,2022,2023\ncind,1.1,,1.2\n", "has no amount for 2022"),
    ("account,2021,2022,2023\ncind,1,1,1\ncind,1,1,1\n", "B3: PWM[cind] has an amount for 2021 already"),
    ("account,2021,2022,2023\ncindd,1,1,1\n", "cindd names no account"),
    ("account,2021,2022,2023\ncind,1,n/a,1\n", "C2"),
    ("account,2021,2022,2023\ncind,1,-,1\n", "a dash could mean"),
    ("account,2021,2022,2023f\ncind,1,1,1\n", "2023f is no year"),
    ("account,2021,2022,2023\ncind,1,1,1\n,1,1,1\n", "no account is named"),
    ("account,2031,2032\ncind,1,1\n", "no row of headings")])
def test_faults_in_a_table_are_named(table, message):
    assert message in run(from_table(write("prices.csv", table), change="PWM *= x"), status=2).stderr
