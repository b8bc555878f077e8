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

{# A census table's row of totals, imported beside its parts, would count everyone twice. #}
{% macro rows_of_totals(table_name, name, within, size) -%}
    select
        '{{ table_name }}' as table_name,
        source_file,
        source_row,
        '{{ name }}' as column_name,
        case when is_named_so then 'error' else 'warning' end as severity,
        {{ name }} || case
            when is_named_so then ' would be counted beside its own parts. Delete this row, or rename it.'
            else ' is as large as the others together. If it is their total, remove it.'
        end as message
    from (
        select
            *,
            regexp_matches(
                {{ label_key(name) }}, '^((grand|sub)[ -]?)?total\b|\btotal$|^(all|ensemble|na[ct]ional)$'
            ) as is_named_so,
            count(*) over siblings - 1 as other_rows,
            sum({{ size }}) over siblings / nullif({{ size }}, 0) - 1 as size_of_others
        from {{ source('inputs', table_name) }}
        window siblings as (partition by {{ within }})
    ) as parts
    where (is_named_so and other_rows > 0) or (other_rows > 1 and abs(size_of_others - 1) < 0.001)
{%- endmacro %}
