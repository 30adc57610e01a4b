"""run.py [PART]...: prints the tables of docs/speed.md, or these parts of them."""
import os
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import scaling
from generate import ROLES, generate
from measure import ROOT, Timing, in_turn, median, shell, shown, time_and_memory, time_call, time_line, time_program

SAMS = ROOT.parent / "shared/sams"
SHOCK = "'TMADJ = 0'"
SOLVE = f"sam-solve --shock {SHOCK}"
STUDY = """scenarios: [{name: s, shocks: ["TMADJ = 0"],
  sensitivity: {draws: 1000, vary: [{change: "armington *= x", uniform: [0.5, 1.5], each: true}]}}]"""
SETUPS = {"KINSOL": 8, "Ipopt": 4}


def row(work: str, ours: Timing, peer: str, theirs: Timing, target: float | str) -> None:
    print(f"| {work} | {shown(ours)} | {peer} | {shown(theirs)} | {median(theirs) / median(ours):.1f} | {target} |",
          flush=True)


def published(file: str) -> bool:
    if not (SAMS / file).exists():
        print(f"Left out: {file} is not in {SAMS}", file=sys.stderr)
    return (SAMS / file).exists()


def calibrating(accounts: int | str) -> str | None:
    """The line that calibrates STAGE to a generated SAM, or to Rwanda's, read from a long CSV file."""
    roles = "--accounts roles.yaml"
    if accounts == "Rwanda":
        if not published("rwanda-2017/sam.xlsx"):
            return None
        shell(f"sam-clean {SAMS}/rwanda-2017/sam.xlsx --accounts {ROOT}/tests/published/rwanda-2017.yaml --for stage "
              "--to long -o Rwanda.csv")
        # Petroleum is wholly exported once re-exports are netted; at a fixed world price it would shut down.
        Path("rwanda.yaml").write_text("export_demand: {cpetr: 2}")
        roles = f"--accounts {ROOT}/tests/published/rwanda-2017.yaml --parameters rwanda.yaml"
    else:
        Path("roles.yaml").write_text(ROLES)
        Path(f"{accounts}.csv").write_text(generate(accounts))
    return f"sam-calibrate {accounts}.csv {roles} --model stage"


def best_setup(solver: str) -> int:
    """The fastest set-up that finds the solution. The first sets a limit on the time that the others get."""
    times = {}
    for setup in range(SETUPS[solver]):
        try:
            limit = 2 + 2 * min(times.values()) if times else None
            times[setup] = time_program(f"time-solvers base.xml {SHOCK} {solver.lower()} {setup} 1", limit)[0]
        except (RuntimeError, subprocess.TimeoutExpired):
            continue
    return min(times, key=times.get)


def solvers() -> None:
    for accounts, name, runs in ("Rwanda", "Rwanda 2017", 5), (1000, "1,000 accounts", 1):
        if line := calibrating(accounts):
            shell(f"{line} -o base.xml")
            choices = ["samkit 0", *(f"{solver.lower()} {best_setup(solver)}" for solver in SETUPS)]
            ours, kinsol, ipopt = in_turn(7, *(partial(time_program, f"time-solvers base.xml {SHOCK} {choice} {runs}")
                                               for choice in choices))
            row(f"Solve, {name}", ours, "Ipopt", ipopt, 20)
            row(f"Solve, {name}", ours, "KINSOL", kinsol, 5)


def time_lines(rounds: int, *lines: str) -> list[Timing]:
    return in_turn(rounds, *(partial(time_line, line, 1) for line in lines))


def pipeline() -> None:
    if published(file := "south-africa-2015/sam.xlsx"):
        book = SAMS / file
        ours, theirs = time_lines(
            15, f"sam-read {book} --accounts {book.parent}/accounts.yaml | sam-balance | sam-clean --for stage | "
            f"sam-check --model stage --pass | sam-sets --model stage | sam-calibrate --model stage | {SOLVE} | "
            "sam-report --to csv",
            f"{sys.executable} -c 'import pandas; pandas.read_excel(\"{book}\", \"Micro SAM 2015\")'")
        row("South Africa 2015, workbook to results", ours, "pandas reading that sheet", theirs, 3)


