"""The YAML files: each JSON Schema accepts what its command does, and a file reads the same however it was saved."""
import copy
import html
import json
import re
from pathlib import Path

import jsonschema
import pytest

from kit import EXAMPLES, ROOT, calibrated, results, run, write

MODEL = """
input size[c in commodity] = 1
parameter P[c in commodity] = size[c]
quantity X[c in commodity] = P[c]
quantity Y = 1
quantity Z = 1
equation x[c in commodity]: X[c] = P[c] * Y * Z
equation y: Y = 1
fix Z
cell [i in account, j in account] = SAM[i, j]
"""
SAM = ",a,b,c\na,,3,4\nb,5,,2\nc,2,4,\n"
CALIBRATE = "sam-calibrate sam.csv --accounts roles.yaml --model ./small.model"
COMMANDS = {"accounts": "sam-read sam.csv --accounts", "parameters": f"{CALIBRATE} --parameters",
            "constraints": "sam-balance sam.csv --constraints", "scenarios": "sam-solve base.xml --scenarios"}


def scenario(**parts):
    return {"scenarios": [{"name": "s", **parts}]}


def varied(**entry):
    return scenario(sensitivity={"draws": 2, "vary": [{"change": "P *= x", **entry}]})


# Between them these use every key of every schema. Each is also tried with every small change to one of its values.
VALID = {
    "accounts": [{"roles": {"labour": ["a"], "factor-use-tax": {"b": "a"}}, "sets": {"some": ["a"]}}],
    "parameters": [{"size": {"a": 2}}],
    "constraints": [{"totals": {"a": {"value": 7, "stderr": 1}, "b": 7}}, {"rows": {"a": {"min": 1, "max": 9}}},
                    {"columns": {"a": 7}, "fixed": [["a", "b"]], "reliability": [["a", "c", 2]]},
                    {"sums": [{"name": "n", "cells": [["a", "b", 1]], "value": 3}]}],
    "scenarios": [scenario(description="d", shocks=["P *= 2"], closure={"fix": ["Z"], "free": ["Y"], "tie": []}),
                  scenario(shocks={"g": ["P *= 2"]}),
                  {"years": {"from": 0, "to": 2, "discount": 0.1},
                   "baseline": {"description": "d", "targets": {"Z": "Y"}, "shocks": ["P *= 2"]}},
                  scenario(sweep={"change": "P *= x", "from": 1, "to": 2, "points": 2}),
                  scenario(sensitivity={"method": "monte-carlo", "draws": 2, "seed": 1, "all_tables": True,
                                        "vary": [{"change": "P *= x", "each": True, "uniform": [-2, 3]}]})]}
OTHERS = {
    "accounts": [{"roles": {"labor": "a"}}, {"roles": {"labour": {"a": "b"}}}, {"sets": {"s": [3, True]}}],
    "parameters": [{"size": "1e-3"}, {"size": "-.INF"}, {"size": "1,5"}],
    "constraints": [{"totals": {"a": {"value": 7, "min": 1}}}, {"totals": {"a": {"min": 1, "stderr": 1}}},
                    {"reliability": [["a", "b", 2e6]]}, {"fixed": [["a", "b", 1]]}, {"fixed": ["a", "b"]}],
    "scenarios": [scenario(sweep={"change": "P *= x", "from": 1, "to": 2, "points": n}) for n in (1, 1001, 2.5)]
    + [varied(**{name: shape}) for name in ("triangular", "normal", "lognormal")
       for shape in ([1, 2], [1, 0], [1, 2, 3])]
    + [varied(uniform=[1, 2], normal=[1, 2]), varied(uniform=[1, 2], each="yes"), scenario(name=2030),
       scenario(sensitivity={"method": "stroud", **varied(uniform=[1, 2])["scenarios"][0]["sensitivity"]}),
       scenario(sweep={"change": "P *= x", "from": 1, "to": 2}, **varied(uniform=[1, 2])["scenarios"][0])]}
# What no schema can know: the names in a SAM or a model, the grammar of a shock, and the order of two numbers.
BEYOND_SCHEMAS = ("names no account|needs the account that|cannot read '|has no variable|no model has a parameter"
                  "|has no closure|nor a min above its max|with some spread")


def changes(node):
    """The node with one value replaced, or one key removed or added."""
    if isinstance(node, (dict, list)):
        yield from (None, [], {}, "inf")
        for key in node if isinstance(node, dict) else range(len(node)):
            for changed in changes(node[key]):
                whole = copy.copy(node)
                whole[key] = changed
                yield whole
        if isinstance(node, dict):
            yield from ({k: v for k, v in node.items() if k != key} for key in node)
            yield {**node, "unknown": 1}
    else:
        yield from ([node], -1) if isinstance(node, str) else (None, "inf", -1)


