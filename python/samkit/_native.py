"""The declarations of samkit.h, and the loading of the library."""
from __future__ import annotations

import ctypes
import os
import sys
from ctypes import POINTER, c_char_p, c_double, c_int, c_size_t, c_void_p
from pathlib import Path

FOLDER = Path(__file__).parent / "native"
OK, INVALID = 0, 1
PYTHON = 1  # SAMKIT_PYTHON


class Value(ctypes.Structure):
    _fields_ = [("name", c_char_p), ("value", c_char_p)]


class Remedy(ctypes.Structure):
    _fields_ = [("values", POINTER(Value)), ("count", c_int)]


class Message(ctypes.Structure):
    _fields_ = [("level", c_char_p), ("code", c_char_p), ("text", c_char_p), ("place", c_char_p), ("cause", c_char_p),
                ("remedies", POINTER(Remedy)), ("remedy_count", c_int)]


class Finding(ctypes.Structure):
    _fields_ = [("message", Message), ("accounts", POINTER(c_char_p)), ("account_count", c_int)]


class Setting(ctypes.Structure):
    _fields_ = [("name", c_char_p), ("type", c_char_p), ("step", c_char_p), ("help", c_char_p), ("choices", c_char_p),
                ("fallback", c_char_p), ("repeats", c_int)]


class Account(ctypes.Structure):
    _fields_ = [("name", c_char_p), ("role", c_char_p), ("description", c_char_p), ("is_guessed", c_int)]


class Matrix(ctypes.Structure):
    _fields_ = [("accounts", POINTER(Account)), ("account_count", c_int), ("rows", POINTER(c_int)),
                ("columns", POINTER(c_int)), ("values", POINTER(c_double)), ("cell_count", c_int)]


class Column(ctypes.Structure):
    _fields_ = [("name", c_char_p), ("numbers", POINTER(c_double)), ("codes", POINTER(c_int)),
                ("texts", POINTER(c_char_p)), ("text_count", c_int), ("is_whole", c_int)]


class Table(ctypes.Structure):
    _fields_ = [("columns", POINTER(Column)), ("column_count", c_int), ("line_count", c_int)]


Watcher = ctypes.CFUNCTYPE(c_int, c_void_p, c_char_p)


def _load() -> ctypes.CDLL:
    """Our own copies of OpenBLAS and OpenMP read these variables as they load. With one thread they give the commands'
    digits and speed, and survive a fork. numpy's copies are not touched."""
    one_thread = {"OPENBLAS_NUM_THREADS": "1", "OMP_THREAD_LIMIT": "1"}
    before = {name: os.environ[name] for name in one_thread if name in os.environ}
    os.environ.update(one_thread)
    try:
        return ctypes.CDLL(str(FOLDER / ("samkit.dll" if sys.platform == "win32" else "libsamkit.so")))
    finally:
        for name in one_thread:
            del os.environ[name]
        os.environ.update(before)


library = _load()
library.samkit_new.restype = c_void_p
library.samkit_version.restype = library.samkit_file.restype = c_char_p
library.samkit_messages.restype = POINTER(Message)
library.samkit_give_file.argtypes = [c_void_p, c_char_p, c_char_p, c_size_t]


def encoded(text: str) -> bytes:
    if "\0" in text:
        raise ValueError(f"{text!r} holds a zero byte")
    return text.encode(errors="surrogateescape")


def decoded(text: bytes | None) -> str:
    return (text or b"").decode(errors="surrogateescape")
