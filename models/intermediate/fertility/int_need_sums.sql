{{ config(materialized='by_survey') }}
-- One row per survey, category and kind of woman. Wealth is kept where an analysis splits by it.
{% set left_out = notes(
    "'Never-married women were not interviewed, and count as not at risk.'",
    "case when sum(never_married) is null then 'The all-women factor for this breakdown is absent.' end"
) %}
with everyone as (
    select
        survey_id,
        categories.dimension,
        categories.category,
        categories.category_order,
        {{ wealth_within_region() }} as wealth,
        women.* exclude (survey_id, woman_key, weight, wealth),
        sum(women.weight) as women,
        count(*) as n_unweighted,
        sum(women.weight * (categories.factor - 1)) as never_married
    from {{ ref('int_women_need') }} as women
    inner join {{ ref('int_women_categories') }} as categories using (woman_key)
    inner join {{ ref('survey_features') }} as features using (survey_id)
    group by all
),

-- Those who were asked stand for the rest of their category, which so keeps its size.
sums as (
    select
        * exclude (is_asked, women, never_married),
        coalesce(
            {{ ratio('sum(women) over whole', 'sum(women) filter (where is_asked) over whole') }}, 1
        ) as women_for_each,
        women * women_for_each as women,
        never_married * women_for_each as never_married
    from everyone
    window whole as (partition by survey_id, dimension, category)
    qualify is_asked or not bool_or(is_asked) over whole
)

select * exclude (women_for_each, never_married) from sums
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
    0 as n_unweighted,
    {{ left_out }} as note,
    {{ left_out }} as programme_note
from sums
where never_married is distinct from 0
group by survey_id, dimension, category, category_order, is_under_45
union all by name
-- The single women whom a selection left out or did not ask. Nothing is known of them.
select
    {{ category_columns() }},
    false as is_in_union,
    0 as n_unweighted,
    {{ selection_note(['use_of_all_women']) }} as note,
    {{ selection_note(['use_of_all_women']) }} as programme_note
from {{ ref('int_categories') }} as categories
inner join {{ ref('survey_features') }} using (survey_id)
where {{ is_withheld(['use_of_all_women']) }}
