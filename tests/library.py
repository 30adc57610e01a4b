"""libsamkit through ctypes, as another language would call it."""
import ctypes
import math
from ctypes import POINTER, byref, c_char_p, c_double, c_int, c_size_t, c_void_p

import pytest

from kit import BUILD

needs_library = pytest.mark.skipif(BUILD.name != "build", reason="Python cannot load a library built with sanitizers")


def structure(**fields):
    return type("Structure", (ctypes.Structure,), {"_fields_": list(fields.items())})


Value = structure(name=c_char_p, value=c_char_p)
Remedy = structure(values=POINTER(Value), count=c_int)
Message = structure(level=c_char_p, code=c_char_p, text=c_char_p, place=c_char_p, cause=c_char_p,
                    remedies=POINTER(Remedy), remedy_count=c_int)
Finding = structure(message=Message, accounts=POINTER(c_char_p), account_count=c_int)
Setting = structure(name=c_char_p, type=c_char_p, step=c_char_p, help=c_char_p, choices=c_char_p, fallback=c_char_p,
                    repeats=c_int)
Account = structure(name=c_char_p, role=c_char_p, description=c_char_p, is_guessed=c_int)
Matrix = structure(accounts=POINTER(Account), account_count=c_int, rows=POINTER(c_int), columns=POINTER(c_int),
                   values=POINTER(c_double), cell_count=c_int)
Symbol = structure(name=c_char_p, kind=c_char_p, description=c_char_p, dimensions=c_int, element_count=c_int)
Scenario = structure(name=c_char_p, failure=c_char_p, first_year=c_int, year_count=c_int)
Array = structure(dimensions=c_int, count=c_int, labels=POINTER(c_char_p), base=POINTER(c_double),
                  values=POINTER(c_double))
Column = structure(name=c_char_p, numbers=POINTER(c_double), codes=POINTER(c_int), texts=POINTER(c_char_p),
                   text_count=c_int, is_whole=c_int)
Table = structure(columns=POINTER(Column), column_count=c_int, line_count=c_int)


def remedies_of(message):
    return [[(value.name.decode(), value.value.decode()) for value in remedy.values[:remedy.count]]
            for remedy in message.remedies[:message.remedy_count]]


class Study:
    def __init__(self):
        self.library = ctypes.CDLL(str(max(BUILD.glob("libsamkit.so.*"))))
        self.library.samkit_new.restype = c_void_p
        self.library.samkit_error.restype = self.library.samkit_account.restype = c_char_p
        self.library.samkit_step.restype = c_char_p
        self.library.samkit_failure.restype = self.library.samkit_messages.restype = POINTER(Message)
        self.handle = c_void_p(self.library.samkit_new())

    def call(self, name, *arguments):
        return getattr(self.library, f"samkit_{name}")(
            self.handle, *(item.encode() if isinstance(item, str) else item for item in arguments))

    def do(self, name, *arguments):
        assert self.call(name, *arguments) == 0, self.error()

    def error(self):
        return self.call("error").decode()

    def get(self, name, *arguments):
        value = c_double()
        assert (self.call(name, *arguments, byref(value)) != 0) == math.isnan(value.value)
        return value.value

    def solve(self, *shocks, closure=None):
        return self.call("solve", closure, (c_char_p * (len(shocks) + 1))(*map(str.encode, shocks)))

    def open(self, path, *settings):
        self.do("open", str(path))
        for name, value in settings:
            self.do("set", name, "yes" if value is None else str(value))

    def settings(self):
        found = [Setting()]
        while self.library.samkit_setting(len(found) - 1, byref(found[-1])):
            found.append(Setting())
        return found[:-1]

    def bytes(self, name, form):
        start, size = c_void_p(), c_size_t()
        self.do(name, form, byref(start), byref(size))
        return ctypes.string_at(start, size.value)

    def list(self, name, kind, *arguments):
        items, count = POINTER(kind)(), c_int()
        self.do(name, *arguments, byref(items), byref(count))
        return items[:count.value]

    def messages(self):
        count = c_int()
        return self.call("messages", byref(count))[:count.value]

    def cells(self):
        matrix = Matrix()
        self.do("matrix", byref(matrix))
        names = [account.name.decode() for account in matrix.accounts[:matrix.account_count]]
        return {(names[matrix.rows[k]], names[matrix.columns[k]]): matrix.values[k] for k in range(matrix.cell_count)}

    def array(self, symbol, scenario=None, year=0):
        """{labels: (base, value)}"""
        array = Array()
        self.do("array", symbol, scenario, year, byref(array))
        size = array.dimensions
        labels = [label.decode() for label in array.labels[:size * array.count]]
        return {tuple(labels[k * size:(k + 1) * size]): (array.base[k], array.values[k]) for k in range(array.count)}

    def table(self, name):
        """{heading: cells}"""
        table = Table()
        self.do("table", name, byref(table))
        return {column.name.decode(): column.numbers[:table.line_count] if column.numbers else
                [column.texts[code].decode() for code in column.codes[:table.line_count]]
                for column in table.columns[:table.column_count]}
