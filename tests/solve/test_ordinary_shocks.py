"""A sample of bench/shocks.py: nine ordinary shocks solve on published SAMs that have been hard to clean."""
import runpy

import pytest

from kit import ROOT, needs_shared


@needs_shared
@pytest.mark.parametrize("name, model", [("rwanda-2017", "ifpri"), ("pakistan", "stage"), ("costa-rica", "stage"),
                                         ("joplin-2019", "ifpri"), ("kenya-2019", "ifpri")])
def test_nine_shocks_solve(name, model):
    solved, log = runpy.run_path(ROOT / "bench/shocks.py")["solve"](name, model)
    assert len(solved) == 9, log
