"""The SAMs of the sweep: invented ones with rounding gaps, and every published one that ../shared/field lists."""
import csv
import shlex

import pytest

from economies import invented
from kit import ROOT, SHARED, long_csv, write

FIELD = SHARED / "field"
MODELS = sorted(path.stem for path in (ROOT / "models").glob("*.model"))
SEEDS = range(12)


def listed():
    if not (FIELD / "files.csv").exists():
        return [pytest.param(None, marks=pytest.mark.skip(reason="the published SAMs are not in ../shared"))]
    with open(FIELD / "files.csv", newline="", encoding="utf-8") as table:
        return [pytest.param(line, id=line["name"]) for line in csv.DictReader(table)]


SUBJECTS = [pytest.param(seed, id=f"invented-{seed}") for seed in SEEDS] + listed()


def saved(cells, roles, name="sam.csv"):
    """The words that read these cells with their roles."""
    by_role = {role: [account for account in roles if roles[account] == role] for role in set(roles.values())}
    return f"{write(name, long_csv(cells))} --accounts {write('roles.yaml', {'roles': by_role})}"


def rounded(seed, unit=1):
    """An invented SAM as it would be printed, to one decimal."""
    sam = invented(seed)
    cells = {cell: round(value, 1) * unit for cell, value in sam.cells.items() if round(value, 1)}
    return saved(cells, {name: role for name, role in sam.roles.items() if any(name in cell for cell in cells)})


def reading(subject):
    """The words that read a subject with its roles."""
    if isinstance(subject, int):
        return rounded(subject)
    file, roles = (shlex.quote(str(FIELD / subject[key])) for key in ("file", "roles"))
    return f"{file} {subject['options']} --accounts {roles}"


def dearer_imports(model):
    return f"{'pwm' if model in ('soe', 'ifpri', 'sisc') else 'PWM'} *= 1.1"
