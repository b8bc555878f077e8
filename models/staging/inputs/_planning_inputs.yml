sources:
  - name: inputs
    tables:
      - name: method_mix
        description: One row per run, year and contraceptive method. A method that a year leaves out has no users then.
        config:
          meta: {pipeline: population, key: [run_id, year, method], group: run_id}
        columns:
          - name: run_id
            data_type: varchar
            description: A run of projection_runs.
            config: {meta: {required: true}}
          - name: year
            data_type: integer
            description: Years between those given, or between the survey's and the first given, are interpolated.
            config: {meta: {required: true, min: 1000, max: 3000}}
          - &method
            name: method
            data_type: varchar
            description: A method as contraceptive_mix names it.
            config: {meta: {required: true}}
          - name: share
            data_type: double
            description: Its share of all users. A year's rows sum to 1.
            config: {meta: {required: true, min: 0, max: 1}}

      - name: method_supplies
        description: One row per contraceptive method, or per method and country. An empty cell keeps the default. The default prices are US dollars of 2015.
        config:
          meta: {pipeline: population, key: [method, iso3], defaults: default_method_supplies}
        columns:
          - *method
          - name: iso3
            data_type: varchar
            description: The three-letter code of the one country whose runs take this row; empty for all runs.
          - name: units_per_user_year
            data_type: double
            description: For a short-acting method, the units that protect a couple for a year, such as 15 cycles of pills.
            config: {meta: {min: 1, max: 1000}}
          - name: years_per_acceptor
            data_type: double
            description: For a long-acting method, the couple-years of protection of one insertion or operation.
            config: {meta: {min: 1, max: 35}}
          - name: commodity_cost
            data_type: double
            description: Price of one unit.
            config: {meta: {min: 0}}
          - name: consumables_cost
            data_type: double
            description: Syringes, gloves and instruments for one unit, removal included.
            config: {meta: {min: 0}}
          - name: staff_cost
            data_type: double
            description: Staff time for one unit, which is the visits per unit times the cost of a visit. There is no default.
            config: {meta: {min: 0}}
          - name: indirect_cost_ratio
            data_type: double
            description: Programme and system costs per unit of direct cost; 0.5 adds half. There is no default.
            config: {meta: {min: 0, max: 20}}
          - name: source
            data_type: varchar
            description: Where the figures come from.
