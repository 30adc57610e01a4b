"""The vocabulary as it might have been had one source never been seen."""
import fnmatch
import re
import unicodedata
from pathlib import Path
from xml.etree import ElementTree

from corpus import Example


def spellings(stream: Path) -> set[str]:
    """Each word of the SAM's labels, each label run together, and each label as it stands."""
    found = set()
    for account in ElementTree.parse(stream).iter("account"):
        for label in filter(None, (account.get(key) for key in ("name", "description", "heading"))):
            plain = "".join(c for c in unicodedata.normalize("NFD", label) if not unicodedata.combining(c))
            words = re.findall(r"[A-Z]+(?![a-z]{2})[a-z]?|[A-Z]?[a-z]+", plain)
            found |= {text.lower() for text in (*words, "".join(words), label, label.replace(".", ""))}
    return found


def is_used(entry: str, spelt: set[str]) -> bool:
    if not entry.isascii():
        return any(entry in text for text in spelt)
    return all(fnmatch.filter(spelt, word) if "*" in word or "?" in word else word in spelt for word in entry.split())


def words_without(source: str, published: list[Example]) -> str:
    """knowledge/roles/words.txt, less the entries that this source uses and no other does."""
    own, others = (set().union(*(spellings(sam.path) for sam in published if (sam.source == source) == wanted))
                   for wanted in (True, False))
    lines, section = [], ""
    for line in Path("knowledge/roles/words.txt").read_text().splitlines():
        section = line if line.startswith("[") else section
        key, _, entries = line.partition(": ")
        if entries and section not in ("", "[grammar]") and not line.startswith("#"):
            kept = [entry for entry in entries.split(", ") if not is_used(entry, own) or is_used(entry, others)]
            line = f"{key}: {', '.join(kept)}" if kept else ""
        lines.append(line)
    return "\n".join(lines) + "\n"
