"""Finding the SAM among all else that a file holds: the true one or a refusal, and never another."""
import random
import re
from pathlib import Path

import pytest

from kit import EXAMPLES, cells, long_csv, records, run, write
from publishers import beside, matrix, publish, save_csv, save_ods, save_xls, save_xlsx, small_sam

SAM = {("aagr", "cagr"): 1200, ("aman", "cman"): 2400, ("cagr", "aagr"): 200, ("cagr", "aman"): 300,
       ("cagr", "hhd"): 700, ("cagr", "row"): 150, ("cman", "aagr"): 300, ("cman", "aman"): 900, ("cman", "hhd"): 1000,
       ("cman", "s-i"): 660, ("cman", "row"): 450, ("lab", "aagr"): 700, ("lab", "aman"): 1200, ("hhd", "lab"): 1900,
       ("s-i", "hhd"): 200, ("s-i", "row"): 460, ("row", "cagr"): 150, ("row", "cman"): 910}
NAMES = ["aagr", "aman", "cagr", "cman", "lab", "hhd", "s-i", "row"]
GROUPS = {"act": NAMES[:2], "com": NAMES[2:4], "lab": ["lab"], "inst": NAMES[5:]}
PRIOR = {cell: value * (1 + (i % 5 - 2) / 25) for i, (cell, value) in enumerate(SAM.items())}
LATER = {cell: value * 2 for cell, value in SAM.items()}


def table(sam=SAM, lines=None):
    """`lines` gives each label the accounts that it adds up."""
    lines = lines or {name: [name] for name in NAMES}
    return matrix(list(lines), lambda r, c: sum(sam.get((i, j), 0) for i in lines[r] for j in lines[c]))


def with_total(word, sam=SAM):
    return table(sam, {**{name: [name] for name in NAMES}, word: NAMES})


def renamed(sam, **names):
    return {(names.get(r, r), names.get(c, c)): value for (r, c), value in sam.items()}


def relabelled(rows, across=None, down=None):
    return [[(across or {}).get(v, v) for v in rows[0]]] + [[(down or {}).get(r[0], r[0]), *r[1:]] for r in rows[1:]]


def panels(rows, *cuts):
    """The matrix cut before these columns, each piece below the last."""
    return [line for start, end in zip((1, *cuts), (*cuts, None))
            for line in [[], ["Table 1 (continued)"], *(row[:1] + row[start:end] for row in rows)]]


def saved(content):
    """A table as CSV, sheets by name as xlsx, or text."""
    {list: save_csv, dict: save_xlsx, str: write}[type(content)]("sam", content)
    return "sam-read -q sam"


def outcome(line):
    done = run(f"{line} --to long")
    return {(r["row"], r["column"]): float(r["value"]) for r in records(done.stdout)}, done.stderr


def named(cases):
    return [pytest.param(*case if isinstance(case, tuple) else [case], id=name) for name, case in cases.items()]


SHARES = matrix(NAMES, lambda r, c: SAM.get((r, c), 0) / sum(SAM.get((i, c), 0) for i in NAMES))
MULTIPLIERS = matrix(NAMES, lambda r, c: (r == c) + (NAMES.index(r) + 1) / (9 + NAMES.index(c)))
TOWNS = [f"town{i}" for i in range(20)]
DISTANCES = matrix(TOWNS, lambda r, c: abs(TOWNS.index(r) - TOWNS.index(c)) * 11)
COVARIANCES = ", ".join(f"s{i}.s{j} {1 + (i + 2) * (j + 2) % 7}" for i in range(7) for j in range(7))
BROKEN = [[("#REF!" if value == 700 else value) for value in row] for row in table()]
LONG = [["row", "column", "value"]] + [[*cell, value] for cell, value in SAM.items()]
TOTALS = [row[-1] for row in with_total("Total")[1:-1]]


