apiVersion: 1
providers:
  - name: payapay
    type: file
    options: { path: /etc/grafana/dashboards }
