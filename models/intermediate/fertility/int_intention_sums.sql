{{ config(materialized='by_survey') }}
-- One row per survey, category, wealth, union status and intention: recent births and current pregnancies.
select
    survey_id,
    categories.dimension,
    categories.category,
    categories.category_order,
    surveys.window_months,
    surveys.includes_pregnancies,
    surveys.asks_of_last_only,
    coalesce(features.lacks_intention, case when is_withheld then selection_note end) as lacks_intention,
    surveys.selection_note,
    {{ wealth_within_region() }} as wealth,
    women.union_status = 'current' as is_in_union,
    events.intention,
    coalesce(sum(women.weight) filter (where events.woman_id is not null), 0) as births,
    count(events.woman_id) as n_unweighted
from {{ ref('stg_women') }} as women
inner join {{ ref('int_women_categories') }} as categories using (woman_key)
inner join {{ ref('survey_features') }} as features using (survey_id)
inner join {{ ref('int_intention_surveys') }} as surveys using (survey_id)
left join {{ ref('int_intention_events') }} as events using (survey_id, woman_id)
group by all
