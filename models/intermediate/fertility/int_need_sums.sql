{{ config(materialized='by_survey') }}
-- One row per survey, category and kind of woman. Wealth is kept where an analysis splits by it.
with sums as (
    select
        survey_id,
        categories.dimension,
        categories.category,
        categories.category_order,
        {{ wealth_within_region() }} as wealth,
        women.* exclude (survey_id, woman_id, weight, wealth),
        sum(women.weight) as women,
        count(*) as n_unweighted,
        sum(women.weight * (categories.factor - 1)) as never_married
    from {{ ref('int_women_need') }} as women
    inner join {{ ref('int_women_categories') }} as categories using (survey_id, woman_id)
    inner join {{ ref('survey_features') }} as features using (survey_id)
    group by all
)

select * exclude (never_married) from sums
union all by name
-- The women whom an ever-married sample leaves out; null where no all-women factor counts them.
select
    survey_id,
    dimension,
    category,
    category_order,
    is_under_45,
    false as is_in_union,
    'none' as method,
    'not_at_risk' as strict_need,
    'not_at_risk' as study_need,
    'not_at_risk' as programme_need,
    sum(never_married) as women,
    0 as n_unweighted
from sums
where never_married is distinct from 0
group by survey_id, dimension, category, category_order, is_under_45
