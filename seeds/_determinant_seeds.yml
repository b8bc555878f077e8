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
  - name: age_bands
    description: One row per five-year band of the reproductive ages.
  - name: age_specific_schedules
    description: One row per age-specific model and age band, with its fecundity per woman-year and its allowance for sterility among users.
    config:
      column_types: {fecundity_rate: double, share_fecund: double, fecundity_adjustment: double}
  - name: determinants
    description: One row per factor of the observed TFR.
