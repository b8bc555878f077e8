seeds:
  - name: default_planning_groups
    description: The shipped planning groups. The input table planning_groups adds to them or overrides them.
  - name: mortality_standard
    description: >
      One row per sex. The standard of the Brass logit system, as a Heligman-Pollard curve: the odds of dying
      at age x are a^((x + b)^c) + d exp(-e (ln x - ln f)²) + g h^x.
  - name: hiv_parameters
    description: One row per constant of the HIV model. A run overrides four of them in the hiv_ columns of projection_runs.
    config:
      column_types: {value: double}
  - name: hiv_age_ratios
    description: >
      One row per five-year age band. Incidence is relative to ages 25-29 of the same sex; the fertility of
      infected women, treated or not, is relative to that of the uninfected.
  - name: hiv_stages
    description: >
      One row per sex, age band and CD4 stage. The share of new infections that start in it; yearly rates of falling to
      the next stage and of dying of AIDS untreated; and, for those who start treatment in it, of dying by time treated.
  - name: hiv_treatment_years
    description: >
      One row per year, held before the first and after the last. Multipliers of the death rates of hiv_stages in and after
      the first year of treatment, and the CD4 count below which adults are eligible; null for all.
  - name: trussell_coefficients
    description: >
      One row per Coale-Demeny family and age band of mothers. The multiplier and the years before the survey
      are each a + b P(15-19)/P(20-24) + c P(20-24)/P(25-29), where P is mean parity. standard_qx is the family's
      probability of dying by child_age, for both sexes at a life expectancy of 60.
  - name: gompertz_standard
    description: >
      One row per age band. The gompit of the standard's cumulated fertility at the band's end less 0, 6, 12
      and 18 months, and the band's mean parity, for a TFR of 1.
