"""Prints the tables of docs/speed.md."""
import argparse
import os
import platform
import re
import subprocess
import sys
import tempfile
from functools import cache, partial
from pathlib import Path

import browser
import scaling
from generate import ROLES, generate
from measure import ROOT, Timing, in_turn, median, shell, shown, time_and_memory, time_call, time_line, time_program
from tables import Table

SAMS = ROOT.parent / "shared/sams"
SHOCK = "'TMADJ = 0'"
SOLVE = f"sam-solve --shock {SHOCK}"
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

MACHINE = Table(("Processor", "Cores", "System", "Compiler"), key_columns=())
COMPARISONS = Table(("Work", "Time", "Beside", "Its time", "Ratio"), key_columns=(0, 2))
PHASES = Table(("Accounts", "Parsing", "Calibration", "Evaluation", "Factorisation", "Verification", "Writing"))
GROWTH = Table(("Accounts", "Calibrate and solve", "Memory", "`entropy`", "Memory", "`entropy-lp`", "Memory"))


def rounds(usual: int) -> int:
    return min(usual, options.rounds or usual)


def time_lines(usual_rounds: int, *lines: str) -> list[Timing]:
    return in_turn(rounds(usual_rounds), *(partial(time_line, line, 1) for line in lines))


def compare(work: str, ours: Timing, peer: str, theirs: Timing) -> None:
    ratio = median(theirs) / median(ours)
    verdict = f"{ratio:.1f} times as fast" if ratio >= 1 else f"{1 / ratio:.1f} times as long"
    COMPARISONS.add(work, shown(ours), peer, shown(theirs), verdict)


def published(file: str) -> Path | None:
    if (SAMS / file).exists():
        return SAMS / file
    print(f"Left out: {file} is not in {SAMS}", file=sys.stderr)
    return None


@cache
def calibrating(accounts: int | str) -> str | None:
    """The line that calibrates STAGE to a generated SAM, or to Rwanda's, read from a long CSV file."""
    if accounts != "Rwanda":
        Path("roles.yaml").write_text(ROLES)
        Path(f"{accounts}.csv").write_text(generate(accounts))
        return f"sam-calibrate {accounts}.csv --accounts roles.yaml --model stage"
    if not (book := published("rwanda-2017/sam.xlsx")):
        return None
    roles = f"--accounts {ROOT}/tests/published/rwanda-2017.yaml"
    shell(f"sam-clean {book} {roles} --for stage --to long -o Rwanda.csv")
    # Petroleum is wholly exported once re-exports are netted; at a fixed world price it would shut down.
    Path("rwanda.yaml").write_text("export_demand: {cpetr: 2}")
    return f"sam-calibrate Rwanda.csv {roles} --parameters rwanda.yaml --model stage"


@cache
def calibrated(accounts: int | str) -> str | None:
    """The stream that calibrating() gives."""
    if not (line := calibrating(accounts)):
        return None
    shell(f"{line} -o {accounts}.xml")
    return f"{accounts}.xml"


@cache
def kenya() -> str | None:
    """Saves Kenya's calibrated model as kenya.xml, and gives the line of one separate run on its cleaned SAM."""
    if not (sam := published("kenya-2019/sam.csv")):
        return None
    shell(f"sam-balance {sam} --accounts {sam.parent}/accounts.yaml | sam-clean --for stage | tee ready.xml | "
          "sam-calibrate --model stage -o kenya.xml")
    return f"sam-calibrate ready.xml --model stage | {SOLVE}"


@cache
def balancing(accounts: int) -> list[tuple[Timing, str]]:
    """The time and memory of entropy and of entropy-lp, on a generated SAM with noise."""
    Path("noisy.csv").write_text(generate(accounts, noise=0.02))
    return [time_and_memory(f"sam-balance noisy.csv --method {method}", rounds(3))
            for method in ("entropy", "entropy-lp")]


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


def solvers() -> None:
    compare_solvers("Rwanda", "Rwanda 2017", usual_rounds=7, runs=5)


def large_solvers() -> None:
    compare_solvers(1000, "1,000 accounts", usual_rounds=3, runs=1)


def pipeline() -> None:
    if book := published("south-africa-2015/sam.xlsx"):
        reading = f"{book} --accounts {book.parent}/accounts.yaml"
        whole, piped, theirs = time_lines(
            11, f"sam-run {reading} --shock {SHOCK} --to csv",
            f"sam-read {reading} | sam-balance | sam-clean --for stage | sam-check --model stage --pass | "
            f"sam-sets --model stage | sam-calibrate --model stage | {SOLVE} | sam-report --to csv",
            f"{sys.executable} -c 'import pandas; pandas.read_excel(\"{book}\", \"Micro SAM 2015\")'")
        compare("South Africa 2015, workbook to results by `sam-run`", whole, "pandas reading that sheet", theirs)
        compare("The same, as a pipeline", piped, "pandas reading that sheet", theirs)


