sources:
  - name: meta
    description: What the warehouse records about itself.
    tables:
      - name: warehouse
        description: One row.
        columns:
          - {name: format_version, data_type: integer, description: "Version of the stored layout of raw, inputs and meta."}
          - {name: model_version, data_type: varchar, description: "Hash of the dbt project that built the models."}

      - name: built_surveys
        description: One row per survey whose models are built.
        columns:
          - {name: survey_id, data_type: varchar, description: "The survey."}
          - {name: fingerprint, data_type: varchar, description: "Hash of the file, settings, inputs and models that it was built from."}
      - name: check_results
        description: One row per finding, as quality_checks shows them.
        columns:
          - {name: survey_id, data_type: varchar, description: "The survey; null for a check of imported inputs."}
          - {name: suite, data_type: varchar, description: "What was checked."}
          - {name: check_name, data_type: varchar, description: "Name of the rule within the suite."}
          - {name: rule, data_type: varchar, description: "The rule in words."}
          - {name: severity, data_type: varchar, description: "error, warning, minor or info."}
          - {name: result, data_type: varchar, description: "passed, warning, failed or crashed."}
          - {name: unexpected_rows, data_type: bigint, description: "Rows that break the rule."}
          - {name: checked_rows, data_type: bigint, description: "Rows that were checked."}
          - {name: observed, data_type: varchar, description: "What was found, in words."}
          - {name: message, data_type: varchar, description: "What was seen, with its count."}
          - {name: next_step, data_type: varchar, description: "What to do about it."}
          - {name: is_overruled, data_type: boolean, description: "Whether the user has overruled it."}
          - {name: is_final, data_type: boolean, description: "Whether it cannot be overruled."}
          - {name: run_id, data_type: varchar, description: "The projection run that it concerns, if any."}
          - {name: analysis_id, data_type: varchar, description: "The cost analysis that it concerns, if any."}
          - {name: table_name, data_type: varchar, description: "The input table of the row that it concerns, if any."}
          - {name: source_file, data_type: varchar, description: "The file that this row came from."}
          - {name: source_row, data_type: integer, description: "Its number in that file."}
          - {name: column_name, data_type: varchar, description: "The column at fault."}
