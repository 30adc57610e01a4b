"""GDX and HAR files, in and out."""
import csv
import html
import json
import re
import struct
from pathlib import Path

import pytest

from kit import (BUILD, EXAMPLES, SHARED, calibrated, cells, example_cells, long_csv, needs_shared, records, results,
                 run, solving, write)
from symbol_files import (ALIAS, SET, VARIABLE, gdx, har, har_array, har_heading, har_matrix, har_record, har_set,
                          members,
                          parse_gdx, parse_har, symbol)

SAM = {("a", "b"): 5.25, ("b", "a"): 5.25, ("a", "c"): 1, ("c", "a"): 1, ("b", "c"): 2, ("c", "b"): 2}
ACCOUNTS = ("U", "k", ["a", "b", "c"])
REGIONS = {(r, *cell): v * size for r, size in (("north", 1), ("south", 3)) for cell, v in SAM.items()}
SOUTH = {cell: 3 * v for cell, v in SAM.items()}
BINARY = SHARED / "binary"
CORNERS = f"{EXAMPLES}/corners/ready.csv --accounts {EXAMPLES}/corners/accounts.yaml"


def saved(data):
    Path("data").write_bytes(data)
    return "sam-read data"


def refusal(line):
    return run(line, status=2).stderr


def model_file(sam=SAM, kind=1, **options):
    return gdx([members("other", "ac", ["", "Cars"]), members("u", "abcd", ["Apples", "", "Cafés"]),
                symbol("v", "*", "u", ALIAS),
                symbol("w", "*", "v", ALIAS),
                symbol("rate", "", {(): 0.25}), symbol("none", "u u", {}),
                symbol("pairs", "u u", {("a", "b"): ""}, SET),
                symbol("SAM", "u w", sam, kind)], **options)


@pytest.mark.parametrize("options", [
    {}, {"version": 5}, {"version": 6}, {"version": 6, "chunk": 7}, {"chunk": 5}, {"order": ">"},
    {"order": ">", "chunk": 30},
    {"unused_labels": 300}, {"unused_labels": 66000}, {"named_domains": True}, {"encoding": "cp1252"},
    {"kind": VARIABLE},
    {"version": 5, "library": "GDX Library Jan2001"}])
def test_gdx_of_each_kind_from_a_pipe(options):
    saved(model_file(**options))
    assert cells("cat data | sam-read") == SAM
    text = "Cars" if "version" in options else "Cafés"  # before version 7 a symbol has no domain to take texts from
    assert re.search(f'name="c"[^>]*"{text}"', html.unescape(run("sam-read data").stdout))


@pytest.mark.parametrize("value, named", [
    ("NA", "NA"), ("UNDF", "UNDF"), ("+INF", "+INF"), ("-INF", "-INF"), (2e300, "NA"), (float("nan"), "UNDF"),
    ("acronym", "acronym fixed")])
def test_special_value_is_refused_by_its_cell(value, named):
    said = refusal(saved(model_file({**SAM, ("b", "c"): value})))
    assert "[b, c]" in said and named in said


def test_eps_is_zero_and_a_repeated_record_is_refused():
    assert cells(saved(model_file({**SAM, ("a", "a"): "EPS"}))) == SAM
    assert "[a, b] is given twice" in refusal(saved(model_file([*SAM.items(), (("a", "b"), 7)])))


@pytest.mark.parametrize("data", [
    gdx([members("r", ["north", "south"]), members("u", "abc"), symbol("SAM", "r u u", REGIONS)]),
    har(har_array("FLOW", "SAM", [("r", "k", ["north", "south"]), ("u", "k", "abc"), ("u", "k", "abc")], REGIONS))],
                         ids=["gdx", "har"])
