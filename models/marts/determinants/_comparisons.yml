models:
  - name: fertility_change
    description: One row per pair of a country's surveys (earlier to later), category, variant and determinant. The change in TFR, split exactly.
    columns:
      - {name: from_survey_id, data_type: varchar, description: "The earlier survey."}
      - {name: to_survey_id, data_type: varchar, description: "The later survey."}
      - {name: country_code, data_type: varchar, description: "Two letters: DHS's own code for a DHS file."}
      - {name: from_year, data_type: integer, description: "Year of the earlier survey."}
      - {name: to_year, data_type: integer, description: "Year of the later survey."}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: variant, data_type: varchar, description: "{{ doc('variant') }}"}
      - {name: determinant, data_type: varchar, description: "marriage, contraception, postpartum, abortion, sterility where the variant uses it, and residual: implied total fecundity."}
      - {name: determinant_order, data_type: integer, description: "Sorts the determinants."}
      - {name: from_index, data_type: double, description: "The index, or implied total fecundity, on the from side."}
      - {name: to_index, data_type: double, description: "The same on the to side."}
      - {name: from_tfr, data_type: double, description: "Observed TFR on the from side."}
      - {name: to_tfr, data_type: double, description: "Observed TFR on the to side."}
      - {name: contribution, data_type: double, description: "Births per woman. The determinants' contributions sum to to_tfr less from_tfr."}
      - {name: contribution_se, data_type: double, description: "Standard error, by the delta method on jackknife covariances."}
      - {name: contribution_lower, data_type: double, description: "{{ doc('lower') }}"}
      - {name: contribution_upper, data_type: double, description: "{{ doc('upper') }}"}
      - {name: exceeds_sampling_error, data_type: boolean, description: "Whether the 95% limits exclude zero."}
      - {name: share_of_difference, data_type: double, description: "The contribution over to_tfr less from_tfr."}
      - {name: n_unweighted, data_type: bigint, description: "Unweighted women on the smaller side."}
      - {name: reliability, data_type: varchar, description: "The worse of the two sides'."}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}
      - {name: ppi_measures_differ, data_type: boolean, description: "The surveys used different postpartum measures, or DHS's and MICS's breastfeeding, so Ci and the residual do not compare."}
      - {name: iso3, data_type: varchar, description: "{{ doc('iso3') }}"}
      - {name: last_age, data_type: integer, description: "The surveys are compared from 15 to this age, the last that both cover."}

  - name: fertility_gap
    description: One row per survey, ordered pair of categories of one breakdown, variant and determinant. The gap in TFR, split exactly.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: from_category, data_type: varchar, description: "The category that the gap is measured from."}
      - {name: to_category, data_type: varchar, description: "The category that it is measured to."}
      - {name: from_category_order, data_type: integer, description: "Sorts from_category."}
      - {name: to_category_order, data_type: integer, description: "Sorts to_category."}
      - {name: variant, data_type: varchar, description: "{{ doc('variant') }}"}
      - {name: determinant, data_type: varchar, description: "marriage, contraception, postpartum, abortion, sterility where the variant uses it, and residual: implied total fecundity."}
      - {name: determinant_order, data_type: integer, description: "Sorts the determinants."}
      - {name: from_index, data_type: double, description: "The index, or implied total fecundity, on the from side."}
      - {name: to_index, data_type: double, description: "The same on the to side."}
      - {name: from_tfr, data_type: double, description: "Observed TFR on the from side."}
      - {name: to_tfr, data_type: double, description: "Observed TFR on the to side."}
      - {name: contribution, data_type: double, description: "Births per woman. The determinants' contributions sum to to_tfr less from_tfr."}
      - {name: contribution_se, data_type: double, description: "Standard error, by the delta method on jackknife covariances."}
      - {name: contribution_lower, data_type: double, description: "{{ doc('lower') }}"}
      - {name: contribution_upper, data_type: double, description: "{{ doc('upper') }}"}
      - {name: exceeds_sampling_error, data_type: boolean, description: "Whether the 95% limits exclude zero."}
      - {name: share_of_difference, data_type: double, description: "The contribution over to_tfr less from_tfr."}
      - {name: n_unweighted, data_type: bigint, description: "Unweighted women on the smaller side."}
      - {name: reliability, data_type: varchar, description: "The worse of the two sides'."}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: fertility_trends
    description: One row per pair of a country's surveys (earlier to later), category, variant and quantity.
    columns:
      - {name: from_survey_id, data_type: varchar, description: "The earlier survey."}
      - {name: to_survey_id, data_type: varchar, description: "The later survey."}
      - {name: country_code, data_type: varchar, description: "Two letters: DHS's own code for a DHS file."}
      - {name: from_year, data_type: integer, description: "Year of the earlier survey."}
      - {name: to_year, data_type: integer, description: "Year of the later survey."}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: variant, data_type: varchar, description: "{{ doc('variant') }}"}
      - {name: quantity, data_type: varchar, description: "A column of proximate_determinants."}
      - {name: from_value, data_type: double, description: "Its value in the earlier survey."}
      - {name: to_value, data_type: double, description: "Its value in the later survey."}
      - {name: change, data_type: double, description: "to_value less from_value."}
      - {name: change_se, data_type: double, description: "Standard error, the two samples being independent."}
      - {name: change_lower, data_type: double, description: "{{ doc('lower') }}"}
      - {name: change_upper, data_type: double, description: "{{ doc('upper') }}"}
      - {name: percent_change, data_type: double, description: "The change as a percent of from_value."}
      - {name: exceeds_sampling_error, data_type: boolean, description: "Whether the 95% limits exclude zero."}
      - {name: ppi_measures_differ, data_type: boolean, description: "The surveys used different postpartum measures, or DHS's and MICS's breastfeeding, so Ci and the residual do not compare."}
      - {name: n_unweighted, data_type: bigint, description: "Unweighted women on the smaller side."}
      - {name: reliability, data_type: varchar, description: "The worse of the two sides'."}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}
      - {name: iso3, data_type: varchar, description: "{{ doc('iso3') }}"}
      - {name: last_age, data_type: integer, description: "The surveys are compared from 15 to this age, the last that both cover."}
