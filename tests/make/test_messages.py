"""Every message in the source is data, as base/marks.h describes."""
import re

from kit import ROOT

LIBRARY = ("base", "table", "sam", "balance", "calibrate", "solve", "survey", "study", "report", "api")
LITERAL = r'"(?:[^"\\\n]|\\.)*"'


def sources(*folders):
    """Each C file's name and its code, without comments."""
    for path in sorted(path for folder in folders for path in (ROOT / folder).rglob("*.[ch]")):
        code = re.sub(rf"""({LITERAL}|'(?:[^'\\]|\\.)')|/\*.*?\*/""", lambda found: found[1] or "", path.read_text(),
                      flags=re.S)
        yield str(path.relative_to(ROOT)), code


def test_every_message_has_a_code():
    """A format that is only "%s" and marks passes on a text that has its own."""
    call = r"\b(?:fail\(\s*[\w>.-]+,|warning\(|note\(|run_say\(\w+,)\s*(" + LITERAL + r")\s*(CODE)?"
    uncoded = [(name, found[1]) for name, code in sources(*LIBRARY, "tools") for found in re.finditer(call, code)
               if not found[2] and re.search("[a-z]{3}", found[1].partition("%s")[0] or found[1][3:9])]
    assert not uncoded


def test_the_library_spells_no_option():
    styles = ("report/page/", "base/xml.c")  # CSS has variables that begin with two dashes, and XML has comments.
    spelt = [(name, text) for name, code in sources(*LIBRARY) if not name.startswith(styles)
             for text in re.findall(LITERAL, code) if re.search(r"(?<![-\w])--[a-z]", text)
             and "type: sam-model" not in text]  # The workbook's sheet `choices` gives one whole command.
    assert not spelt


def test_every_setting_that_a_message_names_exists():
    table = "".join(code for _, code in sources("study", "tools", "sam/clean"))
    known = set(re.findall(r'\{(?:\.name = )?"([a-z-]+)",', table)) | {"to"}
    named = {(name, setting) for name, code in sources(*LIBRARY, "tools")
             for setting in re.findall(r'(?:SETTING|REMEDY)(?:_WITH)?\(\s*"([a-z-]+)"\s*[,)]', code)}
    assert len(named) > 100 and not {(name, setting) for name, setting in named if setting not in known}
