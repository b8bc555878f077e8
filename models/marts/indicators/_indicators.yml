models:
  - name: indicators
    description: One row per survey, category and indicator. Every figure of the fertility chapters; indicator_catalogue defines them.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: dimension, data_type: varchar, description: "{{ doc('dimension') }}"}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: indicator, data_type: varchar, description: "Its name in indicator_catalogue."}
      - {name: value, data_type: double, description: "The estimate. Shares and probabilities run from 0 to 1, and rates are per woman-year."}
      - {name: se, data_type: double, description: "Standard error: Taylor's with strata where there is a deft, and for a share of 0 or 1; else the jackknife."}
      - {name: lower, data_type: double, description: "{{ doc('lower') }}"}
      - {name: upper, data_type: double, description: "{{ doc('upper') }}"}
      - {name: deft, data_type: double, description: "Design effect of a share or mean: its error over that of a simple random sample of the same size."}
      - {name: n_unweighted, data_type: bigint, description: "{{ doc('n_unweighted') }}"}
      - {name: reliability, data_type: varchar, description: "{{ doc('reliability') }}"}
      - {name: note, data_type: varchar, description: "{{ doc('note') }}"}

  - name: indicator_catalogue
    description: One row per indicator, with its definition and its place in a table of the report.
    columns:
      - {name: indicator, data_type: varchar, description: "Its name in indicators."}
      - {name: label, data_type: varchar, description: "Its name for display."}
      - {name: unit, data_type: varchar, description: "share, probability, per woman-year, children, years, months, number, ratio or index."}
      - {name: population, data_type: varchar, description: "Whom it is of."}
      - {name: definition, data_type: varchar, description: "What is counted, or how it is worked out."}
      - {name: chapter, data_type: varchar, description: "marriage, fertility, preferences, family_planning, mortality or data_quality."}
      - {name: table_name, data_type: varchar, description: "Its table in that chapter."}
      - {name: table_title, data_type: varchar, description: "That table's title."}
      - {name: row_label, data_type: varchar, description: "Its row: an age group, a period or a method."}
      - {name: row_order, data_type: integer, description: "Sorts a table's rows."}
      - {name: column_label, data_type: varchar, description: "Its column."}
      - {name: column_order, data_type: integer, description: "Sorts chapters, tables and columns."}
      - {name: is_headline, data_type: boolean, description: "A table shows this row for each category of a breakdown."}
      - {name: unweighted_per_case, data_type: integer, description: "How much of n_unweighted is one case in the rule for small samples; null where that count does not decide."}
