"""Hostile files, interrupts and limits each end in a clear error, with nothing lost or left behind."""
import os
import signal
import subprocess
import zipfile
from pathlib import Path

import pytest

from kit import BIN, EXAMPLES, calibrated, long_csv, run, solving, write

RAW = EXAMPLES / "israel/raw.csv"
ISRAEL = f"{EXAMPLES}/israel/ready.csv --accounts {EXAMPLES}/israel/accounts.yaml"
SANITIZED = b"__asan_init" in (BIN / "sam-read").read_bytes()
RESERVES_ADDRESSES = SANITIZED or "SAMKIT_WINDOWS" in os.environ  # ASan and Wine take far more than the cap
CAPS = "ulimit -t 20; " + "ulimit -v 400000; " * (not RESERVES_ADDRESSES)


def zip_bomb():
    with zipfile.ZipFile("in", "w", zipfile.ZIP_DEFLATED) as archive, archive.open("content.xml", "w") as member:
        member.write(b"<a>")
        for _ in range(500):
            member.write(b" " * 1_000_000)
    return "sam-read in"


def stream(edit):
    run(f"sam-read {RAW} -o whole.xml; {edit} whole.xml > in; rm whole.xml")
    return "sam-balance in"


def accounts(text):
    return f"sam-read {RAW} --accounts {write('in', text)}"


def model(text):
    return f"sam-calibrate {ISRAEL} --model ./{write('in.model', text)}"


HOSTILE = {
    "zip bomb": (zip_bomb, "limit"),
    "cut stream": (lambda: stream("head -c 3000"), "cut short"),
    "newer stream": (lambda: stream("sed 's/samkit version=\"1/&0/'"), "newer than"),
    "entity": (lambda: stream("sed '1a<!DOCTYPE samkit [<!ENTITY e SYSTEM \"secret\">]>'"), "DOCTYPE"),
    "deep XML": (lambda: "sam-read " + write("in", '<samkit version="1">' + "<a>" * 100_000), "deeper"),
    "alias loop": (lambda: accounts("roles: &a [*a]"), "no finished anchor"),
    "alias bomb": (lambda: accounts("k0: &a0 [x, x]\n" + "".join(f"k{i + 1}: &a{i + 1} [*a{i}, *a{i}, *a{i}]\n"
                                                                 for i in range(40))), "limit"),
    "deep YAML": (lambda: accounts("roles: " + "[" * 100_000), "deeper"),
    "repeated key": (lambda: accounts("roles: {}\nroles: {}"), "in:2:1: the key roles is already"),
    "deep model": (lambda: model("parameter p = " + "(" * 100_000 + "1" + ")" * 100_000), "deep"),
    "long model": (lambda: model("parameter p = 1" + " + 1" * 100_000), "deep"),
    "model in itself": (lambda: model('include "./in.model"'), "includes itself")}


@pytest.mark.parametrize("name", HOSTILE)
def test_hostile_file_is_refused_within_caps(name):
    prepare, said = HOSTILE[name]
    line = prepare()
    write("out.xml", "kept")
    before = sorted(os.listdir())
    assert said in run(f"{CAPS}{line} -o out.xml", status=2).stderr
    assert Path("out.xml").read_text() == "kept" and sorted(os.listdir()) == before


@pytest.mark.parametrize("path", ["../secret.model", "./../secret.model", "./link.model", "./notes.txt", "ABSOLUTE"])
def test_a_model_reads_no_file_outside_its_folder(path):
    os.mkdir("theirs")
    write("secret.model", "classified")
    write("theirs/notes.txt", "classified")
    os.symlink("../secret.model", "theirs/link.model")
    write("theirs/m.model", f'include "{path.replace("ABSOLUTE", os.path.abspath("secret.model"))}"')
    error = run("sam-model theirs/m.model", status=2).stderr
    assert "cannot include" in error and "classified" not in error


def test_a_stream_reads_no_file():
    write("secret.model", "classified")
    text = run(calibrated("sisc")).stdout
    start = text.index(">", text.index("<model")) + 1
    error = run("sam-solve", stdin=f'{text[:start]}include "./secret.model"\n{text[start:]}', status=2).stderr
    assert "cannot include" in error and "classified" not in error


def test_nothing_is_lost_or_left_behind():
    write("sam.csv", RAW.read_text())
    assert "both an input and the output" in run(f"{CAPS}sam-balance sam.csv -o sam.csv", status=2).stderr
    write("out.xml", "kept")
    run("sam-calibrate sam.csv --model stage -o out.xml", status=1)
    assert "cannot write" in run(f"{CAPS}ulimit -f 1; sam-read sam.csv -o out.xml", status=2).stderr
    assert "cannot write" in run(f"{CAPS}sam-read sam.csv > /dev/full", status=2).stderr
    assert Path("out.xml").read_text() == "kept" and sorted(os.listdir()) == ["out.xml", "sam.csv"]


