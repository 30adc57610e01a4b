"""Balancing, beside other programs and from one method to another, and how its time grows."""
from functools import cache, partial
from pathlib import Path

import scaling
from comparing import SOLVE, calibrating, compare, part, published, rounds, table, time_lines
from generate import generate
from measure import Timing, in_turn, shown, time_and_memory, time_call, time_program

CONFLICTS = {"totals": "totals: {a7: 360, c7: 300}",
             "sums": 'sums: [{cells: [["f*", "a*"]], value: 230000}, {cells: [["h*", "f*"]], max: 220000}]'}
GROWTH = table("Accounts", "Calibrate and solve", "Memory", "`entropy`", "Memory", "`entropy-lp`", "Memory")


@cache
def balancing(accounts: int) -> list[tuple[Timing, str]]:
    """The time and memory of entropy and of entropy-lp, on a generated SAM with noise."""
    Path("noisy.csv").write_text(generate(accounts, noise=0.02))
    return [time_and_memory(f"sam-balance noisy.csv --method {method}", rounds(3))
            for method in ("entropy", "entropy-lp")]


@part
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


@part
def linear() -> None:
    if sam := published("south-africa-2019/sam.csv"):
        newton, programs = time_lines(7, *(f"sam-balance {sam} --method {name}" for name in ("entropy", "entropy-lp")))
        compare("`entropy-lp`, South Africa 2019", programs, "`entropy`", newton)
    (newton, _), (programs, _) = balancing(2500)
    compare("`entropy-lp`, 2,500 accounts", programs, "`entropy`", newton)


@part
def ras_with_no_targets() -> None:
    Path("noisy.csv").write_text(generate(2500, noise=0.02))
    scaled, newton = time_lines(5, "sam-balance noisy.csv --method ras", "sam-balance noisy.csv")
    compare("`ras` with no targets, 2,500 accounts", scaled, "`entropy`", newton)


@part
def conflicts() -> None:
    Path("noisy.csv").write_text(generate(2500, noise=0.02))
    for name, constraints in CONFLICTS.items():
        Path("conflict.yaml").write_text(constraints)
        naming, newton = time_lines(5, "! sam-balance noisy.csv --constraints conflict.yaml 2>log",
                                    "sam-balance noisy.csv")
        if "cannot all hold" not in Path("log").read_text():
            raise RuntimeError(f"the conflict was not named:\n{Path('log').read_text()}")
        compare(f"Naming a conflict of {name}, 2,500 accounts", naming, "`entropy`", newton)


@part
def growth() -> None:
    for accounts in 100, 250, 1000, 2500:
        figures = [time_and_memory(f"{calibrating(accounts)} | {SOLVE}", rounds(3)), *balancing(accounts)]
        GROWTH.add(accounts, *(cell for timing, memory in figures for cell in (shown(timing), memory)))
