"""The manual's commands run, and print what it shows.

A `console` block holds commands after `$ `, each followed by what it prints on both streams. A line of `...` stands for
lines left out. A block with a file's name after its language, as in "yaml totals.yaml", is saved under that name.
A command must succeed, unless the page shows that it fails.
"""
import re
import shutil
import sys
from pathlib import Path

import pytest

from kit import BIN, EXAMPLES, ROOT, blocks, run, write

PAGES = sorted(str(path.relative_to(ROOT)) for pattern in ("*.md", "docs/**/*.md", "examples/README.md")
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


@pytest.mark.parametrize("page, shown", [("docs/tutorial.md", "tax-switch"), ("examples/README.md", "devaluation")])
def test_manual_commands_run(page, shown):
    shutil.copytree(EXAMPLES, "examples")
    assert shown in run("set -e\n" + "".join(blocks(page, "sh"))).stdout


def test_architecture_quotes_real_code():
    table, step = blocks("docs/architecture.md", "c")
    assert table in (ROOT / "study/setting.c").read_text()
    assert step.strip() in (ROOT / "study/steps/balance.c").read_text()


@pytest.mark.parametrize("page", [page for page in PAGES if page.startswith("docs/guides/")])
def test_a_guide_runs_its_commands_and_names_its_files(page):
    prose = re.sub(r"^```console\n.*?^```", "", (ROOT / page).read_text(), flags=re.S | re.M)
    assert blocks(page, "console") and not re.search(r"^(\$ )?sam-\w+ ", prose, re.M)
    assert [name for name in re.findall(r"^```\w+ (\S+)", prose, re.M) if f"`{name}`" not in prose] == []


def test_contents_list_every_page():
    listed = re.findall(r"^- \[.*?\]\((.*?)\)", (ROOT / "docs/README.md").read_text(), re.M)
    assert sorted(str((ROOT / "docs" / target).resolve().relative_to(ROOT)) for target in listed) == [
        page for page in PAGES if page not in ("README.md", "docs/README.md")]


def test_source_names_only_pages_that_exist():
    folders = [path for path in ROOT.iterdir() if path.is_dir() and path.name not in (".git", "build", "bin")]
    named = run(f"grep -rIohE --exclude-dir=node_modules '\\bdocs/[a-z/-]+\\.md' {' '.join(map(str, folders))}").stdout
    assert named and {page for page in named.split() if not (ROOT / page).exists()} == set()


def test_generated_pages_are_current():
    run(f"{sys.executable} {ROOT}/make/reference.py {BIN} .")
    for name in ("options.md", "names.md"):
        assert Path(name).read_text() == (ROOT / "docs/reference" / name).read_text(), "run `make manual`"


def test_options_page_has_every_option():
    page = (ROOT / "docs/reference/options.md").read_text()
    for command in sorted(path.stem for path in (ROOT / "tools").glob("sam-*.c")):
        options = re.findall(r"^  (?:-\w, )?(--[\w-]+)", run(f"{command} --help").stdout, re.M)
        assert options and [option for option in options if not re.search(rf"{option}[ `]", page)] == []


def test_readme_quotes_the_measured_record_of_the_guesser():
    right, suggested, left, wrong = map(int, re.findall(
        r"^\| The source, from the fit of the weights \| (\d+) \| (\d+) \| (\d+) \| (\d+) \|",
        (ROOT / "docs/reference/accounts.md").read_text(), re.M)[0])
    readme = " ".join((ROOT / "README.md").read_text().split())
    assert f"Of {right + suggested + left + wrong} published SAMs" in readme
    assert f"{right} were right at once, {suggested + left} needed an answer and {wrong} were wrong" in readme


@pytest.mark.skipif(not shutil.which("cmark-gfm"), reason="cmark-gfm is not installed")
def test_web_pages_have_contents_and_no_broken_link():
    for folder in ("docs", "examples"):
        shutil.copytree(ROOT / folder, folder)
    for page in ROOT.glob("*.md"):
        shutil.copy(page, ".")
    run(f"{sys.executable} {ROOT}/make/manual-pages.py .")
    pages = {path.resolve(): path.read_text() for path in Path().rglob("*.html")}
    assert len(pages) == len(PAGES) and not list(Path().rglob("*.md"))
    assert '<b class="file">reform.csv</b>' in Path("docs/guides/tax-and-poverty.html").read_text()
    for path, text in pages.items():
        reached = set()
        for target, anchor in re.findall(r'(?:href|src)="(?!http)([^"#]*)#?([^"]*)"', text):
            linked = (path.parent / target).resolve() if target else path
            assert linked.exists() and (not anchor or f'id="{anchor}"' in pages[linked]), f"{path}: {target}#{anchor}"
            reached.add(linked)
        assert reached >= pages.keys(), path
        assert "raw HTML omitted" not in text.replace("<!-- raw HTML omitted -->\n<p>", "", 1), path
