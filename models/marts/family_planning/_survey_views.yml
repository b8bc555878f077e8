models:
  - name: contraceptive_need
    description: One row per survey, category, population and definition. The seven shares before unmet_need sum to 1.
    columns:
      - {name: survey_id, data_type: varchar, description: '{{ doc("survey_id") }}'}
      - {name: dimension, data_type: varchar, description: '{{ doc("dimension") }}'}
      - {name: category, data_type: varchar, description: '{{ doc("category") }}'}
      - {name: category_order, data_type: integer, description: '{{ doc("category_order") }}'}
      - {name: population, data_type: varchar, description: "all_women, in_union or not_in_union."}
      - {name: definition, data_type: varchar, description: "study, the costs study's with every user at risk; study_strict, which puts users to its tests too; or programme, DHS's v626a."}
      - {name: not_at_risk, data_type: double, description: "Share of women not at risk of unintended pregnancy."}
      - {name: modern_spacing, data_type: double, description: "Share at risk, spacing births and using a modern method."}
      - {name: traditional_spacing, data_type: double, description: "Share at risk, spacing births and using a traditional method."}
      - {name: unmet_spacing, data_type: double, description: "Share at risk, spacing births and using no method."}
      - {name: modern_limiting, data_type: double, description: "Share at risk, limiting births and using a modern method."}
      - {name: traditional_limiting, data_type: double, description: "Share at risk, limiting births and using a traditional method."}
      - {name: unmet_limiting, data_type: double, description: "Share at risk, limiting births and using no method."}
      - {name: unmet_need, data_type: double, description: "Share at risk and using no method."}
      - {name: n_unweighted, data_type: bigint, description: '{{ doc("n_unweighted") }}'}
      - {name: reliability, data_type: varchar, description: '{{ doc("reliability") }}'}
      - {name: note, data_type: varchar, description: '{{ doc("note") }}'}

  - name: birth_intentions
    description: One row per survey and category. Recent births by whether they were wanted at conception.
    columns:
      - {name: survey_id, data_type: varchar, description: '{{ doc("survey_id") }}'}
      - {name: dimension, data_type: varchar, description: '{{ doc("dimension") }}'}
      - {name: category, data_type: varchar, description: '{{ doc("category") }}'}
      - {name: category_order, data_type: integer, description: '{{ doc("category_order") }}'}
      - {name: window_months, data_type: integer, description: "Months before the interview for which the survey asks: 60, 36 or 24."}
      - {name: includes_pregnancies, data_type: boolean, description: "Current pregnancies count as births, as in DHS's table."}
      - {name: share_wanted_then, data_type: double, description: "Share wanted then."}
      - {name: share_mistimed, data_type: double, description: "Share wanted later."}
      - {name: share_unwanted, data_type: double, description: "Share not wanted at all."}
      - {name: share_missing, data_type: double, description: "Share with no answer."}
      - {name: n_unweighted, data_type: bigint, description: '{{ doc("n_unweighted") }}'}
      - {name: reliability, data_type: varchar, description: '{{ doc("reliability") }}'}
      - {name: note, data_type: varchar, description: '{{ doc("note") }}'}

  - name: child_mortality
    description: One row per survey, category and window. Direct estimates from the birth history, as probabilities and not per 1,000.
    columns:
      - {name: survey_id, data_type: varchar, description: '{{ doc("survey_id") }}'}
      - {name: dimension, data_type: varchar, description: '{{ doc("dimension") }}'}
      - {name: category, data_type: varchar, description: '{{ doc("category") }}'}
      - {name: category_order, data_type: integer, description: '{{ doc("category_order") }}'}
      - {name: window_months, data_type: integer, description: "Months before the interview: 60 or 120."}
      - {name: neonatal_mortality, data_type: double, description: "Probability of dying in the first month."}
      - {name: infant_mortality, data_type: double, description: "Probability of dying in the first year."}
      - {name: under_five_mortality, data_type: double, description: "Probability of dying before age five."}
      - {name: n_unweighted, data_type: bigint, description: "Children exposed in the age segment that has the fewest."}
      - {name: reliability, data_type: varchar, description: '{{ doc("reliability") }}'}
      - {name: note, data_type: varchar, description: '{{ doc("note") }}'}
      - {name: neonatal_mortality_se, data_type: double, description: '{{ doc("se") }}'}
      - {name: infant_mortality_se, data_type: double, description: '{{ doc("se") }}'}
      - {name: under_five_mortality_se, data_type: double, description: '{{ doc("se") }}'}
