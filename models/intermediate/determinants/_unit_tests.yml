unit_tests:
  - name: cm_by_each_rule
    description: >
      At 15-19 and 20-24, f is 1/16 and 3/8, m is 1/8 and 3/4, and the observed g is 1/4 and 1. So
      Σf = 7/16. Σ f/m = 1, or 1.75 × 1/2 by Bongaarts' rule. Σg = 5/4 and Σmg = 25/32.
    model: int_marriage_replicates
    given:
      - &estimate_only
        input: ref('int_replicates')
        rows: [{category_id: 1}]
      - input: ref('int_category_variants')
        rows: [{category_id: 1, last_age: 24}]
      - input: ref('int_fertility_totals')
        format: sql
        rows: |
          select 1 as category_id, 36 as window_months, unnest([15, 20]) as age_start,
            unnest([1, 6]) as births, 16 as woman_years, unnest([1, 4]) as union_births, 4 as union_years,
            2 as abortions
      - input: ref('int_status_totals')
        format: sql
        rows: |
          select 1 as category_id, unnest([15, 20]) as age_start, 16 as asked_of_union,
            unnest([2, 12]) as in_union, unnest([2, 6]) as union_asked_of_method, 1 as union_users,
            0 as ever_married, 0 as childless, 16 as asked_of_method, unnest([4, 12]) as active, 6 as fecund,
            2 as reporting_amenorrhoea, unnest([10, 20]) as reported_months
      - {input: ref('int_cluster_fertility'), rows: []}
      - {input: ref('int_cluster_status'), rows: []}
    expect:
      rows:
        - tfr_observed: 2.1875
          cm_bongaarts: 0.5
          cm_all_births: 0.4375
          cm_marital_tfr: 0.35
          cm_union_births: 0.625
          reported_abortion_rate: 1.25
          share_in_union: 0.4375
          prevalence: 0.25
          share_active: 0.5
          share_fecund: 0.75
          reported_amenorrhoea_months: 7.5

  - name: cm_and_cc_by_age
    description: >
      Of 8 women, 2 are in union and 4 exposed. One in union uses a method, of effectiveness 1/2.
      Of the 2 users in all, whose effectiveness sums to 1, one is insusceptible.
    model: int_age_replicates
    given:
      - *estimate_only
      - input: ref('int_category_variants')
        rows:
          - {category_id: 1, variant: first, model: age_specific, effectiveness_set: e, is_own_last_age: true}
          - {category_id: 1, variant: revised, model: bongaarts_2015, effectiveness_set: e, is_own_last_age: true}
      - input: ref('age_specific_schedules')
        rows:
          - {model: age_specific, age_start: 20, share_fecund: 0.5}
          - {model: bongaarts_2015, age_start: 20, fecundity_adjustment: 2}
      - input: ref('int_status_totals')
        format: sql
        rows: |
          select 1 as category_id, 20 as age_start, 8 as asked_of_union, 8 as asked_of_method, 2 as in_union,
            2 as union_asked_of_method, 1 as union_users, 4 as exposed, 2 as users, 1 as susceptible_users
      - input: ref('int_cluster_protection')
        rows: [{category_id: 1, cluster_id: 1, age_start: 20, effectiveness_set: e, union_protected: 0.5, protected: 1}]
      - {input: ref('int_cluster_status'), rows: []}
    expect:
      rows:
        - {variant: first, cm: 0.25, cc: 0.5}
        - {variant: revised, cm: 0.5, cc: 0.75}

  - name: indices_by_age_are_weighted_to_give_the_modelled_tfr
    description: >
      Σ ff = 1, Σ Cc ff = 5/8 and Σ Cm Cc ff = 1/4. With no breastfeeding, i is the formula's constant.
    model: int_determinant_inputs
    given:
      - input: ref('int_category_variants')
        rows:
          - {category_id: 1, variant: v, model: age_specific, window_months: 36, last_age: 24, effectiveness_set: e, measure: breastfeeding, statistic: median}
      - input: ref('int_age_replicates')
        rows:
          - {category_id: 1, variant: v, age_start: 15, fecundity_rate: 0.5, cm: 0.25, cc: 1}
          - {category_id: 1, variant: v, age_start: 20, fecundity_rate: 0.5, cm: 1, cc: 0.25}
      - input: ref('int_duration_replicates')
        rows: [{category_id: 1, measure: breastfeeding, median_months: 0}]
      - input: ref('int_protection_replicates')
        format: sql
        rows: select 1 as category_id, null as cluster_id, 'e' as effectiveness_set, 24 as last_age, 3 as union_protected, 0 as fecund_protected
      - input: ref('int_marriage_replicates')
        format: sql
        rows: |
          select 1 as category_id, null as cluster_id, 36 as window_months, 24 as last_age, 4 as all_union_users,
            0 as tfr_observed, 0 as cm_bongaarts, 0 as cm_all_births, 0 as cm_marital_tfr, 0 as cm_union_births,
            0 as reported_abortion_rate, 0 as share_in_union, 0 as prevalence, 0 as share_childless,
            0 as share_active, 0 as share_fecund, 0 as all_fecund, 0 as reported_amenorrhoea_months
    expect:
      rows: [{cm: 0.4, cc_over_ages: 0.625, total_fecundity: 5, effectiveness: 0.75, ppi_months: 1.753}]

  - name: the_indices_of_the_aggregate_model
    description: >
      Cc = 1 − 1.08 × 0.5 × 0.5. Ci = 20 / 40. An abortion averts 0.4 × 1.5 births, so five avert as
      many as are born. With 3% childless, the index of sterility is 1.
    model: int_determinant_replicates
    given:
      - input: ref('int_determinant_inputs')
        format: sql
        rows: |
          select 'aggregate' as model, 3::double as tfr_observed, 0.5::double as cm, 0.5::double as prevalence,
            0.5::double as effectiveness, null::double as cc_over_ages, 21.5::double as ppi_months,
            'supplied' as abortion_basis, 5::double as total_abortion_rate, 0.03 as share_childless, null as share_fecund,
            true as uses_sterility, 16::double as total_fecundity
    expect:
      rows: [{cc: 0.73, ci: 0.5, ca: 0.5, cs: 1, tfr_model: 1.46, total_marital_fertility: 6}]

  - name: the_revised_model_and_the_rates_that_indices_imply
    description: >
      An abortion averts 14 / 28 births, so Ca = 2.5 / (2.5 + 0.5 × 5). Sterility, at
      (7.63 − 0.11 × 50) / 7.3, stays out of the product.
    model: int_determinant_replicates
    given:
      - input: ref('int_determinant_inputs')
        format: sql
        rows: |
          select 'bongaarts_2015' as model, 2.5::double as tfr_observed, 0.5::double as cm, 0 as prevalence,
            0 as effectiveness, 0.5::double as cc_over_ages, 9.5::double as ppi_months,
            'supplied' as abortion_basis, 5::double as total_abortion_rate, 0.5 as share_childless, null as share_fecund,
            false as uses_sterility, 14::double as total_fecundity
    expect:
      rows: [{cc: 0.5, ca: 0.5, tfr_model: 1.25, total_marital_fertility: 5, total_natural_fertility: 20, tf_implied: 28}]

  - name: surveys_pair_by_country_and_keep_the_pairs_of_the_first_release
    description: MD is Madagascar in the first survey, and in doubt in the two that have a rival.
    model: int_survey_pairs
    given:
      - {input: ref('respondents'), rows: []}
      - input: ref('int_survey_summaries')
        rows:
          - {survey_id: first, country_code: MD, iso3: MDG, median_interview_year: 2000, is_of_first_release: true}
          - {survey_id: kept, country_code: MD, iso3: MDA, median_interview_year: 2005, is_of_first_release: true, rival_country: Madagascar}
          - {survey_id: in_doubt, country_code: MD, iso3: MDA, median_interview_year: 2010, rival_country: Madagascar}
          - {survey_id: madagascar, country_code: MG, iso3: MDG, median_interview_year: 2015}
          - {survey_id: moldova, country_code: MB, iso3: MDA, median_interview_year: 2016}
          - {survey_id: named, country_code: MD, iso3: MDA, median_interview_year: 2020}
          - {survey_id: nowhere, median_interview_year: 2000}
          - {survey_id: nowhere_again, median_interview_year: 2005}
    expect:
      rows:
        - {from_survey_id: first, to_survey_id: kept, is_paired_by_code: true}
        - {from_survey_id: first, to_survey_id: madagascar, is_paired_by_code: false}
        - {from_survey_id: moldova, to_survey_id: named, is_paired_by_code: false}