def ras() -> None:
    for name, sigma, blocks, runs in ("ten blocks", 2, 10, 1), ("no blocks", 1, 1, 5):
        prior, noisy = scaling.problem(sigma, blocks)
        Path("prior.csv").write_text(scaling.square_csv(prior))
        Path("noisy.csv").write_text(scaling.square_csv(noisy))
        peers = [prepare(prior, noisy.sum(1), noisy.sum(0)) for prepare in (scaling.scipy_loop, scaling.sinkhorn)]
        for scale in peers:
            scaling.check(prior, noisy.sum(1), noisy.sum(0), scale())
        ours, loop, sinkhorn = in_turn(rounds(5), partial(time_program, f"time-scaling prior.csv noisy.csv {runs}"),
                                       *(partial(time_call, scale, runs) for scale in peers))
        compare(f"RAS, {name}", ours, "scipy.sparse loop", loop)
        compare(f"RAS, {name}", ours, "POT's Sinkhorn", sinkhorn)


def draws() -> None:
    if separate := kenya():
        Path("draws.yaml").write_text(DRAWS)
        study = "sam-solve kenya.xml --scenarios draws.yaml"
        one, two, single = time_lines(9, study, f"{study} --jobs 2", separate)
        compare("1,000 draws, Kenya 2019", one, "1,000 separate runs", [1000 * time for time in single])
        compare("The same, `--jobs 2`", two, "One thread", one)


def years() -> None:
    if separate := kenya():
        Path("years.yaml").write_text(YEARS)
        ours, single = time_lines(15, "sam-solve kenya.xml --scenarios years.yaml", separate)
        compare("A 30-year baseline and one scenario, Kenya 2019", ours, "60 separate runs",
                [60 * time for time in single])


def linear() -> None:
    if sam := published("south-africa-2019/sam.csv"):
        newton, programs = time_lines(7, *(f"sam-balance {sam} --method {name}" for name in ("entropy", "entropy-lp")))
        compare("`entropy-lp`, South Africa 2019", programs, "`entropy`", newton)
    (newton, _), (programs, _) = balancing(2500)
    compare("`entropy-lp`, 2,500 accounts", programs, "`entropy`", newton)


def closure() -> None:
    Path("bad.yaml").write_text(BAD_CLOSURE)
    stream = calibrated(2500)
    naming, solving = time_lines(3, f"! sam-solve {stream} --scenarios bad.yaml 2>log", f"{SOLVE} {stream}")
    if "singular" not in Path("log").read_text():
        raise RuntimeError(f"the bad closure was not named:\n{Path('log').read_text()}")
    compare("Naming a bad closure, 2,500 accounts", naming, "Solving there", solving)


def page() -> None:
    try:
        in_browser, native = browser.timings(rounds(3))
    except FileNotFoundError as reason:
        print(f"Left out: the browser page; {reason}", file=sys.stderr)
        return
    compare("The browser page's computing, South Africa 2015", in_browser, "The same commands, native", native)


def size() -> None:
    if line := calibrating("Rwanda"):
        small, large = time_lines(3, f"{line} | {SOLVE}", f"{calibrating(2500)} | {SOLVE}")
        compare("Calibrate and solve, 2,500 accounts", large, "The same, Rwanda 2017", small)


def phases() -> None:
    for accounts in "Rwanda", 1000, 2500:
        if stream := calibrated(accounts):
            runs = [time_program(f"time-phases {stream} {SHOCK}") for _ in range(rounds(3))]
            times = [median(phase) for phase in zip(*runs)]
            PHASES.add(accounts, *(f"{time / sum(times):.0%}" for time in times))


def growth() -> None:
    for accounts in 100, 250, 1000, 2500:
        figures = [time_and_memory(f"{calibrating(accounts)} | {SOLVE}", rounds(3)), *balancing(accounts)]
        GROWTH.add(accounts, *(cell for timing, memory in figures for cell in (shown(timing), memory)))


def describe_machine() -> None:
    details = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", details.read_text()) if details.exists() else None
    system = platform.freedesktop_os_release()["PRETTY_NAME"] if sys.platform == "linux" else platform.platform()
    compiler = shell(f"{os.environ.get('CC', 'cc')} --version").splitlines()[0]
    MACHINE.add(model[1] if model else platform.machine(), os.cpu_count(), system, compiler)


PARTS = {part.__name__.replace("_", "-"): part for part in (
    solvers, large_solvers, pipeline, ras, draws, years, linear, closure, page, size, phases, growth)}

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)}; all by default")
parser.add_argument("--write", action="store_true", help="put the tables in docs/speed.md")
parser.add_argument("--rounds", type=int, help="repeat nothing more often than this")
options = parser.parse_args()
if unknown := set(options.parts) - set(PARTS):
    parser.error(f"there is no part {unknown.pop()}; choose from {', '.join(PARTS)}")
describe_machine()
with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    for name, part in PARTS.items():
        if name in (options.parts or PARTS):
            part()
if options.write:
    for table in MACHINE, COMPARISONS, PHASES, GROWTH:
        table.write(ROOT / "docs/speed.md", keep_others=bool(options.parts))