@pytest.mark.parametrize("content", named({
    "totals in an unknown language": with_total("Kokku"),
    "totals first": table(lines={"Kokku": NAMES, **{name: [name] for name in NAMES}}),
    "totals in the middle": table(lines={**{n: [n] for n in NAMES[:4]}, "Total": NAMES, **{n: [n] for n in NAMES[4:]}}),
    "totals in other units": [[*row, total] for row, total in zip(table(), ["Total"] + [t * 1000 for t in TOTALS])],
    "stale totals on one side": table() + [["Kokku", *(total * 1.1 for total in TOTALS)]],
    "totals after a blank line": table() + [[], ["Total", *TOTALS]],
    "subtotals": table(lines={"aagr": ["aagr"], "aman": ["aman"], "A": NAMES[:2], "cagr": ["cagr"], "cman": ["cman"],
                              "C": NAMES[2:4], **{name: [name] for name in NAMES[4:]}, "Kokku": NAMES}),
    "accounts after a total": table(lines={**{name: [name] for name in NAMES[:6]}, "Total endogenous": NAMES[:6],
                                           "s-i": ["s-i"], "row": ["row"]}),
    "targets after the totals": [[*row, goal] for row, goal in zip(with_total("total"), ["goal", *TOTALS, None])]
    + [["goal", *TOTALS]],
    "a numbered row and column": [[None, None, *NAMES], [None, None, *range(1, 9)]]
    + [[row[0], i, *row[1:]] for i, row in enumerate(table()[1:], 1)],
    "columns headed by number": [[None, None, *range(1, 9)]]
    + [[row[0], i, *row[1:]] for i, row in enumerate(table()[1:], 1)],
    "a row of years": table()[:1] + [[None] + [2019] * 8] + table()[1:],
    "headings again on a new page": table()[:5] + [[]] + table()[:1] + table()[5:],
    "labels merged over two levels": [[None, None, "A", None, "C", None, *NAMES[4:]], [None, None, *NAMES[:4]]]
    + [[outer, *row] for outer, row in zip(["A", None, "C", None], table()[1:])]
    + [[row[0], None, *row[1:]] for row in table()[5:]],
    "another name after a blank line": [[*row[:-1], None, row[-1]]
                                        for row in relabelled(table(), {"row": "exports"})[:-1]]
    + [[], [*table()[-1][:-1], None, None]],
    "dots for nothing": [table()[0]] + [[value or ".." for value in row] for row in table()[1:]],
    "macro SAM above": table(lines=GROUPS) + [[]] + table(),
    "macro SAM beside": beside(table(lines=GROUPS), with_total("Total")),
    "shares below, with no gap": table() + SHARES,
    "shares under the same heading": SHARES + table()[1:],
    "multipliers first": {"Sheet1": MULTIPLIERS, "Sheet2": table()},
    "a larger table that is no SAM": {"Sheet1": DISTANCES, "Sheet2": table()},
    "a macro SAM by name": {"Macro SAM": table(lines=GROUPS), "Sheet2": table()},
    "a copy": {"one": table(), "two": LONG},
    "a damaged side sheet": {"notes": "<row><c><v>1</row>", "SAM": table()},
    "a study": {"SAM": table(), "accounts": [["account", "role", "of"], ["a*", "activity"], ["hhd", "household"]],
                "parameters": [["parameter", "account", "value"], ["armington", "cagr", 2], ["cet", "cman", 3]],
                "scenarios": [["name", "shock"], ["oil", "PWM *= 1.1"]]},
    "R's write.table": " ".join(f'"{name}"' for name in NAMES) + "\n"
    + "".join(f'"{row[0]}" ' + " ".join(str(value or 0) for value in row[1:]) + "\n" for row in table()[1:]),
    "R's table as a list": [[None, "Var1", "Var2", "Freq"]]
    + [[8 * i + j + 1, r, c, SAM.get((r, c), "NA")] for i, r in enumerate(NAMES) for j, c in enumerate(NAMES)],
    "pandas' melt": [["index", "variable", "value"]] + [[r, c, SAM.get((r, c))] for c in NAMES for r in NAMES],
    "a list with totals": LONG + [[name, "Kokku", total] for name, total in zip(NAMES, TOTALS)],
    "a list headed by a year": [["Table 3"], ["gets", "gives", 2019]] + LONG[1:] + [["Source: none"]],
    "a list with a slip of case": [["CMAN", *line[1:]] if line[:2] == ["cman", "hhd"] else line for line in LONG],
    "a list with a stray stop": [["cman.", *line[1:]] if line[:2] == ["cman", "hhd"] else line for line in LONG],
    "columns in another order": [[row[0], *row[-2:0:-1], row[-1]] for row in with_total("Total")],
    "a word both beside and below": beside(with_total("Total"), [["Notes"]]) + [[], ["Notes"]],
    "a subtotal before unlike labels": relabelled(
        table(lines={**{name: [name] for name in NAMES[:6]}, "Total other": NAMES[6:], "s-i": ["s-i"], "row": ["row"]}),
        {"s-i": "inv", "row": "exports"}),
    "two panels": panels(table(), 5),
    "panels, the last with only totals": panels(with_total("Kokku"), 4, 7, 9),
    "money": table()[:1] + [[row[0], *(f"${v:,.2f}" if v else "$ -" for v in row[1:])] for row in table()[1:]],
    "euros": table()[:1] + [[row[0], *(v and f"{v},00 €" for v in row[1:])] for row in table()[1:]],
    "printed by pandas": "\n".join("".join(f"{v or ('' if i == 0 else 0):>7}" for v in row)
                                   for i, row in enumerate(table())),
    "a list with a line of units": LONG[:1] + [["code", "code", "million pesos"]] + LONG[1:],
    "a list of one year with a line of units": [["row", "column", 2019], [None, None, "million"]] + LONG[1:],
    "a bare list with a line of units": [["gets", "gives", "sum"], ["code", "code", "million"]] + LONG[1:],
    "a list headed again": LONG[:9] + LONG[:1] + LONG[9:],
    "a list with a footnote": LONG + [[], ["Source:", "the statistical office"]],
    "a list with a grand total": LONG + [["Total", "Total", sum(TOTALS)]],
    "a list with a total under its payers": LONG + [[None, "Total", sum(TOTALS)]],
    "a list of senders": [["sender", "receiver", "value"]] + [[c, r, v] for r, c, v in LONG[1:]],
    "a list with groups": [["row group", "row account", "column group", "column account", "value"]]
    + [[r[0], r, c[0], c, v] for r, c, v in LONG[1:]],
    "a list with rough targets": LONG + [line for word, factors in [("total", [1] * 8), ("goal", [1, 2, 1.5, 1] * 2)]
                                         for name, total, factor in zip(NAMES, TOTALS, factors)
                                         for line in ([name, word, total * factor], [word, name, total * factor])],
    "gdxdump": [["j", "i", "Val"]] + LONG[1:] + [["lab", "lab", "Eps"]],
}))
def test_the_sam_is_found_without_a_warning(content):
    assert outcome(saved(content)) == (SAM, "")


