unit_tests:
  - name: taylor_errors_are_within_strata_and_a_lone_cluster_is_centred
    description: >
      Four clusters of 4 cases have 1, 3, 0 and 4 who say yes, so the share is a half and their residuals are
      -1, 1, -2 and 2. The first stratum adds 3/2 x 2, with its third cluster that has no cases. The other
      two are alone, and add 4 each. The error is the root of 11, over 16.
    model: int_shares
    given:
      - input: ref('int_stratum_sums')
        format: sql
        rows: |
          select 1 as category_id, 0 as measure_id, 15 as from_age, 49 as to_age, k, x::double as x,
            y::double as y, y::double as yy, x as n, x_x, x_y, y_y
          from (values (3, 8, 4, 32, 16, 10), (1, 4, 0, 16, 0, 0), (1, 4, 4, 16, 16, 16))
            as strata (k, x, y, x_x, x_y, y_y)
    expect:
      format: sql
      rows: |
        select 1 as category_id, 0 as measure_id, 15 as from_age, 49 as to_age, 16::double as cases,
          0.5::double as value, sqrt(11) / 16 as se, sqrt(11) / 16 / sqrt(0.25::double / 15) as deft,
          16::bigint as n_unweighted

  - name: strata_follow_the_setting_then_the_file_then_the_areas
    model: int_strata
    given:
      - input: ref('pending_surveys')
        format: sql
        rows: |
          select unnest(['own', 'areas', 'forced', 'none']) as survey_id,
            unnest(['{}', '{}', '{"strata": "region_by_residence"}', '{"strata": "none"}']) as settings
      - input: ref('stg_women')
        format: sql
        rows: |
          select survey_id, cluster_id, if(survey_id = 'areas', null, cluster_id) as stratum_id,
            1 as region_code, 'North' as region, if(cluster_id = 3, 'Urban', 'Rural') as residence
          from (select unnest(['own', 'areas', 'forced', 'none']) as survey_id), range(1, 4) as ids (cluster_id)
    expect:
      format: sql
      rows: |
        select survey_id, unnest([1, 2, 3])::bigint as cluster_id, strata, unnest(ids)::bigint as stratum_id,
          unnest(sizes)::bigint as stratum_clusters
        from (
          values
          ('own', 'the file''s own', [1, 2, 3], [1, 1, 1]),
          ('areas', 'region by residence', [1, 1, 2], [2, 2, 1]),
          ('forced', 'region by residence', [1, 1, 2], [2, 2, 1]),
          ('none', 'none', [1, 1, 1], [3, 3, 3])
        ) as surveys (survey_id, strata, ids, sizes)
