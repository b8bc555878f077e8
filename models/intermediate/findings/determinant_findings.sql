{{ config(materialized='view') }}
-- One row per fault in the imported variants, and per doubtful case of aggregate_inputs.
with variants as (
    select * from {{ source('inputs', 'variants') }}
),

known as (
    select list_sort(list(distinct effectiveness_set) || ['{{ own_effectiveness_set() }}']) as set_names
    from {{ ref('effectiveness') }}
)

select
    {{ row_finding('variants', 'effectiveness_set') }},
    'there is no effectiveness set ' || effectiveness_set || '.' as message,
    'Import it too, or use one of ' || array_to_string(set_names, ', ') || '.' as next_step
from variants
cross join known
where not list_contains(set_names, effectiveness_set)
{% set read_by = {'cm_rule': ['aggregate'], 'total_fecundity': ['aggregate', 'stover_1998']} %}
{% for column, models in read_by.items() %}
union all by name
select
    {{ row_finding('variants', column) }},
    'the model ' || model || ' sets its own {{ column }} and would ignore this one.' as message,
    'Leave it empty.' as next_step
from variants
where not list_contains({{ models }}, model) and {{ column }} is not null
{% endfor %}
union all by name
select
    {{ row_finding('aggregate_inputs', 'case_id', 'warning') }},
    case_id || ': ' || case when tfr_model is null then note else contradiction end as message
from {{ ref('int_aggregate_cases') }}
inner join {{ ref('aggregate_determinants') }} using (case_id)
where has_contradiction or tfr_model is null
