{# Brass's logit, which is half the log odds. Null outside 0 to 1. #}
{% macro logit(share) -%}
    (0.5 * {{ safe_ln(ratio(share, '1 - ' ~ share)) }})
{%- endmacro %}

{% macro anti_logit(value) -%}
    (1 / (1 + exp(-2 * ({{ value }}))))
{%- endmacro %}

{# Null outside 0 to 1. #}
{% macro gompit(share) -%}
    (-{{ safe_ln('-' ~ safe_ln(share)) }})
{%- endmacro %}

{% macro anti_gompit(value) -%}
    exp(-exp(-({{ value }})))
{%- endmacro %}

{# The worst reliability in a group or a window. The three words sort as caution, ok, suppress. #}
{% macro worst_reliability(over='') -%}
    {{ worse_reliability('min(reliability) ' ~ over, 'max(reliability) ' ~ over) }}
{%- endmacro %}
