{{ config(materialized='view') }}
-- One row per survey and category.
{% set shares = {
    'share_wanted_then': "= 'then'", 'share_mistimed': "= 'later'", 'share_unwanted': "= 'not_at_all'",
    'share_missing': 'is null'
} %}
with sums as (
    select
        survey_id,
        dimension,
        category,
        category_order,
        window_months,
        includes_pregnancies,
        lacks_intention,
        asks_of_last_only,
        selection_note,
        {% for column, test in shares.items() -%}
        {{ ratio('sum(case when intention ' ~ test ~ ' then births else 0 end)', 'sum(births)') }}
            as {{ column }},
        {% endfor -%}
        sum(n_unweighted)::bigint as n_unweighted
    from {{ ref('int_intention_sums') }}
    group by all
),

checked as (
    select
        *,
        case
            when lacks_intention is not null then lacks_intention
            when share_missing is null then 'The sample has no recent birth.'
            when
                max(share_missing) filter (where dimension = 'total') over (partition by survey_id)
                > {{ most_unanswered() }}
                then 'Too many births lack an answer: the file may cover only last births.'
        end as lacks
    from sums
)

select
    survey_id,
    dimension,
    category,
    category_order,
    window_months,
    includes_pregnancies,
    {% for column in shares -%}
    case when lacks is null then {{ column }} end as {{ column }},
    {% endfor -%}
    n_unweighted,
    {{ reliability('n_unweighted') }} as reliability,
    coalesce(lacks, {{ notes(
        "case when asks_of_last_only then 'The survey asks only of the last delivery.' end", 'selection_note'
    ) }}) as note
from checked
