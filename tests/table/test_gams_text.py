"""GAMS text gives the SAM that GAMS would compile, or a refusal that names the cause."""
import pytest

from kit import cells, run, write

SAM = {("a", "b"): 5, ("b", "a"): 5, ("a", "c"): 1, ("c", "a"): 1, ("b", "c"): 2, ("c", "b"): 2}
BODY = "     a    b   c\na         5   1\nb    5        2\nc    1    2\n"
TABLE = f"Table SAM(u,v)\n{BODY};\n"
OTHER = TABLE.replace("5", "9")
LIST = "a.b 5, b.a 5\na.c 1, c.a 1\nb.c 2, c.b 2"
COMMAS = ",a,b,c\na,,5,1\nb,5,,2\nc,1,2,\n"

SAME = {
    "declarations first": f"Sets u 'all; of them' /a 'x/y', b, c, d/, t /1*3/\n"
                          f"  w(u) /a/\nAlias (u,v), (w,ww)\n{TABLE}",
    "declared, then filled": f"Parameter SAM(u,v) the farmer's matrix, x(u);\nTable SAM\n{BODY};",
    "no domain": f"table sam\n{BODY};",
    "second in a list": f"Parameters\n  x(u) / a 2, b 3 /\n  y /4/\n  SAM (u, v)\n 'text'\n/\n{LIST}\n/\n z(u);",
    "after a faulty list": f"Parameter x(u) /a [1+2]/, SAM(u,v) /{LIST}/;",
    "no semicolon": f"Table SAM(u,v)\n{BODY}\nParameters\n x;",
    "as gdxdump writes": "$onEmpty\nSet u(*) /\n'a',\n'b',\n'c' /;\nParameter e(u) / /;\nParameter SAM(u,u) text /\n"
    + ", \n".join(f"'{r}'.'{c}' {v}" for (r, c), v in SAM.items()) + ", 'a'.'a' Eps /;\n$offEmpty",
    "levels": "positive Variable SAM(u,u) /" + ", ".join(f"{r}.{c}.L {v}, {r}.{c}.M 7" for (r, c), v in SAM.items())
    + "/;",
    "spaced dots": "Parameter SAM(u,v) /a . b = 5, B .A 5., a. c .1e1, c.a +1, b.c 2 c.b 2/;",
    "lists": "Parameter SAM(u,v) /(a.b, b.a) 5, (a.c, c.a) 1, b.(c) 2, c.b 2/;",
    "continued": "Table SAM(u,v)\n\ta\tb\na\t\t5\nb\t5\nc\t1\t2\n* a comment;\n  +  c\na    1\nb    2 ;",
    "line-end comments": f"$eolCom //\nParameter SAM(u,v) / // from 1/2 the survey\n{LIST} // ;\n/;",
    "default comments": f"$onEolCom onInline\nTable SAM(u,v) !! ;\n{BODY}/* d 1;\n$exit\n*/ ;",
    "inline comments": "$inlineCom { }\n$onNestCom\n" + TABLE.replace("a      ", "a {{é}}"),
    "no-break spaces": f"$eolCom //\n{TABLE[:-1]} // x".replace(" ", "\u00a0"),
    "another comment mark": f"$comment #\n# Table SAM(u,v);\n{TABLE}",
    "blocks": f"$onText\n{OTHER}$offText\n$onEcho > x\n{OTHER}$offEcho\n{TABLE}$exit\n{OTHER}",
    "commas": f"Table SAM(u,v)\n$onDelim\n{COMMAS}$offDelim\n;",
    "commas and a corner": f'Table SAM(u,v)\n  $$onDelim\n"dummy"{COMMAS};',
    "a list with commas": "Parameter SAM(u,v) /\n$ondelim\n" + "".join(f"{r},{c},{v}\n" for (r, c), v in SAM.items())
    + "$offdelim\n/;",
    "branches": f"$if not set y $set y New\n$ifThen %y%==new\n{OTHER}$elseIfI '%y%' == NEW\n"
                f"$ifThen set z\n{OTHER}$endIf\n"
                f"{TABLE}$else\n{OTHER}$endIf",
    "a jump": f"$goto data\n{OTHER}$label data\n{TABLE}",
    "a governed line": f"$set v 5\nParameter SAM(u,v) /\n$if a==b\na.a 3\n$if a==b b.b 3\n{LIST.replace('5', '%v%')}/;",
    "merged": f"{OTHER}$onMulti\nParameter SAM / a.b 5, b.a 5 /;",
    "replaced": f"Parameter SAM(u,v) /a.a 4/;\n$onMultiR\n{TABLE}",
    "doubt elsewhere": f"$ifThen exist x\nScalar s /1/;\n$endIf\n{TABLE}",
    "comparisons": f"{TABLE}x(u,v)$(SAM(u,v) = 0) = 1; if(SAM('a','b') = 5, y = 1);\neq(u).. SAM(u,u) =e= 1;",
    "four dimensions": "Table SAM(*,*,*,*)\n       I.a  I.b  J.c\n"
                       "I.a           5    1\nI .b     5         2\nJ.c      1    2\n;",
    "title of a CSV file": "Table A2 (SAM, USD)\nin millions\n" + COMMAS,
    "title of a TSV file": "Table A1(a) SAM\n" + COMMAS.replace(",", "\t"),
    "title with semicolons": "Table SAM (Kenya, rural);;;\n" + COMMAS.replace(",", ";"),
}


