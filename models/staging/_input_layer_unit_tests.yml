# Months are century-month codes. Every interview here is in month 1400.
unit_tests:
  - name: labels_are_read_in_four_languages
    description: Each of these shares words with a label of another meaning.
    model: survey_code_matches
    given:
      - input: ref('standard_codes')
        rows:
          - {table_name: dhs_women, variable: v312, topic: method}
          - {table_name: dhs_women, variable: v106, topic: education}
          - {table_name: dhs_women, variable: v213, topic: yes_no}
          - {table_name: dhs_women, variable: v502, topic: union}
          - {table_name: dhs_women, variable: v605, topic: preference}
      - input: source('raw', 'variables')
        format: sql
        rows: |
          select 's' as survey_id, 'dhs_women' as table_name, false as is_mapped,
            unnest(['v312', 'v106', 'v213', 'v502', 'v605']) as variable, variable as source_name
      - {input: "source('inputs', 'label_meanings')", rows: []}
      - input: ref('label_patterns')
      - input: ref('pending_surveys')
        format: sql
        rows: select 's' as survey_id
      - input: ref('survey_labels')
        format: sql
        rows: |
          select 's' as survey_id, 'dhs_women' as table_name, *, words as label from (values
            ('v312', '1', 'sterilet'), ('v312', '2', 'sterilisation feminine'),
            ('v312', '3', 'pilule du lendemain'), ('v312', '4', 'condon femenino'),
            ('v312', '5', 'abstinence'), ('v312', '6', 'periodic abstinence'),
            ('v312', '7', 'prolonged breastfeeding'), ('v312', '10', 'other'), ('v312', '17', 'other'),
            ('v312', '18', 'implante'), ('v312', '19', 'plantes medicinales'),
            ('v106', '1', 'pre primary or none'), ('v106', '2', 'secondary or higher'),
            ('v106', '3', 'more than secondary'), ('v106', '4', 'primary or less'),
            ('v106', '5', 'sin informacion'), ('v213', '1', 'no or unsure'), ('v213', '2', 'no sabe'),
            ('v502', '1', 'never married'), ('v502', '2', 'formerly married'),
            ('v605', '1', 'declared infecund'), ('v605', '2', 'ne sait pas')
          ) as labels (variable, code, words)
    expect:
      rows:
        - {words: sterilet, label_meaning: iud}
        - {words: sterilisation feminine, label_meaning: female_sterilization}
        - {words: pilule du lendemain, label_meaning: emergency}
        - {words: condon femenino, label_meaning: female_condom}
        - {words: abstinence, label_meaning: other_traditional}
        - {words: periodic abstinence, label_meaning: periodic_abstinence}
        - {words: prolonged breastfeeding, label_meaning: other_traditional}
        - {words: other, label_meaning: other_traditional}
        - {words: other, label_meaning: country_specific}
        - {words: implante, label_meaning: implant}
        - {words: plantes medicinales, label_meaning: other_traditional}
        - {words: pre primary or none, label_meaning: No education}
        - {words: secondary or higher, label_meaning: Secondary}
        - {words: more than secondary, label_meaning: Higher}
        - {words: primary or less, label_meaning: mixed}
        - {words: sin informacion, label_meaning: missing}
        - {words: no or unsure, label_meaning: "no"}
        - {words: no sabe, label_meaning: missing}
        - {words: never married, label_meaning: never}
        - {words: formerly married, label_meaning: former}
        - {words: declared infecund, label_meaning: infecund}
        - {words: ne sait pas, label_meaning: undecided}

  - name: the_standard_yields_to_labels
    description: >
      Once code 2 is labelled urban, code 1 is an area of its own, and not urban by default. Region 9 is missing only
      where the labels stop short of it.
    model: survey_codes
    given:
      - input: ref('survey_code_matches')
        format: sql
        rows: |
          select 'dhs_women' as table_name, topic as variable, topic as source_name, true as in_use,
            false as is_mapped, true as has_standard, false as is_corrected, *
          from (values
            ('moved', 'residence', '1', 'Brousse', 'Urban', null),
            ('moved', 'residence', '2', 'Ville', 'Rural', 'Urban'),
            ('kept', 'residence', '1', 'Ville', 'Urban', 'Urban'),
            ('kept', 'residence', '2', 'Brousse', 'Rural', null),
            ('labelled', 'own', '1', 'Ségou', null, null),
            ('labelled', 'own', '9', null, 'missing', null),
            ('bare', 'own', '9', null, 'missing', null)
          ) as codes (survey_id, topic, code, label, standard_meaning, label_meaning)
    expect:
      rows:
        - {survey_id: moved, code: "1", meaning: Brousse}
        - {survey_id: moved, code: "2", meaning: Urban}
        - {survey_id: kept, code: "1", meaning: Urban}
        - {survey_id: kept, code: "2", meaning: Rural}
        - {survey_id: labelled, code: "1", meaning: Ségou}
        - {survey_id: labelled, code: "9", meaning: null}
        - {survey_id: bare, code: "9", meaning: "9"}

  - name: births_are_sorted_and_impossible_ones_left_out
    model: stg_births
    given:
      - input: ref('stg_women')
        format: sql
        rows: select 's' as survey_id, 1 as woman_id, 1 as woman_key, 1400 as interview_cmc, 1000 as birth_cmc
      - {input: "ref('stg_mics_births')", format: sql, rows: "select 's' as survey_id where false"}
      - {input: "ref('stg_nsfg_births')", format: sql, rows: "select 's' as survey_id where false"}
      - {input: "ref('stg_plain_births')", format: sql, rows: "select 's' as survey_id where false"}
      - input: ref('stg_dhs_births')
        format: sql
        rows: |
          select 's' as survey_id, *, false as is_multiple, 'male' as sex, true as is_alive,
            0 as age_at_death_months, 'then' as intention, null::integer as interval_months, true as is_date_complete
          from (values
            (1, 1, 1401, null), (1, 2, 1350, null), (1, 3, 1390, 9), (1, 4, null, null),
            (1, 5, 999, null), (2, 1, 1390, null)
          ) as births (woman_id, position, birth_cmc, months_from_days)
    expect:
      rows:
        - {birth_index: 1, birth_cmc: 1390, months_ago: 9, age_at_death_months: null}
        - {birth_index: 2, birth_cmc: 1350, months_ago: 50, age_at_death_months: null}

  - name: a_multiple_delivery_counts_once_and_a_stillbirth_can_be_the_latest
    description: >
      The first woman's twins were born either side of a month's end. After a miscarriage, no
      delivery is the latest.
    model: stg_deliveries
    given:
      - input: ref('survey_features')
        format: sql
        rows: select unnest(['dhs6', 'dhs8']) as survey_id, unnest([false, true]) as has_pregnancy_history
      - input: ref('stg_births')
        format: sql
        rows: |
          select *, 1400 - months_ago as birth_cmc from (values
            ('dhs6', 1, 0, true), ('dhs6', 1, 1, true), ('dhs6', 1, 35, false), ('dhs6', 2, 36, false),
            ('dhs8', 1, 20, false)
          ) as births (survey_id, woman_id, months_ago, is_multiple)
      - input: ref('stg_pregnancies')
        format: sql
        rows: |
          select 'dhs8' as survey_id, *, 1400 - months_ago as outcome_cmc,
            false as is_multiple
          from (values
            (1, 6, 'stillbirth'), (1, 20, 'live_birth'), (2, 1, 'miscarriage'), (2, 9, 'live_birth')
          ) as p (woman_id, months_ago, outcome)
    expect:
      rows:
        - {survey_id: dhs6, months_ago: 0, is_latest: true}
        - {survey_id: dhs6, months_ago: 35, is_latest: false}
        - {survey_id: dhs8, months_ago: 6, is_latest: true}
        - {survey_id: dhs8, months_ago: 20, is_latest: false}
        - {survey_id: dhs8, months_ago: 9, is_latest: false}