def test_a_label_alone_drops_no_line():
    sam = renamed(SAM, **{"s-i": "Total saving"})
    names = {"s-i": "Total saving"}
    assert outcome(saved(relabelled(table(), names, names))) == (sam, "")
    assert outcome(saved(long_csv(sam))) == (sam, "")


def test_an_account_that_happens_to_be_a_sum_is_kept():
    weights = {"h1": 0.2, "h2": 0.3, "h3": 0.5}
    sam = {(r, c): value * weights.get(r, 1) * weights.get(c, 1) for (row, column), value in SAM.items()
           for r in (weights if row == "hhd" else [row]) for c in (weights if column == "hhd" else [column])}
    assert outcome(saved(table(sam, {name: [name] for name in [*NAMES[:5], *weights, *NAMES[6:]]}))) == (sam, "")


@pytest.mark.parametrize("cell", SAM)
def test_one_wrong_cell_hides_no_total_and_costs_no_account(cell):
    rows, wrong = with_total("Kokku"), {**SAM, cell: SAM[cell] * 1000}
    rows[NAMES.index(cell[0]) + 1][NAMES.index(cell[1]) + 1] = wrong[cell]
    assert cells(saved(rows)) == wrong
    assert cells(saved(relabelled(with_total("Kokku", wrong), {"s-i": "inv", "row": "exports"}))) == wrong


def test_an_unbalanced_sam_beats_its_balanced_summary():
    assert outcome(saved({"Sheet1": table(lines=GROUPS), "Sheet2": table(PRIOR)})) == (PRIOR, "")


@pytest.mark.parametrize("save", [save_xlsx, save_xls, save_ods])
def test_a_visible_sheet_beats_a_hidden_one(save):
    save("sam", {"old": table(LATER), "new": table()}, hidden=["old"])
    assert outcome("sam-read -q sam") == (SAM, "")
    assert cells("sam-read sam --sheet old") == LATER
    assert run("sam-read sam --list").stdout.splitlines() == [
        "old  A1:I9, 18 numbers, hidden; a SAM of 8 accounts in B2:I9",
        "new  A1:I9, 18 numbers; a SAM of 8 accounts in B2:I9"]


