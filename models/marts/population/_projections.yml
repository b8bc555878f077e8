models:
  - name: projections
    description: One row per run, with where each of its parts comes from, or what it is waiting for. The source un is the UN's World Population Prospects 2024.
    columns:
      - {name: run_id, data_type: varchar, description: "{{ doc('run_id') }}"}
      - {name: country, data_type: varchar, description: The ISO code of the country that it names.}
      - {name: un_variant, data_type: varchar, description: "medium, low or high; null unless its TFR is the UN's."}
      - {name: base_year, data_type: integer, description: The run starts on 1 July of this year.}
      - {name: end_year, data_type: integer, description: The last year shown.}
      - {name: step_years, data_type: integer, description: "Years in a step, and the width of the age groups."}
      - {name: is_projected, data_type: boolean, description: False while an input is lacking.}
      - {name: base_source, data_type: varchar, description: "Of the base population: given or un."}
      - {name: fertility_source, data_type: varchar, description: "given, survey, contraceptive_prevalence, determinants or un."}
      - {name: pattern_source, data_type: varchar, description: "Of the ages of mothers: given, survey or un."}
      - {name: sex_ratio_source, data_type: varchar, description: "Of the sex ratio at birth: given, un or default."}
      - {name: mortality_source, data_type: varchar, description: "given_rates, model_life_table, brass_logit or un."}
      - {name: migration_source, data_type: varchar, description: "given_by_age, given_totals, un, un_totals (with a given pattern) or none."}
      - {name: has_hiv, data_type: boolean, description: Whether the run has a path of HIV prevalence.}
      - {name: description, data_type: varchar, description: The user's words.}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: projected_population
    description: One row per run, year, sex and age group. The groups are as wide as the run's step.
    columns:
      - {name: run_id, data_type: varchar, description: "{{ doc('run_id') }}"}
      - {name: year, data_type: integer, description: "{{ doc('projection_year') }}"}
      - {name: sex, data_type: varchar, description: "{{ doc('sex') }}"}
      - {name: age_start, data_type: integer, description: First age of the group.}
      - {name: age_end, data_type: integer, description: Its last age; null for the open group.}
      - {name: population, data_type: double, description: "{{ doc('population') }}"}

  - name: projection_summary
    description: One row per run and year. Events and rates are yearly means over the step that starts in the middle of that year.
    columns:
      - {name: run_id, data_type: varchar, description: "{{ doc('run_id') }}"}
      - {name: year, data_type: integer, description: "{{ doc('projection_year') }}"}
      - {name: population, data_type: double, description: "{{ doc('population') }}"}
      - {name: female_population, data_type: double, description: The females among them.}
      - {name: male_population, data_type: double, description: The males among them.}
      - {name: births, data_type: double, description: Births a year.}
      - {name: deaths, data_type: double, description: "Deaths a year, AIDS included."}
      - {name: aids_deaths, data_type: double, description: Deaths a year that there would not be without AIDS.}
      - {name: net_migrants, data_type: double, description: Arrivals less departures a year.}
      - {name: crude_birth_rate_per_1000, data_type: double, description: Births over the mean of the populations at the step's start and end.}
      - {name: crude_death_rate_per_1000, data_type: double, description: Deaths over the same mean.}
      - {name: growth_rate, data_type: double, description: "Exponential growth a year, such as 0.03."}
      - {name: tfr, data_type: double, description: Births per woman.}
      - {name: infant_mortality_per_1000, data_type: double, description: "Of 1,000 births, those who die before age 1, AIDS included."}
      - {name: under_five_mortality_per_1000, data_type: double, description: "Of 1,000 births, those who die before age 5, AIDS included."}
      - {name: e0_female, data_type: double, description: "Women's life expectancy at birth, AIDS included."}
      - {name: e0_male, data_type: double, description: "Men's life expectancy at birth, AIDS included."}
      - {name: e0, data_type: double, description: "The two, weighted by the sex ratio at birth."}
      - {name: median_age, data_type: double, description: In years; null if it falls in the open age group.}
      - {name: dependency_ratio_per_100, data_type: double, description: "People under 15 or aged 65 and over, per 100 aged 15-64."}
      - {name: hiv_prevalence, data_type: double, description: Share infected at ages 15-49 at mid-year.}
      - {name: hiv_incidence, data_type: double, description: Infections per uninfected person-year at ages 15-49.}
      - {name: living_with_hiv, data_type: double, description: Infected people of all ages at mid-year.}
      - {name: new_infections, data_type: double, description: "Infections a year, those at birth included."}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: projected_planning_groups
    description: One row per run, year and planning group. A five-year run is split into single ages first.
    columns:
      - {name: run_id, data_type: varchar, description: "{{ doc('run_id') }}"}
      - {name: year, data_type: integer, description: "{{ doc('projection_year') }}"}
      - {name: planning_group, data_type: varchar, description: "A shipped group, or one of the input table planning_groups."}
      - {name: sex, data_type: varchar, description: "both, female or male."}
      - {name: first_age, data_type: integer, description: The youngest age counted.}
      - {name: last_age, data_type: integer, description: The oldest age counted; null for no limit.}
      - {name: population, data_type: double, description: "{{ doc('population') }}"}
      - {name: share_of_population, data_type: double, description: Its share of all people of both sexes.}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: un_projections
    description: >
      One row per year of each run that names a country, beside the totals of the UN's World Population Prospects 2024
      (© 2024 United Nations, CC BY 3.0 IGO). Its variants and limits start in 2025, and are those of its own projection, not of the run.
    columns:
      - {name: run_id, data_type: varchar, description: "{{ doc('run_id') }}"}
      - {name: country, data_type: varchar, description: The ISO code of the country that it names.}
      - {name: year, data_type: integer, description: "{{ doc('projection_year') }}"}
      - {name: population, data_type: double, description: The run's.}
      - {name: un_medium, data_type: double, description: "The UN's estimate, or its medium variant; before 2015, every fifth year."}
      - {name: un_low, data_type: double, description: Its variant of low fertility.}
      - {name: un_high, data_type: double, description: Its variant of high fertility.}
      - {name: un_lower80, data_type: double, description: The lower limit of its 80% interval.}
      - {name: un_upper80, data_type: double, description: The upper limit of that interval.}
      - {name: un_lower95, data_type: double, description: The lower limit of its 95% interval.}
      - {name: un_upper95, data_type: double, description: The upper limit of that interval.}
      - {name: relative_difference, data_type: double, description: "The run's population over un_medium, less 1."}

  - name: projection_differences
    description: One row per ordered pair of runs, year that both have, and measure. Filter it to the pair that you want.
    columns:
      - {name: run_id, data_type: varchar, description: "{{ doc('run_id') }}"}
      - {name: reference_run_id, data_type: varchar, description: The run that it is set against.}
      - {name: year, data_type: integer, description: "{{ doc('projection_year') }}"}
      - {name: measure, data_type: varchar, description: "A column of projection_summary, or a planning group."}
      - {name: value, data_type: double, description: In the run.}
      - {name: reference_value, data_type: double, description: In the reference run.}
      - {name: difference, data_type: double, description: The first less the second.}
      - {name: relative_difference, data_type: double, description: The difference over the reference value; null where that is zero.}
