models:
  - name: surveys
    description: One row per loaded survey.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: country_code, data_type: varchar, description: "Two letters: DHS's own code for a DHS file."}
      - {name: year, data_type: integer, description: "Gregorian year of the median interview."}
      - {name: programme, data_type: varchar, description: "DHS or MICS."}
      - {name: phase, data_type: integer, description: "The programme's phase or round, where the file tells it."}
      - {name: first_interview_month, data_type: date, description: "First day of the month of the first interview, Gregorian."}
      - {name: last_interview_month, data_type: date, description: "The same for the last interview."}
      - {name: median_interview_year, data_type: double, description: "The median interview, as a year with a fraction."}
      - {name: women, data_type: bigint, description: "Women aged 15-49 with a completed interview."}
      - {name: women_left_out, data_type: bigint, description: "Rows of the file that are not used; quality_checks says why."}
      - {name: births, data_type: bigint, description: "Live births in their histories."}
      - {name: clusters, data_type: bigint, description: "Primary sampling units."}
      - {name: is_ever_married_sample, data_type: boolean, description: "Only women ever in union were interviewed."}
      - {name: has_birth_history, data_type: boolean, description: "False where only the last birth is known."}
      - {name: has_pregnancy_history, data_type: boolean, description: "Stillbirths and abortions are recorded."}
      - {name: warnings, data_type: bigint, description: "Checks that gave a warning."}
      - {name: source_file, data_type: varchar, description: "Name of the file or folder that was loaded."}
      - {name: source_hash, data_type: varchar, description: "SHA-256 of its content."}
      - {name: settings, data_type: varchar, description: "The user's settings for this survey, as JSON."}
      - {name: iso3, data_type: varchar, description: "{{ doc('iso3') }}"}
      - {name: country, data_type: varchar, description: "The country's name, as the United Nations gives it."}
      - {name: last_age, data_type: integer, description: "{{ doc('last_age') }}"}
      - {name: strata, data_type: varchar, description: "The strata of the Taylor errors: the file's own, region by residence, a variable that the user named, or none."}
      - {name: stratum_count, data_type: bigint, description: "How many there are."}
      - {name: lone_clusters, data_type: bigint, description: "Clusters that are alone in their stratum. Each is measured from the overall mean."}

  - name: respondents
    description: One row per survey, characteristic and category. The weighted distribution of the women interviewed.
    columns:
      - {name: survey_id, data_type: varchar, description: "{{ doc('survey_id') }}"}
      - {name: characteristic, data_type: varchar, description: "A breakdown, or age_group, children_born, education_level, marital_status, amenorrhoea_duration or family_planning."}
      - {name: category, data_type: varchar, description: "{{ doc('category') }}"}
      - {name: category_order, data_type: integer, description: "{{ doc('category_order') }}"}
      - {name: women, data_type: double, description: "Weighted women."}
      - {name: share, data_type: double, description: "Their share of all women interviewed."}
      - {name: n_unweighted, data_type: bigint, description: "{{ doc('n_unweighted') }}"}
      - {name: clusters, data_type: bigint, description: "Clusters that these women live in."}
      - {name: reliability, data_type: varchar, description: "Of the share, by the size of the whole sample."}
