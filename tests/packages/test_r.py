"""The source package passes R's check, and installed outside the checkout gives the commands' numbers."""
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from kit import EXAMPLES, ROOT, blocks, cells, records, run, write
from packaged import (FOLDER, SHOCK, SURVEY_OPTIONS, assert_same_table, interrupted, needs_packages, published,
                      sam_run_on)

pytestmark = needs_packages
RAW, READY, SURVEY = (EXAMPLES / "israel" / name for name in ("raw.csv", "ready.csv", "survey.csv"))
# R's own write.csv() keeps only 15 digits.
PRELUDE = f"""library(samkit)
raw <- "{RAW}"; ready <- "{READY}"; survey <- "{SURVEY}"; shock <- "{SHOCK}"
save <- function(frame, name) writeBin(samkit:::as_csv(frame), name)
"""


@pytest.fixture(scope="module")
def checked(tmp_path_factory):
    """The check's folder, into which it installs the package. Without optimising, that takes half the time."""
    folder = tmp_path_factory.mktemp("check")
    (folder / "Makevars").write_text("CFLAGS = -O0 -Wall\n")
    # The check looks for circular dependencies in a repository. An empty one keeps it off the network.
    (folder / "src/contrib").mkdir(parents=True)
    (folder / "src/contrib/PACKAGES").touch()
    (folder / "profile").write_text(f'options(repos = c(CRAN = "{folder.as_uri()}"))\n')
    settings = {"R_MAKEVARS_USER": str(folder / "Makevars"), **os.environ, "R_PROFILE_USER": str(folder / "profile"),
                "MAKEFLAGS": f"-j{os.cpu_count()}"}
    subprocess.run(["R", "CMD", "check", "--no-manual", next(FOLDER.glob("samkit_*.tar.gz"))], cwd=folder, env=settings)
    return folder / "samkit.Rcheck"


@pytest.fixture
def r(checked):
    shutil.copytree(EXAMPLES, "examples")
    return lambda text: run(f"R_LIBS={checked} LC_ALL=C.UTF-8 Rscript {write('script.R', PRELUDE + text)}").stdout


def saved(name):
    return records(Path(name).read_text())


def test_the_check_finds_no_error_or_warning(checked):
    log = (checked / "00check.log").read_text()
    assert "\nStatus: " in log and "ERROR" not in log and "WARNING" not in log, log


def test_the_readme_example_gives_sam_runs_numbers(r):
    assert "GDPREAL" in r(blocks("README.md", "r")[0] + "save(as.data.frame(results), 'mine.csv')")
    assert_same_table(saved("mine.csv"), records(run(f"sam-run -q {RAW} --shock '{SHOCK}' --to csv").stdout), 1e-9)


def test_the_manual_runs_and_its_optimiser_meets_the_target(r):
    *tour, target = blocks("docs/r.md", "r")
    r("".join(tour))
    assert target == (EXAMPLES / "r/target.R").read_text()
    elasticity = r(target).strip()
    assert f"prints {elasticity}" in (ROOT / "docs/r.md").read_text()
    write("found.yaml", {"armington": float(elasticity)})
    (line,) = records(run(f"sam-run -q {RAW} --shock '{SHOCK}' --parameters found.yaml --variables ER --to csv").stdout)
    assert float(line["percent"]) == pytest.approx(-2.5, abs=1e-3)


@pytest.mark.parametrize("path, roles, reading", published())
def test_every_published_sam_from_a_path_and_a_frame(r, path, roles, reading):
    r(f"""sam <- sam_read("{path}"{"".join(f', {name} = "{value}"' for name, value in reading.items())})
solved <- function(x) as.data.frame(sam_run(x, accounts = "{roles}", keep_suspects = TRUE, shock = shock))
save(solved(sam), "path.csv")
save(solved(as.data.frame(sam)), "frame.csv")""")
    wanted = sam_run_on(path, roles, reading)
    for name in "path.csv", "frame.csv":
        assert_same_table(saved(name), wanted, 1e-9)


def test_each_step_gives_its_commands_cells(r):
    write("shares.csv", "account,part,weight\nhj,rural,1\nhj,urban,3\n")
    write("map.csv", "account,group\nhj,homes\nhao,homes\n")
    steps = {"sam_balance(raw, method = 'ras')": f"sam-balance {RAW} --method ras",
             "sam_clean(sam_balance(raw), model = 'soe')": f"sam-balance {RAW} | sam-clean --for soe",
             "sam_clean(raw, set = c('hj,gov' = 7))": f"sam-clean {RAW} --set hj,gov=7",
             "sam_split(ready, shares = read.csv('shares.csv'))": f"sam-split {READY} --shares shares.csv",
             "sam_aggregate(ready, map = read.csv('map.csv'))": f"sam-aggregate {READY} --map map.csv",
             "sam_build('examples/tables/recipe.yaml')": "sam-build examples/tables/recipe.yaml",
             "sam_after(sam_run(raw, shock = shock), 'shock')": f"sam-run {RAW} --shock '{SHOCK}' --sam shock"}
    r("".join(f"sam_write({call}, '{k}.csv')\n" for k, call in enumerate(steps)))
    for k, line in enumerate(steps.values()):
        assert cells(f"sam-read {k}.csv") == pytest.approx(cells(line), rel=1e-9), line


def test_each_table_is_its_commands(r):
    survey = "welfare = 'consumption', per_household = TRUE, size = 'size', line = c(9000, '60%'), group = 'account'"
    solving, years = f"sam-run {RAW} --shock '{SHOCK}'", "examples/israel/years.yaml"
    write("cet.yaml", {"cet": 3})
    tables = {
        "results, table = 'ranges'": f"{solving} --to ranges",
        "results, variables = c('QX', 'ER')": f"{solving} --variables QX,ER --to csv",
        "results": f"{solving} --to csv",
        "sam_run(raw, scenarios = list(list(name = 'shock', shocks = shock)), closure = c(foreign = 'fixed-rate'))":
            f"{solving} --closure 'foreign: fixed-rate' --to csv",
        f"sam_solve(sam_calibrate(ready, model = 'stage', parameters = list(cet = 3)), scenarios = '{years}')":
            f"sam-calibrate {READY} --model stage --parameters cet.yaml | sam-solve --scenarios {years}"
            " | sam-report --to csv",
        "sam_multipliers(ready, inject = c(cagri = 100))": f"sam-run {READY} --inject cagri=100 --to csv",
        f"sam_poverty(survey = survey, {survey})": f"sam-poverty {SURVEY_OPTIONS} --to csv",
        f"sam_poverty(results, survey = read.csv(survey), {survey})":
            f"{solving} --to xml | sam-poverty {SURVEY_OPTIONS} --to csv"}
    r("results <- sam_run(raw, shock = shock)\n" +
      "".join(f"save(as.data.frame({call}), '{k}.csv')\n" for k, call in enumerate(tables)))
    for k, line in enumerate(tables.values()):
        assert_same_table(saved(f"{k}.csv"), records(run(line).stdout), 1e-9)


def test_frames_conditions_help_and_notebooks(r):
    r((ROOT / "tests/packages/native.R").read_text())


def test_progress_shows_and_ctrl_c_stops(checked):
    write("long.R", PRELUDE + """options(samkit.progress = TRUE)
tryCatch(sam_run(raw, scenarios = "long.yaml"), interrupt = function(condition) cat("stopped: "))
sam_read(raw)""")
    assert "stopped: A SAM of 32" in interrupted(["Rscript", "long.R"], env={**os.environ, "R_LIBS": str(checked)})