def test_slicing(data):
    read = saved(data)
    for options in ("--where r=south", "--where 1=SOUTH --symbol sam"):
        assert cells(f"{read} {options}") == SOUTH
    for options, said in [("", "r has north, south"), ("--where r=east", "are north, south"),
                          ("--where u=a", "--where 3=MEMBER"),
                          ("--where t=1", "--where t=1"), ("--symbol sam --where 4=a", "no dimension 4"),
                          ("--where r", "a set and a member"), ("--symbol sma", "no symbol sma"),
                          ("--symbol sam --where r=north --where 2=a", "too few dimensions")]:
        assert said in refusal(f"{read} {options}")
    assert cells(f"{read} {re.search(r'as with (.*)', refusal(read))[1]}") == SAM


def test_four_dimensions_are_groups_and_labels():
    def grouped(names):
        return saved(gdx([symbol("SAM", "* * * *", {(*names[r], *names[c]): v for (r, c), v in SAM.items()})]))
    assert cells(grouped({"a": ("I", "a"), "b": ("I", "b"), "c": ("J", "c")})) == SAM
    assert cells(grouped({"a": ("I", "x"), "b": ("I", "y"), "c": ("J", "x")}))["I.y", "J.x"] == 2
    assert "two accounts would be named I.x.y" in refusal(grouped({"a": ("I", "x.y"), "b": ("I.x", "y"),
                                                                   "c": ("J", "y")}))
    by_year = saved(gdx([symbol("SAM", "* * * *",
                                {(*keys, t): v for keys, v in REGIONS.items() for t in ("t0", "t1")})]))
    assert "needs slicing" in refusal(by_year)
    assert cells(f"{by_year} --where 1=south --where 4=t1") == SOUTH


@pytest.mark.parametrize("lahey", [False, True])
@pytest.mark.parametrize("kind", ["REFULL", "RESPSE"])
def test_har_of_each_kind_from_a_pipe(kind, lahey):
    unknown = har_heading("NEW", "DEFULL", "of a later type", [1] * 7) + [har_record(bytes(size))
                                                                          for size in (59, 16380, 40000)]
    in_a_year = {(row, "y2020", column): v for (row, column), v in SAM.items()}
    saved(har(har_set("U", "U accounts", ACCOUNTS[2]), har_set("NONE", "NONE", []), unknown,
              har_array("RATE", "RATE", [], {(): 2}),
              har_array("FLOW", "SAM", [ACCOUNTS, ("T", "e", ["y2020"]), ACCOUNTS], in_a_year, kind), lahey=lahey))
    assert cells("cat data | sam-read") == cells("sam-read data --symbol flow") == SAM
    assert "type DE" in refusal("sam-read data --symbol new")


@pytest.mark.parametrize("header", [
    har_matrix("SAM", [[0, 5, 1], [4, 0, 2], [2, 1, 0]]), har_matrix("SAM", [[0., 5., 1.], [4., 0., 2.], [2., 1., 0.]]),
    *(har_array("SAM", "SAM", [("U", "u", range(3))] * 2,
                {(0, 1): 5, (0, 2): 1, (1, 0): 4, (1, 2): 2, (2, 0): 2, (2, 1): 1}, **o)
      for o in ({}, {"known": False}, {"kind": "RLFULL"}, {"kind": "RLSPSE"}))])
def test_har_with_no_labels_is_numbered(header):
    assert cells(saved(har(header))) == {("1", "2"): 5, ("1", "3"): 1, ("2", "1"): 4, ("2", "3"): 2, ("3", "1"): 2,
                                         ("3", "2"): 1}


def test_har_number_or_list_is_no_sam():
    assert "no SAM" in refusal(saved(har(har_matrix("ONE", [[4]]), har_matrix("LIST", [[1.], [2.]]))))


def test_har_names_that_would_merge_or_mislead():
    twins = ("U", "k", ["a", "b", "A"])
    assert "lists 'a' twice" in refusal(saved(har(har_array("SAM", "SAM", [twins, twins], SAM))))
    two = saved(har(*(har_array(header, "SAM", [ACCOUNTS] * 2, sam) for header, sam in (("OLD", SAM), ("NEW", SOUTH)))))
    assert "OLD, NEW" in refusal(f"{two} --symbol sam")
    assert cells(f"{two} --symbol new") == SOUTH


