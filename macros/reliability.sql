{# DHS's rule for small samples, on unweighted cases. #}
{% macro reliability(cases) -%}
    case when {{ cases }} >= 50 then 'ok' when {{ cases }} >= 25 then 'caution' else 'suppress' end
{%- endmacro %}

{# For rates the same thresholds are 250 and 125 woman-years. #}
{% macro cases_from_woman_years(woman_years) -%}
    (round(coalesce({{ woman_years }}, 0), 4) / 5)
{%- endmacro %}

{% macro worse_reliability(first, second) -%}
    case
        when 'suppress' in ({{ first }}, {{ second }}) then 'suppress'
        when 'caution' in ({{ first }}, {{ second }}) then 'caution'
        else 'ok'
    end
{%- endmacro %}
