{{ config(materialized='view') }}

-- One row per census, sex and age group. The logits of the shares under each age are fitted to the
-- stable population's, weighted by C(1 - C) so that the few and often misreported old do not steer the line.
with reported as (
    select
        *,
        sum(population) over (partition by census_id, sex) as total,
        sum(population) over (partition by census_id, sex order by age_start) - population as younger,
        {{ ratio('younger', 'total') }} as share
    from {{ ref('int_census_groups') }}
),

points as (
    select
        *,
        {{ logit('share_younger') }} as x,
        {{ logit('share') }} as y,
        case when x + y is not null then share_younger * (1 - share_younger) end as weight
    from reported
    inner join {{ ref('int_stable_populations') }} using (census_id, sex, age_start)
),

lines as (
    select
        census_id,
        sex,
        sum(weight * x) / sum(weight) as mean_x,
        sum(weight * y) / sum(weight) as mean_y,
        sum(weight * x * y) / sum(weight) - mean_x * mean_y as covariance,
        sum(weight * x * x) / sum(weight) - mean_x * mean_x as variance,
        case when count(weight) > 2 and covariance > 1e-9 then covariance / variance end as beta,
        mean_y - beta * mean_x as alpha
    from points
    group by census_id, sex
),

fitted as (
    select *, coalesce({{ anti_logit('alpha + beta * x') }}, share_younger) as fitted_share
    from points
    inner join lines using (census_id, sex)
)

select
    census_id,
    sex,
    age_start,
    population as reported_population,
    total * (lead(share_younger, 1, 1) over ages - share_younger) as stable_population,
    case when beta > 0 then total * (lead(fitted_share, 1, 1) over ages - fitted_share) end
        as smoothed_population,
    alpha,
    beta,
    fitted.growth_rate,
    case
        when beta is null then 'Too few age groups hold anyone to fit a line.'
        when life_table_family is null then 'Mortality is a Brass logit fit on the built-in standard.'
    end as note
from fitted
inner join {{ source('inputs', 'stable_populations') }} using (census_id)
window ages as (partition by census_id, sex order by age_start)
