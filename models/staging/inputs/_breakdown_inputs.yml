sources:
  - name: inputs
    tables:
      - name: breakdowns
        description: One row per breakdown of your own, naming the variable that it is made from. A row for a survey overrides one for its country, which overrides one for all.
        config:
          meta: {pipeline: surveys, key: [dimension, country_code, survey_id], group: dimension}
        columns:
          - name: dimension
            data_type: varchar
            description: Name of the breakdown.
            config: {meta: {required: true}}
          - name: variable
            data_type: varchar
            description: region, religion, residence, education, wealth, union_status, age, children_ever_born, living_children, or any variable of the women's file.
            config: {meta: {required: true}}
          - name: country_code
            data_type: varchar
            description: Only this country's surveys; empty for all.
          - name: survey_id
            data_type: varchar
            description: Only this survey; empty for all.

      - name: breakdown_categories
        description: One row per label, code or range of codes, and the category that it joins. A breakdown with no rows here keeps its variable's own labels.
        config:
          meta: {pipeline: surveys, key: [dimension, survey_id, label, code], group: dimension}
        columns:
          - name: dimension
            data_type: varchar
            description: A breakdown of the table breakdowns.
            config: {meta: {required: true}}
          - name: category
            data_type: varchar
            description: The category that these women join.
            config: {meta: {required: true}}
          - name: label
            data_type: varchar
            description: The survey's label, in any case and with or without accents; any_other for every other answer; no_answer for women with none. Give this or code.
          - name: code
            data_type: double
            description: The survey's code, or the first of a range. The code of a region, religion or ethnic group needs survey_id.
          - name: last_code
            data_type: double
            description: The last code of a range, which is included.
          - name: survey_id
            data_type: varchar
            description: Only this survey, overriding the rows for all; empty for all.
          - name: category_order
            data_type: integer
            description: Sorts the categories. Without it they follow the survey's codes.

      - name: crossed_breakdowns
        description: One row per breakdown that crosses two others. Its categories read like Urban / Primary.
        config:
          meta: {pipeline: surveys, key: [dimension]}
        columns:
          - name: dimension
            data_type: varchar
            description: Name of the new breakdown.
            config: {meta: {required: true}}
          - name: first_dimension
            data_type: varchar
            description: A built-in breakdown, one of the table breakdowns, or a wealth index.
            config: {meta: {required: true}}
          - name: second_dimension
            data_type: varchar
            description: Another.
            config: {meta: {required: true}}

      - name: wealth_indices
        description: One row per wealth index and country. It is computed over the pooled households of the country's DHS rounds, and cut into Poor, Middle and Rich.
        config:
          meta: {pipeline: surveys, key: [dimension, country_code], group: dimension}
        columns:
          - name: dimension
            data_type: varchar
            description: Name of the breakdown that it gives.
            config: {meta: {required: true}}
          - name: country_code
            data_type: varchar
            description: The country, as in the table surveys.
            config: {meta: {required: true}}
          - name: first_year
            data_type: integer
            description: Year of the first round to pool; empty for the earliest.
            config: {meta: {min: 1900, max: 2200}}
          - name: last_year
            data_type: integer
            description: Year of the last round to pool; empty for the latest.
            config: {meta: {min: 1900, max: 2200}}
          - name: items
            data_type: varchar
            description: study takes the Ethiopia study's items; all adds the other household items of the women's file.
            config: {meta: {values: [study, all], default: study}}
          - name: poor_share
            data_type: double
            description: Share of the pooled households to call poor; empty for a third.
            config: {meta: {min: 0.01, max: 0.98}}
          - name: rich_share
            data_type: double
            description: Share to call rich; empty for a third.
            config: {meta: {min: 0.01, max: 0.98}}
