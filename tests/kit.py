"""Running the commands as a user does."""
import csv
import io
import os
import re
import subprocess
from pathlib import Path

import pytest
import yaml

import remedies

ROOT = Path(__file__).resolve().parent.parent
BIN = Path(os.environ.get("SAMKIT_BIN", ROOT / "bin"))
BUILD = Path(os.environ.get("SAMKIT_BUILD", ROOT / "build"))
EXAMPLES = ROOT / "examples"
SHARED = ROOT.parent / "shared"

needs_shared = pytest.mark.skipif(not (SHARED / "sams").is_dir(), reason="the published SAMs are not in ../shared")


def run(line, status=0, stdin="", cwd=None):
    """Run a shell line with the commands on the PATH, and check its exit status (None accepts 0, 1 or 2)."""
    environment = dict(os.environ, PATH=f"{BIN}:{os.environ['PATH']}")
    done = subprocess.run(["bash", "-o", "pipefail", "-c", line], input=stdin, capture_output=True, encoding="utf-8",
                          errors="surrogateescape", env=environment, cwd=cwd, timeout=300)
    assert "Sanitizer" not in done.stderr and "runtime error:" not in done.stderr, done.stderr
    assert done.returncode in ((0, 1, 2) if status is None else (status,)), f"{line}\n{done.returncode}: {done.stderr}"
    if BIN == ROOT / "bin" and Path(cwd or ".").resolve() != ROOT:
        assert not remedies.follow(line, stdin, Path(cwd or ".").resolve(), BIN, done.stderr)
    return done


def records(text):
    return list(csv.DictReader(io.StringIO(text)))


def cells(line, **options):
    """The SAM that a line writes, as {(row, column): value}."""
    return {(r["row"], r["column"]): float(r["value"]) for r in records(run(f"{line} --to long", **options).stdout)}


def long_csv(sam):
    """{(row, column): value} as the text of a long CSV file."""
    text = io.StringIO()
    csv.writer(text).writerows([("row", "column", "value")] + [(*cell, repr(float(v))) for cell, v in sam.items()])
    return text.getvalue()


def gaps(sam):
    """Each account's |receipts - payments| as a share of its flows."""
    net, flows = {}, {}
    for (row, column), value in sam.items():
        for account, sign in ((row, 1), (column, -1)):
            net[account] = net.get(account, 0) + sign * value
            flows[account] = flows.get(account, 0) + abs(value) / 2
    return {account: abs(net[account]) / flows[account] for account in net if flows[account]}


def write(name, content):
    """Save text, or anything else as YAML, in the test's folder."""
    Path(name).write_text(content if isinstance(content, str) else yaml.safe_dump(content, sort_keys=False))
    return name


def calibrated(model, example=None, parameters=None):
    """The line that calibrates a model to its example."""
    folder = EXAMPLES / (example or {"stage": "corners", "sisc": "sisc"}.get(model, "israel"))
    parameters = parameters or folder / ("parameters-water.yaml" if model == "stage-w" else "parameters.yaml")
    return (f"sam-calibrate {folder}/ready.csv --accounts {folder}/accounts.yaml --model {model} "
            f"--parameters {parameters}")


def solving(start, *scenarios):
    """The line that solves these scenarios, which are named s, s1, s2 and so on unless they say otherwise."""
    write("scenarios.yaml", {"scenarios": [{"name": f"s{i or ''}", **s} for i, s in enumerate(scenarios)]})
    return f"{start} | sam-solve --scenarios scenarios.yaml"


def results(line, column="value", variables="*"):
    """The results that a line writes, as {(scenario, variable, index, ...): number}."""
    keys = ("scenario", "variable", "index1", "index2", "index3")
    return {tuple(r[k] for k in keys if r[k]): float(r[column] or "nan")
            for r in records(run(f"{line} | sam-report --to csv --variables '{variables}'").stdout)}


def example_cells(example, file="ready.csv"):
    return cells(f"sam-read {EXAMPLES / example / file}")


def blocks(page, language):
    """The fenced blocks of one language in a page of the manual."""
    return re.findall(rf"```{language}(?: \S+)?\n(.*?)```", (ROOT / page).read_text(), re.S)
