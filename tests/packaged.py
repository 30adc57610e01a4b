"""What the tests of the two packages share. `make test-python` and `make test-r` say where the packages are."""
import csv
import os
import shlex
import signal
import subprocess
import time
from pathlib import Path

import pytest

from kit import EXAMPLES, SHARED, records, run, write

FOLDER = Path(os.environ.get("SAMKIT_PACKAGES", ""))
needs_packages = pytest.mark.skipif("SAMKIT_PACKAGES" not in os.environ,
                                    reason="`make test-python` and `make test-r` test the packages")
SHOCK = "PWM *= 1.1"
SURVEY_OPTIONS = (f"--survey {EXAMPLES}/israel/survey.csv --welfare consumption --per-household --size size "
                  "--line 9000 --line 60% --group account")
ENDLESS = {"scenarios": [{"name": "long", "shocks": [SHOCK], "sensitivity": {
    "draws": 1000000, "vary": [{"change": "armington *= x", "uniform": [0.5, 2]}]}}]}


def published():
    """Each SAM of the field as its path, its roles and the settings that read it."""
    table = SHARED / "field/files.csv"
    for line in csv.DictReader(table.read_text().splitlines()) if table.exists() else ():
        words = shlex.split(line["options"])
        yield pytest.param(table.parent / line["file"], table.parent / line["roles"],
                           {name[2:]: value for name, value in zip(words[::2], words[1::2])}, id=line["name"])


def sam_run_on(path, roles, reading):
    options = " ".join(f"--{name} {shlex.quote(value)}" for name, value in reading.items())
    line = f"sam-run -q {path} {options} --accounts {roles} --keep-suspects --shock '{SHOCK}' --to csv"
    return records(run(line).stdout)


def assert_same_table(lines, wanted, tolerance=0):
    """The same headings and labels, and the same numbers to a share of the base."""
    assert (len(lines), list(lines[0])) == (len(wanted), list(wanted[0])), (lines[0], wanted[0])
    for line, other in zip(lines, wanted):
        for heading in (heading for heading in line if line[heading] != other[heading]):
            scale = 100 if heading == "percent" else max(abs(float(other.get("base") or 0)), 1)
            close = pytest.approx(float(other[heading]), rel=tolerance, abs=tolerance * scale)
            assert float(line[heading]) == close, line


def interrupted(command, **options):
    """Starts a script that solves long.yaml, and presses Ctrl-C once it shows progress. Gives what it then prints."""
    write("long.yaml", ENDLESS)
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, **options,
                          preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
        try:
            shown = b""
            while b"long: draw" not in shown:
                more = process.stderr.read1()
                assert more, shown
                shown += more
            time.sleep(0.1)
            process.send_signal(signal.SIGINT)
            return process.communicate(timeout=30)[0].decode()
        finally:
            process.kill()
