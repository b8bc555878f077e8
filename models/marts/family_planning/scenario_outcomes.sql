-- One row per analysis, category and scenario.
{% set compared = [
    'unintended_pregnancies', 'births', 'abortions', 'miscarriages', 'maternal_deaths', 'abortion_deaths',
    'infant_deaths', 'neonatal_deaths', 'maternal_dalys', 'abortion_dalys', 'perinatal_dalys', 'dalys'
] %}
with sums as (
    select
        categories.analysis_id,
        dimension,
        category,
        category_order,
        scenario,
        scenario_order,
        {% for column in [
            'modern_users', 'traditional_users', 'nonusers_at_risk', 'pregnancies', 'intended_pregnancies',
            'intended_births', 'unintended_births'
        ] + compared -%}
        {{ complete_sum(column) }} as {{ column }},
        {% endfor -%}
        n_unweighted,
        reliability,
        {{ distinct_notes('notes || death_notes || daly_notes') }} as note
    from {{ ref('int_scenario_health') }}
    inner join {{ ref('int_group_categories') }} as categories using (group_id)
    group by all
)

select
    * exclude (n_unweighted, reliability, note),
    {% for column in compared -%}
    {{ averted(column) }} as {{ column }}_averted,
    {% endfor -%}
    n_unweighted,
    reliability,
    note
from sums
