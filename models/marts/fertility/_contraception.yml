models:
  - name: contraceptive_mix
    description: One row per survey, category, population and method.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: population, data_type: varchar, description: "in_union, all_women or sexually_active_unmarried (sex in the last 30 days)."}
      - {name: method, data_type: varchar, description: "The method. Non-users have no row."}
      - {name: method_label, data_type: varchar, description: "Its name for display."}
      - {name: method_type, data_type: varchar, description: "modern or traditional."}
      - {name: method_order, data_type: integer, description: "Sorts the methods."}
      - {name: share_of_women, data_type: double, description: "Share of the population that uses this method."}
      - {name: share_of_users, data_type: double, description: "Share of the population's users who use this method."}
      - {name: prevalence, data_type: double, description: "Share of the population that uses any method."}
      - {name: n_unweighted, data_type: bigint, description: "{{ doc('n_unweighted') }}"}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: users_unweighted, data_type: bigint, description: "Unweighted users of any method, on whom share_of_users rests."}
      - {name: users_reliability, data_type: varchar, description: "The reliability of share_of_users."}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}
      - {name: share_of_women_se, data_type: double, description: "Its standard error, by Taylor's method with strata. Those by age are in indicators."}
      - {name: share_of_users_se, data_type: double, description: "The same for share_of_users."}

  - name: contraceptive_mix_by_age
    description: One row per survey, category, population, age band and method.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: population, data_type: varchar, description: "in_union, all_women or sexually_active_unmarried (sex in the last 30 days)."}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: method, data_type: varchar, description: "The method. Non-users have no row."}
      - {name: method_label, data_type: varchar, description: "Its name for display."}
      - {name: method_type, data_type: varchar, description: "modern or traditional."}
      - {name: method_order, data_type: integer, description: "Sorts the methods."}
      - {name: share_of_women, data_type: double, description: "Share of the population that uses this method."}
      - {name: share_of_users, data_type: double, description: "Share of the population's users who use this method."}
      - {name: prevalence, data_type: double, description: "Share of the population that uses any method."}
      - {name: n_unweighted, data_type: bigint, description: "{{ doc('n_unweighted') }}"}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: users_unweighted, data_type: bigint, description: "Unweighted users of any method, on whom share_of_users rests."}
      - {name: users_reliability, data_type: varchar, description: "The reliability of share_of_users."}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}
