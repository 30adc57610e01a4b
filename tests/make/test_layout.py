"""The source keeps to docs/architecture.md."""
import re

import pytest

from kit import ROOT

FOLDERS = re.findall(r"^\| `(\w+)/`", (ROOT / "docs/architecture.md").read_text(), re.M)
FILES = {str(path.relative_to(ROOT)): path.read_text() for folder in FOLDERS
         for path in sorted((ROOT / folder).rglob("*.[ch]")) if "node_modules" not in path.parts}
SIGNATURE = r"^(?!static|typedef)[A-Za-z_][^\n(=]*?(\w+)\([^;{]*"


def includes(name):
    return re.findall(r'^#include "(.*)"', FILES[name], re.M)


def layer(name):
    return FOLDERS.index(name.split("/")[0])


def test_a_folder_uses_only_those_above_it():
    assert not [(name, used) for name in FILES for used in includes(name) if layer(used) > layer(name)]


def test_each_file_opens_by_saying_what_it_is_for():
    assert not [name for name, text in FILES.items() if not text.startswith("/* ")]


def test_a_header_declares_what_its_own_file_defines():
    homes = {function: name[:-1] + "h" for name, text in FILES.items() if name.endswith(".c")
             for function in re.findall(SIGNATURE + r"\{$", text, re.M)}
    headers = [name for name in FILES if name.endswith(".h") and name != "api/samkit.h"]
    assert not [(name, function) for name in headers for function in re.findall(SIGNATURE + ";", FILES[name], re.M)
                if homes.get(function, name) != name and name[:-1] + "c" in FILES]


@pytest.mark.parametrize("folder", ["table/", "sam/"])
def test_no_circle_of_files(folder):
    uses = {}
    for name in FILES:
        if name.startswith(folder):
            uses.setdefault(name[:-2], set()).update(used[:-2] for used in includes(name) if used[:-2] != name[:-2])
    while leaves := [module for module, used in uses.items() if not used & uses.keys()]:
        for module in leaves:
            del uses[module]
    assert not uses
