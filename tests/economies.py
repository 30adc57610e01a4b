"""Invented, balanced SAMs whose structure, sizes and naming convention vary with a seed."""
import random
from collections import defaultdict

from guessing import Known

KEYS = ("activity commodity sector margin labour capital land household enterprise government import-tax export-tax "
        "sales-tax production-tax direct-tax savings stocks world pass-through").split()
CONVENTIONS = [dict(zip(KEYS, names.split("|"), strict=True)) for names in (
    "a{}|c{}|{}|trc|flab-{}|fcap|flnd|hhd-{}|ent|gov|mtax|etax|stax|atax|dtax|s-i|dstk|row|transfers",
    "act-{}|com-{}|sec-{}|marg|f-lab{}|f-cap|f-land|h-{}|firms|govt|tax-imp|tax-exp|tax-com|tax-act|tax-dir|cap-acc|"
    "dstk|rest of world|trnsfr",
    "A.{}|P.{}|{}|Márgenes|Remuneraciones {}|Excedente bruto|Tierra|Hogares {}|Empresas|Gobierno|Aranceles|"
    "Impuestos a las exportaciones|IVA|Impuestos a la producción|Impuestos directos|Ahorro-inversión|"
    "Variación de existencias|Resto del mundo|Transferencias",
    "Branche {}|Produit {}|{}|Marges|Travail {}|Capital|Terre|Ménages {}|Entreprises|État|Droits de douane|"
    "Taxes à l'exportation|TVA|Impôts sur la production|Impôts directs|Accumulation|Variations de stocks|"
    "Reste du monde|Transferts courants",
    "Atividade {}|Produto {}|{}|Margens|Trabalho {}|Capital|Terra|Famílias {}|Empresas|Governo|"
    "Imposto de importação|Imposto de exportação|ICMS|Impostos sobre a produção|Imposto de renda|Poupança|"
    "Variação de estoques|Resto do mundo|Transferências",
    "{}-A|{}-C|{}|TTM|LAB{}|CAP|LND|HOH{}|COR|GOV|TRF|EXPTAX|VAT|IDT|DTX|INV|STK|EXT|PRP")]
GOODS = "agr min food text chem mach elec cons trade hotel trans fin land educ health gov".split()


class Economy:
    def __init__(self, seed):
        self.draw = random.Random(seed)
        self.names = self.draw.choice(CONVENTIONS)
        self.roles, self.cells = {}, defaultdict(float)

    def add(self, role, part=""):
        name = self.names[role].format(part).strip()
        name += "2" * (name.lower() in map(str.lower, self.roles))
        self.roles[name] = role
        return name

    def maybe(self, role, chance):
        return self.add(role) if self.draw.random() < chance else None

    def pay(self, receiver, payer, amount):
        if receiver and payer and amount:
            self.cells[receiver, payer] += amount

    def spread(self, payer, amount, receivers, filled=1.0):
        chosen = [r for r in receivers if self.draw.random() < filled] or [self.draw.choice(receivers)]
        weights = [self.draw.lognormvariate(0, 1) for _ in chosen]
        for receiver, weight in zip(chosen, weights):
            self.pay(receiver, payer, amount * weight / sum(weights))

    def left(self, account):
        return sum(v * ((row == account) - (column == account)) for (row, column), v in self.cells.items())

    def income(self, account):
        return sum(v for (row, _), v in self.cells.items() if row == account)


def produce(e, goods, world, government):
    """Costs, imports and taxes. Returns the factors."""
    draw, uniform = e.draw, e.draw.uniform
    combined = draw.random() < 0.35
    makers = [e.add("sector" if combined else "activity", good) for good in goods]
    e.goods = makers if combined else [e.add("commodity", good) for good in goods]
    labour = [e.add("labour", part or "") for part in range(draw.randint(1, 4))]
    capital, land = e.add("capital"), e.maybe("land", 0.4)
    taxed = government and draw.random() < 0.85
    trade_taxed = bool(taxed and world)
    tariff, export_tax = e.maybe("import-tax", 0.8 * trade_taxed), e.maybe("export-tax", 0.15 * trade_taxed)
    sales_tax, output_tax = e.maybe("sales-tax", 0.8 * bool(taxed)), e.maybe("production-tax", 0.6 * bool(taxed))
    margin = e.maybe("margin", 0.4 * (len(goods) > 2))
    for i, (maker, good) in enumerate(zip(makers, e.goods)):
        output = draw.lognormvariate(5, 0.7)
        added = output * uniform(0.45, 0.75)
        e.spread(maker, output - added, e.goods, 0.7)
        e.spread(maker, added * uniform(0.3, 0.6), labour, 0.9)
        e.pay(capital, maker, added * uniform(0.2, 0.5))
        e.pay(land, maker, added * uniform(0.1, 0.3) * (i < 2))
        e.pay(output_tax if taxed else government, maker, output * uniform(0.002, 0.04))
        if not combined:
            e.pay(maker, good, -e.left(maker))
        imports = output * uniform(0.02, 0.6) * (i == 0 or draw.random() < 0.8)
        exports = output * uniform(0.02, 0.35) * (i == 0 or draw.random() < 0.8)
        e.pay(world, good, imports)
        e.pay(good, world, exports)
        e.pay(tariff, good, imports * uniform(0.01, 0.25) * (i == 0 or draw.random() < 0.7))
        e.pay(export_tax, good, exports * uniform(0.01, 0.1) * (i == 0 or draw.random() < 0.4))
        e.pay(sales_tax if taxed else government, good, (output + imports - exports) * uniform(0.01, 0.12))
        e.pay(margin, good, output * uniform(0.02, 0.15) * (i < len(goods) - 1))
    e.pay(e.goods[-1], margin, e.left(margin))
    for tax in tariff, export_tax, sales_tax, output_tax:
        e.pay(government, tax, e.left(tax))
    return labour, [factor for factor in (capital, land) if factor]


