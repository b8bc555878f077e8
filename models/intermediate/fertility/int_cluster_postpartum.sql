{{ config(materialized='scratch') }}
-- One row per category, cluster, measure and two-month group: recent deliveries, and those whose
-- mother is still in that state. Only her latest delivery can be. A mother who was not asked is left out.
with deliveries as (
    select
        category_id,
        cluster_id,
        weight,
        months_ago,
        is_latest::integer * is_amenorrhoeic::integer as amenorrhoea,
        is_latest::integer * is_abstaining::integer as abstinence,
        sign(amenorrhoea + abstinence) as insusceptibility
    from {{ ref('stg_deliveries') }}
    inner join {{ ref('stg_women') }} using (survey_id, woman_id)
    inner join {{ ref('int_women_categories') }} using (woman_key)
),

cases as (
    unpivot deliveries
    on amenorrhoea, abstinence, insusceptibility
    into name measure value is_positive
),

children as (
    select
        category_id,
        cluster_id,
        weight,
        age_months as months_ago,
        'breastfeeding' as measure,
        is_breastfed::integer as is_positive
    from {{ ref('int_children_categories') }}
    where is_breastfed is not null
),

observations as (
    select * from cases
    union all by name
    select * from children
)

select
    category_id,
    cluster_id,
    measure,
    (2 * floor(months_ago / 2))::integer as month_start,
    sum(weight) as cases,
    sum(weight * is_positive) as positive,
    count(*) as unweighted_cases
from observations
group by all
