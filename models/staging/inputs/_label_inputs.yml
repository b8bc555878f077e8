sources:
  - name: inputs
    tables:
      - name: label_meanings
        description: One row per label in a survey's files whose meaning you give yourself. It overrides our reading of that label.
        config:
          meta: {pipeline: surveys, key: [label, variable, survey_id]}
        columns:
          - name: label
            data_type: varchar
            description: The label as the file has it. Case, accents and punctuation do not matter.
            config: {meta: {required: true}}
          - name: meaning
            data_type: varchar
            description: A word of microdata, such as injectable, Rural, Primary, current or missing. For a region, a religion or a kind of area, any name, if you give the variable too.
            config: {meta: {required: true}}
          - name: variable
            data_type: varchar
            description: Only in this variable, such as v312; empty for any.
          - name: survey_id
            data_type: varchar
            description: Only this survey; empty for all.