@pytest.mark.parametrize("target, data", [("gdx", model_file()), ("gdx", model_file(chunk=40)),
                                          ("har", har(har_array("SAM", "SAM", [ACCOUNTS] * 2, SAM))),
                                          ("har",
                                           har(har_array("SAM", "SAM", [ACCOUNTS] * 2, SAM, "RESPSE"), lahey=True))],
                         ids=["gdx", "compressed", "har", "lahey"])
def test_every_cut_is_refused_and_no_changed_byte_crashes(target, data):
    for at in range(len(data)):
        Path(f"cut{at}").write_bytes(data[:at])
        Path(f"changed{at}").write_bytes(data[:at] + bytes([data[at] ^ 0x7F]) + data[at + 1:])
    assert run(f"{BUILD}/tests/fuzz/{target} cut*").stdout.split() == ["refused"] * len(data)
    assert len(run(f"{BUILD}/tests/fuzz/{target} changed*").stdout.split()) == len(data)


def test_sizes_that_the_file_cannot_hold():
    data = model_file()
    count = data.index(b"\5_UEL_") + 6
    assert "the limit is 1000000" in refusal(saved(data[:count] + struct.pack("<i", 2 ** 31 - 1) + data[count + 4:]))
    count = data.rindex(b"\3SAM") + 21
    assert "limit of 10000000 records" in refusal(saved(data[:count] + struct.pack("<i", 2 ** 31 - 1)
                                                        + data[count + 4:]))
    assert "tell apart" in refusal(saved(data[:count] + struct.pack("<i", 999999) + data[count + 4:]))
    assert "fewer than" in refusal(saved(data[:count] + struct.pack("<i", 7) + data[count + 4:]))
    assert "version 8" in refusal(saved(data[:26] + b"\10" + data[27:]))
    assert "more cells than" in refusal(saved(har(har_heading("SAM", "RLFULL", "", [2 ** 31 - 1] * 7))))


def written(line, form):
    said = run(f"{line} -o out.{form}").stderr
    return {"gdx": parse_gdx, "har": parse_har}[form](Path(f"out.{form}").read_bytes()), said


def roles_of(stream):
    return dict(re.findall(r'<account name="(.*?)"[^>]* role="(.*?)"', stream))


def test_gdx_holds_the_sam_its_accounts_and_roles():
    symbols, _ = written(f"sam-read {CORNERS}", "gdx")
    assert symbols["SAM"]["records"] == example_cells("corners") == cells("sam-read out.gdx")
    assert symbols["SAM"]["domain"] == ["ac", "ac"]
    roles = roles_of(run(f"sam-read {CORNERS}").stdout)
    assert list(symbols["ac"]["records"]) == [(name,) for name in roles]
    for role in set(roles.values()):
        subset = symbols[role.replace("-", "_")]
        assert (subset["domain"], list(subset["records"])) == (["ac"],
                                                               [(name,) for name in roles if roles[name] == role])


def test_har_holds_the_sam_to_seven_digits_and_its_roles():
    headers, said = written(f"sam-read {CORNERS}", "har")
    assert "seven digits" in said
    expected = {(row[:12], column[:12]): v for (row, column), v in example_cells("corners").items()}
    assert headers["SAM"]["records"] == cells("sam-read out.har") == pytest.approx(expected, rel=6e-8)
    roles = {name[:12]: role for name, role in roles_of(run(f"sam-read {CORNERS}").stdout).items()}
    assert headers["AC"]["strings"] == headers["SAM"]["labels"]["ac"] == list(roles)
    assert headers["IMPT"]["text"].startswith("Set import_tax ")
    assert headers["HOUS"]["strings"] == [name for name in roles if roles[name] == "household"]


