"""Reading xlsx, ods and xls files, and writing xlsx."""
import io
import re
import struct
import zipfile
from pathlib import Path

import openpyxl
import pytest

from kit import BUILD, EXAMPLES, ROOT, SHARED, cells, long_csv, needs_shared, run
from workbooks import (MAIN, biff, biff_cell, biff_number, compound, inline, ods_cell, ods_number, ods_parts, record,
                       relations, xlsx_parts, zipped)

SEEDS = ROOT / "tests/fuzz/inputs"
ISRAEL = f"sam-read {EXAMPLES}/israel/ready.csv --accounts {EXAMPLES}/israel/accounts.yaml"
RECALCULATE = '<calcPr fullCalcOnLoad="1"/>'


def xlsx(*cell, **parts):
    return zipped(xlsx_parts(*cell, **parts))


def ods(*cell, **parts):
    return zipped(ods_parts(*cell, **parts))


def xls(*cell, **parts):
    return compound(biff(*cell, **parts))


def formula(kind, code=0, **place):
    return biff_cell(0x06, struct.pack("<BxB3xH8x", kind, code, 0xFFFF), **place)


def short_number(bits):
    return biff_cell(0x27E, struct.pack("<i", bits))


def read(content):
    Path("book").write_bytes(content)
    return cells("cat book | sam-read")


def refusal(content):
    Path("book").write_bytes(content)
    done = run("sam-read book", status=2)
    assert not done.stdout
    return done.stderr


def matrix(value=5, first="a"):
    return {cell: v for cell, v in {(first, "b"): value, ("b", "c"): 7, ("c", first): 9}.items() if v}


def named(cases):
    return [pytest.param(*case, id=name) for name, case in cases.items()]


@pytest.mark.parametrize("content, value", named({
    "xlsx without places": (xlsx(), 5),
    "xlsx absolute target": (xlsx(target="/xl/sheet.xml"), 5),
    "xlsx roundabout target": (xlsx(target="../xl/./Sheet.xml"), 5),
    "xlsx padded number": (xlsx('<c r="C2"><v> -1.5E-3\n</v></c>'), -0.0015),
    "xlsx number as text": (xlsx(inline("1,234.5")), 1234.5),
    "xlsx inline text twice": (xlsx('<c t="inlineStr"><v>12</v><is><t>12</t></is></c>'), 12),
    "xlsx formula": (xlsx("<c><f>2*3</f><v>6</v></c>"), 6),
    "xlsx formula that is zero": (xlsx("<c><f>1-1</f><v>0</v></c>"), 0),
    "xlsx zero among results": (xlsx("<c><f>1-1</f><v>0</v></c>", settings=RECALCULATE,
                                     after='<c r="K20"><f>2</f><v>2</v></c>'), 0),
    "xlsx empty result": (xlsx('<c t="str"><f>""</f><v></v></c>'), 0),
    "xlsx error outside": (xlsx(after='<c r="K20" t="e"><v>#REF!</v></c>'), 5),
    "ods": (ods(), 5),
    "ods empty repeats": (ods(after='<t:table-row t:number-rows-repeated="1048570">'
                                    + ods_cell('t:number-columns-repeated="16384"') + "</t:table-row>"), 5),
    "ods text as an attribute": (ods(ods_cell('o:value-type="string" o:string-value="12"')), 12),
    "ods note": (ods(ods_cell("", "<o:annotation><x:p>3</x:p></o:annotation><x:p>4</x:p>")), 4),
    "ods drawing": (ods(ods_cell("", "<x:frame><x:text-box><x:p>3</x:p></x:text-box></x:frame>")), 0),
    "ods linked data": (ods(beside="<t:dde-links><t:dde-link><t:table><t:table-row>" + ods_number(1) * 4
                                   + "</t:table-row></t:table></t:dde-link></t:dde-links>"), 5),
    "xls": (xls(), 5),
    "xls bare records": (biff(), 5),
    "xls version 5": (compound(biff(version=5), "Book"), 5),
    "xls embedded workbook": (compound(biff(), embedded=biff(biff_number(666))), 5),
    "xls chart": (xls(biff_number(5) + record(0x809, bytes(8)) + biff_number(666) + record(0x0A)), 5),
    "xls negative hundredths": (xls(short_number(-1234 << 2 | 3)), -12.34),
    "xls short double": (xls(short_number(0x3FF80000)), 1.5),
    "xls run of numbers": (xls(record(0xBD, struct.pack("<HHHIHIH", 1, 1, 0, 2, 0, 8 << 2 | 2, 2))), 8),
    "xls formula": (xls(biff_cell(0x06, struct.pack("<d8x", 2.5))), 2.5),
    "xls formula's text": (xls(formula(0) + record(0x4BC, bytes(10)) + record(0x207, b"\2\0\x0012")), 12),
    "xls empty result": (xls(formula(3) + formula(1, row=20, column=10)), 0),
}))
def test_values(content, value):
    assert read(content) == matrix(value)