@pytest.fixture
def small_model():
    write("small.model", MODEL)
    write("sam.csv", SAM)
    write("roles.yaml", "roles: {commodity: [a, b, c]}")
    run(f"{CALIBRATE} -o base.xml")


@pytest.mark.parametrize("kind", COMMANDS)
def test_schema_and_command_agree(kind, small_model):
    schema = json.loads((ROOT / f"schemas/{kind}.schema.json").read_text())
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)
    assert all(validator.is_valid(document) for document in VALID[kind])
    documents = VALID[kind] + OTHERS[kind] + [changed for document in VALID[kind] for changed in changes(document)]
    disagreements = []
    for text in sorted({json.dumps(document) for document in documents}):
        done = run(f"exec {COMMANDS[kind]} {write('tried.yaml', text)}", status=None)
        refused = done.returncode == 2
        if validator.is_valid(json.loads(text)) == refused and not (refused and re.search(BEYOND_SCHEMAS, done.stderr)):
            disagreements.append((text, done.stderr))
    assert not disagreements


@pytest.mark.parametrize("kind", ["accounts", "constraints", "scenarios"])
def test_schema_has_the_keys_that_the_command_lists(kind, small_model):
    schema, listed = (ROOT / f"schemas/{kind}.schema.json").read_text(), set()
    documents = [changed for document in VALID[kind] for changed in changes(document)]
    for text in {json.dumps(document) for document in documents if '"unknown"' in json.dumps(document)}:
        said = run(f"exec {COMMANDS[kind]} {write('tried.yaml', text)}", status=None).stderr
        for words in re.findall(r"(?:its keys are|is not a role.*choose from) (.*)", said):
            listed.update(words.split(", "))
    assert listed and not [word for word in listed if f'"{word}"' not in schema]


SCENARIO = "# prix à l'importation\nscenarios:\n  - name: s\n    shocks:\n      - \"P[a] *= 2\"\n"


@pytest.mark.parametrize("saved", [
    SCENARIO.encode("utf-8-sig"), SCENARIO.encode("utf-16"), SCENARIO.encode("utf-16-be"), SCENARIO.encode("cp1252"),
    SCENARIO.replace("\n", "\r\n").encode("utf-16"), SCENARIO.replace("\n", "\r").encode(),
    SCENARIO.replace("  ", "\t").replace("\n", "\r\n").encode(), SCENARIO.replace(" ", "\u00a0").encode(),
    SCENARIO.replace("P[a]", "P(a)").encode(), SCENARIO.replace("P[a]", "P( 'A' )").encode()], ids=range(10))
def test_yaml_however_it_was_saved(saved, small_model):
    Path("s.yaml").write_bytes(saved)
    found = results("sam-solve base.xml --scenarios s.yaml")
    assert (found["s", "X", "a"], found["s", "X", "b"]) == (2, 1)


@pytest.mark.parametrize("text, said", [
    ("scenarios:\n- name: s\n  shocks: [“P *= 2”]", "3:12: “P *= 2” starts with a word processor's quotation mark"),
    ("scenarios:\n- name: s\n  shocks: [„P[a] *= 2“]", "retype the quotes"),
    ("scenarios:\n- name: s\n  shocks:\n  - P[‘a’] *= 2", "retype the quotes"),
    ("scenarios:\n  - name: s\n\tshocks: P *= 2", "replace the tabs"),
    ("scenarios: [{name: s, shocks: 'P(a] *= 2'}]", "FD[flab,acrops]"),
    ("scenarios: [{name: s, <<: 3}]", "<< merges maps")])
def test_typography_is_named(text, said, small_model):
    assert said in run(f"sam-solve base.xml --scenarios {write('s.yaml', text)}", status=2).stderr


def test_a_description_may_hold_any_quotes(small_model):
    write("s.yaml", "scenarios:\n- name: s\n  description: “Free” trade\n")
    assert "“Free” trade" in html.unescape(run("sam-solve base.xml --scenarios s.yaml").stdout)


def test_merged_keys_yield_to_the_map_and_to_earlier_merges():
    write("p.yaml", "armington: &a {cind: 3, cser: 4}\naggregation: &b {cser: 5, cagri: 6}\n"
                    "cet: {cind: 7, <<: [*a, *b]}")
    stream = run(calibrated("stage", "israel", "p.yaml")).stdout
    found = re.findall(r'name="cet" index1="(\w+)" value="(\d)"', stream)
    assert found == [("cser", "4"), ("cagri", "6"), ("cind", "7")]


@pytest.mark.parametrize("command", ["sam-read --accounts", "sam-balance --constraints", "sam-aggregate --map"])
def test_an_empty_file_is_told(command):
    assert "is empty" in run(f"{command} {write('empty.csv', '')} -q {EXAMPLES}/israel/ready.csv", status=None).stderr
