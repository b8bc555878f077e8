seeds:
  - name: default_tfr_targets
    description: One row per shipped target TFR.
    config:
      column_types: {target: varchar, target_tfr: double, effectiveness: double, source: varchar}
