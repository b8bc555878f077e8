{# The columns before `message` in a <topic>_problems model, from a query over the imported rows. #}
{% macro problem(table_name, column_name, severity) -%}
    '{{ table_name }}' as table_name,
    source_file,
    source_row,
    '{{ column_name }}' as column_name,
    '{{ severity }}' as severity
{%- endmacro %}

{% macro no_such_survey() -%}
    'no survey ' || survey_id || ' is loaded. Load it first; `fertility surveys` lists the ids.'
{%- endmacro %}
