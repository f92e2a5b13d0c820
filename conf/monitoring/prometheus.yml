# Scrapes `llcsim run --metrics 9464`. docs/monitoring.md says how to start Prometheus with it.
global:
  scrape_interval: 5s
  evaluation_interval: 5s

rule_files:
  - rules.yml

scrape_configs:
  - job_name: llcsim
    static_configs:
      # One address for each experiment that runs at the same time.
      - targets: ["127.0.0.1:9464"]
