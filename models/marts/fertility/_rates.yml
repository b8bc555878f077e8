models:
  - name: age_specific_marriage
    description: One row per survey, category and age at interview.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: women, data_type: double, description: "Weighted women. In a sample of ever-married women, raised to all women."}
      - {name: women_in_union, data_type: double, description: "Weighted women married or living with a partner."}
      - {name: share_in_union, data_type: double, description: "Share of women married or living with a partner."}
      - {name: share_in_union_se, data_type: double, description: "{{ doc('se') }}"}
      - {name: share_in_union_lower, data_type: double, description: "{{ doc('lower') }}"}
      - {name: share_in_union_upper, data_type: double, description: "{{ doc('upper') }}"}
      - {name: n_unweighted, data_type: bigint, description: "{{ doc('n_unweighted') }}"}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: age_specific_parity
    description: One row per survey, category and age at interview.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: women, data_type: double, description: "Weighted women. In a sample of ever-married women, raised to all women."}
      - {name: children_ever_born, data_type: double, description: "Mean live births per woman."}
      - {name: children_living, data_type: double, description: "Mean living children per woman."}
      - {name: n_unweighted, data_type: bigint, description: "{{ doc('n_unweighted') }}"}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: age_specific_fertility
    description: One row per survey, category, window and age band.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: window_months, data_type: integer, description: "Fertility is measured over months 1 to this before the interview."}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: births, data_type: double, description: "Weighted births in the window, by the mother's age then."}
      - {name: woman_years, data_type: double, description: "Weighted years lived at this age in the window."}
      - {name: asfr, data_type: double, description: "Births per woman-year."}
      - {name: asfr_se, data_type: double, description: "{{ doc('se') }}"}
      - {name: asfr_lower, data_type: double, description: "{{ doc('lower') }}"}
      - {name: asfr_upper, data_type: double, description: "{{ doc('upper') }}"}
      - {name: n_unweighted, data_type: bigint, description: "Unweighted woman-years."}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: fertility_rates
    description: One row per survey, category and window.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: window_months, data_type: integer, description: "Fertility is measured over months 1 to this before the interview."}
      - {name: tfr, data_type: double, description: "Total fertility rate: births per woman from age 15 to last_age."}
      - {name: tfr_se, data_type: double, description: "{{ doc('se') }}"}
      - {name: tfr_lower, data_type: double, description: "{{ doc('lower') }}"}
      - {name: tfr_upper, data_type: double, description: "{{ doc('upper') }}"}
      - {name: wanted_tfr, data_type: double, description: "The TFR of births conceived while the mother had fewer living children than her ideal."}
      - {name: wanted_tfr_se, data_type: double, description: "{{ doc('se') }}"}
      - {name: wanted_tfr_lower, data_type: double, description: "{{ doc('lower') }}"}
      - {name: wanted_tfr_upper, data_type: double, description: "{{ doc('upper') }}"}
      - {name: gfr, data_type: double, description: "General fertility rate: all births per woman-year at ages 15 to gfr_age_end."}
      - {name: gfr_se, data_type: double, description: "{{ doc('se') }}"}
      - {name: gfr_lower, data_type: double, description: "{{ doc('lower') }}"}
      - {name: gfr_upper, data_type: double, description: "{{ doc('upper') }}"}
      - {name: gfr_age_end, data_type: integer, description: "44 or 49, as the programme's reports have it, and no more than last_age."}
      - {name: n_unweighted, data_type: bigint, description: "Unweighted woman-years at ages 15-49."}
      - {name: reliability, data_type: varchar, description: "ok, caution or suppress, by the age band from 15 to 44 with the fewest woman-years."}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}
      - {name: last_age, data_type: integer, description: "{{ doc('last_age') }}"}
