"""Random SAMs, dressed as publishers dress them. A table is a list of rows, with None for an empty cell."""
import csv
import random
import struct
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

from workbooks import (MAIN, RELATIONS, biff_cell, biff_number, inline, ods_cell, ods_number, record, relations, zipped)

TOTAL_WORDS = ["Total", "TOTAL", "Toplam", "Итого", "Kokku", "Jami", None]


def random_sam(rng):
    """Accounts by group, and cells that are sums of circular flows, perhaps then put out of balance."""
    sectors = rng.randint(2, 6)
    groups = {"Activities": [f"a{i}" for i in range(sectors)], "Commodities": [f"c{i}" for i in range(sectors)],
              "Factors": ["lab", "cap", "land"][:rng.randint(1, 3)],
              "Households": [f"h{i}" for i in range(rng.randint(1, 4))], "Others": ["gov", "tax", "s-i", "row"]}
    sam, digits = {}, rng.choice([0, 2])

    def circulate(*accounts):
        value = round(10 ** rng.uniform(1, 3.5), digits)
        for payer, receiver in zip(accounts, accounts[1:] + accounts[:1]):
            sam[receiver, payer] = round(sam.get((receiver, payer), 0) + value, 2)

    goods = list(zip(groups["Commodities"], groups["Activities"]))
    for good, maker in goods:
        for factor in groups["Factors"]:
            circulate(good, maker, factor, rng.choice(groups["Households"]))
        circulate(good, maker, *rng.choice([other for other in goods if other[0] != good]))
        circulate(good, "tax", "gov")
        circulate(good, "row", *rng.choice([(), ("s-i",)]))
    for household in groups["Households"]:
        circulate(*rng.choice(goods), rng.choice(groups["Factors"]), household, "s-i")
        circulate(household, "gov")
    noise = rng.choice([0, 0, 0.001, 0.08])
    return groups, {cell: round(v * rng.uniform(1 - noise, 1 + noise), digits) for cell, v in sam.items()}


def small_sam(rng):
    """A textbook's SAM: few accounts and round numbers, so that many a line happens to be a sum of others."""
    sectors = [(f"c{i}", f"a{i}")[:size] for size in [rng.randint(1, 2)] for i in range(rng.randint(1, 3))]
    factors, households = rng.choice([[()], [("lab",)], [("lab",), ("cap",)]]), ["h1", "h2", "h3"][:rng.randint(1, 3)]
    flows = [(*sector, *factor, household) for sector in sectors for factor in factors for household in households]
    flows += [(*sector, rng.choice(households), other) for other in rng.sample(["gov", "s-i"], rng.randint(1, 2))
              for sector in sectors]
    flows += [(sector[0], "row") for sector in sectors if rng.random() < 0.5]
    sam, unit, noise = {}, rng.choice([1, 10]), rng.choice([0, 0, 0.03, 0.1])
    for accounts in flows:
        value = unit * rng.choice([1, 2, 3, 5])
        for payer, receiver in zip(accounts, accounts[1:] + accounts[:1]):
            sam[receiver, payer] = sam.get((receiver, payer), 0) + value
    names = sorted({name for cell in sam for name in cell})
    rng.shuffle(names)
    return names, {cell: round(value * rng.uniform(1 - noise, 1 + noise), 1) for cell, value in sam.items()}


def lines_of(groups, subtotals, total_place, word):
    """Each line as (group, label, the accounts that it adds up)."""
    lines = []
    for group, members in groups.items():
        own = [(group, name, [name]) for name in members]
        subtotal = [(group, f"{word or 'Total'} {group}", members)] if len(members) > 1 else []
        lines += {"after": own + subtotal, "before": subtotal + own, None: own}[subtotals]
    total = [(None, word, [name for members in groups.values() for name in members])]
    return {"last": lines + total, "first": total + lines, None: lines}[total_place]


