"""What the library says, as exceptions and warnings."""
from __future__ import annotations

import inspect
import warnings
from dataclasses import dataclass
from typing import TYPE_CHECKING, Union

from . import _native
from ._native import decoded
from ._settings import SETTINGS, keyword_of

if TYPE_CHECKING:
    from ._objects import Results

Remedy = dict[str, Union[bool, str, list[str]]]


@dataclass
class Message:
    """A note, warning or error. Any one of its remedies will do, and each is a dict of keyword arguments."""
    level: str
    code: str
    place: str
    text: str
    remedies: list[Remedy]

    def __str__(self) -> str:
        return self.text


class _Said(Exception):
    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.code, self.place, self.remedies = message.code, message.place, message.remedies


class Error(_Said):
    """A failure, with its `code`, `place` and `remedies`. Each remedy is a dict of keyword arguments to add.

    If only some scenarios have no solution, `results` holds the others."""
    results: Results | None = None


class InvalidError(Error):
    """The data or the model fails: a SAM cannot be balanced, say, or a scenario has no solution."""


class InputError(Error, ValueError):
    """A file cannot be read, or a setting cannot be used."""


class SettingError(InputError, TypeError):
    """The function has no such keyword."""


class SamkitWarning(_Said, UserWarning):
    """A warning, with its `code`, `place` and `remedies`."""


for _kind in Message, Error, InvalidError, InputError, SettingError, SamkitWarning:
    _kind.__module__ = "samkit"


def _remedy(remedy: _native.Remedy) -> Remedy:
    values: dict[str, list[str]] = {}
    for value in remedy.values[:remedy.count]:
        values.setdefault(keyword_of(decoded(value.name)), []).append(decoded(value.value))
    return {word: True if SETTINGS[word].type == "switch" else texts if SETTINGS[word].repeats else texts[0]
            for word, texts in values.items()}


def message_of(message: _native.Message) -> Message:
    return Message(decoded(message.level), decoded(message.code), decoded(message.place), decoded(message.text),
                   [_remedy(remedy) for remedy in message.remedies[:message.remedy_count]])


def error_of(message: Message, status: int) -> Error:
    if message.code == "unknown-setting":
        return SettingError(message)
    return InvalidError(message) if status == _native.INVALID else InputError(message)


def warn(message: Message) -> None:
    """Blames the first line outside this package."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(SamkitWarning(message), stacklevel=level)
