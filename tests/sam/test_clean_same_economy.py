"""The same economy gives the same answer, however it is booked, named, ordered or scaled."""
import os

import pytest

from kit import records, run
from rebookings import REBOOKINGS, economy, exports_apart, imports_apart, output_sold_to_a_composite

SEEDS = int(os.environ.get("SAMKIT_SEEDS", 16))
SHOCKS = {"stage": "--shock 'PWM *= 1.1' --shock 'TSADJ = 0.8' --shock 'TMADJ = 0.5' --variables GDPREAL,YG,YH,ER",
          "soe": "--shock 'pwm *= 1.1' --shock 'tq *= 0.8' --variables GDPREAL,YG,YI,EXR",
          "ifpri": "--shock 'pwe *= 1.1' --shock 'tm *= 0.5' --variables GDPREAL,YG,YI,EXR"}


def answer(books, model, scale=1.0, names=None, gives_parts=False):
    """Each variable's base and new value, in the economy's first names and units."""
    line = f"sam-run -q {books.saved(scale, names, gives_parts)} --model {model} {SHOCKS[model]} --to csv"
    old = {new: name for name, new in (names or {}).items()}
    return {(r["variable"], old.get(r["index1"], r["index1"]), column):
            float(r[column]) / (1 if r["variable"] in ("ER", "EXR") else scale)
            for r in records(run(line).stdout) for column in ("base", "value")}


def nameless(books):
    return dict(zip(books.roles, (f"n{k}" for k in books.draw.sample(range(1000, 9999), len(books.roles)))))


def check(seed, rebookings, hides_names=False, gives_parts=False):
    books, model = economy(seed), list(SHOCKS)[seed % len(SHOCKS)]
    expected = answer(books, model)
    for rebook in rebookings:
        rebook(books)
    got = answer(books, model, 10.0 ** books.draw.randint(-4, 9), nameless(books) if hides_names else None, gives_parts)
    assert len(expected) >= 8 and got == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("seed", range(SEEDS // 8))
@pytest.mark.parametrize("rebook", REBOOKINGS)
def test_each_booking(rebook, seed):
    check(100 * seed + REBOOKINGS.index(rebook), [rebook])


@pytest.mark.parametrize("seed", range(SEEDS))
def test_mixtures(seed):
    draw = economy(seed).draw
    check(seed, [rebook for rebook in REBOOKINGS if draw.random() < 0.6])


@pytest.mark.parametrize("seed", range(SEEDS // 2))
def test_with_no_names_roles_say_which_are_parts(seed):
    draw = economy(seed).draw
    check(seed, [rebook for rebook in REBOOKINGS[2:] if draw.random() < 0.7], hides_names=True, gives_parts=True)


def all_imports_apart(books):
    imports_apart(books, in_proportion=True)


def all_exports_apart(books):
    books.some_goods = lambda: books.goods
    exports_apart(books)


@pytest.mark.parametrize("seed", range(SEEDS // 8))
@pytest.mark.parametrize("rebook", [all_imports_apart, all_exports_apart, output_sold_to_a_composite])
def test_with_no_names_payments_pair_the_parts(rebook, seed):
    check(seed, [rebook], hides_names=True)
