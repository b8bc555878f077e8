seeds:
  - name: contraceptive_methods
    description: One row per method that the warehouse tells apart.
  - name: default_variants
    description: The shipped variants. The input table variants adds to them or overrides them.
    config:
      column_types: {total_fecundity: double}
  - name: default_effectiveness
    description: The shipped effectiveness sets. The input table effectiveness adds to them or overrides them.
    config:
      column_types: {effectiveness: double}
