#!/usr/bin/env bash
# From the raw SAM to solved scenarios. Some of its cells are inferred, so it is an example and no source on Israel.
set -euo pipefail
cd "$(dirname "$0")"

sam-run raw.csv --accounts accounts.yaml --parameters parameters.yaml --scenarios scenarios.yaml
