models:
  - name: postpartum_curves
    description: One row per survey, category, measure that the survey has, and two-month group since delivery.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: measure, data_type: varchar, description: "amenorrhoea, abstinence, insusceptibility or breastfeeding."}
      - {name: month_start, data_type: integer, description: "First month of the two-month group since delivery."}
      - {name: midpoint_months, data_type: double, description: "Where the group is plotted."}
      - {name: share, data_type: double, description: "Share still in that state."}
      - {name: smoothed_share, data_type: double, description: "The share over three groups, from which the median is read."}
      - {name: n_unweighted, data_type: bigint, description: "{{ doc('n_unweighted') }}"}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: postpartum_durations
    description: One row per survey, category and measure.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: measure, data_type: varchar, description: "amenorrhoea, abstinence, insusceptibility or breastfeeding."}
      - {name: months_covered, data_type: integer, description: "Months since delivery for which the state is known: 36, or 24 for amenorrhoea in MICS."}
      - {name: median_months, data_type: double, description: "Months at which the smoothed share first falls to one half."}
      - {name: median_months_se, data_type: double, description: "{{ doc('se') }}"}
      - {name: median_months_lower, data_type: double, description: "{{ doc('lower') }}"}
      - {name: median_months_upper, data_type: double, description: "{{ doc('upper') }}"}
      - {name: mean_months, data_type: double, description: "DHS's mean, over the months covered."}
      - {name: mean_months_se, data_type: double, description: "{{ doc('se') }}"}
      - {name: mean_months_lower, data_type: double, description: "{{ doc('lower') }}"}
      - {name: mean_months_upper, data_type: double, description: "{{ doc('upper') }}"}
      - {name: mean_24_months, data_type: double, description: "The same over 24 months, on which DHS and MICS compare."}
      - {name: mean_24_months_se, data_type: double, description: "{{ doc('se') }}"}
      - {name: mean_24_months_lower, data_type: double, description: "{{ doc('lower') }}"}
      - {name: mean_24_months_upper, data_type: double, description: "{{ doc('upper') }}"}
      - {name: n_unweighted, data_type: bigint, description: "Unweighted deliveries; children, for breastfeeding."}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}
