"""Data frames, in and out. pandas is imported only when one is asked for, so that the rest works without it."""
from __future__ import annotations

import importlib
import sys
from typing import TYPE_CHECKING, Any

from . import _native
from ._native import decoded

if TYPE_CHECKING:
    from pandas import DataFrame as DataFrame  # type: ignore[import]
else:
    DataFrame = Any


def pandas() -> Any:
    try:
        return importlib.import_module("pandas")
    except ImportError as error:
        raise ImportError("samkit needs pandas to give a data frame; run: pip install pandas") from error


def is_frame(value: object) -> bool:
    return "pandas" in sys.modules and isinstance(value, (pandas().DataFrame, pandas().Series))


def _only_counts(index: Any) -> bool:
    return bool(index.dtype.kind in "iu" and index.name is None)


def _is_coded_matrix(frame: DataFrame) -> bool:
    """Numbers in the index are the codes of accounts if most of them also head columns."""
    return 2 * len(set(map(str, frame.columns)) & set(map(str, frame.index))) > len(frame)


def as_csv(frame: DataFrame) -> bytes:
    """With every digit. The index and the headings are left out where they only number the lines and columns."""
    if frame.ndim == 1:
        frame = frame.rename_axis("account") if frame.index.names == [None] else frame
        has_index, has_headings = True, frame.name is not None
    else:
        has_text = any(kind.kind not in "iuf" for kind in frame.dtypes)
        has_headings = not (_only_counts(frame.columns) and has_text)
        has_index = not _only_counts(frame.index) or (has_headings and _is_coded_matrix(frame))
    text: str = frame.to_csv(index=has_index, header=has_headings)
    return text.encode()


def _array(pointer: Any, count: int, kind: str) -> Any:
    numpy = importlib.import_module("numpy")
    return numpy.ctypeslib.as_array(pointer, (count,)).astype(kind) if count else numpy.zeros(0, kind)


def _column(column: _native.Column, lines: int) -> Any:
    if not column.numbers:
        texts = pandas().Series([decoded(text) for text in column.texts[:column.text_count]], dtype=object)
        return texts.to_numpy()[_array(column.codes, lines, "intp")]
    numbers = pandas().Series(_array(column.numbers, lines, "float64"))
    if not column.is_whole:
        return numbers
    return numbers.astype("Int64" if numbers.hasnans else "int64")


def table_frame(table: _native.Table) -> DataFrame:
    columns = table.columns[:table.column_count]
    frame = pandas().DataFrame({k: _column(column, table.line_count) for k, column in enumerate(columns)})
    frame.columns = [decoded(column.name) for column in columns]
    return frame


def matrix_frame(matrix: _native.Matrix) -> DataFrame:
    names = pandas().Index([decoded(account.name) for account in matrix.accounts[:matrix.account_count]])
    cells = importlib.import_module("numpy").zeros((len(names), len(names)))
    count = matrix.cell_count
    cells[_array(matrix.rows, count, "intp"), _array(matrix.columns, count, "intp")] = _array(
        matrix.values, count, "float64")
    return pandas().DataFrame(cells, index=names, columns=names.copy())
