#!/usr/bin/env bash
# Installs the system's Chromium for `npm run test:console`, unless there is a browser already.
set -euo pipefail

[ -n "${CHROMIUM:-}" ] && exit
for name in chromium chromium-browser google-chrome; do
  command -v "$name" > /dev/null && exit
done

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }
as_root apt-get update -qq
as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium > /dev/null