@pytest.mark.parametrize("name", SAME)
def test_same_sam(name):
    done = run("sam-read --to long", stdin=SAME[name])
    assert "warning" not in done.stderr
    assert sorted(done.stdout.split()[1:]) == sorted(f"{r},{c},{v}" for (r, c), v in SAM.items())


@pytest.mark.parametrize("text, said", [
    (f"Table SAM(u,v)\n$include flows.inc\n;\n{OTHER.replace('SAM', 'old')}", "$include flows.inc at line 2"),
    (f"Table SAM(u,v)\n{BODY}$batInclude more.inc\n;", "more.inc"),
    ("Parameter SAM(u,v)\n$include list.inc\n;", "list.inc"),
    ("Set u /a/;\n$include sam.inc", "sam.inc"), ("Parameter SAM(u,v);\n$gdxIn x\n$loadDC u SAM=flows", "$loadDC"),
    (f"$ifThen %year%==2005\n{OTHER}$else\n{TABLE}$endIf", "$ifThen %year%==2005 at line 1"),
    (f"$if exist x $goto end\n{TABLE}$label end", "$if exist"), (f"$maxCol 12\n{TABLE}", "$maxCol"),
    (f"$include x\n$ifThen set y\n{OTHER}$else\n{TABLE}$endIf", "$ifThen set y"), (f"{TABLE}$clear SAM", "$clear"),
    (f"$onText\n{TABLE}$offText", "$onText"), (OTHER + TABLE, "again"), (f"Table SAM(u,v)\n{COMMAS};", "$onDelim"),
    (f"Table SAM(u,v)\n$onDelim\n{COMMAS[1:]};", "past the last heading"), (TABLE[:-2], "cut short"),
    (f"Parameter SAM(u,v) /{LIST}", "cut short"), (f"Parameter SAM(u,v) /{LIST} // note\n a.a 1/;", "$eolCom"),
    (f"Parameter SAM(u,v) /{LIST}/3, a.a 1/;", "slash"), (f"Parameter SAM(u,v) /{LIST},5/;", "no value"),
    (f"Parameter SAM(u,v) /{LIST}, a.b 5/;", "[a, b] is given twice"),
    (f"Parameter SAM(u,v) /{LIST}, a.a.1 /;", "too many labels"),
    (f"Parameter SAM(u,v) /{LIST}, a.a NA/;", "[a, a]"), (f"Parameter SAM(u,v) /{LIST}, %x%.a 1/;", "%x%"),
    ("Parameter SAM(u,v) /a1*a9999.b1*b9999 1/;", "limit of 1000000"),
    ("Parameter SAM(u,v) /a1*b9.c 1/;", "is no range")])
