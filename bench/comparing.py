"""What the parts of the benchmark share. A part is a function marked with @part, in any file of bench/parts/."""
import sys
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path
from typing import Callable

from generate import ROLES, generate
from measure import ROOT, Timing, in_turn, median, shell, shown, time_line
from tables import Table

SAMS = ROOT.parent / "shared/sams"
SHOCK = "'TMADJ = 0'"
SOLVE = f"sam-solve --shock {SHOCK}"
COMPARISONS = Table(("Work", "Time", "Beside", "Its time", "Ratio"), key_columns=(0, 2))


@dataclass
class Benchmark:
    parts: dict[str, Callable[[], None]] = field(default_factory=dict)
    tables: list[Table] = field(default_factory=lambda: [COMPARISONS])
    most_rounds: int | None = None


BENCHMARK = Benchmark()


def part(measure: Callable[[], None]) -> Callable[[], None]:
    """Lists a part under its function's name. It runs in a scratch folder, with the commands on the PATH."""
    BENCHMARK.parts[measure.__name__.replace("_", "-")] = measure
    return measure


def table(*headings: str) -> Table:
    """A further table, whose headings must stand in docs/speed.md."""
    BENCHMARK.tables.append(Table(headings))
    return BENCHMARK.tables[-1]


def rounds(usual: int) -> int:
    return min(usual, BENCHMARK.most_rounds or usual)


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
