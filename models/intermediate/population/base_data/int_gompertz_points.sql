{{ config(materialized='view') }}

-- One row per source, category, kind of point and age group. Zaba's ratio method: z - e is linear in g.
with reported as (
    select
        *,
        count(asfr) over source = 7 as has_rates,
        case when has_rates then 5 * sum(asfr) over (source order by age_start) end as cumulated,
        case when has_rates then 5 * sum(asfr) over source end as reported_tfr,
        (sum(n_unweighted) over source)::bigint as women,
        {{ worst_reliability('over source') }} as worst,
        min(parity_note) over source as source_note
    from {{ ref('int_reported_fertility') }}
    window source as (partition by source_id, dimension, category)
),

series as (
    select
        source_id,
        survey_id,
        dimension,
        category,
        category_order,
        age_start,
        reported_tfr,
        is_of_last_births,
        source_note,
        women as n_unweighted,
        worst as reliability,
        unnest(['current_fertility', 'parities']) as kind,
        unnest([cumulated, reported.mean_parity]) as observed,
        unnest([
            case coalesce(age_shift_months, usual_shift_months)
                when 0 then gompit_shift_0 when 6 then gompit_shift_6
                when 12 then gompit_shift_12 when 18 then gompit_shift_18
            end,
            {{ gompit('standard.mean_parity') }}
        ]) as ys,
        unnest([
            age_start between coalesce(first_asfr_age, 15) and coalesce(last_asfr_age, 40),
            age_start between coalesce(first_parity_age, 15) and coalesce(last_parity_age, 40)
        ]) as is_chosen
    from reported
    inner join {{ ref('gompertz_standard') }} as standard using (age_start)
    left join {{ source('inputs', 'gompertz_settings') }} using (source_id)
),

pairs as (
    select
        *,
        lead(ys) over ages as next_ys,
        {{ ratio('observed', 'lead(observed) over ages') }} as observed_ratio
    from series
    window ages as (partition by source_id, dimension, category, kind order by age_start)
)

select
    * exclude (next_ys, observed_ratio, is_chosen),
    (exp(ys) * next_ys - ys * exp(next_ys)) / (exp(ys) - exp(next_ys)) as g,
    {{ gompit('exp(exp(-next_ys) - exp(-ys))') }} - g as e,
    {{ gompit('observed_ratio') }} - e as y,
    is_chosen and y is not null as is_fitted,
    -- The second-order term, nearly constant over ages 15-29.
    avg(pow(ys - next_ys, 2) * exp(ys + next_ys) / pow(exp(ys) - exp(next_ys), 2)) filter (age_start < 30)
        over (partition by source_id, dimension, category, kind) as c
from pairs
where age_start < 45
