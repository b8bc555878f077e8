{# The breakdowns that samples are drawn for. Single years are many and thin, and given only for these. #}
{% macro is_area() -%}
    dimension in ('total', 'residence', 'region')
{%- endmacro %}

{# The rows of contraceptive_discontinuation, each with the endings that it counts. #}
{% macro discontinuation_reasons() %}
    {%- set reasons = {} -%}
    {%- for reason in [
        'failure', 'wanted_pregnancy', 'other_fertility', 'side_effects', 'more_effective', 'other_method_reason',
        'other_reason'
    ] -%}
        {%- set _ = reasons.update({reason: "reason = '" ~ reason ~ "'"}) -%}
    {%- endfor -%}
    {{ return(dict(reasons, any='true', switched='is_switch')) }}
{% endmacro %}

{# A DHS calendar of another length than the file states has been cut, or saved as a number. #}
{% macro is_whole_calendar() -%}
    coalesce(len(vcal_1) = coalesce(v019, v008 - v017 + 1), len(vcal_1) between 48 and 80)
{%- endmacro %}

{# The name by which a variant chooses survey_effectiveness. #}
{% macro own_effectiveness_set() -%}
    own_failure_rates
{%- endmacro %}
