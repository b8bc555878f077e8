models:
  - name: past_fertility
    description: One row per survey, category, period and age band. Single years are given for the total, residence and region.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: basis, data_type: varchar, description: "{{ doc('time_basis') }}"}
      - {name: period, data_type: varchar, description: "{{ doc('time_period') }}"}
      - {name: period_start, data_type: integer, description: "{{ doc('time_period_start') }}"}
      - {name: mid_year, data_type: double, description: "{{ doc('time_mid_year') }}"}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: is_truncated, data_type: boolean, description: "Only the younger part of the band is seen in full. DHS prints such a rate in square brackets."}
      - {name: births, data_type: double, description: "Weighted births."}
      - {name: woman_years, data_type: double, description: "Weighted woman-years. In a sample of ever-married women, raised to all women."}
      - {name: asfr, data_type: double, description: "Births per woman-year."}
      - {name: asfr_se, data_type: double, description: "{{ doc('se') }}"}
      - {name: asfr_lower, data_type: double, description: "{{ doc('lower') }}"}
      - {name: asfr_upper, data_type: double, description: "{{ doc('upper') }}"}
      - {name: cumulative_fertility, data_type: double, description: "Births per woman from age 15 to the end of this band; null where the band is too truncated to sum."}
      - {name: cumulative_fertility_se, data_type: double, description: "{{ doc('se') }}"}
      - {name: n_unweighted, data_type: bigint, description: "Unweighted woman-years."}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: past_tfr
    description: One row per survey, category, period and last age. Periods compare only at the same last age.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: basis, data_type: varchar, description: "{{ doc('time_basis') }}"}
      - {name: period, data_type: varchar, description: "{{ doc('time_period') }}"}
      - {name: period_start, data_type: integer, description: "{{ doc('time_period_start') }}"}
      - {name: mid_year, data_type: double, description: "{{ doc('time_mid_year') }}"}
      - {name: last_age, data_type: integer, description: "The TFR is that of ages 15 to this one."}
      - {name: is_highest_age, data_type: boolean, description: "No higher last age can be given for this period."}
      - {name: tfr, data_type: double, description: "Births per woman from age 15 to the last age."}
      - {name: tfr_se, data_type: double, description: "{{ doc('se') }}"}
      - {name: tfr_lower, data_type: double, description: "{{ doc('lower') }}"}
      - {name: tfr_upper, data_type: double, description: "{{ doc('upper') }}"}
      - {name: n_unweighted, data_type: bigint, description: "Unweighted woman-years."}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: fertility_overlap
    description: One row per pair of a country's surveys, category, and year or cohort that both cover.
    columns:
      - {name: iso3, data_type: varchar, description: "{{ doc('iso3') }}"}
      - {name: from_survey_id, data_type: varchar, description: "The earlier survey."}
      - {name: to_survey_id, data_type: varchar, description: "The later survey."}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: basis, data_type: varchar, description: "{{ doc('time_basis') }}"}
      - {name: period, data_type: varchar, description: "{{ doc('time_period') }}"}
      - {name: period_start, data_type: integer, description: "{{ doc('time_period_start') }}"}
      - {name: last_age, data_type: integer, description: "The highest age that both surveys reach; both TFRs stop there."}
      - {name: from_tfr, data_type: double, description: "The earlier survey's estimate."}
      - {name: from_tfr_se, data_type: double, description: "{{ doc('se') }}"}
      - {name: to_tfr, data_type: double, description: "The later survey's estimate."}
      - {name: to_tfr_se, data_type: double, description: "{{ doc('se') }}"}
      - {name: difference, data_type: double, description: "The later less the earlier. It would be 0 but for error and migration."}
      - {name: difference_se, data_type: double, description: "Standard error, taking the surveys as independent."}
      - {name: difference_lower, data_type: double, description: "{{ doc('lower') }}"}
      - {name: difference_upper, data_type: double, description: "{{ doc('upper') }}"}
      - {name: exceeds_sampling_error, data_type: boolean, description: "The 95% limits of the difference exclude 0."}
      - {name: n_unweighted, data_type: bigint, description: "Unweighted woman-years in the survey that has fewer."}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}
