"""An invented country in the form of Eurostat's JSON-stat."""
import itertools


def data_set(names, values, dense=False, geo=("XX",), unit="MIO_EUR"):
    """`values` maps a code of each named dimension to a number. A second country has them doubled."""
    codes = {"unit": [unit], **{name: sorted({key[d] for key in values}) for d, name in enumerate(names)},
             "geo": list(geo), "time": ["2020"]}
    flat = [values[key[1:-2]] * (1 + geo.index(key[-2])) if key[1:-2] in values else None
            for key in itertools.product(*codes.values())]
    categories = {name: {"category": {"index": listed if dense else {code: i for i, code in enumerate(listed)},
                                      "label": {code: f'{code} "é"/\U0001F33E\r' for code in listed}}}
                  for name, listed in codes.items()}
    return {"version": "2.0", "id": list(codes), "size": [len(listed) for listed in codes.values()],
            "value": flat if dense else {str(i): value for i, value in enumerate(flat) if value is not None},
            "dimension": categories}


def table(text):
    head, *lines = [line.split() for line in text.strip().splitlines()]
    return {(column, line[0]): float(x) for line in lines for column, x in zip(head, line[1:]) if x != "."}


# C10 is a part of C10-12, and the totals, P11, D11 and P3 must not be counted either.
SUPPLY = table("""
           A01 C10-12 C10 TOTAL P7 OTTM D21X31
CPA_A01    100 .      .   100   20 5    1
CPA_C10-12 .   200    150 200   40 -5   19
CPA_C10    .   150    150 150   30 .    .
CPA_TOTAL  100 200    150 300   60 0    20
P11        100 200    150 300   .  .    .
OP_RES     .   .      .   .     6  .    .
ADJ_P7     .   .      .   .     -2 .    .
""")
USE = table("""
           A01 C10-12 C10 P3_S14 P3_S15 P3_S13 P3  P51G P52 P6
CPA_A01    10  60     50  30     .      .      30  .    1   25
CPA_C10-12 20  30     20  90     4      40     134 30   .   40
CPA_C10    5   10     5   50     .      .      50  .    .   .
OP_RES     .   .      .   6      .      .      6   .    .   .
OP_NRES    .   .      .   -8     .      .      -8  .    .   8
ADJ_P6     .   .      .   .      .      .      .   .    .   -2
D1         30  70     50  .      .      .      .   .    .   .
D11        25  60     40  .      .      .      .   .    .   .
D29X39     -2  4      3   .      .      .      .   .    .   .
B2A3G      42  36     22  .      .      .      .   .    .   .
""")
PAID = table("""
      S11 S12 S13 S14_S15 S2
B2A3G 50  8   .   20      .
D4    30  .   .   .       .
D5    8   .   .   20      .
D62   .   .   12  .       .
B8G   23  .   -2  11      .
B12   .   .   .   .       -1
""")
RECEIVED = table("""
    S11 S12 S13 S14_S15 S2
D1  .   .   .   100     .
D4  3   .   .   21      6
D5  .   .   28  .       .
D62 .   .   .   12      .
""")
SECTORS = {(direction, item, sector): value for direction, values in (("PAID", PAID), ("RECV", RECEIVED))
           for (sector, item), value in values.items()}


def data_sets(sectors=None, **form):
    return [data_set(("ind_impv", "prd_amo"), SUPPLY, **form), data_set(("ind_use", "prd_ava"), USE, **form),
            data_set(("direct", "na_item", "sector"), sectors or SECTORS, **form, unit="CP_MEUR")]
