{% set coded = [
    'hh6', 'welevel', 'windex5', 'mstatus', 'cp1', 'cp2', 'menses_returned', 'last_birth_wanted',
    'last_birth_later_or_never', 'pregnancy_wanted', 'pregnancy_later_or_never',
    'wants_child_after_pregnancy', 'wants_child'
] %}
{% set named = ['hh7', 'religion'] %}
-- One row per woman who counts, with the meaning of each coded answer as <variable>_is.
-- She was interviewed in full, is aged 15-49, and has a weight and her dates.
with women as (
    select
        *,
        nullif(left(method_letters, 1), '') as first_letter
    from {{ source('raw', 'mics_women') }}
    where {{ is_pending() }}
        and coalesce(interview_result, 1) = 1
        and wmweight >= 0 and isfinite(wmweight)
        -- In the month of her fiftieth birthday she is interviewed only if still 49.
        and wdoi - wdob between 180 and 600
)

select
    women.*,
    {% for variable in coded -%}
    {{ variable }}_code.meaning as {{ variable }}_is,
    {% endfor -%}
    {% for variable in named -%}
    {{ own_label('women', variable) }} as {{ variable }}_is,
    {{ own_order('women', variable) }} as {{ variable }}_order,
    {% endfor -%}
    methods.meaning as first_letter_is
from women
left join {{ ref('survey_codes') }} as methods
    on women.survey_id = methods.survey_id
        and methods.variable = 'method_letters'
        and women.first_letter = methods.code
{{ join_codes('women', 'mics_women', coded + named) }}
