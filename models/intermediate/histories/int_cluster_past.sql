-- One row per category, cluster, period and age band: births and the woman-years behind them.
-- A woman's months in a period run from `opens` up to, but not including, `closes`.
with women as materialized (
    select * from {{ ref('stg_women') }}
    inner join {{ ref('int_peers') }} using (woman_key)
),

spans as (
    select
        woman_key,
        if(basis = 'year', neighbour_key, peer_key) as set_key,
        weight,
        birth_cmc as born,
        basis,
        period_start,
        case basis
            when 'period' then interview_cmc - 12 * (period_start + years)
            when 'year' then first_cmc
            else birth_cmc
        end as opens,
        case basis
            when 'period' then interview_cmc - 12 * period_start
            when 'year' then least(first_cmc + 12, interview_cmc)
            else interview_cmc
        end as closes
    from women
    inner join {{ ref('int_past_periods') }} using (survey_id)
    where basis <> 'cohort' or birth_cmc between first_cmc and first_cmc + 12 * years - 1
),

bands as (
    select
        *,
        greatest({{ age_band('opens - born') }}, 15) as first_band,
        unnest(range(first_band, least((closes - 1 - born) // 12 + 1, 50), 5)) as age_start
    from spans
    where closes - born > 180
),

events as (
    select
        set_key,
        basis,
        period_start,
        age_start::integer as age_start,
        weight,
        0 as births,
        least(closes, born + 12 * (age_start + 5)) - greatest(opens, born + 12 * age_start) as months
    from bands
    union all
    select
        set_key,
        basis,
        period_start,
        {{ age_band('birth_cmc - born') }} as age_start,
        weight,
        1 as births,
        0 as months
    from spans
    inner join {{ ref('stg_births') }} using (woman_key)
    where birth_cmc >= opens and birth_cmc < closes and age_start between 15 and 45
),

sets as (
    select
        set_key as woman_key,
        basis,
        period_start,
        age_start,
        sum(weight * births) as births,
        sum(weight * months) / 12 as woman_years,
        sum(months) / 12 as unweighted_years
    from events
    group by all
),

in_categories as (
    select
        sets.*,
        cluster_id,
        unnest(if(basis = 'year', areas, categories), recursive := true)  -- noqa: AL03
    from sets
    inner join women using (woman_key)
)

select
    category_id,
    cluster_id,
    basis,
    period_start,
    age_start,
    sum(births) as births,
    sum(factor * woman_years) as woman_years,
    sum(unweighted_years) as unweighted_years
from in_categories
group by all
