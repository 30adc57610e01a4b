#!/usr/bin/env bash
# From the raw SAM to solved scenarios. Some of its cells are inferred, so it is an example and no source on Israel.
set -euo pipefail
cd "$(dirname "$0")"

sam-read raw.csv --accounts accounts.yaml | sam-balance | sam-clean --for stage | sam-check --model stage --pass |
    sam-sets --model stage | sam-calibrate --model stage --parameters parameters.yaml |
    sam-solve --scenarios scenarios.yaml | sam-report
