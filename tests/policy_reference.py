"""The model `policy` on one kind of SAM, written apart from it, in budget shares and relative prices.

It takes the accounts of examples/ministry, with default elasticities. Each activity makes one good. A household or the
investors may also pay the account `duty` on their purchases. Volumes are indices, 1 in the base.
"""
from collections import defaultdict
from types import SimpleNamespace

import numpy as np
from scipy.optimize import brentq, fsolve

MAKES = {"a-farms": "c-food", "a-industry": "c-goods", "a-building": "c-building", "a-transport": "c-transport",
         "a-services": "c-services"}
MAKER = {c: a for a, c in MAKES.items()}
GOODS = [*MAKER, "c-fuel"]
HOMES = ["rural-poor", "rural-other", "urban-poor", "urban-other"]
FACTORS = ["labour", "land", "capital"]
BUYERS = [*MAKES, *HOMES, "gov", "s-i", "margins"]
ARMINGTON, CET, VALUE_ADDED = 2, 2, 0.8
WEAR, GROWTH, MOBILITY = 0.05, 0.03, 2


def index(parts, sigma):
    """The CES price index of (base value, price) pairs."""
    total = sum(value for value, _ in parts)
    return sum(value / total * price ** (1 - sigma) for value, price in parts if value) ** (1 / (1 - sigma))


