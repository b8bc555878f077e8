models:
  - name: int_survey_breakdowns
    description: One row per loaded survey and breakdown that applies to it. table_name is null where the survey lacks the variable.
  - name: int_survey_rules
    description: One row per loaded survey and row of breakdown_categories that applies to it.
  - name: int_women_values
    description: One row per woman of a pending survey and breakdown, with her code and label.
  - name: int_breakdown_values
    description: One row per survey, breakdown and value, with its women and the category that it joins.
  - name: int_user_categories
    description: One row per woman of a pending survey and breakdown of the user's own.
  - name: int_breakdown_fingerprints
    description: One row per survey with breakdowns of the user's own, with a hash of all that decides them.
  - name: int_wealth_items
    description: One row per wealth index, country and item, saying why any is left out.
  - name: int_wealth_households
    description: One row per wealth index and household, with its indicators.
  - name: int_wealth_loadings
    description: One row per wealth index, country and indicator that varies, with its loading.
  - name: int_wealth_scores
    description: One row per wealth index and household, with its score and group.
