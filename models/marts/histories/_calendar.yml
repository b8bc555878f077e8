models:
  - name: contraceptive_discontinuation
    description: One row per survey, category, method and reason, from months 3 to 62 of the contraceptive calendar.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: method, data_type: varchar, description: "A method as contraceptive_mix names it, or all_methods."}
      - {name: reason, data_type: varchar, description: "A reason as microdata.episodes names it; any, their sum; or switched, which overlaps them."}
      - {name: rate, data_type: double, description: "Share of episodes that end for this reason within twelve months, all reasons competing, as DHS prints it."}
      - {name: rate_se, data_type: double, description: "Standard error by linearisation over clusters, with no strata."}
      - {name: rate_lower, data_type: double, description: "{{ doc('lower') }}"}
      - {name: rate_upper, data_type: double, description: "{{ doc('upper') }}"}
      - {name: rate_alone, data_type: double, description: "The share that would end so if no other reason ended any."}
      - {name: episodes, data_type: double, description: "Weighted episodes, with those that began before month 62."}
      - {name: n_unweighted, data_type: bigint, description: "Unweighted episodes that began in months 3 to 62."}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: survey_effectiveness
    description: One row per survey and method, as the effectiveness set own_failure_rates has it.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: method, data_type: varchar, description: "A method as contraceptive_mix names it."}
      - {name: effectiveness, data_type: double, description: "1 less the twelve-month failure rate with no other reason competing."}
      - {name: is_own, data_type: boolean, description: "False where the set survey_based stands in."}
      - {name: n_unweighted, data_type: bigint, description: "Unweighted episodes."}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}
