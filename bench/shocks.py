"""shocks.py [MODEL...] [SAM...]: how many of nine ordinary shocks solve on the published SAMs in ../shared/sams.

Each SAM has its reviewed roles, and is balanced, cleaned and calibrated with the default parameters and closure."""
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SAMS = ROOT.parent / "shared/sams"
BIN = Path(os.environ.get("SAMKIT_BIN", ROOT / "bin"))
MODELS = ("stage", "ifpri")
# By name, the shock as each of MODELS spells it.
SHOCKS = {"imports-10": ("PWM *= 1.1", "pwm *= 1.1"),
          "imports-30": ("PWM *= 1.3", "pwm *= 1.3"),
          "exports": ("PWE *= 0.85", "pwe *= 0.85"),
          "no-tariffs": ("TMADJ = 0", "tm = 0"),
          "labour": ("FS[labour] *= 1.1", "QFS[labour] *= 1.1"),
          "capital": ("FS[capital] *= 0.85", "QFS[capital] *= 0.85"),
          "government": ("QGDADJ *= 1.2", "GADJ *= 1.2"),
          "productivity": ("ADVAADJ *= 1.1", "alphava *= 1.1"),
          "sales-tax": ("dabts += 0.03", "tq += 0.03")}
# The fix that sam-check prints for a published mistake.
FIXES = {"kenya-2014": "sam-clean --negate 'General investment saving,Government'"}
ONE_FACTOR = {"argentina-2018"}


def ready(name, model):
    """The line that takes a published file to a SAM that the model can take."""
    folder = SAMS / name
    sam = max(folder.glob("sam.*"))
    roles = next(path for path in (ROOT / f"tests/published/{name}.yaml", folder / "accounts.yaml",
                                   folder / "roles.yaml") if path.exists())
    return (f"sam-read {shlex.quote(str(sam))} --accounts {shlex.quote(str(roles))} | {FIXES.get(name, 'cat')} | "
            f"sam-balance --drop-stranded | sam-clean --for {model} --pro-rata-exports")


def solve(name, model):
    """The names of the shocks that solve, and the log."""
    shocks = {shock: texts[MODELS.index(model)] for shock, texts in SHOCKS.items()}
    if name in ONE_FACTOR:
        shocks = {shock: re.sub("labour|capital", "factor", text) for shock, text in shocks.items()}
    with tempfile.TemporaryDirectory() as folder:
        scenarios = [{"name": shock, "shocks": [text]} for shock, text in shocks.items()]
        Path(folder, "shocks.yaml").write_text(json.dumps({"scenarios": scenarios}))
        line = f"{ready(name, model)} | sam-calibrate --model {model} | sam-solve --scenarios shocks.yaml -o out.xml"
        log = subprocess.run(["bash", "-c", line], cwd=folder, capture_output=True, encoding="utf-8",
                             env=dict(os.environ, PATH=f"{BIN}:{os.environ['PATH']}")).stderr
    return [shock for shock in shocks if f" {shock}: solved" in log], log


def main(arguments):
    names = [word for word in arguments if (SAMS / word).is_dir()]
    names = names or sorted(path.name for path in SAMS.iterdir() if path.is_dir())
    for model in [word for word in arguments if word in MODELS] or MODELS:
        total = warned = 0
        for name in names:
            solved, log = solve(name, model)
            warnings = log.count(": solved, with warnings")
            total, warned = total + len(solved), warned + warnings
            print(f"{model} {name}: {len(solved)} solved, {warnings} with warnings",
                  *(f"NOT {shock}" for shock in SHOCKS if shock not in solved), sep="; ", flush=True)
            print(log, file=sys.stderr)
        print(f"{model}: {total} of {len(names) * len(SHOCKS)} solved, {warned} of them with warnings")


if __name__ == "__main__":
    main(sys.argv[1:])
