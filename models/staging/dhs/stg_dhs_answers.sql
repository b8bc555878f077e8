{% set coded = [
    'v025', 'v102', 'v106', 'v190', 'v213', 'v225', 'v312', 'v404', 'v405', 'v406', 'v501', 'v502',
    'v602', 'v605', 'v626', 'v626a'
] %}
{% set named = ['v024', 'v101', 'v130'] %}
-- One row per woman who counts, with the meaning of each coded answer as <variable>_is.
with last_births as (
    select
        survey_id,
        woman_id,
        max(b3) as last_b3,
        arg_max_null(m7, b3) as m7,
        arg_max_null(m10, b3) as m10
    from {{ source('raw', 'dhs_births') }}
    where {{ is_pending() }} and bidx = 1
    group by all
)

select
    women.*,
    last_births.last_b3,
    last_births.m7,
    m10_code.meaning as m10_is,
    {% for variable in coded -%}
    {{ variable }}_code.meaning as {{ variable }}_is,
    {% endfor -%}
    {% for variable in named -%}
    {{ own_label('women', variable) }} as {{ variable }}_is,
    {{ own_order('women', variable) }} as {{ variable }}_order,
    {% endfor -%}
    coalesce(v312_code.read_from, 'nothing') as v312_read_from
from {{ ref('stg_dhs_interviews') }} as women
left join last_births using (survey_id, woman_id)
{{ join_codes('women', 'dhs_women', coded + named) }}
{{ join_codes('last_births', 'dhs_births', ['m10']) }}
