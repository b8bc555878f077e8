-- One row per category, cluster, period and age band: births and the woman-years behind them.
-- A woman's months in a period run from `opens` up to, but not including, `closes`.
with spans as (
    select
        survey_id,
        woman_id,
        cluster_id,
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
    from {{ ref('stg_women') }}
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

histories as (
    select
        survey_id,
        woman_id,
        list(birth_cmc) as birth_months
    from {{ ref('stg_births') }}
    group by all
),

lived as (
    select
        bands.*,
        greatest(opens, born + 12 * age_start) as enters,
        least(closes, born + 12 * (age_start + 5)) as leaves,
        (leaves - enters) / 12 as years,
        coalesce(len([cmc for cmc in birth_months if cmc >= enters and cmc < leaves]), 0) as births
    from bands
    left join histories using (survey_id, woman_id)
)

select
    category_id,
    cluster_id,
    basis,
    period_start,
    age_start::integer as age_start,
    sum(weight * births) as births,
    sum(weight * factor * years) as woman_years,
    sum(years) as unweighted_years
from lived
inner join {{ ref('int_women_categories') }} using (survey_id, woman_id)
where {{ has_rates_on_basis() }}
group by all
