"""What ranges add to a whole run."""
from comparing import SHOCK, compare, part, published, time_lines


@part
def ranges() -> None:
    if sam := published("kenya-2019/sam.csv"):
        line = f"sam-run {sam} --accounts {sam.parent}/accounts.yaml --shock {SHOCK}"
        ours, plain = time_lines(15, line, f"{line} --no-ranges")
        compare("`sam-run` with ranges, Kenya 2019", ours, "`--no-ranges`", plain)
