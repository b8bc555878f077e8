{{ config(materialized='view') }}
-- One row per woman and further variable that was kept, where she has an answer.
with labels as (
    select * from {{ source('raw', 'value_labels') }}
    where table_name = 'extra_values'
)

select
    survey_id,
    woman_id,
    variable,
    code,
    coalesce(labels.label, code) as label
from {{ source('raw', 'extra_values') }}
semi join {{ ref('women') }} using (survey_id, woman_id)
left join labels using (survey_id, variable, code)
