"""Awkward inputs give the right result, a warning or a refusal that names the cause.

In faults.txt a [name] and its sentence are followed by a `$` command and patterns for what it may do. One of `gives`
(its output), `warns` (its log) and `refuses` (either, on failure) must be found, and no `never`.
"""
import re
import shutil
from pathlib import Path

import pytest

from kit import run

HERE = Path(__file__).parent
FAULTS = {name: (command, outcomes) for name, command, outcomes in
          re.findall(r"^\[(\S+)\].*\n\$ (.*)\n((?:\w+: .*\n)+)", (HERE / "faults.txt").read_text(), re.M)}


@pytest.mark.parametrize("name", FAULTS)
def test_fault(name):
    command, outcomes = FAULTS[name]
    shutil.copytree(HERE / "inputs", ".", dirs_exist_ok=True)
    done = run(f"source '{HERE}/shorthand.sh'; {command}", status=None)
    output, log = " ".join(done.stdout.split()), " ".join(done.stderr.split())
    texts = {"refuses": f"{output} {log}"} if done.returncode else {"gives": output, "warns": log}
    texts["never"] = f"{output} {log}"
    found = {kind for kind, pattern in re.findall(r"(\w+): (.*)", outcomes)
             if kind in texts and re.search(pattern, texts[kind])}
    assert found and "never" not in found, f"exit {done.returncode}: {output[:500]}\n{log}"
