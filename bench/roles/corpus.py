"""The SAMs that the weights are fitted on: the published ones, their variants, and invented ones."""
import csv
import random
import shlex
from pathlib import Path
from typing import NamedTuple

from economies import invented
from guessing import Known, labelled, save
from namings import with_names
from bookkeeping import REBOOKINGS, Books, merge_into_groups

VARIANTS, INVENTED = 16, 80
# How the variants are named in turn, and what each weighs. Few real SAMs have names that say nothing.
STYLES = [("own", 1.0)] * 2 + [("some", 0.5)] * 2 + [("other", 1.0)] * 3 + [("none", 0.5)]

# SAMs that share a maker, a template or a naming convention are one source, and are left out together.
SOURCES = {
    "ifpri": "ethiopia-2022 kenya-2019 philippines-2018 rwanda-2017 south-africa-2015 south-africa-satim",
    "roland-holst": "gtap-prototype kazakhstan china-partners thailand-gtap shanghai",
    "pep": "pep-1-1 costa-rica burkina-2018", "jrc": "kenya-2014 ghana-2015", "chile": "chile-2008 chile-2022",
    "korea": "korea-2010 korea-carbon", "hosoe": "japan-2005 psl-example", "lofgren": "pakistan thailand-2006",
    "south-africa": "south-africa-2019 south-africa-quantec"}
# Their labels leave most taxes as `tax`, or are one reading among several, so they weigh a quarter as much.
DEBATABLE = ("joplin-2019", "korea-carbon")


class Example(NamedTuple):
    path: Path
    source: str
    style: str  # `published`, or that of its names
    weight: float


def source_of(name: str) -> str:
    return next((source for source, names in SOURCES.items() if name in names.split()), name)


def variant(sam: Known, seed: str, style: str) -> Known:
    books = Books(sam, random.Random(seed))
    merge_into_groups(books, books.draw.choice([1, 2, 3, 3, 5, 8, 12]))
    for rebook, chance in REBOOKINGS:
        if books.draw.random() < chance:
            rebook(books)
    return with_names(books, style)


def listed(field: Path) -> list[dict[str, str]]:
    with open(field / "files.csv", newline="") as table:
        return list(csv.DictReader(table))


def write_corpus(field: Path, folder: Path) -> list[Example]:
    """A published SAM weighs as much as four of its variants. Files that are there already are kept."""
    folder.mkdir(parents=True, exist_ok=True)
    examples = []
    for line in listed(field):
        name, source = line["name"], source_of(line["name"])
        own = [Example(folder / f"{name}.xml", source, "published", 4)]
        own += [Example(folder / f"{name}-{k}.xml", source, *STYLES[k % len(STYLES)]) for k in range(VARIANTS)]
        if not own[-1].path.exists():
            sam = labelled(field / line["file"], field / line["roles"], *shlex.split(line["options"]))
            save(sam, own[0].path, with_roles=True)
            for example in own[1:]:
                save(variant(sam, example.path.stem, example.style), example.path, with_roles=True)
        examples += [example._replace(weight=example.weight / 4) for example in own] if name in DEBATABLE else own
    for seed in range(INVENTED):
        example = Example(folder / f"invented-{seed}.xml", "invented", *STYLES[seed % len(STYLES)])
        if not example.path.exists():
            save(variant(invented(1000 + seed), example.path.stem, example.style), example.path, with_roles=True)
        examples.append(example)
    return examples