def distribute(e, labour, assets, world, government, savings):
    """Incomes, transfers and saving. Returns the households."""
    draw, uniform = e.draw, e.draw.uniform
    homes = [e.add("household", part or "") for part in range(draw.choice([1, 1, 2, 5, 10]))]
    firm, direct = e.maybe("enterprise", 0.6), e.maybe("direct-tax", 0.7 * bool(government))
    relay = e.maybe("pass-through", 0.2 * bool(government and world))
    for asset in assets:
        shares = uniform(0.4, 1), draw.choice([0, 0.08]), draw.choice([0, 0.05])
        for owner, share in zip((firm, world, government), shares):
            e.pay(owner, asset, e.left(asset) * share)
    for factor in labour + assets:
        e.spread(factor, e.left(factor), homes)
    if firm:
        e.pay(direct or government, firm, e.left(firm) * uniform(0.05, 0.2))
        e.pay(savings, firm, e.left(firm) * uniform(0.1, 0.5))
        e.spread(firm, e.left(firm), homes)
    welfare, remitted = draw.choice([0, 0.03, 0.1]), draw.choice([0, 0.02, 0.1])
    for home in homes:
        earned = e.income(home)
        e.pay(home, government, earned * welfare * draw.random())
        e.pay(home, world, earned * remitted * draw.random())
        e.pay(relay, home, earned * uniform(0.01, 0.05))
        e.pay(direct or government, home, earned * uniform(0.03, 0.15))
        e.pay(savings, home, earned * uniform(0.05, 0.25))
    if relay:
        e.pay(relay, government, e.left(relay) * uniform(0.2, 1))
        e.spread(relay, e.left(relay), homes + [world])
    e.pay(government, direct, e.left(direct))
    return homes


def invented(seed):
    e = Economy(seed)
    draw = e.draw
    goods = draw.sample(GOODS, draw.choice([1, 2, 3, 4, 8, 16]))
    savings = e.maybe("savings", 0.93)
    government, world = e.maybe("government", 0.93), e.maybe("world", 0.95 * bool(savings))
    homes = distribute(e, *produce(e, goods, world, government), world, government, savings)
    e.pay(savings, world, e.left(world))
    e.pay(savings, government, e.left(government) * draw.uniform(-0.1, 0.3))
    stocks = e.maybe("stocks", 0.4 * bool(savings))
    if stocks:
        for good in e.goods:
            e.pay(good, stocks, e.left(savings) / len(e.goods) * draw.uniform(-0.04, 0.1))
        e.pay(stocks, savings, -e.left(stocks))
    unsold = {good: -e.left(good) for good in e.goods}
    if min(unsold.values()) <= 0 or any(e.left(buyer) <= 0 for buyer in (government, savings) if buyer):
        return invented(seed + 1000003)
    for buyer in [buyer for buyer in homes + [government, savings] if buyer]:
        budget = e.left(buyer)
        for good, amount in unsold.items():
            e.pay(good, buyer, budget * amount / sum(unsold.values()))
    return Known(dict(e.cells), e.roles)


def sectors(taxes, scale=1):
    """Two sectors that trade, and pay these taxes: each is the amounts from BRD and MLK."""
    sam = {("BRD", "BRD"): 21, ("BRD", "MLK"): 8, ("MLK", "BRD"): 17, ("MLK", "MLK"): 9, ("CAP", "BRD"): 20,
           ("CAP", "MLK"): 30, ("LAB", "BRD"): 15, ("LAB", "MLK"): 25, ("HOH", "CAP"): 50, ("HOH", "LAB"): 40,
           ("BRD", "HOH"): 20, ("MLK", "HOH"): 30, ("GOV", "HOH"): 23, ("INV", "HOH"): 17, ("BRD", "GOV"): 13,
           ("MLK", "GOV"): 8, ("INV", "GOV"): 2, ("BRD", "INV"): 16, ("MLK", "INV"): 15, ("BRD", "EXT"): 8,
           ("MLK", "EXT"): 4, ("INV", "EXT"): 12, ("EXT", "BRD"): 13, ("EXT", "MLK"): 11}
    for tax, amounts in taxes.items():
        sam["GOV", tax] = sum(amounts)
        for sector, amount in zip(("BRD", "MLK"), amounts):
            sam[tax, sector] = amount
            sam[sector, "GOV"] += amount
    return {cell: value * scale for cell, value in sam.items()}
