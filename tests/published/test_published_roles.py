"""The published SAMs' roles, guessed with no accounts file."""
from guessing import judge, published
from kit import SHARED, needs_shared

pytestmark = needs_shared


def test_guesses_are_never_silently_wrong_and_seldom_ask():
    outcomes = {source.parent.name: judge(published(source.parent), ".")
                for source in (SHARED / "sams").glob("*/SOURCE.txt")}
    not_right = {name: outcome for name, outcome in outcomes.items() if outcome[0] != "right"}
    assert len(outcomes) >= 20 and len(not_right) <= len(outcomes) // 10, not_right
    assert all(outcome == "asks" for outcome, _ in not_right.values()), not_right
