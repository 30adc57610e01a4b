"""Timing commands and functions. A timing is a list of seconds, one for each run."""
import os
import statistics
import subprocess
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PROGRAMS = Path(os.environ.get("SAMKIT_BUILD", ROOT / "build")) / "bench"
os.environ["PATH"] = f"{os.environ.get('SAMKIT_BIN', ROOT / 'bin')}:{os.environ['PATH']}"

Timing = list[float]
median = statistics.median


def shell(line: str, timeout: float | None = None) -> str:
    done = subprocess.run(["bash", "-o", "pipefail", "-c", line], capture_output=True, text=True, timeout=timeout)
    if done.returncode:
        raise RuntimeError(f"{line}\n{done.stderr}")
    return done.stdout


def time_call(call, runs: int) -> Timing:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
    return times


def time_line(line: str, runs: int) -> Timing:
    return time_call(lambda: shell(f"{line} >/dev/null"), runs)


def time_program(arguments: str, timeout: float | None = None) -> Timing:
    """One of the C programs here, which time themselves."""
    return [float(word) for word in shell(f"exec {PROGRAMS}/{arguments}", timeout).split()]


def in_turn(rounds: int, *sides) -> list[Timing]:
    """Pools each side's timings over rounds in which they take turns, so that a slow spell falls on them all."""
    return [sum(timings, []) for timings in zip(*([side() for side in sides] for _ in range(rounds)))]


def time_and_memory(line: str, runs: int) -> tuple[Timing, str]:
    """The memory is that of the largest process. A run of over ten seconds is not repeated."""
    Path("line.sh").write_text(line)
    timed = "command time -f %M -o memory bash -o pipefail line.sh"
    timing = time_line(timed, 1)
    if timing[0] < 10:
        timing += time_line(timed, runs - 1)
    return timing, f"{int(Path('memory').read_text()) / 1024:.0f} MB"


def shown(timing: Timing) -> str:
    """The median, and half the range."""
    unit, scale = ("s", 1) if median(timing) >= 1 else ("ms", 1000)
    places = max(0, 3 - len(str(int(scale * median(timing)))))
    spread = f" ± {scale * (max(timing) - min(timing)) / 2:.{places}f}" if len(timing) > 1 else ""
    return f"{scale * median(timing):.{places}f}{spread} {unit}"
