sources:
  - name: inputs
    tables:
      - name: census_population
        description: One row per census, sex and age group, in single years or five-year groups. The last group is open, and starts at 65 or later.
        config:
          meta: {pipeline: population, key: [census_id, sex, age_start], group: census_id}
        columns:
          - name: census_id
            data_type: varchar
            description: A name for the census.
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
            description: People counted.
            config: {meta: {required: true, min: 0}}

      - name: stable_populations
        description: One row per census to smooth, with the stable population to smooth it against.
        config:
          meta: {pipeline: population, key: [census_id], group: census_id}
        columns:
          - name: census_id
            data_type: varchar
            description: A census of census_population.
            config: {meta: {required: true}}
          - name: e0_female
            data_type: double
            description: Women's life expectancy at birth.
            config: {meta: {required: true, min: 1, max: 120}}
          - name: e0_male
            data_type: double
            description: Men's.
            config: {meta: {required: true, min: 1, max: 120}}
          - name: growth_rate
            data_type: double
            description: Yearly growth, such as 0.03. Give this or the next.
            config: {meta: {min: -0.05, max: 0.06}}
          - name: gross_reproduction_rate
            data_type: double
            description: Daughters per woman.
            config: {meta: {min: 0.3, max: 6}}
          - name: life_table_family
            data_type: varchar
            description: A family of model_life_tables. Empty takes the built-in Brass logit standard.

      - name: census_fertility
        description: One row per census and age group of women, for the relational Gompertz model.
        config:
          meta: {pipeline: population, key: [census_id, age_start], group: census_id}
        columns:
          - name: census_id
            data_type: varchar
            description: A name for the census.
            config: {meta: {required: true}}
          - name: age_start
            data_type: integer
            description: First age of the women's five-year group.
            config: {meta: {required: true, values: [15, 20, 25, 30, 35, 40, 45]}}
          - name: mean_parity
            data_type: double
            description: Children ever born per woman.
            config: {meta: {min: 0, max: 15}}
          - name: asfr
            data_type: double
            description: Recent births per woman-year, not per 1,000.
            config: {meta: {min: 0, max: 1}}

      - name: gompertz_settings
        description: One row per census or survey whose Gompertz fit should not use the defaults.
        config:
          meta: {pipeline: population, key: [source_id], group: source_id}
        columns:
          - name: source_id
            data_type: varchar
            description: A census of census_fertility, or a loaded survey.
            config: {meta: {required: true}}
          - name: age_shift_months
            data_type: integer
            description: How much younger mothers were at the birth than their recorded age. Empty is 6 for a census (births of the last 12 months) and 0 for a survey.
            config: {meta: {values: [0, 6, 12, 18]}}
          - name: first_asfr_age
            data_type: integer
            description: The youngest group whose point of current fertility is fitted; empty for 15.
            config: {meta: {values: [15, 20, 25, 30, 35, 40]}}
          - name: last_asfr_age
            data_type: integer
            description: The oldest; empty for 40.
            config: {meta: {values: [15, 20, 25, 30, 35, 40]}}
          - name: first_parity_age
            data_type: integer
            description: The youngest group whose point of parity is fitted; empty for 15.
            config: {meta: {values: [15, 20, 25, 30, 35, 40]}}
          - name: last_parity_age
            data_type: integer
            description: The oldest; empty for 40.
            config: {meta: {values: [15, 20, 25, 30, 35, 40]}}

      - name: census_children
        description: One row per census, sex of the children and age group of women, for Brass's estimate of child mortality.
        config:
          meta: {pipeline: population, key: [census_id, sex, age_start], group: census_id}
        columns:
          - name: census_id
            data_type: varchar
            description: A name for the census.
            config: {meta: {required: true}}
          - name: sex
            data_type: varchar
            description: The children's sex; both, female or male.
            config: {meta: {values: [both, female, male], default: both}}
          - name: age_start
            data_type: integer
            description: First age of the women's five-year group.
            config: {meta: {required: true, values: [15, 20, 25, 30, 35, 40, 45]}}
          - name: women
            data_type: double
            description: All women of that age, with or without children.
            config: {meta: {required: true, min: 1}}
          - name: children_born
            data_type: double
            description: Children ever born to them.
            config: {meta: {required: true, min: 0}}
          - name: children_dead
            data_type: double
            description: Those of the children who have died.
            config: {meta: {required: true, min: 0}}
          - name: year
            data_type: double
            description: When the census was taken, such as 2002.7 for September 2002. One row of a census is enough.
            config: {meta: {min: 1000, max: 3000}}
