"""A solve in an optimiser's loop, from Python and from R, beside a draw inside sam-solve.

Both vary the Armington elasticities over the same amounts, and are timed by CPU time. A draw's time is the difference
between a sweep of many draws and one of two, so it leaves out starting and reading."""
import importlib
import importlib.util
import resource
import shutil
import sys
import time
from pathlib import Path
from typing import Callable

from comparing import compare, kenya, part, rounds
from measure import ROOT, Timing, in_turn, shell

SOLVES, FEWEST = 1000, 2
LEAST, MOST = 0.5, 1.5
CHANGE, SHOCK = "armington *= x", "PWM *= 1.1"


def processor_time(line: str) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    shell(line)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def time_draws(stream: str) -> Timing:
    def sweep(points: int) -> float:
        Path("sweep.yaml").write_text(f"scenarios: [{{name: s, shocks: ['{SHOCK}'], "
                                      f"sweep: {{change: {CHANGE}, from: {LEAST}, to: {MOST}, points: {points}}}}}]")
        return processor_time(f"sam-solve {stream} --scenarios sweep.yaml >/dev/null")
    return [(sweep(SOLVES) - sweep(FEWEST)) * SOLVES / (SOLVES - FEWEST)]


def time_python(stream: str) -> Timing:
    respond = importlib.import_module("samkit").vary(stream, CHANGE, "GDPREAL", shock=SHOCK)
    start = time.process_time()
    for k in range(SOLVES):
        respond(LEAST + (MOST - LEAST) * k / (SOLVES - 1))
    return [time.process_time() - start]


def time_r(stream: str) -> Timing:
    Path("loop.R").write_text(f"""
respond <- samkit::sam_vary("{stream}", change = "{CHANGE}", result = "GDPREAL", shock = "{SHOCK}")
cat(sum(system.time(for (x in seq({LEAST}, {MOST}, length.out = {SOLVES})) respond(x))[1:2]))""")
    return [float(shell("Rscript loop.R"))]


def installed() -> dict[str, Callable[[str], Timing]]:
    has_r = shutil.which("Rscript") and shell("""Rscript -e 'cat(system.file(package = "samkit"))'""")
    found = {"Python": time_python if importlib.util.find_spec("samkit") else None, "R": time_r if has_r else None}
    for language in (language for language, timer in found.items() if not timer):
        print(f"Left out: samkit's package for {language} is not installed", file=sys.stderr)
    return {language: timer for language, timer in found.items() if timer}


@part
def loops() -> None:
    israel = ROOT / "examples/israel"
    shell(f"sam-calibrate {israel}/ready.csv --accounts {israel}/accounts.yaml --model stage -o israel.xml")
    streams = {"Israel": "israel.xml"} | ({"Kenya 2019": "kenya.xml"} if kenya() else {})
    for language, timer in installed().items():
        for name, stream in streams.items():
            ours, draws = in_turn(rounds(5), lambda: timer(stream), lambda: time_draws(stream))
            compare(f"1,000 solves in a loop of {language}, {name}", ours, "1,000 draws", draws)
