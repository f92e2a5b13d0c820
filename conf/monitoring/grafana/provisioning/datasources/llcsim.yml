apiVersion: 1

datasources:
  - name: llcsim
    uid: llcsim-prometheus
    type: prometheus
    access: proxy
    url: http://127.0.0.1:9090
    jsonData:
      # The scrape_interval of prometheus.yml.
      timeInterval: 5s
