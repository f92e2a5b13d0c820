apiVersion: 1

providers:
  - name: llcsim
    type: file
    options:
      path: ${LLCSIM_MONITORING}/grafana/dashboards
