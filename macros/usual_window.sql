{# The rows of a mart of rates for 36 months, or for 12 where a survey has only last births. #}
{% macro in_usual_window(rates) -%}
    select * from {{ rates }}
    where window_months in (12, 36)
    qualify window_months = max(window_months) over (partition by survey_id)
{%- endmacro %}