def square(rng, groups, sam, plain=False):
    """The SAM as a matrix, and what each name in it stands for."""
    word, subtotals = rng.choice(TOTAL_WORDS), None if plain else rng.choice([None, None, None, "after", "before"])
    total_place = rng.choice([None, "last", "last", "last", "first" if word else None])
    rows = lines_of(groups, subtotals, total_place, word)
    columns = lines_of(groups, rng.choice([subtotals, None]), total_place, word)
    stale = rng.choice([1, 1, 1, 1.05])
    empty = rng.choice([None, None, 0, "-", ".."])
    body = [[round(sum(sam.get((r, c), 0) for r in row[2] for c in column[2])
                   * (1 if row[0] and column[0] else stale), 2) or empty for column in columns] for row in rows]
    names = {name: name for members in groups.values() for name in members}
    down, across = [[row[1]] for row in rows], [[column[1]] for column in columns]
    style = "codes" if plain else rng.choice(["codes", "codes", "described", "headed", "numbered", "renamed"])
    if style == "described":
        down = [[row[1] and f"Account of {row[1]}", row[1]] for row in rows]
    elif style == "headed":
        down, across = ([[line[0] if i == 0 or lines[i - 1][0] != line[0] else None, line[1]]
                         for i, line in enumerate(lines)] for lines in (rows, columns))
    elif style == "numbered" and rows == columns:
        down, across = [[row[1], i + 1] for i, row in enumerate(rows)], [[i + 1] for i in range(len(rows))]
        names |= {str(i + 1): row[1] for i, row in enumerate(rows)}
    elif style == "renamed":
        across = [[{"s-i": "inv", "row": "exports", "lab": "LAB"}.get(label, label)] for label, in across]
    if total_place == "last" and not plain:
        add_checks(rng, body, down, across)
    heading = [[None] * len(down[0]) + [labels[level] for labels in across] for level in range(len(across[0]))]
    if rng.random() < 0.15:
        heading.append([None] * len(down[0]) + ["million"] * len(across))
    return heading + [labels + values for labels, values in zip(down, body)], names


def add_checks(rng, body, down, across):
    """Lines after the totals, such as targets and differences."""
    for label, share in rng.sample([("Target", 1.03), ("Fark", 0), ("Pay", 0.01)], rng.randint(0, 2)):
        totals_down, totals_across = [row[len(across) - 1] for row in body], body[len(down) - 1]
        totals_down, totals_across = ([round(v * share, 2) if isinstance(v, float) else None for v in totals[:-1]]
                                      for totals in (totals_down, totals_across))
        sides = rng.choice(["row", "column", "both"])
        if sides != "row":
            across.append([None] * (len(across[0]) - 1) + [label])
            for row, value in zip(body, totals_down + [None] * len(body)):
                row.append(value)
        if sides != "column":
            down.append([None] * (len(down[0]) - 1) + [label])
            body.append(totals_across + [None] * (len(across) - len(totals_across)))
        if share != 1.03:
            return


def long_table(rng, groups, sam):
    heading = rng.choice([["row", "column", "value"], ["to", "from", "amount"], ["alıcı", "ödeyen", "tutar"]])
    lines = [[*cell, value] for cell, value in sam.items()]
    names = [name for members in groups.values() for name in members]
    if word := rng.choice([None, None, "Total", "Kokku"]):
        lines += [[name, word, round(sum(v for (r, _), v in sam.items() if r == name), 2)] for name in names]
        lines += [[word, name, round(sum(v for (_, c), v in sam.items() if c == name), 2)] for name in names]
    rng.shuffle(lines)
    return [heading] + lines, {name: name for name in names}


def matrix(names, value):
    return [[None, *names]] + [[r, *(value(r, c) or None for c in names)] for r in names]


def companion(rng, groups, sam):
    """A table that is printed beside a SAM and must not be taken for it."""
    names = [name for members in groups.values() for name in members]
    kind = rng.choice(["macro", "shares", "multipliers", "distances", "elasticities", "notes"])
    if kind == "macro":
        return matrix(list(groups), lambda r, c: sum(sam.get((i, j), 0) for i in groups[r] for j in groups[c]))
    if kind == "shares":
        totals = {c: sum(sam.get((r, c), 0) for r in names) for c in names}
        return matrix(names, lambda r, c: round(sam.get((r, c), 0) / totals[c], 4))
    if kind == "multipliers":
        return matrix(names, lambda r, c: round((r == c) + rng.random() * (1 + names.index(r) % 4) / 5, 3))
    if kind == "distances":
        towns = [f"town{i}" for i in range(len(names) + 8)]
        return matrix(towns, lambda r, c: 7.5 * abs(towns.index(r) - towns.index(c)))
    if kind == "elasticities":
        return [["good", "armington", "cet"]] + [[name, rng.randint(5, 40) / 10, 2.0] for name in groups["Commodities"]]
    return [["Notes"], ["Year", 2019], ["Population", 31.4], ["Source: the statistical office"]]


def beside(left, right):
    width = max(map(len, left)) + 1
    height = max(len(left), len(right))
    left, right = (table + [[]] * (height - len(table)) for table in (left, right))
    return [a + [None] * (width - len(a)) + b for a, b in zip(left, right)]


def save_csv(name, table, separator=","):
    with open(name, "w", newline="", encoding="utf-8") as file:
        width = max(map(len, table))
        csv.writer(file, delimiter=separator).writerows(row + [None] * (width - len(row)) for row in table)


