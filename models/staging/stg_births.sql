{{ config(materialized='scratch', tags=['surveys']) }}
-- A birth with no date, or one outside the mother's life up to the interview, is left out.
with births as (
    {{ connector_rows('births') }}
)

select
    survey_id,
    woman_id,
    women.woman_key,
    (row_number() over latest_first)::integer as birth_index,
    births.position,
    births.birth_cmc,
    coalesce(births.months_from_days, women.interview_cmc - births.birth_cmc) as months_ago,
    births.months_from_days is not null as is_dated_in_days,
    births.is_multiple,
    births.sex,
    births.is_alive,
    case when births.is_alive is not true then births.age_at_death_months end as age_at_death_months,
    births.intention,
    coalesce(births.interval_months, births.birth_cmc - max(births.birth_cmc) over earlier)
        as interval_months,
    births.is_date_complete
from births
inner join {{ ref('stg_women') }} as women using (survey_id, woman_id)
where births.birth_cmc between women.birth_cmc and women.interview_cmc
window
    latest_first as (
        partition by women.woman_key order by births.birth_cmc desc, births.position asc, births.intention asc
    ),
    -- Twins can be born either side of a month's end.
    earlier as (
        partition by women.woman_key order by births.birth_cmc desc
        range between 2 following and unbounded following
    )
