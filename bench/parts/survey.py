"""A million records of a household survey under ten scenarios.

pandas is timed for its call alone, without starting Python or importing it."""
from pathlib import Path

import numpy as np
import pandas as pd

from comparing import compare, part, rounds
from measure import ROOT, in_turn, shell, time_call, time_line

RECORDS, SCENARIOS = 1_000_000, 10
ISRAEL = ROOT / "examples/israel"
OPTIONS = "--welfare welfare --weight weight --size size --group account --line 12000 --to csv"


def write_surveys() -> None:
    draw = np.random.default_rng(1)
    survey = pd.DataFrame({"id": np.arange(RECORDS), "account": draw.choice(["hj", "hao"], RECORDS),
                           "weight": draw.uniform(50, 500, RECORDS).round(2), "size": draw.integers(1, 8, RECORDS),
                           "welfare": draw.lognormal(10, 0.7, RECORDS).round(2)})
    survey.to_csv("narrow.csv", index=False)
    survey["stratum"], survey["cluster"] = survey["id"] // 20_000, survey["id"] // 20
    for account in "cind", "cser", "cagri", "flab", "fcap", "gov":
        survey[account] = (survey["welfare"] * draw.uniform(0, 0.5, RECORDS)).round(2)
    survey.to_csv("wide.csv", index=False)


@part
def survey() -> None:
    write_surveys()
    Path("ten.yaml").write_text("scenarios:\n" + "".join(
        f"  - {{name: s{k}, shocks: ['PWM *= {1 + k / 50}']}}\n" for k in range(1, SCENARIOS + 1)))
    shell(f"sam-calibrate {ISRAEL}/ready.csv --accounts {ISRAEL}/accounts.yaml --model stage | "
          "sam-solve --scenarios ten.yaml -o ten.xml")
    for work, file, more in [("Poverty, a million records and ten scenarios", "narrow.csv", ""),
                             ("The same by own shares of six items", "wide.csv", ""),
                             ("The same with standard errors too", "wide.csv", "--strata stratum --cluster cluster")]:
        line = f"sam-poverty ten.xml --survey {file} {OPTIONS} {more}"
        ours, theirs = in_turn(rounds(5), lambda: time_line(line, 1),
                               lambda: time_call(lambda: pd.read_csv(file), 1))
        compare(work, ours, "pandas reading the survey", theirs)
