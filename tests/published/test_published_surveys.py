"""The published figures of ../shared/surveys, to every digit that was printed."""
import pytest

from kit import SHARED, needs_shared, records, write
from surveys import base, figures, survey

pytestmark = needs_shared
SURVEYS = SHARED / "surveys"


def check(folder, figure):
    """`figure` takes the first two fields of a line of expected.csv."""
    for first, second, printed in (line.values() for line in records((SURVEYS / folder / "expected.csv").read_text())):
        digits = printed.rstrip("0") if "." not in printed else printed
        places = len(printed.partition(".")[2]) - (len(printed) - len(digits))
        assert figure(first, second) == pytest.approx(float(printed), abs=0.5001 * 10 ** -places, rel=1e-12), first


def test_eurostat():
    found = figures(f"sam-poverty --survey {SURVEYS}/eusilc/survey.csv --welfare eqIncome --weight rb050 --group db040 "
                    "--line 60% --line 40% --line 50% --line 70%")
    names = {"arpr": "fgt0"} | {f"arpr-0.{tenths}": f"fgt0@{tenths}0%" for tenths in (4, 5, 7)}
    check("eusilc", lambda measure, region:
          found["base", region, names.get(measure, measure)] * (1 if measure in ("line", "qsr") else 100))


@pytest.mark.parametrize("folder, options", [
    ("ilocos", "--welfare income --group province"),
    ("worldbank", "--welfare welfare --weight weight --group survey --line 3617167.627451")])
def test_measures_by_group(folder, options):
    found = figures(f"sam-poverty --survey {SURVEYS / folder}/survey.csv {options}")
    check(folder, lambda measure, group: found["base", group, measure])


def test_raking():
    table = records((SURVEYS / "reweight/kalton.csv").read_text())
    survey(**{name: [line[name] for line in table] for name in table[0]}, cell=[f"{r['a']}.{r['b']}" for r in table])
    write("totals.csv", "column,value,total\n" + "".join(
        f"{name},{value},{sum(int(line['population']) for line in table if line[name] == value)}\n"
        for name in "ab" for value in sorted({line[name] for line in table})))
    raked = figures("sam-poverty --survey survey.csv --welfare weight --weight weight --group cell --totals totals.csv")
    found = {f"factor {key[1]}": people / raked["base", key[1], "mean"]
             for key, people in raked.items() if key[2] == "people"}
    write("totals.csv", "column,value,total\nstype,E,4421\nstype,H,755\nstype,M,1018\nsch.wide,No,1072\n"
          "sch.wide,Yes,5122\n")
    line = f"sam-poverty --survey {SURVEYS}/reweight/schools.csv --weight pw --totals totals.csv --welfare"
    enrolled = base(f"{line} enroll")
    found |= {"mean api00": base(f"{line} api00")["mean"], "total enroll": enrolled["mean"] * enrolled["people"]}
    check("reweight", lambda _, measure: found[measure])
