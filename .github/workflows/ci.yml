name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    services:
      eventstore:
        image: eventstore/eventstore:23.10.8-bookworm-slim
        env:
          EVENTSTORE_INSECURE: 'true'
          EVENTSTORE_TELEMETRY_OPTOUT: 'true'
        ports: ['2113:2113']
    env:
      # The suites that honour this run against the server above, in place of the stand-in.
      EVENTSTORE_URL: esdb://127.0.0.1:2113?tls=false
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run

  containers:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci --omit=dev --ignore-scripts
      - run: tools/make-secrets.sh
      - run: PAYAPAY_CLOCK=simulated docker compose up --build --wait
      - name: Play a scenario through the containers, and audit its log
        run: |
          docker compose exec -T gateway sh -c 'cat > /tmp/scenario.jsonl' < test/scenarios/daily/ahrom-first-week.jsonl
          docker compose exec -T gateway sh -c 'PAYAPAY_KEY=$PAYAPAY_OPERATOR_KEY payapay run /tmp/scenario.jsonl --out /tmp/out --cluster'
          docker compose exec -T gateway payapay audit recompute --eventstore 'esdb://eventstore:2113?tls=false'
      # The market goes on without Kafka, so only this step fails if the services cannot reach it.
      - name: Read a broker's whole topic through port 9094, as that broker
        run: |
          KAFKA_PASSWORD=$(openssl rand -hex 24)
          export KAFKA_PASSWORD
          docker compose exec -T kafka /opt/kafka/bin/kafka-configs.sh --bootstrap-server kafka-inside:9092 \
            --alter --entity-type users --entity-name k1 --add-config "SCRAM-SHA-256=[password=$KAFKA_PASSWORD]"
          docker compose exec -T gateway payapay acl --user k1 --broker K1
          key=$(sed -n 's/^PAYAPAY_OPERATOR_KEY=//p' .env)
          last=$(curl -fsS -H "Authorization: Bearer $key" http://127.0.0.1:8080/v1/brokers/K1/executions | jq .last)
          node tools/read-topic.mjs --server localhost:9094 --ca secrets/kafka.crt --user k1 \
            --topic payapay.executions.K1 --until "$last"
      - name: Start the monitoring, and see every service scraped and a backup made
        run: |
          docker compose exec -T gateway sh -c \
            'PAYAPAY_KEY=$PAYAPAY_OPERATOR_KEY payapay key issue --role auditor --name prometheus --url http://127.0.0.1:8080' \
            > secrets/metrics.key
          docker compose --profile monitoring up --detach --no-deps prometheus grafana
          for _ in $(seq 60); do
            curl -fsS -u "admin:$(cat secrets/grafana.password)" http://127.0.0.1:3000/api/datasources/proxy/uid/prometheus/api/v1/query \
              --get --data-urlencode 'query=min(up) == 1 and count(up) == 8 and min(payapay_backup_age_seconds) < 3600' |
              jq --exit-status '.data.result | length == 1' | grep -q true && exit
            sleep 2
          done
          exit 1
      # conda-forge's Prometheus has no promtool, so .ci/run cannot do this.
      - name: Run the tests of the alert rules
        run: |
          docker compose --profile monitoring run --rm --no-deps -T --volume "$PWD/monitoring:/monitoring:ro" \
            --entrypoint promtool prometheus test rules /monitoring/alerts.test.yml
      - if: failure()
        run: docker compose --profile monitoring logs
