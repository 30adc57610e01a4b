"""What the functions return."""
from __future__ import annotations

import html
import os
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import POINTER, byref, c_int
from dataclasses import asdict, fields
from pathlib import Path

from . import _native
from ._frames import DataFrame, matrix_frame, pandas
from ._inputs import Inputs
from ._messages import Error, InvalidError, Message, SamkitWarning, message_of
from ._native import decoded
from ._study import Study

FORMAT_OF_SUFFIX = {"txt": "text", "htm": "html", "gms": "gams"}
MESSAGE_COLUMNS = [field.name for field in fields(Message)]


class _Made:
    """The outcome of one of the library's jobs. After pickling, the job is done again when it is next needed."""

    def __init__(self, job: str, inputs: Inputs) -> None:
        self._job, self._inputs = job, inputs
        self._messages: list[Message] = []
        self._live: Study | None = None

    def __getstate__(self) -> dict[str, object]:
        return {**self.__dict__, "_live": None}

    def _do(self) -> Study:
        study = Study(self._inputs)
        study.messages = self._messages
        try:
            study.work("do", self._job)
        except InvalidError as error:
            if isinstance(self, Results) and study.has_results():
                error.results, self._live = self, study
                study.keep_files()
            raise
        study.keep_files()
        self._live = study
        return study

    @property
    def _study(self) -> Study:
        try:
            return self._live or self._do()
        except Error:
            if not self._live:
                raise
            return self._live  # some scenarios failed, as they did the first time

    def _stream(self) -> bytes:
        return self._study.content("export", "xml")

    def _content(self, form: str) -> bytes:
        return self._study.content("report", form)

    def report(self, format: str = "text") -> str:
        """The report as "text" or "html"."""
        return decoded(self._content(format))

    def write(self, path: str | os.PathLike[str], format: str | None = None) -> None:
        """Writes a file in any of the commands' formats. The end of its name says which, unless `format` does."""
        suffix = Path(path).suffix[1:].lower() or "txt"
        content = self._content(FORMAT_OF_SUFFIX.get(suffix, suffix) if format is None else format)
        Path(path).expanduser().write_bytes(content)

    def messages(self) -> DataFrame:
        """Every note and warning so far."""
        return pandas().DataFrame([asdict(message) for message in self._messages], columns=MESSAGE_COLUMNS)

    def _repr_html_(self) -> str | None:
        """The page has styles and scripts of its own, so a frame keeps it apart from the notebook."""
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", SamkitWarning)
                page = self.report("html")
        except Error as error:
            return f"<pre>{html.escape(repr(self))}\n{html.escape(str(error))}</pre>"
        page = page.replace('<a href="#', '<a href="about:srcdoc#')  # else a link would lead to the notebook's address
        return (f'<iframe srcdoc="{html.escape(page)}" sandbox="allow-scripts allow-downloads" title="samkit" '
                'style="width: 100%; height: 42em; border: 0"></iframe>')


class Sam(_Made):
    """A social accounting matrix with its roles, and after calibrate() its model. It never changes."""

    def _matrix(self) -> _native.Matrix:
        matrix = _native.Matrix()
        self._study.call("matrix", byref(matrix))
        return matrix

    def frame(self) -> DataFrame:
        """The square matrix. A cell is what its column's account pays its row's."""
        with self._study.lock:
            return matrix_frame(self._matrix())

    def accounts(self) -> DataFrame:
        """Each account's role, the account that the role is `of`, whether it was given or guessed, and its
        description."""
        return self._study.table("accounts")

    def _content(self, form: str) -> bytes:
        return self._study.content("report" if form in ("text", "html") else "export", form)

    def _findings(self, model: str | None) -> DataFrame:
        findings, count = POINTER(_native.Finding)(), c_int()
        self._study.work("check", model, byref(findings), byref(count))
        lines = [{**asdict(message_of(finding.message)),
                  "accounts": [decoded(name) for name in finding.accounts[:finding.account_count]]}
                 for finding in findings[:count.value]]
        return pandas().DataFrame(lines, columns=["level", "code", "accounts", "text", "remedies"])

    def __repr__(self) -> str:
        with self._study.lock:
            matrix = self._matrix()
        return f"<samkit.Sam of {matrix.account_count} accounts and {matrix.cell_count} cells>"


def sam_of_stream(stream: bytes) -> Sam:
    inputs = Inputs()
    inputs.paths.append(inputs.hold("the SAM", stream))
    return Sam("read", inputs)


class Results(_Made):
    """Solved scenarios, multipliers, or measures of poverty. print() shows their report."""

    @contextmanager
    def _showing(self, **settings: object) -> Iterator[Study]:
        """Lends the study with other settings of its report."""
        study, lent = self._study, Inputs()
        lent.give(self._job, settings)
        with study.lock:
            try:
                for name, value in lent.settings:
                    study.call("set", name, value)
                yield study
            finally:
                for name, _ in lent.settings:
                    study.call("unset", name)
                for name, value in self._inputs.settings:
                    if name in dict(lent.settings):
                        study.call("set", name, value)

    def _stream(self) -> bytes:
        """As sam-run writes it, and so without the ranges that a report may have added."""
        return self._content("xml") if self._job in ("run", "solve") else super()._stream()

    def frame(self, table: str = "csv", *, variables: str | list[str] | None = None,
              year: int | None = None) -> DataFrame:
        """The columns that the command writes as CSV. An empty label is "", and an empty number is NaN.

        The other tables are "ranges", "draws", "poverty", "scenarios", "symbols", "parameters" and "accounts"."""
        with self._showing(variables=variables, year=year) as study:
            return study.table(table)

    def sam(self, scenario: str | None = None, *, year: int | None = None) -> Sam:
        """The SAM after a scenario's shock. With no scenario, the SAM as the run prepared it."""
        if scenario is None:
            return sam_of_stream(super()._stream())
        with self._showing(sam=scenario, year=year) as study:
            return sam_of_stream(study.content("report", "xml"))

    def __str__(self) -> str:
        return self.report()

    def __repr__(self) -> str:
        return f"<samkit.Results of {self._job}(): print() gives the report, and .frame() the numbers>"
