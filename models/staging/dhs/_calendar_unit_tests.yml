unit_tests:
  - name: trimmed_reasons_find_their_episodes
    description: >
      The first woman's one reason is of the pill, which has ended, and not of her implant. The second
      stopped in the month of the interview. The third waited a month for a more effective method.
    model: stg_dhs_episodes
    given:
      - input: ref('stg_dhs_samples')
        format: sql
        rows: select 's' as survey_id, true as has_calendar
      - input: ref('stg_dhs_interviews')
        format: sql
        rows: |
          select 's' as survey_id, 108 as v008, 101 as v017, 8 as v019, *
          from (values
              (1, 'NNN111B0', '4'), (2, '33300555', '2    1'), (3, '22099000', '7'), (4, '11', null)
          ) as calendars (woman_id, vcal_1, vcal_2)
    expect:
      format: csv
      rows: |
        woman_id,method,start_cmc,end_cmc,is_start_known,has_ended,reason,is_switch
        1,implant,106,108,true,false,,false
        1,pill,103,105,true,true,side_effects,true
        2,injectable,106,108,true,true,wanted_pregnancy,false
        2,male_condom,101,103,false,true,failure,false
        3,iud,107,108,true,false,,false
        3,withdrawal,104,105,true,true,more_effective,true
