{{ config(materialized='scratch') }}
-- One row per category and age band that the survey covers, empty bands included.
-- A share that is withheld has no denominator, so that nothing is computed from it.
{% set denominators = {
    'asked_of_union': 'marriage', 'union_asked_of_method': 'use_in_union',
    'asked_of_method': 'use_of_all_women', 'ever_married': 'parity', 'reporting_amenorrhoea': 'postpartum'
} %}
with totals as (
    select
        category_id,
        age_start,
        {{ summed(denominators | list + [
            'women', 'in_union', 'union_users', 'exposed', 'users', 'susceptible_users', 'childless',
            'active', 'fecund', 'reported_months', 'unweighted_women', 'unweighted_in_union'
        ]) }}
    from {{ ref('int_cluster_status') }}
    group by all
)

select
    category_id,
    age_start,
    {% for column, figure in denominators.items() -%}
    case
        when not {{ is_withheld([figure], ages_of_band(), '59' if figure == 'postpartum') }}
            then coalesce({{ column }}, 0)
    end as {{ column }},
    {% endfor -%}
    totals.women,
    in_union,
    union_users,
    exposed,
    active,
    fecund,
    reported_months,
    users,
    susceptible_users,
    childless,
    coalesce(unweighted_women, 0)::bigint as unweighted_women,
    coalesce(unweighted_in_union, 0)::bigint as unweighted_in_union
from {{ ref('int_categories') }}
inner join {{ ref('survey_features') }} using (survey_id)
inner join {{ ref('age_bands') }} on age_start < last_age
left join totals using (category_id, age_start)
