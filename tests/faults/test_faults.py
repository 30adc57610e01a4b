"""Awkward inputs give the right result, a warning or a refusal that names the cause.

In a faults.txt a [name] and its sentence are followed by a `$` command and patterns for what it may do. One of `gives`
(its output), `warns` (its log) and `refuses` (either, on failure) must be found, and no `never`.

The general list takes its files from inputs/. A topic has a folder, with its own faults.txt and files, and may also
use inputs/economy.*. Choose a topic with `-k TOPIC/`.
"""
import re
import shutil
from pathlib import Path

import pytest

from kit import run

HERE = Path(__file__).parent
INPUTS = HERE / "inputs"


def entries(listing, folder, prefix):
    for block in re.split(r"\n(?=\[)", listing.read_text()):
        if name := re.match(r"\[(.*?)\]", block):
            command = re.search(r"^\$ (.*)", block, re.M)[1]
            outcomes = re.findall(r"^(gives|warns|refuses|never): (.*)", block, re.M)
            yield pytest.param(folder, command, outcomes, id=prefix + name[1])


FAULTS = list(entries(HERE / "faults.txt", INPUTS, ""))
for topic in sorted(HERE.glob("*/faults.txt")):
    FAULTS += entries(topic, topic.parent, f"{topic.parent.name}/")


@pytest.mark.parametrize("folder, command, outcomes", FAULTS)
def test_fault(folder, command, outcomes):
    for file in INPUTS.glob("economy.*"):
        shutil.copy(file, ".")
    shutil.copytree(folder, ".", dirs_exist_ok=True)
    done = run(f"source '{HERE}/shorthand.sh'; {command}", status=None)
    output, log = " ".join(done.stdout.split()), " ".join(done.stderr.split())
    texts = {"refuses": f"{output} {log}"} if done.returncode else {"gives": output, "warns": log}
    texts["never"] = f"{output} {log}"
    found = {kind for kind, pattern in outcomes if kind in texts and re.search(pattern, texts[kind])}
    assert found and "never" not in found, f"exit {done.returncode}: {output[:500]}\n{log}"
