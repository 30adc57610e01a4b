"""diagnosis.py [TRIALS [SAM ...]]: how often sam-check blames a correct cell, and how often it finds a wrong one.

Each SAM named is balanced first. With none named, it uses the Israel example and random matrices.
"""
import csv
import io
import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parent.parent
BIN = Path(os.environ.get("SAMKIT_BIN", ROOT / "bin"))
KINDS = ["sign", "transposed", "next row", "decimal point", "doubled", "missing", "any value"]


def balanced(path):
    command = [BIN / "sam-balance", "-q", "--drop-stranded", path, "--to", "csv"]
    lines = list(csv.reader(io.StringIO(subprocess.run(command, capture_output=True, text=True, check=True).stdout)))
    return np.array([[float(cell or 0) for cell in line[1:]] for line in lines[1:]])


def random_sam(draw):
    """Money sent round random cycles of 6 to 40 accounts, in amounts that span several powers of ten."""
    size = draw.integers(6, 41)
    sam = np.zeros((size, size))
    for _ in range(3 * size):
        cycle = draw.choice(size, draw.integers(2, 6), replace=False)
        sam[cycle, np.roll(cycle, 1)] += draw.lognormal(2, 2)
    return sam


def to_digits(sam, digits):
    unit = 10 ** (np.floor(np.log10(np.abs(sam) + (sam == 0))) - digits + 1)
    return np.round(sam / unit) * unit


def to_decimals(sam, digits):
    """To the decimal place that leaves the median cell with so many digits."""
    return np.round(sam, digits - 1 - int(np.floor(np.log10(np.median(np.abs(sam[sam != 0]))))))


def disagreeing(sam, draw, deviation, share=1):
    """With an error in each cell of a share of the columns."""
    columns = draw.permutation(len(sam)) < max(2, share * len(sam))
    return sam * draw.lognormal(0, deviation, sam.shape) ** columns


# How a SAM with no mistake comes to have gaps.
FORMS = {
    "3 to 6 significant digits": lambda sam, draw: to_digits(sam, draw.integers(3, 7)),
    "a decimal place": lambda sam, draw: to_decimals(sam, draw.integers(1, 5)),
    "every cell out by 1%": lambda sam, draw: to_decimals(disagreeing(sam, draw, 0.01), draw.integers(2, 6)),
    "a fifth of columns out by 5%": lambda sam, draw: to_decimals(disagreeing(sam, draw, 0.05, 0.2), 4),
}


def published(sam, draw, form):
    return FORMS[form](sam * 10 ** draw.uniform(0, 1), draw)


def mistakes_named(sam):
    """For each likely mistake, the cells that it suspects, the likeliest first."""
    lines = [",".join(["", *(f"k{j}" for j in range(len(sam)))])]
    lines += [",".join([f"k{i}", *(f"{v:.12g}" if v else "" for v in row.tolist())]) for i, row in enumerate(sam)]
    done = subprocess.run([BIN / "sam-check", "-q", "--to", "json"], input="\n".join(lines), capture_output=True,
                          text=True)
    return [[(int(cell["row"][1:]), int(cell["column"][1:])) for cell in finding["cells"]]
            for finding in json.loads(done.stdout)["findings"] if finding["corrections"]]


def plant(sam, draw, kind):
    """Spoils one cell that is at least 20 times the largest gap, and returns where the wrong value now is."""
    large = np.abs(sam) >= 20 * np.abs(sam.sum(0) - sam.sum(1)).max()
    free = {"transposed": sam.T == 0, "next row": np.vstack([sam[1:] == 0, np.zeros(len(sam), bool)])}.get(kind, True)
    places = np.argwhere(large & free & (sam != 0) & ~np.eye(len(sam), dtype=bool))
    if not len(places):
        return None
    row, column = map(int, draw.choice(places))
    if kind in ("transposed", "next row"):
        place = (column, row) if kind == "transposed" else (row + 1, column)
        sam[place], sam[row, column] = sam[row, column], 0
        return place
    factors = {"sign": -1, "decimal point": 10, "doubled": 2, "missing": 0, "any value": draw.uniform(2.2, 5)}
    sam[row, column] *= factors[kind]
    return row, column


def false_alarms(source, form, trials):
    draw = np.random.default_rng(1)
    return sum(bool(mistakes_named(published(source(draw), draw, form))) for _ in range(trials))


def detections(source, kind, trials):
    """Of SAMs rounded either way, in how many the wrong cell is named first, second, not at all, or another is."""
    draw, counts = np.random.default_rng(2), {"first": 0, "second": 0, "none": 0, "other": 0}
    while sum(counts.values()) < trials:
        sam = published(source(draw), draw, draw.choice(list(FORMS)[:2]))
        if place := plant(sam, draw, kind):
            named = mistakes_named(sam)
            if len(named) == 1 and place in named[0]:
                counts["first" if named[0][0] == place else "second"] += 1
            else:
                counts["other" if named else "none"] += 1
    return counts


def print_table(corner, columns, rows):
    for line in [corner, *columns], ["---"] * (1 + len(columns)), *rows:
        print("| " + " | ".join(line) + " |", flush=True)
    print()


def main(trials=200, *paths):
    trials, sams = int(trials), [balanced(path) for path in paths or [ROOT / "examples/israel/ready.csv"]]
    sources = {"These SAMs" if paths else "Israel": lambda draw: sams[draw.integers(len(sams))]}
    if not paths:
        sources["Random"] = random_sam
    print_table(f"False alarms in {trials}", sources,
                [[form, *(str(false_alarms(source, form, trials)) for source in sources.values())] for form in FORMS])
    each = trials // 4
    print_table(f"Of {each}: first / second / none / other", sources,
                [[kind, *(" / ".join(map(str, detections(source, kind, each).values())) for source in sources.values())]
                 for kind in KINDS])


if __name__ == "__main__":
    main(*sys.argv[1:])
