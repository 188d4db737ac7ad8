#!/usr/bin/env bash
# Makes what docker-compose.yml needs and has no default for: .env, a self-signed certificate for the brokers'
# listener, and Grafana's password. What exists already is kept.
# Usage: tools/make-secrets.sh [the host name at which brokers reach Kafka]
set -euo pipefail
cd "$(dirname "$0")/.."
umask 077

host=${1:-localhost}
if [[ ! $host =~ ^[A-Za-z0-9][A-Za-z0-9.-]*$ ]]; then
  echo "\"$host\" is neither a host name nor an IPv4 address" >&2
  exit 2
fi

if [ -e .env ]; then
  echo "Kept .env"
else
  secret=$(openssl rand -hex 32)
  key=$(openssl rand -hex 32)
  printf 'PAYAPAY_CLUSTER_SECRET=%s\nPAYAPAY_OPERATOR_KEY=%s\nBROKERS_HOST=%s\n' "$secret" "$key" "$host" >.env
  echo "Wrote .env, with the first operator key"
fi

if ! grep -q '^POSTGRES_PASSWORD=' .env; then
  printf '\nPOSTGRES_PASSWORD=%s\n' "$(openssl rand -hex 32)" >>.env
  echo "Added to .env a password for docker-compose.postgres.yml"
fi

if [ -e secrets/kafka.pem ]; then
  echo "Kept secrets/kafka.pem"
else
  [[ $host =~ ^[0-9.]+$ ]] && name="IP:$host" || name="DNS:$host"
  mkdir -p secrets
  openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 825 -subj /CN=kafka \
    -addext "subjectAltName=$name" -keyout secrets/kafka.key -out secrets/kafka.crt
  cat secrets/kafka.key secrets/kafka.crt >secrets/kafka.pem
  rm secrets/kafka.key
  # Kafka's container reads it as another user. The folder keeps this host's users out.
  chmod 700 secrets
  chmod 644 secrets/kafka.pem secrets/kafka.crt
  echo "Wrote secrets/kafka.pem for $host; brokers are to trust secrets/kafka.crt"
fi

if [ ! -s secrets/grafana.password ]; then
  openssl rand -hex 24 >secrets/grafana.password
  chmod 700 secrets
  chmod 644 secrets/grafana.password
  echo "Wrote secrets/grafana.password, for Grafana's user admin"
fi
