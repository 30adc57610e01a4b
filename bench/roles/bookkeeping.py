"""Other ways to book one economy. Each function changes a Books in place, and does nothing where it cannot apply."""
import random
from collections import defaultdict
from collections.abc import Callable, Iterable

from guessing import Known

GOODS = ("commodity", "sector")


class Books:
    """A SAM with known roles. An account that is added has a `purpose`, by which namings.py names it."""

    def __init__(self, sam: Known, draw: random.Random) -> None:
        self.cells: dict[tuple[str, str], float] = defaultdict(float, {c: v for c, v in sam.cells.items() if v})
        used = {account for cell in self.cells for account in cell}
        self.roles = {account: role for account, role in sam.roles.items() if account in used}
        self.descriptions, self.headings, self.draw = dict(sam.descriptions), dict(sam.headings), draw
        self.purposes: dict[str, str] = {}

    def having(self, *roles: str) -> list[str]:
        return [account for account, role in self.roles.items() if role.split(":")[0] in roles]

    def taxes(self) -> list[str]:
        return [account for account, role in self.roles.items() if role.split(":")[0].endswith("tax")]

    def receipts(self, account: str) -> dict[str, float]:
        return {payer: value for (row, payer), value in self.cells.items() if row == account != payer}

    def payments(self, account: str) -> dict[str, float]:
        return {row: value for (row, payer), value in self.cells.items() if payer == account != row}

    def largest(self, role: str) -> str | None:
        return max(self.having(role), key=lambda account: sum(self.receipts(account).values()), default=None)

    def add(self, role: str, purpose: str, after: str) -> str:
        """It is listed after the last account with that one's role."""
        name, order = f"new{self.draw.getrandbits(40)}", list(self.roles.items())
        place = max(k for k, (_, other) in enumerate(order) if other in (self.roles[after], role)) + 1
        self.roles = dict(order[:place] + [(name, role)] + order[place:])
        self.purposes[name] = purpose
        return name

    def merge(self, targets: dict[str, str]) -> None:
        cells: dict[tuple[str, str], float] = defaultdict(float)
        for (row, column), value in self.cells.items():
            cells[targets.get(row, row), targets.get(column, column)] += value
        self.cells = cells
        for account, role in list(self.roles.items()):
            if targets.get(account, account) != account:
                del self.roles[account]
            elif ":" in role:
                self.roles[account] = "factor-use-tax:" + targets.get(role.split(":", 1)[1], role.split(":", 1)[1])

    def route(self, cells: Iterable[tuple[str, str]], through: str, share: float = 1) -> None:
        for row, column in list(cells):
            value = self.cells[row, column] * share
            self.cells[row, column] -= value
            self.cells[through, column] += value
            self.cells[row, through] += value
        self.cells = defaultdict(float, {cell: value for cell, value in self.cells.items() if value})

    def between(self, receivers: Iterable[str], payers: Iterable[str]) -> list[tuple[str, str]]:
        rows, columns = set(receivers), set(payers)
        return [cell for cell, value in self.cells.items() if value and cell[0] in rows and cell[1] in columns]

    def plain_goods(self) -> list[str]:
        """The commodities, unless some of them are already parts of others."""
        goods = self.having("commodity")
        return [] if len(self.between(goods, goods)) > len(goods) / 3 else goods

    def maker_of(self, good: str) -> str | None:
        makers = {row: value for row, value in self.payments(good).items() if self.roles[row] == "activity"}
        return max(makers, key=lambda maker: makers[maker], default=None)


def merge_into_groups(books: Books, groups: int) -> None:
    """Runs of like accounts are merged, and each commodity follows its main maker."""
    targets: dict[str, str] = {}
    for role in "activity", "sector", "household", "labour", "capital", "land", "commodity":
        members, firsts = books.having(role), {}
        wanted = groups if role in ("activity", "sector", "commodity") else books.draw.choice([1, 1, 2, 3, 5])
        for place, account in enumerate(members):
            maker = books.maker_of(account) if role == "commodity" else None
            group = targets[maker] if maker else place * wanted // len(members)
            if role == "commodity" and not maker and len(members) > 3 * groups and not books.having("pass-through"):
                group = next(iter(firsts), group)
            targets[account] = firsts.setdefault(group, account)
    taxes_by_role: dict[str, list[str]] = defaultdict(list)
    books.merge(targets)
    for tax in books.taxes():
        taxes_by_role[books.roles[tax]].append(tax)
    books.merge({tax: like[-1] for like in taxes_by_role.values() if len(like) > 6 for tax in like[3:]})