def test_a_reader_may_stop_early():
    study = f"{calibrated('stage', 'israel')} -q | sam-solve -q --scenarios {EXAMPLES}/israel/study.yaml"
    done = run(f"{CAPS}{study} | head -c 1")
    assert (done.stdout, done.stderr) == ("<", "")


@pytest.mark.parametrize("source", ["huge.csv", "< huge.csv"])
def test_a_file_over_the_limit_is_refused_unread(source):
    """Reading it would pass the cap on memory."""
    assert "limit of 1 GiB" in run(f"truncate -s 1025M huge.csv; {CAPS}sam-read {source}", status=2).stderr


def test_a_leftover_part_file_blocks_nothing_and_is_left_alone():
    """exec keeps the shell's process number, as a container does from run to run."""
    run(f"echo old | tee out.xml.$$.part > out.xml.$(($$ + 1)).part; exec sam-read {RAW} -o out.xml")
    run(f"sam-diff {RAW} out.xml")
    assert [path.read_text() for path in Path().glob("*.part")] == ["old\n"] * 2


def test_openblas_starts_no_threads():
    """They would make the last digits vary. The command has started once it has opened the pipe."""
    os.mkfifo("pipe")
    process = subprocess.Popen([BIN / "sam-balance", "pipe", "-q", "-o", "out.xml"])
    with open("pipe", "w") as pipe:
        threads = os.listdir(f"/proc/{process.pid}/task")
        pipe.write(RAW.read_text())
    assert process.wait() == 0 and len(threads) == 1


def open_files(process):
    try:
        return [os.readlink(link) for link in Path(f"/proc/{process.pid}/fd").iterdir()]
    except OSError:
        return []


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
@pytest.mark.parametrize("output, temporary", [("out.xml", ".part"), ("out.xlsx", "samkit-")])
def test_interrupt_leaves_the_old_file_or_the_whole_new_one(output, temporary, stop):
    """The signal is sent as soon as the temporary file is seen."""
    write("in.csv", long_csv({(f"a{i}", f"a{j}"): i + j / 7 for i in range(200) for j in range(200)}))
    write(output, "kept")
    process = subprocess.Popen([BIN / "sam-read", "in.csv", "-q", "-o", output], env={**os.environ, "TMPDIR": "."},
                               preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    while process.poll() is None and not any(temporary in Path(name).name for name in open_files(process)):
        pass
    process.send_signal(stop)
    assert process.wait() in (0, -stop) and sorted(os.listdir()) == ["in.csv", output]
    if Path(output).read_bytes() != b"kept":
        run(f"sam-diff in.csv {output}")


@pytest.mark.skipif(SANITIZED, reason="ASan cannot run under a limit on addresses")
def test_any_memory_limit_gives_the_result_or_a_clear_error():
    line = solving(f"sam-balance {RAW} --accounts {EXAMPLES}/israel/accounts.yaml | sam-clean --for stage | "
                   "sam-calibrate --model stage", {"shocks": ["PWM *= 1.1"]}, {"shocks": ["PWE *= 1.1"]}) + " --jobs 2"
    expected, outcomes = run(line).stdout, set()
    for megabytes in range(120, 620, 20):
        done = run(f"ulimit -t 10 -v {megabytes}000; {line}", status=None)
        assert done.stdout == expected or "out of memory" in done.stderr or "shared libraries" in done.stderr
        outcomes.add(done.stdout)
    assert expected in outcomes


@pytest.mark.skipif(not Path("/usr/share/i18n/locales/tr_TR").exists(), reason="the locales package is not installed")
def test_results_ignore_the_locale():
    """Turkish has a decimal comma, and its own capital of i."""
    run("localedef -i tr_TR -f ISO-8859-9 ./turkish")
    for form in "csv", "text", "html":
        line = f"{calibrated('stage', 'israel')} | sam-solve --shock 'PWM *= 1.1' | sam-report --to {form}"
        assert run(f"export LOCPATH=$PWD LC_ALL=turkish; {line}").stdout == run(line).stdout


@pytest.mark.skipif(SANITIZED, reason="ASan cannot run under a limit on addresses")
def test_a_workbook_is_whole_or_not_written_under_any_memory_limit():
    """The shading of empty cells makes this sparse SAM far larger to write than to read."""
    write("in.csv", long_csv({(f"a{i}", f"c{i}"): 1 for i in range(200)}))
    line = "sam-read in.csv --accounts " + write("roles.yaml", {"roles": {"activity": "a*", "commodity": "c*"}})
    run(f"{line} -o whole.xlsx")
    for megabytes in range(40, 400, 2):
        done = run(f"ulimit -t 10 -v {megabytes}000; {line} -o out.xlsx || exit 1", status=None)
        if not done.returncode:
            break
        assert "out of memory" in done.stderr or "shared libraries" in done.stderr, done.stderr
    assert Path("out.xlsx").read_bytes() == Path("whole.xlsx").read_bytes()
