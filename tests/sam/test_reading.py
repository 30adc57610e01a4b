"""Files as people save them."""
import json
from pathlib import Path

import openpyxl
import pytest
import yaml

from kit import EXAMPLES, ROOT, SHARED, calibrated, cells, example_cells, long_csv, needs_shared, records, run, write

SAM = {("café", "b"): 1234.5, ("b", "c"): -12, ("c", "café"): 7, ("b", "café"): 3}
PLAIN = ",café,b,c\ncafé,,1234.5,\nb,3,,-12\nc,7,,\n"


@pytest.mark.parametrize("content", [
    PLAIN.encode("utf-8-sig"), PLAIN.encode("utf-16"), PLAIN.encode("cp1252"), PLAIN.replace("\n", "\r").encode(),
    *(text.encode() for text in [
        PLAIN.replace(",", "\t").replace("\n", "\r\n"),
        ";café;b;c\ncafé;-;1.234,5;-\nb;3;;(12)\nc;7;;\n",
        'A title\n\nName,Code,café,b,c,Total,check\nOne,café,,"1,234.5",,1234.5,0\nTwo,b,3,,−12,-9,1\n'
        "Three,c,7,,,7,0\n,Total,10,1234.5,-12\n\nSource: none\n",
        ",C, B ,CAFÉ\ncafé,,1234.5,\nb,-12,,3\nc,,,7\n",
        ",café,b,spent,\ncafé,,1234.5,,1234.5\nb,3,,-12,-9\nc,7,,,7\n,10,1234.5,-12,\n",
        "Value,Spending Agent,Receiving Agent\n1234.5,b,café\n-12,c,b\n7,café,c\n3,café,b\n",
        "* a comment\nTable s(i,j) text\n"
        "      café      b\ncafé       1234.5\nb        3\nc        7\n  +   c\nb   -12;\n"])])
def test_form_gives_the_same_sam(content):
    Path("sam").write_bytes(content)
    assert cells("cat sam | sam-read") == SAM


@pytest.mark.parametrize("content, said", [
    (PLAIN.replace("-12", "n/a"), "cell D3: 'n/a' is text"), (";a;b\na;;1.234\nb;1.234;\n", "--decimal"),
    (PLAIN + "b,1,,\n", "second row is labelled b"), (PLAIN + "d,1,5,\n", "no column of that name"),
    ("row,column,value\na,b,1\na,b,2\n", "already on line 2"), ("row,column,value\na,b,1,5\n", "too many fields"),
    ("year,row,column,value\n1,a,b,1\n2,b,a,2\n", "--where"), ("", "is empty"), ("just words\n", "found no SAM"),
    ("{\7GAMSGDX\7\0", "gdxdump")])
def test_doubtful_file_is_refused(content, said):
    assert said in run("sam-read", stdin=content, status=2).stderr


def test_stream_saved_as_utf16_and_damaged_utf8():
    Path("sam.xml").write_bytes(run("sam-read", stdin=PLAIN).stdout.encode("utf-16"))
    assert cells("sam-read sam.xml") == SAM
    Path("sam.xml").write_bytes(run("sam-read", stdin=PLAIN).stdout.replace("UTF-8", "UTF-16").encode("utf-16"))
    assert cells("sam-read sam.xml") == SAM
    Path("sam.csv").write_bytes(PLAIN.replace("b", "β").encode() + b"\xe9")
    assert "is not UTF-8, though the rest is" in run("sam-read sam.csv", status=2).stderr


def test_options_settle_doubts():
    assert cells("sam-read --decimal comma", stdin=";a;b\na;;1.234\nb;2;\n")["a", "b"] == 1234
    assert cells("sam-read --where year=2", stdin="year,row,column,value\n1,a,b,1\n2,b,a,2\n") == {("b", "a"): 2}
    assert cells("sam-read --range B2:D4", stdin=PLAIN + "d,1,5,\n") == SAM
    assert cells("sam-read --transpose", stdin=PLAIN) == {(c, r): v for (r, c), v in SAM.items()}


def test_two_level_headers():
    assert cells("sam-read", stdin=",,A,,C,\n,,x,y,x,y\nA,x,,,1,\n,y,,,,2\nC,x,3,,,\n,y,,4,,\n") \
        == {("A.x", "C.x"): 1, ("A.y", "C.y"): 2, ("C.x", "A.x"): 3, ("C.y", "A.y"): 4}


@pytest.mark.parametrize("inner", ["xy xy xy", "xy x x x", "x x xy"])
def test_headings_that_outnumber_the_labels_under_them(inner):
    lines = [(outer, label, outer * (i == 0)) for outer, labels in zip("ABCD", inner.split())
             for i, label in enumerate(labels)]
    for sparse in False, True:
        sam = {(f"{r[0]}.{r[1]}", f"{c[0]}.{c[1]}"): 7 * i + j * j + 1 for i, r in enumerate(lines)
               for j, c in enumerate(lines) if r[1] == c[1] or not sparse}
        rows = [["", "", *(line[2] for line in lines)], ["", "", *(line[1] for line in lines)]] + [
            [r[2], r[1], *(str(sam.get((f"{r[0]}.{r[1]}", f"{c[0]}.{c[1]}"), "")) for c in lines)] for r in lines]
        assert cells("sam-read", stdin="".join(",".join(row) + "\n" for row in rows)) == sam


