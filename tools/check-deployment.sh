#!/usr/bin/env bash
# Checks the compose files, the workflow and the alert rules, without Docker. The first run installs the programs that
# do so from conda-forge, into .cache/.
set -euo pipefail
cd "$(dirname "$0")/.."

TOOLS=$PWD/.cache/deployment-tools
PROGRAMS=(docker-compose actionlint prometheus)
PATH=$TOOLS/bin:$PATH

if ! command -v "${PROGRAMS[@]}" | wc -l | grep -qw "${#PROGRAMS[@]}"; then
  conda=$(command -v micromamba || command -v conda) || { echo "Install micromamba, or else ${PROGRAMS[*]}" >&2; exit 1; }
  "$conda" create --yes --quiet --prefix "$TOOLS" --override-channels --channel conda-forge "${PROGRAMS[@]}" > /dev/null
fi

compose() {
  PAYAPAY_CLUSTER_SECRET=only-for-this-check POSTGRES_PASSWORD=only-for-this-check \
    docker-compose --env-file /dev/null "$@" config --quiet
}
compose --file docker-compose.yml
compose --file docker-compose.yml --file docker-compose.postgres.yml --profile monitoring

actionlint .github/workflows/*.yml

# conda-forge's Prometheus comes without promtool. The server itself refuses a bad rule, so it is started with the
# rules and nothing to scrape.
load_rules() (
  scratch=$(mktemp -d)
  trap 'kill $(jobs -p) 2> /dev/null || true; wait; rm -rf "$scratch"' EXIT
  cp monitoring/alerts.yml "$scratch"
  echo 'rule_files: [alerts.yml]' > "$scratch/prometheus.yml"
  prometheus --config.file "$scratch/prometheus.yml" --storage.tsdb.path "$scratch/data" \
    --web.listen-address 127.0.0.1:0 &> "$scratch/log" &
  until grep -qs 'Server is ready' "$scratch/log"; do
    kill -0 $! 2> /dev/null || { cat "$scratch/log" >&2; exit 1; }
    sleep 0.1
  done
)
load_rules

if command -v promtool > /dev/null; then
  promtool check config --syntax-only monitoring/prometheus.yml
  promtool test rules monitoring/alerts.test.yml
else
  echo "Skipped: monitoring/prometheus.yml and the rules' own tests, since there is no promtool (Debian's prometheus has one)."
fi
echo "The compose files, the workflow and the alert rules pass"