def one_account_for_each_sector(books: Books) -> None:
    makers = {good: books.maker_of(good) for good in books.having("commodity")}
    if not makers or not books.having("activity") or None in makers.values():
        return
    sold = {cell: books.cells.pop(cell) for cell in books.between(books.having("activity"), makers)}
    books.cells.update({cell: value for cell, value in sold.items() if makers[cell[1]] != cell[0]})
    books.merge({good: maker for good, maker in makers.items() if maker})
    for activity in books.having("activity"):
        books.roles[activity], books.purposes[activity] = "sector", "sector"


def taxes_paid_straight_to_government(books: Books) -> None:
    government, share = books.largest("government"), books.draw.choice([0.4, 1])
    if government:
        books.merge({tax: government for tax in books.taxes() if books.draw.random() < share})


def fewer_accounts(books: Books) -> None:
    for role, into in ("enterprise", "household"), ("stocks", "savings"), ("land", "capital"), ("world", "world"):
        target = books.largest(into)
        if target and books.draw.random() < 0.6:
            books.merge(dict.fromkeys(books.having(role), target))


def contributions_through_labour(books: Books) -> None:
    government, household = books.largest("government"), books.largest("household")
    for labour in books.having("labour") if government and household else []:
        amount = books.cells.get((household, labour), 0) * books.draw.uniform(0.1, 0.3)
        books.cells[household, labour] -= amount
        books.cells[government, labour] += amount
        books.cells[household, government] += amount


def exports_sold_by_activities(books: Books) -> None:
    for good, world in books.between(books.having("commodity"), books.having("world")):
        maker = books.maker_of(good)
        if maker and books.cells[maker, good] > books.cells[good, world] > 0:
            books.cells[maker, world] += books.cells[good, world]
            books.cells[maker, good] -= books.cells.pop((good, world))


def import_accounts(books: Books) -> None:
    for good in books.plain_goods():
        if books.maker_of(good) and books.between(books.having("world"), [good]):
            books.route(books.between(books.having("world", "import-tax"), [good]),
                        books.add("commodity", "imports", good))


def export_accounts(books: Books) -> None:
    for good in books.plain_goods():
        if books.maker_of(good) and (cells := books.between([good], books.having("world"))):
            books.route(cells, books.add("commodity", "exports", good))


def goods_in_two_stages(books: Books) -> None:
    for good in books.plain_goods():
        if cells := books.between(books.having("activity"), [good]):
            home = books.add("commodity", "home-good", good)
            books.route(cells, home)
            for cell in books.between([good], books.having("world")):
                if books.cells[cell] < books.cells[home, good]:
                    books.cells[home, cell[1]] += books.cells[cell]
                    books.cells[home, good] -= books.cells.pop(cell)


def consumption_accounts(books: Books) -> None:
    goods, parts = books.having(*GOODS), books.draw.choice([1, 1, 3, 6])
    for part in range(parts):
        if cells := books.between(goods[part::parts], books.having("household")):
            books.route(cells, books.add("pass-through", "consumption" if parts == 1 else "purpose", cells[0][1]))
    if parts == 1 and (cells := books.between(goods, books.having("government"))):
        books.route(cells, books.add("pass-through", "public-consumption", cells[0][1]))


def trading_partners(books: Books) -> None:
    world, goods = books.largest("world"), books.having("activity", *GOODS)
    if not world or not books.between(goods, [world]):
        return
    settles = books.draw.random() < 0.5
    for _ in range(books.draw.randint(1, 3)):
        partner, balance = books.add("world", "partner", world), 0.0
        for cell in books.between(goods, [world]) + books.between([world], goods):
            value = books.cells[cell] * books.draw.uniform(0.1, 0.6)
            books.cells[cell] -= value
            books.cells[(partner, cell[1]) if cell[0] == world else (cell[0], partner)] += value
            balance += value if cell[0] == world else -value
        books.cells[world if settles else books.largest("savings") or world, partner] += balance
        if not settles and (savings := books.largest("savings")):
            books.cells[savings, world] -= balance


