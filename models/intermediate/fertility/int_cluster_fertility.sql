{{ config(materialized='scratch') }}
-- One row per category, cluster, window and age band: births and the woman-years behind them.
-- Births before age 15 have bands of their own, which only the GFR counts.
with women as (
    select
        *,
        (union_status = 'current')::integer as in_union
    from {{ ref('stg_women') }}
),

windows as (
    select distinct
        survey_id,
        window_months
    from {{ ref('int_windows') }}
),

events as (
    select
        woman_key,
        window_months,
        age_start,
        months / 12 as years
    from {{ ref('int_exposure') }}
    union all by name
    select
        woman_key,
        window_months,
        age_start,
        1 as born,
        is_wanted::integer as wanted
    from {{ ref('int_window_births') }}
    union all by name
    select
        woman_key,
        window_months,
        {{ age_band('abortion_cmc - birth_cmc') }} as age_start,
        1 as aborted
    from {{ ref('stg_abortions') }}
    inner join women using (survey_id, woman_id)
    inner join windows using (survey_id)
    where {{ in_window('abortion_cmc') }}
)

select
    category_id,
    cluster_id,
    window_months,
    age_start,
    sum(weight * coalesce(born, 0)) as births,
    sum(weight * factor * years) as woman_years,
    sum(weight * in_union * coalesce(born, 0)) as union_births,
    sum(weight * in_union * years) as union_years,
    sum(weight * is_asked_ideal_children::integer * coalesce(wanted, 0)) as wanted_births,
    sum(weight * is_asked_ideal_children::integer * factor * years) as wanted_years,
    sum(weight * coalesce(aborted, 0)) as abortions,
    sum(years) as unweighted_years
from events
inner join women using (woman_key)
inner join {{ ref('int_women_categories') }} using (woman_key)
group by all
