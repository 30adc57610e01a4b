"""Judging guessed roles against known ones, on a SAM as it is, scrambled or aggregated."""
import random
import re
import subprocess
from collections import Counter, defaultdict, namedtuple
from pathlib import Path
from xml.etree import ElementTree

import yaml

from kit import BIN, ROOT

# cells is {(row, column): value}; roles is {account: role}, where a role may end in :subject.
Known = namedtuple("Known", "cells roles descriptions headings", defaults=[{}, {}])
FACTORS = {"labour", "capital", "land", "water-resource", "factor"}
# A commodity pays all of these as a sales tax, an activity as a production tax and an institution as an income tax.
BY_PAYER = {"tax", "sales-tax", "excise-tax", "production-tax", "direct-tax", "factor-income-tax"}


def sam_read(*arguments):
    return subprocess.run([BIN / "sam-read", "-q", *arguments], capture_output=True, encoding="utf-8")


def published(folder):
    """A published SAM with its model-labelled roles."""
    accounts = next(path for path in (ROOT / f"tests/published/{folder.name}.yaml", folder / "accounts.yaml",
                                      folder / "roles.yaml") if path.exists())
    return labelled(sorted(folder.glob("sam.*"))[-1], accounts)


def labelled(file, accounts, *options):
    stream = ElementTree.fromstring(sam_read(file, "--accounts", accounts, *options).stdout)
    entries = [entry.attrib for entry in stream.iter("account")]
    return Known({(c.get("row"), c.get("column")): float(c.get("value")) for c in stream.iter("cell")},
                 {e["name"]: e.get("role", "none") + (f":{e['subject']}" if "subject" in e else "") for e in entries},
                 *({e["name"]: e[key] for e in entries if key in e} for key in ("description", "heading")))


def renamed(sam, names):
    cells = defaultdict(float)
    for (row, column), value in sam.cells.items():
        cells[names[row], names[column]] += value
    roles = {new: re.sub(r"(?<=:).*", lambda old: names[old[0]], sam.roles[old]) for old, new in names.items()}
    return Known(cells, roles)


def scrambled(sam, seed=1):
    accounts = list(sam.roles)
    random.Random(seed).shuffle(accounts)
    return renamed(sam, {account: f"n{i + 1}" for i, account in enumerate(accounts)})


def aggregated(sam, groups=3):
    """With its activities, commodities, sectors and households each merged into a few, named after their first."""
    names, seen, firsts, counts = {}, Counter(), {}, Counter(sam.roles.values())
    for account, role in sam.roles.items():
        merged = role in ("activity", "commodity", "sector", "household")
        names[account] = firsts.setdefault((role, seen[role] * groups // counts[role]), account) if merged else account
        seen[role] += 1
    return renamed(sam, names)._replace(descriptions=sam.descriptions, headings=sam.headings)


def save(sam, path, with_roles=False):
    root = ElementTree.Element("samkit", version="1")
    accounts, cells = ElementTree.SubElement(root, "accounts"), ElementTree.SubElement(root, "cells")
    for name in sam.roles:
        words = {"description": sam.descriptions.get(name), "heading": sam.headings.get(name)}
        if with_roles and sam.roles[name] != "none":
            words.update(zip(("role", "subject"), sam.roles[name].split(":", 1)))
        ElementTree.SubElement(accounts, "account", name=name, **{key: text for key, text in words.items() if text})
    for (row, column), value in sam.cells.items():
        if value:
            ElementTree.SubElement(cells, "cell", row=row, column=column, value=repr(float(value)))
    ElementTree.ElementTree(root).write(path, encoding="utf-8")
    return path


def guessed(path, answers):
    """({account: role}, the accounts that it would ask about), or None if it refuses."""
    done = sam_read(path, "--guess-accounts", *(f"--role={account}={role}" for account, role in answers.items()))
    if done.returncode:
        return None
    roles = {}
    for role, accounts in yaml.load(done.stdout, getattr(yaml, "CSafeLoader", yaml.SafeLoader))["roles"].items():
        roles.update({a: f"{role}:{accounts[a]}" if isinstance(accounts, dict) else role for a in accounts})
    return roles, [yaml.safe_load(name) for name in re.findall(r'^ +(?:- )?(".*?").*# unsure', done.stdout, re.M)]


def means_the_same(guess, known, paid_by_sectors):
    if guess in BY_PAYER and known in BY_PAYER:
        on_sales = {"sales-tax", "excise-tax"}
        return not paid_by_sectors or (guess in on_sales) == (known in on_sales)
    return guess == known or (known in FACTORS and guess == "factor") or (known == "factor" and guess in FACTORS)


def judge(sam, folder):
    """Answer the guesser's questions truly until it has none, and return the outcome with what it turned on."""
    path, answers = save(sam, Path(folder) / "sam.xml"), {}
    while (result := guessed(path, answers)) and result[1]:
        answers.update({account: sam.roles[account] for account in result[1]})
    if not result:
        return "WRONG", "taken to be transposed"
    used = {account for cell, value in sam.cells.items() if value for account in cell}
    by_sectors = {row for row, column in sam.cells if sam.roles[column] == "sector"}
    # An account that only the world pays buys the same goods as a relay or as a part of the world.
    at_home = {row for row, column in sam.cells if sam.roles[column] != "world"}
    used -= {a for a in used - at_home if {result[0].get(a), sam.roles[a]} == {"world", "pass-through"}}
    wrong = [f"{account} is {known}, not {result[0].get(account)}" for account, known in sam.roles.items()
             if account in used and not means_the_same(result[0].get(account), known, account in by_sectors)]
    if wrong:
        return "WRONG", f"{len(wrong)}, after {len(answers)} questions: " + "; ".join(wrong[:4])
    asked = [f"{account} ({role})" for account, role in answers.items()]
    return ("asks", f"{len(asked)}: " + ", ".join(asked[:6])) if asked else ("right", "")