def trade_through_accounts(books: Books) -> None:
    for purpose, sides in ("all-exports", 1), ("all-imports", -1):
        if cells := books.between(*[books.having(*GOODS), books.having("world")][::sides]):
            books.route(cells, books.add("world", purpose, books.having("world")[0]))


def capital_accounts(books: Books) -> None:
    savings = books.largest("savings")
    if not savings:
        return
    if books.draw.random() < 0.5:
        for role in "household", "enterprise", "government":
            if cells := books.between([savings], books.having(role)):
                books.route(cells, books.add("savings", f"{role}-capital", savings))
    if books.draw.random() < 0.7 and (cells := books.between(books.having(*GOODS), [savings])):
        books.route(cells, books.add("savings", "investment", savings), books.draw.choice([1, 0.3]))


def depreciation(books: Books) -> None:
    savings, capital = books.largest("savings"), books.largest("capital")
    owners = books.between(books.having("household", "enterprise"), [capital] if capital and savings else [])
    if owners:
        owner = max(owners, key=lambda cell: books.cells[cell])
        amount = books.cells[owner] * 0.15
        books.cells[owner] -= amount
        books.cells[savings, owner[0]] -= amount
        books.cells[savings, capital] += amount
        books.route([(savings, capital)], books.add("savings", "depreciation", savings))


def transfer_accounts(books: Books) -> None:
    institutions = books.having("household", "enterprise", "government")
    for purpose, payers in ("benefits", ("government",)), ("property-income", ("enterprise", "world")):
        if len(cells := books.between(institutions, books.having(*payers))) > 1:
            books.route(cells, books.add("pass-through", purpose, cells[0][1]), books.draw.choice([1, 0.6]))


def subsidies(books: Books) -> None:
    government, capital, owner = (books.largest(role) for role in ("government", "capital", "household"))
    if not (government and capital and owner):
        return
    subsidy, is_negative = books.add("tax", "subsidy", government), books.draw.random() < 0.5
    for _, producer in books.between([capital], books.having("activity", "sector"))[::2]:
        amount = abs(books.cells[capital, producer]) * books.draw.uniform(0.01, 0.08)
        for cell in (capital, producer), (owner, capital), (government, owner):
            books.cells[cell] += amount
        for cell in (subsidy, producer), (government, subsidy):
            books.cells[cell if is_negative else cell[::-1]] += -amount if is_negative else amount


def payroll_tax(books: Books) -> None:
    government, labour, household = (books.largest(role) for role in ("government", "labour", "household"))
    if not (government and labour and household):
        return
    tax, spread = books.add(f"factor-use-tax:{labour}", "factor-use-tax", government), books.draw.choice([0, 0.2, 0.4])
    for cell in books.between([labour], books.having("activity", "sector")):
        amount = books.cells[cell] * 0.1 * books.draw.lognormvariate(0, spread)
        for other, sign in (cell, -1), ((tax, cell[1]), 1), ((government, tax), 1), ((household, government), 1), \
                           ((household, labour), -1):
            books.cells[other] += sign * amount


def local_government(books: Books) -> None:
    central = books.largest("government")
    if central and (cells := books.between(books.having(*GOODS, "household"), [central])):
        local = books.add("government", "local-government", central)
        books.route(cells, local, books.draw.uniform(0.2, 0.5))
        for cell in books.between([central], books.taxes())[::2]:
            amount = books.cells[cell] * 0.3
            books.cells[cell] -= amount
            books.cells[local, cell[1]] += amount
            books.cells[local, central] -= amount


# Each with the chance that a variant has it.
REBOOKINGS: list[tuple[Callable[[Books], None], float]] = [
    (one_account_for_each_sector, 0.25), (taxes_paid_straight_to_government, 0.25), (fewer_accounts, 0.35),
    (contributions_through_labour, 0.1), (exports_sold_by_activities, 0.1), (import_accounts, 0.06),
    (export_accounts, 0.05), (goods_in_two_stages, 0.06), (consumption_accounts, 0.08), (trading_partners, 0.08),
    (trade_through_accounts, 0.04), (capital_accounts, 0.12), (depreciation, 0.06), (transfer_accounts, 0.1),
    (subsidies, 0.08), (payroll_tax, 0.08), (local_government, 0.06)]
