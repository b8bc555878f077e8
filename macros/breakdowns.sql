{# The shipped dimensions, and the other characteristics of the mart `respondents`. #}
{% macro is_reserved(dimension) -%}
    list_contains({{ shipped_dimensions() }} || [
        'age_group', 'children_born', 'education_level', 'marital_status', 'amenorrhoea_duration',
        'family_planning'
    ], lower({{ dimension }}))
{%- endmacro %}

{# A breakdown by one of these would put a row for a household or a cluster in the marts. #}
{% macro is_identifier(variable) -%}
    ({{ variable }} in ('caseid', 'v001', 'v002', 'v004', 'v021', 'hh1', 'hh2', 'wm1', 'wm2')
    or {{ variable }} in ('secu', 'secu_r', 'idhspid', 'idhspsu', 'psu', 'clusterno', 'hhnum')
    or {{ variable }} in ('woman_id', 'household_id', 'cluster_id'))
{%- endmacro %}

{% macro most_categories() -%} 100 {%- endmacro %}

{# The text of the column of `table` that `name` names, which differs from row to row. #}
{% macro column_named(table, name) -%}
    coalesce(unpack(case when alias(columns({{ table }}.*)) = {{ name }} then columns({{ table }}.*)::varchar end))
{%- endmacro %}

{# Whether a row of breakdown_categories names a value, by its label, its code or a range. #}
{% macro rule_matches(rule, value) -%}
    (
        {{ label_key(rule ~ '.label') }} = {{ label_key('coalesce(' ~ value ~ ".label, 'no_answer')") }}
        or try_cast({{ value }}.code as double)
        between {{ rule }}.code and coalesce({{ rule }}.last_code, {{ rule }}.code)
    )
{%- endmacro %}
