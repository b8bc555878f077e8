{{ config(materialized='view') }}
-- One row per survey, category, population and definition of need.
with women as (
    select
        *,
        unnest(['all_women', case is_in_union when true then 'in_union' when false then 'not_in_union' end])
            as population
    from {{ ref('int_need_by_definition') }}
),

shares as (
    select
        survey_id,
        dimension,
        category,
        category_order,
        population,
        definition,
        {{ complete_sum('women') }} as all_women,
        {{ complete_sum("women * (need = 'not_at_risk')::integer") }} / nullif(all_women, 0) as not_at_risk,
        {% for need in ['spacing', 'limiting'] -%}
        {% for type, use in [('modern', 'modern'), ('traditional', 'traditional'), ('none', 'unmet')] -%}
        {{ ratio(complete_sum(women_with(need, type)), 'all_women') }} as {{ use }}_{{ need }},
        {% endfor -%}
        {% endfor -%}
        sum(n_unweighted)::bigint as cases,
        {{ distinct_notes('[note]') }} as note
    from women
    where population is not null
    group by survey_id, dimension, category, category_order, population, definition
)

select
    * exclude (all_women, cases, note),
    unmet_spacing + unmet_limiting as unmet_need,
    cases as n_unweighted,
    {{ reliability('cases') }} as reliability,
    case when all_women = 0 then 'Every weight in this category is zero.' else note end as note
from shares