@pytest.mark.parametrize("form", ["gdx", "har"])
def test_order_descriptions_and_empty_accounts_come_back(form):
    saved(har(har_array("SAM", "SAM", [("U", "k", ["c", "idle", "b", "a"])] * 2, SAM)))
    stream = run("sam-read data").stdout.replace('name="b"', 'name="b" description="Bières, «pâtés»"')
    written(f"sam-read {write('sam.xml', stream)}", form)
    assert re.findall("<account .*", run(f"sam-read out.{form}").stdout) == re.findall("<account .*",
                                                                                       run("sam-read sam.xml").stdout)


@pytest.mark.parametrize("form, longest", [("gdx", 63), ("har", 12)])
def test_labels_are_changed_and_never_merged(form, longest):
    full = "x" * longest
    names = [full + "1", full + "2", full, full[:-2] + "_2", "é" * longest, "Rice", "rice", "RICE", "it's \"x\""]
    sam = {(a, b): 2.0 ** i for i, (a, b) in enumerate(zip(names, names[1:] + names[:1]))}
    file, said = written(f"sam-read {write('sam.csv', long_csv(sam))}", form)
    texts = ({label: text for (label,), text in file["ac"]["records"].items()} if form == "gdx"
             else dict(zip(file["AC"]["strings"], file["ACTX"]["strings"])))
    assert "warning" in said and len({label.lower() for label in texts}) == len(names)
    assert texts[full] == texts["Rice"] == ""

    def plain(name):
        return name.replace('"', "'")
    assert {tuple(plain(texts[label] or label) for label in cell): v for cell, v in file["SAM"]["records"].items()} == {
        tuple(map(plain, cell)): v for cell, v in sam.items()}


