unit_tests:
  - name: mics_times_are_a_unit_and_a_number
    description: A sterilized woman is not asked what she wants, nor one who never had sex when she last did.
    model: stg_mics_women
    given:
      - input: ref('stg_mics_samples')
        format: sql
        rows: |
          select 's' as survey_id, 1 as weight_unit, null::integer as unlabelled_no_education,
            true as has_methods, true as has_cp1, true as has_menses_returned, true as has_last_sex,
            true as has_preference, false as has_sampling_units, true as has_cp2,
            true as asks_pregnant_of_menses
      - input: ref('stg_mics_answers')
        format: sql
        rows: |
          (from raw.mics_women limit 0)
          union all by name
          select 's' as survey_id, *,
            if(woman_id = 7, 'A', null) as first_letter,
            if(woman_id = 7, 'female_sterilization', null) as first_letter_is, null::varchar as hh6_is,
            null::varchar as welevel_is, null::varchar as windex5_is, null::varchar as mstatus_is,
            null::varchar as cp1_is, null::varchar as cp2_is, null::varchar as menses_returned_is,
            null::varchar as last_birth_wanted_is, null::varchar as last_birth_later_or_never_is,
            null::varchar as pregnancy_wanted_is, null::varchar as pregnancy_later_or_never_is,
            null::varchar as wants_child_after_pregnancy_is, null::varchar as hh7_is,
            null::integer as hh7_order, null::varchar as religion_is, null::integer as religion_order
          from (values
            (1, 1, 30, 'another', 1, 23), (2, 2, 5, 'another', 2, 2), (3, 3, 2, 'another', 9, 93),
            (4, 3, 3, 'another', 9, 94), (5, 4, 1, 'another', 9, 95),
            (6, null, null, 'undecided', null, null), (7, 9, 99, null, null, null)
          ) as answers (woman_id, last_sex_unit, last_sex_number, wants_child_is, wait_unit, wait_number)
    expect:
      rows:
        - {woman_id: 1, had_sex_last_month: true, had_sex_last_3_months: true, fertility_preference: soon}
        - {woman_id: 2, had_sex_last_month: false, had_sex_last_3_months: true, fertility_preference: later}
        - {woman_id: 3, had_sex_last_month: false, had_sex_last_3_months: true, fertility_preference: soon}
        - {woman_id: 4, had_sex_last_month: false, had_sex_last_3_months: false, fertility_preference: infecund}
        - {woman_id: 5, had_sex_last_month: false, had_sex_last_3_months: false, fertility_preference: unsure_when}
        - {woman_id: 6, had_sex_last_month: false, had_sex_last_3_months: false, fertility_preference: undecided}
        - {woman_id: 7, had_sex_last_month: null, had_sex_last_3_months: null, fertility_preference: sterilized}