class Economy:
    def __init__(self, cells, exempt, bears):
        s = self.s = defaultdict(float, cells)
        self.received = defaultdict(float)
        for (row, _), value in cells.items():
            self.received[row] += value
        self.exempt, self.bears = defaultdict(float, exempt), defaultdict(float, {h: 1 for h in HOMES} | bears)
        self.goods = {c: self.calibrate(c) for c in GOODS}
        self.duty = {b: s["duty", b] / sum(s[c, b] for c in GOODS) for b in BUYERS}

    def share_taxed(self, buyer, exempt):
        return exempt[MAKES[buyer]] if buyer in MAKES else self.bears[buyer]

    def calibrate(self, c):
        s, g = self.s, SimpleNamespace()
        made = s[MAKER.get(c), c]
        g.margin = s["margins", c] / (made + s["world", c] + s["tariffs", c])
        abroad = s[c, "world"] / (1 + g.margin)
        g.transit = abroad * s["world", c] / (made + s["world", c]) if abroad > made else 0
        g.exports, g.imports = abroad - g.transit, s["world", c] - g.transit
        g.home = made - g.exports
        g.tariff = s["tariffs", c] / g.imports if g.imports else 0
        g.supply = (g.home + g.imports * (1 + g.tariff)) * (1 + g.margin)
        g.subsidy = s["fuel-subsidy", c] / g.supply

        def revenue(rate):
            rates = {b: rate * (1 - self.exempt[c]) * self.share_taxed(b, self.exempt) for b in BUYERS}
            return sum(s[c, b] * r / (1 + r) for b, r in rates.items())
        g.vat = brentq(lambda rate: revenue(rate) - s["vat", c], 0, 1, xtol=1e-15) if s["vat", c] else 0
        g.volume = {b: s[c, b] / (1 + g.subsidy)
                    / (1 + g.vat * (1 - self.exempt[c]) * self.share_taxed(b, self.exempt)) for b in BUYERS}
        return g

    def prices(self, x, p, r):
        """Sets what each buyer pays for a unit of supply, and producers' prices."""
        r.imported, r.at_home, r.supply, r.exported, r.producer, r.cost, r.vat = {}, {}, {}, {}, {}, {}, {}
        for c, g in self.goods.items():
            border = p.import_price * x["rate"] * (1 + g.tariff * p.scale["tariffs"]) / (1 + g.tariff)
            r.imported[c] = (border + g.margin * x["margin"]) / (1 + g.margin)
            r.at_home[c] = (x.get(c, 1) + g.margin * x["margin"]) / (1 + g.margin)
            r.supply[c] = index([(g.home, r.at_home[c]), (g.imports * (1 + g.tariff), r.imported[c])], ARMINGTON)
            r.exported[c] = x["rate"] * (1 + g.margin) - g.margin * x["margin"]
            if c in MAKER:
                r.producer[MAKER[c]] = index([(g.home, x[c]), (g.exports, r.exported[c])], -CET)
            before = r.supply[c] * (1 + g.subsidy * p.scale["fuel-subsidy"])
            rate = p.vat_rate.get(c, g.vat) * p.scale["vat"] * p.vat_adjuster * (1 - p.exempt[c])
            for b in BUYERS:
                r.vat[c, b] = before * rate * self.share_taxed(b, p.exempt)
                r.cost[c, b] = (before + r.vat[c, b]) * (1 + self.duty[b] * p.scale["duty"])

    def spent(self, c, b):
        return self.s[c, b] * (1 + self.duty[b])

    def basket(self, r, b):
        return sum(g.volume[b] * r.cost[c, b] for c, g in self.goods.items())

    def produce(self, x, p, r, gaps):
        s = self.s
        r.hired, r.earned = {}, defaultdict(float)
        added = {a: sum(s[f, a] for f in FACTORS) for a in MAKES}
        efficiency = 1 + p.public_return * p.infrastructure / sum(added[a] * x[a] for a in MAKES)
        for a in MAKES:
            wage = {"labour": x["labour"], "land": x["land"], "capital": x.get(("rent", a), x.get("capital"))}
            unit = index([(s[f, a], wage[f]) for f in FACTORS], VALUE_ADDED)
            gaps.append(r.producer[a] - (added[a] * unit / efficiency + self.basket(r, a)) / self.received[a])
            for f in FACTORS:
                r.hired[f, a] = s[f, a] * x[a] / efficiency * (unit / wage[f]) ** VALUE_ADDED
                r.earned[f] += wage[f] * r.hired[f, a]
        for f in FACTORS[:2] if p.capital else FACTORS:
            gaps.append(sum(r.hired[f, a] for a in MAKES) / self.received[f] - p.size)
        gaps += [r.hired["capital", a] / p.capital[a] - 1 for a in p.capital]

    def distribute(self, x, p, r):
        s, got = self.s, self.received
        r.income = {i: sum(s[i, f] / got[f] * r.earned[f] for f in FACTORS) for i in [*HOMES, "firms"]}
        tax = {i: s["income-tax", i] / got[i] * p.scale["income-tax"] for i in r.income}
        r.income_tax = tax["firms"] * r.income["firms"]
        profits = r.income["firms"] * (1 - tax["firms"]) / (got["firms"] - s["income-tax", "firms"])
        r.to_government, r.to_world, r.saved = (s[i, "firms"] * profits for i in ("gov", "world", "s-i"))
        r.foreign_interest = p.foreign_interest * p.more_foreign_debt * x["rate"]
        r.interest = p.interest * p.more_home_debt + p.foreign_interest * p.more_loans * x["rate"]
        lent = {h: max(s["s-i", h], 0) for h in HOMES}
        r.budget, gift = {}, 0
        for h in reversed(HOMES):    # urban-other, which comes first, gives to rural-poor
            r.income[h] += (s[h, "firms"] * profits + p.size * (s[h, "gov"] + s[h, "world"] * x["rate"]) + p.cash[h]
                            + lent[h] / sum(lent.values()) * (r.interest - r.foreign_interest)
                            + (gift if h == "rural-poor" else 0))
            after_tax = r.income[h] * (1 - tax[h])
            saved = after_tax * s["s-i", h] / (got[h] - s["income-tax", h])
            fees = r.income[h] * s["gov", h] / got[h]
            left = after_tax - saved - fees
            given = left * s["rural-poor", h] / (got[h] - s["income-tax", h] - s["s-i", h] - s["gov", h])
            r.budget[h], gift = left - given, gift + given
            r.income_tax += r.income[h] - after_tax
            r.saved += saved
            r.to_government += fees

    def spend(self, x, p, r):
        s = self.s
        investment = sum(self.spent(c, "s-i") for c in GOODS)
        r.public = sum(p.public_capital.values()) + p.roads
        level = {"gov": p.size, "s-i": x["investment"] + r.public / investment, "margins": x["trade"]}
        r.bought = {(c, b): g.volume[b] * level.get(b, x.get(b, 0)) for c, g in self.goods.items() for b in BUYERS}
        r.own, r.gain = 0, {}
        for h in HOMES:
            budget = s["a-farms", h] + sum(self.spent(c, h) for c in GOODS)
            r.own += s["a-farms", h] / budget * r.budget[h] / r.producer["a-farms"]
            utility = r.budget[h] / r.producer["a-farms"] ** (s["a-farms", h] / budget)
            for c in filter(lambda c: s[c, h], GOODS):
                r.bought[c, h] = self.spent(c, h) / budget * r.budget[h] / r.cost[c, h]
                utility /= (r.cost[c, h] * self.goods[c].volume[h] / self.spent(c, h)) ** (self.spent(c, h) / budget)
            r.gain[h] = utility - budget
        r.price_of_investment = self.basket(r, "s-i") / investment

    def trade(self, x, p, r, gaps):
        r.taxes, r.net_imports, margins = defaultdict(float, {"income-tax": r.income_tax}), 0, 0
        for c, g in self.goods.items():
            use = sum(r.bought[c, b] for b in BUYERS)
            imports = g.imports * use / g.supply * (r.supply[c] / r.imported[c]) ** ARMINGTON
            home = g.home * use / g.supply * (r.supply[c] / r.at_home[c]) ** ARMINGTON
            exports, a = 0, MAKER.get(c)
            if a:
                sold = (x[a] * self.received[a] - (r.own if a == "a-farms" else 0)) / (g.home + g.exports)
                exports = g.exports * sold * (r.exported[c] / r.producer[a]) ** CET
                gaps.append(home / g.home - sold * (x[c] / r.producer[a]) ** CET)
            margins += g.margin * (home + imports * (1 + g.tariff) + exports + g.transit * p.size)
            r.net_imports += (x["rate"] * (p.import_price * imports - exports * (1 + g.margin))
                              - g.transit * p.size * g.margin * x["margin"])
            r.taxes["tariffs"] += g.tariff * p.scale["tariffs"] * p.import_price * x["rate"] * imports
            r.taxes["fuel-subsidy"] += g.subsidy * p.scale["fuel-subsidy"] * r.supply[c] * use
            for b in BUYERS:
                duty = self.duty[b] * p.scale["duty"]
                r.taxes["vat"] += r.vat[c, b] * r.bought[c, b]
                r.taxes["duty"] += r.cost[c, b] * r.bought[c, b] * duty / (1 + duty)
        gaps.append(x["trade"] - margins / self.received["margins"])
        gaps.append(x["margin"] - self.basket(r, "margins") / self.received["margins"])

    def state(self, x, p):
        """All results at the unknowns x, with the gaps in the equations. Savings equal investment by Walras' law."""
        s, r, gaps = self.s, SimpleNamespace(x=x), []
        self.prices(x, p, r)
        self.produce(x, p, r, gaps)
        self.distribute(x, p, r)
        self.spend(x, p, r)
        self.trade(x, p, r, gaps)
        r.balance = (sum(r.taxes.values()) + r.to_government + p.size * s["gov", "world"] * x["rate"]
                     - p.size * (self.basket(r, "gov") + sum(s[i, "gov"] for i in [*HOMES, "world"]))
                     - sum(p.cash.values()) - r.interest - r.public * r.price_of_investment)
        r.borrowed = ((r.net_imports + r.to_world + p.size * s["world", "gov"] + r.foreign_interest) / x["rate"]
                      - p.size * sum(s[i, "world"] for i in [*HOMES, "gov"]))
        r.gdp = sum(r.earned.values()) + sum(r.taxes.values()) - r.income_tax
        r.saving_gap = (r.saved + r.balance + r.borrowed * x["rate"]
                        - x["investment"] * self.basket(r, "s-i")) / r.gdp
        weights = {(c, h): self.spent(c, h) for c in GOODS for h in HOMES if s[c, h]}
        gaps.append(sum(w * r.cost[k] for k, w in weights.items())
                    / sum(w * w / self.goods[c].volume[h] for (c, h), w in weights.items()) - 1)
        r.gaps = gaps
        return r

    def policy(self, **changes):
        return SimpleNamespace(**{
            "size": 1, "import_price": 1, "vat_rate": {}, "vat_adjuster": 1, "public_capital": {}, "roads": 0,
            "infrastructure": 0, "public_return": 0, "capital": {}, "interest": 0, "foreign_interest": 0,
            "more_home_debt": 0, "more_loans": 0, "more_foreign_debt": 0, **changes,
            "scale": defaultdict(lambda: 1, changes.get("scale", {})),
            "cash": defaultdict(float, changes.get("cash", {})),
            "exempt": defaultdict(float, self.exempt | changes.get("exempt", {}))})

    def solve(self, policy=lambda free: {}, budget=None, abroad=None):
        """`policy` gives the changes, for a free number that `budget(results)` settles by being zero. `abroad` likewise
        replaces the condition that foreign saving is fixed."""
        rents = [("rent", a) for a in MAKES] if policy(1).get("capital") else ["capital"]
        names = [*MAKER, *MAKES, "labour", "land", *rents, "rate", "margin", "trade", "investment", "free"]

        def at(values):
            x = dict(zip(names, values))
            p = self.policy(**policy(x["free"]))
            r = self.state(x, p)
            foreign = abroad(r) if abroad else r.borrowed - p.size * self.s["s-i", "world"]
            r.gaps += [foreign / r.gdp, budget(r) / r.gdp if budget else x["free"] - 1]
            return r
        found = at(fsolve(lambda values: at(values).gaps, np.ones(len(names)), xtol=1e-12))
        assert max(map(abs, [*found.gaps, found.saving_gap])) < 1e-10
        return found

    def next_capital(self, stocks, r, added):
        """By the rule of docs/reference/years.md, and with the rents that public investment adds."""
        pull = {a: stocks[a] * r.x["rent", a] ** MOBILITY for a in MAKES}
        new = r.x["investment"] * (WEAR + GROWTH) * self.received["capital"]
        return {a: (1 - WEAR) * stocks[a] + new * pull[a] / sum(pull.values()) + added.get(a, 0) for a in MAKES}