@pytest.mark.parametrize("form, count, kind", [("gdx", 700, 1), ("har", 200, "REFULL"), ("har", 2700, "RESPSE")])
def test_large_sam(form, count, kind):
    sam = {(f"a{i}", f"a{(i + step) % count}"): step + 0.5 for i in range(count) for step in (1, count // 2)}
    file, _ = written(f"sam-read {write('sam.csv', long_csv(sam))}", form)
    assert file["SAM"]["records"] == cells(f"sam-read out.{form}") == sam and file["SAM"]["kind"] == kind


def test_number_too_large_for_har_leaves_no_file():
    assert "3.4e38" in run("sam-read -o out.har", stdin=long_csv({c: v * 1e39 for c, v in SAM.items()}),
                           status=1).stderr
    assert not Path("out.har").exists()


@pytest.mark.parametrize("form", ["gdx", "har"])
def test_roles_come_back(form):
    start = f"sam-read {EXAMPLES}/israel/ready.csv --accounts {EXAMPLES}/israel/accounts.yaml"
    written(start, form)
    assert re.findall("<account .*", run(f"sam-read out.{form} --accounts out.{form}").stdout) == re.findall(
        "<account .*", run(start).stdout)


def test_a_gdx_file_alone_gives_the_same_results():
    written(f"sam-read {CORNERS}", "gdx")
    shock = {"shocks": ["PWM *= 1.1"]}
    given = f"sam-calibrate out.gdx --accounts out.gdx --model stage --parameters {EXAMPLES}/corners/parameters.yaml"
    assert results(solving(given, shock)) == results(solving(calibrated("stage"), shock))


def test_sets_of_a_model():
    symbols, _ = written(f"sam-sets {CORNERS} --model stage", "gdx")
    sets = json.loads(run(f"sam-sets {CORNERS} --model stage --to json").stdout)
    assert len(symbols) == len(sets) + 1
    for name, elements in sets.items():
        assert set(symbols[name]["records"]) == {(e,) if isinstance(e, str) else tuple(e) for e in elements}


def test_results_by_variable_and_scenario():
    run(solving(calibrated("stage"), {"shocks": ["PWM *= 1.1"]}, {"shocks": ["TMADJ = 0"]}) + " -o results.xml")
    symbols, _ = written("sam-report results.xml", "gdx")
    assert list(symbols["scenario"]["records"]) == [("base",), ("s",), ("s1",)]
    expected = {}
    for r in records(run("sam-report results.xml --to csv").stdout):
        keys = [r[k] for k in ("variable", "index1", "index2", "index3") if r[k]]
        expected.update({(*keys, "base"): float(r["base"]), (*keys, r["scenario"]): float(r["value"])})
    assert {(name, *keys): v for name, s in symbols.items() if s["kind"] != SET for keys,
            v in s["records"].items()} == {
        keys: v for keys, v in expected.items() if v}
    assert list(written("sam-report results.xml --variables QM", "gdx")[0]) == ["ac", "scenario", "QM"]
    assert written("sam-report results.xml --sam s", "har")[0]["SAM"]["records"]


def published(folder):
    return next(path for path in (BINARY / folder).iterdir() if path.suffix in (".gdx", ".har", ".sl4"))


@needs_shared
@pytest.mark.parametrize("folder", sorted(path.parent.name for path in BINARY.glob("*/symbols.csv")))
def test_symbols_are_as_the_vendors_report_them(folder):
    listed = dict(re.findall(r"^ *(\S+):?\s+((?:set|parameter|variable|equation|alias) .*)",
                             run(f"sam-read {published(folder)} --list").stdout, re.M))
    expected = list(csv.DictReader((BINARY / folder / "symbols.csv").open(encoding="utf-8")))
    assert list(listed) == [row["name"] for row in expected]
    for row in expected:
        line = listed[row["name"]]
        if row["type"] == "alias":
            line = listed.get(line.removeprefix("alias of "), "set *(*)")
        figures, _, text = line.split("; a SAM of ")[0].partition("; ")
        domain = re.match(r"\w+ [^(,]*(?:\((.*?)\))?", figures)[1]
        domain = domain.split(",") if domain else []
        count = re.search(r", (\d+) (?:record|cell)", figures)
        assert len(domain) == int(row["dimension"]) and (not count or count[1] == row["records"]), line
        if row["type"] == "alias":
            continue
        assert count and text == " ".join(row["text"].split()), line
        total = re.search(r", sum ([^,]+)", figures)
        assert float(total[1] if total else 0) == pytest.approx(float(row["sum_finite"] or 0), rel=1e-11,
                                                                abs=1e-11), line
        if folder.startswith("gdx"):
            specials = {f"{name.upper()}={n}" for n, name in re.findall(r", (\d+) (UNDF|NA|.INF|EPS|acronym)", figures)}
            assert (figures.split()[0], domain, specials) == (row["type"], row["domain"].split(),
                                                              set(row["specials"].split()))
        elif row["type"].startswith("RE") and domain:
            assert (domain, f", {row['nonzero']} not zero" in figures) == (row["sets"].split(), True)


@needs_shared
def test_published_sams():
    assert cells(f"sam-read {published('gdx-pep-sam-4d')}") == {
        cell: v for cell, v in cells(f"sam-read {SHARED}/sams/pep-1-1/sam.xlsx").items() if v}
    assert sum(cells(f"sam-read {published('gdx-stdcge-2d')}").values()) == 463
    china = published("gdx-china-sam-3d")
    assert "r has BEJ, TAJ" in refusal(f"sam-read {china} --symbol sam3")
    assert len(cells(f"sam-read {china} --where r=SHH")) == 460
    levels = {cell: v for cell, v in cells(f"sam-read {china} --symbol finalsam").items() if v}
    assert levels == pytest.approx(cells(f"sam-read {china} --symbol sam4"), rel=1e-14)
    assert sum(levels.values()) == pytest.approx(10074.805142407909)


@needs_shared
def test_the_strict_parsers_accept_the_vendors_files():
    assert parse_gdx(published("gdx-pep-sam-4d").read_bytes())["SAM"]["count"] == 196
    for folder in ("har-simple-io", "har-oranig", "har-multibox"):
        expected = records((BINARY / folder / "symbols.csv").read_text())
        assert list(parse_har(published(folder).read_bytes())) == [row["name"].upper() for row in expected]