@pytest.mark.parametrize("content, other", named({
    "years on sheets": ({"2015": table(), "2019 final": table(LATER)}, LATER),
    "prior and balanced": ({"Sheet1": table(PRIOR), "Sheet2": table()}, PRIOR),
    "stacked": (with_total("Total") + [[], ["2019"]] + with_total("Total", LATER), LATER),
    "side by side": (beside(table(), table(LATER)), LATER),
    "under one heading": (table() + table(LATER)[1:], LATER),
    "beside one column of labels": ([a + b[1:] for a, b in zip(table(), table(LATER))], LATER),
    "in another order": (table() + table(LATER, {name: [name] for name in reversed(NAMES)}), LATER),
}))
def test_a_close_rival_is_named_with_the_option_that_reads_it(content, other):
    sam, warning = outcome(saved(content))
    assert sam == SAM
    assert outcome("sam-read -q sam " + re.search(r"for another give (.*) \(", warning)[1]) == (other, "")


@pytest.mark.parametrize("content, sam, said", named({
    "stale totals both ways": ([[*row, total] for row, total in zip(table(), ["Kokku"] + [t * 1.1 for t in TOTALS])]
                               + [["Kokku", *(total * 1.1 for total in TOTALS)]], SAM, "stale total"),
    "totals of another year": ([[*row, total] for row, total in zip(table(), ["Kokku"] + [t * 2 for t in TOTALS])]
                               + [["Kokku", *(total * 2 for total in TOTALS)]], None, "looks like totals"),
    "a row of employment": (table() + [["jobs", 31, 47]], SAM, "'jobs' is dropped"),
    "a row after a blank line": ([row[:-1] for row in table()[:-1] + [[]] + table()[-1:]], None, "'row' is left out"),
    "one missing value": (table()[:-1] + [["row", "NA", *table()[-1][2:]]], SAM, "'NA' read as zero"),
    "names used twice": (relabelled(table(), *[{"cagr": "aagr", "cman": "aman"}] * 2),
                         renamed(SAM, cagr="aagr (2)", cman="aman (2)"), "labels are used again"),
    "two columns of values": ([["row", "col", "value_2015", "value_2019"]] + [[*line, 1] for line in LONG[1:]], SAM,
                              "--where value=value_2019"),
    "payers first": ([["origin", "destination", "value"]] + LONG[1:], SAM, "give --transpose"),
    "payers down": ([["From \\ To", *NAMES]] + table()[1:], SAM, "give --transpose"),
    "two units": ([[*line, unit] for line, unit in zip(LONG, ["unit", "billion"] + ["million"] * 17)], SAM,
                  "million here and billion above"),
    "consumption alone": ("Parameter sam(a,h) /agr.hhd 500, man.hhd 450/;", None, "may be no SAM"),
    "distances alone": (DISTANCES, None, "as covariances and distances are"),
    "shares alone": (SHARES, None, "as shares do"),
    "an unread sheet": ({"Sheet1": "<row>", "Sheet2": table()}, SAM, "may instead be in Sheet1"),
    "a line cut short": ("\n".join(",".join(str(v or "") for v in row) for row in table())[:-9], None, "stops short"),
}))
def test_a_doubt_is_a_warning_that_quiet_keeps(content, sam, said):
    found, warning = outcome(saved(content))
    assert found == (sam or found) and said in warning


