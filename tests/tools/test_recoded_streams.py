"""A stream that passes through Windows PowerShell 5 is read whole, or refused with the remedy."""
from pathlib import Path

import pytest

from kit import ROOT, cells, long_csv, run, write

RECODINGS = {
    "piped": lambda stream: stream.decode("cp437").encode("ascii", "replace"),
    "piped from a UTF-8 console": lambda stream: stream.decode().encode("ascii", "replace"),
    "piped as UTF-8": lambda stream: stream.decode("cp850").encode("utf-8-sig"),
    "saved with >": lambda stream: stream.decode("cp866").encode("utf-16")}


def recoded(name, recode):
    sam = {(name, "b"): 1.5, ("b", name): 2.5}
    run(f"sam-read {write('in.csv', long_csv(sam))} -o whole.xml")
    run(f"xmllint --noout --schema {ROOT}/schemas/stream.xsd whole.xml")
    Path("recoded.xml").write_bytes(recode(Path("whole.xml").read_bytes().replace(b"\n", b"\r\n")))
    return sam


@pytest.mark.parametrize("how", RECODINGS)
def test_ascii_names_survive(how):
    assert recoded("a", RECODINGS[how]) == cells("sam-read recoded.xml")
    assert '<samkit version="1">' in Path("whole.xml").read_text()


@pytest.mark.parametrize("how", RECODINGS)
def test_other_names_are_never_changed_in_silence(how):
    sam = recoded("café 米", RECODINGS[how])
    if Path("whole.xml").read_bytes().isascii():  # as on Windows
        assert cells("sam-read recoded.xml") == sam
    else:
        assert "write the stream with -o" in run("sam-read recoded.xml", status=2).stderr


def test_other_names_survive_a_true_conversion():
    assert recoded("café 米", lambda stream: stream.decode().encode("utf-16")) == cells("sam-read recoded.xml")
