{# Null, not NaN or infinity, where there is nothing to divide by. #}
{% macro ratio(numerator, denominator) -%}
    (({{ numerator }}) / nullif({{ denominator }}, 0))
{%- endmacro %}

{# Null, not an error, at zero and below. #}
{% macro safe_ln(value) -%}
    ln(case when {{ value }} > 0 then {{ value }} end)
{%- endmacro %}

{# Joins the notes that apply; null when none does. Each argument is an expression that may be null. #}
{% macro notes() -%}
    nullif(concat_ws(' ', {{ varargs | join(', ') }}), '')
{%- endmacro %}
