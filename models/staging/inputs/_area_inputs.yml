sources:
  - name: inputs
    tables:
      - name: area_sets
        description: One row per division of a country into areas.
        config:
          meta: {pipeline: population, key: [area_set], group: area_set}
        columns:
          - name: area_set
            data_type: varchar
            description: Its name.
            config: {meta: {required: true}}
          - name: run_id
            data_type: varchar
            description: The run that the areas sum to. Empty takes area_totals.
          - name: sex
            data_type: varchar
            description: Whom the areas count, and so which total of the run they share.
            config: {meta: {values: [both, female, male], default: both}}
          - name: rule
            data_type: varchar
            description: How an area goes on from its two counts, before it is prorated. Empty is exponential.
            config: {meta: {values: [exponential, linear, constant_share]}}
          - name: first_census_year
            data_type: integer
            description: Year of the first census.
            config: {meta: {required: true, min: 1000, max: 3000}}
          - name: first_census_month
            data_type: integer
            description: Its month; empty for July.
            config: {meta: {min: 1, max: 12}}
          - name: first_census_day
            data_type: integer
            description: Its day; empty for the first.
            config: {meta: {min: 1, max: 31}}
          - name: second_census_year
            data_type: integer
            description: Year of the second census.
            config: {meta: {required: true, min: 1000, max: 3000}}
          - name: second_census_month
            data_type: integer
            description: Its month; empty for July.
            config: {meta: {min: 1, max: 12}}
          - name: second_census_day
            data_type: integer
            description: Its day; empty for the first.
            config: {meta: {min: 1, max: 31}}

      - name: areas
        description: One row per area, at any level. Both counts are on the same boundaries.
        config:
          meta: {pipeline: population, key: [area_set, area], group: area_set}
        columns:
          - name: area_set
            data_type: varchar
            description: A set of area_sets.
            config: {meta: {required: true}}
          - name: area
            data_type: varchar
            description: Its name, which no other area of the set has.
            config: {meta: {required: true}}
          - name: parent_area
            data_type: varchar
            description: The area that it lies in; empty at the top level.
          - name: first_population
            data_type: double
            description: Its count at the first census. If it is empty for all the areas in a parent, they keep their shares of the second.
            config: {meta: {min: 0}}
          - name: second_population
            data_type: double
            description: Its count at the second census.
            config: {meta: {required: true, min: 0}}

      - name: area_ages
        description: One row per area, sex and age group at a census, in single years or five-year groups. An area without rows takes those of the nearest above it.
        config:
          meta: {pipeline: population, key: [area_set, area, sex, age_start], group: area_set}
        columns:
          - name: area_set
            data_type: varchar
            description: A set of area_sets that names a run.
            config: {meta: {required: true}}
          - name: area
            data_type: varchar
            description: One of its areas.
            config: {meta: {required: true}}
          - name: sex
            data_type: varchar
            description: female or male.
            config: {meta: {required: true, values: [female, male]}}
          - name: age_start
            data_type: integer
            description: First age of the group. The last is open, and starts at 65 or later.
            config: {meta: {required: true, min: 0, max: 130}}
          - name: population
            data_type: double
            description: People counted. Only their shares of the area are used.
            config: {meta: {required: true, min: 0}}

      - name: area_totals
        description: One row per year to project, for a set that names no run.
        config:
          meta: {pipeline: population, key: [area_set, year], group: area_set}
        columns:
          - name: area_set
            data_type: varchar
            description: A set of area_sets.
            config: {meta: {required: true}}
          - name: year
            data_type: integer
            description: The year.
            config: {meta: {required: true, min: 1000, max: 3000}}
          - name: population
            data_type: double
            description: The whole country on 1 July.
            config: {meta: {required: true, min: 0, max: 100000000000}}
