"""Other names for a SAM's accounts: those of other conventions, those that mislead, and those that say nothing."""
import re
import string

from guessing import Known
from bookkeeping import Books

# For each role or purpose, names such as people give. Many are not in the vocabulary. {} is a good or a number.
NAMES = {key: names.split("|") for key, names in {
    "activity": "a{}|a-{}|A_{}|{}-A|act {}|J.{}|{} (industry)|Branche {}|{}_s|Y{}",
    "commodity": "c{}|c-{}|C_{}|{}-C|com {}|I.{}|{} (product)|Produit {}|{}_g|Q{}",
    "sector": "{}|{}|{}|sec {}|S_{}",
    "imports": "m{}|M-{}|imp_{}|{} imported|F{}", "exports": "x{}|X.{}|exp_{}|{} exported|E{}",
    "home-good": "d{}|DOM.{}|{} domestic|OUT.{}|Z{}",
    "margin": "trc|Margins|TTM|Trade and transport|marg|MRG|distribution",
    "margin-domestic": "trcd|Domestic margins|TRNSC-D", "margin-import": "trcm|Import margins|TRNSC-M",
    "margin-export": "trce|Export margins|TRNSC-E",
    "labour": "lab{}|L{}|Labour {}|flab-{}|Trabajo {}|Wages {}|W{}|Employees {}|F{}|work {}",
    "capital": "cap{}|K{}|Capital {}|fcap{}|GOS{}|Profits {}|Rent {}|F{}", "land": "land{}|T{}|flnd{}|Terre {}|N{}",
    "factor": "natres{}|Mixed income {}|Value added {}|R{}", "water-resource": "water{}|fwat{}",
    "household": "hh{}|HOH{}|Households {}|h{}|Hogares {}|Consumer {}|Q{}|C{}|Private {}|Rural {}|D{}",
    "enterprise": "ent|Firms|Corporations|Empresas|COR|Business|F|Producers",
    "government": "gov|Government|GOV|Gobierno|State|G|Public|GVT|Public administration|Budget",
    "local-government": "Local government|lgov|Provinces|State and local|Municipalities|GOV2",
    "import-tax": "mtax|Tariffs|TRF|tm|Import duties|Aranceles|Customs|Taxes on imports|TAR|Duty|Trade taxes|IMPT",
    "export-tax": "etax|Export taxes|te|Export duties|EXPT",
    "sales-tax": "stax|VAT|Sales tax|Taxes on products|IVA|tc|Indirect taxes|ctax|Net taxes on products|GST|TAX",
    "excise-tax": "Excise|xtax|Fuel levy|Special taxes",
    "production-tax": "atax|IDT|Taxes on production|Indirect taxes|tp|Other taxes|ptax|Output tax|TAX|ITX",
    "direct-tax": "dtax|Income tax|Direct taxes|DTX|ty|ytax", "factor-income-tax": "ftax|Factor taxes",
    "tax": "tax|Taxes|Indirect taxes|Net taxes|T|itax", "subsidy": "sub|Subsidies|Subventions|SUBS|Support",
    "factor-use-tax": "Payroll tax|levy|Social contributions|tl|ssc|Taxes on labour|labtax|Employers' contributions",
    "savings": "s-i|INV|Savings|Capital account|Investment|Accumulation|SAV|KAP|Savings-investment|I|Capital",
    "stocks": "dstk|Inventories|Stock changes|VSTK|Changes in inventories|STK|DS",
    "investment": "inv|GFCF|Fixed investment|Public investment|FBCF|IG",
    "household-capital": "cap-hhd|Household saving|SH|Capital account: households",
    "enterprise-capital": "cap-ent|Corporate saving|SF|Capital account: firms",
    "government-capital": "cap-gov|Government saving|SG|Capital account: government",
    "depreciation": "dep|Depreciation|CFC|Consumption of fixed capital",
    "world": "row|Rest of the world|EXT|ROW|Foreign|Resto del mundo|World|RDM|Trade|F",
    "partner": "EU|USA|China|row{}|Rest of Africa|Rest of the country|Asia|W{}|Mercosur",
    "all-exports": "Exports|EXP|X", "all-imports": "Imports|IMP|M",
    "consumption": "Consumption|CON|Private consumption|FC", "purpose": "{}|cons {}|COICOP {}",
    "public-consumption": "Government consumption|GCN|Collective consumption|GC",
    "benefits": "Social benefits|Transfers|trn|Pensions|SB", "pass-through": "Transfers|trn|Other|Interest",
    "property-income": "Property income|Dividends|Interest|PRP|Distributed profits"}.items()}
TAXES_OF = ["t{}", "Tax on {}", "tf_{}", "{} tax"]
# Some have a word of another kind of account.
GOODS = ("agr|Food|Mining|manu|Textiles|Land transport|Capital goods|Government services|Household appliances|"
         "Trade|Water|Real estate|Business services|Public administration|Banks|fin|con|tra|Energy|Livestock|"
         "Tourism|Other").split("|")


def meaningless(books: Books) -> str:
    return "".join(books.draw.choices(string.ascii_lowercase, k=books.draw.randint(2, 4)))


def invented_names(books: Books, accounts: list[str]) -> dict[str, str]:
    """Accounts of one role mostly share a pattern."""
    names, patterns, counts = {}, {}, {}
    goods = books.draw.choice([books.draw.sample(GOODS, len(GOODS)), [meaningless(books) for _ in GOODS], []])
    for account in accounts:
        key = books.purposes.get(account, books.roles[account].split(":")[0])
        pattern = patterns.setdefault(key, books.draw.choice(NAMES[key]))
        count = counts[key] = counts.get(key, 0) + 1
        is_good = books.roles[account] in ("activity", "commodity", "sector") or key == "purpose"
        if "{}" not in pattern:
            pattern = books.draw.choice(NAMES[key])
        names[account] = pattern.format(goods[count - 1] if is_good and count <= len(goods) else count)
    if books.draw.random() < 0.06:
        names.update({tax: f"tax{k + 1}" for k, tax in enumerate(books.taxes()) if tax in names})
    for account in accounts:
        subject = books.roles[account].partition(":")[2]
        if subject and (books.roles[subject] != "labour" or books.draw.random() < 0.5):
            names[account] = patterns.setdefault("of", books.draw.choice(TAXES_OF)).format(names.get(subject, subject))
    return names


def with_names(books: Books, style: str) -> Known:
    """The style is `own`, `other` for another convention, `some` if a third of its own names are lost, or `none`."""
    order = list(books.roles)
    names = {account: account for account in order}
    names.update(invented_names(books, order if style == "other" else [a for a in order if a in books.purposes]))
    if style == "some":
        for account in order:
            alone = len(books.having(books.roles[account].split(":")[0])) < 4
            names[account] = meaningless(books) if alone and books.draw.random() < 1 / 3 else names[account]
    if style == "none":
        names = {account: f"n{k + 1}" for k, account in enumerate(order)}
    if books.draw.random() < 0.15:
        books.draw.shuffle(order)
    taken: set[str] = set()
    for account in order:
        while names[account].lower() in taken:
            names[account] += str(len(taken))
        taken.add(names[account].lower())
    kept = [account for account in order if names[account] == account]
    return Known({(names[row], names[column]): value for (row, column), value in books.cells.items()},
                 {names[a]: re.sub(r"(?<=:).*", lambda subject: names[subject[0]], books.roles[a]) for a in order},
                 *({a: labels[a] for a in kept if a in labels} for labels in (books.descriptions, books.headings)))
