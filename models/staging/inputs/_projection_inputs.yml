sources:
  - name: inputs
    tables:
      - name: projection_runs
        description: One row per population projection.
        config:
          meta: {pipeline: population, key: [run_id], group: run_id}
        columns:
          - name: run_id
            data_type: varchar
            description: Its name.
            config: {meta: {required: true}}
          - name: country
            data_type: varchar
            description: An ISO code or a name. The UN's World Population Prospects 2024 then give whatever the other tables do not.
            config: {meta: {country: true}}
          - name: un_variant
            data_type: varchar
            description: Which of the UN's paths of fertility to follow; empty for medium.
            config: {meta: {values: [medium, low, high]}}
          - name: base_year
            data_type: integer
            description: The run starts on 1 July of this year.
            config: {meta: {required: true, min: 1000, max: 3000}}
          - name: end_year
            data_type: integer
            description: The last year shown.
            config: {meta: {required: true, min: 1000, max: 3000}}
          - name: step_years
            data_type: integer
            description: 1 or 5. It is also the width of the age groups.
            config: {meta: {values: [1, 5], default: 1}}
          - name: life_table_family
            data_type: varchar
            description: A family of model_life_tables, for use with life expectancies. Empty takes the built-in Brass logit standard.
          - name: census_year
            data_type: integer
            description: When base_population was counted; empty for the base year.
            config: {meta: {min: 1000, max: 3000}}
          - name: census_month
            data_type: integer
            description: The month of the count; empty for July.
            config: {meta: {min: 1, max: 12}}
          - name: census_day
            data_type: integer
            description: Its day; empty for the first.
            config: {meta: {min: 1, max: 31}}
          - name: census_growth_rate
            data_type: double
            description: Yearly rate that moves the census to mid-year, such as 0.032. Empty takes the growth of the run's first step, without HIV.
            config: {meta: {min: -0.1, max: 0.1}}
          - name: survey_id
            data_type: varchar
            description: A loaded survey that gives the base year's TFR, the age pattern and contraceptive use, where the other tables do not.
          - name: dimension
            data_type: varchar
            description: The survey's breakdown; empty for the whole survey.
            config: {meta: {default: total}}
          - name: category
            data_type: varchar
            description: Its category; empty for the whole survey.
            config: {meta: {default: Total}}
          - name: hiv_start_year
            data_type: integer
            description: When the epidemic began. Prevalence rises from then to the first that is given. Empty takes the seed hiv_parameters, as do the next two.
            config: {meta: {min: 1950, max: 3000}}
          - name: hiv_female_to_male_incidence
            data_type: double
            description: Incidence among women aged 15-49 over that among men.
            config: {meta: {min: 0.05, max: 20}}
          - name: hiv_transmission_to_child
            data_type: double
            description: Share of untreated mothers' children who are infected.
            config: {meta: {min: 0, max: 0.9}}
          - name: hiv_treated_mortality_ratio
            data_type: double
            description: AIDS mortality, and the pace of the disease, with treatment over those without. Empty takes Spectrum's rates for adults.
            config: {meta: {min: 0, max: 1}}
          - name: reference_run_id
            data_type: varchar
            description: Another run, against which family_planning_impact sets this one.
          - name: description
            data_type: varchar
            description: What the run is for, and where its inputs come from.

      - name: base_population
        description: One row per run, sex and age group, in single years or five-year groups. The last group is open, and starts at 65 or later.
        config:
          meta: {pipeline: population, key: [run_id, sex, age_start], group: run_id}
        columns:
          - name: run_id
            data_type: varchar
            description: A run of projection_runs.
            config: {meta: {required: true}}
          - name: sex
            data_type: varchar
            description: female or male.
            config: {meta: {required: true, values: [female, male]}}
          - name: age_start
            data_type: integer
            description: First age of the group.
            config: {meta: {required: true, min: 0, max: 130}}
          - name: population
            data_type: double
            description: People. Results come in the same unit.
            config: {meta: {required: true, min: 0}}

      - name: projection_assumptions
        description: One row per run and year. Each column is interpolated between the years that give it, and held before the first and after the last.
        config:
          meta: {pipeline: population, key: [run_id, year], group: run_id}
        columns:
          - name: run_id
            data_type: varchar
            description: A run of projection_runs.
            config: {meta: {required: true}}
          - name: year
            data_type: integer
            description: The year in whose middle a step starts. Years between those given are interpolated.
            config: {meta: {required: true, min: 1000, max: 3000}}
          - name: tfr
            data_type: double
            description: Births per woman, infected or not.
            config: {meta: {min: 0, max: 15}}
          - name: males_per_female_birth
            data_type: double
            description: Sex ratio at birth, such as 1.03. If never given, it is the country's, or 1.05.
            config: {meta: {min: 0.5, max: 2}}
          - name: net_migrants_per_year
            data_type: double
            description: Arrivals less departures, in the unit of base_population. If never given, it is the country's, or 0.
          - name: e0_female
            data_type: double
            description: Women's life expectancy at birth; in a run with HIV, without AIDS. Not used if the run has mortality_rates.
            config: {meta: {min: 1, max: 120}}
          - name: e0_male
            data_type: double
            description: The same for men.
            config: {meta: {min: 1, max: 120}}
          - name: hiv_prevalence
            data_type: double
            description: Share infected at ages 15-49 at mid-year, such as 0.064. Give years before the base too, if they are known.
            config: {meta: {min: 0, max: 0.6}}
          - name: art_coverage
            data_type: double
            description: Share of the infected who are treated. It is 0 if never given.
            config: {meta: {min: 0, max: 1}}
          - name: pmtct_coverage
            data_type: double
            description: Share of infected mothers who are treated. It follows art_coverage if never given.
            config: {meta: {min: 0, max: 1}}
          - name: contraceptive_prevalence
            data_type: double
            description: Share of women in union who use a method. It sets the TFR after the base year, through the Bongaarts model.
            config: {meta: {min: 0, max: 1}}
          - name: contraceptive_effectiveness
            data_type: double
            description: The users' mean effectiveness. It follows method_mix, or the survey's mix, if never given.
            config: {meta: {min: 0, max: 1}}
          - name: share_need_met
            data_type: double
            description: Share of the survey's unmet need, among women in union, that has turned into use; in place of contraceptive_prevalence.
            config: {meta: {min: 0, max: 1}}
          - name: share_in_union
            data_type: double
            description: Share of women aged 15-49 who are in union. The TFR moves in proportion.
            config: {meta: {min: 0.01, max: 1}}
          - name: ppi_months
            data_type: double
            description: Mean months of postpartum infecundability.
            config: {meta: {min: 0, max: 36}}
          - name: total_abortion_rate
            data_type: double
            description: Induced abortions per woman over ages 15-49. Given for the base year alone, it then falls or rises with births.
            config: {meta: {min: 0, max: 10}}
          - name: prevalence_not_in_union
            data_type: double
            description: Share of women not in union who use a method. It adds to users and costs, and does not move the TFR.
            config: {meta: {min: 0, max: 1}}
          - name: maternal_deaths_per_100000_births
            data_type: double
            description: The maternal mortality ratio, for the deaths that a run averts. It is the country's if never given.
            config: {meta: {min: 0, max: 10000}}

      - name: fertility_pattern
        description: One row per run, year and age group of mothers, in single years or five-year groups that cover ages 15-49.
        config:
          meta: {pipeline: population, key: [run_id, year, age_start], group: run_id}
        columns:
          - name: run_id
            data_type: varchar
            description: A run of projection_runs.
            config: {meta: {required: true}}
          - name: year
            data_type: integer
            description: The year in whose middle a step starts. Years between those given are interpolated.
            config: {meta: {required: true, min: 1000, max: 3000}}
          - name: age_start
            data_type: integer
            description: First age of the group.
            config: {meta: {required: true, min: 10, max: 54}}
          - name: percent
            data_type: double
            description: The group's part of the TFR. A year's rows sum to 100.
            config: {meta: {required: true, min: 0, max: 100}}

      - name: mortality_rates
        description: One row per run, year, sex and age group, in abridged (0, 1, 5, 10 ...) or single ages. The last group is open, and starts at 65 or later.
        config:
          meta: {pipeline: population, key: [run_id, year, sex, age_start], group: run_id}
        columns:
          - name: run_id
            data_type: varchar
            description: A run of projection_runs.
            config: {meta: {required: true}}
          - name: year
            data_type: integer
            description: The year in whose middle a step starts. Years between those given are interpolated.
            config: {meta: {required: true, min: 1000, max: 3000}}
          - name: sex
            data_type: varchar
            description: female or male.
            config: {meta: {required: true, values: [female, male]}}
          - name: age_start
            data_type: integer
            description: First age of the group.
            config: {meta: {required: true, min: 0, max: 130}}
          - name: mx
            data_type: double
            description: Deaths per person-year, not per 1,000; in a run with HIV, without AIDS.
            config: {meta: {required: true, min: 0, max: 5}}

      - name: migration_pattern
        description: One row per run, sex and five-year age group that has migrants. Without it, migrants have the ages and sexes of the population.
        config:
          meta: {pipeline: population, key: [run_id, sex, age_start], group: run_id}
        columns:
          - name: run_id
            data_type: varchar
            description: A run of projection_runs.
            config: {meta: {required: true}}
          - name: sex
            data_type: varchar
            description: female or male.
            config: {meta: {required: true, values: [female, male]}}
          - name: age_start
            data_type: integer
            description: First age of the group, at the end of the step.
            config: {meta: {required: true, min: 0, max: 130}}
          - name: percent
            data_type: double
            description: The group's part of net migration; negative against the main flow. A run's rows, of both sexes, sum to 100.
            config: {meta: {required: true, min: -1000, max: 1000}}

      - name: migration_by_age
        description: One row per run, year, sex and five-year age group that has migrants. It takes the place of the run's other inputs on migration.
        config:
          meta: {pipeline: population, key: [run_id, year, sex, age_start], group: run_id}
        columns:
          - name: run_id
            data_type: varchar
            description: A run of projection_runs.
            config: {meta: {required: true}}
          - name: year
            data_type: integer
            description: The year in whose middle a step starts. Years between those given are interpolated.
            config: {meta: {required: true, min: 1000, max: 3000}}
          - name: sex
            data_type: varchar
            description: female or male.
            config: {meta: {required: true, values: [female, male]}}
          - name: age_start
            data_type: integer
            description: First age of the group, when they move.
            config: {meta: {required: true, min: 0, max: 130}}
          - name: net_migrants_per_year
            data_type: double
            description: Arrivals less departures in one year, in the unit of base_population.
            config: {meta: {required: true}}