@pytest.mark.parametrize("form", ["xml", "csv", "long", "gams", "xlsx"])
def test_each_format_reads_back_with_labels_as_text(form):
    sam = {("=1+1", "<b>&"): 0.1, ("<b>&", "a,b"): -2e-7, ("a,b", "it's"): 3e15, ("it's", "=1+1"): 1 / 8}
    run(f"sam-read --to {form} -o out", stdin=long_csv(sam))
    assert cells("sam-read out") == {tuple("'" * (n[0] == "=") + n for n in c): v for c, v in sam.items()}
    if form == "xlsx":
        Path("out").rename("out.xlsx")
        assert openpyxl.load_workbook("out.xlsx").active["B1"].data_type == "s"


@pytest.mark.parametrize("name", ["israel.xls", "israel.ods"])
def test_other_workbooks(name):
    assert cells(f"sam-read {ROOT}/tests/fuzz/inputs/table/{name}") == pytest.approx(example_cells("israel", "raw.csv"))


@pytest.mark.parametrize("value, said", [("#REF!", "is an error"), ("=1+1", "formula with no value")])
def test_workbook_cell_without_a_number_is_named(value, said):
    book = openpyxl.Workbook()
    for row in [None, "a", "b"], ["a", None, value], ["b", 1, None]:
        book.active.append(row)
    book.save("sam.xlsx")
    error = run("sam-read sam.xlsx", status=2).stderr
    assert "cell C2" in error and said in error


def test_roles_and_parameters_from_tables():
    roles = run(f"sam-read {EXAMPLES}/corners/ready.csv --accounts "
                + write("r.csv", "account;role;of\nc-*;commodity\nt-land;factor-use-tax;land\n")).stdout
    assert 'name="t-land" role="factor-use-tax" subject="land"' in roles and 'name="c-ore" role="commodity"' in roles
    wanted = 'name="armington" index1="c-food" value="3"'
    for text in "commodity,armington,cet\nc-food,3,1.5\n", "parameter,account,value\narmington,c-food,3\n":
        assert wanted in run(calibrated("stage", None, write("p.csv", text))).stdout
    assert "did you mean armington" in run(calibrated("stage", None, write("p.yaml", "armingtn: 2")), status=2).stderr


@pytest.mark.parametrize("text", [
    "income,commodity,household\n0.5,c-food,h-rural\n", "commodity,income,household\nc-food,0.5,h-rural\n",
    "commodity,household,income,source\n,,(elasticity),\nc-food,h-rural,0.5,survey\n",
    "commodity,household,income\n,,-\nc-food,h-rural,0.5\n"])
def test_parameter_table_in_any_column_order(text):
    stream = run(calibrated("stage", None, write("p.csv", text))).stdout
    assert 'name="income" index1="c-food" index2="h-rural" value="0.5"' in stream and stream.count("<input") == 1


@pytest.mark.parametrize("text, said", [("armington,good\n3,c-food\n4,c-ore\n", "for every account a second time"),
                                        ("commodity,armington,cet\nc-food,NA,2\n", "B2: 'NA' is text")])
def test_doubtful_parameter_table_is_refused(text, said):
    assert said in run(calibrated("stage", None, write("p.csv", text)), status=2).stderr


def test_roles_may_come_before_their_accounts():
    write("r.csv", "role,account,of\ncommodity,c-*\nland,land\nfactor-use-tax,t-land,land\n")
    roles = run(f"sam-read {EXAMPLES}/corners/ready.csv --accounts r.csv").stdout
    assert 'name="t-land" role="factor-use-tax" subject="land"' in roles and 'name="c-ore" role="commodity"' in roles


def test_two_patterns_on_one_account_are_an_error():
    write("a.yaml", 'roles: {activity: ["a*"], commodity: ["*ind"]}')
    assert "aind is activity" in run(f"sam-read {EXAMPLES}/israel/raw.csv --accounts a.yaml", status=2).stderr


def test_guessed_roles_follow_payments_where_names_mislead():
    sam = {tuple({"aser": "cx", "cind": "ax"}.get(n, n) for n in c): v for c, v in example_cells("israel").items()}
    roles = yaml.safe_load(run("sam-read --guess-accounts", stdin=long_csv(sam)).stdout)["roles"]
    assert "cx" in roles["activity"] and "ax" in roles["commodity"] and "hj" in roles["household"]


@needs_shared
def test_published_files_give_their_figures():
    facts = records((SHARED / "sams/facts.csv").read_text())
    for fact in facts + [{**f, "file": f["file"][:-1]} for f in facts if f["file"].startswith("pep")]:
        found = json.loads(run(f"sam-check {SHARED}/sams/{fact['file']} --to json", status=None).stdout)
        for key in "accounts", "nonzero_cells", "negative_cells", "grand_total":
            assert found[key] == pytest.approx(float(fact[key]), rel=1e-10), (fact["file"], key)
        assert found["largest_gap"] == pytest.approx(float(fact["largest_gap"]), rel=1e-3, abs=1e-9)


@needs_shared
def test_guessed_roles_equal_the_published_files():
    for accounts in (SHARED / "sams").glob("*/accounts.yaml"):
        sam = next(accounts.parent.glob("sam.*"))
        run(f"sam-read {sam} --guess-accounts -o guess.yaml")
        roles = f"sam-read {sam} --accounts {{}} | grep '<account '"
        assert run(roles.format("guess.yaml")).stdout == run(roles.format(accounts)).stdout
