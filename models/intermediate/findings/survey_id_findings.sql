{{ config(materialized='view') }}
-- One row per imported row that names a survey which is not loaded.
{% for table in ['abortion_rates', 'breakdowns', 'breakdown_categories'] %}
select
    {{ row_finding(table, 'survey_id') }},
    'no survey ' || survey_id || ' is loaded.' as message,
    'Load it first; `fertility surveys` lists the ids.' as next_step
from {{ source('inputs', table) }}
anti join {{ source('raw', 'surveys') }} using (survey_id)
where survey_id is not null
{{ 'union all' if not loop.last }}
{% endfor %}
