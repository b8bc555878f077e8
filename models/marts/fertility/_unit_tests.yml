unit_tests:
  - name: an_empty_age_band_leaves_no_tfr
    description: Category 1 has 25 births in 100 years in every band; in category 2 no one has lived at 45-49.
    model: fertility_rates
    given:
      - input: ref('pending_surveys')
        format: sql
        rows: select 's' as survey_id, 'DHS' as programme
      - input: ref('int_windows')
        format: sql
        rows: select 's' as survey_id, null::varchar as window_note
      - input: ref('survey_features')
        rows: [{survey_id: s, has_birth_history: true}]
      - input: ref('int_categories')
        rows:
          - {survey_id: s, category_id: 1, category: full, cluster_note: One cluster.}
          - {survey_id: s, category_id: 2, category: young, cluster_note: One cluster.}
      - input: ref('int_fertility_replicates')
        format: sql
        rows: |
          select category_id, null::bigint as cluster_id, 36 as window_months, age_start,
            case when category_id = 1 or age_start < 45 then 100.0::double end as woman_years,
            woman_years as unweighted_years, woman_years / 4 as births, births as wanted_births
          from range(1, 3) as c (category_id), range(15, 50, 5) as a (age_start)
    expect:
      rows:
        - {category: full, tfr: 8.75, reliability: suppress, note: One cluster.}
        - {category: young, tfr: null, reliability: suppress, note: "No TFR: an age band has no woman-years. One cluster."}

  - name: a_window_is_no_longer_than_the_history_allows
    model: int_windows
    given:
      - input: ref('variants')
        format: sql
        rows: select 120 as window_months
      - input: ref('survey_features')
        format: sql
        rows: |
          select *, null::varchar as warn_all_women
          from (values ('whole', true, true), ('cut', true, false), ('last', false, false))
            as features (survey_id, has_birth_history, has_whole_history)
    expect:
      rows:
        - {survey_id: whole, asked_months: 36, window_months: 36}
        - {survey_id: whole, asked_months: 120, window_months: 120}
        - {survey_id: cut, asked_months: 36, window_months: 36}
        - {survey_id: cut, asked_months: 120, window_months: 36}
        - {survey_id: last, asked_months: 36, window_months: 12}
        - {survey_id: last, asked_months: 120, window_months: 12}
