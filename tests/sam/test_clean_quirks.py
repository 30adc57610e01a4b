"""The cleaning steps that deal with how published SAMs book things."""
import pytest

from economy import BASE, files, with_cycle
from kit import cells, gaps

MOSTLY_EXPORTED = with_cycle(1, "household", "commodity2", "activity", "labour",
                             sam=with_cycle(9, "world", "commodity2", "activity", "commodity"))


def exporting(value, *accounts, sam=BASE):
    return with_cycle(value, "world", "commodity2", *accounts, "commodity", sam=sam)


@pytest.mark.parametrize("step, before, after", [
    ("drop-dust", with_cycle(1e-14, "household", "government"), BASE),
    ("pass-through", with_cycle(6, "government", "pass-through1", "pass-through2", "household"),
     with_cycle(6, "government", "household")),
    ("commodity-inputs", with_cycle(4, "household", "commodity2", "commodity", "activity", "labour"),
     with_cycle(4, "household", "commodity2", "margin", "commodity", "activity", "labour")),
    ("commodity-inputs", exporting(4), exporting(4, "margin-export")),
    ("commodity-inputs", with_cycle(4, "commodity", "commodity2", "world"),
     with_cycle(4, "commodity", "activity", "commodity2", "world")),
    ("trade-taxes", exporting(3, "government"), exporting(3, "export-tax", "government")),
    ("trade-taxes", with_cycle(5, "world", "commodity2", "government", "commodity", sam=MOSTLY_EXPORTED),
     with_cycle(5, "world", "commodity2", "export-tax", "government", "commodity", sam=MOSTLY_EXPORTED)),
    ("trade-taxes", with_cycle(50, "commodity", "export-tax", "government"),
     with_cycle(50, "commodity", "sales-tax", "government")),
    ("trade-taxes", with_cycle(2, "commodity2", "import-tax", "government"),
     with_cycle(2, "commodity2", "sales-tax", "government")),
    ("trade-taxes", with_cycle(2, "commodity", "export-tax", "government"),
     with_cycle(2, "commodity", "export-tax", "government")),
])
def test_a_step_gives_the_expected_balanced_sam(tmp_path, step, before, after):
    cleaned = cells(f"sam-clean {files(tmp_path, before)} --{step} --drop-empty")
    assert cleaned == pytest.approx(after)
    assert max(gaps(cleaned).values()) < 1e-12
