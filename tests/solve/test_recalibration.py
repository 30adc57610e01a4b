"""A draw works out only what its inputs reach, and must give what a whole calibration with those inputs gives."""
import pytest

from kit import calibrated, records, run, solving, write

SHOCKS = {"stage": "PWM *= 1.1", "ifpri": "pwm *= 1.1"}


def figures(model, parameters, change, low, high):
    """By draw, the headline results for a sweep of two points."""
    sweep = {"change": change, "from": low, "to": high, "points": 2}
    start = calibrated(model, "israel", write("p.yaml", parameters))
    line = solving(start, {"shocks": [SHOCKS[model]], "sweep": sweep})
    draws = {}
    for record in records(run(f"{line} | sam-report --to draws").stdout):
        if record["name"] != change.split()[0]:
            draws.setdefault(record["draw"], []).append((record["name"], float(record["value"] or "nan")))
    return list(draws.values())


@pytest.mark.parametrize("model, key, low, high", [
    ("stage", "armington", 0, 1),  # equations lose a variable, or change their form
    ("stage", "frisch", -3, -1.5),  # parameters change, and the base values that rest on them
    ("stage", "top_level", 0, 0.7),  # a set gains members
    ("stage", "export_demand", 0, 3),  # there are more equations
    ("ifpri", "frisch", -3, -1.5),
    ("ifpri", "value_added", 0.5, 1.1)])
def test_a_draw_of_an_input_equals_a_calibration_with_it(model, key, low, high):
    drawn = figures(model, {"cet": 2}, f"{key} = x", low, high)
    unchanged = f"{SHOCKS[model].split()[0]} *= x"
    whole = [figures(model, {key: value}, unchanged, 1, 1.5)[0] for value in (low, high)]
    for one, other in zip(drawn, whole, strict=True):  # each starts from its own scenario's solution
        assert dict(one) == pytest.approx(dict(other), rel=1e-11, abs=1e-9, nan_ok=True)
    assert drawn[0] != drawn[1]


def test_a_draw_that_breaks_a_requirement_fails_with_its_reason():
    sweep = {"change": "frisch = x", "from": -1, "to": 1, "points": 2}
    log = run(solving(calibrated("stage", "israel"), {"shocks": [SHOCKS["stage"]], "sweep": sweep})).stderr
    assert "1 of 2 draws failed" in log and "frisch must be negative" in log
