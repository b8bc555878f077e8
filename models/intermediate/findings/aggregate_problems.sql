{{ config(materialized='view') }}
-- One row per case of aggregate_inputs that contradicts itself or falls short of a model TFR.
select
    {{ problem('aggregate_inputs', 'case_id', 'warning') }},
    case_id || ': ' || case when tfr_model is null then note else contradiction end as message
from {{ ref('int_aggregate_cases') }}
inner join {{ ref('aggregate_determinants') }} using (case_id)
where has_contradiction or tfr_model is null
