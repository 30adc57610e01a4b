"""Other ways to book one economy. Each changes a Books in place, and does nothing where it does not apply."""
import random
from collections import defaultdict

from economies import invented
from kit import long_csv, write

# How the accounts of imports, exports and home output are named after their good.
STYLES = [("m_{}", "x_{}", "d_{}"), ("{}, imported", "{}, exported", "{}, domestic"), ("IMP.{}", "EXP.{}", "DOM.{}"),
          ("m{}", "e{}", "d{}"), ("Importaciones de {}", "Exportaciones de {}", "{} nacional")]


class Books:
    def __init__(self, cells, roles, seed):
        self.cells, self.roles, self.draw = defaultdict(float, cells), dict(roles), random.Random(seed)
        self.style = self.draw.choice(STYLES)
        self.goods = self.of("commodity", "sector")
        self.parts = {}

    def of(self, *roles):
        return [name for name, role in self.roles.items() if role in roles]

    def row(self, name, *roles):
        return {c: v for (r, c), v in self.cells.items() if r == name and v and (not roles or self.roles[c] in roles)}

    def column(self, name, *roles):
        return {r: v for (r, c), v in self.cells.items() if c == name and v and (not roles or self.roles[r] in roles)}

    def home_sales(self, good):
        return {buyer: value for buyer, value in self.row(good).items() if self.roles[buyer] != "world"}

    def add(self, name, role):
        self.roles[name] = role
        return name

    def add_part(self, good, kind):
        name = self.add(self.style[["imports", "exports", "output"].index(kind)].format(good), "commodity")
        self.parts[name] = kind, good
        return name

    def move(self, source, target, amount=None):
        amount = self.cells[source] if amount is None else amount
        self.cells[source] -= amount
        self.cells[target] += amount
        return amount

    def some_goods(self):
        chance = self.draw.choice([0.5, 1, 1])
        return [good for good in self.goods if self.draw.random() < chance]

    def saved(self, scale=1.0, names=None, gives_parts=False):
        """The words that read it, shuffled and rescaled, and perhaps under other names."""
        name = (names or {}).get
        cells = [((name(r, r), name(c, c)), v * scale) for (r, c), v in self.cells.items() if abs(v) > 1e-11]
        self.draw.shuffle(cells)
        roles = defaultdict(list)
        for account in {account for cell, _ in cells for account in cell}:
            own = next((old for old, new in (names or {}).items() if new == account), account)
            kind, good = self.parts.get(own, (None, None))
            roles[f"{kind}-of:{name(good, good)}" if kind and gives_parts else self.roles[own]].append(account)
        return f"{write('sam.csv', long_csv(dict(cells)))} --accounts {write('roles.yaml', {'roles': dict(roles)})}"


def economy(seed):
    """An open economy with taxes, in which each activity makes one commodity."""
    while True:
        known = invented(seed)
        if {"activity", "world", "sales-tax", "import-tax"} <= set(known.roles.values()):
            return Books(known.cells, known.roles, seed)
        seed += 7919


def sectors_in_one_account(books):
    for good in books.goods:
        (activity,) = books.column(good, "activity")
        books.cells[activity, good] = 0
        for receiver in books.column(activity):
            books.move((receiver, activity), (receiver, good))
        books.roles[good] = "sector"


def buyers_pay(books, role, buyers_of, name):
    """Each good's tax goes to an account of its own, which each buyer pays at the good's rate."""
    taxed = [good for good in books.goods if books.column(good, role)]
    for good in taxed if len(taxed) > 1 or len(books.goods) == 1 else []:
        ((old, amount),) = books.column(good, role).items()
        tax, sales = books.add(name.format(good), role), buyers_of(good)
        books.cells[old, good] = 0
        books.move((books.of("government")[0], old), (books.of("government")[0], tax), amount)
        for buyer, value in sales.items():
            books.move((good, buyer), (tax, buyer), amount * value / sum(sales.values()))


def buyers_pay_sales_taxes(books):
    buyers_pay(books, "sales-tax", books.home_sales, "levy-{}")


def world_pays_export_taxes(books):
    buyers_pay(books, "export-tax", lambda good: books.row(good, "world"), "toll-{}")


def imports_apart(books, in_proportion=False):
    for good in books.goods if in_proportion else books.some_goods():
        if not books.column(good, "world"):
            continue
        part = books.add_part(good, "imports")
        total = sum(books.move((r, good), (r, part)) for r in books.column(good, "world", "import-tax"))
        weights = {buyer: value * (in_proportion or books.draw.uniform(0.7, 1.3))
                   for buyer, value in books.home_sales(good).items()}
        for buyer, weight in weights.items():
            books.move((good, buyer), (part, buyer), total * weight / sum(weights.values()))


def exports_apart(books):
    """The account buys from the good, or from its maker."""
    for good in books.some_goods():
        if not books.row(good, "world"):
            continue
        part, makers = books.add_part(good, "exports"), books.column(good, "activity")
        total = sum(books.move((good, world), (part, world)) for world in books.row(good, "world"))
        total -= sum(books.move((tax, good), (tax, part)) for tax in books.column(good, "export-tax"))
        if makers and books.draw.random() < 0.6:
            books.move((*makers, good), (*makers, part), total)
        else:
            books.cells[good, part] += total


def output_sold_to_a_composite(books):
    for good in books.some_goods():
        if not books.column(good, "activity") or any(r == good and c in books.parts for r, c in books.cells):
            continue
        part = books.add_part(good, "output")
        total = sum(books.move((r, good), (r, part)) for r in books.column(good, "activity", "export-tax"))
        total -= sum(books.move((good, world), (part, world)) for world in books.row(good, "world"))
        books.cells[part, good] += total


def relays(books):
    """Some buyers spend through an account of their own, and a factor's income passes through another."""
    for payer in books.draw.sample(books.of("household", "government", "labour", "savings"), 2):
        relay = books.add(f"via {payer}", "pass-through")
        for receiver in books.column(payer, "commodity", "sector", "household"):
            books.cells[relay, payer] += books.move((receiver, payer), (receiver, relay))


def partners(books):
    (world,) = books.of("world")
    for partner in "north", "south":
        books.add(partner, "world")
        for good in books.of("commodity", "sector"):
            share = books.draw.uniform(0, 0.5)
            books.cells[world, partner] += books.move((world, good), (partner, good), books.cells[world, good] * share)
            books.cells[partner, world] += books.move((good, world), (good, partner), books.cells[good, world] * share)


def two_stocks_accounts(books):
    for stocks in books.of("stocks"):
        other, (savings,) = books.add("discrepancy", "stocks"), books.of("savings")
        for good, value in books.column(stocks).items():
            part = books.move((good, stocks), (good, other), value * books.draw.random())
            books.move((stocks, savings), (other, savings), part)


# In the order in which they can be mixed.
REBOOKINGS = [buyers_pay_sales_taxes, world_pays_export_taxes, sectors_in_one_account, imports_apart, exports_apart,
              output_sold_to_a_composite, two_stocks_accounts, relays, partners]
