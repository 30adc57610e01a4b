"""Roles that are guessed, given, doubted and contradicted."""
import html
import re
from collections import Counter

import pytest
import yaml

from economies import invented
from guessing import Known, judge, renamed, scrambled
from kit import EXAMPLES, ROOT, example_cells, long_csv, results, run, write

ECONOMY = {
    ("aagr", "cagr"): 1200, ("aman", "cman"): 2400, ("cagr", "aagr"): 200, ("cagr", "aman"): 300,
    ("cagr", "hhd"): 700, ("cagr", "s-i"): 50, ("cagr", "row"): 150, ("cman", "aagr"): 300, ("cman", "aman"): 900,
    ("cman", "hhd"): 1100, ("cman", "gov"): 350, ("cman", "s-i"): 400, ("cman", "row"): 450, ("flab", "aagr"): 400,
    ("flab", "aman"): 700, ("capital", "aagr"): 300, ("capital", "aman"): 500, ("hhd", "flab"): 1100,
    ("hhd", "capital"): 800, ("hhd", "gov"): 50, ("gov", "stax"): 250, ("gov", "mtax"): 100, ("gov", "dtax"): 100,
    ("stax", "cagr"): 50, ("stax", "cman"): 200, ("mtax", "cagr"): 10, ("mtax", "cman"): 90, ("dtax", "hhd"): 100,
    ("s-i", "hhd"): 50, ("s-i", "gov"): 50, ("s-i", "row"): 350, ("row", "cagr"): 140, ("row", "cman"): 810}
ROLES = {"aagr": "activity", "aman": "activity", "cagr": "commodity", "cman": "commodity", "flab": "labour",
         "capital": "capital", "hhd": "household", "gov": "government", "stax": "sales-tax", "mtax": "import-tax",
         "dtax": "direct-tax", "s-i": "savings", "row": "world"}
NUMBERED = {name: f"n{i}" for i, name in enumerate(ROLES)}
SOLVE = "sam-clean --for {0} | sam-calibrate --model {0}"


def economy(names={}, transposed=False):
    cells = {tuple(names.get(name, name) for name in cell): value for cell, value in ECONOMY.items()}
    return write("sam.csv", long_csv({cell[::-1] if transposed else cell: value for cell, value in cells.items()}))


def roles_in(line):
    return dict(re.findall(r'<account name="(.*?)" role="(.*?)"', html.unescape(run(line).stdout)))


def shocked(line, shock="PWM *= 1.1", options=""):
    return list(results(f"{line} | {SOLVE.format('stage')} | sam-solve --shock '{shock}' {options}").values())


def test_invented_economies_are_never_silently_wrong_and_seldom_ask():
    outcomes = Counter(judge(invented(seed), ".")[0] for seed in range(60))
    assert outcomes["WRONG"] == 0 and outcomes["right"] >= 56


def test_without_names_they_are_right_once_the_questions_are_answered():
    assert not [seed for seed in range(40) if judge(scrambled(invented(seed)), ".")[0] == "WRONG"]


@pytest.mark.parametrize("example", ["corners", "israel"])
def test_examples_are_guessed_as_their_accounts_files_say(example):
    folder = EXAMPLES / example
    assert "# unsure" not in run(f"sam-read {folder}/ready.csv --guess-accounts | tee guess.yaml").stdout
    guessed, given = (roles_in(f"sam-read {folder}/ready.csv --accounts {file}")
                      for file in ("guess.yaml", folder / "accounts.yaml"))
    unguessable = {"twat", "twata"}  # only the water model tells these from other taxes
    assert {a: r for a, r in guessed.items() if a not in unguessable} == \
        {a: r for a, r in given.items() if a not in unguessable}


@pytest.mark.parametrize("tariff, sales", [
    ("TRF", "IDT2"), ("Aranceles", "IVA"), ("Droits de douane", "TVA"), ("Imposto de importação", "ICMS"),
    ("tax-imp", "tax-com"), ("AG.TM", "AG.TI"), ("Taxes on imports", "Taxes on products"), ("ImportDuty", "Levy"),
    ("Impuestos a las importaciones", "Imp_ventas"), ("Taxes à l'importation", "Impôts indirects"), ("t.m", "t.ind")])
