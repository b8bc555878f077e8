{# The formulas of the costs and benefits of contraception. docs/costs.md gives the sources. #}

{# Miscarriages late enough to be noticed (Leridon 1977, as the costs study quotes it). #}
{% macro miscarriages(births, abortions) -%}
    (0.2 * ({{ births }}) + 0.1 * ({{ abortions }}))
{%- endmacro %}

{% macro pregnancies(births, abortions) -%}
    ({{ births }} + {{ abortions }} + {{ miscarriages(births, abortions) }})
{%- endmacro %}

{# The inverse: the births among these pregnancies. #}
{% macro births_among(all_pregnancies, abortions) -%}
    (({{ all_pregnancies }} - {{ pregnancies(0, abortions) }}) / {{ pregnancies(1, 0) }})
{%- endmacro %}

{# 1 for a study of 1995 and 2 for one of 2008. #}
{% macro recency_weight(study_year) -%}
    (({{ study_year }} - 1982) / 13)
{%- endmacro %}

{# What a scenario saves against current use. Rounding keeps the order of a sum from passing for a change. #}
{% macro averted(column) -%}
    round(
        max({{ column }}) filter (where scenario = 'current') over (partition by analysis_id, dimension, category)
        - {{ column }},
        7
    )
{%- endmacro %}

{# A rate need not be known where it applies to nobody. #}
{% macro times(number, rate) -%}
    (case when {{ number }} = 0 then 0 else ({{ number }}) * ({{ rate }}) end)
{%- endmacro %}

{# Each sentence once, from the lists of notes of the rows that are summed. #}
{% macro distinct_notes(lists) -%}
    nullif(array_to_string(list_sort(list_distinct(flatten(list({{ lists }})))), ' '), '')
{%- endmacro %}

{# Above this share of missing answers, a question was probably put to a subsample. Our choice. #}
{% macro most_unanswered() -%}
    0.1
{%- endmacro %}

{# The group, within a region, of a row of survey sums. #}
{% macro analysis_group(sums) -%}
    coalesce({{ sums }}.wealth, 'Missing') as wealth,
    case {{ sums }}.is_in_union when true then 'In union' when false then 'Not in union' else 'Missing' end
        as union_status
{%- endmacro %}

{# A row's women if they have this need and type of method; null where need is not known. #}
{% macro women_with(need, method_type) -%}
    women * (need = '{{ need }}')::integer * (method_type = '{{ method_type }}')::integer
{%- endmacro %}

{# The select list of a finding on the imported cell `place`, which is table.column. #}
{% macro finding(place, message, next_step, severity='error', about='analysis_id') -%}
    select
        {{ about }},
        {{ filled_in(place.split('.')[0]) }} as table_name,
        source_file,
        source_row,
        '{{ place.split('.')[1] }}' as column_name,
        '{{ severity }}' as severity,
        {{ filled_in(message) }} as message,
        {{ filled_in(next_step) }} as next_step
{%- endmacro %}

{# Text in which each {expression} is replaced by its value. #}
{% macro filled_in(text) -%}
    concat('{{ text | replace("'", "''") | replace('{', "', ") | replace('}', ", '") }}')
{%- endmacro %}

{# Null in an ever-married sample, which has no all-women factor for wealth within a region. #}
{% macro wealth_within_region() -%}
    case
        when categories.dimension in ('total', 'region') and not features.is_ever_married_sample then women.wealth
    end
{%- endmacro %}