def ras() -> None:
    for name, sigma, blocks, target, runs in ("ten blocks", 2, 10, 10, 1), ("no blocks", 1, 1, 1.5, 5):
        prior, noisy = scaling.problem(sigma, blocks)
        Path("prior.csv").write_text(scaling.square_csv(prior))
        Path("noisy.csv").write_text(scaling.square_csv(noisy))
        peers = [prepare(prior, noisy.sum(1), noisy.sum(0)) for prepare in (scaling.scipy_loop, scaling.sinkhorn)]
        for scale in peers:
            scaling.check(prior, noisy.sum(1), noisy.sum(0), scale())
        ours, loop, sinkhorn = in_turn(7, partial(time_program, f"time-scaling prior.csv noisy.csv {runs}"),
                                       *(partial(time_call, scale, runs) for scale in peers))
        row(f"RAS, {name}", ours, "scipy.sparse loop", loop, target)
        row(f"RAS, {name}", ours, "POT's Sinkhorn", sinkhorn, target)


def draws() -> None:
    if published(file := "kenya-2019/sam.csv"):
        Path("study.yaml").write_text(STUDY)
        shell(f"sam-balance {SAMS / file} --accounts {(SAMS / file).parent}/accounts.yaml | sam-clean --for stage | "
              "tee ready.xml | sam-calibrate --model stage -o base.xml")
        study = "sam-solve base.xml --scenarios study.yaml"
        one, two, single = time_lines(7, study, f"{study} --jobs 2", f"sam-calibrate ready.xml --model stage | {SOLVE}")
        row("1,000 draws, Kenya 2019", one, "1,000 times one separate run", [1000 * t for t in single], 5)
        row("The same, `--jobs 2`", two, "One thread", one, 1.7)


def size() -> None:
    if line := calibrating("Rwanda"):
        small, large = time_lines(7, f"{line} | {SOLVE}", f"{calibrating(2500)} | {SOLVE}")
        row("Calibrate and solve, Rwanda 2017", small, "The same, 2,500 accounts", large, "under 200")


def growth() -> None:
    print("\n| Accounts | Calibrate and solve | Memory | `entropy` | Memory | `entropy-lp` | Memory |\n|" + "---|" * 7)
    for accounts in 100, 250, 1000, 2500:
        Path("noisy.csv").write_text(generate(accounts, noise=0.02))
        lines = [f"{calibrating(accounts)} | {SOLVE}",
                 *(f"sam-balance noisy.csv --method {method}" for method in ("entropy", "entropy-lp"))]
        print(f"| {accounts} | {' | '.join(time_and_memory(line, 5) for line in lines)} |", flush=True)


def phases() -> None:
    print("\n| Accounts | Parsing | Calibration | Evaluation | Factorisation | Verification | Writing |")
    print("|" + "---|" * 7)
    for accounts in "Rwanda", 1000, 2500:
        if line := calibrating(accounts):
            shell(f"{line} -o base.xml")
            times = [median(phase) for phase in zip(*(time_program(f"time-phases base.xml {SHOCK}") for _ in range(5)))]
            print(f"| {accounts} | {' | '.join(f'{t / sum(times):.0%}' for t in times)} |", flush=True)


PARTS = {part.__name__: part for part in (solvers, pipeline, ras, draws, size, phases, growth)}
if unknown := set(sys.argv[1:]) - set(PARTS):
    sys.exit(f"There is no part {unknown.pop()}; choose from {', '.join(PARTS)}")
with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    print("| Work | samkit | Beside | Its time | Ratio | Aim |\n|" + "---|" * 6)
    for part in sys.argv[1:] or PARTS:
        PARTS[part]()