def test_the_tariff_is_known_by_its_usual_names(tariff, sales):
    roles = roles_in(f"sam-clean {economy({'mtax': tariff, 'stax': sales})} --for stage")
    assert (roles[tariff], roles[sales]) == ("import-tax", "sales-tax")


@pytest.mark.parametrize("names", [
    {"aman": "Government services", "cman": "Capital goods", "aagr": "Land transport", "cagr": "Household appliances"},
    {"capital": "KAP", "s-i": "INVES"},
    {"hhd": "consumers", "gov": "authorities", "row": "abroad", "s-i": "capital a/c"},
    {"aagr": "cx", "cagr": "ax", "aman": "Tax advice", "cman": "Stock exchange"}])
def test_payments_overrule_misleading_names(names):
    assert judge(renamed(Known(ECONOMY, ROLES), {name: names.get(name, name) for name in ROLES}), ".") == ("right", "")


def rerouted(payer, receivers, through):
    """The economy with these payments going through a new account."""
    cells = {cell: value for cell, value in ECONOMY.items() if cell[1] != payer or cell[0] not in receivers}
    cells.update({(receiver, through): ECONOMY[receiver, payer] for receiver in receivers})
    return {**cells, (through, payer): sum(ECONOMY[receiver, payer] for receiver in receivers)}


@pytest.mark.parametrize("payer, receivers, name, role, outcome", [
    ("gov", ["cman"], "Subsidies", "tax", "right"),
    ("gov", ["cman"], "Collective consumption", "pass-through", "right"),
    ("hhd", ["cagr"], "Food", "pass-through", "asks"), ("hhd", ["s-i"], "cap-hhd", "savings", "right"),
    ("gov", ["hhd"], "Pensions", "pass-through", "right"), ("capital", ["hhd"], "Sociétés", "enterprise", "right"),
    ("cagr", ["row"], "Imported food", "commodity", "right"), ("s-i", ["cagr"], "Road investment", "savings", "right"),
    ("s-i", ["cagr"], "zz", "stocks", "asks")])
def test_an_account_on_the_way_is_known_or_asked_about(payer, receivers, name, role, outcome):
    assert judge(Known(rerouted(payer, receivers, name), {**ROLES, name: role}), ".")[0] == outcome


def test_a_reserved_name_yields_to_payments_beside_an_accounts_file():
    write("a.yaml", "roles: {household: hhd}")
    assert roles_in(f"sam-clean {economy({'capital': 'kap'})} --accounts a.yaml --for stage")["kap"] == "capital"


def test_the_printed_options_settle_a_doubt_that_matters():
    expected = shocked(f"sam-read {economy()}")
    refusal = run(f"sam-clean {economy(NUMBERED)} --for stage", status=1)
    assert refusal.stdout == "" and "likeliest" not in refusal.stderr
    options = "--role n8=sales-tax --role n9=import-tax"
    assert set(options.split()) <= set(refusal.stderr.split())
    assert shocked(f"sam-read sam.csv {options}") == pytest.approx(expected)


def test_a_uniform_rate_on_imports_shows_the_tariff_without_a_name():
    sam = next(sam for sam in map(invented, range(99)) if len(sam.roles) > 30 and "import-tax" in sam.roles.values())
    tariff, world = (next(a for a in sam.roles if sam.roles[a] == role)
                     for role in ("import-tax", "world"))
    cells = {cell: value for cell, value in sam.cells.items() if cell[0] != tariff}
    cells.update({(tariff, good): value / 20 for (row, good), value in sam.cells.items()
                  if row == world and sam.roles[good] in ("commodity", "sector")})
    names = {account: "zz" if account == tariff else account for account in sam.roles}
    write("sam.csv", long_csv(renamed(Known(cells, sam.roles), names).cells))
    assert '  import-tax:\n    - "zz"\n' in run("sam-read sam.csv --guess-accounts").stdout


