"""The library's table of settings, as keyword arguments."""
from __future__ import annotations

import inspect
import keyword
import textwrap
from ctypes import byref
from typing import Callable, NamedTuple, TypeVar

from . import _native
from ._native import decoded, encoded, library

Function = TypeVar("Function", bound=Callable[..., object])


class Setting(NamedTuple):
    name: str
    type: str
    step: str
    help: str
    choices: str
    default: str
    repeats: bool


def keyword_of(name: str) -> str:
    return name.replace("-", "_") + ("_" if keyword.iskeyword(name) else "")


def _read_table() -> dict[str, Setting]:
    table: dict[str, Setting] = {}
    line = _native.Setting()
    while library.samkit_setting(len(table), byref(line)):
        table[keyword_of(decoded(line.name))] = Setting(
            decoded(line.name), decoded(line.type), decoded(line.step), decoded(line.help), decoded(line.choices),
            decoded(line.fallback), bool(line.repeats))
    return table


SETTINGS = _read_table()


def settings_of(job: str) -> dict[str, Setting]:
    return {word: setting for word, setting in SETTINGS.items()
            if library.samkit_takes(encoded(job), encoded(setting.name))}


def _help(word: str, setting: Setting) -> str:
    kinds = {"switch": "bool", "number": "float", "integer": "int", "file": "path, DataFrame or dict"}
    kind = f"{{{setting.choices}}}" if setting.choices else kinds.get(setting.type, "str")
    kind += ", or a list of them" if setting.repeats else ""
    kind += f", default {setting.default}" if setting.default else ""
    return f"{word} : {kind}\n" + textwrap.fill(setting.help, 100, initial_indent="    ", subsequent_indent="    ")


def with_settings(function: Function) -> Function:
    """Lists the settings of the job of the same name in a function's signature and help."""
    settings = settings_of(function.__name__)
    signature = inspect.signature(function)
    parameters = [parameter for parameter in signature.parameters.values() if parameter.kind != parameter.VAR_KEYWORD]
    parameters += [inspect.Parameter(word, inspect.Parameter.KEYWORD_ONLY, default=None) for word in settings]
    setattr(function, "__signature__", signature.replace(parameters=parameters))
    function.__doc__ = "\n".join([inspect.getdoc(function) or "", "", "Other Parameters", "----------------",
                                  *(_help(word, setting) for word, setting in settings.items())])
    return function
