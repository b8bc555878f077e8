{#
    A finding is a row of a stored model <topic>_findings under models/intermediate. After each
    build, `fertility` gathers all of them into quality_checks. Each has these columns:

        severity    error refuses the survey or import; warning changes a figure or puts it in doubt;
                    minor is counted but not printed; info is printed, and is no fault
        message     what was seen, with its count
        next_step   what to do, if anything can be done

    One about a survey adds survey_id and check_name, which is what --overrule takes. One about an
    imported row begins with row_finding, and adds run_id or analysis_id if it concerns one.
    It may add `rule`, a sentence that says what should hold, and unexpected_rows and checked_rows.
    A rule that holds leaves no row.

    One that reads stg_women or another scratch table needs the config of code_findings:
    materialized='by_survey', tags=['surveys']. One that reads only stored tables can be a view.
#}
{% macro row_finding(table_name, column_name, severity='error', grouped=false) -%}
    '{{ table_name }}' as table_name,
    {{ 'min(source_file) as' if grouped }} source_file,
    {{ 'arg_min(source_row, (source_file, source_row)) as' if grouped }} source_row,
    '{{ column_name }}' as column_name,
    '{{ severity }}' as severity
{%- endmacro %}

{# Whether the user has overruled a finding, given the column settings of raw.surveys. #}
{% macro is_overruled(check_name, settings='settings') -%}
    coalesce(list_contains(json_extract_string({{ settings }}, '$.overrule[*]'), {{ check_name }}), false)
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