class TestHarmlessDoubt:
    """Nothing says which of f1 and f2 is labour."""
    NAMES = {"flab": "f1", "capital": "f2"}

    def calibrated(self, model):
        return f"sam-read {economy(self.NAMES)} | {SOLVE.format(model)}"

    def test_goes_on_and_travels_in_a_valid_stream(self):
        assert shocked(f"sam-read {economy(self.NAMES)}") == pytest.approx(shocked(f"sam-read {economy()}"))
        stream = run(f"{self.calibrated('stage')} | tee s.xml").stdout
        assert 'name="f1" role="factor" guessed="true" rivals="labour capital land"' in stream
        run(f"xmllint --noout --schema {ROOT}/schemas/stream.xsd s.xml")
        run("sam-solve s.xml --shock 'FS[factor] *= 1.1' --shock 'FS[f1] *= 1.1'")

    def test_stops_a_shock_by_role_until_every_account_is_settled(self):
        solve = f"{self.calibrated('stage')} | sam-solve --shock 'FS[labour] *= 1.1'"
        assert "--role f1=labour" in run(solve, status=1).stderr
        assert "--role f2=labour" in run(f"{solve} --role f1=labour", status=1).stderr
        settled = list(results(f"{solve} --role f1=labour --role f2=capital").values())
        assert settled == pytest.approx(shocked(f"sam-read {economy()}", "FS[labour] *= 1.1"))

    def test_stops_a_closure_or_parameter_by_role(self):
        write("s.yaml", "scenarios: [{name: s, closure: {factors: {capital: specific}}}]")
        assert "--role f1=capital" in run(f"{self.calibrated('stage')} | sam-solve --scenarios s.yaml", status=1).stderr
        write("p.yaml", "factor_use: {labour: {aagr: 2}}")
        assert "--role f1=labour" in run(f"{self.calibrated('stage')} --parameters p.yaml", status=1).stderr

    def test_stops_a_default_closure_unless_the_scenario_replaces_it(self):
        refusal = run(f"{self.calibrated('soe')} | sam-solve --shock 'pwm *= 1.1'", status=1).stderr
        assert "default closure of soe" in refusal and "--role f1=labour" in refusal
        for closure, status in ("mobile", 0), ("{f1: mobile, f2: specific}", 0), ("{f1: mobile}", 1):
            write("s.yaml", f"scenarios: [{{name: s, closure: {{factors: {closure}}}, shocks: ['pwm *= 1.1']}}]")
            run(f"{self.calibrated('soe')} | sam-solve --scenarios s.yaml", status=status)

    def test_stops_a_model_that_nests_by_role(self):
        assert "the model stage-w depends on what is land" in run(self.calibrated("stage-w"), status=None).stderr


def test_role_options_take_patterns_lists_and_subjects_and_beat_the_file():
    write("a.yaml", "roles: {capital: [flab, capital]}")
    roles = roles_in(f"sam-read {economy()} --accounts a.yaml --role 'a*=activity' --role FLAB=labour "
                     "--role 'stax, dtax=tax' --role 'c???=commodity'")
    assert roles == {"aagr": "activity", "aman": "activity", "cagr": "commodity", "cman": "commodity", "flab": "labour",
                     "capital": "capital", "stax": "tax", "dtax": "tax", "row": "world"}
    corners = f"sam-read {EXAMPLES}/corners/ready.csv --role t-land=factor-use-tax:land"
    assert re.search(r'name="t-land" role="factor-use-tax" subject="land"', run(corners).stdout)
    assert roles_in(f"sam-read {economy({'hhd': 'a=b, c'})} --role 'a=b, c=household'") == {"a=b, c": "household"}


