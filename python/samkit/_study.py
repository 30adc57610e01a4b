"""One study of the library: its calls, its messages, its progress, and Ctrl-C."""
from __future__ import annotations

import ctypes
import sys
import threading
import time
import weakref
from ctypes import byref, c_int, c_size_t, c_void_p
from dataclasses import dataclass

from . import _native
from ._frames import DataFrame, table_frame
from ._inputs import Inputs
from ._messages import Message, error_of, message_of, warn
from ._native import decoded, encoded, library

PATIENCE = 1.0  # seconds before progress is shown
POLL = 0.1  # seconds between looks at it
STACK = 8 << 20  # bytes, as the commands have


@dataclass
class Options:
    """`progress` says whether long work shows how far it has come. None shows it in a terminal or a notebook."""
    progress: bool | None = None


options = Options()


class _ProgressLine:
    def __init__(self) -> None:
        self.start, self.shown = time.monotonic(), ""
        is_watched = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
        self.is_wanted = is_watched if options.progress is None else options.progress

    def show(self, text: str) -> None:
        if self.is_wanted and text != self.shown and time.monotonic() - self.start > PATIENCE:
            print(f"\r{text:{len(self.shown)}}", end="" if text else "\r", file=sys.stderr, flush=True)
            self.shown = text


def _start(thread: threading.Thread) -> None:
    usual_stack = threading.stack_size(STACK)
    try:
        thread.start()
    finally:
        threading.stack_size(usual_stack)


class Study:
    def __init__(self, inputs: Inputs) -> None:
        self.inputs = inputs
        self.messages: list[Message] = []
        self.lock = threading.RLock()  # a study belongs to one thread at a time
        self.handle = c_void_p(library.samkit_new())
        finalizer = weakref.finalize(self, library.samkit_free, self.handle)
        setattr(finalizer, "atexit", False)  # another thread may still be using it then
        library.samkit_word_for(self.handle, _native.PYTHON)
        library.samkit_keep_files(self.handle)
        for path, content in inputs.files.items():
            self.call("give_file", path, content, len(content))
        for path in inputs.paths:
            self.call("open_too", path)
        for name, value in inputs.settings:
            self.call("set", name, value)

    def _status_of(self, function: str, arguments: tuple[object, ...]) -> int:
        status: int = getattr(library, f"samkit_{function}")(
            self.handle, *(encoded(item) if isinstance(item, str) else item for item in arguments))
        return status

    def call(self, function: str, *arguments: object) -> None:
        self.hear(self._status_of(function, arguments))

    def work(self, function: str, *arguments: object, ignored: str = "") -> None:
        """A call that may be long. It runs on another thread, so that this one can show progress and take Ctrl-C."""
        statuses: list[int] = []
        latest, finished, line = [b""], threading.Event(), _ProgressLine()
        passed = tuple(encoded(item) if isinstance(item, str) else item for item in arguments)

        def watch(_: int, text: bytes | None) -> int:
            latest[0] = text or latest[0]
            return 0

        def run() -> None:
            watcher = _native.Watcher(watch)
            try:
                library.samkit_watch(self.handle, watcher if line.is_wanted else None, None)
                statuses.append(self._status_of(function, passed))
                library.samkit_watch(self.handle, None, None)
            finally:
                finished.set()

        thread = threading.Thread(target=run, name="samkit", daemon=True)
        try:
            _start(thread)
            while not finished.wait(POLL):
                line.show(decoded(latest[0]))
        finally:
            if thread in threading.enumerate():
                self._stop(finished)
            line.show("")
        self.hear(statuses[0], ignored)

    def _stop(self, finished: threading.Event) -> None:
        """The study must not be used while its call runs, so a second Ctrl-C only goes on waiting."""
        while not finished.is_set():
            try:
                library.samkit_cancel(self.handle)
                finished.wait(POLL)
            except KeyboardInterrupt:
                continue

    def hear(self, status: int, ignored: str = "") -> None:
        """Gives the last call's warnings, but for those of the ignored code, and raises its failure."""
        count = c_int()
        said = [message_of(item) for item in library.samkit_messages(self.handle, byref(count))[:count.value]]
        for message in said[:-1] if status else said:
            if message.code == ignored or message in self.messages:
                continue
            self.messages.append(message)
            if message.level == "warning" and message.text not in self.inputs.said:
                warn(message)
                self.inputs.said.add(message.text)
        if status:
            raise error_of(said[-1], status)

    def has_results(self) -> bool:
        return self._status_of("scenarios", (byref(c_void_p()), None)) == _native.OK

    def keep_files(self) -> None:
        """Copies into the inputs every file that the library has read."""
        start, size, number = c_void_p(), c_size_t(), 0
        while path := library.samkit_file(self.handle, number, byref(start), byref(size)):
            if decoded(path) not in self.inputs.files:
                self.inputs.files[decoded(path)] = ctypes.string_at(start, size.value)
            number += 1

    def content(self, function: str, form: str) -> bytes:
        start, size = c_void_p(), c_size_t()
        with self.lock:
            self.work(function, form, byref(start), byref(size), ignored="setting-not-used" if form == "xml" else "")
            return ctypes.string_at(start, size.value)

    def table(self, name: str) -> DataFrame:
        """A survey has a table of its own, so it is no fault that the others leave it out."""
        table = _native.Table()
        with self.lock:
            self.work("table", name, byref(table), ignored="setting-not-used")
            return table_frame(table)
