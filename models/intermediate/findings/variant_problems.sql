{{ config(materialized='view') }}
-- One row per fault in the imported variants.
with variants as (
    select * from {{ source('inputs', 'variants') }}
),

known as (
    select list_sort(list(distinct effectiveness_set)) as set_names from {{ ref('effectiveness') }}
)

select
    {{ problem('variants', 'effectiveness_set', 'error') }},
    'there is no effectiveness set ' || effectiveness_set || '. Import it too, or use one of '
    || array_to_string(set_names, ', ') || '.' as message
from variants
cross join known
where not list_contains(set_names, effectiveness_set)
{% for column in ['cm_rule', 'total_fecundity'] %}
union all
select
    {{ problem('variants', column, 'error') }},
    'the model ' || model || ' sets its own {{ column }} and would ignore this one. Leave it empty.'
        as message
from variants
where model <> 'aggregate' and {{ column }} is not null
{% endfor %}
