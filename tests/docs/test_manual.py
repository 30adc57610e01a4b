"""The manual's commands run, and print what it shows.

A `console` block holds commands after `$ `, each followed by what it prints on both streams. A line of `...` stands for
lines left out. A block with a file's name after its language, as in "yaml totals.yaml", is saved under that name.
A command must succeed, unless the page shows that it fails.
"""
import re
import shutil

import pytest

from kit import EXAMPLES, ROOT, blocks, run, write

PAGES = sorted(str(path.relative_to(ROOT)) for pattern in ("README.md", "docs/*.md", "examples/README.md")
               for path in ROOT.glob(pattern))
SHOWS_A_FAILURE = r'^error |: error: |"level": "error"|is not solved|cells? differs?'


def runs(block):
    """Each command, which goes on to the next line after | or a backslash, with the lines shown for it."""
    return re.findall(r"^\$ ((?:.*[|\\]\n)*.*)\n((?:(?!\$ ).*\n)*)", block, re.M)


def as_pattern(shown):
    return "".join(r"(?:.*\n)*" if line == "..." else re.escape(line.rstrip()) + r" *\n" for line in shown.splitlines())


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "console")])
def test_page_shows_real_output(page):
    shutil.copytree(EXAMPLES, "examples")
    for language, name, block in re.findall(r"^```(\w+) ?(\S*)\n(.*?)^```", (ROOT / page).read_text(), re.S | re.M):
        if name:
            write(name, block)
        for command, shown in runs(block) if language == "console" else ():
            done = run(f"exec 2>&1; {command}", status=None)
            assert re.fullmatch(as_pattern(shown), done.stdout), f"{page}: {command} prints:\n{done.stdout}"
            assert bool(done.returncode) == bool(re.search(SHOWS_A_FAILURE, shown, re.M)), f"{page}: {command}"


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", (ROOT / page).read_text()):
        path = (ROOT / page).parent / target if target else ROOT / page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("page, shown", [("README.md", "Real GDP"), ("docs/tutorial.md", "tax-switch"),
                                         ("examples/README.md", "devaluation")])
def test_manual_commands_run(page, shown):
    shutil.copytree(EXAMPLES, "examples")
    assert shown in run("set -e\n" + "".join(blocks(page, "sh"))).stdout


def test_architecture_quotes_real_code():
    table, step = blocks("docs/architecture.md", "c")
    assert table in (ROOT / "study/setting.c").read_text()
    assert step.strip() in (ROOT / "study/steps/balance.c").read_text()


def test_readme_shows_the_real_result():
    shutil.copytree(EXAMPLES, "examples")
    assert blocks("README.md", "text")[0] in run(blocks("README.md", "sh")[0]).stdout
