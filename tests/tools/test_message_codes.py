"""Every message has a code, and docs/messages.md explains each code once."""
import re
from collections import Counter

from kit import ROOT

NOT_THE_PRODUCT = {"tests", "bench", "examples", "build"}
STRING = r'"(?:\\.|[^"\\])*"'
COMMENT_OR_LITERAL = re.compile(rf"/\*.*?\*/|('(?:\\.|[^'\\])'|{STRING})", re.S)
SOURCES = {path.relative_to(ROOT).as_posix(): COMMENT_OR_LITERAL.sub(lambda found: found[1] or "", path.read_text())
           for folder in ROOT.iterdir() if folder.name not in NOT_THE_PRODUCT and not folder.name.startswith(".")
           for path in folder.rglob("*.[ch]")}
FINDING = re.compile(r'(?:check_add\w*\(\w+,\s*|\.code = |\{(?="[a-z-]+", SEVERITY_))"([a-z-]+)"')
# These pass their format on as it is. Other wrappers, such as element_fail(), add a code of their own.
SPEAKER = re.compile(r"\b(?:fail|warning|note|yaml_fail|grid_fail|place_fail|FAIL_AT|line_message|records_remark"
                     rf"|run_say)\(((?:{STRING}|[^\";])*)\);")


def codes_in_source():
    marks = {code for text in SOURCES.values() for code in re.findall(r'\bCODE\(\s*"([a-z0-9-]+)"', text)}
    return marks | {code for name, text in SOURCES.items() if name.startswith(("sam/check/", "study/check."))
                    for code in FINDING.findall(text)}


def codes_on_page():
    explained, notes = (ROOT / "docs/messages.md").read_text().split("\n## Notes\n")
    first_cells = re.findall(r"^\| (`.*?) \|", explained, re.M)
    return Counter(re.findall(r"`(.*?)`", " ".join([*first_cells, notes])))


def test_page_has_every_code():
    assert codes_in_source() - set(codes_on_page()) == set(), "use a code that docs/messages.md has, or add this one"


def test_page_has_no_other_code_and_none_twice():
    assert codes_on_page() - Counter(codes_in_source()) == Counter()


def test_no_warning_or_error_is_listed_as_a_plain_note():
    notes = set(re.findall(r"`(.*?)`", (ROOT / "docs/messages.md").read_text().split("\n## Notes\n")[1]))
    grave = {code for text in SOURCES.values()
             for code in re.findall(r'\b(?:warning|\w*fail)\([^";]*CODE\(\s*"([a-z-]+)"', text)}
    assert notes & grave == set()


def test_every_message_has_a_code():
    """A format that starts with %s passes on another message, with that one's code."""
    calls = [(name, arguments) for name, text in SOURCES.items() for arguments in SPEAKER.findall(text)]
    assert len(calls) > 500
    assert [(name, arguments) for name, arguments in calls if '"' in arguments
            and not re.search(r"\bCODE\(|DOES_NOT_APPLY", arguments)
            and not re.match(r'[^"]*"%s', arguments)] == []
