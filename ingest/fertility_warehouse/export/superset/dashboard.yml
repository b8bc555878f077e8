# The dashboard's filters and charts, over the queries in datasets.yml.

# A filter starts at `default`, or else at the value that is least by the column `first`.
filters:
  - {column: Survey, dataset: survey_choices, first: place, tabs: [Levels, Determinants]}
  - {column: Surveys, name: Surveys compared, dataset: pair_choices, first: place, tabs: [Change]}
  - {column: Variant, dataset: determinants, default: [standard], tabs: [Determinants]}
  - {column: Choice, name: Variant compared, dataset: pair_choices, default: [(automatic)], tabs: [Change]}
  - {column: Breakdown, dataset: survey_choices, default: [total, education], tabs: [Levels, Determinants, Change]}
  - {column: Plan, dataset: plan_choices, first: place, tabs: [Plan]}

# A tab is a note and rows of charts. A chart with `columns` is a table; `options` are Superset's own.
tabs:
  Levels:
    note: >-
      The total fertility rate (TFR) is births per woman, at the rates of the 36 months before the interview.
      Lower and Upper are 95% limits. Figures from *few cases* need caution; those from *too few cases* are left out.
    rows:
      - - title: TFR in the country's surveys
          dataset: country_rates
          bar: TFR
          x: Round
          options: &sideways {orientation: horizontal, x_axis_sort_asc: false}
        - {title: TFR by group, dataset: rates, bar: TFR, x: Women, series: [Survey], options: *sideways}
      - - title: Births per 1,000 women a year, by age (small samples left out)
          dataset: age_rates
          line: Births per 1,000 women
          x: Age
          series: [Women, Survey]
          format: ",.0f"
      - - {title: TFR with its limits, dataset: rates, columns: [Survey, Women, TFR, Lower, Upper, Wanted TFR, Note]}

  Determinants:
    note: >-
      Bongaarts' indices of marriage (Cm), contraception (Cc), postpartum infecundability (Ci), abortion (Ca) and sterility (Cs).
      The further one is below 1, the more it holds fertility down. Births averted need every index; the notes say why one is missing.
    rows:
      - - title: Births per woman that each determinant averts
          dataset: inhibition
          bar: Births averted
          x: Women
          series: [Determinant, Survey]
          options: {<<: *sideways, stack: Stack, show_value: false}
      - - title: Indices
          dataset: determinants
          columns: [Survey, Variant, Women, Cm, Cc, Ci, Ca, Cs, Model TFR, Observed TFR, Note]

  Change:
    note: >-
      This needs two surveys of one country. The determinants' parts sum to the change in the TFR; the residual is what the model leaves unexplained.
      A change is beyond its sampling error where its 95% limits, Lower and Upper, exclude zero.
      The automatic variant is `standard`, or `amenorrhoea` where the surveys' postpartum measures differ.
    rows:
      - - title: Each determinant's part in the change, in births per woman
          dataset: contributions
          bar: Contribution
          x: Determinant
          series: [Women, Surveys]
      - - {title: Change in the TFR, dataset: tfr_change, columns: [Surveys, Variant, Women, Earlier, Later, Change, Lower, Upper, Note]}
      - - title: The parts with their limits
          dataset: contributions
          columns: [Surveys, Variant, Women, Determinant, Contribution, Lower, Upper, Note]

  Plan:
    note: >-
      `fertility plan` makes a plan, which is shown beside the run that it is set against.
      A projection follows from its assumptions and has no sampling error.
    rows:
      - - {title: Population, dataset: plan_years, line: Population, x: Year, series: [Run], format: .3s}
        - {title: Births per woman, dataset: plan_years, line: TFR, x: Year, series: [Run]}
        - {title: Use among women in union, dataset: plan_years, line: Prevalence, x: Year, series: [Run], format: .0%}
      - - title: Users by method
          dataset: plan_users
          bar: Users
          x: Year
          series: [Method, Plan]
          format: .3s
          options: {stack: Stack, show_value: false}
      - - title: Extra users, and what the plan has averted up to each year
          dataset: plan_impact
          columns: [Plan, Year, Extra users, Births, Unintended pregnancies, Maternal deaths, Infant deaths, Note]
          format: ",.3r"
      - - {title: Assumptions, dataset: plan_runs, columns: [Run, Description, Note]}
