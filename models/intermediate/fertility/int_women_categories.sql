{{ config(materialized='scratch') }}
-- One row per woman and breakdown. Women with no answer form the category Missing, so that
-- categories sum to the total; a breakdown that the survey lacks altogether has no rows.
with women as (
    select * from {{ ref('stg_women') }}
),

memberships as (
    {{ shipped_categories('women', ['survey_id', 'woman_key'], factors=true) }}
    union all by name
    select * from {{ ref('int_user_categories') }}
),

labels as (
    select
        survey_id,
        dimension,
        category as label,
        {{ label_key("coalesce(category, 'Missing')") }} as label_key,
        min(category_order) as label_order,
        count(factor) = count(*) as has_factors
    from memberships
    group by survey_id, dimension, category
    qualify count(category) over (partition by survey_id, dimension) > 0
),

merged as (
    select
        survey_id,
        dimension,
        label,
        hash(survey_id, dimension, label_key) as category_id,
        coalesce(min(label) over same, 'Missing') as category,
        min(case when label is not null then label_order end) over same as label_order,
        bool_and(has_factors) over same as has_factors
    from labels
    window same as (partition by survey_id, dimension, label_key)
),

categories as (
    select
        *,
        dense_rank() over (
            partition by survey_id, dimension order by category = 'Missing', label_order, category
        )::integer as category_order
    from merged
)

select
    memberships.woman_key,
    categories.category_id,
    categories.dimension,
    categories.category,
    categories.category_order,
    case when categories.has_factors then memberships.factor end as factor
from memberships
inner join categories
    on
        memberships.survey_id = categories.survey_id
        and memberships.dimension = categories.dimension
        and memberships.category is not distinct from categories.label