@pytest.mark.parametrize("option, message", [
    ("mtax", "write ACCOUNT=ROLE"), ("=tax", "write ACCOUNT=ROLE"), ("mtax=", "write ACCOUNT=ROLE"),
    ("mtax=import-tx", "did you mean import-tax"), ("mtaxx=import-tax", "did you mean mtax"),
    ("mtax=factor-use-tax", "factor-use-tax:land"), ("mtax=tax:flab", "leave out :flab"),
    ("mtax=tax --role mtax=import-tax", "name it under one role")])
def test_a_bad_role_option_is_explained(option, message):
    assert message in run(f"sam-read {economy()} --role {option}", status=2).stderr


@pytest.mark.parametrize("account, role, fitting", [("capital", "commodity", "factor"), ("dtax", "import-tax", "tax"),
                                                    ("hhd", "activity", "household"), ("stax", "direct-tax", "tax")])
def test_a_given_role_that_payments_contradict_is_a_warning(account, role, fitting):
    options = " ".join(f"--role {a}={role if a == account else r}" for a, r in ROLES.items())
    assert f"--role {account}={fitting}" in run(f"sam-read {economy()} {options}").stderr


@pytest.mark.parametrize("example", ["corners", "israel", "sisc"])
def test_right_roles_draw_no_warning(example):
    folder = EXAMPLES / example
    assert "warning" not in run(f"sam-read {folder}/ready.csv --accounts {folder}/accounts.yaml").stderr


def test_an_account_caught_by_a_pattern_stops_a_later_command():
    line = f"sam-read -q {economy()} --role 'c*=commodity' | sam-clean --for stage"
    assert "--role capital=factor" in run(line, status=1).stderr
    run(f"{line} --role capital=factor")


@pytest.mark.parametrize("command", ["sam-multipliers", "sam-aggregate --macro", "sam-clean --for stage",
                                     "sam-sets --model stage", "sam-calibrate --model stage",
                                     "sam-check --model stage", "sam-read --guess-accounts"])
@pytest.mark.parametrize("given", [True, False])
def test_a_transposed_sam_is_noticed(command, given):
    write("a.yaml", {"roles": {role: [a for a in ROLES if ROLES[a] == role] for role in ROLES.values()}})
    line = f"{command} {economy(transposed=True)}" + " --accounts a.yaml" * given
    done = run(line, status=1)
    assert "--transpose" in done.stdout + done.stderr and "warning" not in done.stderr
    run(f"{line} --transpose")


@pytest.mark.parametrize("example", ["corners", "israel"])
def test_a_transposed_sam_is_noticed_without_names(example):
    cells = example_cells(example)
    names = {name: f"n{i}" for i, name in enumerate(sorted({name for cell in cells for name in cell}))}
    write("sam.csv", long_csv({(names[column], names[row]): value for (row, column), value in cells.items()}))
    assert "--transpose" in run("sam-multipliers sam.csv", status=1).stderr
    assert yaml.safe_load(run("sam-read sam.csv --transpose --guess-accounts").stdout)["roles"]["activity"]


def test_parameters_are_not_dropped_in_silence():
    write("p.yaml", "armington: 3")
    line = f"sam-clean {economy()} --for stage | sam-calibrate --model stage"
    assert "parameters in the stream are dropped" in run(f"{line} --parameters p.yaml | sam-balance").stderr
    assert "dropped" not in run(f"{line} | sam-balance").stderr


def test_a_new_set_keeps_the_calibration_and_a_changed_role_or_set_drops_it():
    write("a.yaml", "sets: {food: [cagr]}")
    run(f"sam-clean {economy()} --accounts a.yaml --for stage | sam-calibrate --model stage -o s.xml")
    write("new.yaml", "{roles: {labour: flab}, sets: {fuel: [cman], food: [cagr]}}")
    assert results("sam-solve s.xml --accounts new.yaml --shock 'PWM[fuel] *= 1.1'") == \
        results("sam-solve s.xml --shock 'PWM[cman] *= 1.1'")
    for change in "sets: {food: [cman]}", "roles: {capital: flab}", "sets: {cm: [cman]}":
        assert "no calibrated model" in run(f"sam-solve s.xml --accounts {write('b.yaml', change)}", status=2).stderr