def test_repeated_cells_and_rows_of_ods():
    assert read(ods(ods_number(5, 't:number-columns-repeated="2"'))) == matrix() | {("a", "c"): 5}
    parts = ods_parts()
    parts["content.xml"] = parts["content.xml"].replace("<t:table-row>", '<t:table-row t:number-rows-repeated="3">'
                                                        + ods_cell("", "<x:p>note</x:p>") + "</t:table-row>"
                                                        '<t:table-row t:number-rows-repeated="10"/><t:table-row>', 1)
    parts["content.xml"] = parts["content.xml"].replace('"float" o:value="5"', '"error"')
    assert "cell C15" in refusal(zipped(parts))


def test_prefixed_elements_in_strict_namespaces():
    parts = xlsx_parts()
    for name in ("xl/sheet.xml", "xl/book.xml"):
        parts[name] = re.sub(r"<(/?)", r"<\1x:", parts[name]).replace(
            f'xmlns="{MAIN}"', 'xmlns:x="http://purl.oclc.org/ooxml/spreadsheetml/main"')
    assert read(zipped(parts)) == matrix()


def test_rich_text_is_joined_without_its_phonetic_runs():
    parts = xlsx_parts(strings="<si/><si><r><t>caf</t></r><r><t>_x00E9_</t></r><rPh><t>kafe</t></rPh></si>",
                       label='<c t="s"><v>1</v></c>')
    parts["xl/sheet.xml"] = parts["xl/sheet.xml"].replace(inline("a"), inline("caf_x00e9_"))
    assert read(zipped(parts)) == matrix(first="café")


def test_xls_text_changes_width_between_records():
    rich = struct.pack("<HBHI", 1, 12, 1, 3) + b"x" + bytes(4 + 3)
    shared = (record(0xFC, struct.pack("<II", 2, 2) + rich + struct.pack("<HB", 5, 0) + b"\xe9t")
              + record(0x3C, b"\1" + "ж𝛑".encode("utf-16-le")))
    assert read(xls(shared=shared, label=(0xFD, struct.pack("<I", 1)))) == matrix(first="étж𝛑")


def test_old_xls_text_is_in_its_code_page():
    content = xls(version=5, shared=record(0x42, struct.pack("<H", 1251)), first="труд".encode("cp1251"))
    assert read(content) == matrix(first="труд")


@pytest.mark.parametrize("content, cause", named({
    "xlsx error": (xlsx('<c t="e"><f>1/0</f><v>#DIV/0!</v></c>'), "#DIV/0!"),
    "xlsx nameless error": (xlsx('<c t="e"/>'), "an error"),
    "xlsx no value": (xlsx("<c><f>2*3</f></c>"), "no value"),
    "xlsx empty value": (xlsx("<c><f>2*3</f><v/></c>"), "no value"),
    "xlsx placeholder": (xlsx("<c><f>2*3</f><v>0</v></c>", settings=RECALCULATE), "no value"),
    "xlsx boolean": (xlsx('<c t="b"><v>1</v></c>'), "TRUE"),
    "xlsx infinity": (xlsx("<c><v>1e999</v></c>"), "1e999"),
    "xlsx twice": (xlsx('<c r="C2"><v>1</v></c>' * 2), "twice"),
    "ods error": (ods(ods_cell('o:value-type="string" l:value-type="error"', "<x:p>#REF!</x:p>")), "#REF!"),
    "ods error as zero": (ods(ods_cell('t:formula="=1/0" o:value-type="float" o:value="0"', "<x:p>Err:503</x:p>")),
                          "Err:503"),
    "ods no value": (ods(ods_cell('t:formula="=2*3"')), "no value"),
    "ods boolean": (ods(ods_cell('o:value-type="boolean" o:boolean-value="true"')), "true"),
    "xls typed error": (xls(biff_cell(0x205, b"\x2a\1")), "#N/A"),
    "xls formula's error": (xls(formula(2, 7)), "#DIV/0!"),
    "xls lost text": (xls(formula(0)), "no value"),
    "xls placeholder": (xls(formula(3)), "no value"),
    "xls not a number": (xls(biff_number(float("nan"))), "#NUM!"),
}))
def test_a_cell_without_a_number_is_named(content, cause):
    message = refusal(content)
    assert "sheet 'S', cell C2" in message and cause in message


