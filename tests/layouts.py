"""An invented economy, and its tables in each standard layout. Lines come in any order that a seed draws."""
import csv
import random

import numpy as np
import openpyxl

BUYERS = "household", "government", "investment", "stocks", "exports"


class Economy:
    """A symmetric table at basic prices, in whole numbers. Columns are the sectors and then the BUYERS."""

    def __init__(self, seed, sectors=4):
        draw = np.random.default_rng(seed)
        self.draw, self.n = random.Random(seed), sectors
        scale = np.array([1] * sectors + [8, 2, 3, 0.2, 4])
        self.home = np.rint(draw.integers(200, 900, (sectors, sectors + 5)) * scale)
        self.imported = np.rint(draw.integers(30, 200, (sectors, sectors + 5)) * scale)
        self.imported[:, -1] = 0
        self.taxes = np.rint(draw.integers(10, 60, sectors + 5) * scale)
        self.use, self.output, self.imports = self.home + self.imported, self.home.sum(1), self.imported.sum(1)
        self.value_added = self.output - (self.use.sum(0) + self.taxes)[:sectors]

    def totals(self):
        """What sam-build should say of it."""
        exports, gdp = self.use[:, -1].sum() + self.taxes[-1], self.value_added.sum() + self.taxes.sum()
        return (f"output {self.output.sum():,.0f}, imports {self.imports.sum():,.0f}, exports {exports:,.0f}",
                f"GDP is {gdp:,.0f} from production, {gdp:,.0f} from incomes and {gdp:,.0f} from spending")

    def shuffled(self, items):
        return self.draw.sample(list(items), len(items))


def save(name, rows):
    with open(name, "w", newline="") as file:
        csv.writer(file).writerows(rows)
    return name


