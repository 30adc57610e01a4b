"""Multipliers and hypothetical extraction, beside the same work in numpy."""
import sys
from pathlib import Path

from comparing import compare, part, time_lines
from generate import ROLES, generate

SECTORS_TIMED = 5  # at 2,500 accounts, where inverting once for each would take many minutes
READING = """import csv, sys, time
import numpy as np
lines = list(csv.reader(open("sam.csv")))[1:]
number = {name: i for i, name in enumerate(dict.fromkeys(line[0] for line in lines))}
flows = np.zeros((len(number), len(number)))
for row, column, value in lines:
    flows[number[row], number[column]] = float(value)
totals, first = flows.sum(0), np.array([name[0] for name in number])
shares = flows / totals
"""
MULTIPLIERS = READING + """inside = np.flatnonzero(np.isin(first, list("acfh")))
inverse = np.linalg.inv(np.eye(len(inside)) - shares[np.ix_(inside, inside)])
print([inverse[first[inside] == kind].sum(0) for kind in "ahf"], inverse.sum(0), inverse.sum(1))
"""
EXTRACTION = READING + """makers, goods = np.flatnonzero(first == "a"), np.flatnonzero(first == "c")
inputs, unit = shares[np.ix_(makers, goods)] @ shares[np.ix_(goods, makers)], np.eye(len(makers))
output = totals[makers]
sales = inputs * output / output[:, None]
for j in range(min(int(sys.argv[1]), len(makers))):
    others = 1 - unit[j]
    print((np.linalg.inv(unit - inputs * others) @ (output - inputs @ output)).sum(),
          ((output - output @ sales) @ np.linalg.inv(unit - sales * others[:, None])).sum())
"""


@part
def multipliers() -> None:
    Path("roles.yaml").write_text(ROLES)
    Path("multipliers.py").write_text(MULTIPLIERS)
    Path("extraction.py").write_text(EXTRACTION)
    ours, extracting = "sam-multipliers sam.csv --accounts roles.yaml --to csv", f"{sys.executable} extraction.py"
    for accounts in 250, 2500:
        Path("sam.csv").write_text(generate(accounts))
        sectors = (accounts - 20) // 2
        timed = sectors if accounts == 250 else SECTORS_TIMED
        summary, by_numpy = time_lines(5, ours, f"{sys.executable} multipliers.py")
        linkages, reading, some = time_lines(3, f"{ours} --linkages", f"{extracting} 0", f"{extracting} {timed}")
        compare(f"Multipliers, {accounts:,} accounts", summary, "numpy, one inverse", by_numpy)
        every = [start + (end - start) * sectors / timed for start, end in zip(reading, some)]
        compare(f"Extraction, {accounts:,} accounts", linkages, "numpy, inverting for each sector", every)
