{{ config(materialized='scratch') }}
-- One row per category, cluster, measure and two-month group: recent deliveries, and those whose
-- mother is still in that state. Only her latest delivery can be.
with deliveries as (
    select
        category_id,
        cluster_id,
        weight,
        months_ago,
        coalesce(is_latest and is_amenorrhoeic, false) as amenorrhoea,
        coalesce(is_latest and is_abstaining, false) as abstinence,
        amenorrhoea or abstinence as insusceptibility
    from {{ ref('stg_deliveries') }}
    inner join {{ ref('stg_women') }} using (survey_id, woman_id)
    inner join {{ ref('int_women_categories') }} using (survey_id, woman_id)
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
        coalesce(is_breastfed, false) as is_positive
    from {{ ref('int_children_categories') }}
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
    sum(weight * is_positive::integer) as positive,
    count(*) as unweighted_cases
from observations
group by all
