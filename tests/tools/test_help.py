"""The help lists options under headings."""
import re

from kit import run


def groups(command):
    listed = re.findall(r"^(\S.*):\n((?:  .*\n)+)", run(f"{command} --help").stdout, re.M)
    assert len(listed) == len(dict(listed)), "a heading is repeated"
    return {heading: re.findall(r"^  (?:-\w, )?--([\w-]+)", lines, re.M) for heading, lines in listed}


def test_sam_run_lists_each_option_under_its_step():
    found = groups("sam-run")
    assert list(found)[:2] == ["Example", "Options"]
    assert {"method", "control"} <= set(found["Balancing"])
    assert {"sheet", "where"} <= set(found["Reading the file"])
    assert {"shock", "closure"} <= set(found["Scenarios"])


def test_small_command_lists_its_own_options_first():
    found = groups("sam-balance")
    assert list(found) == ["Example", "Options", "Reading the input", "Output and help"]
    assert "method" in found["Options"] and "accounts" in found["Reading the input"]


def test_option_that_would_be_ignored_is_refused():
    assert "there is no option --io-table" in run("sam-balance --io-table", status=2).stderr
