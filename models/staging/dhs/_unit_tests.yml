unit_tests:
  - name: dhs_times_are_a_unit_and_a_number
    description: Two years or more is later; 30 days and 12 weeks are the last that count as recent.
    model: stg_dhs_women
    given:
      - input: ref('stg_dhs_samples')
        format: sql
        rows: |
          select 's' as survey_id, 1 as weight_unit,
            null::integer as awfactt_unit, null::integer as awfactu_unit, null::integer as awfactr_unit,
            null::integer as awfacte_unit, null::integer as awfactw_unit, null::boolean as nests_clusters,
            false as is_ever_married_sample, true as has_v021,
            true as has_v024, true as has_v312, true as has_v603, true as has_v626a, false as has_module_weight,
            true as has_months_since_sex, false as has_awfactt, false as has_awfactu,
            false as has_awfactr, false as has_awfacte, false as has_awfactw
      - input: ref('stg_dhs_answers')
        format: sql
        rows: |
          (from raw.dhs_women limit 0)
          union all by name
          select 's' as survey_id, *,
            null::integer as age, null::integer as last_b3, null::integer as m7, null::varchar as m10_is,
            null::varchar as v025_is, null::varchar as v102_is, null::varchar as v106_is,
            null::varchar as v190_is, null::varchar as v213_is, null::varchar as v225_is,
            null::varchar as v312_is, null::varchar as v404_is, null::varchar as v405_is,
            null::varchar as v406_is, null::varchar as v501_is, null::varchar as v502_is,
            null::varchar as v605_is, null::varchar as v626_is, null::varchar as v626a_is,
            null::varchar as v024_is, null::integer as v024_order, null::varchar as v101_is,
            null::integer as v101_order, null::varchar as v130_is, null::integer as v130_order,
            null::varchar as v312_read_from
          from (values
            (1, 130, 1, 'another', 123), (2, 131, 3, 'another', 124), (3, 212, 3, 'another', 201),
            (4, 303, 3, 'another', 202), (5, 996, 2, 'another', 998), (6, null, 0, 'no_more', null),
            (7, 998, 9, null, null)
          ) as answers (woman_id, v527, v536, v602_is, v603)
    expect:
      rows:
        - {woman_id: 1, had_sex_last_month: true, had_sex_last_3_months: true, fertility_preference: soon}
        - {woman_id: 2, had_sex_last_month: false, had_sex_last_3_months: true, fertility_preference: later}
        - {woman_id: 3, had_sex_last_month: false, had_sex_last_3_months: true, fertility_preference: soon}
        - {woman_id: 4, had_sex_last_month: false, had_sex_last_3_months: false, fertility_preference: later}
        - {woman_id: 5, had_sex_last_month: false, had_sex_last_3_months: false, fertility_preference: unsure_when}
        - {woman_id: 6, had_sex_last_month: false, had_sex_last_3_months: false, fertility_preference: no_more}
        - {woman_id: 7, had_sex_last_month: null, had_sex_last_3_months: null, fertility_preference: null}
