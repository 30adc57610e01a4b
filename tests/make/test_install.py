"""samkit as others get it: installed, packaged or cloned, with the checkout out of reach."""
import re
import shutil
from pathlib import Path

import pytest

from kit import BUILD, EXAMPLES, ROOT, blocks, run

pytestmark = pytest.mark.skipif(BUILD != ROOT / "build", reason="only the ordinary build is installed")
needs_git = pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is not a git checkout")
MAKE = "env -u MAKEFLAGS -u MAKELEVEL make -s"
COMMANDS = sorted(path.stem for path in (ROOT / "tools").glob("sam-*.c"))


def using(prefix, line, **options):
    """Run a line that finds samkit only under the prefix."""
    return run(f"export PATH='{prefix}/bin':/usr/bin:/bin PKG_CONFIG_PATH='{prefix}/lib/pkgconfig' "
               f"LD_LIBRARY_PATH='{prefix}/lib'; {line}", **options)


def check_main_job(prefix):
    using(prefix, "sam-balance sam.csv --accounts accounts.yaml | sam-calibrate --model ./closed.model",
          cwd=prefix / "share/samkit/examples/library")
    report = using(prefix, f"'{prefix}/share/samkit/examples/israel/demo.sh'").stdout
    assert "dearer-imports" in report and report == run(f"bash {EXAMPLES}/israel/demo.sh").stdout


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("prefix")
    run(f"{MAKE} -C {ROOT} install PREFIX={folder}")
    return folder


@pytest.fixture
def example(prefix):
    shutil.copytree(prefix / "share/samkit/examples/library", ".", dirs_exist_ok=True)


def test_staging_and_uninstalling():
    variables = f"-C {ROOT} DESTDIR='{Path.cwd()}/a stage' PREFIX=/opt/sam"
    run(f"umask 077; {MAKE} install {variables}")
    staged = Path("a stage/opt/sam")
    assert sorted(path.name for path in (staged / "bin").iterdir()) == COMMANDS
    assert "libdir=/opt/sam/lib\n" in (staged / "lib/pkgconfig/samkit.pc").read_text()
    assert not run("find . -type f ! -perm -044").stdout
    run(f"{MAKE} uninstall {variables}")
    assert not run("find . ! -type d").stdout


def test_manual_pages(prefix):
    for name in COMMANDS:
        assert (prefix / f"share/man/man1/{name}.1").read_text().startswith(f".TH {name} 1")


@pytest.mark.parametrize("word, before, offered", [("--meth", "sam.csv", ["--method"]), ("", "--constraints", []),
                                                   ("ent", "--method", ["entropy", "entropy-lp"])])
def test_completion(prefix, word, before, offered):
    script = prefix / "share/bash-completion/completions/sam-balance"
    line = f". {script}; _sam-balance sam-balance '{word}' {before}; echo ${{COMPREPLY[@]}}"
    assert run(line).stdout.split() == offered


@pytest.mark.parametrize("listing", ["-D libsamkit.so", "libsamkit.a"])
def test_only_the_public_functions_are_exported(prefix, listing):
    lines = run(f"nm -g --defined-only {listing}", cwd=prefix / "lib").stdout
    declared = re.findall(r"^SAMKIT_API .*?(samkit_\w+)\(", (prefix / "include/samkit.h").read_text(), re.M)
    assert sorted(re.findall(r"^\w+ \w (\S+)", lines, re.M)) == sorted(declared)


@pytest.mark.parametrize("flags", ["$(pkg-config --cflags --libs samkit)",
                                   "$(pkg-config --cflags --libs --static samkit | sed s/-lsamkit/-l:libsamkit.a/)"])
def test_c_example(prefix, example, flags):
    assert blocks("docs/library.md", "c")[0] == Path("run.c").read_text()
    compiler = "cc -std=c99 -Wall -Wextra -pedantic -Werror"
    done = using(prefix, f"for name in example run; do {compiler} $name.c {flags} -o $name && ./$name; done")
    # All is Cobb-Douglas, so each sector keeps its share of each factor.
    farms, mills = (f"{100 * (1.1 ** share - 1):.2f}%\n" for share in (3 / 4, 1 / 3))
    assert done.stdout == (f"Farm output grows by {farms}"
                           f"Output of farms grows by {farms}Output of mills grows by {mills}")
    assert farms in blocks("docs/library.md", "sh")[0] and not done.stderr


@pytest.mark.skipif(not shutil.which("dpkg-shlibdeps"), reason="dpkg-dev is not installed")
def test_main_job_from_the_package():
    run(f"{MAKE} -C {ROOT} deb OUTPUT=$PWD/build")
    depends = run("dpkg-deb -f build/samkit_*.deb Depends").stdout
    assert all(name in depends for name in ("libc6", "libxml2", "libzip", "libglpk", "libcholmod", "libxlsxwriter"))
    run("dpkg-deb -x build/samkit_*.deb root && rm -r build")
    check_main_job(Path.cwd() / "root/usr")


@needs_git
def test_main_job_from_a_clone_that_is_then_removed():
    run(f"git clone -q file://{ROOT} clone && {MAKE} -j4 -C clone install CFLAGS=-O0 PREFIX={Path.cwd()}/usr")
    shutil.rmtree("clone")
    check_main_job(Path.cwd() / "usr")


@needs_git
def test_tarball_holds_the_last_commit():
    run(f"{MAKE} -C {ROOT} dist OUTPUT={Path.cwd()}")
    files = [name.split("/", 1)[1] for name in run("tar tzf samkit-*.tar.gz").stdout.splitlines() if name[-1] != "/"]
    assert sorted(files) == sorted(run("git ls-tree -r --name-only HEAD", cwd=ROOT).stdout.splitlines())
