"""GDX and HAR files made for the tests, and strict parsers, apart from samkit's, of those that it writes."""
import itertools
import math
import struct
import zlib

SET, PARAMETER, VARIABLE, EQUATION, ALIAS = range(5)
CODES = ["UNDF", "NA", "+INF", "-INF", "EPS", 0, 1, -1, 0.5, 2]
SIGNATURE = bytes.fromhex("02341204785634120818 2D4454FB2109407B") + b"\7GAMSGDX"


def symbol(name, domain, records, kind=PARAMETER, text=""):
    """Records are {labels: value} or a list of pairs. A set's value is its text, and an alias's records its set."""
    return {"name": name, "domain": domain.split(), "kind": kind, "text": text,
            "records": list(records.items()) if isinstance(records, dict) else records}


def members(name, labels, texts=(), domain="*"):
    return symbol(name, domain, {(label,): text for label, text in itertools.zip_longest(labels, texts, fillvalue="")},
                  SET)


def key_format(lowest, highest):
    span = highest - lowest + 1
    return "B" if 1 <= span <= 255 else "H" if 256 <= span <= 65535 else "i"


def gdx(symbols, version=7, chunk=0, order="<", unused_labels=0, named_domains=False, library="tests",
        encoding="utf-8"):
    """With a chunk size the file is compressed, in chunks that are stored and deflated by turns."""
    def pack(form, *numbers):
        return struct.pack(order + form, *numbers)

    def string(text):
        return bytes([len(text.encode(encoding))]) + text.encode(encoding)

    def table(marker, entries, extra=0):
        return string(marker) + pack("i", len(entries) + extra) + b"".join(entries) + string(marker)

    def chunks(data):
        if not chunk:
            return data
        parts = [data[at:at + chunk] for at in range(0, len(data), chunk)]
        parts = [(0, part) if i % 2 else (1, zlib.compress(part)) for i, part in enumerate(parts)]
        return b"".join(struct.pack(">BH", kind, len(part)) + part for kind, part in parts)

    def value(v):
        return bytes([CODES.index(v)]) if v in CODES else b"\12" + pack("d", 7e301 if v == "acronym" else v)

    data = [s for s in symbols if s["kind"] != ALIAS]
    labels = list(dict.fromkeys(label for s in data for keys, _ in s["records"] for label in keys))
    labels[1:1] = [f"unused{i}" for i in range(unused_labels)]
    numbers = {label: i + 1 for i, label in enumerate(labels)}
    texts = list(dict.fromkeys(["", *(text for s in data if s["kind"] == SET for _, text in s["records"])]))
    names = [s["name"] for s in symbols]
    offset = "i" if version == 5 else "q"

    def block(s):
        size = len(s["domain"])
        rows = sorted(((tuple(numbers[k] for k in keys), v) for keys, v in s["records"]), key=lambda row: row[0])
        bounds = [(min(c), max(c)) for c in zip(*(keys for keys, _ in rows))] or [(2 ** 31 - 1, 0)] * size
        out, before = string("_DATA_") + pack("Bi", size, -1) + b"".join(pack("ii", *b) for b in bounds), None
        for keys, v in rows:
            first = next((d for d in range(size) if not before or keys[d] != before[d]), 0)
            step = (size if version == 7 else 10) + keys[-1] - before[-1] if before and first == size - 1 else 255
            out += bytes([step]) if step < 255 else bytes([first + 1]) + b"".join(
                pack(key_format(*bounds[d]), keys[d] - bounds[d][0]) for d in range(first, size))
            out += value(texts.index(v) if s["kind"] == SET else v)
            out += value("EPS") + value("-INF") + value(1e9) + value(1) if s["kind"] > PARAMETER else b""
            before = keys
        return chunks(out + b"\xff")

    head = pack("BH", 2, 0x1234) + b"\4" + pack("i", 0x12345678) + b"\10" + pack("d", math.pi) + b"{\7GAMSGDX"
    head += pack("i", version) + (pack("i", bool(chunk)) if version > 5 else b"") + string(library) + string("tests")
    body, entries, start = b"", [], len(head) + 80
    for s in symbols:
        is_alias = s["kind"] == ALIAS
        entry = string(s["name"]) + pack(offset, 0 if is_alias else start + len(body))
        entry += pack("iBiiiB", len(s["domain"]), s["kind"], names.index(s["records"]) + 1 if is_alias else 0,
                      0 if is_alias else len(s["records"]), 0, 0) + string(s["text"])
        entry += bytes([bool(chunk)]) if version > 5 else b""
        if version == 7:
            sets = [names.index(d) + 1 if d in names and not named_domains else 0 for d in s["domain"]]
            entry += b"\1" + pack(f"{len(sets)}i", *sets) + pack("i", 1) + string("a comment")
        entries.append(entry)
        body += b"" if is_alias else block(s)
    sets = sorted({d for s in symbols for d in s["domain"]} - {"*"}) if named_domains else []
    domains = b"".join(pack(f"{len(s['domain']) + 1}i", i + 1,
                            *(sets.index(d) + 1 if d in sets else 0 for d in s["domain"]))
                       for i, s in enumerate(symbols) if named_domains)
    tables = [table("_SYMB_", entries), table("_UEL_", [string(x) for x in labels], library[15:19] == "2001"),
              table("_SETT_", [string(x) for x in texts])]
    if version == 7:
        tables += [table("_ACRO_", [string("fixed") + string("") + pack("i", 7)]), b"",
                   table("_DOMS_", [string(x) for x in sets]) + domains + pack("i", -1) + string("_DOMS_")]
    index = pack("i", 19510624)
    for part in tables:
        index += pack(offset, start + len(body))
        body += chunks(part)
    return head + index.ljust(80, b"\0") + body


