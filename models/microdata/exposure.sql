{{ config(materialized='view') }}
-- One row per woman and age band in which she lived for part of the last 36 months.
-- Where the marts give no rate for a band, the file cannot support one, and it has no rows.
with bands as (
    select
        survey_id,
        window_months,
        age_start
    from {{ ref('age_specific_fertility') }}
    where dimension = 'total' and window_months = 36 and asfr is not null
),

lived as (
    select
        survey_id,
        women.woman_id,
        bands.age_start,
        women.weight,
        {{ months_in_band('women', 'bands.age_start') }} as months
    from {{ ref('women') }} as women
    inner join bands using (survey_id)
),

born as (
    select
        survey_id,
        woman_id,
        bands.age_start,
        count(*) as births
    from {{ ref('births') }} as births
    inner join {{ ref('women') }} as women using (survey_id, woman_id)
    inner join bands using (survey_id)
    where {{ in_window('births.birth_cmc') }}
        and bands.age_start = {{ age_band('births.birth_cmc - women.birth_cmc') }}
    group by all
)

select
    survey_id,
    woman_id,
    age_start,
    age_start || '-' || age_start + 4 as age_group,
    lived.weight,
    coalesce(born.births, 0)::integer as births,
    lived.months / 12 as woman_years
from lived
left join born using (survey_id, woman_id, age_start)
where lived.months > 0
