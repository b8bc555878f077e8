-- One row per woman, window and age band in which she lived for part of the window.
with windows as (
    select distinct
        survey_id,
        window_months
    from {{ ref('int_windows') }}
),

overlap as (
    select
        survey_id,
        women.woman_id,
        windows.window_months,
        bands.age_start,
        least(women.interview_cmc, women.birth_cmc + 12 * (bands.age_start + 5))
        - greatest(women.interview_cmc - windows.window_months, women.birth_cmc + 12 * bands.age_start)
            as months
    from {{ ref('stg_women') }} as women
    inner join windows using (survey_id)
    cross join {{ ref('age_bands') }} as bands
)

select * from overlap
where months > 0
