"""Read, check, balance and clean social accounting matrices, and solve general equilibrium models on them.

    sam = samkit.read("sam.xlsx")                    # a path, or a DataFrame
    results = samkit.run(sam, shock="PWM *= 1.1")    # any setting, as a keyword
    results.frame()

A setting has the name of the commands' option, with underscores for its dashes. One that names a file also takes a
DataFrame, or a dict in place of YAML. help() on a function lists its settings.
"""
from ._jobs import (aggregate, balance, build, calibrate, check, clean, multipliers, poverty, read, run, settings,
                    solve, split, vary)
from ._messages import Error, InputError, InvalidError, Message, SamkitWarning, SettingError
from ._native import decoded as _decoded, library as _library
from ._objects import Results, Sam
from ._study import options
from ._variation import Response, Variation

__version__ = _decoded(_library.samkit_version())
__all__ = ["Error", "InputError", "InvalidError", "Message", "Response", "Results", "Sam", "SamkitWarning",
           "SettingError", "Variation", "aggregate", "balance", "build", "calibrate", "check", "clean", "multipliers",
           "options", "poverty", "read", "run", "settings", "solve", "split", "vary"]
