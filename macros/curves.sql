{# A current-status curve is a list, with an element for each two-month group j. #}

{% macro each_group(value, groups='cases') -%}
    [{{ value }} for j in range(1, len({{ groups }}) + 1)]
{%- endmacro %}

{# The share positive in the groups at these offsets from j, as far as there are such groups. #}
{% macro pooled_share(offsets, j='j') -%}
    {%- set positive, cases = [], [] -%}
    {%- for offset in offsets -%}
        {%- set _ = positive.append('coalesce(positive[' ~ j ~ ' + ' ~ offset ~ '], 0)') -%}
        {%- set _ = cases.append('coalesce(cases[' ~ j ~ ' + ' ~ offset ~ '], 0)') -%}
    {%- endfor -%}
    {{ ratio(positive | join(' + '), cases | join(' + ')) }}
{%- endmacro %}

{# DHS adds the first midpoint to the area under the curve, and publishes that. Null if a share is. #}
{% macro mean_duration(shares, first_midpoint) -%}
    case when list_count({{ shares }}) = len({{ shares }}) then
        {{ first_midpoint }} * (1 + 2 * {{ shares }}[1]) + 2 * (list_sum({{ shares }}) - {{ shares }}[1])
    end
{%- endmacro %}
