"""One function for each of the library's jobs."""
from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import Union

from ._frames import DataFrame, is_frame, pandas
from ._inputs import Inputs
from ._objects import Results, Sam
from ._settings import settings_of, with_settings
from ._variation import Variation

Path = Union[str, "os.PathLike[str]"]
Source = Union[Path, DataFrame, Sam, Results, Sequence[Union[Path, DataFrame]]]

# These start from a SAM's own files, which may hold more than it does: printed totals, or a workbook's scenarios.
READ_AGAIN = ("read", "check", "run", "solve", "vary", "multipliers")


def _inputs(job: str, source: Source | None, settings: Mapping[str, object]) -> Inputs:
    if isinstance(source, Sam) and source._job == "read" and job in READ_AGAIN:
        inputs = source._inputs.copy()
    else:
        inputs = Inputs()
        if source is not None:
            inputs.open(source)
        if is_frame(source):
            inputs.give(job, {"decimal": "point"})
    inputs.give(job, settings)
    return inputs


def _sam(job: str, source: Source, settings: Mapping[str, object]) -> Sam:
    sam = Sam(job, _inputs(job, source, settings))
    sam._do()
    return sam


def _results(job: str, source: Source | None, settings: Mapping[str, object]) -> Results:
    results = Results(job, _inputs(job, source, settings))
    results._do()
    return results


@with_settings
def read(source: Source, /, **settings: object) -> Sam:
    """Finds the SAM in a file or a data frame, and gives it the roles and corrections that you name.

    A data frame may be square, with the accounts as its index, or long, with a row, a column and a value on each line.
    Its missing cells are zero."""
    return _sam("read", source, settings)


@with_settings
def build(source: Source, /, **settings: object) -> Sam:
    """Makes a SAM from a recipe, or from a list of supply and use tables, as sam-build does."""
    return _sam("build", source, settings)


@with_settings
def check(source: Source, /, **settings: object) -> DataFrame:
    """What sam-check finds, with a line for each finding. The SAM is valid if no `level` is "error"."""
    sam = _sam("check", source, settings)
    return sam._findings(dict(sam._inputs.settings).get("model"))


@with_settings
def balance(source: Source, /, **settings: object) -> Sam:
    """Makes each account's receipts equal its payments, as sam-balance does."""
    return _sam("balance", source, settings)


@with_settings
def split(source: Source, /, **settings: object) -> Sam:
    """Divides accounts by a table of shares or by a household survey, as sam-split does."""
    return _sam("split", source, settings)


@with_settings
def aggregate(source: Source, /, **settings: object) -> Sam:
    """Merges accounts, as sam-aggregate does."""
    return _sam("aggregate", source, settings)


@with_settings
def clean(source: Source, /, **settings: object) -> Sam:
    """Corrects cells and rewrites flows, as sam-clean does. `model` does the steps which that model needs."""
    return _sam("clean", source, settings)


@with_settings
def calibrate(source: Source, /, **settings: object) -> Sam:
    """Calibrates a model to a clean SAM, as sam-calibrate does. The SAM that it gives holds the model."""
    return _sam("calibrate", source, settings)


@with_settings
def solve(source: Source, /, **settings: object) -> Results:
    """Solves scenarios on the model that calibrate() gave. Any other SAM is first prepared, as run() does."""
    return _results("solve", source, settings)


@with_settings
def run(source: Source, /, **settings: object) -> Results:
    """Goes from a SAM, a study workbook, or supply and use tables to results, as sam-run does."""
    return _results("run", source, settings)


@with_settings
def multipliers(source: Source, /, **settings: object) -> Results:
    """Works out the fixed-price multipliers of an input-output table, or of a SAM, which it first balances."""
    return _results("multipliers", source, settings)


@with_settings
def poverty(results: Source | None = None, /, **settings: object) -> Results:
    """Measures poverty and inequality in a survey, and under any results, as sam-poverty does."""
    return _results("poverty", results, settings)


@with_settings
def vary(source: Source, /, change: str | Sequence[str], result: str | Sequence[str], *, scenario: str | None = None,
         **settings: object) -> Variation:
    """Makes a scenario a function of some amounts, for an optimiser. Each call solves and verifies it.

    `change` is an input such as "armington[cind]", or has an x, as in "cet *= x" or "TSADJ = x". `result` is an element
    or a variable, such as "ER" or "QX". Either may be a list. `scenario` picks one of several."""
    return Variation(_inputs("vary", source, settings), scenario, change, result)


def settings(function: str = "run") -> DataFrame:
    """The settings that the function of this name takes, with their help."""
    if not settings_of(function):
        raise ValueError(f"samkit has no function {function} that takes settings")
    return pandas().DataFrame([setting._replace(name=word) for word, setting in settings_of(function).items()])
