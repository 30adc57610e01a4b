"""Making small surveys, and reading sam-poverty's figures."""
import csv
import ctypes
import ctypes.util
from pathlib import Path

from kit import EXAMPLES, records, run

EXAMPLE = f"--survey {EXAMPLES}/israel/survey.csv --welfare consumption --per-household --size size --weight weight"


def survey(name="survey.csv", **columns):
    """Saves the columns as CSV, and gives the file's name."""
    with open(name, "w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([columns, *zip(*columns.values())])
    return name


def figures(line):
    """{(scenario, group, measure): value}, with the year after the scenario where there is one."""
    return {(r["scenario"], *([int(r["year"])] if r["year"] else []), r["group"], r["measure"]): float(r["value"])
            for r in records(run(f"{line} --to csv").stdout)}


def base(line, group="all"):
    return {key[2]: value for key, value in figures(line).items() if key[:2] == ("base", group)}


def statistical_file(name, columns, labels=None, missing=None, version=None, compression=0):
    """Writes a file of Stata, SPSS or SAS with ReadStat. None is missing, and a letter among numbers is a tag.

    `labels` is {column: {code: label}}, and `missing` is {column: code} for SPSS. A text may be bytes."""
    text, whole, real = 0, 3, 5
    library = ctypes.CDLL(ctypes.util.find_library("readstat"))
    kind = {"xpt": "xport", "zsav": "sav"}.get(name.split(".")[-1], name.split(".")[-1])

    def call(function, *arguments, gives=ctypes.c_int):
        getattr(library, f"readstat_{function}").restype = gives
        result = getattr(library, f"readstat_{function}")(*(
            ctypes.c_double(a) if isinstance(a, float) else a.encode() if isinstance(a, str) else a for a in arguments))
        assert gives is not ctypes.c_int or result == 0, (function, result)
        return ctypes.c_void_p(result)

    parts = []
    keep = ctypes.CFUNCTYPE(ctypes.c_ssize_t, ctypes.c_void_p, ctypes.c_size_t, ctypes.c_void_p)(
        lambda data, length, _: parts.append(ctypes.string_at(data, length)) or length)
    writer = call("writer_init", gives=ctypes.c_void_p)
    call("set_data_writer", writer, keep)
    call("writer_set_compression", writer, compression)
    if version:
        call("writer_set_file_format_version", writer, version)
    sets, variables = {}, []
    for column, names in (labels or {}).items():
        sets[column] = call("add_label_set", writer, whole if kind == "dta" else real, column.upper(),
                            gives=ctypes.c_void_p)
        for code, label in names.items():
            call(*(("label_int32_value", sets[column], code) if kind == "dta" else
                   ("label_double_value", sets[column], float(code))), label, gives=None)
    for column, values in columns.items():
        is_text = all(isinstance(value, (str, bytes)) for value in values)
        variable = call("add_variable", writer, column.upper() if kind == "por" else column, text if is_text else real,
                        ctypes.c_size_t(24 if is_text else 8), gives=ctypes.c_void_p)
        if column in sets and kind == "sas7bdat":
            call("variable_set_format", variable, column.upper(), gives=None)
        elif column in sets:
            call("variable_set_label_set", variable, sets[column], gives=None)
        if column in (missing or {}):
            call("variable_add_missing_double_value", variable, float(missing[column]))
        variables.append((variable, is_text))
    rows = list(zip(*columns.values()))
    call(f"begin_writing_{kind}", writer, None, ctypes.c_long(len(rows)))
    for row in rows:
        call("begin_row", writer)
        for (variable, is_text), value in zip(variables, row):
            if value is None:
                call("insert_missing_value", writer, variable)
            elif is_text:
                call("insert_string_value", writer, variable, value)
            elif isinstance(value, str):
                call("insert_tagged_missing_value", writer, variable, ctypes.c_char(value.encode()))
            else:
                call("insert_double_value", writer, variable, float(value))
        call("end_row", writer)
    call("end_writing", writer)
    call("writer_free", writer, gives=None)
    Path(name).write_bytes(b"".join(parts))
    return name
