unit_tests:
  - name: births_averted_follow_the_logs_of_the_indices
    description: The indices halve fertility four times, from 16 to 1. Contraception halves it twice.
    model: fertility_inhibition
    given:
      - input: ref('int_index_terms')
        format: sql
        rows: |
          select 's' as survey_id, 'total' as dimension, 'Total' as category, 1 as category_order, 'v' as variant,
            unnest(['marriage', 'contraception', 'postpartum', 'abortion']) as determinant, 1 as determinant_order,
            unnest([0.5, 0.25, 0.5, 1])::double as index_value, 16::double as total_fecundity, 1::double as tfr_model,
            true as is_own_last_age, 1 as n_unweighted, 'ok' as reliability, null::varchar as note,
            49 as last_age
      - input: ref('int_determinant_estimates')
        rows: []
      - input: ref('determinants')
    expect:
      rows:
        - {determinant: marriage, births_averted: 3.75}
        - {determinant: contraception, births_averted: 7.5}
        - {determinant: postpartum, births_averted: 3.75}
        - {determinant: abortion, births_averted: 0}

  - name: a_change_is_split_by_the_logs_of_the_ratios
    description: The TFR halves, from 2 to 1. Cc falls to a quarter, and Cm doubles.
    model: fertility_change
    given:
      - input: ref('int_round_pairs')
        format: sql
        rows: |
          select 'a' as from_survey_id, 'b' as to_survey_id, 'ZZ' as country_code, null::varchar as iso3,
            2000 as from_year, 2010 as to_year, 'total' as dimension, 'Total' as from_category, 'Total' as category,
            1 as category_order, 'v' as variant, 49 as last_age, null::varchar as comparison_note,
            false as ppi_measures_differ
      - input: ref('int_index_terms')
        format: sql
        rows: |
          select survey_id, 'total' as dimension, 'Total' as category, 'v' as variant, 49 as last_age, determinant,
            1 as determinant_order, index_value::double as index_value, tfr::double as tfr_observed,
            1 as n_unweighted, 'ok' as reliability
          from (values
            ('a', 2, 'marriage', 0.5), ('a', 2, 'contraception', 1),
            ('b', 1, 'marriage', 1), ('b', 1, 'contraception', 0.25)
          ) as terms (survey_id, tfr, determinant, index_value)
      - {input: ref('int_index_covariances'), rows: []}
    expect:
      rows:
        - {determinant: marriage, contribution: 1, share_of_difference: -1}
        - {determinant: contraception, contribution: -2, share_of_difference: 2}
