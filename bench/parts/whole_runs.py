"""From a published workbook to results, by the commands and in the browser."""
import sys

import browser
from comparing import SHOCK, SOLVE, compare, part, published, rounds, time_lines


@part
def pipeline() -> None:
    if book := published("south-africa-2015/sam.xlsx"):
        reading = f"{book} --accounts {book.parent}/accounts.yaml"
        whole, piped, theirs = time_lines(
            11, f"sam-run {reading} --shock {SHOCK} --to csv",
            f"sam-read {reading} | sam-balance | sam-clean --for stage | sam-check --model stage --pass | "
            f"sam-sets --model stage | sam-calibrate --model stage | {SOLVE} | sam-report --to csv",
            f"{sys.executable} -c 'import pandas; pandas.read_excel(\"{book}\", \"Micro SAM 2015\")'")
        compare("South Africa 2015, workbook to results by `sam-run`", whole, "pandas reading that sheet", theirs)
        compare("The same, as a pipeline", piped, "`sam-run`", whole)


@part
def page() -> None:
    try:
        in_browser, native = browser.timings(rounds(3))
    except FileNotFoundError as reason:
        print(f"Left out: the browser page; {reason}", file=sys.stderr)
        return
    compare("The browser page's computing, South Africa 2015", in_browser, "`sam-run`", native)
