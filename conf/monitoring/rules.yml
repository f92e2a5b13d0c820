# MPKI, IPC, hit rate and speedup, as docs/monitoring.md defines them.
# Each divisor is filtered by "> 0", so what has not been measured yet is absent and not NaN.
groups:
  # The measured window so far. At a run's end, a core's figures are its row of results.csv.
  - name: llcsim-runs
    rules:
      - record: llcsim_core:mpki
        expr: >-
          1000 * sum without (type, phase) (llcsim_llc_misses_total{phase="measure", type=~"load|rfo"})
          / (sum without (phase) (llcsim_instructions_total{phase="measure"}) > 0)
      - record: llcsim_core:ipc
        expr: >-
          sum without (phase) (llcsim_instructions_total{phase="measure"})
          / (sum without (phase) (llcsim_cycles_total{phase="measure"}) > 0)
      - record: llcsim_run:mpki
        expr: >-
          1000 * sum without (core, type, phase) (llcsim_llc_misses_total{phase="measure", type=~"load|rfo"})
          / (sum without (core, phase) (llcsim_instructions_total{phase="measure"}) > 0)
      - record: llcsim_run:ipc
        expr: sum without (core) (llcsim_core:ipc)
      - record: llcsim_run:hit_rate
        expr: >-
          sum without (core, type, phase) (llcsim_llc_hits_total{phase="measure"})
          / (sum without (core, type, phase) (llcsim_llc_accesses_total{phase="measure"}) > 0)

      # The last half minute of a run under way, warm-up included.
      - record: llcsim_run:mpki:rate30s
        expr: >-
          1000 * sum without (core, type, phase) (rate(llcsim_llc_misses_total{type=~"load|rfo"}[30s]))
          / (sum without (core, phase) (rate(llcsim_instructions_total[30s])) > 0)

  # The whole experiment, over the workloads and mixes that every policy has ended.
  - name: llcsim-policies
    rules:
      - record: llcsim_policy:mpki
        expr: >-
          sum without (input) (
            1000 * llcsim_experiment_llc_demand_misses_total / (llcsim_experiment_instructions_total > 0))
      - record: llcsim_policy:ipc
        expr: >-
          sum without (input) (llcsim_experiment_instructions_total / (llcsim_experiment_cycles_total > 0))
      - record: llcsim_policy:hit_rate
        expr: >-
          sum without (input) (llcsim_experiment_llc_hits_total)
          / (sum without (input) (llcsim_experiment_llc_accesses_total) > 0)
      - record: llcsim_policy:speedup
        expr: >-
          sum without (input) (exp(llcsim_experiment_log_speedups / (llcsim_experiment_speedups > 0)))