class Fields:
    def __init__(self, data, at=0):
        self.data, self.at = data, at

    def take(self, form):
        values = struct.unpack_from("<" + form, self.data, self.at)
        self.at += struct.calcsize("<" + form)
        return values[0] if len(values) == 1 else values

    def many(self, form, count):
        return [self.take(form) for _ in range(count)]

    def string(self):
        return self.take(f"{self.take('B')}s").decode()

    def text(self, width):
        return self.take(f"{width}s").decode().rstrip(" ")

    def table(self, marker, entry):
        assert self.string() == marker
        entries = [entry() for _ in range(self.take("i"))]
        assert self.string() == marker
        return entries


def parse_gdx(data):
    """{name: symbol} of sets and parameters, with every byte accounted for in the order that GAMS writes them."""
    file = Fields(data, len(SIGNATURE))
    assert data.startswith(SIGNATURE) and file.take("ii") == (7, 0)
    assert file.string()[15:19] != "2001" and file.string()
    mark, at_symbols, at_labels, at_texts, at_acronyms, end_of_data, at_domains, padding = file.take("i6q28s")
    assert (mark, end_of_data, padding) == (19510624, at_symbols, bytes(28))
    tables = Fields(data, at_symbols)

    def entry():
        s = {"name": tables.string()}
        s["offset"], size, s["kind"], subtype, s["count"], errors, s["has_texts"] = tables.take("qiBiiiB")
        s["text"], compressed = tables.string(), tables.take("B")
        s["domain"] = tables.many("i", size) if tables.take("B") else [0] * size
        assert (subtype, errors, compressed, tables.take("i")) == (0, 0, 0, 0)
        return s
    symbols, lists = tables.table("_SYMB_", entry), []
    for marker, offset in (("_SETT_", at_texts), ("_UEL_", at_labels), ("_ACRO_", at_acronyms), ("_DOMS_", at_domains)):
        assert tables.at == offset
        lists.append(tables.table(marker, tables.string))
    assert (tables.take("i"), tables.string(), tables.at) == (-1, "_DOMS_", len(data))
    texts, labels = lists[:2]
    names = [s["name"] for s in symbols]
    assert texts[0] == "" and len(set(texts)) == len(texts)
    assert all(name.isidentifier() and name.isascii() and name[0] != "_" for name in names)
    for group in (names, labels):
        assert len({x.encode().lower() for x in group}) == len(group)
        assert all(0 < len(x.encode()) <= 63 and x == x.rstrip() for x in group)
    assert not [x for x in labels + texts if ("'" in x and '"' in x) or min(x, default=" ") < " "]
    for s in symbols:
        size, keys, s["records"] = len(s["domain"]), [], {}
        assert (file.at, file.string(), file.take("B"), file.take("i")) == (s["offset"], "_DATA_", size, s["count"])
        bounds = file.many("ii", size)
        while (opening := file.take("B")) != 255:
            before = keys
            keys = keys[:-1] + [keys[-1] + opening - size] if opening > size else keys[:opening - 1] + [
                low + file.take(key_format(low, high)) for low, high in bounds[opening - 1:]]
            assert keys > before and all(low <= key <= high for key, (low, high) in zip(keys, bounds))
            number = CODES[code] if (code := file.take("B")) < 10 else file.take("d")
            s["records"][tuple(labels[key - 1] for key in keys)] = texts[int(number)] if s["kind"] == SET else number
        assert len(s["records"]) == s["count"] and (s["count"] or bounds == [(2 ** 31 - 1, 0)] * size)
        assert s["has_texts"] == (s["kind"] == SET and any(s["records"].values()))
        for d, number in enumerate(s["domain"]):
            assert not number or all((keys[d],) in symbols[number - 1]["records"] for keys in s["records"])
        s["domain"] = [names[n - 1] if n else "*" for n in s["domain"]]
    assert file.at == end_of_data
    return {s["name"]: s for s in symbols}


