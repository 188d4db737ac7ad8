# For `promtool test rules`: the rules that are more than a threshold. Each series has a value for each minute.
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: a service that stands behind the log is stuck, and one that is idle or keeps up is not
    interval: 1m
    input_series:
      - { series: 'payapay_lag_entries{service="margin"}', values: 3x10 }
      - { series: 'payapay_log_entry{service="margin"}', values: 50x10 }
      - { series: 'payapay_lag_entries{service="reports"}', values: 3x10 }
      - { series: 'payapay_log_entry{service="reports"}', values: 50+9x10 }
      - { series: 'payapay_lag_entries{service="risk"}', values: 0x10 }
      - { series: 'payapay_log_entry{service="risk"}', values: 50x10 }
    promql_expr_test:
      - expr: &firing count by (alertname, service) (ALERTS{alertstate="firing"})
        eval_time: 10m
        exp_samples:
          - { labels: '{alertname="ServiceStuck", service="margin"}', value: 1 }

  - name: backups that fail, are old or are not scheduled are told apart from those that run
    interval: 1m
    input_series:
      - { series: 'payapay_clock_held{service="off"}', values: 0x40 }
      - { series: 'payapay_clock_held{service="good"}', values: 0x40 }
      - { series: 'payapay_backup_interval_seconds{service="good"}', values: 3600x40 }
      - { series: 'payapay_backup_age_seconds{service="good"}', values: 1300+60x40 }
      - { series: 'payapay_backup_failures{service="good"}', values: 2x40 }
      - { series: 'payapay_backup_interval_seconds{service="old"}', values: 3600x40 }
      - { series: 'payapay_backup_age_seconds{service="old"}', values: 5460+60x40 }
      - { series: 'payapay_backup_failures{service="old"}', values: 0x35 1x4 }
    promql_expr_test:
      - expr: *firing
        eval_time: 40m
        exp_samples:
          - { labels: '{alertname="BackupsOff", service="off"}', value: 1 }
          - { labels: '{alertname="BackupOld", service="old"}', value: 1 }
          - { labels: '{alertname="BackupFailed", service="old"}', value: 1 }
