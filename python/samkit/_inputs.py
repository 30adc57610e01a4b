"""Turns a function's arguments into the files and settings of a study."""
from __future__ import annotations

import difflib
import json
import math
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from ._frames import as_csv, is_frame
from ._messages import Message, SettingError
from ._settings import SETTINGS, Setting, settings_of


def _is_list(value: object) -> bool:
    is_single = isinstance(value, (str, bytes, Mapping)) or is_frame(value) or getattr(value, "ndim", 1) == 0
    return isinstance(value, Iterable) and not is_single


def _items(value: object) -> list[object]:
    return list(value) if isinstance(value, Iterable) and _is_list(value) else [value]


def _plain(value: object) -> object:
    """What JSON, and so YAML, can hold."""
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if _is_list(value):
        return [_plain(item) for item in _items(value)]
    value = getattr(value, "tolist", lambda: value)()  # a number of numpy's
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    return os.fspath(value) if isinstance(value, os.PathLike) else value


def _text(value: object) -> str:
    """A list, such as a cell's row and column, is written with commas."""
    return ",".join(str(_plain(item)) for item in _items(value))


def _texts(setting: Setting, value: object) -> list[str]:
    if isinstance(value, Mapping) and setting.name == "closure":
        return [json.dumps(_plain({key: item}), ensure_ascii=False)[1:-1] for key, item in value.items()]
    if isinstance(value, Mapping) or is_frame(value):
        if not setting.repeats or getattr(value, "ndim", 1) > 1:
            raise TypeError(f"{setting.name} takes text or a number, and not a {type(value).__name__}")
        return [f"{_text(key)}={_text(item)}" for key, item in getattr(value, "items")()]
    return [_text(value)]


@dataclass
class Inputs:
    """All that a study starts from. It is plain data, so it can be pickled, and can make the study again."""
    paths: list[str] = field(default_factory=list)
    files: dict[str, bytes] = field(default_factory=dict)
    settings: list[tuple[str, str]] = field(default_factory=list)
    said: set[str] = field(default_factory=set)  # the warnings that need no repeating

    def copy(self) -> Inputs:
        return Inputs(list(self.paths), dict(self.files), list(self.settings), set(self.said))

    def hold(self, name: str, content: bytes) -> str:
        """Keeps a file in memory, and returns its name."""
        free, number = name, 1
        while free in self.files:
            number += 1
            free = f"{name} ({number})"
        self.files[free] = content
        return free

    def file(self, value: object, purpose: str = "") -> str:
        """The name by which the library reads a path, a data frame, a dict or a SAM."""
        suffix = f" for {purpose}" if purpose else ""
        if is_frame(value):
            return self.hold(f"the data frame{suffix}", as_csv(value))
        if isinstance(value, Mapping):
            return self.hold(f"the dict{suffix}", json.dumps(_plain(value), ensure_ascii=False, indent=1).encode())
        if hasattr(value, "_stream"):
            return self.hold(f"the SAM{suffix}", value._stream())
        if not isinstance(value, (str, os.PathLike)):
            raise TypeError(f"give a path or a data frame{suffix}, and not a value of type {type(value).__name__}")
        path = os.path.expanduser(os.fsdecode(value))
        self.files.pop(path, None)  # a path that is given again is read again
        return path

    def open(self, source: object) -> None:
        self.paths += [self.file(item) for item in _items(source)]

    def give(self, job: str, arguments: Mapping[str, object]) -> None:
        for word, value in arguments.items():
            if word not in SETTINGS:
                matches = difflib.get_close_matches(word, settings_of(job), 1)
                near = f"; did you mean {matches[0]}?" if matches else f"; see help(samkit.{job})"
                raise SettingError(Message("error", "unknown-setting", "", f"{job}() has no setting {word}{near}", []))
            if value is not None:
                self._give(word, SETTINGS[word], value)

    def _give(self, word: str, setting: Setting, value: object) -> None:
        if word == "scenarios" and _is_list(value):
            value = {"scenarios": value}
        for item in _items(value) if setting.repeats else [value]:
            if setting.type == "file" or (setting.type == "model" and isinstance(item, (str, os.PathLike))):
                self.settings.append((setting.name, self.file(item, word)))
            else:
                self.settings += [(setting.name, text) for text in _texts(setting, item)]
