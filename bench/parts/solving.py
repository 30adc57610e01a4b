"""Solving, beside other solvers and beside separate runs."""
import subprocess
from functools import partial
from pathlib import Path

from comparing import SHOCK, SOLVE, calibrated, calibrating, compare, kenya, part, rounds, table, time_lines
from measure import in_turn, median, time_program

SETUPS = {"KINSOL": 8, "Ipopt": 4}
DRAWS = """scenarios: [{name: s, shocks: ["TMADJ = 0"],
  sensitivity: {draws: 1000, vary: [{change: "armington *= x", uniform: [0.5, 1.5], each: true}]}}]"""
YEARS = """years: {from: 2019, to: 2048}
baseline:
  targets: {GDPREAL: ADVAADJ}
  shocks: ["GDPREAL *= 1.04 each year", "FS[labour] *= 1.025 each year", "QGDADJ *= 1.04 each year",
           "CAPWOR *= 1.03 each year"]
scenarios: [{name: s, shocks: ["TMADJ = 0 over 2022 to 2026"]}]"""
# The counts of equations and variables agree, and so do their patterns, but nothing sets the level of prices.
BAD_CLOSURE = """scenarios: [{name: s, shocks: ["TMADJ = 0"], closure: {fix: [WALRAS], free: [CPI]}}]"""
PHASES = table("Accounts", "Parsing", "Calibration", "Evaluation", "Factorisation", "Verification", "Writing")


def best_setup(stream: str, solver: str) -> int:
    """The fastest set-up that finds the solution. The first sets a limit on the time that the others get."""
    times = {}
    for setup in range(SETUPS[solver]):
        try:
            limit = 1 + 1.5 * min(times.values()) if times else None
            times[setup] = time_program(f"time-solvers {stream} {SHOCK} {solver.lower()} {setup} 1", limit)[0]
        except (RuntimeError, subprocess.TimeoutExpired):
            continue
    return min(times, key=times.get)


def compare_solvers(accounts: int | str, name: str, usual_rounds: int, runs: int) -> None:
    if stream := calibrated(accounts):
        choices = ["samkit 0", *(f"{solver.lower()} {best_setup(stream, solver)}" for solver in SETUPS)]
        sides = [partial(time_program, f"time-solvers {stream} {SHOCK} {choice} {runs}") for choice in choices]
        ours, *peers = in_turn(rounds(usual_rounds), *sides)
        for solver, theirs in zip(SETUPS, peers):
            compare(f"Solve, {name}", ours, solver, theirs)


@part
def solvers() -> None:
    compare_solvers("Rwanda", "Rwanda 2017", usual_rounds=7, runs=5)


@part
def large_solvers() -> None:
    compare_solvers(1000, "1,000 accounts", usual_rounds=3, runs=1)


@part
def draws() -> None:
    if separate := kenya():
        Path("draws.yaml").write_text(DRAWS)
        study = "sam-solve kenya.xml --scenarios draws.yaml"
        one, two, single = time_lines(9, study, f"{study} --jobs 2", separate)
        compare("1,000 draws, Kenya 2019", one, "1,000 separate runs", [1000 * time for time in single])
        compare("The same, `--jobs 2`", two, "One thread", one)


@part
def years() -> None:
    if separate := kenya():
        Path("years.yaml").write_text(YEARS)
        ours, single = time_lines(15, "sam-solve kenya.xml --scenarios years.yaml", separate)
        compare("A 30-year baseline and one scenario, Kenya 2019", ours, "60 separate runs",
                [60 * time for time in single])


@part
def closure() -> None:
    Path("bad.yaml").write_text(BAD_CLOSURE)
    stream = calibrated(2500)
    naming, solving = time_lines(3, f"! sam-solve {stream} --scenarios bad.yaml 2>log", f"{SOLVE} {stream}")
    if "singular" not in Path("log").read_text():
        raise RuntimeError(f"the bad closure was not named:\n{Path('log').read_text()}")
    compare("Naming a bad closure, 2,500 accounts", naming, "Solving there", solving)


@part
def size() -> None:
    if line := calibrating("Rwanda"):
        small, large = time_lines(3, f"{line} | {SOLVE}", f"{calibrating(2500)} | {SOLVE}")
        compare("Calibrate and solve, 2,500 accounts", large, "The same, Rwanda 2017", small)


@part
def phases() -> None:
    for accounts in "Rwanda", 1000, 2500:
        if stream := calibrated(accounts):
            runs = [time_program(f"time-phases {stream} {SHOCK}") for _ in range(rounds(3))]
            times = [median(phase) for phase in zip(*runs)]
            PHASES.add(accounts, *(f"{time / sum(times):.0%}" for time in times))
