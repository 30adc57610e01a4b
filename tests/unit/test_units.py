"""Each file in unit/ is a program that tests one kernel."""
import pytest

from kit import BUILD, ROOT, run


@pytest.mark.parametrize("name", sorted(path.stem for path in (ROOT / "tests/unit").glob("*.c")))
def test_kernel(name):
    assert "checks held" in run(f"'{BUILD}/tests/unit/{name}'").stdout
