# Months are century-month codes. Every interview here is in month 1400.
unit_tests:
  - name: births_count_from_1_to_36_months_ago
    model: int_window_births
    given:
      - &windows
        input: ref('int_windows')
        format: sql
        rows: select 's' as survey_id, 36 as window_months
      - input: ref('stg_women')
        rows: [{survey_id: s, woman_key: 1, interview_cmc: 1400, birth_cmc: 1052}]
      - input: ref('stg_births')
        rows:
          - {survey_id: s, woman_key: 1, birth_index: 1, birth_cmc: 1400}
          - {survey_id: s, woman_key: 1, birth_index: 2, birth_cmc: 1399}
          - {survey_id: s, woman_key: 1, birth_index: 3, birth_cmc: 1364}
          - {survey_id: s, woman_key: 1, birth_index: 4, birth_cmc: 1363}
    expect:
      format: sql
      rows: |
        select 1 as woman_key, unnest([2, 3]) as birth_index, 36 as window_months,
          25 as age_start, true as is_wanted

  - name: twins_are_two_births_in_the_band_of_their_month
    description: She turns 20 in month 1390 and wants two children, so the younger twin is unwanted.
    model: int_window_births
    given:
      - *windows
      - input: ref('stg_women')
        rows: [{survey_id: s, woman_key: 1, interview_cmc: 1400, birth_cmc: 1150, ideal_children: 2}]
      - input: ref('stg_births')
        rows:
          - {survey_id: s, woman_key: 1, birth_index: 1, birth_cmc: 1390, is_alive: true}
          - {survey_id: s, woman_key: 1, birth_index: 2, birth_cmc: 1390, is_alive: true}
          - {survey_id: s, woman_key: 1, birth_index: 3, birth_cmc: 1370, is_alive: true}
    expect:
      format: sql
      rows: |
        select 1 as woman_key, unnest([1, 2, 3]) as birth_index, 36 as window_months,
          unnest([20, 20, 15]) as age_start, unnest([false, true, true]) as is_wanted

  - name: a_birthday_splits_exposure_between_bands
    description: One woman turns 20 in month 1390, one turns 15 in month 1395, one in the month of interview.
    model: int_exposure
    given:
      - *windows
      - input: ref('age_bands')
        rows: [{age_start: 15}, {age_start: 20}, {age_start: 25}]
      - input: ref('stg_women')
        rows:
          - {survey_id: s, woman_key: 1, interview_cmc: 1400, birth_cmc: 1150}
          - {survey_id: s, woman_key: 2, interview_cmc: 1400, birth_cmc: 1215}
          - {survey_id: s, woman_key: 3, interview_cmc: 1400, birth_cmc: 1220}
    expect:
      format: sql
      rows: |
        select unnest([1, 1, 2]) as woman_key, 36 as window_months,
          unnest([15, 20, 15]) as age_start, unnest([26, 10, 5]) as months

  - name: the_median_is_at_the_first_crossing
    description: The curve falls from 0.75 at 2.5 months to 0.25 at 4.5, and crosses again later.
    model: int_duration_replicates
    given:
      - input: ref('int_curve_replicates')
        format: sql
        rows: |
          select 1 as category_id, null::bigint as cluster_id, 'amenorrhoea' as measure, 10 as unweighted_cases,
            [0.75, 2.5, 4.5, 6.5, 8.5] as midpoint_months, [1, 0.75, 0.25, 0.75, 0] as smoothed_shares,
            smoothed_shares as filled_shares, [1, null, 0] as shares_to_24_months
    expect:
      rows: [{median_months: 3.5, mean_months: 5.75, mean_24_months: null}]

  - name: an_empty_group_takes_its_neighbours_pooled_share
    model: int_curve_replicates
    given:
      - input: ref('int_replicates')
        rows: [{category_id: 1}]
      - input: ref('int_cluster_postpartum')
        rows: []
      - input: ref('int_postpartum_totals')
        format: sql
        rows: |
          select 1 as category_id, 'amenorrhoea' as measure, 0 as unweighted_cases, 0 as midpoint_months,
            unnest([0, 2, 4, 6, 8, 10]) as month_start,
            unnest([1, 0, 3, 0, 0, 0]) as cases, unnest([1, 0, 0, 0, 0, 0]) as positive
    expect:
      rows:
        - filled_shares: "[1, 0.25, 0, 0, null, null]"
          smoothed_shares: "[1, 0.25, 0, 0, null, null]"

  - name: the_all_women_factor_raises_years_and_not_births
    description: A woman of weight 2 stands for 1.5 women. She has one birth in 36 months.
    model: int_cluster_fertility
    given:
      - *windows
      - input: ref('stg_women')
        rows: [{survey_id: s, woman_key: 1, weight: 2, union_status: current}]
      - &one_category
        input: ref('int_women_categories')
        format: sql
        rows: select unnest([1, 2, 3, 4]) as woman_key, 1 as category_id, 1.5::double as factor
      - input: ref('int_exposure')
        format: sql
        rows: select 1 as woman_key, 36 as window_months, 20 as age_start, 36 as months
      - input: ref('int_window_births')
        format: sql
        rows: select 1 as woman_key, 36 as window_months, 20 as age_start, true as is_wanted
      - input: ref('stg_abortions')
        format: sql
        rows: select 's' as survey_id, 1 as woman_id, 0 as abortion_cmc where false
    expect:
      rows: [{births: 2, woman_years: 9, union_years: 6, unweighted_years: 3}]

  - name: a_mother_who_was_not_asked_is_left_out_of_a_curve
    description: Woman 1 is amenorrhoeic, 2 is abstaining, 3 is neither, and 4 was not asked.
    model: int_cluster_postpartum
    given:
      - input: ref('stg_women')
        rows:
          - {survey_id: s, woman_id: 1, woman_key: 1, weight: 1, is_amenorrhoeic: true, is_abstaining: false}
          - {survey_id: s, woman_id: 2, woman_key: 2, weight: 1, is_amenorrhoeic: false, is_abstaining: true}
          - {survey_id: s, woman_id: 3, woman_key: 3, weight: 1, is_amenorrhoeic: false, is_abstaining: false}
          - {survey_id: s, woman_id: 4, woman_key: 4, weight: 1}
      - *one_category
      - input: ref('stg_deliveries')
        format: sql
        rows: select 's' as survey_id, unnest([1, 2, 3, 4]) as woman_id, 3 as months_ago, true as is_latest
      - input: ref('int_children_categories')
        format: sql
        rows: |
          select 1 as category_id, 1 as cluster_id, 1 as weight, 2 as age_months,
            unnest([true, false, null]) as is_breastfed
    expect:
      rows:
        - {measure: amenorrhoea, month_start: 2, cases: 3, positive: 1}
        - {measure: abstinence, month_start: 2, cases: 3, positive: 1}
        - {measure: insusceptibility, month_start: 2, cases: 3, positive: 2}
        - {measure: breastfeeding, month_start: 2, cases: 2, positive: 1}

  - name: any_sign_of_exposure_counts_once
    model: int_women_status
    given:
      - input: ref('survey_features')
        rows: [{survey_id: s, last_age: 44}]
      - input: ref('stg_women')
        rows:
          - {survey_id: s, woman_id: 1, age: 20, union_status: current, method: pill, had_sex_last_month: true}
          - {survey_id: s, woman_id: 2, age: 20, union_status: never, method: none, is_pregnant: true}
          - {survey_id: s, woman_id: 3, age: 20, union_status: former, method: none, is_abstaining: true}
          - {survey_id: s, woman_id: 4, age: 20, union_status: never, method: none}
          - {survey_id: s, woman_id: 5, age: 20, union_status: current}
          - {survey_id: s, woman_id: 6, age: 45, union_status: current, method: none}
    expect:
      rows:
        - {woman_id: 1, is_exposed: 1}
        - {woman_id: 2, is_exposed: 1}
        - {woman_id: 3, is_exposed: 1}
        - {woman_id: 4, is_exposed: 0}
        - {woman_id: 5, is_exposed: null}
