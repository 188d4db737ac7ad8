# Puts the log in PostgreSQL, in place of EventStoreDB. It goes on top of docker-compose.yml: see docs/cluster.md.
# It needs Compose 2.20 or later, for `required`.
x-on-postgres: &on-postgres
  environment:
    PAYAPAY_EVENTSTORE_URL: ''
    PAYAPAY_POSTGRES_URL: postgres://payapay@postgres:5432/payapay
    PGPASSWORD: &password ${POSTGRES_PASSWORD:?run tools/make-secrets.sh, which adds it to .env}
  depends_on:
    eventstore: { condition: service_healthy, required: false }
    postgres: { condition: service_healthy }

services:
  # Nothing asks for this profile, so it does not start. Its volume stays as it is.
  eventstore:
    profiles: [eventstore]

  # It has no TLS here, so its port must never be published.
  postgres:
    image: postgres:17-bookworm
    restart: unless-stopped
    stop_grace_period: 30s
    security_opt: ['no-new-privileges:true']
    logging: { driver: local }
    environment:
      POSTGRES_USER: payapay
      POSTGRES_PASSWORD: *password
      POSTGRES_INITDB_ARGS: --data-checksums
      # Named, since later images keep their data elsewhere, and would start an empty market outside the volume.
      PGDATA: /var/lib/postgresql/data
    networks: [inside]
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck:
      test: [CMD, pg_isready, --quiet, --host, 127.0.0.1, --username, payapay]
      interval: 5s
      timeout: 5s
      start_period: 2m

  gateway: *on-postgres
  margin: *on-postgres
  matching: *on-postgres
  mark-to-market: *on-postgres
  delivery: *on-postgres
  corporate-actions: *on-postgres
  reports: *on-postgres
  risk: *on-postgres

# The market is in `postgres`.
volumes:
  postgres:
