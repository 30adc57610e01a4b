"""reference.py BIN FOLDER: writes the reference pages that follow from the table of settings and the model files.

It asks the commands in BIN, so the pages say what the commands' own help says.
"""
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path
from typing import Callable, Iterable, Iterator

# An option is described under the first command that takes it, so these stand in the order of a study.
LEADING_COMMANDS = ["sam-read", "sam-check", "sam-balance", "sam-clean", "sam-aggregate", "sam-diff", "sam-build",
                    "sam-model", "sam-calibrate", "sam-sets", "sam-solve", "sam-poverty", "sam-split", "sam-report"]
READER = "sam-read"
RUNNER = "sam-run"
LEADING_MODELS = ["stage", "policy", "stage-w", "ifpri", "soe", "sisc"]
GENERATED = "<!-- Written by `make manual`. Change the source, and not this page. -->"

Row = tuple[str, ...]
Declarations = list[tuple[str, str]]


def output(folder: Path, command: str, *arguments: str) -> str:
    return subprocess.run([folder / command, *arguments], check=True, capture_output=True, encoding="utf-8").stdout


def plain(text: str) -> str:
    """Text that Markdown leaves as it is."""
    return re.sub(r"([*<|\[])", r"\\\1", text)


def code(text: str) -> str:
    return "`" + text.replace("|", "\\|") + "`"


def table(headings: Row, rows: Iterable[Row]) -> str:
    return "\n".join(["| " + " | ".join(headings) + " |", "|---" * len(headings) + "|",
                      *("| " + " | ".join(row) + " |" for row in rows)])


def options_of(folder: Path, command: str) -> tuple[str, dict[str, str]]:
    """A command's summary, and the meaning of each option by its form, from its manual page."""
    page = output(folder, command, "--manual")
    for escape, character in (("\\&", ""), ("\\-", "-"), ("\\(aq", "'"), ("\\e", "\\")):
        page = page.replace(escape, character)
    return re.findall(r"^\.SH NAME\n\S+ - (.*)", page, re.M)[0], dict(re.findall(r"^\.TP\n\.B (.*)\n(.*)", page, re.M))


def option_table(options: Iterable[tuple[str, str]]) -> str:
    return table(("Option", "Meaning"), ((code(form), plain(meaning)) for form, meaning in options))


def options_page(folder: Path) -> Iterator[str]:
    others = sorted({path.stem for path in folder.glob("sam-*")} - {*LEADING_COMMANDS, RUNNER})
    commands = {name: options_of(folder, name) for name in [*LEADING_COMMANDS, *others, RUNNER]}
    described = [option for option in commands[RUNNER][1].items()
                 if all(option in options.items() for _, options in commands.values())]
    yield "# Options"
    yield GENERATED
    yield ("Each option stands once, under the first command that takes it. `sam-run` takes the options of every step. "
           "Without its dashes, such an option is a setting of the [study workbook](run.md#the-workbook) and of the "
           "[library](../library.md).")
    yield "## Every command"
    yield option_table(described)
    common = list(described)
    reading = [option for option in commands[READER][1].items()
               if option not in common and option in commands["sam-check"][1].items()]
    for name, (summary, options) in commands.items():
        own = [option for option in options.items() if option not in described]
        shared = [option for option in options.items() if option not in own + common]
        reads_a_sam = all(option in shared for option in reading)
        names = [f"the options of `{READER}` for reading and roles"] if reads_a_sam else []
        names += [code(option[0].split()[0]) for option in shared if not (reads_a_sam and option in reading)]
        described += own
        yield f"## {name}"
        yield plain(summary[0].upper() + summary[1:]) + "."
        if own:
            yield option_table(own)
        if names and name != RUNNER:
            yield f"It also takes {', '.join(names)}."


def declarations(folder: Path, model: str, kind: str) -> Declarations:
    """What sam-model lists, as each statement with its description. Indented lines continue them."""
    statements = re.split(r"\n(?=\S)", output(folder, "sam-model", model, "--list", kind).strip())
    parts = (" ".join(statement.split()).partition(" # ") for statement in statements)
    return [(statement, description) for statement, _, description in parts]


def with_indices(name: str, domain: str) -> str:
    """`armington[c]` for the domain `c in commodity`. The model's own sets would mean nothing to a user."""
    indices = [index.strip("()") for index in re.findall(r"(\([^)]*\)|\w+) in ", domain.partition(" if ")[0])]
    return code(f"{name}[{','.join(indices).replace(' ', '')}]" if indices else name)


def inputs(folder: Path, model: str) -> Iterator[Row]:
    for statement, description in declarations(folder, model, "inputs"):
        shockable, name, domain, default = re.findall(r"^(shockable input )?(\w+)(?:\[(.*?)\])? = (.*)", statement)[0]
        is_number = re.fullmatch(r"-?[\d.]+", default)
        yield (with_indices(name, domain), default if is_number else "a formula",
               plain(description) + ("; it can be shocked" if shockable else ""))


def closure_options(folder: Path, model: str) -> Iterator[Row]:
    for statement, description in declarations(folder, model, "closures"):
        option = re.match(r"([\w-]+)(\[.*?\])? ([\w-]+)(?:\((\w+).*?\))?(?::|$)", statement)
        if option and option[1] not in ("fix", "free", "default"):
            family, has_index, name, argument = option.groups()
            choice = f"{{{name}: {{{argument}: ...}}}}" if argument else name
            yield code(f"{family}: {{NAME: {choice}}}" if has_index else f"{family}: {choice}"), plain(description)


def defaults(folder: Path, model: str) -> dict[str, str]:
    """Each family's first default. Later ones are exceptions, for some accounts or some SAMs."""
    chosen: dict[str, str] = {}
    for statement, _ in declarations(folder, model, "closures"):
        for family, option in re.findall(r"^default ([\w-]+)(?:\[.*?\])? ([\w-]+)$", statement):
            chosen.setdefault(family, option)
    return chosen


def default_table(folder: Path, models: list[str]) -> str:
    chosen = [defaults(folder, model) for model in models]
    families = dict.fromkeys(family for options in chosen for family in options)
    return table(("Family", *models), ((code(family), *(options.get(family, "none") for options in chosen))
                                       for family in families))


def fixed_variables(folder: Path, model: str) -> Iterator[Row]:
    chosen = defaults(folder, model).items()
    fixed = set()
    for statement, _ in declarations(folder, model, "closures"):
        option = re.match(r"([\w-]+)(?:\[.*?\])? ([\w-]+): (fix .*)", statement)
        items = option[3] if option and (option[1], option[2]) in chosen else statement
        if items.startswith("fix "):
            fixed |= set(re.findall(r"\w+", re.sub(r"\[.*?\]|, (free|hold) .*", "", items)))
    for statement, description in declarations(folder, model, "variables"):
        for name, domain in re.findall(r"^(?:real )?\w+ (\w+)(?:\[(.*?)\](?= =|$))?", statement):
            if name in fixed:
                yield with_indices(name, domain), plain(description)


def merged(folder: Path, models: list[str], rows_of: Callable[[Path, str], Iterator[Row]]) -> list[Row]:
    """Each row once, ending with the models that have it."""
    holders: dict[Row, list[str]] = defaultdict(list)
    for model in models:
        for row in dict.fromkeys(rows_of(folder, model)):
            holders[row].append(model)
    return [(*row, "all" if names == models else ", ".join(names)) for row, names in holders.items()]


def names_page(folder: Path) -> Iterator[str]:
    built_in = {line.split()[0] for line in output(folder, "sam-model").splitlines()}
    models = LEADING_MODELS + sorted(built_in - set(LEADING_MODELS))
    yield "# The models' names"
    yield GENERATED
    yield ("An index such as `c`, `a`, `f` or `h` stands for a commodity, an activity, a factor or a household. "
           "`sam-model MODEL --list variables` gives the variables that adjust too, and `--list parameters` the rates "
           "and shares, which you can also shock.")
    yield "## What to shock"
    yield "The default closure fixes these variables, so a [scenario](solving.md) can change them."
    yield table(("Variable", "Meaning", "Models"), merged(folder, models, fixed_variables))
    yield "## Closure options"
    yield "`NAME` is an account, a role, a set or a pattern. [Closures](closures.md) says how to use them."
    yield table(("Option", "Meaning", "Models"),
                sorted(merged(folder, models, closure_options), key=lambda row: row[0].partition(":")[0]))
    yield "## Default closures"
    yield "[Closures](closures.md#exceptions-to-the-defaults) gives the exceptions."
    yield default_table(folder, models)
    yield "## Inputs"
    yield ("These are the keys of a [parameters file](parameters.md). `sam-model MODEL --list inputs` prints the "
           "formulas.")
    yield table(("Key", "Default", "Meaning", "Models"), merged(folder, models, inputs))


def main() -> None:
    commands, pages = (Path(argument).resolve() for argument in sys.argv[1:])
    for name, paragraphs in (("options.md", options_page(commands)), ("names.md", names_page(commands))):
        (pages / name).write_text("\n\n".join(paragraphs) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
