-- One row per child and breakdown. In a breakdown of the user's own, a child follows its mother.
with children as (
    select * from {{ ref('stg_children') }}
),

shipped as (
    {{ shipped_categories('children', ['survey_id', 'cluster_id', 'weight', 'age_months', 'is_breastfed']) }}
),

categories as (
    select * from {{ ref('int_categories') }}
)

select
    categories.category_id,
    shipped.cluster_id,
    shipped.weight,
    shipped.age_months,
    shipped.is_breastfed
from shipped
inner join categories
    on
        shipped.survey_id = categories.survey_id
        and shipped.dimension = categories.dimension
        and {{ label_key("coalesce(shipped.category, 'Missing')") }} = {{ label_key('categories.category') }}
union all
select
    mothers.category_id,
    children.cluster_id,
    children.weight,
    children.age_months,
    children.is_breastfed
from children
inner join {{ ref('stg_women') }} using (survey_id, woman_id)
inner join {{ ref('int_women_categories') }} as mothers using (woman_key)
where not list_contains({{ shipped_dimensions() }}, mothers.dimension)
