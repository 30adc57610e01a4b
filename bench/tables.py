"""The tables of docs/speed.md: printed as they fill, and written into that page if asked."""
import itertools
from dataclasses import dataclass, field
from pathlib import Path


def line(cells) -> str:
    return f"| {' | '.join(map(str, cells))} |"


@dataclass
class Table:
    headings: tuple[str, ...]
    key_columns: tuple[int, ...] = (0,)  # those that tell one row from another
    rows: list[str] = field(default_factory=list)

    def head(self) -> list[str]:
        return [line(self.headings), "|" + "---|" * len(self.headings)]

    def add(self, *cells) -> None:
        if not self.rows:
            print("", *self.head(), sep="\n")
        self.rows.append(line(cells))
        print(self.rows[-1], flush=True)

    def key(self, row: str) -> tuple[str, ...]:
        cells = row.removeprefix("| ").split(" | ")
        return tuple(cells[column] for column in self.key_columns)

    def write(self, page: Path, keep_others: bool) -> None:
        """Puts the rows under the same headings in the page. Rows there that were not measured now stay if asked."""
        lines = page.read_text(encoding="utf-8").split("\n")
        first = lines.index(self.head()[0]) + len(self.head())
        old = list(itertools.takewhile(lambda text: text.startswith("|"), lines[first:]))
        rows = {self.key(row): row for row in (old if keep_others else []) + self.rows}
        lines[first:first + len(old)] = rows.values()
        page.write_text("\n".join(lines), encoding="utf-8")
