# For docker-compose.yml's profile `monitoring`. The alert rules and the dashboard need the job names to begin with payapay.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: payapay-gateway
    authorization: { credentials_file: /run/secrets/metrics.key }
    static_configs:
      - targets: ['gateway:8080']

  - job_name: payapay-services
    authorization: { credentials_file: /run/secrets/cluster-secret }
    static_configs:
      - targets:
          - margin:8080
          - matching:8080
          - mark-to-market:8080
          - delivery:8080
          - corporate-actions:8080
          - reports:8080
          - risk:8080
