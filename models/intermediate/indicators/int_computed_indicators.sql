{% set ages = ['ages[1]', 'ages[2]'] %}
-- One row per category and share, mean or median, with the reason where it has no value.
with estimates as (
    select * from {{ ref('int_shares') }}
    union all by name
    select * from {{ ref('int_medians') }}
),

answered as (
    select distinct
        survey_id,
        measure_id,
        true as is_answered
    from estimates
    inner join {{ ref('int_categories') }} using (category_id)
),

intentions as (
    select distinct
        survey_id,
        {{ notes(
            "case when window_months <> 60 then 'It covers births in the last ' || window_months || ' months.' end",
            "case when asks_of_last_only then 'The survey asks only of the last delivery.' end",
            "case when not includes_pregnancies then 'Current pregnancies are left out.' end"
        ) }} as intention_note
    from {{ ref('int_intention_surveys') }}
),

cells as (
    select
        categories.* exclude (clusters),
        definitions.*,
        case when not is_of_births then [from_age, to_age] end as ages,
        {{ is_withheld('definitions.figures', ages) }} as is_withheld,
        {{ selection_note('definitions.figures', ages) }} as selection_note,
        -- A named range of ages stands if the sample covers four fifths of it. Our choice.
        group_name <> '' and 5 * (ages[2] - last_age) > ages[2] - ages[1] + 1 as is_too_old,
        case
            when answer = 'intention' then intention_note
            when answer in ('unmet_need', 'demand') then warnings['warn_unmet_need']
        end as answer_note,
        case
            when is_of_births or not is_ever_married_sample or population = 'Women in union' then null
            when answer in ('ideal_children', 'is_menopausal')
                then 'Only women ever in union were interviewed.'
            else 'Women never in union were not interviewed, and are taken never to have had sex.'
        end as ever_married_note
    from {{ ref('int_categories') }} as categories
    inner join {{ ref('survey_features') }} using (survey_id)
    left join intentions using (survey_id)
    inner join {{ ref('int_indicator_definitions') }} as definitions on definitions.statistic <> 'listed'
),

joined as (
    select
        *,
        case
            when is_withheld or is_too_old then null
            when statistic = 'number' then cases
            else estimates.value
        end as shown
    from cells
    left join estimates using (category_id, measure_id, from_age, to_age)
    left join answered using (survey_id, measure_id)
)

select
    survey_id,
    dimension,
    category,
    category_order,
    indicator,
    shown as value,
    case when shown is not null and statistic <> 'number' then se end as se,
    case when shown is not null and statistic <> 'number' then deft end as deft,
    coalesce(n_unweighted, 0) as n_unweighted,
    {{ reliability('n_unweighted') }} as reliability,
    case
        when is_withheld then selection_note
        when is_too_old then 'The sample stops short of these ages.'
        when is_answered is null
            then 'The survey lacks an answer that this needs, for all or too many of its cases.'
        when n_unweighted is null then 'The sample has no such cases.'
        when cases is null or cases = 0 then coalesce(sample_note, 'Every weight of these cases is zero.')
        when shown is null then 'No median: fewer than half had it before the lowest age of the group.'
        else {{ notes('selection_note', 'answer_note', 'ever_married_note', 'cluster_note') }}
    end as note
from joined
