"""What is peculiar to Windows, tried on the unzipped commands under Wine. `make test-windows` runs these."""
import contextlib
import json
import os
import pty
import re
import select
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest

from kit import BUILD, EXAMPLES, ROOT, calibrated, cells, long_csv, run, write

UNZIPPED = Path(os.environ.get("SAMKIT_WINDOWS", ""))
pytestmark = pytest.mark.skipif("SAMKIT_WINDOWS" not in os.environ, reason="`make test-windows` runs these")

NAMES = ["café", "Хлеб", "米", "why?"]
SAM = {(row, column): 1.5 + i + j for i, row in enumerate(NAMES) for j, column in enumerate(NAMES) if i != j}


def started(line, parent="excel", hold=None, status=0, stdin=b""):
    """Run a command line exactly as written, from a program of that name."""
    shutil.copy(BUILD / "stand-in.exe", f"{parent}.exe")
    environment = {**os.environ, "LINE": line, **({"HOLD": hold} if hold else {})}
    done = subprocess.run(["wine", f"{parent}.exe"], env=environment, input=stdin, capture_output=True, timeout=30)
    os.remove(f"{parent}.exe")
    assert done.returncode == status, done.stderr
    return done


def in_cmd(line):
    """From a batch file, which is the stricter about %, unless that would need a code page."""
    if not line.isascii():
        return started(f"cmd /c {line}").stdout.decode()
    Path("line.cmd").write_text(f"@{line}\r\n")
    return started("cmd /c line.cmd").stdout.decode()


def on_console(command, until):
    """What a console shows, up to a text; Enter is then pressed."""
    ours, theirs = pty.openpty()
    process = subprocess.Popen(["setsid", "--ctty", "--wait", *command], stdin=theirs, stdout=theirs, stderr=theirs)
    shown, text = b"", ""
    while until not in text and select.select([ours], [], [], 30)[0]:
        shown += os.read(ours, 65536)
        text = " ".join(re.sub(r"\x1b\[[0-9;?]*[A-Za-z]", " ", shown.decode(errors="replace")).split())
    for _ in range(300):  # the console may not be listening yet
        os.write(ours, b"\r")
        if select.select([ours], [], [], 0)[0]:
            os.read(ours, 65536)
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.wait(0.1)
            break
    assert process.returncode == 0
    os.close(ours), os.close(theirs)
    return text


def test_the_zip_needs_nothing_installed():
    commands = sorted(path.stem for path in (ROOT / "tools").glob("sam-*.c"))
    assert sorted(path.stem for path in UNZIPPED.glob("bin/*.exe")) == commands
    needed = re.findall(r"DLL Name: (\S+)", run(f"x86_64-w64-mingw32-objdump -p {UNZIPPED}/bin/*").stdout)
    assert {name.lower() for name in needed} <= {"samkit.dll", "kernel32.dll", "msvcrt.dll", "advapi32.dll"}
    for library in "glpk", "suitesparse", "libxml2", "libzip", "libxlsxwriter", "libyaml", "utf8proc", "zlib":
        assert "Copyright" in (UNZIPPED / f"licences/{library}.txt").read_text()


def test_the_zip_holds_the_browser_page():
    assert '<script id="cargo"' in (UNZIPPED / "samkit.html").read_text()


def test_the_manuals_links_lead_somewhere():
    links = [(page, *link) for page in UNZIPPED.rglob("*.html") if page.name != "samkit.html"
             for link in re.findall(r'(?:href|src)="(?!http)([^"#]*)#?([^"]*)"', page.read_text())]
    assert len(links) > 20
    for page, target, anchor in links:
        path = page.parent / target if target else page
        assert path.exists() and (not anchor or f'id="{anchor}"' in path.read_text()), (page, target, anchor)


def test_the_prompt_runs_what_it_suggests():
    suggested = re.search(r"^echo +(sam-.*)", (UNZIPPED / "samkit.cmd").read_text(), re.M)[1]
    done = run("env -u WINEPATH wine cmd /c samkit.cmd", stdin=f"{suggested}\r\nexit\r\n", cwd=UNZIPPED, status=None)
    assert "32 accounts" in done.stdout + done.stderr


@pytest.mark.parametrize("slash", "/\\")
def test_paths_hold_any_script_and_either_slash(slash):
    folder = Path("Данные 数据", "x" * 150, "y" * 150)  # longer than Windows' old limit
    folder.mkdir(parents=True)
    write(folder / "é.csv", long_csv(SAM))
    path = slash.join(folder.parts) + slash
    run(f"sam-read '{path}é.csv' -o '{path}ش.xlsx'")
    assert cells(f"sam-read '{path}ش.xlsx'") == SAM and sorted(os.listdir(folder)) == ["é.csv", "ش.xlsx"]


def test_a_model_includes_from_its_folder_by_either_slash():
    os.mkdir("m")
    shutil.copy(EXAMPLES / "library/closed.model", "m/inner.model")
    write("m/outer.model", 'include "./inner.model"')
    assert run(r"sam-model 'm\outer.model'").stdout == run("sam-model m/outer.model").stdout != ""


def test_a_workbook_is_written_when_the_users_name_is_in_another_script():
    os.mkdir("Иван")
    write("in.csv", long_csv(SAM))
    started(r'cmd /c "set TMP=Иван&& sam-read in.csv -o out.xlsx"')
    assert "Хлеб" in [cell.value for row in openpyxl.load_workbook("out.xlsx").active for cell in row]
    assert os.listdir("Иван") == []


def test_pipes_are_binary():
    write("in.csv", long_csv(SAM))
    in_cmd("sam-read in.csv --to xlsx | sam-read --to xlsx > out.xlsx")
    assert cells("sam-read out.xlsx") == SAM


