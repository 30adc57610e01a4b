"""Whatever a SAM books, cleaning for a model keeps its balance and leaves something that calibrates and solves."""
import os
import random
import re

import pytest
import yaml

from economy import BASE, files, with_cycle
from kit import cells, gaps, results, run, write

ACCOUNTS = ("activity activity2 commodity commodity2 commodity3 margin margin-domestic margin-import margin-export "
            "labour capital land household household2 enterprise enterprise2 financial-enterprise non-profit "
            "government government2 import-tax export-tax sales-tax excise-tax production-tax value-added-tax "
            "factor-income-tax direct-tax tax property-income current-transfers capital-transfers depreciation "
            "investment net-lending savings stocks world world2 pass-through sector").split()
CLOSED = {("activity", "commodity"): 130, ("labour", "activity"): 130, ("household", "labour"): 130,
          ("commodity", "household"): 130}
MODELS = ["stage", "stage-w", "soe", "ifpri"]
# Margin accounts that pay each other or only taxes, and pass-through accounts in a ring.
HARD_SEEDS = [102, 164, 221, 263, 266, 331, 338, 368]
OPEN = with_cycle(30, "household", "commodity", "activity", "capital", sam=with_cycle(
    20, "household", "commodity2", "activity2", "labour", sam=with_cycle(
        9, "household", "commodity2", "activity2", "land")))


def odd_sam(seed):
    """A small SAM with a few cycles of payments among any accounts, some of them negative."""
    draw = random.Random(seed)
    sam = draw.choice([BASE, OPEN, OPEN, CLOSED])
    for _ in range(draw.randint(1, 4)):
        sam = with_cycle(draw.choice([1, 1, 1, -1]) * draw.uniform(0.5, 6), *draw.sample(ACCOUNTS, draw.randint(2, 5)),
                         sam=sam)
    return sam


@pytest.mark.parametrize("seed", [*range(int(os.environ.get("SAMKIT_SEEDS", 32))), *HARD_SEEDS])
def test_odd_payments_are_cleaned_or_a_role_is_named_that_lets_them_be(tmp_path, seed):
    model = MODELS[seed % 4]
    line = f"sam-clean {files(tmp_path, odd_sam(seed))} --for {model}" + " --pro-rata-exports" * (seed % 8 > 3)
    while (done := run(f"{line} -o ready.xml", status=None)).returncode:
        name, role = re.search(r"--role (\S+)=(\S+)$", done.stderr).groups()
        roles = yaml.safe_load((tmp_path / "accounts.yaml").read_text())["roles"]
        roles[name.rstrip("23")].remove(name)
        roles.setdefault(role, []).append(name)
        write("accounts.yaml", {"roles": {role: names for role, names in roles.items() if names}})
    ready = cells(f"sam-calibrate ready.xml --model {model} | sam-read")
    assert max(gaps(ready).values()) < 1e-9
    trade = [v for cell, v in ready.items() if re.search(r"^world commodity|^commodity\d? world", " ".join(cell))]
    assert min(trade, default=1) > 0


def exporting(value, sam=BASE):
    return with_cycle(value, "world", "commodity", sam=sam)


def with_margin(value, sam):
    """Households buy a margin service, commodity2, with the first commodity."""
    return with_cycle(value, "household", "commodity", "margin", "commodity2", "activity2", "labour", sam=sam)


@pytest.mark.parametrize("before, after", [
    (["world", "activity", "commodity"], ["world", "commodity", "activity", "commodity"]),
    (["commodity", "labour", "household"], ["commodity", "activity", "labour", "household"]),
    (["activity", "world", "commodity"], ["activity", "m-activity", "world", "commodity"]),
    (["activity", "household", "commodity"], ["activity", "capital", "household", "commodity"]),
    (["activity", "savings", "commodity"], ["activity", "capital", "savings", "commodity"]),
    (["government", "labour", "household", "direct-tax"],
     ["government", "c-government", "a-c-government", "labour", "household", "direct-tax"])])
