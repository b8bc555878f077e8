sources:
  - name: inputs
    tables:
      - name: unit_costs
        description: One row per analysis, service, costing study and kind of facility.
        config:
          meta: {pipeline: family_planning, key: [analysis_id, service, study, facility], group: analysis_id}
        columns:
          - &analysis_id
            name: analysis_id
            data_type: varchar
            description: Name of the analysis.
            config: {meta: {required: true}}
          - name: service
            data_type: varchar
            description: A method as contraceptive_mix names it, any_other for the remaining modern methods, or a service of care_services.
            config: {meta: {required: true}}
          - name: study
            data_type: varchar
            description: The costing study.
            config: {meta: {required: true}}
          - name: facility
            data_type: varchar
            description: Kind of facility, where the study costs several.
            config: {meta: {default: all}}
          - name: study_year
            data_type: integer
            description: Year of its prices. The weight for recency is positive from 1983.
            config: {meta: {required: true, min: 1983, max: 2150}}
          - name: direct_cost
            data_type: double
            description: Cost per client; for a method, per user-year or per insertion or operation.
            config: {meta: {required: true, min: 0}}
          - name: excluded_cost
            data_type: double
            description: Part of direct_cost to leave out, such as condoms given against infection.
            config: {meta: {min: 0, default: 0}}
          - name: years_of_protection
            data_type: double
            description: Years that the cost buys. If empty, 9.5 for sterilization, 3 for an IUD or implant, else 1. Give 1 for a cost already per year.
            config: {meta: {min: 0.01, max: 35}}
          - name: share_of_clients
            data_type: double
            description: Share of the study's clients at this kind of facility. Needed where it costs several.
            config: {meta: {min: 0, max: 1}}
          - &source
            name: source
            data_type: varchar
            description: Where the figure comes from.

      - name: care_services
        description: One row per analysis, service and outcome of pregnancy that calls for it.
        config:
          meta: {pipeline: family_planning, key: [analysis_id, service, outcome], group: analysis_id}
        columns:
          - *analysis_id
          - name: service
            data_type: varchar
            description: Any name, such as delivery; unit_costs prices it.
            config: {meta: {required: true}}
          - name: outcome
            data_type: varchar
            description: Care after a birth or miscarriage is maternal and newborn care; after an abortion, post-abortion care.
            config: {meta: {required: true, values: [birth, miscarriage, abortion]}}
          - name: share_treated
            data_type: double
            description: Share of those outcomes that receive the service, 0 to 1.
            config: {meta: {required: true, min: 0, max: 1}}
          - *source

      - name: price_deflators
        description: One row per analysis and year. Needed for the year of the analysis and that of each study, where they differ.
        config:
          meta: {pipeline: family_planning, key: [analysis_id, year], group: analysis_id}
        columns:
          - *analysis_id
          - name: year
            data_type: integer
            description: The year.
            config: {meta: {required: true, min: 1950, max: 2150}}
          - name: deflator
            data_type: double
            description: Price index of the analysis's currency, on any base; not a rate of inflation.
            config: {meta: {required: true, min: 0.000001}}
          - *source
