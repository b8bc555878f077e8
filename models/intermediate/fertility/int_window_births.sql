-- One row per window and birth in it, in the band of the mother's age then. Twins are two.
-- A birth is wanted if fewer children than her ideal were alive nine months before it.
with births as (
    select * from {{ ref('stg_births') }}
),

windows as (
    select distinct
        survey_id,
        window_months
    from {{ ref('int_windows') }}
),

recent as (
    select
        woman_key,
        births.birth_index,
        windows.window_months,
        {{ age_band('births.birth_cmc - women.birth_cmc') }} as age_start,
        births.birth_cmc - 9 as conception_cmc,
        women.ideal_children
    from births
    inner join {{ ref('stg_women') }} as women using (survey_id, woman_key)
    inner join windows using (survey_id)
    where {{ in_window('births.birth_cmc') }}
),

-- As in DHS's tabulation code: the elder twin counts, and a death reported in years falls mid-year.
living as (
    select
        woman_key,
        recent.birth_index,
        recent.window_months,
        count(*) as children
    from recent
    inner join births as elder using (woman_key)
    where
        elder.birth_index > recent.birth_index
        and (
            elder.is_alive
            or elder.birth_cmc + elder.age_at_death_months + if(elder.age_at_death_months >= 24, 6, 0)
            >= recent.conception_cmc
        )
    group by all
)

select
    woman_key,
    birth_index,
    window_months,
    recent.age_start,
    coalesce(coalesce(living.children, 0) < recent.ideal_children, true) as is_wanted
from recent
left join living using (woman_key, birth_index, window_months)
