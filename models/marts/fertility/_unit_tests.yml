unit_tests:
  - name: rates_sum_the_bands_that_the_survey_covers
    description: >
      Each band has 25 births, half of them wanted, in 100 years. Survey young stops at 44. In
      survey gap no one has lived at 45-49.
    model: fertility_rates
    given:
      - &windows
        input: ref('int_windows')
        format: sql
        rows: select unnest(['whole', 'young', 'gap']) as survey_id, 36 as window_months, null::varchar as window_note
      - &features
        input: ref('survey_features')
        rows:
          - {survey_id: whole, last_age: 49, gfr_age_end: 44, selections: "[]"}
          - {survey_id: young, last_age: 44, gfr_age_end: 49, selections: "[]"}
          - {survey_id: gap, last_age: 49, gfr_age_end: 44, selections: "[]"}
      - &categories
        input: ref('int_categories')
        rows:
          - {survey_id: whole, category_id: 1, cluster_note: One cluster.}
          - {survey_id: young, category_id: 2, cluster_note: One cluster.}
          - {survey_id: gap, category_id: 3, cluster_note: One cluster.}
      - input: ref('int_fertility_replicates')
        format: sql
        rows: |
          select category_id, null::bigint as cluster_id, 36 as window_months, age_start,
            case when category_id = 1 or age_start < 45 then 100.0::double end as woman_years,
            woman_years as wanted_years, woman_years as unweighted_years,
            woman_years / 4 as births, births / 2 as wanted_births
          from range(1, 4) as c (category_id), range(15, 50, 5) as a (age_start)
          where category_id <> 2 or age_start < 45
    expect:
      rows:
        - {survey_id: whole, tfr: 8.75, wanted_tfr: 4.375, gfr: 0.2916666666666667, gfr_age_end: 44, reliability: suppress, note: One cluster.}
        - {survey_id: young, tfr: 7.5, wanted_tfr: 3.75, gfr: 0.25, gfr_age_end: 44, reliability: suppress, note: One cluster.}
        - {survey_id: gap, tfr: null, wanted_tfr: null, gfr: 0.25, gfr_age_end: 44, reliability: suppress, note: "No TFR: an age band has no woman-years. One cluster."}

  - name: the_jackknife_drops_each_cluster_in_turn
    description: The TFR is 5, and 3.75 or 6.25 without one of two clusters. SE² = 1/2 × (1.25² + 1.25²).
    model: fertility_rates
    given:
      - *windows
      - *features
      - *categories
      - input: ref('int_fertility_replicates')
        format: sql
        rows: |
          select 1 as category_id, unnest([null, 1, 2]) as cluster_id, 36 as window_months, 15 as age_start,
            unnest([400, 300, 500])::double as births, 400::double as woman_years, births as wanted_births,
            woman_years as wanted_years, woman_years as unweighted_years
    expect:
      rows: [{tfr: 5, tfr_se: 1.25, tfr_upper: 7.45, reliability: ok}]

  - name: last_births_give_twelve_months_in_place_of_36
    description: A longer window keeps its length, and its rates are then withheld.
    model: int_windows
    given:
      - input: ref('variants')
        format: sql
        rows: select 120 as window_months
      - input: ref('survey_features')
        rows: [{survey_id: whole, has_birth_history: true}, {survey_id: last, has_birth_history: false}]
    expect:
      rows:
        - {survey_id: whole, asked_months: 36, window_months: 36}
        - {survey_id: whole, asked_months: 120, window_months: 120}
        - {survey_id: last, asked_months: 36, window_months: 12}
        - {survey_id: last, asked_months: 120, window_months: 120}
