sources:
  - name: raw
    description: Survey files as read. Codes keep their values; declared missing values are null.
    tables:
      - name: surveys
        description: One row per loaded survey.
        columns:
          - {name: survey_id, data_type: varchar, description: "The survey."}
          - {name: programme, data_type: varchar, description: "DHS, MICS, NSFG, IPUMS or plain."}
          - {name: phase, data_type: integer, description: "The programme's phase or round, where the file tells it."}
          - {name: country_code, data_type: varchar, description: "Two letters: DHS's own code for a DHS file."}
          - {name: year, data_type: integer, description: "Gregorian year of the median interview."}
          - {name: calendar_offset_months, data_type: integer, description: "Added to the file's century-month codes to make them Gregorian."}
          - {name: rows_read, data_type: integer, description: "Rows of the women's file, interviewed or not."}
          - {name: source_file, data_type: varchar, description: "Name of the file or folder that was loaded."}
          - {name: source_path, data_type: varchar, description: "Where it was, so that a further variable can be read from it."}
          - {name: source_hash, data_type: varchar, description: "SHA-256 of its content."}
          - {name: source_parts, data_type: integer, description: "How many surveys its source pools. Null for a survey that the first release loaded."}
          - {name: iso3, data_type: varchar, description: "The country's ISO code, where the user or the file names it beyond doubt."}
          - {name: settings, data_type: varchar, description: "The user's settings for this survey, as JSON."}
          - {name: loaded_at, data_type: timestamp, description: "When it was loaded, in UTC."}

      - name: variables
        description: One row per variable that was found in a survey's files.
        columns:
          - {name: survey_id, data_type: varchar, description: "The survey."}
          - {name: table_name, data_type: varchar, description: "The raw table that holds it."}
          - {name: variable, data_type: varchar, description: "Its column there; for extra_values, its name in lower case."}
          - {name: source_name, data_type: varchar, description: "Its name in the file."}
          - {name: label, data_type: varchar, description: "Its label in the file."}
          - {name: source_file, data_type: varchar, description: "The file; for record files, the one that the others were joined to."}
          - {name: is_mapped, data_type: boolean, description: "The user named it with --map."}

      - name: value_labels
        description: One row per labelled code of a loaded variable.
        columns:
          - {name: survey_id, data_type: varchar, description: "The survey."}
          - {name: table_name, data_type: varchar, description: "The raw table that holds the variable."}
          - {name: variable, data_type: varchar, description: "As in variables."}
          - {name: code, data_type: varchar, description: "The code as text; a whole number has no decimals."}
          - {name: label, data_type: varchar, description: "The label, trimmed."}
          - {name: in_use, data_type: boolean, description: "Some row has this code. Known only for variables that are read by their labels."}

      - name: extra_values
        description: One row per woman and further variable that the user asked to keep. Missing values have no row.
        columns:
          - {name: survey_id, data_type: varchar, description: "The survey."}
          - {name: woman_id, data_type: integer, description: "The woman's row in the women's file, from 1."}
          - {name: variable, data_type: varchar, description: "As in variables."}
          - {name: code, data_type: varchar, description: "The value as text; a whole number has no decimals."}
