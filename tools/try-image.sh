#!/usr/bin/env bash
# Builds the Dockerfile and runs the image, with no daemon and no registry: the base is made from Debian's packages and
# this machine's Node. It needs root, buildah and mmdebstrap, and some minutes. `base` makes only the base, which is kept.
# Usage: tools/try-image.sh [base]
set -euo pipefail
cd "$(dirname "$0")/.."

CACHE=$PWD/.cache/image
BASE=localhost/payapay-base
IMAGE=localhost/payapay
AUTHORITIES=/etc/ssl/certs/ca-certificates.crt
export BUILDAH_ISOLATION=chroot

for program in buildah mmdebstrap; do
  type -P "$program" > /dev/null || { echo "Install Debian's package $program" >&2; exit 1; }
done
buildah() { command buildah --storage-driver vfs --root "$CACHE/storage" --runroot "$CACHE/run" "$@"; }

# What the Dockerfile needs of Node's own image: node, npm and the user node. It trusts what this machine trusts.
make_base() {
  local root=$CACHE/root container
  rm -rf "$root"
  mmdebstrap --quiet --variant=essential --include=libstdc++6,passwd bookworm "$root"
  install -D "$(node -p process.execPath)" "$root/usr/local/bin/node"
  install -D -m 644 "$AUTHORITIES" "$root$AUTHORITIES"
  cp -r "$(dirname "$(realpath "$(command -v npm)")")/.." "$root/usr/local/lib/npm"
  ln -s ../lib/npm/bin/npm-cli.js "$root/usr/local/bin/npm"
  useradd --root "$root" --uid 1000 --create-home node
  container=$(buildah from scratch)
  buildah add --quiet "$container" "$root" /
  buildah config --env PATH=/usr/local/bin:/usr/bin:/bin --env "NODE_EXTRA_CA_CERTS=$AUTHORITIES" "$container"
  buildah commit --quiet --rm "$container" "$BASE"
  rm -rf "$root"
}

mkdir -p "$CACHE"
buildah inspect --type image "$BASE" &> /dev/null || make_base
[ "${1:-}" = base ] && exit

trap 'buildah rm --all > /dev/null; buildah rmi --prune > /dev/null' EXIT
# OCI's format has no place for a health check. npm's cache spares the downloads.
npm_cache=$(npm config get cache)
mkdir -p "$npm_cache"
buildah build --format docker --pull-never --build-arg "NODE_IMAGE=$BASE" --volume "$npm_cache:/root/.npm" --tag "$IMAGE" .
container=$(buildah from --pull-never "$IMAGE")

# `buildah run` takes the image's user, folder and variables, but not its command.
words_of() { buildah inspect --type image --format "{{range .Docker.Config.$1}}{{println .}}{{end}}" "$IMAGE"; }
mapfile -t entrypoint < <(words_of Entrypoint)
mapfile -t arguments < <(words_of Cmd)
mapfile -t health_check < <(words_of Healthcheck.Test)
buildah run "$container" -- "${entrypoint[@]}" "${arguments[@]}"

# Plays the example market, serves it until the health check passes and a backup is verified, and audits that backup.
port=$(node -e "const s = net.createServer().listen(0, '127.0.0.1', () => { console.log(s.address().port + ''); s.close(); })")
buildah run --env PAYAPAY_HOST=127.0.0.1 --env "PAYAPAY_PORT=$port" "$container" -- bash -euc '
  test "$(id -un)" = node
  payapay demo --out market
  PAYAPAY_BACKUP_DIR=/var/backups/payapay payapay serve --data market &
  server=$!
  trap "kill $server" EXIT
  until "$@" 2> /dev/null && compgen -G "/var/backups/payapay/*.backup"; do
    kill -0 "$server"
    test "$SECONDS" -lt 120
    sleep 1
  done
  trap - EXIT
  kill "$server"
  wait "$server"
  payapay audit recompute --export /var/backups/payapay/*.backup
' - "${health_check[@]:1}"
echo "The image works"