def test_refused(text, said):
    assert said in run("sam-read", stdin=text, status=2).stderr


@pytest.mark.parametrize("statement, said", [
    ("SAM('a','b') = 9;", "assigned"), ("loop(u$(x(u) = 1), SAM(u,v)$x(v) = 0; y = 1);", "assigned"),
    ("if(y, y = 2; else sam(u,v) = 0);", "assigned"), ("execute_load 'x.gdx', y, SAM;", "assigned"),
    ("option clear = SAM;", "assigned"), ("$include scale.gms", "scale.gms")])
def test_what_may_change_the_data_is_warned_of(statement, said):
    assert said in run("sam-read -q", stdin=TABLE + statement).stderr


def test_ranges_lists_and_sets_of_labels():
    text = "Set s /x,y/;\nParameter SAM(u,v) /h08*h10.(x,y) 1, #s.h10*h08 1, p*q.p*q 2, x.p 7, p.x 7,\n"
    text += "y.q 50, q.y 50/;"
    one_way = {(f"h{i:02}", s): 1 for i in (8, 9, 10) for s in "xy"}
    one_way.update({("p", "p"): 2, ("p", "q"): 2, ("q", "q"): 2, ("x", "p"): 7, ("y", "q"): 50})
    assert cells("sam-read", stdin=text) == {**one_way, **{cell[::-1]: v for cell, v in one_way.items()}}


@pytest.mark.parametrize("label", ["'x;y'", '"x\'y"', "t.m", "set", "s-i"])
def test_labels_in_a_table(label):
    text = f"Table SAM(u,v)\n       a  {label:>5}\na             3\n{label:5}  3\n;"
    name = label[1:-1] if label[0] in "'\"" else label
    assert cells("sam-read", stdin=text) == {("a", name): 3, (name, "a"): 3}


def test_empty_row_named_as_a_keyword_ends_no_table():
    text = "Table SAM(u,v)\n       a\nmodel\nb      3\n+      b  model\na      3\n;"
    assert cells("sam-read", stdin=text) == {("b", "a"): 3, ("a", "b"): 3, ("model", "model"): 0}


def test_statement_is_named_and_another_is_picked():
    write("model.gms", "Set u /a Apples, b, c/;\n" + TABLE + OTHER.replace("SAM", "old")
          + "Table by(r,u,u)\n        a   b\nx.a         1\nx.b     1\ny.a         4\ny.b     4\n;")
    done = run("sam-read model.gms")
    assert "SAM" in done.stderr and "table at line 2" in done.stderr and 'description="Apples"' in done.stdout
    assert cells("sam-read model.gms --symbol OLD")["a", "b"] == 9
    assert cells("sam-read model.gms --symbol by --where r=y") == {("a", "b"): 4, ("b", "a"): 4}
    assert "is a set" in run("sam-read model.gms --symbol u", status=2).stderr


ASSIGNED = """Set ac / a, b /; Parameter SAM(ac,ac);
SAM('a','b') = 1; sam("b", "a") = 5;
SAM('a','b')
  = 5;
"""


def test_a_matrix_may_be_typed_as_assignments():
    write("sam.gms", ASSIGNED)
    assert cells("sam-read sam.gms") == {("a", "b"): 5, ("b", "a"): 5}
    assert "warning" not in run("sam-read sam.gms").stderr


@pytest.mark.parametrize("more", ["SAM('a','a') = 2 * 3; SAM('b','b') = 4;", "SAM('a','a')$(1 > 2) = 4;",
                                  "if(1 > 2, display ac; SAM('a','a') = 4;);"])
def test_assignments_are_data_only_up_to_one_that_would_have_to_be_run(more):
    write("sam.gms", ASSIGNED + more)
    assert cells("sam-read sam.gms") == {("a", "b"): 5, ("b", "a"): 5}
    assert "sam.gms:5: SAM is assigned to here" in run("sam-read sam.gms").stderr
