"""The published SAMs, each from its file to a result in one command."""
import re

import pytest

from kit import ROOT, SHARED, needs_shared, records, run

pytestmark = needs_shared
MAY_ASK = {"joplin-2019", "rwanda-2017"}
HAS_A_MISTAKE = {"kenya-2014"}


def outcome(text):
    return {r["variable"]: float(r["value"]) / float(r["base"]) for r in records(text)}


@pytest.mark.parametrize("name", sorted(path.parent.name for path in SHARED.glob("sams/*/SOURCE.txt")))
def test_guessed_roles_give_what_the_labelled_ones_give(name):
    folder = SHARED / "sams" / name
    labelled = next(path for path in (ROOT / f"tests/published/{name}.yaml", folder / "accounts.yaml",
                                      folder / "roles.yaml") if path.exists())
    line = f"sam-run {max(folder.glob('sam.*'))} --shock 'PWM *= 1.1' --to csv --variables GDPREAL,GDPEXP,ER,YG"
    if name in HAS_A_MISTAKE:
        line += " " + re.search(r"--negate .*", run(line, status=1).stderr)[0]
    guessed = run(line, status=None)
    if guessed.returncode:
        assert name in MAY_ASK and "--role" in guessed.stderr and not guessed.stdout
    else:
        expected = outcome(run(f"{line} --accounts {labelled}").stdout)
        assert len(expected) == 4 and outcome(guessed.stdout) == pytest.approx(expected, abs=1e-8)
