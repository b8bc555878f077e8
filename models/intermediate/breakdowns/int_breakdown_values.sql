{{ config(materialized='by_survey') }}
-- One row per survey, breakdown and value of its variable, with the category that the value joins.
with answers as (
    select
        survey_id,
        dimension,
        code,
        label,
        count(*) as women
    from {{ ref('int_women_values') }}
    group by all
),

matches as (
    select
        answers.*,
        rules.category,
        rules.category_order
    from answers
    left join {{ ref('int_survey_rules') }} as rules
        on answers.survey_id = rules.survey_id and answers.dimension = rules.dimension
            and (
                {{ rule_matches('rules', 'answers') }}
                or (lower(rules.label) = 'any_other' and answers.label is not null)
            )
    window answer as (partition by answers.survey_id, answers.dimension, answers.code, answers.label)
    qualify rules.precedence is not distinct from min(rules.precedence) over answer
),

assigned as (
    select
        survey_id,
        dimension,
        code,
        label,
        women,
        if(is_regrouped, min(matches.category), label) as category,
        case when count(distinct matches.category) > 1 then max(matches.category) end as rival_category,
        min(category_order) as asked_order,
        coalesce(try_cast(code as double), list_position([
            'Urban', 'Rural', 'No education', 'Primary', 'Secondary', 'Higher', 'never', 'current', 'former'
        ], label), {{ wealth_order('label') }}) as value_order
    from matches
    inner join {{ ref('int_survey_breakdowns') }} using (survey_id, dimension)
    group by survey_id, dimension, code, label, women, is_regrouped
),

sized as (
    select
        *,
        min(asked_order) over same as first_asked,
        min(value_order) over same as first_value,
        count(distinct category) over (partition by survey_id, dimension) as categories
    from assigned
    window same as (partition by survey_id, dimension, category)
)

select
    survey_id,
    dimension,
    code,
    label,
    women,
    case when categories <= {{ most_categories() }} then sized.category end as category,
    dense_rank() over (
        partition by survey_id, dimension order by first_asked, first_value, sized.category
    )::integer as category_order,
    rival_category,
    categories
from sized
