"""Seeded random studies, for giving to each front end."""
import random
import shlex

from kit import EXAMPLES, example_cells, long_csv, records, write

RAW = EXAMPLES / "israel/raw.csv"
IMPORT_PRICES = {"stage": "PWM", "stage-w": "PWM", "soe": "pwm", "ifpri": "pwm"}


def random_scenarios(choose, price):
    scenario = {"name": "dear", "shocks": [f"{price} *= {choose.uniform(1.02, 1.1):.3f}"]}
    kind = choose.choice(["plain", "years", "groups"])
    if kind == "groups":
        scenario["shocks"] = {"all": scenario["shocks"], "industry": [f"{price}[cind] *= 1.05"]}
    return {**({"years": {"from": 2004, "to": 2006}} if kind == "years" else {}), "scenarios": [scenario]}


def random_study(seed):
    """Writes a study's files. Returns its SAM's path, and its settings as (name, value or None)."""
    choose = random.Random(seed)
    sam = example_cells("israel", "raw.csv")
    model = choose.choice(["stage", *IMPORT_PRICES])
    price = IMPORT_PRICES[model]
    settings = [("accounts", EXAMPLES / "israel/accounts.yaml"), ("model", model)]
    if choose.random() < 0.5:
        sam["flab", "aind"] *= -1
        settings.append(("negate", "flab,aind"))
    groups = "".join(f"{name},{'homes' if name in ('hj', 'hao') else name}\n" for name in sorted({r for r, c in sam}))
    wages = sum(abs(value) for (row, column), value in sam.items() if row == "flab")
    optional = [
        ("method", choose.choice(["least-squares", "entropy", "entropy-lp"])), ("keep-total", None),
        ("net-enterprises", None), ("constraints", write("totals.yaml", {"totals": {"flab": wages}})),
        ("map", write("map.csv", "account,group\n" + groups)),
        ("parameters", write("parameters.yaml", {"armington": round(choose.uniform(1.5, 4), 2)})),
        ("role", "tother=tax"), ("shock", f"{price}[cser] *= 0.97"), ("jobs", 2)]
    settings += [setting for setting in optional if choose.random() < 0.5]
    if model == "stage" and choose.random() < 0.7:
        settings.append(("closure", "foreign: fixed-rate"))
    settings.append(("scenarios", write("scenarios.yaml", random_scenarios(choose, price))))
    return write("sam.csv", long_csv(sam)), settings


def options_of(settings):
    return " ".join(f"--{name}" if value is None else f"--{name} {shlex.quote(str(value))}" for name, value in settings)


def numbers_in(csv):
    """The column `value`, by the other columns that name a line."""
    return {tuple(line[key] for key in line if key not in ("base", "value", "percent")): float(line["value"] or 0)
            for line in records(csv)}
