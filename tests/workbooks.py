"""Workbooks built part by part, to hold what no one program writes."""
import io
import struct
import zipfile

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
NONE, END_OF_CHAIN = 0xFFFFFFFF, 0xFFFFFFFE


def zipped(parts, method=zipfile.ZIP_DEFLATED):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", method) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return out.getvalue()


def relations(**targets):
    return "<Relationships>" + "".join(f'<Relationship Id="{kind}" Type="{RELATIONS}/{kind}" Target="{target}"/>'
                                       for kind, target in targets.items()) + "</Relationships>"


def inline(text):
    return f'<c t="inlineStr"><is><t>{text}</t></is></c>'


def xlsx_parts(cell="<c><v>5</v></c>", label=inline("a"), strings="", target="sheet.xml", settings="", after=""):
    """Accounts a, b and c, in rows and cells that give no place. The cell is C2, where b pays a."""
    rows = ['<c s="1"/>' + inline("a") + inline("b") + inline("c"), label + "<c/>" + cell,
            inline("b") + "<c/><c/><c><v>7</v></c>", inline("c") + "<c><v>9</v></c>", after]
    return {"_rels/.rels": relations(officeDocument="xl/book.xml"),
            "xl/book.xml": f'<workbook xmlns="{MAIN}" xmlns:r="{RELATIONS}"><sheets>'
                           f'<sheet name="S" r:id="worksheet"/></sheets>{settings}</workbook>',
            "xl/_rels/book.xml.rels": relations(worksheet=target, sharedStrings="text.xml"),
            "xl/text.xml": f'<sst xmlns="{MAIN}">{strings}</sst>',
            "xl/sheet.xml": f'<worksheet xmlns="{MAIN}"><dimension ref="A1"/><sheetData>'
                            + "".join(f"<row>{row}</row>" for row in rows) + "</sheetData></worksheet>"}


def ods_cell(attributes="", content=""):
    return f"<t:table-cell {attributes}>{content}</t:table-cell>"


def ods_number(value, attributes=""):
    return ods_cell(f'o:value-type="float" o:value="{value}" {attributes}', "<x:p>####</x:p>")


def ods_parts(cell=ods_number(5), after="", beside="", kind="spreadsheet"):
    """The same matrix as xlsx_parts()."""
    a, b, c = (ods_cell('o:value-type="string"', f"<x:p>{name}</x:p>") for name in "abc")
    rows = [ods_cell() + a + b + c + ods_cell('t:number-columns-repeated="16380"'), a + ods_cell() + cell,
            b + ods_cell('t:number-columns-repeated="2"') + ods_number(7), c + ods_number(9)]
    return {"content.xml": f'<o:document-content xmlns:o="o:" xmlns:t="t:" xmlns:x="x:" xmlns:l="l:"><o:body><o:{kind}>'
                           '<t:table t:name="S">' + "".join(f"<t:table-row>{row}</t:table-row>" for row in rows)
                           + f"{after}</t:table>{beside}</o:{kind}></o:body></o:document-content>"}


def record(kind, data=b""):
    return struct.pack("<HH", kind, len(data)) + data


def biff_cell(kind, data, row=1, column=2):
    return record(kind, struct.pack("<HHH", row, column, 0) + data)


def biff_number(value, **place):
    return biff_cell(0x203, struct.pack("<d", value), **place)


def biff(cell=biff_number(5), version=8, shared=b"", first=b"a", label=None):
    """The same matrix as records. The first account's label is these bytes, or else this (type, data)."""
    def begin(kind):
        return record(0x809, struct.pack("<HHI", 0x600 if version == 8 else 0x500, kind, 0))

    flags = b"\0" * (version == 8)
    labels = [(0x204, struct.pack("<H", len(name)) + flags + name) for name in (first, b"b", b"c")]
    sheet = begin(0x10)
    for i, (kind, data) in enumerate([label or labels[0], *labels[1:]], 1):
        sheet += biff_cell(kind, data, 0, i) + biff_cell(kind, data, i, 0)
    sheet += cell + biff_number(7, row=2, column=3) + biff_number(9, row=3, column=1) + record(0x0A)

    def head(start):
        return begin(5) + shared + record(0x85, struct.pack("<IHB", start, 0, 1) + flags + b"S") + record(0x0A)

    return head(len(head(0))) + sheet


def compound(stream, name="Workbook", embedded=None):
    """A compound file with one stream at its root, listed after an embedded workbook if there is one."""
    def item(title, child=NONE, right=NONE, start=END_OF_CHAIN, length=0):
        return title.encode("utf-16-le").ljust(68, b"\0") + struct.pack("<III36xIQ", NONE, right, child, start, length)

    table, sectors, places = [0xFFFFFFFD, END_OF_CHAIN], b"", []
    for data in (embedded or b"", stream):
        places.append({"start": len(table), "length": 4096})
        table += [*range(len(table) + 1, len(table) + 8), END_OF_CHAIN]
        sectors += data.ljust(4096, b"\0")
    directory = (item("Root Entry", child=1 if embedded else 3) + item("MBD0001", child=2, right=3)
                 + item("Workbook", **places[0]) + item(name, **places[1]))
    header = bytes.fromhex("D0CF11E0A1B11AE1") + struct.pack("<22xH12xII4xIIII4xI", 9, 1, 1, 4096, END_OF_CHAIN, 0,
                                                             END_OF_CHAIN, 0)
    fat = struct.pack(f"<{len(table)}I", *table)
    return header.ljust(512, b"\xff") + fat.ljust(512, b"\xff") + directory + sectors
