"""A workbook's cell that shows 10% holds 0.1, and is never taken for 0.1% or for a whole factor in silence."""
import zipfile

import openpyxl
import pytest

from kit import ROOT, records, run, write

ECONOMY = ROOT / "tests/faults/inputs/economy"
CALIBRATE = f"sam-calibrate {ECONOMY}.csv --accounts {ECONOMY}.yaml --model stage"


def save_xlsx(lines, number_format="0%"):
    book = openpyxl.Workbook()
    for line in lines:
        book.active.append(line)
    book.active["B2"].number_format = number_format
    book.save("table.xlsx")
    return "table.xlsx"


def shocked(table, change, status=0):
    write("s.yaml", {"scenarios": [{"name": "s", "shocks": [{"table": table, "change": change}]}]})
    return run(f"{CALIBRATE} -q | sam-solve --scenarios s.yaml | sam-report -q --to csv --variables PWM", status)


def rise(done):
    return next(float(line["percent"]) for line in records(done.stdout) if line["index1"] == "cagr")


def rates(value=0.1, number_format="0%"):
    return save_xlsx([("commodity", "value"), ("cagr", value)], number_format)


@pytest.mark.parametrize("change", ["PWM *= 1 + x / 100", "PWM *= (100+x)/100.0", "PWM *= 1 + 0.01 * x"])
@pytest.mark.parametrize("number_format", ["0%", "0.00%", "0.0%;[Red]-0.0%"])
def test_dividing_by_100_again_is_refused(change, number_format):
    assert "cell B2: this cell shows -10%" in shocked(rates(-0.1, number_format), change, 2).stderr


def test_so_too_in_ods():
    text = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'.format
    spaces = " ".join(f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
                      for name in ("office", "table", "text"))
    with zipfile.ZipFile("table.ods", "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("content.xml", f"""<office:document-content {spaces}><office:body><office:spreadsheet>
            <table:table table:name="a"><table:table-row>{text("commodity")}{text("value")}</table:table-row>
            <table:table-row>{text("cagr")}<table:table-cell office:value-type="percentage" office:value="0.1"/>
            </table:table-row></table:table></office:spreadsheet></office:body></office:document-content>""")
    assert "shows 10%" in shocked("table.ods", "PWM *= 1 + x / 100", 2).stderr


def test_a_percentage_is_a_fraction():
    done = shocked(rates(), "PWM *= 1 + x")
    assert rise(done) == pytest.approx(10)
    assert "10% is read as 0.1" in done.stderr and "warning" not in done.stderr


def test_a_percent_sign_that_is_only_text_scales_nothing():
    assert rise(shocked(rates(10, '0"%"'), "PWM *= 1 + x / 100")) == pytest.approx(10)


def test_a_small_percentage_as_the_whole_factor_gets_a_warning():
    assert "write 1 + x" in shocked(rates(0.4), "PWM *= x", None).stderr
    assert "warning" not in shocked(rates(1.1), "PWM *= x").stderr


def test_the_log_says_how_a_parameter_was_read():
    table = save_xlsx([("commodity", "armington"), ("cagr", 0.8)])
    assert "B2: 80% is read as 0.8" in run(f"{CALIBRATE} --parameters {table}").stderr
