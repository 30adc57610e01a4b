"""A small balanced SAM for checking and cleaning, in which each account is named after its role."""
from kit import long_csv

BASE = {("activity", "commodity"): 200, ("commodity", "activity"): 70, ("labour", "activity"): 130,
        ("household", "labour"): 130, ("commodity", "household"): 95, ("savings", "household"): 35,
        ("sales-tax", "commodity"): 17, ("government", "sales-tax"): 17, ("commodity", "government"): 17,
        ("commodity", "savings"): 46, ("world", "commodity"): 52, ("commodity", "world"): 41, ("savings", "world"): 11}


def with_cycle(value, *accounts, sam=BASE):
    """The SAM with a payment that goes from each account to the next, and from the last to the first."""
    sam = dict(sam)
    for payer, receiver in zip(accounts, accounts[1:] + accounts[:1]):
        sam[receiver, payer] = sam.get((receiver, payer), 0) + value
    return {cell: v for cell, v in sam.items() if v}


def files(folder, sam):
    """Write the SAM and its roles, and return the arguments that read them. A name's final digits are ignored."""
    roles = {}
    for name in sorted({name for cell in sam for name in cell}):
        roles.setdefault(name.rstrip("0123456789"), []).append(name)
    (folder / "sam.csv").write_text(long_csv(sam))
    (folder / "accounts.yaml").write_text(f"roles: {roles}\n")
    return f"{folder}/sam.csv --accounts {folder}/accounts.yaml"
