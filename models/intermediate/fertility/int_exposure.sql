-- One row per woman, window and age band in which she lived for part of the window.
with windows as (
    select distinct
        survey_id,
        window_months
    from {{ ref('int_windows') }}
),

overlap as (
    select
        women.woman_key,
        windows.window_months,
        bands.age_start,
        {{ months_in_band('women', 'bands.age_start') }} as months
    from {{ ref('stg_women') }} as women
    inner join windows using (survey_id)
    cross join {{ ref('age_bands') }} as bands
)

select * from overlap
where months > 0