def test_a_payment_that_the_model_lacks_takes_the_usual_route(tmp_path, before, after):
    line = f"sam-clean {files(tmp_path, with_cycle(5, *before))} --for stage"
    assert cells(line) == pytest.approx(with_cycle(5, *after))
    assert "GDP changes" not in run(line).stderr


def test_a_route_that_adds_to_gdp_says_so(tmp_path):
    bought = with_cycle(5, "government", "commodity2", "activity2", "labour", "household", "direct-tax")
    sam = with_cycle(-5, "government", "commodity2", "sales-tax", sam=bought)  # now a subsidy pays for all of it
    assert re.findall(r"GDP changes by (\S+)", run(f"sam-clean {files(tmp_path, sam)} --for stage").stderr) == ["5"]


@pytest.mark.parametrize("model", ["stage", "soe", "ifpri"])
@pytest.mark.parametrize("cycles", [
    [], [("household", "savings", "commodity", "activity", "labour")],
    [("commodity", "sales-tax", "government")], [("world", "commodity")],
    [("household", "savings", "government", "commodity", "activity", "labour")],
    [("world", "savings", "commodity"), ("world", "commodity")]])
def test_an_economy_without_government_savings_or_world_solves(tmp_path, model, cycles):
    """With one factor and constant returns, and no trade or distortion to speak of, output follows labour."""
    sam = CLOSED
    for cycle in cycles:
        sam = with_cycle(2, *cycle, sam=sam)
    line = f"sam-clean {files(tmp_path, sam)} --for {model} | sam-calibrate --model {model} | sam-solve"
    got = results(f"{line} --shock '{'FS' if model == 'stage' else 'QFS'} *= 1.1'", "percent")
    assert got["shock", "GDPREAL"] == pytest.approx(10, abs=0.02)
    run(f"{line} --self-test")


def test_re_exports_come_off_in_full_with_a_warning_or_pro_rata(tmp_path):
    line = f"sam-clean {files(tmp_path, exporting(259))} --for stage"  # output 200, exports 300, imports 311
    plain, pro_rata = cells(line), cells(f"{line} --pro-rata-exports")
    assert (plain["commodity", "world"], plain["world", "commodity"]) == pytest.approx((200, 211))
    assert pro_rata["commodity", "world"] == pytest.approx(300 * 200 / 511)
    assert pro_rata["world", "commodity"] == pytest.approx(311 - 300 * 311 / 511)
    assert "--pro-rata-exports" in run(line).stderr and "warning" not in run(f"{line} --pro-rata-exports").stderr


def test_exports_that_exceed_output_only_by_their_margin_stay(tmp_path):
    sam = with_margin(60, exporting(169))  # exports 210, of which 29 are margin
    assert cells(f"sam-clean {files(tmp_path, sam)} --for soe") == pytest.approx(sam)


def test_re_exports_with_a_margin_leave_just_the_output(tmp_path):
    line = f"sam-clean {files(tmp_path, with_margin(60, exporting(259)))} --for soe | sam-calibrate --model soe"
    got = results(f"{line} | sam-solve")
    assert got["base", "QE", "commodity"] == pytest.approx(200) and ("base", "QD", "commodity") not in got


def test_a_factor_taken_for_a_commodity_is_named(tmp_path):
    sam = with_cycle(5, "activity", "commodity2", "household", "commodity")
    assert "--role commodity2=factor" in run(f"sam-clean {files(tmp_path, sam)} --for stage", status=1).stderr


def test_calibration_advises_cleaning_only_where_it_helps(tmp_path):
    sam = files(tmp_path, with_cycle(5, "commodity", "labour", "household"))
    assert "remedy: sam-clean --for stage" in run(f"sam-calibrate {sam} --model stage", status=1).stderr
    write("wrong.model", 'include "stage"\ncell [savings, government] = 1\n')
    error = run(f"sam-clean {sam} --for stage | sam-calibrate --model ./wrong.model", status=1).stderr
    assert "remedy: check the role" in error and "sam-clean --for" not in error
