#!/usr/bin/env bash
# Audits the generated markets and the first day of the real order flow, from the acceptance folder given.
set -euo pipefail
acceptance=$1
flow=$(mktemp -d)
trap 'rm -rf "$flow"' EXIT

days=("$acceptance"/../data/flow/*.orders.csv.gz)
name=$(basename "${days[0]}" .orders.csv.gz)
node "$acceptance/flow.mjs" --print "$name" >"$flow/$name.jsonl"
node "$(dirname "$0")/audit-markets.mjs" "$acceptance/markets" "$acceptance/guarantee/markets" "$flow"
