"""Parameters, roles, maps and targets from tables: each is read right, or refused, and nothing is left in silence."""
import datetime
import random
import re
import unicodedata

import openpyxl
import pytest

from kit import EXAMPLES, cells, long_csv, run, write

ISRAEL = EXAMPLES / "israel"
START = f"{ISRAEL}/ready.csv --accounts {ISRAEL}/accounts.yaml"
CALIBRATE = f"sam-calibrate -q {START} --model stage"
CODES = {"ccrops": "01", "cind": "2", "cser": "1.1", "hj": "7", "hao": "8", "cvegfruit": "water"}


def inputs_of(stream):
    """The assignments in a stream, as {"income cind hj": 0.5}."""
    found = [re.findall(r'="(.*?)"', attributes) for attributes in re.findall(r"<input (.*?)/>", stream)]
    return {" ".join(words[:-1]): float(words[-1]) for words in found}


def roles_of(stream):
    return {name: (role, subject) for name, role, subject in
            re.findall(r'<account name="(.*?)"(?: role="(.*?)")?(?: subject="(.*?)")?', stream) if role}


def book(name="t.xlsx", hidden=(), **sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for title, rows in sheets.items():
        sheet = workbook.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in rows:
            sheet.append(row)
    workbook.save(name)
    return name


def table(content):
    return book(**content) if isinstance(content, dict) else write("t.csv", content.replace("/", "\n") + "\n")


def renamed(names):
    """The options that read the example with some accounts renamed."""
    stream = run(f"sam-read {START}").stdout
    return write("renamed.xml", re.sub(r'"([^"]*)"', lambda m: f'"{names.get(m[1], m[1])}"', stream))


TWO = {"armington cind": 3, "armington cser": 1.5}
INCOME = {"income cind hj": 0.5, "income cind hao": 0.7}


@pytest.mark.parametrize("content, expected", [
    ("commodity,armington/cind,3/cser,1.5", TWO),
    (",Armington/cind,3/cser,1.5/cagri,", TWO),
    ("Trade elasticities,,/,,/good,description,armington/cind,Industry,3/cser,Services,1.5", TWO),
    ("sector,code,armington/Industry,cind,3/Services,cser,1.5", TWO),
    ("commodity,armington,like/cind,3,cser/commodity,armington,like/cser,1.5,cind", TWO),
    ("commodity;armington/;(ratio)/cind;3/cser;1,5/# from a survey", TWO),
    ("key,account,value/armington,cind,3/ARMINGTON,cser,1.5/cet,cser,", TWO),
    ("value,account,parameter/3,cind,armington/1.5,cser,armington", TWO),
    ("key,account,elasticity/armington,cind,3/armington,cser,1.5", TWO),
    ("armington,cind,3/armington,cser,1.5", TWO),
    ("My values/armington,cind,3,a guess/armington,cser,1.5", TWO),
    (",cind,cser/armington,3,1.5", TWO),
    (",armington/commodity,sigma/cind,3/cser,1.5", TWO),
    ("armington,value/cind,3/cser,1.5", TWO),
    ({"armington": [["cind", 3], ["cser", 1.5]], "legend": [["armington", "imports"], ["cet", "exports"]]}, TWO),
    ({"armington": [["Armington"], [None, "value"], ["cind", 3], ["cser", 1.5]], "notes": [["From a survey"]]}, TWO),
    ({"armington": [["Armington"], ["cind", 3], ["cser", 1.5]]}, TWO),
    ({"Armington": [["cind", "cser"], [3, 1.5]]}, TWO),
    ({"armington": [["commodity", "sigma"], ["cind", 3], ["cser", 1.5]]}, TWO),
    ({"income": [[None, "hj", "hao"], ["cind", 0.5, 0.7]]}, INCOME),
    ({"income": [["household", "cind"], ["hj", 0.5], ["hao", 0.7]]}, INCOME),
    ("income,hj,hao/cind,0.5,0.7", INCOME),
    ("household,commodity,income/hj,cind,0.5/hao,cind,0.7", INCOME),
    ("key,commodity,hj,hao/income,cind,0.5,0.7", INCOME),
    ("household,income/hj,0.5", {"income * hj": 0.5}),
    ("armington,cet/3,inf", {"armington": 3, "cet": float("inf")}),
    ("activity,Value added/aind,0.5", {"value_added aind": 0.5}),
    ("key,account,value/armington,,2/armington,cind,3/frisch,,-2", {"armington": 2, "armington cind": 3, "frisch": -2}),
    ("income,cind,hj,0.5/armington,3", {"income cind hj": 0.5, "armington": 3}),
    ("commodity,household,armington,frisch/cind,,3,/,hj,,-2", {"armington cind": 3, "frisch hj": -2}),
    ("commodity,armington/*,2/cind,3", {"armington *": 2, "armington cind": 3}),
    ({"income": [[None, "household"], ["commodity", 0.9]]}, {"income commodity household": 0.9}),
])
def test_layouts_of_parameters(content, expected):
    done = run(f"{CALIBRATE} --parameters {table(content)}")
    assert (inputs_of(done.stdout), done.stderr) == (expected, "")


@pytest.mark.parametrize("content, expected", [
    ("key,account,value/armington,01,0.8", {"armington 01": 0.8}),
    ("produit,armington/01,7/2,8/1.1,2", {"armington 01": 7, "armington 2": 8, "armington 1.1": 2}),
    ("armington,01,2/armington,2,0.8", {"armington 01": 2, "armington 2": 0.8}),
    ("income,7,8/2,0.5,0.7", {"income 2 7": 0.5, "income 2 8": 0.7}),
    ({"income": [[None, 7, 8], [2, 2, 0.7]]}, {"income 2 7": 2, "income 2 8": 0.7}),
    ({"armington": [[2, 7], [1.1, 8]]}, {"armington 2": 7, "armington 1.1": 8}),
    ("armington,cet/2,7", {"armington": 2, "cet": 7}),
    ("commodity,armington/water,3", {"armington water": 3}),
    (",water,2/armington,3,0.5", {"armington water": 3, "armington 2": 0.5}),
])
def test_codes_and_keys_as_names(content, expected):
    done = run(f"sam-calibrate -q {renamed(CODES)} --model stage --parameters {table(content)}")
    assert (inputs_of(done.stdout), done.stderr) == (expected, "")


@pytest.mark.parametrize("content, said", [
    ("commodity,armington,cet/cind,80%,200%/cser,0.8,2", "B2: '80%' is text"),
    ("commodity,armington/cind,high/cser,0.8", "B2: 'high' is text"),
    ("commodity,armington/cind,80%", "B2: '80%' is text"),
    ("armington,cind,NA/armington,cser,1.5", "C1: 'NA' is text"),
    ("armington,cind,80%/armington,cser,1.5", "C1: '80%' is text"),
    ({"armington": [["cind", "n.a."], ["cser", 1.5]]}, "B1: 'n.a.' is text"),
    ({"p": [["commodity", "armington"], ["cind", datetime.date(2026, 5, 1)]]}, "B2: 2026-05-01 is a date"),
    ("commodity,armington/cind,3/cser,1/,2", "B4: this line lacks an account"),
    ("commodity,armington/,2/cind,3", "B2: this line lacks an account"),
    ("key,account,value/armington,cind,3/armington,,2", "C3: this line lacks an account"),
    ("commodity,household,income/cind,hj,0.5/,hao,0.7", "C3: this line lacks an account"),
    ("commodity,household,income/cind,hj,0.5/cind,,0.7", "C3: this line lacks an account"),
    ({"armington": [["cind", 3], [None, 2]]}, "B2: this line has no account"),
    ("key,account,value/armington,cind,3/,cser,2", "C3: cannot tell which parameter"),
    ("commodity,armington/cind,1,5", "comma had split 1,5"),
    ("commodity,armington,cet/cind,2,0,8", "comma had split"),
    ("armington,cind,1,5", "comma has split"),
    ("commodity;armington/cind;1.234", "add a 0"),
    ("commodity,armingtn/cind,3", "did you mean armington"),
    ("commodity,armington,sigma/cind,3,2", "no model has a parameter sigma"),
    ({"cet": [["cind", 3]], "armingtn": [["cind", 3]]}, "did you mean armington"),
    ("armington,good/3,cind", "B2: this account comes after its number"),
    ("commodity,region,armington/cind,north,3/cind,south,2", "B3: line 2 sets the same element"),
    ("commodity,armington,,activity,top_level/cind,3,,aind,0.5", "no place for aind"),
    ({"armington": [["commodity", "low", "high"], ["cind", 1.5, 3]]}, "no place for low"),
    ("commodity,armington/cind,3//household,frisch/hj,-2", "'frisch' is text"),
    ("commodity,armington", "sets no parameter"),
])
def test_doubtful_parameters_are_refused(content, said):
    assert said in run(f"{CALIBRATE} --parameters {table(content)}", status=2).stderr


@pytest.mark.parametrize("content, said, expected", [
    ("commodity,armington/cind,1/cser,1.5/CIND,3", "B2: armington[cind] = 1 is not used", None),
    ("commodity,armington/cind,3/*,2", "B2: armington[cind] = 3 is not used", None),
    ({"armington": [["cind", 1], ["cser", 1.5]], "more": [["commodity", "armington"], ["cind", 3]]},
     "armington!B1: armington[cind] = 1 is not used", TWO),
    ({"hidden": ["old"], "armington": [["cind", 3], ["cser", 1.5]], "old": [["commodity", "armington"], ["cind", 1]]},
     "old: this sheet is hidden", TWO),
    ({"armington": [["cind", 3], ["cser", 1.5]], "sums": [["cind", 40]]}, "sums: 1 number is not used", TWO),
    ("commodity,armington,year/cind,3,2019/cser,1.5,", "1 number is not used: C2 (2019)", TWO),
    ("Edition,2019/commodity,armington/cind,3/cser,1.5", "1 number is not used: B1", TWO),
    ("commodity,armington/cind,3/cagri 0.7/cser,1.5", "1 line is not used: A3 (cagri 0.7)", TWO),
    ("commodity,armington,water_use/cind,3,/cser,1.5,4", "water_use are not used", TWO),
    ("commodity,armington/cind,-", "B2: the dash is read as 0", {"armington cind": 0}),
    ("", "is empty", {}), (",,/,,", "is empty", {}), ({"Sheet1": []}, "is empty", {}), ("# to do", "is empty", {}),
])
def test_what_is_not_used_is_told(content, said, expected):
    done = run(f"{CALIBRATE} --parameters {table(content)}")
    assert said in done.stderr and expected in (None, inputs_of(done.stdout))


def test_dressed_tables_give_their_numbers():
    goods, draw = ["ccrops", "cvegfruit", "cind", "cser"], random.Random(14)
    for _ in range(25):
        values = {(key, good): draw.randint(11, 49) / 10 for key in ("armington", "cet") for good in goods}
        columns = [[draw.choice([key, key.upper()])] + [values[key, good] for good in goods]
                   for key in ("armington", "cet")]
        columns += [[draw.choice(["commodity", "Account", "code"])] + goods]
        columns += draw.sample([["Description"] + [f"Made of {good}" for good in goods], ["source"] + ["survey"] * 4,
                                [None] * 5], draw.randint(0, 3))
        draw.shuffle(columns)
        rows = draw.choice([[], [["Elasticities"], []]]) + list(zip(*columns))
        done = run(f"{CALIBRATE} --parameters {book(Sheet1=rows)}")
        assert (inputs_of(done.stdout), done.stderr) == ({" ".join(k): v for k, v in values.items()}, ""), rows


def test_a_later_file_overrides_an_earlier_one():
    write("a.yaml", "{armington: 0.8, cet: 3}")
    done = run(f"{CALIBRATE} --parameters a.yaml --parameters {table('armington,4')}")
    assert (inputs_of(done.stdout), done.stderr) == ({"armington": 4, "cet": 3}, "")


@pytest.mark.parametrize("again, expected", [
    ("", {"armington": 0.8, "top_level": 0.5}), ("--defaults", {}), ("--model soe", {"armington": 0.8}),
    ("--parameters b.yaml", {"armington": 0.8, "top_level": 0.2})])
def test_calibrating_again_keeps_the_parameters(again, expected):
    write("a.yaml", "{armington: 0.8, top_level: 0.5}")
    write("b.yaml", "{top_level: 0.2}")
    found = inputs_of(run(f"{CALIBRATE} --parameters a.yaml | sam-calibrate {again}").stdout)
    assert found.items() >= expected.items() and bool(found) == bool(expected)


ROLES = {"cind": ("commodity", ""), "twata": ("factor-use-tax", "flab")}


@pytest.mark.parametrize("content, said", [
    ("account,role,of/cind,commodity/twata,factor-use-tax,flab", ""),
    ("Roles/Subject,Description,Role,Code/,household,Commodity,CIND/FLAB,capital,Factor use tax,twata", ""),
    ("cind,commodity/twata,factor-use-tax,flab", ""),
    ("compte,type/cind,commodity/twata,factor-use-tax,flab", ""),
    ("commodity,type/cind,commodity/twata,factor-use-tax,flab", ""),
    ({"a": [["Roles"]], "r": [["account", "role"], ["cind", "commodity"], ["twata", "factor_use_tax", "flab"]]}, ""),
    ("zzz,commodity/cind,commodity/twata,factor-use-tax,flab", "zzz matches no account"),
    ("account,role/cind,commodity/cser,/,activity/twata,factor-use-tax,flab", "2 lines are not used: A3 (cser), B4"),
    ("account,role/cind,commodity/cind,commodity/twata,factor-use-tax,flab", "cind is on line 2 too"),
])
def test_roles_from_tables(content, said):
    done = run(f"sam-read -q {ISRAEL}/ready.csv --accounts {table(content)}")
    assert {name: role for name, role in roles_of(done.stdout).items() if name not in ("kap", "row")} == ROLES
    assert said in done.stderr and bool(said) == bool(done.stderr)


@pytest.mark.parametrize("content, said", [
    ("account,group/hj,homes/hao,homes", ""), ("hj,homes/HAO,homes", ""), ("h*,homes", ""),
    ("account,description,group/hj,One,homes/hao,Other,homes", ""),
    ("Group,No.,Household/homes,a,hj/homes,b,hao", ""),
    ("household,group/hj,homes/hao,homes", ""),
    ("A map/compte,description,somme/hj,One,homes/hao,Other,homes", ""),
    ({"notes": [["A map"]], "map": [["hj", "homes"], ["hao", "homes"]]}, ""),
    ("hj,homes/hao,Homes", "the group Homes is taken to be homes"),
    ("hj,homes,One/hao,homes,Other", "B1: the groups are taken from this column"),
    ("hao2,homes/hj,homes/hao,homes", "A1: hao2 matches no account"),
    ("hj,homes/hao,homes/hj,homes", "A3: hj is mapped a second time"),
    ("hj,homes/hao,homes/ent,/,firms", "2 lines are not used"),
    ("h*,homes/ha*,others", "A2: ha* is not used"),
    ("household,homes/hj,homes", "if it holds headings"),
])
def test_maps(content, said):
    done = run(f"sam-aggregate -q {START} --map {table(content)}")
    assert [name for name, role in roles_of(done.stdout).items() if role[0] == "household"] == ["homes"]
    assert "misses 30 accounts" in done.stderr and said in done.stderr
    assert done.stderr.count("warning") == 1 + bool(said)


@pytest.mark.parametrize("content, same", [
    ("account,total/a,10/b,12", "totals: {a: 10, b: 12}"),
    ("a,10/B,12", "totals: {a: 10, b: 12}"),
    ("Targets/Description,Target (million),Code/One,10,a/Two,12,b/Three,,c", "totals: {a: 10, b: 12}"),
    (",row total,column total/a,10,10/b,12,12", "totals: {a: 10, b: 12}"),
    ("account;total;standard error/a;10,5;/b;12;0,5", "totals: {a: 10.5, b: {value: 12, stderr: 0.5}}"),
    ("account,min,max/a,9,/b,,5", "totals: {a: {min: 9}, b: {max: 5}}"),
    ("account,receipts,payments/a,10,/b,12,7", "{rows: {a: 10, b: 12}, columns: {b: 7}}"),
    ("account,side,value/a,row,10/b,both,12/a,column,7", "{totals: {b: 12}, rows: {a: 10}, columns: {a: 7}}"),
    ({"SAM": [[None, "a", "b", "c", "total"], ["a", 0, 3, 4, 7], ["b", 5, 0, 2, 7], ["c", 1, 6, 0, 7]],
      "targets": [["account", "total"], ["a", 10], ["b", 12]]}, "totals: {a: 10, b: 12}"),
])
def test_table_of_targets_equals_its_yaml(content, same):
    prior = ",a,b,c\na,,3,4\nb,5,,2\nc,1,6,\n"
    assert (cells(f"sam-balance --constraints {table(content)}", stdin=prior)
            == cells(f"sam-balance --constraints {write('c.yaml', same)}", stdin=prior))


@pytest.mark.parametrize("content, said", [
    ("account,total/hj,10/hj,12", "A3: hj already has this target on line 2"),
    ("account,total/hj,10/,12", "A3: this line has a target and no account"),
    ("account,total/hj,-", "a dash may mean 0 or no target"), ("account,total/hj,10,5", "comma had split"),
    ("account,total,target/hj,1,2", "means the same as total"), ("account,side,value/hj,top,2", "top is no side"),
    ("account,total/hx,10", "t.csv:2:1: hx names no account"), ("account,2019,2020/hj,1,2", "no table of targets"),
    ("row,column,value/hj,flab,3", "no table of targets")])
def test_doubtful_targets_are_refused(content, said):
    assert said in run(f"sam-balance {START} --constraints {table(content)}", status=2).stderr


ACCENTED = {"hj": "Ménages", "cind": "cСталь", "flab": "İşçi"}


@pytest.mark.parametrize("line", [
    "sam-calibrate {sam} --model stage --parameters p.yaml | sam-solve --scenarios s.yaml | sam-report --to csv",
    "sam-clean {sam} --set {hj},{flab}=3 --to long", "sam-read {sam} --accounts a.yaml | grep '<account '",
    "sam-balance {sam} --constraints c.yaml --to long", "sam-multipliers {sam} --inject {cind}=1 --to csv",
    "sam-aggregate {sam} --map m.csv --to long"])
def test_names_match_in_any_case_and_form(line):
    sam, outputs = renamed(ACCENTED), []
    for form in (str, lambda name: unicodedata.normalize("NFD", name.swapcase())):
        hj, cind, flab = (form(name) for name in ACCENTED.values())
        write("p.yaml", f"{{frisch: {{{hj}: -3}}, armington: {{'{cind[:3]}*': 0.5}}}}")
        write("s.yaml", {"scenarios": [{"name": "s", "shocks": [f"PWM[{cind}] *= 1.1"],
                                        "closure": {"fix": [f"WF[{flab}]"], "free": [f"FS[{flab}]"]}}]})
        write("a.yaml", f"roles: {{{form('enterprise')}: [{hj}], factor-use-tax: {{twata: {flab}}}}}")
        write("c.yaml", f"{{totals: {{{hj}: 5000}}, fixed: [[{cind}, {form('world')}]]}}")
        write("m.csv", f"{hj},hao\n")
        done = run(line.format(sam=sam, hj=hj, cind=cind, flab=flab))
        assert "matches no" not in done.stderr
        outputs.append(done.stdout)
    assert outputs[0] == outputs[1]


def test_accounts_that_differ_only_in_case_stay_apart():
    sam = renamed({"hj": "Hh", "hao": "hH"})
    line = f"sam-calibrate -q {sam} --model stage --parameters "
    done = run(line + table("household,frisch/Hh,-2/hH,-3"))
    assert (inputs_of(done.stdout), done.stderr) == ({"frisch Hh": -2, "frisch hH": -3}, "")
    assert "hh is ambiguous, as Hh and hH" in run(line + table("household,frisch/hh,-2"), status=2).stderr
    run(f"sam-aggregate {sam} --map {table('Hh,Hh/hH,hH')} | sam-diff {sam}")


def test_what_matches_as_written_wins():
    sam = renamed({"hj": "Household", "hao": "hao", "ent": "Hent"})
    for selector, left in ("household", {"Hent"}), ("h*", {"Hent", "Household"}), ("HOUSEHOLD", {"Hent", "hao"}):
        names = set(roles_of(run(f"sam-aggregate {sam} --map {table(selector + ',x')}").stdout))
        assert names & {"Hent", "Household", "hao"} == left


def test_diff_pairs_names_across_case_and_form():
    write("a.csv", long_csv({("é", "b"): 1, ("b", "é"): 2}))
    run("sam-diff a.csv", stdin=long_csv({("E\u0301", "B"): 1, ("B", "E\u0301"): 2}))


@pytest.mark.parametrize("form", ["gdx", "har"])
def test_roles_from_sets(form):
    run(f"sam-read {START} -o sam.{form}")
    assert (roles_of(run(f"sam-read {ISRAEL}/ready.csv --accounts sam.{form}").stdout)
            == roles_of(run(f"sam-read {START}").stdout))


@pytest.mark.parametrize("form, zeros, said", [("gdx", {}, "no record for sam[a,a], sam[b,b]"),
                                               ("har", {"sam a a": 0, "sam b b": 0}, "")])
def test_parameters_from_a_symbol(form, zeros, said):
    write("m.model", "input sam[i in account, j in account] = 1\ncell [i in account, j in account] = SAM[i, j]\n")
    run(f"sam-read -o p.{form}", stdin=",a,b\na,,0.5\nb,3,\n")
    done = run(f"sam-calibrate -q --accounts {write('r.csv', '*,savings')} --model ./m.model --parameters p.{form}",
               stdin=",a,b\na,,1\nb,1,\n")
    assert inputs_of(done.stdout) == {"sam a b": 0.5, "sam b a": 3, **zeros}
    assert said in done.stderr and bool(said) == bool(done.stderr)


def test_parameters_from_gams_text():
    write("p.gms", "Set c /cind, cser/;\nParameter armington(c) /cind 3, CSER EPS/, share(c) /cind 1/;\n"
                   "Table income(h,c)\n     cind\nhj   0.5\nhao  0.7\n;\nScalar cet /inf/;\n")
    done = run(f"{CALIBRATE} --parameters p.gms")
    assert inputs_of(done.stdout) == {"armington cind": 3, "armington cser": 0, "cet": float("inf"), **INCOME}
    assert "no record for armington[ccrops]" in done.stderr and "are not used: share" in done.stderr
    write("p.gms", "Parameter armington(c) /cind 3, cser NA/;\n")
    assert "(cser) is NA" in run(f"{CALIBRATE} --parameters p.gms", status=2).stderr


def test_roles_from_gams_text():
    write("r.gms", "Set factor /flab, fcap/, labour /flab/, factor_use_tax /twata/, subject(*,*) /twata.flab/;\n")
    roles = roles_of(run(f"sam-read {ISRAEL}/ready.csv --accounts r.gms").stdout)
    assert (roles["flab"], roles["fcap"], roles["twata"]) == (("labour", ""), ("factor", ""), ROLES["twata"])


@pytest.mark.parametrize("sets, said", [
    ("to(*,*) /hj.homes, hao.homes/", ""), ("hmap(*,*) /homes.hj, homes.hao/, makes(*,*) /aind.cind/", ""),
    ("one(*,*) /hj.homes/, two(*,*) /hao.homes/", "could be any of one, two")])
def test_map_from_gams_text(sets, said):
    done = run(f"sam-aggregate {START} --map {write('m.gms', f'Set {sets};')}", status=2 if said else 0)
    assert said in done.stderr and (said or "32 accounts become 31" in done.stderr and "homes" in roles_of(done.stdout))
