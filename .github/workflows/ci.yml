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
      - run: .ci/run

  containers:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - run: tools/make-secrets.sh
      - run: PAYAPAY_CLOCK=simulated docker compose up --build --wait
      - name: Play a scenario through the containers, and audit its log
        run: |
          docker compose exec -T gateway sh -c 'cat > /tmp/scenario.jsonl' < test/scenarios/daily/ahrom-first-week.jsonl
          docker compose exec -T gateway sh -c 'PAYAPAY_KEY=$PAYAPAY_OPERATOR_KEY payapay run /tmp/scenario.jsonl --out /tmp/out --cluster'
          docker compose exec -T gateway payapay audit recompute --eventstore 'esdb://eventstore:2113?tls=false'
      - if: failure()
        run: docker compose logs
