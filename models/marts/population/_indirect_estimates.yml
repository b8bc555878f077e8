models:
  - name: gompertz_points
    description: One row per census or survey category, kind of point and age group. Plot y on g to choose the points to fit.
    columns:
      - {name: source_id, data_type: varchar, description: "{{ doc('source_id') }}"}
      - {name: survey_id, data_type: varchar, description: The same for a survey; null for a census.}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: points, data_type: varchar, description: current_fertility (F points) or parities (P points).}
      - {name: age_start, data_type: integer, description: The group that the point compares with the next.}
      - {name: g, data_type: double, description: "Zaba's g(x), from the standard."}
      - {name: y, data_type: double, description: z(x) - e(x); null if the reported value does not rise to the next group.}
      - {name: is_fitted, data_type: boolean, description: Whether the fit uses the point.}
      - {name: n_unweighted, data_type: bigint, description: Women interviewed; null for a census.}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: gompertz_fits
    description: One row per census or survey category and set of points, with the relational Gompertz model's parameters.
    columns:
      - {name: source_id, data_type: varchar, description: "{{ doc('source_id') }}"}
      - {name: survey_id, data_type: varchar, description: The same for a survey; null for a census.}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: points, data_type: varchar, description: "What is fitted: current_fertility (F points), parities (P points) or both."}
      - {name: points_fitted, data_type: bigint, description: How many points.}
      - {name: intercept, data_type: double, description: Of the fitted line.}
      - {name: alpha, data_type: double, description: "Location: below zero, childbearing is later than in the standard."}
      - {name: beta, data_type: double, description: "Spread: above 1, childbearing is more concentrated than in the standard."}
      - {name: rmse, data_type: double, description: Root mean square of the points' distances from the line.}
      - {name: reported_tfr, data_type: double, description: Five times the sum of the reported rates at ages 15-49.}
      - {name: tfr, data_type: double, description: "The model's, over ages 10-49. Its level comes from the parities, unless only current fertility is fitted."}
      - {name: n_unweighted, data_type: bigint, description: Women interviewed; null for a census.}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: gompertz_fertility
    description: One row per fit and age group, at the mother's age at the birth.
    columns:
      - {name: source_id, data_type: varchar, description: "{{ doc('source_id') }}"}
      - {name: survey_id, data_type: varchar, description: The same for a survey; null for a census.}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: points, data_type: varchar, description: "What is fitted: current_fertility (F points), parities (P points) or both."}
      - {name: age_start, data_type: integer, description: "First age of the five-year group: 10, 15 and so on to 45."}
      - {name: reported_asfr, data_type: double, description: "Births per woman-year, as reported."}
      - {name: asfr, data_type: double, description: The model's.}
      - {name: reported_parity, data_type: double, description: "Children ever born per woman, as reported."}
      - {name: parity, data_type: double, description: The model's.}
      - {name: n_unweighted, data_type: bigint, description: Women interviewed; null for a census.}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: brass_child_mortality
    description: One row per census or survey category, sex of the children, Coale-Demeny family and age group of women.
    columns:
      - {name: source_id, data_type: varchar, description: "{{ doc('source_id') }}"}
      - {name: survey_id, data_type: varchar, description: The same for a survey; null for a census.}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: sex, data_type: varchar, description: "The children's: both, female or male."}
      - {name: family, data_type: varchar, description: "north, south, east or west."}
      - {name: age_start, data_type: integer, description: "{{ doc('age_start') }}"}
      - {name: share_dead, data_type: double, description: Of the children ever born.}
      - {name: multiplier, data_type: double, description: Trussell's k.}
      - {name: child_age, data_type: integer, description: The age x that the group's estimate refers to.}
      - {name: qx, data_type: double, description: Probability of dying before that age.}
      - {name: years_before, data_type: double, description: How long before the census or survey the estimate applies.}
      - {name: reference_year, data_type: double, description: "That date, such as 1998.5; null for a census without its year."}
      - {name: alpha, data_type: double, description: "The level of mortality: the Brass logit of qx less that of the family's table at a life expectancy of 60."}
      - {name: q1, data_type: double, description: "The probability of dying before age 1 at that level, to plot on reference_year."}
      - {name: q5, data_type: double, description: The same before age 5.}
      - {name: n_unweighted, data_type: bigint, description: Women interviewed; null for a census.}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}
