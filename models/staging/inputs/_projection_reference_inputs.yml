sources:
  - name: inputs
    tables:
      - name: model_life_tables
        description: One row per family, sex, level and age group, in abridged or single ages. The last group is taken as open.
        config:
          meta: {pipeline: population, key: [family, sex, e0_level, age], group: family}
        columns:
          - name: family
            data_type: varchar
            description: Its name, such as UN_Far_Eastern.
            config: {meta: {required: true}}
          - name: sex
            data_type: varchar
            description: female or male.
            config: {meta: {required: true, values: [female, male]}}
          - name: e0_level
            data_type: double
            description: The table's life expectancy at birth.
            config: {meta: {required: true, min: 1, max: 120}}
          - name: age
            data_type: integer
            description: First age of the group.
            config: {meta: {required: true, min: 0, max: 130}}
          - name: mx
            data_type: double
            description: Deaths per person-year.
            config: {meta: {required: true, min: 0, max: 5}}
          - name: survivors_lx
            data_type: double
            description: Not used; published tables have it.
          - name: person_years_nlx
            data_type: double
            description: Not used; published tables have it.
          - name: sx
            data_type: double
            description: Not used; published tables have it.
          - name: e0
            data_type: double
            description: Not used; published tables have it.

      - name: planning_groups
        description: One row per age group to count in every run.
        config:
          meta: {pipeline: population, key: [planning_group], defaults: default_planning_groups}
        columns:
          - name: planning_group
            data_type: varchar
            description: Its name. The name of a shipped group overrides that group.
            config: {meta: {required: true}}
          - name: sex
            data_type: varchar
            description: both, female or male.
            config: {meta: {values: [both, female, male], default: both}}
          - name: first_age
            data_type: integer
            description: The youngest age counted.
            config: {meta: {required: true, min: 0, max: 130}}
          - name: last_age
            data_type: integer
            description: The oldest age counted; empty for no limit.
            config: {meta: {min: 0, max: 130}}
          - name: source
            data_type: varchar
            description: Who defines it.
