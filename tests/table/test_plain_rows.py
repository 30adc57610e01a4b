"""A sheet's plain rows go past the XML parser, and must lose none of its meaning or its checks."""
import pytest

from kit import cells, run
from publishers import save_xlsx
from workbooks import inline

HEAD = f"<row><c/>{inline('a')}{inline('b')}</row><row>{inline('a')}<c/><c><v>5</v></c></row>"
SAM = {("a", "b"): 5, ("b", "a"): 7}


def last_row(cell):
    return f"<row>{inline('b')}{cell}</row>"


@pytest.mark.parametrize("rows", [
    last_row('<c r="B3" s="0" ><v>7</v></c><c r="C3" />'),
    last_row("<c r='B3'><v>&#55;</v></c>"),
    last_row('<c>\n<f>IF(1&gt;0,"é")</f><v><![CDATA[7]]></v></c>'),
    last_row('<x:c xmlns:x="x:"><x:v>7</x:v></x:c>'),
    f"<!-- </row>{last_row('<c><v>9</v></c>')} -->" + last_row("<c><v>7</v></c>"),
    f"<?note </row>{last_row('<c><v>9</v></c>')} ?>" + last_row("<c><v>7</v></c>"),
    "<row/>" + last_row("<c><v>7</v></c>"),
    "<row></row>" * 20000 + last_row("<c><v>7</v></c>"),
    last_row("<c><v>7</v></c>" + " " * 1200000),
], ids=range(9))
def test_any_spelling_of_a_row_gives_the_same_cells(rows):
    save_xlsx("sam", {"SAM": HEAD + rows})
    assert cells("sam-read sam") == SAM


@pytest.mark.parametrize("cell", [
    "<c><v>7</c></v>", "<c><v>7</v>", "<c><v>7</v></c></c>", '<c r="B3" r="C3"><v>7</v></c>', '<c r="B3><v>7</v></c>',
    "<c><v>7&</v></c>", "<c><v>7\x01</v></c>", "<c><v>7\0</v></c>", "<c><v>7]]></v></c>", '<c r="B3"s="0"><v>7</v></c>',
    "<c>" * 300 + "</c>" * 300,
], ids=range(11))
def test_a_damaged_row_is_refused(cell):
    save_xlsx("sam", {"SAM": HEAD + last_row(cell)})
    assert "save the workbook again" in run("sam-read sam", status=2).stderr
