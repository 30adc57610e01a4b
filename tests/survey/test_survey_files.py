"""A survey gives the same figures however it was saved."""
from pathlib import Path

import openpyxl
import pytest

from kit import run, write
from surveys import base, figures, statistical_file, survey

COLUMNS = {"y": [1200.5, 80, None, 3000, 950.25], "w": [2, 1.5, 1, 4, 2], "area": [1, 2, 1, 2, 3]}
LABELS = {"area": {1: "Rural", 2: "Urbain côtier"}}
LINE = "sam-poverty --welfare y --weight w --group area --line 1000 --survey"
TEXT = "y,w,area\n1200.5,2,Rural\n80,1.5,Urbain côtier\n,1,Rural\n3000,4,Urbain côtier\n950.25,2,3\n"


@pytest.fixture
def expected():
    return figures(f"{LINE} {write('clean.csv', TEXT)}")


@pytest.mark.parametrize("name, options", [
    ("a.dta", {"version": 113}), ("a.dta", {"version": 117}), ("a.dta", {"version": 118}), ("a.sav", {}),
    ("a.sav", {"compression": 1}), ("a.zsav", {"compression": 2, "version": 3})])
def test_values_go_by_their_labels(expected, name, options):
    Path(statistical_file(name, COLUMNS, LABELS, **options)).rename("no-extension")
    assert figures(f"{LINE} no-extension") == expected == figures(f"cat no-extension | {LINE} -")
    assert "missing welfare (record 3" in run(f"{LINE} no-extension").stderr


@pytest.mark.parametrize("name", ["a.por", "a.xpt", "a.sas7bdat"])
def test_other_formats(expected, name):
    found = base(f"{LINE} {statistical_file(name, COLUMNS)}", "1")
    assert found == pytest.approx({key[2]: value for key, value in expected.items() if key[1] == "Rural"})


def test_a_sas_catalog_gives_the_labels(expected):
    statistical_file("a.sas7bdat", COLUMNS, LABELS)
    statistical_file("a.sas7bcat", {}, LABELS)
    assert figures(f"{LINE} a.sas7bdat --catalog a.sas7bcat") == expected
    assert "holds only labels" in run(f"{LINE} a.sas7bcat", status=2).stderr


def test_codes_for_missing_values(expected):
    tagged = statistical_file("a.dta", COLUMNS | {"y": [1200.5, 80, "b", 3000, 950.25]}, LABELS)
    coded = COLUMNS | {"y": [1200.5, 80, 99998, 3000, 950.25]}
    assert figures(f"{LINE} {tagged}") == figures(f"{LINE} {statistical_file('a.sav', coded, LABELS, {'y': 99998})}") \
        == expected
    undeclared = statistical_file("a.dta", coded, {"y": {99998: "Refused"}})
    assert "has the label 'Refused', but is read as an amount" in run(f"{LINE} {undeclared}").stderr


def test_values_that_share_a_label_stay_apart():
    file = statistical_file("a.sav", COLUMNS, {"area": {1: "Other", 2: "Town", 3: "Other"}})
    assert {key[1] for key in figures(f"{LINE} {file}")} == {"all", "Other (1)", "Town", "Other (3)"}


def test_texts_and_old_code_pages():
    columns = {"y": ["5", " 7.5"], "w": [1, 1], "area": ["Село".encode("cp1251"), b"x"]}
    file = statistical_file("a.dta", columns, version=114)
    assert "read as Windows-1252" in run(f"{LINE} {file}").stderr
    assert base(f"{LINE} {file} --survey-encoding WINDOWS-1251", "Село")["mean"] == 5


@pytest.mark.parametrize("name", ["a.dta", "a.sav", "a.sas7bdat"])
def test_a_file_cut_short_is_refused(name):
    whole = Path(statistical_file(name, {"y": range(1, 2001), "w": [1] * 2000, "area": [1] * 2000})).read_bytes()
    Path(name).write_bytes(whole[:len(whole) * 2 // 3])
    assert "damaged or cut short" in run(f"{LINE} {name}", status=2).stderr


@pytest.mark.parametrize("saved", [
    lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"), lambda text: text.replace("\n", "\r").encode(),
    lambda text: text.replace(",", "\t").encode("utf-16"), lambda text: text.encode("cp1252"),
    lambda text: text.replace(",", ";").replace(".", ",").encode(), lambda text: text.replace(",", " , ").encode(),
    lambda text: ("Survey of 2019\n\n" + text + "Source: invented\n").encode(),
    lambda text: text.replace("1200.5", '"1,200.5"').replace("\n,", "\n.a,").encode(),
    lambda text: text.replace("y,w,area", '"Y","W","Area"').replace(",3\n", ",3.0\n,,\n\n").encode(),
    lambda text: text.replace(",4,Urbain c", ",4,URBAIN  c").encode(),
    lambda text: (text + "5230.75,10.5,Total\n").encode(),
    lambda text: text.replace("\n", '\n"7",')[:-4].encode()])
def test_text_however_it_was_saved(expected, saved):
    Path("saved.csv").write_bytes(saved(TEXT))
    assert figures(f"{LINE} saved.csv") == expected


def test_the_sheet_that_has_the_columns(expected):
    book = openpyxl.Workbook()
    book.active.append(["Notes", "y is per person"])
    sheet = book.create_sheet("Records")
    for row in [["Survey"], list(COLUMNS), *zip(COLUMNS["y"], COLUMNS["w"], [LABELS["area"].get(a, a)
                                                                             for a in COLUMNS["area"]])]:
        sheet.append(row)
    book.save("survey.xlsx")
    assert figures(f"{LINE} survey.xlsx") == expected


@pytest.mark.parametrize("text, said", [
    ("y;w;area\n1.250;1;a\n2.500;1;b\n", "decimal mark or a thousands separator"),
    ("y,w,area\n5,1,a\n1,250,1,b\n7,1,c\n", "more fields than there are headings"),
    ("y,w,area,y\n5,1,a,6\n", "two columns named y"), ("y,w,area\n", "has no records"), ("", "is empty"),
    ('y,w,area\n5,1,"a\n', "never ends")])
def test_doubtful_text_is_refused(text, said):
    assert said in run(f"{LINE} {write('bad.csv', text)}", status=2).stderr


def test_the_survey_is_never_overwritten():
    assert "both an input and the output" in run(f"{LINE} {survey(**COLUMNS)} -o survey.csv", status=2).stderr