@pytest.mark.parametrize("content, said", named({
    "a damaged SAM beside its summary": ({"macro": table(lines=GROUPS), "micro": BROKEN}, "'#REF!'.*--sheet macro"),
    "a damaged sheet named SAM": ({"SAM": "<row>", "Sheet2": table(lines=GROUPS)}, "save the workbook again"),
    "no cells": (matrix(NAMES, lambda r, c: "0"), "found no SAM"),
    "elasticities": ([["good", "armington", "cet"], ["cagr", 2, 3], ["cman", 2.5, 2]], "no column of that name"),
    "parameters": ([["parameter", "account", "size"], ["cet", "cagr", 2], ["cet", "cman", 3]], "found no SAM"),
    "a note": ([["Country", "Utopia"], ["Year", 2017]], "no column of that name"),
    "a lost column": ([row[:-1] for row in table()], "row row has numbers but no column"),
    "unlike labels in another order": ([[*row[:-2], row[-1], row[-2]] for row in
                                        relabelled(table(), {"s-i": "inv", "row": "exports"})], "has the total of"),
    "a value withheld": ([[(".." if value == 700 else value) for value in row] for row in table()], r"'\.\.' is text"),
    "a comma": ("\n".join(",".join(f"{v:,}" if v == 2400 else str(v or "") for v in row) for row in table()),
                "sam:3: .* quote numbers"),
    "a column for each year": ([["row", "column", 2015, 2019]] + [[*line, 1] for line in LONG[1:]], "2015, 2019"),
    "a panel missing": (panels(table(), 4, 7)[:-11], "no column"),
    "a panel twice": (panels(table(), 5) + [row[:5] for row in table(LATER)], "already on line"),
    "a text under the heading": (LONG[:1] + [["cagr", "lab", "see note"]] + LONG[1:], "'see note' is text"),
    "covariances": (f"Parameter Q(i,j) /{COVARIANCES}/;", "symmetric.*--symbol"),
}))
def test_what_cannot_be_read_right_is_refused(content, said):
    assert re.search(said, run(saved(content), status=2).stderr)


def test_where_picks_a_column_of_values_or_the_sheet_that_has_its_column():
    years = [["row", "column", 2015, 2019]] + [[*line, line[2] * 2] for line in LONG[1:]]
    assert cells(saved(years) + " --where value=2019") == cells("sam-read sam --where year=2019") == LATER
    regions = [["Region", *LONG[0]]] + [[region, *cell, value] for region, sam in [("north", SAM), ("south", LATER)]
                                        for cell, value in sam.items()]
    assert cells(saved({"matrix": table(), "lines": regions}) + " --where region=South") == LATER


def test_groups_tell_apart_the_labels_of_a_list_that_repeat():
    split = {name: (name[0], name[1:]) if name in NAMES[:4] else ("other", name) for name in NAMES}
    rows = [["row", "row_type", "col", "col_type", "value"]]
    rows += [[*split[r][::-1], *split[c][::-1], value] for (r, c), value in SAM.items()]
    assert outcome(saved(rows)) == (renamed(SAM, **{name: ".".join(split[name]) for name in NAMES}), "")


def test_transposing_ends_the_doubt_about_direction():
    line = saved([["origin", "destination", "value"]] + [[c, r, v] for r, c, v in LONG[1:]])
    assert outcome(f"{line} --transpose") == (SAM, "")


def test_symbols_have_no_range():
    assert "no --range" in run(saved("Parameter sam(i,j) /a.b 1, b.a 1/;") + " --range A1:B2", status=2).stderr


def test_twin_accounts_are_no_totals():
    line = saved("Parameter SAM(u,v) /h1*h3.(x,y) 1, (x,y).h1*h3 1, p*q.p*q 2, x.p 7, p.x 7, y.q 5, q.y 5/;")
    sam, warning = outcome(line)
    assert len(sam) == 20 and not warning


def test_small_sams_keep_every_account_or_warn():
    seeds, warned = range(200), 0
    for seed in seeds:
        rng = random.Random(seed)
        names, sam = small_sam(rng)
        word = rng.choice([None, None, "Total", "Kokku"])
        rows = table(sam, {**{name: [name] for name in names}, **({word: names} if word else {})})
        found, warning = outcome(saved(long_csv(sam) if not word and seed % 2 else rows))
        assert found == sam or warning, seed
        warned += bool(warning)
    assert warned <= len(seeds) / 50


def test_labels_that_differ_by_case_may_be_two_accounts():
    sam = renamed(PRIOR, aagr="agr", cagr="AGR")
    assert cells(saved(long_csv(sam))) == sam


def test_explanation_gives_each_range_its_fate():
    saved({"SAM": with_total("Total") + [[], ["Population", 31]], "shares": SHARES})
    assert [re.split(r"  +", line.strip()) for line in run("sam-read sam --explain").stdout.splitlines()] == [
        ["sam: 8 accounts and 18 cells, from 18 of its 54 numbers"], ["sheet 'SAM'"],
        ["J2:J10", "9", "totals", "column 'Total': the sums of the accounts"],
        ["B10:I10", "8", "totals", "row 'Total': the sums of the accounts"], ["B2:I9", "18", "read", "the matrix"],
        ["B12:B12", "1", "outside", "below the matrix"], ["sheet 'shares'"],
        ["B2:I9", "18", "rival", "no SAM, as its lines each add up to 1 or 100, as shares do"]]