def har_record(*fields):
    """Integers, reals and bytes, after the four blanks."""
    return b"    " + b"".join(f if isinstance(f, bytes) else struct.pack("<i" if isinstance(f, int) else "<f", f)
                              for f in fields)


def padded(text, width=12):
    return text.encode().ljust(width)


def har_strings(strings, width=12):
    """In records of two."""
    parts = [strings[at:at + 2] for at in range(0, len(strings), 2)] or [[]]
    return [har_record(len(parts) - i, len(strings), len(part), *(padded(s, width) for s in part)) for i,
            part in enumerate(parts)]


def har_heading(name, kind, long_name, sizes):
    return [padded(name, 4), har_record(kind.encode(), padded(long_name, 70), len(sizes), *sizes)]


def har_set(header, name, labels):
    return har_heading(header, "1CFULL", f"Set {name}", [len(labels), 12]) + har_strings(labels)


def har_array(header, coefficient, sets, values, kind="REFULL", known=True):
    """Sets are (name, status, labels). In full, each value of the first index is a box, and the last comes first."""
    sizes = [len(labels) for _, _, labels in sets] + [1] * (7 - len(sets))
    records = har_heading(header, kind, "an array", sizes)
    if kind.startswith("RE"):
        lists = {name: labels for name, status, labels in sets if status == "k" and known}
        singles = [padded(labels[0]) for _, status, labels in sets if status == "e"]
        about = [*(padded(s[0]) for s in sets), *(s[1].encode() for s in sets), *[0] * len(sets)] if known else []
        records.append(har_record(len(lists), -1, len(sets), padded(coefficient), -known, *about, len(singles),
                                  *singles))
        records += [record for labels in lists.values() for record in har_strings(labels)]
    cells = [float(values.get(keys[::-1], 0)) for keys in itertools.product(*(labels for _, _, labels in sets[::-1]))]
    if kind.endswith("SPSE"):
        filled = [(i + 1, v) for i, v in enumerate(cells) if v]
        return records + [har_record(len(filled), 4, 4, padded("", 80))] + [
            har_record(len(filled) - i, len(filled), 1, *cell) for i, cell in enumerate(filled)]
    records.append(har_record(1, 7, *sizes))  # with the count of records wrong, as some writers have it
    for i in reversed(range(sizes[0])):
        records.append(har_record(2 * i + 2, i + 1, i + 1, *(bound for size in sizes[1:] for bound in (1, size))))
        records.append(har_record(2 * i + 1, *cells[i::sizes[0]]))
    return records