def save_book(name, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(list(row))
    book.save(name)
    return name


def with_total(rows, name, parts):
    rows[name] = {column: sum(rows[part].get(column, 0) for part in parts)
                  for column in {column: 0 for part in parts for column in rows[part]}}


OECD_EDITIONS = {2021: (["01T02", "10T12", "24A", "97T98"], "D", "CONS_ABR"),
                 2025: (["A01_02", "B", "D", "C24A"], "", "DPABR")}


def oecd(economy, edition, apart=False, with_imports=True):
    """The rows as {code: {column: figure}}."""
    codes, prefix, abroad = OECD_EDITIONS[edition]
    columns = [prefix + code for code in codes] + ["HFCE", "GGFC", "GFCF", "INVNT", "EXPO"]
    rows = {}
    for kind, use in ({"DOM": economy.home, "IMP": economy.imported} if apart else {"TTL": economy.use}).items():
        for i, code in enumerate(codes):
            row = dict(zip(columns, use[i])) | {abroad: 0, "CONS_NONRES": 7, "NPISH": 5}
            row |= {"HFCE": row["HFCE"] - 5 - 7 * (kind == "IMP"), "EXPO": row["EXPO"] - 7 * (kind != "IMP")}
            if kind == "IMP":
                row |= {abroad: 7, "CONS_NONRES": 0}
            row["IMPO"] = -economy.imports[i] if kind != "DOM" and with_imports else 0
            rows[f"{kind}_{code}"] = row | ({"TOTAL": sum(row.values())} if apart else {})
    rows |= {"TXS_IMP_FNL": {}, "TXS_INT_FNL": dict(zip(columns, economy.taxes))}
    with_total(rows, "TTL_INT_FNL", list(rows))
    return rows | {"VALU": dict(zip(columns, economy.value_added)), "OUTPUT": dict(zip(columns, economy.output))}


def oecd_file(economy, rows, name="XYZ2019ttl.csv"):
    columns = economy.shuffled({column: 0 for row in rows.values() for column in row})
    return save(name, [["", *columns]] + [[code, *(rows[code].get(column, 0) for column in columns)]
                                          for code in economy.shuffled(rows)])


def wiod_file(economies, visitors=0):
    """`economies` are by year."""
    codes = ["A01", "C10-C12", "F", "R_S"]
    columns = codes + ["CONS_h", "CONS_g", "GFCF", "INVEN", "EXP"]
    order = next(iter(economies.values())).shuffled(columns + ["CONS_np", "GO"])
    lines = [["Year", "Code", "Description", "Origin", *order], [None] * 4 + [f"Name of {code}" for code in order]]
    for year, economy in economies.items():
        rows = {(code, "Domestic"): dict(zip(columns, economy.home[i])) | {"GO": economy.output[i]}
                for i, code in enumerate(codes)}
        rows |= {(code, "Imports"): dict(zip(columns, economy.imported[i])) for i, code in enumerate(codes)}
        with_total(rows, ("II_fob", "TOT"), list(rows))
        rows["II_fob", "TOT"].pop("GO")
        rows |= {("TXSP", "TOT"): dict(zip(columns, economy.taxes)), ("PURNR", "TOT"): {"CONS_h": -visitors},
                 ("VA", "TOT"): dict(zip(codes, economy.value_added)), ("GO", "TOT"): dict(zip(codes, economy.output)),
                 ("EXP_adj", "TOT"): {}, ("PURR", "TOT"): {}, ("IntTTM", "TOT"): {}}
        lines += [[year, code, f"Name of {code}", origin, *(rows[code, origin].get(column, 0) for column in order)]
                  for code, origin in economy.shuffled(rows)]
    return save_book("XYZ_NIOT_nov16.xlsx", {"Notes": [["Country", "Invented"]], "National IO-tables": lines})


def bea_sheet(economy, year, rows):
    """A line whose code starts with Total has that for its name, and no code."""
    def heading(code):
        return [None, code] if code.startswith("Total") else [int(code) if code.isdigit() else code, f"Name of {code}"]
    columns = economy.shuffled({column: 0 for row in rows.values() for column in row})
    return [["An invented table"], ["(Millions of dollars)"], ["Invented"], [str(year)], [],
            [None, "Commodities/Industries", *(heading(code)[0] for code in columns)],
            ["IOCode", "Name", *(heading(code)[1] for code in columns)],
            *([*heading(code), *(rows[code].get(column) or "..." for column in columns)]
              for code in economy.shuffled(rows)), [], ["1. Detail may not add to the total."]]


def bea(economy, at_producers_prices):
    """The rows of the supply or make table, and of the use table. Taxes are on the first product or its maker."""
    industries, products = ["111CA", "22", "HS", "GSLE"], ["111CA", "22", "HS", "Used"]
    columns = industries + ["F010", "F10C", "F02E", "F030", "F040"]
    purchases, tax = economy.use.copy(), economy.taxes.sum()
    purchases[0] += economy.taxes
    use = {code: dict(zip(columns, purchases[i])) for i, code in enumerate(products)}
    use["22"] |= {"F02E": use["22"]["F02E"] - 9, "F07S": 9, "F10C": use["22"]["F10C"] - 4, "F06C": 4}
    wages = np.rint(economy.value_added * 0.6)
    costs = {"V001": dict(zip(industries, wages)), "V003": dict(zip(industries, economy.value_added - wages - 20))}
    if at_producers_prices:
        output = economy.output + [tax, 0, 0, 0]
        make = {code: {products[i]: output[i], "Total Industry Output": output[i]} for i, code in enumerate(industries)}
        with_total(make, "Total Commodity Output", industries)
        for i, code in enumerate(products):
            use[code]["F050"] = -economy.imports[i]
            use[code]["Total Final Uses (GDP)"] = sum(use[code].values()) - purchases[i, :4].sum()
        use |= costs | {"V002": dict(zip(industries, [20 + tax, 20, 20, 20]))}
        with_total(use, "Total Value Added", ["V001", "V002", "V003"])
        return make, use
    supply = {code: {industries[i]: economy.output[i], "T007": economy.output[i], "MCIF": economy.imports[i]}
              for i, code in enumerate(products)}
    supply["111CA"] |= {"TOP": tax + 30, "SUB": -30, "T015": tax}
    with_total(supply, "T017", products)
    with_total(use, "T005", products)
    use |= costs | {"T00OTOP": dict.fromkeys(industries, 120), "T00OSUB": dict.fromkeys(industries, 100),
                    "T00TOP": {"22": tax}, "VABAS": dict(zip(industries, economy.value_added)),
                    "T018": dict(zip(industries, economy.output))}
    with_total(use, "VAPRO", ["VABAS", "T00TOP"])
    return supply, use


def bea_files(economies, at_producers_prices=False):
    tables = {year: bea(economy, at_producers_prices) for year, economy in economies.items()}
    return [save_book(name, {str(year): bea_sheet(economies[year], year, tables[year][i]) for year in economies})
            for i, name in enumerate(("supply.xlsx", "use.xlsx"))]
