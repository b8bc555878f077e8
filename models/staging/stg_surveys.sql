{{ config(materialized='scratch', tags=['surveys']) }}
-- A connector may leave out a column that has a default here.
{% set defaults = {
    'declares_all_women': 'false',
    'is_ever_married_sample': 'false',
    'has_dhs_country_code': 'false',
    'gfr_age_end': '44',
    'amenorrhoea_months_known': '36',
    'has_childrens_file': 'false',
    'asks_intention_of_last_birth_only': 'false',
} %}
with surveys as (
    {{ connector_rows('surveys') }}
)

select
    survey_id,
    pending.programme,
    {% for column, default in defaults.items() -%}
    coalesce({{ column }}, {{ default }}) as {{ column }},
    {% endfor -%}
    intention_months,
    variables,
    next_steps,
    warnings
from surveys
inner join {{ ref('pending_surveys') }} as pending using (survey_id)
