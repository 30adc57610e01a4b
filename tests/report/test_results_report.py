"""What a report of results says, and in what order."""
import re

import openpyxl
import pytest

from kit import EXAMPLES, ROOT, calibrated, results, run, solving, write

ISRAEL = calibrated("stage", "israel")
TWO = f"{ISRAEL} | sam-solve --scenarios {EXAMPLES}/israel/scenarios.yaml"


def report(line, options=""):
    return run(f"{line} | sam-report {options}").stdout


def opening(text):
    """Up to the first section's heading, on one line."""
    return " ".join(re.split(r"\n.*\n-+\n", text)[0].split())


def test_it_opens_with_the_answer_and_ends_with_the_method():
    text, percent, value = report(TWO), results(TWO, "percent"), results(TWO)
    assert f"It leaves real GDP {-percent['dearer-imports', 'GDPREAL']:.2f}% lower" in opening(text)
    outputs = {key[2]: v for key, v in percent.items() if key[:2] == ("dearer-imports", "QX")}
    worst = min(outputs, key=outputs.get)
    assert f"Falls most: {worst} {outputs[worst]:.2f}%" in opening(text)
    assert value["dearer-imports", "EV", "hao"] < 0 and "All lose. Most: hj" in opening(text)
    assert "Walras" not in opening(text) and text.index("Sectors\n---") < text.index("Walras")
    assert all(f"\n{activity} " in text for activity in outputs)


@pytest.mark.parametrize("shock, words", [
    ("PWM[cind] *= 1.2", "Raises the world price of imports (PWM) by 20% for cind."),
    ("PWM /= 1.25", "Cuts the world price of imports (PWM) by 20%."),
    ("TSADJ = 0.5", "Sets TSADJ (scales every sales tax rate) to 0.5."),
    ("TSADJ -= 0.1", "Lowers TSADJ (scales every sales tax rate) by 0.1.")])
def test_a_scenario_with_no_description_is_put_into_words(shock, words):
    assert words in opening(report(solving(ISRAEL, {"shocks": [shock]})))


def test_closures_show_what_differs():
    shock = {"shocks": ["PWM *= 1.1"]}
    assert "closure" not in opening(report(solving(ISRAEL, shock, shock)))
    text = report(solving(ISRAEL, shock, {**shock, "closure": {"factors": {"flab": "unemployed"}}}))
    assert opening(text).count("Unlike the default closure: unemployed for flab") == 1
    assert "Where the closures differ factors: s: mobile for" in opening(text)
    assert "numeraire" not in opening(text) and text.count("numeraire: cpi") == 1


def test_trouble_comes_first():
    impossible = {"closure": {"fix": ["STAX"], "free": ["TSADJ"]}, "shocks": ["STAX *= 100"]}
    run(solving(ISRAEL, {"shocks": ["PWM *= 1.1"]}, impossible) + " -o out.xml", status=1)
    text = opening(report("cat out.xml"))
    assert text.index("Not solved, and so in no table: s1") < text.index("real GDP") < text.index("NOT SOLVED: no sol")


def test_a_column_has_one_unit_and_even_digits():
    run(f"{TWO} | sam-report -o out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    for sheet in book["macro"], book["welfare"], book["sectors"]:
        for column in sheet.iter_cols(min_col=2):
            for above, cell in zip(column, column[1:]):
                if above.data_type == cell.data_type == "n" and None not in (above.value, cell.value):
                    assert above.number_format == cell.number_format
    labels = [cell.value for cell in book["macro"]["A"]]
    assert labels.index("% change from the base") < labels.index("Real GDP") < labels.index(
        "Change from the base, in the SAM's units") < labels.index("Government saving")
    assert not [cell for row in book["welfare"].values for cell in row if cell == "Base level"]


def test_the_workbook_has_native_charts_of_the_right_numbers():
    line = f"{ISRAEL} | sam-solve --scenarios {EXAMPLES}/israel/study.yaml"
    run(f"{line} -o out.xml; sam-report out.xml -o out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")

    def cells_of(reference):
        sheet, place = reference.replace("$", "").split("!")
        return [row[0].value for row in book[sheet.strip("'")][place]]
    bars, lines = book["macro"]._charts[0], book["sales-tax"]._charts[0]
    percent = results("cat out.xml", "percent")
    assert [cells_of(series.val.numRef.f)[0] for series in bars.series] == pytest.approx(
        [percent[scenario, "GDPREAL"] for scenario in ("two-shocks", "uncertain")])
    assert len(lines.series) > 1 and cells_of(lines.series[0].xVal.numRef.f) == [k / 4 for k in range(9)]


def test_a_model_chooses_its_headlines_and_its_units_are_not_guessed():
    write("mine.model", 'include "stage"\ndrop table macro\ndrop table sectors\n'
                        'table mine "Mine":  percent "Prices" = PPI  headline change "Wage bill" = YF[labour]\n'
                        '    headline change "Scaled by 10%" = 1000 * YG\n'
                        'table sales[c in cq] "Sales" ranked:  headline percent "Volume" = QQ[c]\n')
    text = opening(report(solving(calibrated("mine.model", "israel"), {"shocks": ["PWM *= 1.1"]})))
    assert re.search(r"It leaves wage bill [\d,.]+ lower and scaled by 10% [\d,.]+ lower", text)
    assert "Prices" not in text
    assert "Change in wage bill, in the SAM's units" in text and "Change in scaled by 10% Sales" in text
    assert "Sales: volume" in text and "Welfare" not in text


def test_a_stream_with_older_model_text_still_leads_with_the_answer():
    text = opening(report(f"cat {ROOT}/tests/streams/version-1.xml"))
    assert re.search(r"It leaves real GDP [\d.]+% (lower|higher)", text) and "Welfare by household" in text


def test_a_small_shock_keeps_its_digits_and_none_shows_no_noise():
    line = solving(ISRAEL, {"shocks": ["PWM *= 1.00001"]})
    assert f"real GDP {-results(line, 'percent')['s', 'GDPREAL']:.4f}% lower" in opening(report(line))
    text = report(solving(ISRAEL, {}))
    assert "real GDP unchanged" in opening(text) and not re.search(r"[+-]0\.0", text)


def test_the_commands_shown_run_as_they_are():
    text = report(TWO)
    assert run(text.split("To reproduce this\n-----------------\n")[1]).stdout == text
