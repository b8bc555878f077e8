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
                then 'Too many births lack an answer: the file may cover only last births or a subsample.'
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
    coalesce(lacks, case when window_months = 24 then 'MICS asks only of the last delivery.' end) as note
from checked
