#!/usr/bin/env bash
# The functions that the commands of faults.txt may call.

# A SAM's size and grand total, from its cells.
figures() {
    sam-read -q "$@" --to long | python3 -c '
import csv, sys
lines = list(csv.DictReader(sys.stdin))
accounts = {line[side] for line in lines for side in ("row", "column")}
values = [float(line["value"]) for line in lines if float(line["value"])]
print(f"{len(accounts)} accounts, {len(values)} cells, total {sum(values):.8g}")'
}

# What import prices a tenth higher do to a calibrated model's real GDP and imports.
effect() {
    sam-solve -q --shock 'PWM *= 1.1' | sam-report -q --to csv | python3 -c '
import csv, sys
lines = list(csv.DictReader(sys.stdin))
def change(name):
    base, value = (sum(float(line[key]) for line in lines if line["variable"] == name) for key in ("base", "value"))
    return 100 * (value / base - 1)
if lines:
    print("GDP %.2f%%, imports %.2f%%" % (change("GDPREAL"), change("QM")))'
}

unattended() {
    sam-balance -q --drop-stranded "$@" | sam-clean -q --for stage | sam-calibrate -q --model stage | effect
}

calibrated() {
    sam-calibrate -q economy.csv --accounts economy.yaml --model stage "$@"
}

# The percentage changes of the variables named first, in a run with the other arguments.
solved() {
    sam-run -q "${@:2}" --to csv --variables "$1" | awk -F, 'NR > 1 { printf "%s[%s] %.2f\n", $2, $3, $7 }'
}
