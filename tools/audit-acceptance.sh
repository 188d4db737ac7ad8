#!/usr/bin/env bash
# Audits the generated markets, the guarantee's scenarios and each day of the real order flow, from the acceptance folder given.
set -euo pipefail
acceptance=$1
flow=$(mktemp -d)
trap 'rm -rf "$flow"' EXIT

for orders in "$acceptance"/../data/flow/*.orders.csv.gz; do
  name=$(basename "$orders" .orders.csv.gz)
  node "$acceptance/flow.mjs" --print "$name" >"$flow/$name.jsonl"
done
node "$(dirname "$0")/audit-markets.mjs" "$acceptance/markets" "$acceptance/guarantee" "$acceptance/offbook" "$flow"