def save_xlsx(name, sheets, hidden=()):
    def cell(value):
        if isinstance(value, str):
            return inline(escape(value))
        return "<c/>" if value is None else f"<c><v>{value}</v></c>"

    listed = "".join(f'<sheet name={quoteattr(title)} r:id="s{i}" '
                     f'state="{"hidden" if title in hidden else "visible"}"/>'
                     for i, title in enumerate(sheets))
    parts = {"xl/workbook.xml": f'<workbook xmlns="{MAIN}" xmlns:r="{RELATIONS}"><sheets>{listed}</sheets></workbook>',
             "xl/_rels/workbook.xml.rels": relations(**{f"s{i}": f"{i}.xml" for i in range(len(sheets))})}
    for i, table in enumerate(sheets.values()):
        rows = table if isinstance(table, str) else "".join(f"<row>{''.join(map(cell, row))}</row>" for row in table)
        parts[f"xl/{i}.xml"] = f'<worksheet xmlns="{MAIN}"><sheetData>{rows}</sheetData></worksheet>'
    Path(name).write_bytes(zipped(parts))


def save_ods(name, sheets, hidden=()):
    def cell(value):
        if isinstance(value, str):
            return ods_cell('o:value-type="string"', f"<x:p>{escape(value)}</x:p>")
        return ods_cell() if value is None else ods_number(value)

    tables = "".join(f'<t:table t:name={quoteattr(title)} t:style-name="{"off" if title in hidden else "on"}">'
                     + "".join(f"<t:table-row>{''.join(map(cell, row))}</t:table-row>" for row in table) + "</t:table>"
                     for title, table in sheets.items())
    Path(name).write_bytes(zipped({
        "content.xml": '<o:document-content xmlns:o="o:" xmlns:t="t:" xmlns:x="x:" xmlns:s="s:"><o:automatic-styles>'
                       '<s:style s:name="off" s:family="table"><s:table-properties t:display="false"/></s:style>'
                       f"</o:automatic-styles><o:body><o:spreadsheet>{tables}</o:spreadsheet></o:body>"
                       "</o:document-content>"}))


def save_xls(name, sheets, hidden=()):
    def begin(kind):
        return record(0x809, struct.pack("<HHI", 0x600, kind, 0))

    def cell(value, row, column):
        if isinstance(value, str):
            return biff_cell(0x204, struct.pack("<HB", len(value), 1) + value.encode("utf-16-le"), row, column)
        return b"" if value is None else biff_number(value, row=row, column=column)

    bodies = [begin(0x10) + b"".join(cell(v, i, j) for i, row in enumerate(table) for j, v in enumerate(row))
              + record(0x0A) for table in sheets.values()]

    def head(start):
        return begin(5) + b"".join(
            record(0x85, struct.pack("<IHBB", start + sum(map(len, bodies[:i])), title in hidden, len(title), 1)
                   + title.encode("utf-16-le")) for i, title in enumerate(sheets)) + record(0x0A)

    Path(name).write_bytes(head(len(head(0))) + b"".join(bodies))


def publish(seed, name):
    """Save a dressed SAM, and return its cells and what each name in the file stands for."""
    rng = random.Random(seed)
    groups, sam = random_sam(rng)
    is_long = rng.random() < 0.15
    table, names = long_table(rng, groups, sam) if is_long else square(rng, groups, sam)
    titles = [[], [["Social accounting matrix"], ["Million pesos"], []], [] if is_long else [["Table 4", None, "2019"]]]
    table = rng.choice(titles) + table
    if not is_long:
        table += rng.choice([[], [[], ["Source: own estimates"]], [[], ["Memo: population", 31.4]]])
        other = companion(rng, groups, sam)
        table = rng.choice([table, table, table + [[]] + other, other + [[]] + table, beside(table, other),
                            beside(other, table), [[None, None] + row for row in table]])
    sheets = [(rng.choice(["SAM", "Sheet1", "2019"]), table)]
    sheets += [(f"Annex {i}", companion(rng, groups, sam)) for i in range(rng.randint(0, 2))]
    if rng.random() < 0.2:
        sheets.append(("Hidden", square(rng, groups, {cell: v * 2 for cell, v in sam.items()}, plain=True)[0]))
    rng.shuffle(sheets)
    save = rng.choice([None, None, save_xlsx, save_ods, save_xls])
    if save:
        save(name, dict(sheets), hidden=["Hidden"])
    else:
        save_csv(name, table, rng.choice(",,\t"))
    return sam, names