def har_matrix(header, rows):
    kind, sizes = "2IFULL" if isinstance(rows[0][0], int) else "2RFULL", [len(rows), len(rows[0])]
    return har_heading(header, kind, "a matrix", sizes) + [
        har_record(len(rows) - i, *sizes, i + 1, i + 1, 1, len(row), *row) for i, row in enumerate(rows)]


def har(*headers, lahey=False):
    def length(number):
        size = next(size for size in (1, 2, 3, 4) if 4 * number < 256 ** size)
        return (4 * number + size - 1).to_bytes(size, "little")
    records = [record for header in headers for record in header]
    if lahey:
        return b"\xfd" + b"".join(length(len(r)) + r + length(len(r) + len(length(len(r))))[::-1] for r in records)
    return b"".join(struct.pack("<i", len(r)) + r + struct.pack("<i", len(r)) for r in records)


def parse_har(data):
    """{name: header} of strings and labelled reals, taking boxes in their order as well as by their bounds."""
    file, headers = Fields(data), {}

    def record(opening=b"    "):
        payload = file.take(f"{file.take('i')}s")
        assert file.take("i") == len(payload) < 32000 and payload.startswith(opening)
        return Fields(payload, len(opening))

    def group():
        """The records that count down to 1."""
        first = record()
        rest = [record() for _ in range(first.take("i") - 1)]
        assert [r.take("i") for r in rest] == list(range(len(rest), 0, -1))
        return [first, *rest]

    def strings(count, width):
        found = []
        for r in group():
            assert r.take("i") == count
            found += [r.text(width) for _ in range(r.take("i"))]
            assert r.at == len(r.data)
        assert len(found) == count
        return found

    def full(sizes):
        opening, *boxes = group()
        assert opening.take("8i") == (7, *sizes)
        cells, strides = [], [math.prod(sizes[:d]) for d in range(7)]
        for bounds, values in zip(boxes[::2], boxes[1::2], strict=True):
            bounds = bounds.many("ii", 7)
            count = math.prod(last - first + 1 for first, last in bounds)
            ends = [sum((bound[end] - 1) * stride for bound, stride in zip(bounds, strides)) for end in (0, 1)]
            assert ends == [len(cells), len(cells) + count - 1] and len(values.data) == 8 + 4 * count
            cells += struct.unpack_from(f"<{count}f", values.data, 8)
        assert len(cells) == math.prod(sizes)
        return {i: v for i, v in enumerate(cells) if v}

    def sparse():
        count, *widths, _ = record().take("iii80s")
        cells = {}
        for r in group():
            total, here = r.take("ii")
            cells.update(zip([position - 1 for position in r.many("i", here)], r.many("f", here)))
            assert (total, widths, r.at) == (count, [4, 4], len(r.data))
        assert len(cells) == count
        return cells

    while file.at < len(data):
        name, about = record(b"").data.decode(), record()
        kind, header = about.text(6), {"text": about.text(70)}
        sizes = about.many("i", about.take("i"))
        assert len(name) == 4 and name.upper().strip() not in headers and about.at == len(about.data)
        headers[name.upper().strip()] = header
        if kind == "1CFULL":
            header["strings"] = strings(*sizes)
            continue
        about = record()
        lists, flag, used, header["coefficient"], known = *about.take("iii"), about.text(12), about.take("i")
        header["sets"] = [about.text(12) for _ in range(used)]
        assert about.data[about.at:] == b"k" * used + bytes(4 * used + 4) and len(sizes) == 7
        assert (lists, abs(flag), abs(known)) == (len(set(header["sets"])), 1, 1)
        labels = {name: strings(size, 12) for name, size in dict(zip(header["sets"], sizes)).items()}
        header["kind"], header["labels"] = kind, labels
        header["records"] = {
            tuple(labels[name][i // math.prod(sizes[:d]) % sizes[d]] for d, name in enumerate(header["sets"])): v
            for i, v in (full(sizes) if kind == "REFULL" else sparse()).items()}
    return headers
