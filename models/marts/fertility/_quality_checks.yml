models:
  - name: quality_checks
    description: One row per finding, or per rule that passed, from its latest run. One about imported inputs has no survey.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: suite, data_type: varchar, description: "What was checked."}
      - {name: check_name, data_type: varchar, description: "Its name, which --overrule takes."}
      - {name: rule, data_type: varchar, description: "The rule in words."}
      - {name: severity, data_type: varchar, description: "error stops a load; warning changes a figure or puts it in doubt; minor does neither; info is no fault."}
      - {name: result, data_type: varchar, description: "passed, warning, failed or crashed."}
      - {name: unexpected_rows, data_type: bigint, description: "Rows that break the rule."}
      - {name: checked_rows, data_type: bigint, description: "Rows that were checked."}
      - {name: observed, data_type: varchar, description: "What was found, in words."}
      - {name: subject, data_type: varchar, description: "survey, run, analysis or input."}
      - {name: message, data_type: varchar, description: "What was seen, with its count."}
      - {name: next_step, data_type: varchar, description: "What to do about it."}
      - {name: is_overruled, data_type: boolean, description: "Whether the user has overruled it."}
      - {name: run_id, data_type: varchar, description: "The projection run that it concerns, if any."}
      - {name: analysis_id, data_type: varchar, description: "The cost analysis that it concerns, if any."}
      - {name: table_name, data_type: varchar, description: "The input table of the row that it concerns, if any."}
      - {name: source_file, data_type: varchar, description: "The file that this row came from."}
      - {name: source_row, data_type: integer, description: "Its number in that file."}
      - {name: column_name, data_type: varchar, description: "The column at fault."}