def with_doctype():
    parts = xlsx_parts(inline("&e;"))
    return zipped(parts | {"xl/sheet.xml": '<!DOCTYPE worksheet [<!ENTITY e "5">]>' + parts["xl/sheet.xml"]})


def with_sector_loop():
    content = bytearray(xls())
    struct.pack_into("<I", content, 512 + 4, 1)
    return bytes(content)


@pytest.mark.parametrize("content, cause", named({
    "encrypted xlsx": (compound(b"", "EncryptedPackage"), "encrypted"),
    "encrypted xls": (xls(shared=record(0x2F, bytes(6))), "encrypted"),
    "encrypted ods": (zipped({"content.xml": b"\x93\x01", "META-INF/manifest.xml": "<m><encryption-data/></m>"}),
                      "encrypted"),
    "xlsb": (zipped({"_rels/.rels": relations(officeDocument="xl/workbook.bin")}), "xlsb"),
    "docx": (zipped({"_rels/.rels": relations(officeDocument="d.xml"), "d.xml": "<document/>"}), "not a workbook"),
    "doc": (compound(b"", "WordDocument"), "not a workbook"),
    "odt": (ods(kind="text"), "not a spreadsheet"),
    "zip": (zipped({"sam.csv": ",a\na,1"}), "unpack it"),
    "Excel 4": (record(0x409, bytes(6)), "before Excel 5"),
    "cut xlsx": (xlsx()[:-30], "cut short"),
    "cut xls": (xls()[:-600], "cut short"),
    "changed digit": (zipped(xlsx_parts(), zipfile.ZIP_STORED).replace(b"<v>5", b"<v>6"), "CRC"),
    "lost sheet": (xlsx(target="other.xml"), "xl/other.xml is missing"),
    "lost text": (xlsx('<c t="s"><v>0</v></c>'), "text is missing"),
    "sector loop": (with_sector_loop(), "loop"),
    "entity": (with_doctype(), "DOCTYPE"),
    "nesting": (xlsx(after="<a>" * 300 + "</a>" * 300), "nested deeper"),
    "zip bomb": (xlsx(after=" " * 40_000_000), "unpacked bytes"),
    "long cell": (xlsx(inline("x" * 200_000)), "bytes in one cell"),
    "shared text bomb": (xlsx(strings=f"<si><t>{'x' * 100_000}</t></si>", after='<c t="s"><v>0</v></c>' * 1000),
                         "bytes of text"),
    "repeat bomb": (ods(after='<t:table-row t:number-rows-repeated="1000000">'
                              + ods_number(1, 't:number-columns-repeated="1000"') + "</t:table-row>"), "cells for"),
    "sheets": (ods(beside='<t:table t:name="x"/>' * 5000), "4096 sheets"),
}))
def test_a_file_that_cannot_be_read_is_explained(content, cause):
    assert cause in refusal(content)


@pytest.mark.parametrize("name", ["workbook/corners.xlsx", "workbook/corners.ods", "xls/corners.xls"])
def test_files_saved_by_libreoffice(name):
    assert cells(f"sam-read {SEEDS / name}") == pytest.approx(cells(f"sam-read {EXAMPLES}/corners/ready.csv"), 1e-14)


def test_the_fuzz_target_packs_its_seeds_into_readable_workbooks():
    assert run(f"{BUILD}/tests/fuzz/workbook {SEEDS}/workbook/*.parts").stdout.split() == ["accepted"] * 2


@needs_shared
def test_published_xls_equals_its_xlsx():
    folder = SHARED / "sams/pep-1-1"
    assert cells(f"sam-read {folder}/sam.xls") == pytest.approx(cells(f"sam-read {folder}/sam.xlsx"), 1e-14)


def test_written_workbook_reads_back_and_repeats():
    run(f"{ISRAEL} -o one.xlsx && {ISRAEL} --to xlsx | cmp - one.xlsx")
    assert cells("sam-read one.xlsx") == pytest.approx(cells(ISRAEL), rel=1e-15, abs=0)
    assert b"2000-01-01" in zipfile.ZipFile("one.xlsx").read("docProps/core.xml")


