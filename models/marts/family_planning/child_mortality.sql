{{ config(materialized='view') }}
{% set rates = ['neonatal', 'infant', 'under_five'] %}
-- One row per survey, category and window.
select
    survey_id,
    dimension,
    category,
    category_order,
    case children when '0_4' then 60 else 120 end as window_months,
    {% for rate in rates -%}
    max(probability) filter (where rate = '{{ rate }}') as {{ rate }}_mortality,
    {% endfor -%}
    n_unweighted,
    reliability,
    -- The last age segment reaches furthest back, so this note covers the others.
    max(note) filter (where rate = 'under_five') as note,
    max(probability_se) filter (where rate = 'neonatal') as neonatal_mortality_se,
    max(probability_se) filter (where rate = 'infant') as infant_mortality_se,
    max(probability_se) filter (where rate = 'under_five') as under_five_mortality_se
from {{ ref('int_child_mortality') }}
where children in ('0_4', '0_9')
group by all
