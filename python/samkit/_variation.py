"""A scenario as a function, for an optimiser."""
from __future__ import annotations

from collections.abc import Sequence
from ctypes import POINTER, Array, byref, c_char_p, c_double, c_int
from typing import NamedTuple

from ._inputs import Inputs
from ._native import decoded, encoded, library
from ._study import Study


class Response(NamedTuple):
    """One element of the results: its base, its value in the scenario, and the change in per cent."""
    base: float
    value: float
    percent: float


def _listed(texts: str | Sequence[str]) -> Array[c_char_p]:
    items = [texts] if isinstance(texts, str) else list(texts)
    return (c_char_p * (len(items) + 1))(*map(encoded, items))


class Variation:
    """Call it with one amount for each change. It gives a Response for each of its `elements`, by name."""

    def __init__(self, inputs: Inputs, scenario: str | None, change: str | Sequence[str],
                 result: str | Sequence[str]) -> None:
        self._arguments = inputs, scenario, change, result
        self._study = Study(inputs)
        changes, names, count = _listed(change), POINTER(c_char_p)(), c_int()
        self._study.work("vary", scenario, changes, _listed(result), byref(names), byref(count))
        self._study.keep_files()
        self.elements = [decoded(name) for name in names[:count.value]]
        self._amounts = (c_double * (len(changes) - 1))()
        self._figures = (c_double * (len(Response._fields) * count.value))()

    def __reduce__(self) -> tuple[object, ...]:
        return Variation, self._arguments

    def __call__(self, *amounts: float) -> dict[str, Response]:
        if len(amounts) != len(self._amounts):
            raise TypeError(f"give one amount for each change: {len(self._amounts)}, and not {len(amounts)}")
        with self._study.lock:
            self._amounts[:] = list(amounts)
            if status := library.samkit_respond(self._study.handle, self._amounts, self._figures):
                self._study.hear(status)
            figures = self._figures[:]
        count = len(self.elements)
        return {name: Response(*figures[k::count]) for k, name in enumerate(self.elements)}
