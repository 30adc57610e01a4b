"""roles.py [SAMS]: how often guessed roles are right, on the published SAMs and on invented ones.

Each SAM is guessed as it stands, and again with its accounts renamed n1, n2, ... and shuffled. The outcome is `right`
(no question, and every role means to the models what the known one does), `asks` (it stops, and every role that it does
not ask about is right once the questions are answered), or `WRONG`. Run it from the project's root, after make.
"""
import sys
import tempfile
from collections import Counter
from pathlib import Path
from statistics import median

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))
from economies import invented  # noqa: E402
from guessing import aggregated, judge, published, scrambled  # noqa: E402

INVENTED = 200


def measure(title, sams, folder, listed):
    outcomes, questions = Counter(), []
    for name, sam in sams.items():
        outcome, detail = judge(sam, folder)
        outcomes[outcome] += 1
        if outcome == "asks":
            questions.append(int(detail.split(":")[0]))
        if outcome == "WRONG" or (listed and outcome == "asks"):
            print(f"  {name}: {outcome} {detail}")
    print(f"{title}: {outcomes['right']} right, {outcomes['asks']} ask (about a median of "
          f"{median(questions or [0]):g} accounts), {outcomes['WRONG']} wrong")


def main(place="../shared/sams"):
    real = {source.parent.name: published(source.parent) for source in sorted(Path(place).glob("*/SOURCE.txt"))}
    made = {f"seed {seed}": invented(seed) for seed in range(INVENTED)}
    with tempfile.TemporaryDirectory() as folder:
        measure("published", real, folder, True)
        measure("published, scrambled", {name: scrambled(sam) for name, sam in real.items()}, folder, True)
        small = {name: aggregated(sam) for name, sam in real.items()}
        measure("published, aggregated", small, folder, True)
        measure("published, aggregated and scrambled", {n: scrambled(sam) for n, sam in small.items()}, folder, False)
        measure("invented", made, folder, False)
        measure("invented, scrambled", {name: scrambled(sam) for name, sam in made.items()}, folder, False)


if __name__ == "__main__":
    main(*sys.argv[1:])
