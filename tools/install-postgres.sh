#!/usr/bin/env bash
# Installs PostgreSQL's server for `npm run test:cluster`, unless there is one already: the system's where there is
# apt-get, or else conda-forge's, into .cache/.
set -euo pipefail
cd "$(dirname "$0")/.."

command -v initdb > /dev/null && exit
for folder in "$(pg_config --bindir 2> /dev/null)" /usr/lib/postgresql/*/bin .cache/postgres/bin; do
  [ -x "$folder/initdb" ] && exit
done

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }
if command -v apt-get > /dev/null; then
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends postgresql > /dev/null
elif conda=$(command -v micromamba || command -v conda); then
  "$conda" create --yes --quiet --prefix "$PWD/.cache/postgres" --override-channels --channel conda-forge postgresql
else
  echo "Install PostgreSQL 14 or later, and put its initdb on PATH" >&2
  exit 1
fi
