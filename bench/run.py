"""Prints the tables of docs/speed.md, by running the parts that the files of bench/parts/ define."""
import argparse
import importlib
import os
import platform
import re
import sys
import tempfile
from pathlib import Path

from comparing import BENCHMARK
from measure import ROOT, shell
from tables import Table

MACHINE = Table(("Processor", "Cores", "System", "Compiler"), key_columns=())


def describe_machine() -> None:
    details = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", details.read_text()) if details.exists() else None
    system = platform.freedesktop_os_release()["PRETTY_NAME"] if sys.platform == "linux" else platform.platform()
    compiler = shell(f"{os.environ.get('CC', 'cc')} --version").splitlines()[0]
    MACHINE.add(model[1] if model else platform.machine(), os.cpu_count(), system, compiler)


for file in sorted((ROOT / "bench/parts").glob("*.py")):
    importlib.import_module(f"parts.{file.stem}")
PARTS = BENCHMARK.parts

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)}; all by default")
parser.add_argument("--write", action="store_true", help="put the tables in docs/speed.md")
parser.add_argument("--rounds", type=int, help="repeat nothing more often than this")
options = parser.parse_args()
if unknown := set(options.parts) - set(PARTS):
    parser.error(f"there is no part {unknown.pop()}; choose from {', '.join(PARTS)}")
BENCHMARK.most_rounds = options.rounds
describe_machine()
with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    for name, part in PARTS.items():
        if name in (options.parts or PARTS):
            part()
if options.write:
    for table in MACHINE, *BENCHMARK.tables:
        table.write(ROOT / "docs/speed.md", keep_others=bool(options.parts))
