"""Times whole commands, beside a peer where there is one, and prints the tables of docs/speed.md."""
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from generate import ROLES, generate

ROOT = Path(__file__).resolve().parent.parent
SAMS = ROOT.parent / "shared/sams"
STUDY = """scenarios: [{name: s, shocks: ["TMADJ = 0"],
  sensitivity: {draws: 1000, vary: [{change: "armington *= x", uniform: [0.5, 1.5], each: true}]}}]"""


def measure(line, runs=5):
    """The median time in seconds, half the range, and the largest process's memory in MB."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        subprocess.run(["time", "-f", "%M", "-o", "memory", "bash", "-o", "pipefail", "-c", line], check=True,
                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        times.append(time.perf_counter() - start)
    return statistics.median(times), (max(times) - min(times)) / 2, int(Path("memory").read_text()) / 1024


def shown(result, scale=1):
    return f"{scale * result[0]:.3g} ± {scale * result[1]:.1g} s"


def ready(sam):
    return f"sam-balance {sam} --accounts {sam.parent}/accounts.yaml | sam-clean --for stage"


def against_peers():
    print("| Work | samkit | Beside | Its time | Ratio |\n|---|---|---|---|---|")
    book, solve = SAMS / "south-africa-2015/sam.xlsx", "sam-calibrate --model stage | sam-solve --shock 'TMADJ = 0'"
    ours = measure(f"{ready(book)} | sam-check --model stage --pass | sam-sets --model stage | {solve} | "
                   "sam-report --to csv")
    peer = measure(f"{sys.executable} -c 'import pandas; pandas.read_excel(\"{book}\", \"Micro SAM 2015\")'")
    print(f"| South Africa 2015, workbook to results | {shown(ours)} | pandas reading that sheet | {shown(peer)} | "
          f"{peer[0] / ours[0]:.1f} |")
    Path("study.yaml").write_text(STUDY)
    measure(f"{ready(SAMS / 'kenya-2019/sam.csv')} | tee ready.xml | sam-calibrate --model stage -o base.xml", 1)
    single = measure(f"cat ready.xml | {solve}")
    for jobs in 1, 2:
        ours = measure(f"sam-solve base.xml --scenarios study.yaml --jobs {jobs}", 3)
        print(f"| 1,000 draws on Kenya 2019, `--jobs {jobs}` | {shown(ours)} | 1,000 times one separate run | "
              f"{shown(single, 1000)} | {1000 * single[0] / ours[0]:.1f} |")


def growth():
    print("\n| Accounts | Calibrate and solve STAGE without tariffs | Memory |\n|---|---|---|")
    Path("roles.yaml").write_text(ROLES)
    for accounts in 100, 250, 1000, 2500:
        Path("sam.csv").write_text(generate(accounts))
        ours = measure("sam-calibrate sam.csv --accounts roles.yaml --model stage | sam-solve --shock 'TMADJ = 0'", 3)
        print(f"| {accounts:,} | {shown(ours)} | {ours[2]:.0f} MB |", flush=True)


os.environ["PATH"] = f"{ROOT}/bin:{os.environ['PATH']}"
with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    if SAMS.is_dir():
        against_peers()
    growth()
