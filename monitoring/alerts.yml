# Each `runbook` is a section of the manual, from the root of the repository or of the package.
groups:
  - name: payapay-services
    rules:
      - alert: ServiceDown
        expr: up{job=~"payapay.*"} == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} does not answer, or refuses the key.'
          runbook: docs/monitoring.md#a-service-is-down-or-not-ready
      - alert: ServiceNotReady
        expr: payapay_ready == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.service }} is not ready.'
          runbook: docs/monitoring.md#a-service-is-down-or-not-ready
      - alert: LogStalled
        expr: payapay_log_stalled == 1
        for: 30s
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.service }} cannot write or read the log.'
          runbook: docs/monitoring.md#the-log-is-stalled
      - alert: ServiceLagging
        expr: payapay_lag_entries > 1000
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.service }} is {{ $value }} entries behind the log.'
          runbook: docs/monitoring.md#a-service-lags
      - alert: ServiceStuck
        expr: payapay_lag_entries > 0 and changes(payapay_log_entry[2m]) == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.service }} is behind the log, and takes in nothing.'
          runbook: docs/monitoring.md#a-service-lags
      - alert: TopicStopped
        expr: payapay_stopped_topics > 0
        labels: { severity: critical }
        annotations:
          summary: '{{ $value }} topics disagree with the log, and are stopped.'
          runbook: docs/backups.md#a-stopped-topic
      - alert: TopicsBehind
        expr: payapay_unpublished_messages > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: 'Kafka has yet to take {{ $value }} messages.'
          runbook: docs/monitoring.md#kafka-is-behind

  - name: payapay-time
    rules:
      - alert: DayEndLate
        expr: payapay_day_end_overdue_seconds > 600
        labels: { severity: critical }
        annotations:
          summary: 'The day end is {{ $value | humanizeDuration }} overdue.'
          runbook: docs/monitoring.md#the-day-end-is-late
      - alert: ClockHeld
        expr: payapay_clock_held == 1
        labels: { severity: critical }
        annotations:
          summary: 'The clock is held, and brokers can send nothing.'
          runbook: docs/operations.md#the-clock
      - alert: ClockBehindLog
        expr: payapay_clock_behind_seconds > 0
        labels: { severity: critical }
        annotations:
          summary: 'The clock of the machine is {{ $value | humanizeDuration }} behind the log.'
          runbook: docs/operations.md#the-clock
      - alert: ProductsRunningOut
        expr: payapay_products_running_out > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: '{{ $value }} products have no contract, or will have none in a week.'
          runbook: docs/monitoring.md#products-running-out

  - name: payapay-money
    rules:
      # Calls are made at every day end, and are met or closed out in the next session.
      - alert: MarginCallsUnmet
        expr: payapay_open_calls > 0
        for: 23h
        labels: { severity: warning }
        annotations:
          summary: 'Margin calls have been open for 23 hours on end; {{ $value }} are now.'
          runbook: docs/monitoring.md#margin-calls-are-unmet
      - alert: CollateralCallOverdue
        expr: payapay_overdue_collateral_calls > 0
        labels: { severity: critical }
        annotations:
          summary: '{{ $value }} brokers have not met a collateral call by its deadline.'
          runbook: docs/runbooks.md#a-broker-defaults
      - alert: BankShort
        expr: payapay_bank_short_rials > 0
        labels: { severity: critical }
        annotations:
          summary: 'At the last day end the bank was {{ $value | humanize }} rials short of what clients are owed.'
          runbook: docs/monitoring.md#the-bank-is-short
      - alert: StressExceeded
        expr: payapay_stress_exceeded == 1
        labels: { severity: warning }
        annotations:
          summary: 'Under stress, the losses of two brokers exceed the capital and the fund.'
          runbook: docs/monitoring.md#the-stress-test-exceeds-the-fund

  - name: payapay-storage
    rules:
      - alert: DiskLow
        expr: payapay_disk_free_bytes / payapay_disk_size_bytes < 0.15
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: 'The disk of {{ $labels.service }} has {{ $value | humanizePercentage }} free.'
          runbook: docs/monitoring.md#a-disk-is-filling
      - alert: DiskAlmostFull
        expr: payapay_disk_free_bytes < 2 * 1024 ^ 3
        labels: { severity: critical }
        annotations:
          summary: 'The disk of {{ $labels.service }} has {{ $value | humanize1024 }}B free.'
          runbook: docs/monitoring.md#a-disk-is-filling
      - alert: BackupDiskLow
        expr: payapay_backup_disk_free_bytes / payapay_backup_disk_size_bytes < 0.15
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: 'The disk of the backups has {{ $value | humanizePercentage }} free.'
          runbook: docs/monitoring.md#a-disk-is-filling
      - alert: BackupFailed
        expr: delta(payapay_backup_failures[15m]) > 0
        labels: { severity: warning }
        annotations:
          summary: 'A scheduled backup has failed.'
          runbook: docs/monitoring.md#the-backup-is-old
      - alert: BackupOld
        expr: payapay_backup_age_seconds > 1.5 * payapay_backup_interval_seconds
        for: 30m
        labels: { severity: critical }
        annotations:
          summary: 'No backup has been verified for more than one and a half intervals.'
          runbook: docs/monitoring.md#the-backup-is-old
      # Only the gateway has the first metric, and it has the second only with a schedule.
      - alert: BackupsOff
        expr: payapay_clock_held unless payapay_backup_interval_seconds
        for: 30m
        labels: { severity: warning }
        annotations:
          summary: 'No backups are scheduled.'
          runbook: docs/backups.md#scheduled-backups
