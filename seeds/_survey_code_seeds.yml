seeds:
  - name: standard_codes
    description: >
      One row per standard code of a survey variable that is read by its labels. `topic` picks the
      label patterns; the topics `own` and `region` keep the survey's labels. A variable with no standard codes
      has one row without a code.
    config:
      column_types: {code: varchar, meaning: varchar}
  - name: label_patterns
    description: >
      One row per regular expression that gives a label its meaning, in English, French, Spanish and
      Portuguese. Labels are matched in lower case, without accents or punctuation, and the lowest
      `priority` wins. A pattern whose `for_code` is not `any` is too vague to move another code.
    config:
      column_types: {for_code: varchar}