@pytest.mark.parametrize("form", ["text", "json"])
def test_a_report_is_no_sam(form):
    assert "--pass" in run(f"sam-check -q {EXAMPLES}/israel/raw.csv --to {form} | sam-read", status=2).stderr


def test_an_extension_of_another_format_is_refused():
    line = saved(table())
    assert "does not write .pdf" in run(f"{line} -o out.pdf", status=2).stderr and not Path("out.pdf").exists()
    run(f"{line} -o out.dat && {line} -o base && {line} -o out.txt && {line} -o out.xls --to csv")
    assert cells("sam-read out.dat") == cells("sam-read base") == cells("sam-read out.xls") == SAM


def test_dressed_sams_give_the_true_sam_or_a_refusal():
    seeds, refused = random.Random(14).sample(range(10 ** 6), 250), 0
    for seed in seeds:
        sam, names = publish(seed, "sam")
        done = run("sam-read sam --to long", status=None)
        refused += done.returncode != 0
        found = {(names.get(r["row"]), names.get(r["column"])): float(r["value"]) for r in records(done.stdout)}
        assert found == sam if done.returncode == 0 else done.returncode == 2 and not found, (seed, done.stderr)
    assert refused <= len(seeds) / 50


def test_an_account_a_fifth_short_of_the_others_sum_is_no_total():
    sam = {(row, column): 1.5 + i + j for i, row in enumerate("abcd") for j, column in enumerate("abcd") if i != j}
    assert cells(f"sam-read {write('sam.csv', long_csv(sam))}") == sam


@pytest.mark.parametrize("repeats", [True, False])
def test_a_third_level_of_labels_tells_apart_what_two_do_not(repeats):
    levels = dict(zip(NAMES, [("Made", "Home", "agr"), ("Made", "Home", "man"), ("Sold", "Home", "agr"),
                              ("Sold", "Home", "man"), ("Sold", "Hired", "agr"), ("Other", "Agents", "hhd"),
                              ("Other", "Agents", "s-i"), ("Other", "Agents", "row")]))
    labels = list(levels.values())
    shown = [[label[k] if repeats or label[:k + 1] != before[:k + 1] else "" for k in range(3)]
             for label, before in zip(labels, [()] + labels)]
    lines = [["", "", ""] + [label[k] for label in shown] for k in range(3)]
    lines += [label + [SAM.get((row, column), "") for column in NAMES] for label, row in zip(shown, NAMES)]
    write("sam.csv", "".join(",".join(map(str, line)) + "\n" for line in lines))
    assert cells("sam-read sam.csv") == {(".".join(levels[r]), ".".join(levels[c])): v for (r, c), v in SAM.items()}


@pytest.mark.parametrize("mark", [".", ","])
def test_a_mark_is_for_thousands_if_no_format_with_decimals_would_print_the_numbers_so(mark):
    sam = {("a", "b"): 1250, ("a", "c"): 38, ("b", "a"): 1280, ("b", "c"): 7, ("c", "a"): 1100, ("c", "b"): 37,
           ("a", "a"): 12000, ("c", "c"): 1410, ("b", "b"): 5}

    def text(form):
        return ";a;b;c\n" + "".join(f"{r};" + ";".join(form(sam[r, c]) for c in "abc") + "\n" for r in "abc")
    assert cells("sam-read", stdin=text(lambda value: f"{value:,}".replace(",", mark))) == sam
    assert "--decimal" in run("sam-read", stdin=text(lambda value: f"{value % 97 + 1}{mark}250"), status=2).stderr


def test_lines_for_information_are_not_taken_for_a_wrong_cell():
    memo = {("exports", "cagr"): 150, ("exports", "cman"): 450, ("home sales", "cagr"): 1050,
            ("home sales", "cman"): 1950}
    found = run(f"sam-check {write('sam.csv', long_csv(SAM | memo))}", status=1).stdout
    assert "memo-lines" in found and "probably" not in found
    assert "--drop-stranded" in run("sam-run sam.csv", status=1).stderr
    assert cells("sam-balance sam.csv --drop-stranded | sam-clean --drop-empty") == pytest.approx(SAM)
