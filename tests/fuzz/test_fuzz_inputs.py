"""The fuzzers' seeds, and the inputs that once broke a parser, are each accepted or refused without a crash."""
import pytest

from kit import BUILD, EXAMPLES, ROOT, run


@pytest.mark.parametrize("target", sorted(path.stem for path in (ROOT / "tests/fuzz").glob("*.c")))
def test_replay(target):
    files = [*(ROOT / "tests/fuzz/inputs" / target).glob("*"), *(EXAMPLES / "israel").glob("*")]
    verdicts = run(" ".join(f"'{path}'" for path in [BUILD / "tests/fuzz" / target, *files])).stdout.split()
    assert len(verdicts) == len(files)