def test_written_workbook_has_frozen_headers_totals_and_blocks():
    run(f"{ISRAEL} -o sam.xlsx")
    sheet = openpyxl.load_workbook("sam.xlsx")["SAM"]
    rows = list(sheet.values)
    assert sheet.freeze_panes == "B2" and rows[0][-1] == rows[-1][0] == "Total"
    assert rows[1][-1] == pytest.approx(sum(value or 0 for value in rows[1][1:-1]))
    assert rows[-1][1] == pytest.approx(sum(row[1] or 0 for row in rows[1:-1]))
    last_commodity, first_activity, last_activity = (sheet[place].fill.fgColor.rgb for place in ("J2", "K2", "T2"))
    assert last_commodity != first_activity == last_activity


def test_labels_stay_text():
    names = ["=1+1", "<b>", "a,b", "_x0041_", "007", "é&ж"]
    sam = {(row, column): 2.0 ** i for i, (row, column) in enumerate(zip(names, names[1:] + names[:1]))}
    run("sam-read -o sam.xlsx", stdin=long_csv(sam))
    assert cells("sam-read sam.xlsx") == cells("sam-read", stdin=long_csv(sam))
    assert [cell.value for cell in openpyxl.load_workbook("sam.xlsx")["SAM"][1][1:4]] == names[:3]
    assert {cell.data_type for cell in openpyxl.load_workbook("sam.xlsx")["SAM"][1][1:]} == {"s"}


def formatted(value, code, labels=("a", "b", "c"), label_code="General"):
    """The matrix as openpyxl saves it, with C2 in a number format."""
    book = openpyxl.Workbook()
    first, second, third = labels
    for row in [None, *labels], [first, None, value], [second, None, None, 7], [third, 9]:
        book.active.append(row)
    book.active["C2"].number_format = code
    for place in "B1", "C1", "D1", "A2", "A3", "A4":
        book.active[place].number_format = label_code
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def xls_style(number, code=None):
    """The records that give every cell this format."""
    defined = record(0x41E, struct.pack("<HHB", number, len(code), 0) + code.encode()) if code else b""
    return defined + record(0xE0, struct.pack("<HH16x", 0, number))


@pytest.mark.parametrize("content, shown", named({
    "xlsx built in": (formatted(46143, "d-mmm"), "2026-05-01"),
    "xlsx own": (formatted(36585, "[$-409]dd\\.mm\\.yyyy;@"), "2000-02-29"),
    "xlsx next century": (formatted(73110, "yyyy"), "2100-03-01"),
    "xlsx time": (formatted(0.0625, "[h]:mm:ss.00"), "01:30"),
    "xlsx typed": (xlsx('<c t="d"><v>2026-05-01</v></c>'), "2026-05-01"),
    "xls built in": (xls(biff_number(46143), shared=xls_style(16)), "2026-05-01"),
    "xls own, from 1904": (xls(short_number(1 << 2 | 2), shared=xls_style(164, "d/m") + record(0x22, b"\1\0")),
                           "1904-01-02"),
    "ods": (ods(ods_cell('o:value-type="date" o:date-value="2026-05-01"', "<x:p>1.5</x:p>")), "2026-05-01"),
}))
def test_a_date_is_refused_by_its_cell(content, shown):
    assert f"cell C2: this is the date or time {shown}" in refusal(content)


@pytest.mark.parametrize("code", ['#,##0.0 "days"', "0.0\\m", "[Red]0.00", "0.00E+00", "[$$-409]#,##0", "000", "0%",
                                  '_-* #,##0_-;-* #,##0_-;_-* "-"??_-;_-@_-', 'General" hrs"', "[Magenta]General"])
def test_other_formats_leave_the_number(code):
    assert read(formatted(5.25, code)) == matrix(5.25)


def test_codes_keep_their_zeros():
    assert set(read(formatted(5, "0", (1, 20, 300), "000"))) == {("001", "020"), ("020", "300"), ("300", "001")}
    coded = xls(shared=xls_style(164, "000"), label=(0x203, struct.pack("<d", 1)))
    assert read(coded) == matrix(first="001")
    parts = ods_parts()
    parts["content.xml"] = parts["content.xml"].replace('"string"><x:p>a<', '"float" o:value="1"><x:p>001<')
    assert read(zipped(parts)) == matrix(first="001")


def test_escaped_halves_make_one_character():
    parts = xlsx_parts()
    parts["xl/sheet.xml"] = parts["xl/sheet.xml"].replace(inline("a"), inline("_xD840__xDC0B_x_xD840_"))
    assert read(zipped(parts)) == matrix(first="\U0002000Bx\uFFFD")


def test_cache_of_a_linked_file_is_no_sheet():
    Path("book").write_bytes(ods(beside="<t:table t:name=\"'file:///other.ods'#S\"/>"))
    assert run("sam-read book --sheet none", status=2).stderr.endswith("its sheets are S\n")