def test_a_file_open_in_excel_is_read_but_not_replaced():
    run(f"sam-read {write('in.csv', long_csv(SAM))} -o book.xlsx")
    before = Path("book.xlsx").read_bytes()
    assert b"</samkit>" in started("sam-read book.xlsx", hold="book.xlsx").stdout
    assert b"book.xlsx is open in Excel" in started("sam-read in.csv -o book.xlsx", hold="book.xlsx", status=2).stderr
    assert Path("book.xlsx").read_bytes() == before and sorted(os.listdir()) == ["book.xlsx", "in.csv"]


def test_an_input_is_known_under_another_spelling():
    write("in.csv", long_csv(SAM))
    assert "both an input and the output" in run(r"sam-read in.csv -o '.\IN.CSV'", status=2).stderr


@pytest.mark.parametrize("typed", ["--shock 'PWM *= 1.1'", '--shock "PWM *= 1.1"', "--shock='PWM *= 1.1'"])
def test_a_shock_takes_either_quote_in_cmd(typed):
    run(f"{calibrated('stage', 'israel')} -o base.xml")
    assert in_cmd(f"sam-solve base.xml {typed}") == run("sam-solve base.xml --shock 'PWM *= 1.1'").stdout


@pytest.mark.parametrize("name", ["a b", "a,001", "US$", "US$ 5%", 'say "no", then', "l'eau & `gaz`", "“x”", "l’or",
                                  "{U+0041}", "a b\\"])
def test_a_printed_word_comes_back_whole_through_either_shell(name):
    """Within each kind of quotes PowerShell acts only on the characters that are looked for here."""
    write("in.csv", 'row,column,value,kind\na,b,1,"{0}"\nb,a,1,"{0}"\na,b,2,other\n'.format(name.replace('"', '""')))
    stream = subprocess.check_output([BUILD / "tested/bin/sam-read", "in.csv", "--where",
                                      "kind=" + name.replace("{", "{U+007B}")], text=True)
    printed = run("xmllint --xpath 'string(//command)' -", stdin=stream).stdout.strip()
    assert re.fullmatch("""sam-read in.csv --where ("[^"$`%“”„]*"|'[^"'%‘’‚‛]*')""", printed)
    assert in_cmd(printed) == stream


def test_a_printed_fix_works_in_cmd():
    sam = cells(f"sam-read {EXAMPLES}/israel/ready.csv")
    sam["flab", "aser"] *= 10
    write("in.csv", long_csv(sam))
    findings = json.loads(run("sam-check in.csv --to json", status=1).stdout)["findings"]
    fix = next(finding["fix"] for finding in findings if "--set" in (finding.get("fix") or ""))
    in_cmd(f"sam-read in.csv | {fix[fix.index('sam-clean'):]} -o fixed.xml")
    assert cells("sam-read fixed.xml")["flab", "aser"] == pytest.approx(sam["flab", "aser"] / 10, rel=1e-4)


def test_patterns_name_files():
    run(f"{calibrated('stage', 'israel')} -o base.xml")
    line = f"sam-solve base.xml --scenarios {EXAMPLES}/israel/scenarios.yaml"
    run(f"for i in 1 2; do {line} --shard $i/2 -o shard-$i.xml; done")
    assert in_cmd("sam-report shard-?.xml --to csv") == run("sam-report shard-1.xml shard-2.xml --to csv").stdout


def test_a_stream_survives_powershell_5():
    """It reads a command's output in the console's code page, and passes on lines in ASCII, or saves them in UTF-16."""
    write("in.csv", long_csv(SAM))
    done = started("sam-read -q in.csv", parent="powershell")
    lines = done.stdout.decode("cp437").replace("\n", "\r\n")
    assert not done.stderr
    for saved in lines.encode("ascii", "replace"), lines.encode("utf-16"), lines.encode("utf-8-sig"):
        Path("saved.xml").write_bytes(saved)
        assert cells("sam-read saved.xml") == SAM
    for piped in lines.encode("ascii", "replace"), lines.encode("utf-8-sig"):
        Path("again.xml").write_bytes(started("sam-read", parent="powershell", stdin=piped).stdout)
        assert cells("sam-read again.xml") == SAM


def test_what_cannot_survive_powershell_5_is_not_passed_in_silence():
    write("in.csv", long_csv(SAM))
    assert b"-o FILE" in started("sam-read in.csv --to xlsx", parent="powershell", status=2).stderr
    assert b"-o FILE" in started("sam-read -q in.csv --to csv", parent="powershell").stderr
    piped = long_csv(SAM).encode("ascii", "replace")
    assert b"name the file" in started("sam-read", parent="powershell", stdin=piped, status=2).stderr
    assert not started("sam-read -q in.csv -o out.xlsx", parent="powershell").stderr


@pytest.mark.parametrize("encoding, name", [("WINDOWS-1251", "Хлеб"), ("ISO-8859-2", "żyto"), ("CP932", "米表"),
                                            ("GBK", "大米"), ("UTF-16BE", "𠮷a"), ("UTF-32LE", "𠮷a")])
def test_code_pages(encoding, name):
    sam = {(name, "b"): 1, ("b", name): 1}
    Path("in.csv").write_bytes(long_csv(sam).encode(encoding))
    assert cells(f"sam-read in.csv --encoding {encoding}") == sam


def test_the_console_shows_any_script():
    write("in.csv", long_csv(SAM))
    shown = on_console(["sh", "-c", f"exec {BUILD}/tested/bin/sam-read in.csv --to long"], until="why?,Хлеб")
    assert "café,Хлеб,2.5" in shown


def test_a_double_clicked_command_explains_itself_and_waits():
    assert "Double-click samkit.cmd" in on_console([BUILD / "tested/bin/sam-read"], until="Press Enter")
