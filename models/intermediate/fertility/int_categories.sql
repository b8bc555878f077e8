{{ config(materialized='scratch') }}
-- One row per survey and category, with what keeps it from having rates or standard errors.
with counts as (
    select
        category_id,
        survey_id,
        dimension,
        category,
        category_order,
        list(distinct cluster_id) filter (where cluster_id is not null) as clusters,
        sum(weight) as weight,
        count(factor) as factors
    from {{ ref('int_women_categories') }}
    inner join {{ ref('stg_women') }} using (woman_key)
    group by all
)

select
    category_id,
    survey_id,
    dimension,
    category,
    category_order,
    clusters,
    len(clusters) as cluster_count,
    case
        when weight = 0 then 'Every weight in this category is zero.'
        when factors = 0
            then 'This sample of ever-married women has no all-women factor for this breakdown.'
    end as sample_note,
    coalesce(
        features.lacks_clusters,
        case when cluster_count = 1 then 'No standard error: the category lies in one cluster.' end
    ) as cluster_note
from counts
inner join {{ ref('survey_features') }} as features using (survey_id)
