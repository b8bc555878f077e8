unit_tests:
  - name: reasons_compete_and_an_old_episode_enters_late
    description: Of 4 at risk in month 1, one fails. In month 2 a late entrant makes 4 again, and one stops.
    model: int_life_tables
    given:
      - input: ref('int_observed_episodes')
        format: sql
        rows: |
          select 1 as category_id, 1 as cluster_id, 'pill' as method, false as is_switch, *
          from (values
              (1.0, 1, 1, true, 'failure'),
              (1.0, 1, 2, true, 'side_effects'),
              (2.0, 1, 3, false, 'other_reason'),
              (1.0, 2, 3, false, 'other_reason')
          ) as episodes (weight, first_month, last_month, stops, reason)
    expect:
      format: csv
      rows: |
        month,at_risk,failure_hazard,any_hazard,still_using
        1,4,0.25,0.25,1
        2,4,0,0.25,0.75
        3,3,0,0,0.5625
        4,,,,0.5625
        5,,,,0.5625
        6,,,,0.5625
        7,,,,0.5625
        8,,,,0.5625
        9,,,,0.5625
        10,,,,0.5625
        11,,,,0.5625
        12,,,,0.5625

  - name: a_step_in_births_is_flagged_only_if_recent_and_beyond_chance
    description: >
      Births fall by a third from one year to the next: five years before the survey, in a sample of
      a tenth the size, and ten years before it.
    model: int_displaced_births
    given:
      - input: ref('int_survey_summaries')
        rows: [{survey_id: moved, first_cmc: 1386}, {survey_id: small, first_cmc: 1386}, {survey_id: old, first_cmc: 1446}]
      - input: ref('survey_features')
        rows: [{survey_id: moved}, {survey_id: small}, {survey_id: old}]
      - input: ref('stg_women')
        rows:
          - {survey_id: moved, woman_id: 1, weight: 1}
          - {survey_id: small, woman_id: 1, weight: 1}
          - {survey_id: old, woman_id: 1, weight: 1}
      - input: ref('stg_births')
        format: sql
        rows: |
          select survey_id, 1 as woman_id, birth_cmc, unnest(range(births * size)) as birth_index
          from (values (1300, 50), (1312, 60), (1324, 40), (1336, 50)) as years (birth_cmc, births)
          cross join (values ('moved', 10), ('small', 1), ('old', 10)) as surveys (survey_id, size)
    expect:
      rows: [{survey_id: moved}]
