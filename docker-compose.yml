# One market on one host: Kafka, EventStoreDB and the eight services. docs/cluster.md says how to start it.
name: payapay

x-settings: &settings
  PAYAPAY_MARKET: ${PAYAPAY_MARKET:-payapay}
  PAYAPAY_EVENTSTORE_URL: esdb://eventstore:2113?tls=false
  PAYAPAY_KAFKA_SERVERS: kafka-inside:9092
  PAYAPAY_CLUSTER_SECRET: ${PAYAPAY_CLUSTER_SECRET:?put a secret of 16 or more characters in .env; see docs/cluster.md}
  PAYAPAY_RESTORED_TO: ${PAYAPAY_RESTORED_TO:-}
  PAYAPAY_LOG_LEVEL: ${PAYAPAY_LOG_LEVEL:-info}
  NODE_OPTIONS: ${NODE_OPTIONS:-}

x-container: &container
  restart: unless-stopped
  stop_grace_period: 30s
  security_opt: ['no-new-privileges:true']
  logging: { driver: local }

# The image's health check asks /ready.
x-service: &service
  <<: *container
  build: .
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  environment: *settings
  networks: [inside]
  depends_on:
    eventstore: { condition: service_healthy }
    kafka: { condition: service_healthy }

services:
  # It has neither TLS nor users here, so its port must never be published. The default image is for amd64 only.
  eventstore:
    <<: *container
    image: ${STORE_IMAGE:-eventstore/eventstore:23.10.8-bookworm-slim}
    environment:
      EVENTSTORE_INSECURE: 'true'
      EVENTSTORE_TELEMETRY_OPTOUT: 'true'
      KURRENTDB_INSECURE: 'true'
      KURRENTDB_TELEMETRY_OPTOUT: 'true'
    networks: [inside]
    # At EventStoreDB's data folder and at KurrentDB's, so that either image finds the same market.
    volumes: ['eventstore:/var/lib/eventstore', 'eventstore:/var/lib/kurrentdb']
    healthcheck:
      test: [CMD, curl, --fail, --silent, 'http://127.0.0.1:2113/health/live']
      interval: 5s
      timeout: 5s
      start_period: 2m

  # Whoever reaches INTERNAL or CONTROLLER is a super user, so only BROKERS is published. INTERNAL listens only at
  # Kafka's address on `inside`, the one network on which the name kafka-inside exists.
  kafka:
    <<: *container
    image: apache/kafka:4.3.1
    environment:
      CLUSTER_ID: cGF5YXBheS1rYWZrYS0wMQ
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@127.0.0.1:9093
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_INTER_BROKER_LISTENER_NAME: INTERNAL
      KAFKA_LISTENERS: INTERNAL://kafka-inside:9092,CONTROLLER://127.0.0.1:9093,BROKERS://:9094
      KAFKA_ADVERTISED_LISTENERS: INTERNAL://kafka-inside:9092,BROKERS://${BROKERS_HOST:-localhost}:9094
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT,BROKERS:SASL_SSL
      KAFKA_SASL_ENABLED_MECHANISMS: SCRAM-SHA-256
      KAFKA_LISTENER_NAME_BROKERS_SCRAM___SHA___256_SASL_JAAS_CONFIG: org.apache.kafka.common.security.scram.ScramLoginModule required;
      KAFKA_SSL_KEYSTORE_TYPE: PEM
      KAFKA_SSL_KEYSTORE_LOCATION: /run/secrets/kafka.pem
      KAFKA_AUTHORIZER_CLASS_NAME: org.apache.kafka.metadata.authorizer.StandardAuthorizer
      KAFKA_SUPER_USERS: User:ANONYMOUS
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: 'false'
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
    secrets: [kafka.pem]
    networks:
      inside: { aliases: [kafka-inside] }
      brokers:
    ports: ['${BROKERS_BIND:-127.0.0.1}:9094:9094']
    volumes: ['kafka:/var/lib/kafka/data']
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, 'kafka-inside:9092', --list]
      interval: 30s
      timeout: 20s
      start_period: 2m

  gateway:
    <<: *service
    command: [service, gateway]
    environment:
      <<: *settings
      PAYAPAY_OPERATOR_KEY: ${PAYAPAY_OPERATOR_KEY:-}
      PAYAPAY_CLOCK: ${PAYAPAY_CLOCK:-}
      PAYAPAY_BACKUP_DIR: /var/backups/payapay
      PAYAPAY_BACKUP_MINUTES: ${PAYAPAY_BACKUP_MINUTES:-}
      PAYAPAY_BACKUP_KEEP: ${PAYAPAY_BACKUP_KEEP:-}
      PAYAPAY_MARGIN_URL: http://margin:8080
      PAYAPAY_MATCHING_URL: http://matching:8080
      PAYAPAY_MARK_TO_MARKET_URL: http://mark-to-market:8080
      PAYAPAY_DELIVERY_URL: http://delivery:8080
      PAYAPAY_CORPORATE_ACTIONS_URL: http://corporate-actions:8080
      PAYAPAY_REPORTS_URL: http://reports:8080
      PAYAPAY_RISK_URL: http://risk:8080
    networks: [inside, edge]
    ports: ['${GATEWAY_BIND:-127.0.0.1}:8080:8080']
    volumes: ['gateway:/var/lib/payapay', '${BACKUPS:-backups}:/var/backups/payapay']

  margin:
    <<: *service
    command: [service, margin]
    volumes: ['margin:/var/lib/payapay']

  matching:
    <<: *service
    command: [service, matching]
    volumes: ['matching:/var/lib/payapay']

  mark-to-market:
    <<: *service
    command: [service, mark-to-market]
    volumes: ['mark-to-market:/var/lib/payapay']

  delivery:
    <<: *service
    command: [service, delivery]
    volumes: ['delivery:/var/lib/payapay']

  corporate-actions:
    <<: *service
    command: [service, corporate-actions]
    volumes: ['corporate-actions:/var/lib/payapay']

  reports:
    <<: *service
    command: [service, reports]
    volumes: ['reports:/var/lib/payapay']

  risk:
    <<: *service
    command: [service, risk]
    volumes: ['risk:/var/lib/payapay']

  # It asks for no password, so its port must never be published. Only Grafana and the services can reach it.
  prometheus:
    <<: *container
    profiles: [monitoring]
    image: prom/prometheus:v3.5.0
    cap_drop: [ALL]
    secrets: [metrics.key, cluster-secret]
    networks: [inside, metrics]
    volumes:
      - ./monitoring/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./monitoring/alerts.yml:/etc/prometheus/alerts.yml:ro
      - prometheus:/prometheus

  grafana:
    <<: *container
    profiles: [monitoring]
    image: grafana/grafana:12.1.0
    cap_drop: [ALL]
    environment:
      GF_SECURITY_ADMIN_PASSWORD__FILE: /run/secrets/grafana.password
      GF_AUTH_ANONYMOUS_ENABLED: 'false'
      GF_USERS_ALLOW_SIGN_UP: 'false'
      GF_SNAPSHOTS_EXTERNAL_ENABLED: 'false'
      GF_ANALYTICS_REPORTING_ENABLED: 'false'
      GF_ANALYTICS_CHECK_FOR_UPDATES: 'false'
      GF_ANALYTICS_CHECK_FOR_PLUGIN_UPDATES: 'false'
      GF_PLUGINS_PREINSTALL_DISABLED: 'true'
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/payapay.json
    secrets: [grafana.password]
    networks: [metrics, dashboard]
    ports: ['127.0.0.1:3000:3000']
    volumes:
      - ./monitoring/grafana/datasources.yml:/etc/grafana/provisioning/datasources/payapay.yml:ro
      - ./monitoring/grafana/dashboards.yml:/etc/grafana/provisioning/dashboards/payapay.yml:ro
      - ./monitoring/grafana/payapay.json:/etc/grafana/dashboards/payapay.json:ro
      - grafana:/var/lib/grafana

networks:
  inside: { internal: true }
  metrics: { internal: true }
  # Each of these carries one container's published port, and joins it to no other container.
  edge:
  brokers:
  dashboard:

secrets:
  # The private key and certificate of the brokers' listener.
  kafka.pem: { file: secrets/kafka.pem }
  # These are needed only by the profile `monitoring`: see docs/monitoring.md.
  metrics.key: { file: secrets/metrics.key }
  cluster-secret: { environment: PAYAPAY_CLUSTER_SECRET }
  grafana.password: { file: secrets/grafana.password }

# The market is in `eventstore`. The services' volumes are rebuilt from it.
volumes:
  eventstore:
  backups:
  kafka:
  gateway:
  margin:
  matching:
  mark-to-market:
  delivery:
  corporate-actions:
  reports:
  risk:
  prometheus:
  grafana:
